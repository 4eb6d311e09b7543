-- Shows the server's typeset page in the browser.

local server = require("plog.server")

local M = {}

local function params(buffer)
  return { textDocument = vim.lsp.util.make_text_document_params(buffer) }
end

local function write(page, file)
  return vim.fn.writefile(vim.split(page.html, "\n", { plain = true }), file, "b") == 0
end

---Keeps the file in step with the buffer, so that reloading the browser shows the latest save.
local function follow(buffer, file)
  vim.api.nvim_create_autocmd("BufWritePost", {
    group = vim.api.nvim_create_augroup("plog.preview." .. buffer, {}),
    buffer = buffer,
    callback = function()
      local client = server.attached(buffer)
      if client then
        client:request("plog/preview", params(buffer), function(err, page)
          if err then
            return server.warn("the preview was not renewed: " .. err.message)
          end
          write(page, file)
        end, buffer)
      end
    end,
  })
end

function M.open()
  local buffer = vim.api.nvim_get_current_buf()
  local client = server.client()
  if not client then
    return
  end
  local answered, page = server.ask(client, "plog/preview", params(buffer))
  -- Neovim's temporary folder is private to the user, and goes when Neovim ends.
  local file = vim.b[buffer].plog_preview or vim.fn.tempname() .. ".html"
  if not (answered and write(page, file)) then
    return
  end
  vim.b[buffer].plog_preview = file
  follow(buffer, file)
  local _, failure = vim.ui.open(file)
  if failure then
    server.warn("no browser could be started. The page is in " .. file)
  end
end

return M
