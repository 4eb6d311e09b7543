-- :checkhealth plog

local M = {}

local function check_program()
  local server = require("plog.server")
  local program = server.program()
  if not program then
    return vim.health.info("A function in your configuration starts the server")
  end
  local path = vim.fn.exepath(program)
  if path == "" then
    return vim.health.error(("`%s` was not found"):format(program), server.HOW_TO_INSTALL)
  end
  local run = vim.system({ path, "--version" }, { text = true }):wait(10000)
  local version = run.code == 0 and run.stdout:match("^plog %S+")
  if version then
    vim.health.ok(("%s at %s"):format(version, path))
  else
    vim.health.error(("%s does not answer --version as plog does"):format(path), server.HOW_TO_INSTALL)
  end
end

local function check_buffers()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == "plog" then
      local name = vim.fn.bufname(buffer)
      if require("plog.server").attached(buffer) then
        vim.health.ok(("The server is checking `%s`"):format(name))
      else
        vim.health.warn(
          ("The server is not checking `%s`"):format(name),
          "Open it again with :edit. The log is " .. vim.lsp.log.get_filename()
        )
      end
    end
  end
end

function M.check()
  vim.health.start("plog")
  if vim.fn.has("nvim-0.11") == 0 then
    return vim.health.error("Neovim 0.11 or later is needed")
  end
  vim.health.ok("Neovim " .. tostring(vim.version()))
  check_program()
  check_buffers()
end

return M
