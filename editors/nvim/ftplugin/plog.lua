-- The options and commands of a .plog buffer.

if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = "# %s"
vim.bo.comments = ":#"
vim.bo.expandtab = true
vim.bo.shiftwidth = 2
-- In a term, ] and [ are marks with no partner.
vim.bo.matchpairs = "(:),{:}"
vim.b.undo_ftplugin = "setlocal commentstring< comments< expandtab< shiftwidth< matchpairs<"

if vim.fn.has("nvim-0.11") == 0 then
  vim.notify_once("plog: checking needs Neovim 0.11 or later", vim.log.levels.WARN)
  return
end

local function command(name, description, run)
  vim.api.nvim_buf_create_user_command(0, name, run, { desc = description, bar = true })
  vim.b.undo_ftplugin = vim.b.undo_ftplugin .. " | silent! delcommand -buffer " .. name
end

command("PlogComplete", "Complete the emptying", function()
  require("plog.actions").complete()
end)
command("PlogNextStep", "Write the next step", function()
  require("plog.actions").next_step()
end)
command("PlogFixAll", "Apply every fix that has one reading", function()
  require("plog.actions").fix_all()
end)
command("PlogPreview", "Open the typeset page in the browser", function()
  require("plog.preview").open()
end)

require("plog.server").warn_if_missing()
