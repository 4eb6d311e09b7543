-- The setting `math`: offers it once, when a document has formulas that plog checks, and switches it.

local documents = require("plog.documents")

local M = {}

---A zeta value, a polylogarithm, an integral with no limits or with numbers for them, an infinite sum, or a
---term. The server is not started for a document that may not want it, so this only looks at the text.
local FORMULA = vim.regex(table.concat({
  [[\C\\zeta\s*\%(\\left\)\=(\s*\d]],
  [[\<L[ie]}*_[{([]*-\=\d]],
  [[\\int\%([a-zA-Z_]\|\\limits\)\@!]],
  [[\\int\%(\\limits\)\=_{\=[-0-9]],
  [[\\sum[^$]\{,30}\%(\\infty\|\\geq\=\s*\d\)]],
  [[([-0-9, ]\+\%(\\[lr]floor\|[⌋⌊]\)[-0-9, ]\+)]],
}, [[\|]]))

---The file whose existence says that the offer has been made.
---@return string
local function offered_file()
  return vim.fs.joinpath(vim.fn.stdpath("state"), "plog", "math-offered")
end

---@param buffer integer
---@return boolean
local function has_formulas(buffer)
  for row = 0, vim.api.nvim_buf_line_count(buffer) - 1 do
    if FORMULA:match_line(buffer, row) then
      return true
    end
  end
  return false
end

local is_offered = false

---Says that the formulas of a buffer can be checked, unless that has been said or decided before.
---@param buffer integer
function M.offer(buffer)
  is_offered = is_offered or vim.uv.fs_stat(offered_file()) ~= nil
  if is_offered or documents.math_setting() ~= nil or not has_formulas(buffer) then
    return
  end
  is_offered = true
  -- Where the file cannot be written, the offer comes again in the next Neovim.
  pcall(function()
    vim.fn.mkdir(vim.fs.dirname(offered_file()), "p")
    vim.fn.writefile({}, offered_file())
  end)
  vim.schedule(function()
    vim.notify("plog can check these formulas: run :PlogMath")
  end)
end

function M.toggle()
  local reads_math = documents.math_setting() ~= true
  documents.set_math(reads_math)
  vim.notify(
    reads_math and "plog: formulas are checked. To keep it so, see :help plog-math" or "plog: formulas are not checked"
  )
end

return M
