-- The running server: finding it and asking it.

local M = {}

M.HOW_TO_INSTALL = "A release of plog has it in a wheel, which `pip install FILE.whl` installs, "
  .. "and in an archive. With Rust, run `cargo install --path .` in a copy of plog's source. "
  .. "If you have it already, name it with vim.lsp.config('plog', { cmd = { PATH, 'lsp' } })."

local TIMEOUT_MS = 30000

---Whether the switch `g:plog_NAME` is on. Vimscript has 0 for false.
---@param name string
---@return boolean
function M.wanted(name)
  local value = vim.g["plog_" .. name]
  return value ~= false and value ~= 0
end

---The configured program, or nil when a function starts the server.
function M.program()
  local cmd = vim.lsp.config.plog.cmd
  return type(cmd) == "table" and cmd[1] or nil
end

local function is_missing()
  return M.program() ~= nil and vim.fn.executable(M.program()) == 0
end

function M.warn(message)
  vim.notify("plog: " .. message, vim.log.levels.WARN)
end

---Neovim itself only writes a line to its log when a server's program is missing.
---@return boolean is_missing
function M.warn_if_missing()
  if M.wanted("autostart") and is_missing() then
    local message = ("plog: `%s` was not found. See :checkhealth plog"):format(M.program())
    vim.schedule(function()
      vim.notify_once(message, vim.log.levels.WARN)
    end)
  end
  return is_missing()
end

---Whether a client, or the one that a configuration starts, serves Markdown and LaTeX, and not .plog.
---@param client vim.lsp.Client|vim.lsp.ClientConfig
---@return boolean
function M.is_for_documents(client)
  return (client.config or client).is_for_documents == true
end

function M.attached(buffer)
  return vim.lsp.get_clients({ bufnr = buffer, name = "plog" })[1]
end

---The current buffer's client. It is waited for, so that `nvim +PlogComplete FILE` works.
function M.client()
  local buffer = vim.api.nvim_get_current_buf()
  if M.wanted("autostart") and not is_missing() then
    vim.wait(5000, function()
      return M.attached(buffer) ~= nil
    end, 10)
  end
  local client = M.attached(buffer)
  if not client then
    M.warn("the server is not running. See :checkhealth plog")
  end
  return client
end

---Asks about the current buffer and waits; CTRL-C ends the wait. A failure is reported here.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@return boolean answered, any result
function M.ask(client, method, params)
  -- Given the buffer 0, Neovim 0.11 does not first send the changes that it is holding back.
  local buffer = vim.api.nvim_get_current_buf()
  local response, reason = client:request_sync(method, params, TIMEOUT_MS, buffer)
  if not response or response.err then
    M.warn("no answer from the server: " .. (response and response.err.message or reason or "it has stopped"))
    return false
  end
  return true, response.result
end

return M
