-- Tests the installed module, under Lua 5.4 or LuaJIT. Run from the root of the repository.
local support = dofile("bindings/lua/tests/support.lua")
for _, name in ipairs({ "api", "lifetimes", "manual" }) do
  assert(loadfile("bindings/lua/tests/" .. name .. ".lua"))(support)
end
local tests = support.tests

local failed = 0
for _, case in ipairs(tests) do
  local succeeded, message = pcall(case.body)
  if not succeeded then
    failed = failed + 1
    print(("FAILED %s: %s"):format(case.name, message))
  end
end
print(("%d passed, %d failed"):format(#tests - failed, failed))
-- Closing the state runs the finalizers that are left.
os.exit(failed == 0, true)
