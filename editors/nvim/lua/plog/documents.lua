-- Attaches the server to a Markdown or LaTeX buffer, beside its own, once it has work there.
--
-- Such buffers share a client of their own, which offers only what plog adds to a document. Neovim and
-- its plugins read a client's capabilities as true of all its buffers, so the client of the .plog
-- buffers would be a rival of the document's server for the outline, formatting and the rest.

local server = require("plog.server")

local M = {}

---Whether each filetype has fences.
M.FILETYPES = { markdown = true, quarto = true, rmd = true, pandoc = true, tex = false, plaintex = false }

---Inlay hints are not among these, because Neovim has one switch for those of all a buffer's servers.
local CAPABILITIES = {
  "codeActionProvider",
  "completionProvider",
  "diagnosticProvider",
  "executeCommandProvider",
  "hoverProvider",
  "positionEncoding",
  "textDocumentSync",
}

---The buffers that the server is wanted for, and has had no work in so far.
---@type table<integer, true>
local waiting = {}

---@param line string
---@return boolean
local function opens_fence(line)
  return line:lower():find("[`~][`~][`~][%s{.]*plog") ~= nil
end

---@param buffer integer
---@return boolean
local function is_cursor_in_fence(buffer)
  if buffer ~= 0 and buffer ~= vim.api.nvim_get_current_buf() then
    return false
  end
  local above = vim.fn.search([[```\|\~\~\~]], "bnW")
  return above > 0 and opens_fence(vim.fn.getline(above))
end

---@param client vim.lsp.Client
local function keep_to_own_work(client)
  local offered = client.server_capabilities or {}
  client.server_capabilities = {}
  for _, name in ipairs(CAPABILITIES) do
    client.server_capabilities[name] = offered[name]
  end
  -- Neovim sets 'omnifunc' if a client completes in general. It also lets the last client that answers
  -- decide where all suggestions start. So plog completes only when asked about a place in a fence.
  local supports_method = client.supports_method
  client.supports_method = function(...)
    local method, buffer = select(type((...)) == "table" and 2 or 1, ...)
    if method == "textDocument/completion" then
      return type(buffer) == "number" and is_cursor_in_fence(buffer)
    end
    return supports_method(...)
  end
end

---The user's value of the setting `math`, or nil if there is none.
---@return boolean?
function M.math_setting()
  return vim.tbl_get(vim.lsp.config.plog, "settings", "plog", "math")
end

---@return table settings The user's, in which formulas are checked only on request.
local function settings()
  return vim.tbl_deep_extend("keep", vim.lsp.config.plog.settings or {}, { plog = { math = false } })
end

---@param buffer integer
local function attach(buffer)
  require("plog.buffer").prepare(buffer)
  require("plog.commands").define(buffer, false)
  if server.warn_if_missing() then
    return
  end
  if M.FILETYPES[vim.bo[buffer].filetype] and vim.bo[buffer].completefunc == "" then
    vim.bo[buffer].completefunc = "v:lua.vim.lsp.omnifunc"
  end
  local config = vim.deepcopy(vim.lsp.config.plog)
  config.root_dir, config.is_for_documents, config.settings = nil, true, settings()
  -- With no word on `math` at its start, the server would read the formulas of LaTeX for a moment.
  config.init_options = vim.tbl_deep_extend("keep", config.init_options or {}, config.settings)
  config.on_init = vim.iter({ keep_to_own_work, config.on_init }):flatten():totable()
  config.handlers = vim.tbl_extend("force", config.handlers or {}, require("plog.document_hints").HANDLERS)
  -- The buffer may be in the middle of being written or renamed.
  vim.schedule(function()
    if vim.api.nvim_buf_is_loaded(buffer) then
      vim.lsp.start(config, { bufnr = buffer, reuse_client = config.reuse_client })
    end
  end)
end

---@param buffer integer
---@return boolean
local function has_work(buffer)
  local has_fences = M.FILETYPES[vim.bo[buffer].filetype]
  -- The server knows a buffer by its name.
  if has_fences == nil or vim.api.nvim_buf_get_name(buffer) == "" then
    return false
  end
  return M.math_setting() == true
    or has_fences and vim.iter(vim.api.nvim_buf_get_lines(buffer, 0, -1, false)):any(opens_fence)
end

---@param buffer integer
local function look(buffer)
  if waiting[buffer] and vim.api.nvim_buf_is_loaded(buffer) and has_work(buffer) then
    waiting[buffer] = nil
    attach(buffer)
  end
end

---Attaches the server once it has work in a buffer. A fence may be written later, and a new buffer gets
---its name later, so a buffer with no work is looked at again after each such change.
---@param buffer integer
function M.attach_when_needed(buffer)
  waiting[buffer] = true
  -- These are not local to the buffer, since Neovim drops those when :write gives a buffer its name.
  vim.api.nvim_create_autocmd({ "TextChanged", "TextChangedI", "BufWritePost", "BufFilePost" }, {
    group = vim.api.nvim_create_augroup("plog.documents", {}),
    nested = true,
    callback = function(event)
      look(event.buf)
    end,
  })
  look(buffer)
end

---Changes the setting `math` until Neovim ends.
---@param reads_math boolean
function M.set_math(reads_math)
  vim.lsp.config("plog", { settings = { plog = { math = reads_math } } })
  for _, client in ipairs(vim.lsp.get_clients({ name = "plog" })) do
    if server.is_for_documents(client) then
      client.settings = settings()
      client:notify("workspace/didChangeConfiguration", { settings = client.settings })
      -- Neovim asks for findings again only when a buffer is changed or opened.
      for _, buffer in ipairs(vim.tbl_keys(client.attached_buffers)) do
        vim.lsp.buf_detach_client(buffer, client.id)
        waiting[buffer] = true
      end
    end
  end
  vim.tbl_map(look, vim.tbl_keys(waiting))
end

return M
