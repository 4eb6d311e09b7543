-- The commands that apply one of the server's code actions at the cursor.

local server = require("plog.server")

local M = {}

local function apply(kind, otherwise)
  local client = server.client()
  if not client then
    return
  end
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.context = { diagnostics = {}, only = { kind } }
  local answered, actions = server.ask(client, "textDocument/codeAction", params)
  if not answered then
    return
  end
  actions = actions or {}
  local action = vim.iter(actions):find(function(candidate)
    return candidate.isPreferred
  end) or actions[1]
  if not action then
    return vim.notify("plog: " .. otherwise)
  end
  vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
end

function M.complete()
  apply("quickfix.plog.complete", "there is no unfinished chain or exercise at the cursor")
end

function M.next_step()
  apply("refactor.rewrite.plog.nextStep", "no step is owed at the cursor")
end

function M.fix_all()
  apply("source.fixAll.plog", "nothing here has a fix with only one reading")
end

return M
