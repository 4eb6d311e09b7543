-- A person at a second Neovim: presses real keys there, and looks at its screen.

local M = {}

local PATIENCE_MS = tonumber(vim.env.PATIENCE_MS)
local channel

---Runs in the second Neovim. It notes errors and warnings, completions, and the version last judged.
local WATCH = [[
  vim.o.lines, vim.o.columns, vim.o.more, vim.o.cmdheight = 40, 120, false, 5
  vim.ui.open = function(path) vim.g.opened = path end
  _G.reds, _G.completions = {}, 0
  vim.api.nvim_create_autocmd("LspRequest", { callback = function(event)
    if event.data.request.method == "textDocument/completion" and event.data.request.type == "complete" then
      vim.schedule(function() _G.completions = completions + 1 end)
    end
  end })
  vim.api.nvim_create_autocmd("DiagnosticChanged", { callback = function(event)
    for _, finding in ipairs(event.data.diagnostics) do
      if finding.severity <= vim.diagnostic.severity.WARN then
        table.insert(reds, vim.api.nvim_get_current_line() .. "  " .. finding.message)
      end
    end
  end })
  for _, method in ipairs({ "textDocument/diagnostic", "textDocument/publishDiagnostics" }) do
    local handle = vim.lsp.handlers[method]
    vim.lsp.handlers[method] = function(err, result, context)
      handle(err, result, context)
      _G.judged = result and (result.version or context.version) or judged
    end
  end
]]

function M.lua(code, ...)
  return vim.rpcrequest(channel, "nvim_exec_lua", code, { ... })
end

function M.eval(expression)
  return M.lua("return " .. expression)
end

---Waits until `get()` is the expected value.
function M.finds(get, expected)
  local actual
  local found = vim.wait(PATIENCE_MS, function()
    actual = type(get) == "string" and M.eval(get) or type(get) == "function" and get()
    return vim.deep_equal(actual, expected)
  end, 10)
  assert(found, ("expected %s\nbut found %s\n%s"):format(vim.inspect(expected), vim.inspect(actual), M.screen()))
end

function M.screen()
  return M.lua([[
    vim.cmd.redraw()
    local rows = {}
    for row = 1, vim.o.lines do
      local cells = {}
      for column = 1, vim.o.columns do
        cells[column] = vim.fn.screenstring(row, column)
      end
      rows[row] = table.concat(cells):gsub("%s+$", "")
    end
    return (table.concat(rows, "\n"):gsub("\n~", ""))
  ]])
end

function M.sees(part, seen)
  M.finds(function()
    return { [part] = M.screen():find(part, 1, true) ~= nil }
  end, { [part] = seen ~= false })
end

function M.sees_no(part)
  M.sees(part, false)
end

function M.has_text(text)
  M.finds([[table.concat(vim.fn.getline(1, "$"), "\n")]], text)
end

function M.has_codes(codes)
  M.finds("vim.tbl_map(function(it) return it.code end, vim.diagnostic.get(0))", codes)
end

function M.press(keys)
  vim.rpcrequest(channel, "nvim_input", keys)
end

function M.waits_for_verdict()
  M.finds("judged == vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()]", true)
end

---Types in Insert mode, and lets the server judge the text after each key.
function M.types_slowly(text)
  for key in text:gmatch(".") do
    local before = M.eval("vim.b.changedtick")
    M.press(key == "\n" and "<CR>" or key)
    M.finds("vim.b.changedtick > " .. before, true)
    M.waits_for_verdict()
  end
end

---Writes the bytes to a file and edits that.
function M.edits(name, text)
  vim.fn.writefile(vim.split(text, "\n"), name, "b")
  M.press((":edit %s<CR>"):format(name))
  M.finds("vim.fn.expand('%')", name)
end

---The same, by default with a.plog, and waits for the server's verdict.
function M.opens(text, name)
  M.edits(name or "a.plog", text)
  M.finds("#vim.lsp.get_clients({ bufnr = 0 })", 1)
  M.waits_for_verdict()
end

function M.sets(settings)
  M.lua("vim.lsp.config('plog', { settings = { plog = ... } })", settings)
end

---Starts the second Neovim, in place of one that is running.
function M.restarts()
  if channel then
    vim.fn.jobstop(channel)
  end
  local plugin = "lua vim.opt.runtimepath:prepend(vim.env.PLUGIN)"
  local command = { vim.v.progpath, "--embed", "--headless", "-n", "-i", "NONE", "-u", "NORC", "--cmd", plugin }
  channel = vim.fn.jobstart(command, { rpc = true })
  M.lua(WATCH)
end

---Runs the case that the command line names. With none, it lists the cases.
function M.run(cases)
  if not arg[1] then
    for name in vim.spairs(cases) do
      io.write(name, "\n")
    end
    return
  end
  M.restarts()
  cases[arg[1]]()
  -- An error in a callback is only printed.
  local messages = M.eval("vim.fn.execute('messages')")
  assert(not messages:find("stack traceback"), messages)
  vim.fn.jobstop(channel)
end

return M
