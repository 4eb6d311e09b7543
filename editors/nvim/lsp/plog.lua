-- How to start the server. It needs no project root, so one process serves all .plog buffers, and
-- another all Markdown and LaTeX.

local documents = require("plog.documents")
local server = require("plog.server")

return {
  cmd = { "plog", "lsp" },
  filetypes = vim.list_extend({ "plog" }, vim.tbl_keys(documents.FILETYPES)),
  -- Neovim attaches the server to a buffer only when this calls `attach`.
  ---@param buffer integer
  ---@param attach fun()
  root_dir = function(buffer, attach)
    local is_document = documents.FILETYPES[vim.bo[buffer].filetype] ~= nil
    local client = server.attached(buffer)
    if client and server.is_for_documents(client) ~= is_document then
      vim.lsp.buf_detach_client(buffer, client.id)
    end
    if is_document then
      documents.attach_when_needed(buffer)
      require("plog.math").offer(buffer)
    else
      attach()
    end
  end,
  ---@param client vim.lsp.Client
  ---@param config vim.lsp.ClientConfig
  reuse_client = function(client, config)
    return client.name == config.name
      and not client:is_stopped()
      and server.is_for_documents(client) == server.is_for_documents(config)
  end,
  settings = {
    plog = {
      inlayHints = {
        products = "unicode",
        moves = false,
        short = false,
        progress = server.wanted("inlay_hints"),
      },
      unfinished = "note",
      practice = false,
    },
  },
}
