-- Gives the file type `plog` to files that end in .plog, in any letter case.

vim.filetype.add({
  extension = { plog = "plog" },
  pattern = { [".*%.[Pp][Ll][Oo][Gg]"] = "plog" },
})
