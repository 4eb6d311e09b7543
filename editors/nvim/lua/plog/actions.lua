-- The commands that apply one of the server's code actions at the cursor.

local server = require("plog.server")

local M = {}

---@param client vim.lsp.Client
---@param kind string
---@return lsp.CodeAction[]? actions Those of this kind at the cursor, or nil if there was no answer.
local function offered(client, kind)
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.context = { diagnostics = {}, only = { kind } }
  local answered, actions = server.ask(client, "textDocument/codeAction", params)
  return answered and (actions or {}) or nil
end

---@param actions lsp.CodeAction[]
---@return lsp.CodeAction?
local function preferred(actions)
  return vim.iter(actions):find(function(action)
    return action.isPreferred
  end)
end

---Applies an action, and leaves the cursor at the end of what it wrote.
---@param client vim.lsp.Client
---@param action lsp.CodeAction
local function write(client, action)
  local edits = action.edit.documentChanges[1].edits
  local stop = edits[#edits].range["end"]
  -- Below the last line, Neovim would make a blank line of the text's final line end.
  if edits[#edits].range.start.line >= vim.fn.line("$") then
    edits[#edits].newText = edits[#edits].newText:gsub("\r?\n$", "")
  end
  -- What comes after the last edit stays as it is, so the place is counted from the end.
  local lines_below = math.max(vim.fn.line("$") - (stop.line + 1), 0)
  local line = vim.fn.getline(stop.line + 1)
  local bytes_after = #line - vim.str_byteindex(line, client.offset_encoding, stop.character, false)
  vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)

  local row = vim.fn.line("$") - lines_below
  local column = #vim.fn.getline(row) - bytes_after
  -- If the new last term ends as the old one did, the edit stops inside it.
  column = column + #(vim.fn.getline(row):sub(column + 1):match("^[-%d, ]*%)") or "")
  -- The action renews a `moves` line too, but the writing goes on in the chain above it.
  while row > 1 and (column <= 0 or vim.fn.getline(row):lower():find("^%s*moves")) do
    row = row - 1
    column = #vim.fn.getline(row)
  end
  local is_typing = vim.startswith(vim.api.nvim_get_mode().mode, "i")
  vim.cmd("normal! m'")
  vim.api.nvim_win_set_cursor(0, { row, math.max(is_typing and column or column - 1, 0) })
end

---@param client vim.lsp.Client
---@param action lsp.CodeAction
local function rewrite(client, action)
  vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
end

---@param kind string
---@param perform fun(client: vim.lsp.Client, action: lsp.CodeAction)
---@param otherwise string
local function apply(kind, perform, otherwise)
  local client = server.client()
  local actions = client and offered(client, kind)
  if actions and actions[1] then
    perform(client, preferred(actions) or actions[1])
  elseif actions then
    vim.notify("plog: " .. otherwise)
  end
end

---An action that is not preferred changes what is written already, so it is only offered.
function M.complete()
  local client = server.client()
  local actions = client and offered(client, "quickfix.plog.complete")
  if not actions then
    return
  end
  if preferred(actions) then
    return write(client, preferred(actions))
  end
  if #actions == 0 then
    -- The server answers this with a message that gives the reason.
    local at = vim.lsp.util.make_position_params(0, client.offset_encoding)
    local command = { command = "plog.completeAt", arguments = { at.textDocument.uri, at.position } }
    server.ask(client, "workspace/executeCommand", command)
    return
  end
  vim.ui.select(actions, {
    prompt = "plog: this chain has a slip.",
    format_item = function(action)
      return action.title
    end,
  }, function(action)
    if action then
      write(client, action)
    end
  end)
end

function M.next_step()
  apply("refactor.rewrite.plog.nextStep", write, "no step is owed at the cursor")
end

function M.fix_all()
  apply("source.fixAll.plog", rewrite, "nothing here has a fix with only one reading")
end

---@param layout "column"|"flow"
function M.lay_out(layout)
  apply("refactor.rewrite.plog." .. layout, rewrite, "no chain at the cursor can change to this layout")
end

return M
