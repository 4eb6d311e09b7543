-- Draws the server's hints in Markdown and LaTeX. Neovim's own inlay hints are left to the document's
-- other server: they have one switch and one colour for all servers, and only the first answer is drawn.

local server = require("plog.server")

local M = {}

local namespace = vim.api.nvim_create_namespace("plog.hints")

---@param buffer integer
local function clear(buffer)
  if vim.api.nvim_buf_is_loaded(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
end

---@param buffer integer
---@param hints lsp.InlayHint[] In order.
---@param encoding string
local function draw(buffer, hints, encoding)
  clear(buffer)
  local lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
  local chunks = {}
  for index, hint in ipairs(hints) do
    local text = (hint.paddingLeft and " " or "") .. hint.label .. (hint.paddingRight and " " or "")
    table.insert(chunks, { text, "plogHint" })
    -- Hints at one place share a mark, which keeps them in their order.
    if not vim.deep_equal(hint.position, vim.tbl_get(hints, index + 1, "position")) then
      local row = hint.position.line
      local column = vim.str_byteindex(lines[row + 1] or "", encoding, hint.position.character, false)
      local mark = { virt_text = chunks, virt_text_pos = "inline", strict = false }
      vim.api.nvim_buf_set_extmark(buffer, namespace, row, column, mark)
      chunks = {}
    end
  end
end

---Asks for the hints of a buffer and draws them, or takes them away if they are switched off.
---@param client vim.lsp.Client
---@param buffer integer
function M.refresh(client, buffer)
  local function is_wanted()
    return server.wanted("inlay_hints") and vim.api.nvim_buf_is_loaded(buffer) and client.attached_buffers[buffer]
  end
  if not is_wanted() then
    return clear(buffer)
  end
  local changes = vim.api.nvim_buf_get_changedtick(buffer)
  local all = {
    start = { line = 0, character = 0 },
    ["end"] = { line = vim.api.nvim_buf_line_count(buffer), character = 0 },
  }
  local params = { textDocument = vim.lsp.util.make_text_document_params(buffer), range = all }
  client:request("textDocument/inlayHint", params, function(_, hints)
    if not hints or not is_wanted() then
      return
    elseif vim.api.nvim_buf_get_changedtick(buffer) == changes then
      draw(buffer, hints, client.offset_encoding)
    else
      -- :write counts as a change too, and the server is not told of that one.
      M.refresh(client, buffer)
    end
  end, buffer)
end

M.HANDLERS = {
  ["workspace/inlayHint/refresh"] = function(_, _, context)
    local client = vim.lsp.get_client_by_id(context.client_id)
    for buffer in pairs(client and client.attached_buffers or {}) do
      M.refresh(client, buffer)
    end
    return vim.NIL
  end,
}

---Keeps the hints of a client's buffers true, for as long as it is attached to them.
---@param client vim.lsp.Client
function M.follow(client)
  local group = vim.api.nvim_create_augroup("plog.hints." .. client.id, {})
  vim.api.nvim_create_autocmd("LspNotify", {
    group = group,
    callback = function(event)
      local method = event.data.method
      local is_new_text = method == "textDocument/didOpen" or method == "textDocument/didChange"
      if event.data.client_id == client.id and is_new_text then
        for buffer in pairs(client.attached_buffers) do
          if vim.uri_from_bufnr(buffer) == event.data.params.textDocument.uri then
            M.refresh(client, buffer)
          end
        end
      end
    end,
  })
  vim.api.nvim_create_autocmd("LspDetach", {
    group = group,
    callback = function(event)
      if event.data.client_id == client.id then
        clear(event.buf)
      end
    end,
  })
end

return M
