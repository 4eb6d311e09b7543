-- Writes the reason of a slip under its line. By default Neovim shows only a sign and an underline. Its
-- virtual text would start beyond the hints, and its virtual lines do not wrap.

local server = require("plog.server")

local M = {}

local HIGHLIGHTS = {
  [vim.diagnostic.severity.ERROR] = "DiagnosticVirtualTextError",
  [vim.diagnostic.severity.WARN] = "DiagnosticVirtualTextWarn",
}
local MARGIN = "  │ "

---The namespace of the reasons that belong to one namespace of findings.
---@param namespace integer
---@return integer
local function own(namespace)
  return vim.api.nvim_create_namespace("plog.reasons." .. namespace)
end

---@param buffer integer
---@return integer columns What the narrowest of its windows has room for.
local function width_of(buffer)
  local width = vim.o.columns
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    local info = vim.fn.getwininfo(window)[1]
    width = math.min(width, info.width - info.textoff)
  end
  -- The column of signs may open only with this finding.
  return math.max(width - vim.fn.strdisplaywidth(MARGIN) - 2, 20)
end

---@param message string
---@param width integer
---@return string[]
local function wrapped(message, width)
  local lines = {}
  for paragraph in message:gmatch("[^\n]+") do
    local line
    for word in paragraph:gmatch("%S+") do
      if line and vim.fn.strdisplaywidth(line .. " " .. word) > width then
        table.insert(lines, line)
        line = nil
      end
      line = line and line .. " " .. word or word
    end
    table.insert(lines, line)
  end
  return lines
end

---@type vim.diagnostic.Handler
M.HANDLER = {
  show = function(namespace, buffer, findings, options)
    local is_shown_otherwise = options.virtual_text or options.virtual_lines
    if is_shown_otherwise or not server.wanted("reasons") or not vim.api.nvim_buf_is_loaded(buffer) then
      return
    end
    local width = width_of(buffer)
    for _, finding in ipairs(findings) do
      local highlight = HIGHLIGHTS[finding.severity]
      if highlight then
        local lines = vim.tbl_map(function(line)
          return { { MARGIN .. line, highlight } }
        end, wrapped(finding.message, width))
        vim.api.nvim_buf_set_extmark(buffer, own(namespace), finding.lnum, 0, { virt_lines = lines, strict = false })
      end
    end
  end,
  hide = function(namespace, buffer)
    if vim.api.nvim_buf_is_valid(buffer) then
      vim.api.nvim_buf_clear_namespace(buffer, own(namespace), 0, -1)
    end
  end,
}

return M
