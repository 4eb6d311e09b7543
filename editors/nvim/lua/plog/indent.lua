-- Where a line starts. `int`, `sum`, `identity`, `use` and a new equation or question stand at the margin.
-- What follows the head of a problem, and a line that opens with `=`, stand one step in. Any other line
-- keeps its place, so that the tree of a column stays as it is. So does a line that goes on with the
-- formula of the line before.

local M = {}

local BIG_OPERATOR = [[\%([∫∑]\|\\\=\%(int\|sum\)\a\@!\)]]
---`I =`, `S_1 =` or `f(x) =`.
local NAME = [[\a\%(_\w\+\|_{\w\+}\)\=\%((\a)\)\=\s*=\s*]]

local OPENS_PROBLEM = vim.regex([[\c^\s*\%(]] .. NAME .. [[\)\=]] .. BIG_OPERATOR)
local OPENS_OTHER_BLOCK = vim.regex([[\c^\s*\%(identity\|use\)\a\@!]])
---A line that opens with an operand and has an `=`, which is not that of `<=` or of a sum's index.
local OPENS_EQUATION =
  vim.regex([[\c^\s*\%(\%(for\|moves\)\a\@!\)\@![[:alnum:]\\ζπ√]\%([^#%]*[^#%<>]\)\==\%([^(){}]*[)}]\^\)\@!]])
local OPENS_WITH_EQUALS = vim.regex([[^\s*=]])
local ENDS_IN_EQUALS = vim.regex([[^[^#]*=\s*\%(#.*\)\=$]])
local LEAVES_FORMULA_OPEN = vim.regex([[^[^#]*\%(=\|=[^#]*[-+*/(]\|\\\\\)\s*\%(#.*\)\=$]])
local KEEP = -1

---@param number integer A line of the current buffer, from 1.
---@return integer columns As 'indentexpr' gives them.
function M.of_line(number)
  local line, above = vim.fn.getline(number), vim.fn.getline(number - 1)
  local opens_formula = OPENS_PROBLEM:match_str(line) or OPENS_EQUATION:match_str(line)
  if OPENS_OTHER_BLOCK:match_str(line) then
    return 0
  elseif opens_formula then
    return LEAVES_FORMULA_OPEN:match_str(above) and KEEP or 0
  end
  -- Below a question, an indented line would be its answer, and one at the margin may be the next question.
  local follows_head = OPENS_PROBLEM:match_str(above) and not ENDS_IN_EQUALS:match_str(above)
  if vim.fn.indent(number) == 0 and (follows_head or OPENS_WITH_EQUALS:match_str(line)) then
    return vim.fn.shiftwidth()
  end
  return KEEP
end

return M
