-- Times operations on Lua 5.4 against an empty metamethod. Each figure is the best of many short
-- batches, which take turns, and includes the loop and the collector's work.
-- The arguments are the collector's mode and the count of rounds. `make benchmark` runs it.
local N, baselines = require("knum").number, require("baselines")

local MODE, ROUNDS, BATCH = arg[1] or "generational", tonumber(arg[2] or 100), 50000
collectgarbage(MODE)

local function object(add) return setmetatable({}, { __add = add }) end
local in_lua, in_c = object(function() end), object(baselines.empty)
local allocating = object(baselines.allocate)
local m, n, x, y = N(123456789), N(54321), N(1.5), N(2.25)
local long, ratio = N(3) ^ 100, (N(2) ^ 70 + 1) / N(3) ^ 50

local cases = {
  { "empty Lua function", "a + b", in_lua, in_lua },
  { "empty C function", "a + b", in_c, in_c },
  { "C function that only allocates", "a + b", allocating, allocating },
}
local function add(operands, a, b, expressions)
  for _, expression in ipairs(expressions) do cases[#cases + 1] = { operands, expression, a, b } end
end
add("small integers", m, n, { "a + b", "a - b", "a * b", "a / b", "a // b", "a % b", "-a", "a & b",
  "a | b", "a ~ b", "~a", "a == b", "a < b", "a <= b", "a:floor()", "a:eq(b)" })
add("small, Lua integer", m, 2, { "a + b", "b + a", "a * b", "a // b", "a ^ b", "a << b", "a >> b",
  "a < b" })
add("small, Lua float", m, 0.5, { "a + b", "a * b", "a < b" })
add("floats", x, y, { "a + b", "a * b", "a / b", "a // b", "a % b", "a ^ b", "a < b", "a:sqrt()" })
add("short ratios", N("1/3"), N("2/7"), { "a + b", "a < b" })
add("159-bit integers", long, long + 1, { "a + b", "a < b" })
add("long ratio, Lua integer", ratio, 1, { "a + b" })

for _, case in ipairs(cases) do
  local loop = "local a, b, count = ...; local result; for _ = 1, count do result = %s end"
  case.run, case.best = assert(load(loop:format(case[2]))), math.huge
end
for _ = 1, ROUNDS do
  for _, case in ipairs(cases) do
    local start = os.clock()
    case.run(case[3], case[4], BATCH)
    case.best = math.min(case.best, (os.clock() - start) / BATCH)
  end
end

print(("%-30s %-10s %7s %7s %7s"):format(MODE, "", "ns", "/ Lua", "/ C"))
for _, case in ipairs(cases) do
  print(("%-30s %-10s %7.1f %7.2f %7.2f"):format(case[1], case[2], case.best * 1e9,
    case.best / cases[1].best, case.best / cases[2].best))
end
