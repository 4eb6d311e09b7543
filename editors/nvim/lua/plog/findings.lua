-- How the server's findings are drawn. Only its own namespaces are set, so other languages keep the
-- user's choices.

local server = require("plog.server")

local M = {}

---@type table<integer, true>
local configured = {}

---@param namespace integer
local function configure(namespace)
  configured[namespace] = true
  vim.diagnostic.handlers["plog/reasons"] = require("plog.reasons").HANDLER
  -- The reasons are wrapped to the width of the window.
  vim.api.nvim_create_autocmd("WinResized", {
    group = vim.api.nvim_create_augroup("plog.reasons." .. namespace, {}),
    callback = function()
      vim.diagnostic.show(namespace)
    end,
  })
  vim.diagnostic.config({
    ["plog/reasons"] = true,
    -- A slip and an info often share a line, and by default the later one gets the sign.
    severity_sort = vim.diagnostic.config().severity_sort or true,
    -- The server leaves half-typed text in peace, so a slip need not wait for the end of Insert mode.
    update_in_insert = server.wanted("update_in_insert"),
  }, namespace)
end

---The namespaces are taken from the findings: those that are pulled and those that are pushed have
---one each, and their names differ between versions of Neovim.
---@param buffer integer
function M.show(buffer)
  vim.api.nvim_create_autocmd("DiagnosticChanged", {
    group = vim.api.nvim_create_augroup("plog.findings." .. buffer, {}),
    buffer = buffer,
    callback = function(event)
      for _, finding in ipairs(event.data.diagnostics) do
        if finding.source == "plog" and not configured[finding.namespace] then
          configure(finding.namespace)
        end
      end
    end,
  })
end

return M
