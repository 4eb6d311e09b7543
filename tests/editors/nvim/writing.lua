-- Writing a solution with real keys.

local I = dofile(vim.fs.dirname(arg[0]) .. "/person.lua")

local HEAD = "int Li(2) * Li(3) / x\n"
local RIGHT = HEAD .. "  (2]4) - (1]5) + (1,5)"
local cases = {}

cases["a right chain is never red, counts down, and shows that it is finished"] = function()
  I.opens("")
  I.press("i")
  I.types_slowly("int Li(2,3) * Li(4,1) / x\n(2,3]5,1) - (1,3]6,1)")
  I.sees("4 to go")
  I.sees_no("✓")
  I.types_slowly(" + (3]1,6,1) - (2]2,6,1) + (1]3,6,1) - (1,3,6,1)")
  I.sees("✓")
  I.sees_no("to go")
  I.finds("reds", {})
end

cases["a slip is red at once"] = function()
  I.opens(HEAD .. "  (2]4)")
  I.press("GA")
  I.types_slowly(" - (1]6")
  I.sees("E   (2]4)")
  I.finds("vim.fn.mode()", "i")
end

cases["the reason of a slip stands under it, wrapped to the window, and goes with it"] = function()
  I.opens(HEAD .. "  (2]4) + (1]5) + (1,5)")
  I.sees("│ (1]5) should have the sign `-`")
  local message = I.eval("vim.diagnostic.get(0)[1].message"):gsub("%s+", " ")
  I.press(":vsplit<CR>:vertical resize 40<CR>:wincmd l<CR>:enew<CR>:wincmd h<CR>")
  I.finds(function()
    local lines = {}
    for line in I.screen():gmatch("\n +│ ([^\n]-) *│") do
      table.insert(lines, line)
    end
    return table.concat(lines, " ")
  end, message)
  I.press(":PlogFixAll<CR>")
  I.sees_no("should have")
end

cases["the reason is not written twice for someone who shows findings as virtual text"] = function()
  I.lua("vim.diagnostic.config({ virtual_text = true })")
  I.sets({ inlayHints = { products = "off" } })
  I.opens("(1]2) + (1,2)")
  I.sees("should have")
  I.sees_no("│")
end

cases[":PlogComplete makes a column of a line that splits, and goes to its end"] = function()
  I.opens("int Li(2)(1-x) * Le(4)(x) / x\n  (2]5) + (1]1,5) + (2,5) - (1]6)")
  I.press("G:PlogComplete<CR>a # done<Esc>")
  I.has_text(
    "int Li(2)(1-x) * Le(4)(x) / x\n      (2]5)\n    + (1]1,5)\n    +   (2,5)\n    - (1]6)\n    -   (7) # done"
  )
end

cases["a half-typed term is an error after a save"] = function()
  I.opens(HEAD .. "  (2]4)")
  I.press("GA")
  I.types_slowly(" - (1]")
  I.finds("reds", {})
  I.press("<Esc>:write<CR>")
  I.has_codes({ "syntax" })
end

cases["a setting makes `unfinished` a finding again"] = function()
  I.sets({ unfinished = "diagnostic" })
  I.opens(HEAD .. "  (2]4)")
  I.has_codes({ "unfinished" })
end

---Presses CTRL-X CTRL-O after these keys, and waits until the server's answer is dealt with.
local function completes_after(keys)
  local before = I.eval("completions")
  I.press(keys .. "<C-x><C-o>")
  I.finds("completions", before + 1)
end

cases["in practice, CTRL-X CTRL-O names the move and does not give the term away"] = function()
  I.sets({ practice = true })
  I.opens(HEAD .. "  (2]4)")
  completes_after("GA - ")
  I.sees("std")
  I.sees_no("(1]5)")
end

for name, typed in pairs({
  ["a space"] = " ",
  ["a sign"] = " -",
  ["a sign and a space"] = " - ",
  ["the wrong sign"] = " + ",
  ["half a term"] = " - (1]",
  ["half a term that is closed already"] = " - (1)<Left>",
}) do
  cases["CTRL-X CTRL-O writes the whole term after " .. name] = function()
    I.opens(HEAD .. "  (2]4)")
    completes_after("GA" .. typed)
    I.press("<Esc>A + (1,5)<Esc>")
    I.has_text(RIGHT)
  end
end

cases["CTRL-X CTRL-O keeps what is typed when nothing fits, or the menu is left"] = function()
  I.opens(HEAD .. "  (2]4)")
  completes_after("GA - (7]")
  I.press("#")
  I.has_text(HEAD .. "  (2]4) - (7]#")
  completes_after("<Esc>F(C()<Left>")
  I.press("<C-e>#")
  I.has_text(HEAD .. "  (2]4) - (#)")
end

cases["CTRL-X CTRL-O completes after wide characters, and words and symbols too"] = function()
  I.opens("(3⌋3) − (2⌋4) + (1")
  completes_after("A")
  completes_after("<Esc>o<CR>iden")
  completes_after("<Esc>o(2\\rfl")
  I.finds("vim.tbl_map(vim.trim, vim.fn.getline(1, 4))", { "(3⌋3) − (2⌋4) + (1⌋5)", "", "identity", "(2⌋" })
end

cases["after :PlogNextStep and :PlogComplete the cursor is at the end of the chain"] = function()
  local rest = "\n\n# more"
  I.opens(HEAD .. rest:sub(2))
  I.press(":PlogNextStep<CR>")
  I.finds("{ vim.fn.line('.'), vim.fn.col('$') - vim.fn.col('.') }", { 2, 1 })
  I.press("gg:PlogComplete<CR>a + C<Esc>")
  I.has_text(RIGHT .. " + C" .. rest)
end

cases["after :PlogComplete in the last line the cursor is at the end, and no blank line follows"] = function()
  I.opens(HEAD)
  I.press(":PlogComplete<CR>a + C<Esc>")
  I.has_text(RIGHT .. " + C")
end

cases["the cursor follows the chain and not its `moves` line, in Insert mode too"] = function()
  I.opens(HEAD .. "  (2]4) - (1]5)\n  moves std")
  I.press("i<Cmd>PlogComplete<CR> + C<Esc>")
  I.has_text(RIGHT .. " + C\n  moves std -> empty1")
end

cases[":PlogComplete offers to mend a slip and finish"] = function()
  I.opens(HEAD .. "  (2]4) + (1]5)")
  I.lua("vim.ui.select = function(items, how, choose) vim.g.offer = how.format_item(items[1]); choose(items[1]) end")
  I.press("G:PlogComplete<CR>")
  I.has_text(RIGHT)
  I.finds("vim.g.offer", "Mend the slip and complete the emptying")
end

cases[":PlogComplete and the lens say that an integral is not elementary"] = function()
  I.opens("int exp(x^2)")
  I.sees("not elementary")
  I.press(":PlogComplete<CR>")
  I.finds("vim.fn.execute('messages'):find('not elementary') ~= nil", true)
end

cases["a bare chain after a finished problem can be parted from it"] = function()
  I.opens(RIGHT .. "\n\n(1]3) - (1,3)\n")
  I.has_codes({ "extra-term" })
  I.lua("vim.ui.select = function(items, _, choose) choose(items[1]) end")
  I.press("Ggra")
  I.has_codes({})
  I.sees("(1]3)")
end

cases["a chain is indented, and the next `int`, `identity` or `use` is not"] = function()
  I.opens("")
  I.press("iint Li(2) * Li(3) / x<CR>(2]4)<CR>  - (1]5)<CR>+ (1,5)<CR><CR>int 1<CR>= x<CR>Identity 1 = 1")
  I.press("<CR>∫ 1<CR>use Le<CR>(1]2)<Esc>gg=G")
  I.has_text(HEAD .. "  (2]4)\n    - (1]5)\n    + (1,5)\n\nint 1\n  = x\nIdentity 1 = 1\n∫ 1\nuse Le\n(1]2)")
end

cases["a new equation or question goes to the margin, and what goes on with a formula stays"] = function()
  I.opens("")
  I.press("iI = int_0^1 x dx<CR>= 1/2<CR>zeta(2) = pi^2/6<CR>= 1 +<CR>sum_(n=2)^oo 1/n^2<CR>zeta(4) =<CR>")
  I.press("int_0^1 x =<CR><CR>int 1/x<CR>= log(x)<CR>for x >= 1<CR>+ sum_(n=1)^2 n<Esc>")
  local text = "I = int_0^1 x dx\n  = 1/2\nzeta(2) = pi^2/6\n  = 1 +\n  sum_(n=2)^oo 1/n^2\nzeta(4) =\n"
    .. "int_0^1 x =\n\nint 1/x\n  = log(x)\n  for x >= 1\n  + sum_(n=1)^2 n"
  I.has_text(text)
  I.press("gg=GA #<Esc>")
  I.has_text((text:gsub("dx", "dx #")))
end

cases["hints are readable, can be short, and :PlogToggleHints switches them"] = function()
  I.sets({ inlayHints = { short = true } })
  I.opens(RIGHT .. " # note")
  I.sees("(2]4) Li₂·Li₄ ")
  local function look(row, column)
    return I.eval(("vim.fn.screenattr(%d, %d)"):format(row, column))
  end
  local line = vim.split(I.screen(), "\n")[2]
  local function column(part)
    return vim.fn.strchars(line:sub(1, (line:find(part, 1, true))))
  end
  assert(look(2, column("Li₂")) ~= look(3, 1), "a hint is as dim as the ~ of an empty line")
  I.press(":PlogToggleHints<CR>")
  I.sees_no("Li₂")
  I.press(":PlogToggleHints<CR>")
  I.sees("Li₂")
end

cases["in a column the hints stand one under another, and :PlogFlow undoes it"] = function()
  I.opens("int Le(1,2) * Le(1,2) / (1-x)")
  I.press(":PlogComplete<CR>:PlogFlow<CR>")
  I.sees("✓")
  local flow = I.eval("vim.fn.getline(1, '$')")
  I.press(":PlogColumn<CR>")
  I.finds("vim.fn.line('$') > " .. #flow, true)
  I.finds(function()
    local columns, hints = {}, 0
    for before in I.screen():gmatch("\n([^\nL]*%) +)%S*L[ie][\128-\255]") do
      columns[#before], hints = true, hints + 1
    end
    return { columns = vim.tbl_count(columns), hints = hints }
  end, { columns = 1, hints = I.eval("vim.fn.line('$')") - 1 })
  I.press(":PlogFlow<CR>")
  I.has_text(table.concat(flow, "\n"))
end

cases[":PlogExplain explains the finding at the cursor, or a code"] = function()
  I.opens(HEAD .. "  (2]4) + (1]5) + (1,5)")
  I.press("G:PlogExplain<CR>")
  I.sees("The rows are right, and the sign is wrong.")
  I.press("gg")
  I.sees_no("The rows are right")
  I.press(":PlogExplain wrong-st<Tab><CR>")
  I.sees("The first term does not start this integral.")
end

I.run(cases)
