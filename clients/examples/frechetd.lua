-- For Neovim 0.7 or later. `:Frechetd REFERENCE` follows the distance from that file to the current one, through
-- every save. Show it with `:set statusline+=%{g:frechetd}`.
local daemon
vim.g.frechetd = ""

local show = vim.schedule_wrap(function(result)
  local upper = type(result.upper) == "number" and result.upper or math.huge
  vim.g.frechetd = result.error and result.error.message or ("%.17g to %.17g"):format(result.lower, upper)
  vim.cmd("redrawstatus")
end)

vim.api.nvim_create_user_command("Frechetd", function(command)
  if daemon then daemon.notify("exit") end
  local binary, words = vim.env.FRECHETD_BINARY or "frechetd", { "serve", "--stdio" }
  local handlers = { notification = function(_, params) show(params.result) end }
  daemon = vim.fn.has("nvim-0.10") == 1 and vim.lsp.rpc.start({ binary, unpack(words) }, handlers)
    or vim.lsp.rpc.start(binary, words, handlers)
  local query = { a = { path = vim.fn.fnamemodify(command.args, ":p") }, b = { path = vim.fn.expand("%:p") } }
  daemon.request("bounds/subscribe", query, function(failure) if failure then show({ error = failure }) end end)
end, { nargs = 1, complete = "file" })
