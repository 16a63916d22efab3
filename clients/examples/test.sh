#!/usr/bin/env bash
# Runs the two examples against the real daemon. Needs jq and Neovim.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
examples=$here/../../examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

gate() { "$here/gate.sh" 1 "$examples/bracket.stl" "$@" 2> /dev/null || echo "status $?"; }
[[ $(gate "$examples/bracket-coarse.stl" "$examples/bracket.stl") == yes*yes* ]]
[[ $(gate "$examples/bracket-coarse.stl") != *status* ]]
[[ $(gate "$examples/bracket-bore-moved.stl") == no*"status 1" ]]
[[ $(gate "no \"such\" file.stl") == error*'no "such" file.stl: no such file'*"status 1" ]]

cd "$scratch"
printf 'v 0 0 0\nv 8 0 0\nv 0 8 0\nf 1 2 3\n' | tee reference.obj > part.obj
cat > test.lua <<'LUA'
local function expect(distance)
  local function shown() return math.abs((tonumber(vim.g.frechetd:match(" to (.*)")) or 99) - distance) < 1e-3 end
  if not vim.wait(60000, shown) then vim.cmd("cquit") end
end
vim.cmd("Frechetd reference.obj")
expect(0)
vim.cmd("silent 1s/0$/2/ | silent write")
expect(2)
vim.cmd("quit")
LUA
XDG_CACHE_HOME=$scratch XDG_STATE_HOME=$scratch timeout 150 nvim --clean --headless -S "$here/frechetd.lua" -S test.lua part.obj < /dev/null
echo "2 passed, 0 failed"
