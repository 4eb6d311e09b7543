-- Indents a .plog buffer as it is typed.

if vim.b.did_indent then
  return
end
vim.b.did_indent = 1

vim.bo.autoindent = true
vim.bo.indentexpr = "v:lua.require'plog.indent'.of_line(v:lnum)"
vim.bo.indentkeys = [[!^F,o,O,0=~int,0=~use,0=~identity,0=~sum,0=∫,0=∑,0=\int,0=\sum,=]]
vim.b.undo_indent = "setlocal autoindent< indentexpr< indentkeys<"
