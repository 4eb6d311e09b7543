-- Fences and formulas in Markdown and LaTeX, with real keys.

local I = dofile(vim.fs.dirname(arg[0]) .. "/person.lua")

local CLIENTS = "#vim.lsp.get_clients()"
local cases = {}

cases["a fence has hints and findings, and is mended and completed"] = function()
  I.opens("# Notes on $\\zeta(2) = 1$\n\n```plog\n(2]4) + (1]5)\n```\n", "a.md")
  I.sees("Li₂(x)·Li₄(x)")
  I.has_codes({ "wrong-sign" })
  I.press(":PlogFixAll<CR>")
  I.has_codes({})
  I.press("4G:PlogComplete<CR>")
  I.has_text("# Notes on $\\zeta(2) = 1$\n\n```plog\n(2]4) - (1]5) + (1,5)\n```")
  I.sees("✓")
end

cases["a command works straight after a document is opened"] = function()
  vim.fn.writefile({ "```plog", "(1]2) + (1,2)", "```" }, "a.md")
  I.press(":edit a.md | PlogFixAll<CR>")
  I.has_text("```plog\n(1]2) - (1,2)\n```")
  I.press(":edit!<CR>")
  I.has_codes({ "wrong-sign" })
  I.sees("Li₁(x)·Li₂(x)")
end

cases["the server starts only once a fence is written"] = function()
  I.edits("a.tex", "$\\zeta(2) = 1$\n")
  I.edits("a.md", "Prose.\n")
  I.finds("vim.bo.filetype", "markdown")
  I.finds(CLIENTS, 0)
  I.press("o```plog<CR>(1]2) + (1,2)<CR>```<Esc>")
  I.has_codes({ "wrong-sign" })
end

cases["a setting checks formulas, and a chain is completed in LaTeX"] = function()
  I.sets({ math = true })
  local paper = "\\documentclass{article}\n$\\zeta(2) = %s$\n\\[ (2 \\rfloor 4) - (1 \\rfloor 5)%s \\]"
  I.opens(paper:format("1", ""), "a.tex")
  I.has_codes({ "false-identity" })
  I.sees("1 to go")
  I.press("G:PlogComplete<CR>")
  I.has_text(paper:format("1", " + (1,5)"))
  I.press("K")
  I.sees("empty1")
end

for name, keys in pairs({
  ["that is then saved as Markdown"] = "",
  ["of Markdown that is then saved"] = ":set filetype=markdown<CR>",
}) do
  cases["a new buffer " .. name .. " gets the server"] = function()
    I.press(keys .. "i```plog<CR>(1]2) + (1,2)<CR>```<Esc>:write new.md<CR>")
    I.has_codes({ "wrong-sign" })
    I.sees("Li₁(x)·Li₂(x)")
  end
end

cases["formulas are offered once, are then marked if proved, and an integral is solved"] = function()
  local OFFERS = "select(2, vim.fn.execute('messages'):gsub(':PlogMath', ''))"
  I.edits("prose.md", "It costs $5, and $x = 1$.\n")
  I.edits("a.tex", "$\\zeta(2) = \\pi^2/6$\n$\\zeta(3) = 1$\n\\[ \\int_0^1 x \\, dx = \\]\n")
  I.sees("run :PlogMath")
  I.edits("b.md", "$\\zeta(2) = 1$\n")
  I.finds("vim.bo.filetype", "markdown")
  I.finds(OFFERS, 1)
  I.finds(CLIENTS, 0)
  I.press(":buffer a.tex<CR>:PlogMath<CR>")
  I.sees("\\pi^2/6 ✓$")
  I.sees("\\zeta(3) = 1$")
  I.press("G:PlogComplete<CR>")
  I.sees("dx = \\frac{1}{2} ✓ \\]")
  I.press(":PlogMath<CR>")
  I.sees_no("✓")
  I.has_codes({})

  I.restarts()
  I.edits("c.md", "$\\zeta(2) = 1$\n\n```plog\n(1]2) + (1,2)\n```\n")
  I.has_codes({ "wrong-sign" })
  I.finds(OFFERS, 0)
end

cases["formulas are not offered to someone who has turned them off"] = function()
  I.sets({ math = false })
  I.opens("$\\zeta(2) = 1$\n\n```plog\n(1]2) + (1,2)\n```\n", "a.md")
  I.has_codes({ "wrong-sign" })
  I.finds("vim.fn.execute('messages'):find('PlogMath') ~= nil", false)
end

cases["alone in a document, it leaves the options alone, and CTRL-X CTRL-U offers terms"] = function()
  I.opens("(1]2) - (1,2)\n")
  I.edits("a.md", "```plog\n(2]4)\n```\n")
  I.sees("2 to go")
  I.finds("{ vim.bo.omnifunc, vim.bo.tagfunc, vim.wo.winhighlight }", { "htmlcomplete#CompleteTags", "", "" })
  I.press("jA - <C-x><C-u>")
  I.has_text("```plog\n(2]4) - (1]5)\n```")
  I.press("<Esc>:buffer a.plog<CR>gO")
  I.finds("#vim.fn.getloclist(0)", 1)
end

---The names of the current buffer's servers that Neovim would ask.
local function asked_for(method)
  local clients = ("vim.lsp.get_clients({ bufnr = 0, method = 'textDocument/%s' })"):format(method)
  return ("vim.tbl_map(function(client) return client.name end, %s)"):format(clients)
end

cases["beside a real server for LaTeX, the outline, formatting and completion are that server's"] = function()
  I.sets({ math = true })
  I.lua([[vim.lsp.config("badness", { cmd = { "badness", "lsp" }, filetypes = { "tex" } })]])
  I.lua([[vim.lsp.enable("badness")]])
  I.edits("a.tex", "\\documentclass{article}\n\\section{Euler}\\label{sec:euler}\n$\\zeta(2) = \\pi^2/6$\n")
  I.finds("#vim.lsp.get_clients({ bufnr = 0 })", 2)
  I.sees("✓")
  for _, method in ipairs({ "documentSymbol", "formatting", "foldingRange", "definition", "completion" }) do
    I.finds(asked_for(method), { "badness" })
  end
  I.press("Go\\ref{sec:e<C-x><C-o>")
  I.finds("vim.fn.getline('.')", "\\ref{sec:euler")
  I.press("<Esc>gO")
  I.finds("vim.fn.getloclist(0)[1] and vim.fn.getloclist(0)[1].text:find('Euler') ~= nil", true)
end

---A server inside Neovim that has one hint, at the start of the text.
local HINTING_SERVER = [[
  local answers = {
    initialize = { capabilities = { inlayHintProvider = true, textDocumentSync = 1 } },
    ["textDocument/inlayHint"] = { { position = { line = 0, character = 0 }, label = "theirs" } },
  }
  local function start()
    return {
      request = function(method, _, respond)
        vim.schedule(function() respond(nil, vim.deepcopy(answers[method])) end)
        return true, 1
      end,
      notify = function() return true end,
      is_closing = function() return false end,
      terminate = function() end,
    }
  end
  vim.lsp.config("other", { cmd = start, filetypes = { "markdown" } })
  vim.lsp.enable("other")
]]

cases["the hints of another server are neither turned on nor off with plog's"] = function()
  I.lua(HINTING_SERVER)
  I.edits("a.md", "Title\n```plog\n(1]2) - (1,2)\n```\n")
  I.finds("#vim.lsp.get_clients({ bufnr = 0 })", 2)
  I.sees("Li₁(x)·Li₂(x)")
  I.finds("vim.lsp.inlay_hint.is_enabled({ bufnr = 0 })", false)
  I.lua("vim.lsp.inlay_hint.enable(true)")
  I.sees("theirsTitle")
  I.sees("Li₁(x)·Li₂(x)")
  I.press(":PlogToggleHints<CR>")
  I.sees_no("Li₁(x)·Li₂(x)")
  I.sees("theirsTitle")
  I.press(":PlogToggleHints<CR>")
  I.sees("Li₁(x)·Li₂(x)")
end

I.run(cases)
