-- Tests the installed module. Run from the root of the repository.
local ffi = require("ffi")
local knum = require("knum")
local N = knum.number

local tests = {}
local function test(name, body) tests[#tests + 1] = { name = name, body = body } end

local function show(...)
  local texts = { ... }
  for index = 1, select("#", ...) do texts[index] = tostring(texts[index]) end
  return table.concat(texts, " ")
end

local function expect(expected, ...)
  if show(...) ~= expected then error(("expected %s, got %s"):format(expected, show(...)), 2) end
end

local function refuses(part, body, ...)
  local succeeded, message = pcall(body, ...)
  if succeeded or not message:find(part, 1, true) then
    error(("expected an error with %q, got %s"):format(part, tostring(message)), 2)
  end
end

test("construction", function()
  expect("-3/2 255 255 1+2i", N("-6/4"), N("#xff"), N("ff", 16), N("1+2i"))
  expect("3 0.5 -0.0 +inf.0 +nan.0", N(3), N(0.5), N(-1 / math.huge), N(math.huge), N(0 / 0))
  expect("9007199254740992 9007199254740994.0", N(2 ^ 53), N(2 ^ 53 + 2))
  expect("-9223372036854775808 18446744073709551615", N(-0x7fffffffffffffffLL - 1), N(-1ULL))
  expect("true false false false", knum.is_number(N(1)), knum.is_number(1), knum.is_number(1LL),
    knum.is_number(nil))
  refuses("syntax", N, "1\0")
  refuses("radix", N, "1", 2 ^ 32 + 10)
  refuses("radix", N, 1, 10)
  refuses("a nil value is not a number", N)
end)

test("conversion", function()
  expect("0.25 -ff", N("1/4"):tonumber(), N(-255):tostring(16))
  expect("9007199254740993LL", (N(2) ^ 53 + 1):toint64())
  expect("<1/2> 12", "<" .. N("1/2") .. ">", N(1) .. N(2))
  refuses("does not fit", N(1).toint64, N(2) ^ 63)
  refuses("does not fit", N(1).tonumber, N(2) ^ 1024)
  refuses("wrong type", N(1).tonumber, N("+i"))
end)

test("operators agree with Lua's on either side", function()
  local function results(a, b)
    local text = show(a + b, a - b, a * b, a % b, -a, a < b, a <= b, a > b, a >= b, a == b, a ~= b)
    return (text:gsub("%-0", "0"))
  end
  for a = -20, 20 do
    for b = -7, 7, 2 do
      local expected = results(a, b)
      expect(expected, results(N(a), N(b)))
      expect(expected, results(N(a), b))
      expect(expected, results(a, N(b)))
    end
  end
end)

test("exact results", function()
  expect("1/3 1/8 1/6 2/3", N(1) / 3, 2 ^ N(-3), N("1/2") % N("1/3"), N("4/9") ^ N("1/2"))
  expect("18446744073709551616 -4", -1ULL + N(1), 1LL - N(5))
  expect("false true", N(2) ^ 53 + 1 == 2 ^ 53, N(2) ^ 53 + 1 > 2 ^ 53)
end)

test("NaNs and foreign values are unequal", function()
  local nan = N(0 / 0)
  expect("false false false false", nan < 1, nan <= 1, nan >= 1, nan == N(0 / 0))
  expect("false false false false", N(0) == nil, N(1) == "1", N(1) == {}, N(0) == ffi.new("void *"))
end)

test("errors name the caller's line", function()
  local line = debug.getinfo(1, "l").currentline + 1
  local function divide() return N(1) / 0 end
  refuses(("test.lua:%d: knum: argument 2: division by zero"):format(line), divide)
  refuses("a string value is not a number", function() return N(1) + "1" end)
  refuses("wrong type", function() return N("+i") < 1 end)
  refuses("size limit", function() return N(2) ^ 2 ^ 40 end)
end)

test("procedures", function()
  local scheme, kernel = knum.context(), knum.context("kernel")
  expect("-3 1", scheme:call("floor/", -5, 2))
  expect("0 +2i", scheme:call("+"), scheme:call("sqrt", -4))
  expect("1/2 false", scheme:call("string->number", "2/4"), scheme:call("string->number", "x"))
  expect("string", type(scheme:call("number->string", 1)))
  expect("true false false", scheme:call("number?", 1), scheme:call("number?", {}),
    scheme:call("number?", nil))
  expect("3 1", unpack(kernel:call("div-and-mod", 7, 2)))
  expect("5 false", kernel:call_cyclic("+", 1, 5, 0), kernel:call_cyclic("<?", 2, 1, 2))
  expect("-3 true", knum.context("t"):call("DIV", -7, 2), scheme:call("pi") == math.pi)
  expect("NaNs cannot be represented", scheme:call("make-no-nans-violation"))
  refuses("+: argument 2: not a number", scheme.call, scheme, "+", 1, true)
  refuses("wrong number of arguments", scheme.call, scheme, "abs")
  refuses("car: unknown procedure", scheme.call, scheme, "car")
  refuses("cycle", kernel.call_cyclic, kernel, "+", -1, 1)
end)

test("names", function()
  local function has(names, name)
    return (" " .. table.concat(names, " ") .. " "):find(" " .. name .. " ", 1, true) ~= nil
  end
  local t = knum.context("t")
  expect("true false true", has(t:names(), "add1"), has(t:names(), "div0"),
    has(t:names(true), "div0"))
end)

test("options", function()
  local function draw(seed) return knum.context("lispkit", { seed = seed }):call("random", 2 ^ 50) end
  expect("true false", draw(1) == draw(1), draw(1) == draw(2))
  expect("true", knum.context("kernel", { narrow = true }):call("get-narrow-arithmetic?"))
  local strict = knum.context("kernel", { strict = true })
  refuses("overflow", strict.call, strict, "*", 1e300, 1e300)
  refuses("unknown dialect", knum.context, "lisp")
  refuses("unknown option", knum.context, "t", { bits = 1 })
  refuses("invalid", knum.context, "t", { max_bits = 1 })
  refuses("seed", knum.context, "t", { seed = 0.5 })
end)

test("bindings unwind", function()
  local kernel, with = knum.context("kernel"), "with-strict-arithmetic"
  local function strict(...) return kernel:call("get-strict-arithmetic?"), ... end
  expect("true 1 nil", kernel:call(with, true, strict, 1, nil))
  refuses("inside", kernel.call, kernel, with, true, error, "inside")
  refuses("takes a boolean and a function", kernel.call, kernel, with, true)
  expect("false", strict())
end)

test("temporaries survive an eager collector", function()
  local pause, multiplier = collectgarbage("setpause", 0), collectgarbage("setstepmul", 100000)
  local big = N(7) ^ 400
  for index = 1, 150 do
    assert(((big + index) * (big - index) + index * index) / (big + 0) == big)
    assert(knum.context():call("-", big + index, big + 1):tonumber() == index - 1)
  end
  collectgarbage("setpause", pause)
  collectgarbage("setstepmul", multiplier)
end)

local function peak_kilobytes()
  local file = assert(io.open("/proc/self/status"))
  local peak = file:read("*a"):match("VmHWM:%s*(%d+)")
  file:close()
  return tonumber(peak)
end

test("long numbers are freed in good time", function()
  local megabyte, before = N(2) ^ 2 ^ 23, peak_kilobytes()
  for _ = 1, 500 do megabyte = megabyte + 1 end
  assert(peak_kilobytes() - before < 50 * 1024)
end)

-- Each makes an object whose finalizer is `body`.
local FINALIZABLE = {
  "local proxy = newproxy(true); getmetatable(proxy).__gc = body; return proxy",
  [[return ffi.gc(ffi.new("int[1]"), body)]],
}

-- What `script` prints in a process of its own, and then the exit status.
local function run(finalizable, script)
  local prelude = [[
    local ffi = require("ffi")
    local function finalizable(body) %s end
    local function user(knum)
      local N = knum.number
      local long, short = N(10) ^ 30, N(7)
      local context = knum.context("kernel", { strict = true })
      return function()
        local others = { N(7) ^ 35, N(7) ^ 35, knum.context("t") }
        print(table.concat({ tostring(long), tostring(context:call("+", long, short)),
          tostring(-short:toint64()), (long / 4):tonumber(), context:call("number->string", short),
          tostring(context:call("get-strict-arithmetic?") and #context:names() > 0) }, " "))
      end
    end
  ]]
  local command = ("luajit -e '%s' 2>&1; echo $?"):format(prelude:format(finalizable) .. script)
  local process = assert(io.popen(command))
  local output = process:read("*a")
  process:close()
  return output
end

for name, script in pairs({
  ["in a collection"] = [[
    local function make()
      local cycle = { use = user(require("knum")) }
      cycle.cycle = cycle
      finalizable(function() cycle.use() end)
    end
    make(); collectgarbage(); collectgarbage(); collectgarbage(); os.exit(0)]],
  ["after resurrection"] = [[
    local function make()
      local use = user(require("knum"))
      finalizable(function() saved = use end)
    end
    make(); collectgarbage(); collectgarbage(); collectgarbage(); saved()]],
  ["at exit"] = [[kept = finalizable(user(require("knum")))]],
  ["at exit, if older than the module"] = [[
    kept = finalizable(function() use() end)
    use = user(require("knum"))]],
  ["at exit, after a collection"] = [[
    local use = user(require("knum"))
    kept = finalizable(function() collectgarbage(); collectgarbage(); use() end)]],
  ["at exit, if made by another"] = [[
    local use = user(require("knum"))
    kept = finalizable(function() last = newproxy(true); getmetatable(last).__gc = use end)]],
}) do
  test("a finalizer may use numbers and contexts " .. name, function()
    local long = "1" .. ("0"):rep(29)
    for _, finalizable in ipairs(FINALIZABLE) do
      expect(("%s0 %s7 -7LL 2.5e+29 7 true\n0\n"):format(long, long), run(finalizable, script))
    end
  end)
end

test("a closing state frees its numbers", function()
  ffi.cdef([[
    void *luaL_newstate(void);
    void luaL_openlibs(void *state);
    int luaL_loadstring(void *state, const char *text);
    int lua_pcall(void *state, int arguments, int results, int handler);
    void lua_close(void *state);
  ]])
  local before = peak_kilobytes()
  for _ = 1, 100 do
    local state = ffi.C.luaL_newstate()
    ffi.C.luaL_openlibs(state)
    expect("0", ffi.C.luaL_loadstring(state, "kept = require('knum').number(2) ^ 2 ^ 23 - 1"))
    expect("0", ffi.C.lua_pcall(state, 0, 0, 0))
    ffi.C.lua_close(state)
  end
  assert(peak_kilobytes() - before < 50 * 1024)
end)

test("the manual", function()
  local file = assert(io.open("docs/luajit.md"))
  local manual, examples = file:read("*a"), 0
  file:close()
  for code in manual:gmatch("```lua\n(.-)```") do
    local expected, printed = {}, {}
    for line in code:gmatch("%-%-> ([^\n]*)") do expected[#expected + 1] = line end
    local function record(...) printed[#printed + 1] = show(...) end
    setfenv(assert(loadstring(code, "=")), setmetatable({ print = record }, { __index = _G }))()
    expect(table.concat(expected, "\n"), table.concat(printed, "\n"))
    examples = examples + 1
  end
  assert(examples > 0)
end)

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
