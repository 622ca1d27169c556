-- The examples and the list of methods in docs/lua.md.
local support = ...
local knum = require("knum")
local N = knum.number
local test = support.test
local show, expect = support.show, support.expect

test("the manual", function()
  local file = assert(io.open("docs/lua.md"))
  local manual, examples = file:read("*a"), 0
  file:close()
  for code in manual:gmatch("```lua\n(.-)```") do
    local expected, printed = {}, {}
    for line in code:gmatch("%-%-> ([^\n]*)") do expected[#expected + 1] = line end
    local function record(...) printed[#printed + 1] = show(...) end
    if not code:find(jit and "^%-%- Lua 5.4 only" or "^%-%- LuaJIT only") then
      assert(load(code, "=", "t", setmetatable({ print = record }, { __index = _G })))()
      expect(table.concat(expected, "\n"), table.concat(printed, "\n"))
      examples = examples + 1
    end
  end
  assert(examples > 0)
  local listed = {}
  for name in manual:match("\n## Methods(.-)\n## "):gmatch("`:([%w_]+)") do
    listed[name] = assert(N(1)[name], name)
  end
  for name in pairs(jit and {} or debug.getmetatable(N(1)).__index) do assert(listed[name], name) end
end)
