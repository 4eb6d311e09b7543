-- The commands of a buffer in which plog works.

local M = {}

---@param buffer integer
---@param has_preview boolean Only a .plog buffer is typeset by plog.
---@return string[] names
function M.define(buffer, has_preview)
  local names = {}
  ---@param name string
  ---@param options vim.api.keyset.user_command
  ---@param run fun(call: vim.api.keyset.create_user_command.command_args)
  local function command(name, options, run)
    vim.api.nvim_buf_create_user_command(buffer, name, run, vim.tbl_extend("keep", options, { bar = true }))
    table.insert(names, name)
  end

  command("PlogComplete", { desc = "Complete the emptying, or solve the integral" }, function()
    require("plog.actions").complete()
  end)
  command("PlogNextStep", { desc = "Write the next step" }, function()
    require("plog.actions").next_step()
  end)
  command("PlogFixAll", { desc = "Apply every fix that has one reading" }, function()
    require("plog.actions").fix_all()
  end)
  command("PlogColumn", { desc = "Lay the chain out as a column, one term a line" }, function()
    require("plog.actions").lay_out("column")
  end)
  command("PlogFlow", { desc = "Lay the chain out as flowing text" }, function()
    require("plog.actions").lay_out("flow")
  end)
  command("PlogToggleHints", { desc = "Hide or show the hints" }, function()
    require("plog.hints").toggle()
  end)
  command("PlogExplain", {
    desc = "Explain the finding at the cursor, or a code",
    nargs = "?",
    complete = function(typed)
      return require("plog.explain").codes(typed)
    end,
  }, function(call)
    require("plog.explain").show(call.fargs[1])
  end)
  if has_preview then
    command("PlogPreview", { desc = "Open the typeset page in the browser" }, function()
      require("plog.preview").open()
    end)
    command(
      "PlogSavePreview",
      { desc = "Save the typeset page", nargs = "?", bang = true, complete = "file" },
      function(call)
        require("plog.preview").save(call.fargs[1], call.bang)
      end
    )
  end
  return names
end

return M
