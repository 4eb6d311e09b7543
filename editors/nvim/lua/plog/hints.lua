-- What is shown beside the text: inlay hints and code lenses.

local server = require("plog.server")

local M = {}

---Neovim draws both like the `~` of an empty line, too dim for a formula. In this buffer's windows
---they get groups of their own, unless the user or a colour scheme has chosen a colour.
function M.brighten()
  for group, own in pairs({ LspInlayHint = "plogHint", LspCodeLens = "plogLens" }) do
    if vim.api.nvim_get_hl(0, { name = group }).link == "NonText" then
      vim.cmd.highlight({ "default", "link", own, "Comment" })
      vim.cmd.setlocal(("winhighlight+=%s:%s"):format(group, own))
    end
  end
end

---Switches plog's hints in all buffers, those opened later too.
function M.toggle()
  local on = not server.wanted("inlay_hints")
  if vim.bo.filetype == "plog" then
    on = not vim.lsp.inlay_hint.is_enabled({ bufnr = 0 })
  end
  vim.g.plog_inlay_hints = on
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    local client = server.attached(buffer)
    if client and server.is_for_documents(client) then
      require("plog.document_hints").refresh(client, buffer)
    elseif client then
      vim.lsp.inlay_hint.enable(on, { bufnr = buffer })
    end
  end
end

---Neovim 0.11 asks for lenses only when it is told to, and not while it waits for an answer.
---@param buffer integer
local function keep_lenses_fresh(buffer)
  local group = vim.api.nvim_create_augroup("plog.lenses." .. buffer, {})
  local waiting, stale = false, false
  local function refresh()
    stale = waiting
    if not waiting and server.attached(buffer) then
      vim.lsp.codelens.refresh({ bufnr = buffer })
    end
  end
  vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave", "DiagnosticChanged" }, {
    group = group,
    buffer = buffer,
    nested = true,
    callback = refresh,
  })
  vim.api.nvim_create_autocmd("LspRequest", {
    group = group,
    buffer = buffer,
    callback = function(event)
      if event.data.request.method == "textDocument/codeLens" then
        waiting = event.data.request.type == "pending"
        if stale and not waiting then
          vim.schedule(refresh)
        end
      end
    end,
  })
  vim.schedule(refresh)
end

---@param client vim.lsp.Client
---@param buffer integer
function M.show(client, buffer)
  if server.is_for_documents(client) then
    local is_dim = vim.api.nvim_get_hl(0, { name = "LspInlayHint" }).link == "NonText"
    vim.cmd.highlight({ "default", "link", "plogHint", is_dim and "Comment" or "LspInlayHint" })
    return require("plog.document_hints").follow(client)
  end
  if server.wanted("inlay_hints") then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
  if server.wanted("code_lenses") and client:supports_method("textDocument/codeLens") then
    if vim.lsp.codelens.enable then
      vim.lsp.codelens.enable(true, { bufnr = buffer })
    else
      keep_lenses_fresh(buffer)
    end
  end
end

return M
