-- Numbers and contexts under the collector, in finalizers and at exit.
local support = ...
local knum = require("knum")
local N = knum.number
local ffi = jit and require("ffi")
local unpack = unpack or table.unpack
local test, on_luajit, on_lua54 = support.test, support.on_luajit, support.on_lua54
local show, expect = support.show, support.expect
local METHODS = support.METHODS

test("temporaries survive an eager collector", function()
  if not jit then collectgarbage("incremental") end
  local pause = collectgarbage("setpause", 0)
  local multiplier = collectgarbage("setstepmul", jit and 100000 or 1000)
  local big = N(7) ^ 400
  for index = 1, 150 do
    assert(((big + index) * (big - index) + index * index) / (big + 0) == big)
    assert(knum.context():call("-", big + index, big + 1):tonumber() == index - 1)
    assert((big / (big + index) + index / (big + index)):eq(1))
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

for _, mode in ipairs(jit and { "restart" } or { "generational", "incremental" }) do
  test("gigabytes of garbage stay small: " .. mode, function()
    collectgarbage(mode)
    local integer, before = N(1):shl(2 ^ 21), peak_kilobytes()
    local floats = N("1/3+1/7i"):to_precision(1048576)
    for _, long in ipairs({ integer, integer * N("+i"), floats }) do
      -- Each lives through several collections, and so grows old.
      local recent = {}
      for index = 1, 4000 do recent[index % 16] = long * 3 end
    end
    assert(peak_kilobytes() - before < 50 * 1024)
  end)
end

test("a stopped collector stays stopped", function()
  local long = N(1):shl(2 ^ 21) * N("+i")
  collectgarbage("stop")
  local weak = setmetatable({ {} }, { __mode = "v" })
  for _ = 1, 20 do long = -long end
  local survivor, is_running = weak[1], collectgarbage("isrunning")
  collectgarbage("restart")
  assert(survivor and not is_running)
end)

-- Each makes an object whose finalizer is `body`.
local FINALIZABLE = jit and {
  "local proxy = newproxy(true); getmetatable(proxy).__gc = body; return proxy",
  [[return require("ffi").gc(require("ffi").new("int[1]"), body)]],
} or {
  [[collectgarbage("generational"); return setmetatable({}, { __gc = body })]],
  [[collectgarbage("incremental"); return setmetatable({}, { __gc = body })]],
}

-- What `script` prints in a process of its own, and then the exit status.
local function run(finalizable, script)
  local prelude = [[
    local function finalizable(body) %s end
    local function user(knum)
      local N = knum.number
      local long, short, ratio = N(10) ^ 30, N(7), N(10) ^ 30 / 7
      local context = knum.context("kernel", { strict = true })
      return function()
        local others = { N(7) ^ 35, N(7) ^ 35 / 2, knum.context("t") }
        print(table.concat({ tostring(long), tostring(context:call("+", long, short)),
          tostring(ratio * 7 == long), (long / 4):tonumber(), context:call("number->string", short),
          tostring(context:call("get-strict-arithmetic?") and #context:names() > 0) }, " "))
      end
    end
  ]]
  local command = ("%s -e '%s' 2>&1; echo $?"):format(jit and "luajit" or arg[-1],
    prelude:format(finalizable) .. script)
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
  ["at exit, if older than the module"] = jit and [[
    kept = finalizable(function() use() end)
    use = user(require("knum"))]],
  ["at exit, after a collection"] = [[
    local use = user(require("knum"))
    kept = finalizable(function() collectgarbage(); collectgarbage(); use() end)]],
  ["at exit, if made by another"] = jit and [[
    local use = user(require("knum"))
    kept = finalizable(function() last = newproxy(true); getmetatable(last).__gc = use end)]],
}) do
  test("a finalizer may use numbers and contexts " .. name, function()
    local long = "1" .. ("0"):rep(29)
    for _, finalizable in ipairs(FINALIZABLE) do
      expect(("%s0 %s7 true 2.5e+29 7 true\n0\n"):format(long, long), run(finalizable, script))
    end
  end)
end

on_lua54("at exit, a finalizer older than the module has integers, and errors", function()
  local closed = "false\tknum: the closing state has finalized the module\n"
  expect("1000000000000000000000000000001\n" .. closed:rep(4) .. "0\n", run(FINALIZABLE[1], [[
    kept = finalizable(function()
      print(long + 1)
      print(pcall(ratio.floor, ratio)); print(pcall(knum.number, "+i"))
      print(pcall(context.names, context)); print(pcall(knum.context))
    end)
    knum = require("knum")
    long, ratio, context = knum.number(10) ^ 30, knum.number(10) ^ 30 / 7, knum.context()]]))
  expect("false\tknum: a finalizer cannot be the first to load it\n0\n",
    run(FINALIZABLE[1], [[kept = finalizable(function() print(pcall(require, "knum")) end)]]))
end)

test("at exit, a finalizer older than the module has the methods", function()
  local calls, expected = {}, {}
  local function add(value, name, arguments, result)
    calls[#calls + 1] = ("print(N(%q):%s(%s))"):format(value, name, arguments)
    expected[#expected + 1] = result .. "\n"
  end
  local function is_complex(text) return text:find("i$") end
  for _, row in ipairs(METHODS) do
    if jit or not (is_complex(row[2]) or is_complex(row[3])) then
      local arguments = {}
      for index = 4, #row do arguments[index - 3] = ("N(%q)"):format(tostring(row[index])) end
      -- Only a Lua float, not one of knum's, stands for an integer.
      if not table.concat(arguments):find("%.") then
        add(row[2], row[1], table.concat(arguments, ","), (row[3]:gsub(" ", "\t")))
      end
    end
  end
  add("0.1", "format", '"%.20f"', "0.10000000000000000555")
  add("5e-324", "format", '"%g"', "4.94066e-324")
  add("2/3", "format", '"%.30e"', "6.666666666666666666666666666667e-01")
  add("#e1e40", "format", '"%.3g"', "1e+40")
  add(" 0x1p-1074", "tostring", "", "5e-324")
  add("0xff", "format", '"%#x"', "0xff")
  for _, finalizable in ipairs(FINALIZABLE) do
    expect(table.concat(expected) .. "0\n", run(finalizable, "kept = finalizable(function() "
      .. table.concat(calls, " ") .. ' end); N = require("knum").number'))
  end
end)

test("a number outlives those that it was made from", function()
  local long = N(10) ^ 40
  local z = (long + 1) / (long + 3) + N("+i") * (long + 7) / (long + 9)
  local made = { -z, z + 0, z:real() + 1, 1 / z:imag(), z:imag():denominator(), z:real():abs() }
  z = nil
  for _ = 1, 3 do
    collectgarbage()
    for index = 1, 50 do local _ = N("+i") * index / long end
  end
  local function near(n) return "1" .. ("0"):rep(39) .. n end
  local re, im = near(1) .. "/" .. near(3), near(7) .. "/" .. near(9)
  expect(show("-" .. re .. "-" .. im .. "i", re .. "+" .. im .. "i",
    "2" .. near(4):sub(2) .. "/" .. near(3), near(9) .. "/" .. near(7), near(9), re), unpack(made))
end)

on_lua54("collections free long ratios after a cycle that ended at the C stack's limit", function()
  for _, finalizable in ipairs(FINALIZABLE) do
    expect("true\n0\n", run(finalizable, [[
      finalizable(function() end)
      local long, kept = (require("knum").number(1) << 8000000) / 3, {}
      local function descend() if not pcall(descend) then collectgarbage() end end
      local function kilobytes()
        return tonumber(io.open("/proc/self/status"):read("a"):match("VmHWM:%s*(%d+)"))
      end
      descend()
      for index = 1, 40 do kept[index] = long + index end
      local full = kilobytes()
      kept = {}; collectgarbage(); collectgarbage(); collectgarbage("stop")
      for index = 1, 40 do kept[index] = long + index end
      print(kilobytes() - full < 20 * 1024)]]))
  end
end)

on_lua54("loading again gives the same numbers", function()
  package.loaded.knum = nil
  expect("3", require("knum").number(1) + N(2))
end)

on_luajit("a closing state frees its numbers", function()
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
