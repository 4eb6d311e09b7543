-- Turns the server on, so that being on the runtime path is all the set-up.

if vim.g.loaded_plog or vim.fn.has("nvim-0.11") == 0 then
  return
end
vim.g.loaded_plog = true

vim.api.nvim_create_autocmd("LspAttach", {
  group = vim.api.nvim_create_augroup("plog", {}),
  desc = "Show plog's findings, inlay hints and code lenses",
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == "plog" then
      require("plog.findings").show(event.buf)
      require("plog.hints").show(client, event.buf)
    end
  end,
})

vim.api.nvim_create_user_command("PlogMath", function()
  require("plog.math").toggle()
end, { desc = "Check the formulas of Markdown and LaTeX, or stop that", bar = true })

if vim.g.plog_autostart ~= false and vim.g.plog_autostart ~= 0 then
  vim.lsp.enable("plog")
end
