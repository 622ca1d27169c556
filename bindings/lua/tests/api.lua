-- What numbers and contexts answer.
local support = ...
local knum = require("knum")
local N = knum.number
local ffi = jit and require("ffi")
local unpack = unpack or table.unpack
local test, on_luajit, on_lua54 = support.test, support.on_luajit, support.on_lua54
local show, expect, refuses = support.show, support.expect, support.refuses
local METHODS = support.METHODS

-- For syntax that the other Lua cannot read.
local function evaluate(source, ...)
  return assert(load("local N, a, b = ...; return " .. source))(N, ...)
end

test("construction", function()
  expect("-3/2 255 255 1+2i", N("-6/4"), N("#xff"), N("ff", 16), N("1+2i"))
  expect("3 0.5 -0.0 +inf.0 +nan.0", N(3), N(0.5), N(-1 / math.huge), N(math.huge), N(0 / 0))
  expect("1e300 5e-324 9007199254740994.0 1/3", N(1e300), N(5e-324), N(2 ^ 53 + 2), N(N("1/3")))
  expect("true false false false", knum.is_number(N(1)), knum.is_number(1),
    knum.is_number(io.stdout), knum.is_number())
  refuses("syntax", N, "1\0")
  refuses("radix", N, "1", 2 ^ 32 + 10)
  refuses("radix", N, "1", "10")
  refuses("radix", N, 1, 10)
  refuses("a nil value is not a number", N)
end)

test("Lua's own syntax", function()
  for _, row in ipairs({
    { "0xff", "255" }, { "-0XfF", "-255" }, { "+0x1e2", "482" }, { " \t\n\v\f\r12\r\f\v\n\t ", "12" },
    { "0xffffffffffffffffff", "4722366482869645213695" }, { " -1/3 ", "-1/3" }, { " #xff", "255" },
    { "0x.8", "0.5" }, { "0xA.", "10.0" }, { "0x1P+4", "16.0" }, { "-0x1.8p-1 ", "-0.75" },
    { " 5. ", "5.0" }, { " +.5E1", "5.0" }, { "-0x0p0", "-0.0" }, { "-0b101", "-5" },
    { "inf", "+inf.0" }, { "-Infinity", "-inf.0" }, { "-nan", "+nan.0" }, { "0x1e+2i", "30+2i" },
    { " ff ", "255", 16 }, { "-0xff", "-255", 16 }, { "0b11", "3", 2 }, { "\tzz\n", "1295", 36 },
    -- These are digits.
    { "0b1", "177", 16 }, { " 0b1", "177", 16 }, { "0x1", "1189", 36 }, { " inf", "24171", 36 },
    { "010", "10" },
    -- Ties go to even, and any later digit breaks one.
    { "0x1.00000000000008p0", "1.0" }, { "0x1.00000000000018p0", "1.0000000000000004" },
    { "0x1.00000000000008" .. ("0"):rep(5000) .. "1", "1.0000000000000002" },
    { "0x1p-1074", "5e-324" }, { "0x1p-1075", "0.0" }, { "0x1.000000000000001p-1075", "5e-324" },
    { "0x1.fffffffffffff7p1023", "1.7976931348623157e308" }, { "0x1.fffffffffffff8p1023", "+inf.0" },
    { "0x1p" .. ("9"):rep(400), "+inf.0" }, { "-0x1p-" .. ("9"):rep(400), "-0.0" },
    { "0x0p99999999999", "0.0" }, { "0x1p" .. ("0"):rep(400) .. "3", "8.0" },
    { "0x." .. ("0"):rep(999) .. "1p4000", "1.0" }, { "0x1" .. ("0"):rep(1000) .. "p-4000", "1.0" },
  }) do
    expect(row[2], N(row[1], row[3]))
  end
  for power = -1074, 1023, 7 do
    local x = -math.pi / 2 * 2 ^ power
    assert(N(("%a"):format(x)):eq(x), power)
  end
  for _, row in ipairs({
    { "", 0 }, { "  ", 2 }, { "0x", 2 }, { "0x.p1", 3 }, { " 0xfg", 4 }, { "0x1p", 4 }, { "0x-1", 2 },
    { "0x1p+", 5 }, { "0b12", 3 }, { "- 1", 1 }, { "1 2", 1 }, { "0x1\0", 3 }, { "0x1/2", 3 },
    { "infinite", 3 }, { "0x1+2", 5 }, { "0x1+2ii", 6 }, { "0x1i", 3 }, { "  1/x", 4 }, { "\1601", 0 },
    { "0x10", 1, 10 }, { "0b1", 1, 8 }, { "inf", 0, 10 }, { "0b1+2i", 4, 2 },
  }) do
    expect("false knum: invalid number syntax at offset " .. row[2], pcall(N, row[1], row[3]))
  end
end)

test("what format writes reads back", function()
  local function read_back(templates, values, radix)
    for template in templates:gmatch("[^|]+") do
      for value in values:gmatch("%S+") do
        local text = N(value):format(template)
        assert(N(text, radix):eq(N(value)), text)
      end
    end
  end
  local integers = "0 255 -255 #e1e40 30+2i -1-255i +7i"
  read_back("%#x|%#X|%+#b|% #020x|%#-20.9x|%12d|% i", integers)
  read_back("%#x|%20X|% x", integers, 16)
  read_back("%#b|%20b", integers, 2)
  read_back("%#o|%20o", integers, 8)
  read_back("%12f|%#.1f|% E|%-30g|%+G|%20s", "0.0 -1.5 +inf.0 -inf.0 +inf.0-inf.0i 0.5+inf.0i -inf.0+2.5i")
  expect("+nan.0 +nan.0+1.0i", N(N(0 / 0):format("%5F")), N(N("+nan.0+1.0i"):format("%g")))
end)

on_luajit("whole numbers and 64-bit cdata are exact", function()
  expect("9007199254740992 false", N(2 ^ 53), knum.is_number(ffi.new("int64_t")))
  expect("-9223372036854775808 18446744073709551616 -4 12",
    evaluate("N(-0x7fffffffffffffffLL - 1), -1ULL + N(1), 1LL - N(5), N(1) .. 2LL"))
  expect("9007199254740993LL false", (N(2) ^ 53 + 1):toint64(), N(0) == ffi.new("void *"))
end)

on_lua54("integers are exact, and floats are not", function()
  expect("2 2.0 -9223372036854775808", N(2), N(2.0), N(math.mininteger))
  expect("9223372036854775808 3.0", N(1) + math.maxinteger, N(1) + 2.0)
  expect("9007199254740993 5 5.0", (N(2) ^ 53 + 1):toint64(), N(5):tonumber(), N(5.0):tonumber())
  expect("true float", N(math.maxinteger):tonumber() == math.maxinteger,
    math.type((N(2) ^ 63):tonumber()))
  expect("false true", N(1) == 1, N(1) == N(1.0))
end)

test("conversion", function()
  expect("0.25 -ff", N("1/4"):tonumber(), N(-255):tostring(16))
  expect("<1/2> 12 34", "<" .. N("1/2") .. ">", N(1) .. N(2), 3 .. N(4))
  expect("1!", N(1) .. setmetatable({}, { __concat = function(text) return text .. "!" end }))
  -- Across the lengths at which a result changes its way into Lua.
  for digits = 1, 700 do
    expect("-1" .. ("0"):rep(digits) .. " " .. ("9"):rep(digits), -N(10) ^ digits, N(10) ^ digits - 1)
  end
  refuses("does not fit", N(1).toint64, N(2) ^ 63)
  refuses("does not fit", N(1).tonumber, N(2) ^ 1024)
  refuses("wrong type", N(1).tonumber, N("+i"))
end)

test("operators agree with Lua's on either side", function()
  local function results(a, b)
    local text = show(a + b, a - b, a * b, a % b, -a, a < b, a <= b, a > b, a >= b, N(a) == N(b))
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

on_lua54("// and the bitwise operators agree with Lua's", function()
  local results = evaluate("function(a, b) return a // b, a & b, a | b, a ~ b, ~a end")
  local shifts = evaluate("function(a, b) return a << b, a >> b end")
  for _, a in ipairs({ 0, 1, -1, 100, -77, math.maxinteger, math.mininteger + 1 }) do
    for _, b in ipairs({ 1, -1, 7, -12, math.maxinteger, math.mininteger }) do
      for _, pair in ipairs({ { N(a), N(b) }, { N(a), b }, { a, N(b) } }) do
        expect(show(results(a, b)), results(unpack(pair)))
      end
    end
  end
  for count = -20, 20 do expect(show(shifts(12345, count)), shifts(N(12345), count)) end
  expect("18446744073709551616 -4 -1 0", evaluate("1 << N(64), N(-7) >> 1, N(-1) >> 99, N(1) >> a",
    N(2) ^ 70))
  expect("8 2 3.0 3", evaluate("N(1) << 3.0, 6.0 & N(3), N(7.5) // 2, N('7/2') // 1"))
  for _, source in ipairs({ "N(1) & 0.5", "N(1.0) | 1", "~N('1/2')", "N(1) >> N('1/2')" }) do
    refuses("argument", evaluate, source)
  end
  refuses("division by zero", evaluate, "N(1) // 0")
  refuses("size limit", evaluate, "N(1) >> math.mininteger")
end)

test("exact results", function()
  expect("1/3 1/8 1/6 2/3", N(1) / 3, 2 ^ N(-3), N("1/2") % N("1/3"), N("4/9") ^ N("1/2"))
  expect("false true", (N(2) ^ 53 + 1):eq(2 ^ 53), N(2) ^ 53 + 1 > 2 ^ 53)
end)

test("NaNs and foreign values are unequal", function()
  local nan = N(0 / 0)
  expect("false false false false false", nan < 1, nan <= 1, nan >= 1, nan == N(0 / 0), nan:eq(nan))
  expect("false false false false", N(0) == nil, N(1) == "1", N(1) == {}, N(0) == io.stdout)
  expect("false false false true", N(0):eq(), N(1):eq("1"), N(0):eq(io.stdout), N("1/2"):eq(0.5))
end)

test("methods", function()
  for _, row in ipairs(METHODS) do
    local x = N(row[2])
    expect(row[1] .. " " .. row[3], row[1], x[row[1]](x, unpack(row, 4)))
    refuses(row[1] .. ": self is a number value", x[row[1]], 1, 1)
    refuses(row[1] .. ": self is a userdata value", x[row[1]], io.stdout, 1)
  end
  local long = N(10) ^ 700
  expect(show(long, 5), (long * long + 5):isqrt())
end)

test("the catalogue's examples", function()
  local scheme, count = knum.context("r7rs"), 0
  for line in io.lines("bindings/generated_examples.tsv") do
    local name, arguments, results = line:match("^lua\t(.-)\t(.-)\t(.*)")
    if name then
      local values = {}
      for word in arguments:gmatch("%S+") do values[#values + 1] = scheme:call("string->number", word) end
      results = results:gsub("#t", "true"):gsub("#f", "false")
      expect(name .. " " .. results, name, values[1][name](unpack(values)))
      count = count + 1
    end
  end
  assert(count > 60)
end)

test("elementary functions agree with Lua's", function()
  local x, e, log = 0.375, math.exp(0.375), math.log
  for name, expected in pairs({
    exp = e, expm1 = e - 1, log = log(x), log1p = log(1 + x),
    sin = math.sin(x), cos = math.cos(x), tan = math.tan(x),
    asin = math.asin(x), acos = math.acos(x), atan = math.atan(x),
    sinh = (e - 1 / e) / 2, cosh = (e + 1 / e) / 2, tanh = (e * e - 1) / (e * e + 1),
    asinh = log(x + math.sqrt(x * x + 1)), atanh = log((1 + x) / (1 - x)) / 2,
  }) do
    assert((N(x)[name](N(x)) - expected):abs() < 1e-15, name)
  end
  assert((N(2):acosh() - log(2 + math.sqrt(3))):abs() < 1e-15)
end)

test("format agrees with string.format", function()
  local function agree(templates, values)
    for template in templates:gmatch("[^|]+") do
      for _, x in ipairs(values) do expect(template:format(x), N(x):format(template)) end
    end
  end
  agree("%f|%.0f|%#.0f|%+12.3f|%-12.1f;|% 012.2f|%.40f|%e|%.0e|%#.0e|%015.3E|%g|%.0g|%#g|%.17g|%10.3G",
    { 0, -1 / math.huge, 1, -0.1, 0.1 + 0.2, 9.9999999, 123456.789, 999999.7e3, 1e-5, 1.1e-4, 1e22,
      -1e-300, 5e-324, 1e50, math.huge, -math.huge })
  agree("%d|%i|%5d|%-5d;|%05d|%+d|% d|%.3d|%08.3d|%%%d%%", { 0, 7, -7, 123456 })
  agree("%x|%X|%#x|%#010X|%o|%#o|%.4x", { 0, 7, 255, 48879 })
end)

test("format rounds the true value once", function()
  for _, row in ipairs({
    { "2/3", "%.20f", "0.66666666666666666667" }, { "1/8", "%.2f", "0.12" }, { "3/8", "%.2f", "0.38" },
    { "1250000000000000000001/10000000000000000000000", "%.2f", "0.13" },
    { "-1/1000", "%.1f", "-0.0" }, { "#e1e400", "%g", "1e+400" }, { "#e9.995e-400", "%.2e", "1.00e-399" },
    { "1/3", "%.120f", "0." .. ("3"):rep(120) }, { "#e1e20", "%d", "100000000000000000000" },
    { "-255", "%#x", "-0xff" }, { "5", "%#06b", "0b0101" }, { "0", "[%.0d]", "[]" }, { "-0.0", "%d", "0" },
    { "1/3", "%5s", "  1/3" }, { "1/3", "%-4.2s;", "1/  ;" }, { "+nan.0", "%05F", "  NAN" },
    { "1/3-4i", "%12.2f", "  0.33-4.00i" }, { "+nan.0+1.0i", "%G", "NAN+1i" },
  }) do
    expect(row[3], N(row[1]):format(row[2]))
  end
  local kernel = knum.context("kernel", { narrow = true })
  for text, expected in pairs({ ["#e-infinity"] = "-inf", ["#real"] = "nan", ["#undefined"] = "nan",
    ["0.1"] = "0.10" }) do
    expect(expected, kernel:call("string->number", text):format("%.2f"))
  end
  for template, cause in pairs({
    ["%d"] = "not an integer", ["%q"] = "invalid conversion '%q'", ["%"] = "invalid conversion",
    ["%5%"] = "invalid conversion", ["%9999999999f"] = "invalid conversion",
    ["%%"] = "no conversion", ["%f%f"] = "more than one", [1] = "must be a string",
  }) do
    refuses(cause, N(1).format, N("1/2"), template)
  end
end)

test("money is read exactly, rounded by mode and grouped", function()
  local price = knum.read_number("1234567.125", "json", true)
  expect("9876537/8 1234567.125", price, price:format())
  expect("1234567.12 1234567.13 1234600", price:round_to_places(2):format(),
    price:round_to_places(2, "half-away"):format(), price:round_to_places(-2, "ceiling"))
  expect("$1,234,567.13", price:format("$%.2f", { separator = ",", rounding = "half-away" }))
  expect(" 123\226\128\1754567,125", price:format("%13.3f", { separator = "\226\128\175", group = 4, mark = "," }))
  expect("2.67 0x1.8p+0 0.1", N(2.675):round_to_places(2), N(1.5):format("%a"), N(0.1):format())
  for index, mode in ipairs({ "half-even", "half-away", "half-toward-zero", "floor", "ceiling", "truncate", "away" }) do
    for _, value in ipairs({ "-5/2", "3/2", "1/5", "13/5" }) do
      assert(N(value):round_to_places(0, mode):eq(knum.context():call("round-to-places", N(value), 0, mode)), index)
    end
  end
  refuses("digits never end", price.format, N("1/3"))
  refuses("up: unknown rounding mode", price.round_to_places, price, 2, "up")
  refuses("whole Lua number", price.round_to_places, price, 0.5)
  refuses("one character", price.format, price, "%f", { separator = ", " })
  refuses("count of digits", price.format, price, "%f", { group = 0 })
  refuses("sep: unknown option", price.format, price, "%f", { sep = "," })
end)

test("read_number has each language's syntax", function()
  expect("-1 1/10", knum.read_number("0xffffffffffffffff"), knum.read_number(".1", nil, true))
  expect("nil invalid number syntax at offset 1", knum.read_number("1/2", "python"))
  for _, name in ipairs({ "c", "json", "javascript", "python", "lua" }) do
    for text in ("-0|+1| 1|1 |01|.5|0x1p1|-0x1|0o7|0b1|1_0|0_1|inf|NaN|nan()|0x8000000000000000"):gmatch("[^|]+") do
      expect(tostring(knum.context():call("read-number", text, name)), knum.read_number(text, name) or false)
    end
  end
  refuses("cobol: unknown syntax", knum.read_number, "1", "cobol")
  refuses("must be a string", knum.read_number, 1)
end)

-- The kilobytes that Lua allocates for `body`.
local function allocation(body)
  collectgarbage("stop")
  local before = collectgarbage("count")
  local succeeded, message = pcall(body)
  local kilobytes = collectgarbage("count") - before
  collectgarbage("restart")
  return assert(succeeded, message) and kilobytes
end

test("format's work follows the template and the answer", function()
  local template, percents = ("%%"):rep(5000), ("%"):rep(5000)
  assert(allocation(function()
    expect(percents .. "1" .. percents, N(1):format(template .. "%d" .. template))
  end) < 500)
  for value, expected in pairs({
    ["1/2"] = "0.5", ["0"] = "0", ["-0.0"] = "-0", ["1200"] = "1200", ["3/125"] = "0.024",
    ["#e1e-700"] = "1e-700", ["1/4-2i"] = "0.25-2i", ["+inf.0"] = "inf",
    ["0.1"] = "0.1000000000000000055511151231257827021181583404541015625",
  }) do
    for _, huge in ipairs({ "%.1000000g", "%.999999999g" }) do
      assert(allocation(function() expect(expected, N(value):format(huge)) end) < 500, value)
    end
  end
  local zeros = ("0"):rep(998)
  expect(show("0.25" .. zeros, "2.5" .. zeros .. "0e-01", "0.25" .. zeros, "0." .. ("3"):rep(1000)),
    N("1/4"):format("%.1000f"), N(0.25):format("%.1000e"), N("1/4"):format("%#.1000g"),
    N("1/3"):format("%.1000g"))
  refuses("size limit", N(1).format, N("1/3"), "%.999999999g")
end)

test("errors name knum and the caller's line", function()
  local x, context = N(1), knum.context()
  for _, row in ipairs({
    { "x / 0", "argument 2: division by zero" },
    { "x + '1'", "a string value is not a number" },
    { "x < io.stdout", "a userdata value is not a number" },
    { "nil * x", "a nil value is not a number" },
    { "x .. {}", "a table value cannot be concatenated" },
    { "(-x):sqrt() < 1", "wrong type" },
    { "(x + 1) ^ 1099511627776", "size limit" },
    { "x:idiv(0)", "idiv: argument 2: division by zero" },
    { "x:shr(0.5)", "shr: argument 2" },
    { "x:shr(1, 2)", "shr: wrong number of arguments" },
    { "x:tostring(x + 15)", "the radix is not a Lua number" },
    { "x:shr()", "shr: a nil value is not a number" },
    { "x:max(true)", "max: a boolean value is not a number" },
    { "x:floor(2)", "floor: wrong number of arguments" },
    { "x.gcd(x)", "gcd: wrong number of arguments" },
    { "require('knum').number(' 0xg')", "syntax at offset 3" },
    { "x.floor()", "floor: self is a nil value" },
    { "x.tostring(16)", "tostring: self is a number value" },
    { "x.tonumber(context)", "tonumber: self is" },
    { "x.toint64()", "toint64: self is a nil value" },
    { "x.format('%d')", "format: self is a string value" },
    { "x:format('%y')", "format: invalid conversion" },
    { "x:format('%.999999999f')", "size limit" },
    { "context.call('+', 1)", "call: self is a string value, not a context" },
    { "context.call_cyclic(x)", "call_cyclic: self is" },
    { "context.names({})", "names: self is a table value" },
  }) do
    local body = assert(load("local x, context = ...\nlocal _ = " .. row[1], "=caller"))
    refuses("caller:2: knum: ", body, x, context)
    refuses(row[2], body, x, context)
  end
  refuses("length", function() return #x end)
  refuses("call", x)
  refuses("index", function() x.sign = 1 end)
  expect("nil", x.no_such_method)
end)

on_lua54("a metamethod checks its operands", function()
  local metatable = debug.getmetatable(N(1))
  for name, metamethod in pairs(metatable) do
    if type(metamethod) == "function" and name ~= "__eq" then
      refuses(" value", metamethod)
      refuses("userdata value", metamethod, io.stdout, io.stdout)
      refuses("table value", metamethod, setmetatable({}, metatable), N(1))
    end
  end
  expect("3 -1 false", metatable.__add(1, 2), metatable.__unm(1), metatable.__eq(io.stdout, {}))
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
  expect("-3 true", knum.context("t"):call("DIV", -7, 2), scheme:call("pi"):eq(math.pi))
  expect("55 #e+infinity", scheme:call("+", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10), kernel:call("gcd"))
  expect("NaNs cannot be represented", scheme:call("make-no-nans-violation"))
  refuses("+: argument 2: not a number", scheme.call, scheme, "+", 1, true)
  refuses("wrong number of arguments", scheme.call, scheme, "abs")
  refuses("car: unknown procedure", scheme.call, scheme, "car")
  refuses("cycle", kernel.call_cyclic, kernel, "+", -1, 1)
end)

test("r7rs-large", function()
  local large = knum.context("r7rs-large")
  expect("true 10 false", large:call("bit-set?", 3, 10), large:call("copy-bit", 1, 8, true),
    large:call("fl-fast-fl+*"))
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
  local function draw(seed) return knum.context("lispkit", { seed = seed }):call("random", N(2) ^ 50) end
  expect("true false", draw(1) == draw(1), draw(1) == draw(2))
  expect("true", knum.context("kernel", { narrow = true }):call("get-narrow-arithmetic?"))
  local strict = knum.context("kernel", { strict = true })
  refuses("overflow", strict.call, strict, "*", 1e300, 1e300)
  refuses("unknown dialect", knum.context, "lisp")
  refuses("unknown option", knum.context, "t", { bits = 1 })
  refuses("must be a table", knum.context, "t", 1)
  refuses("invalid", knum.context, "t", { max_bits = 1 })
  refuses("seed", knum.context, "t", { seed = 0.5 })
end)

-- The digits are mpmath's.
test("a context has a precision", function()
  local long = knum.context("r7rs", { precision = 200 })
  for digits, x in pairs({
    ["3.14159265358979323846264338327950288419716939937511"] = long:call("pi"),
    ["2.71828182845904523536028747135266249775724709369996"] = long:call("e"),
    ["0.69314718055994530941723212145817656807550013436026"] = long:call("log", 2),
    ["1.41421356237309504880168872420969807856967187537695"] = N(2):to_precision(200):sqrt(),
    ["0.1" .. ("0"):rep(49)] = long:call("string->number", "0.1"),
  }) do
    expect(digits .. " 200", x:format("%.50f"), x:precision())
  end
  expect("124451306656115542615260972311 -95", knum.context("t", { precision = 100 }):call("pi"):decode_float())
  expect("53 53", N(2):sqrt():precision(), knum.context():call("pi"):precision())
  for _, bits in ipairs({ 0, 1, -1, 2.5, 2 ^ 30 + 1, 2 ^ 60 }) do
    refuses("precision is out of range", knum.context, "t", { precision = bits })
  end
  refuses("precision is not a Lua number", knum.context, "t", { precision = "100" })
  refuses("precision is out of range", knum.context, "t", { precision = 101, max_bits = 100 })
  assert(knum.context("t", { precision = 2 ^ 31, max_bits = 2 ^ 31 }))
  refuses("size limit", N(1).to_precision, N(1), N(2) ^ 40)
end)

test("a context has a rounding mode and markers", function()
  -- With three bits, the integers from 8 to 16 are even.
  for mode, expected in pairs({
    ["half-even"] = "8 12 -8", ["half-away"] = "10 12 -10", ["half-toward-zero"] = "8 10 -8",
    floor = "8 10 -10", ceiling = "10 12 -8", truncate = "8 10 -8", away = "10 12 -10",
  }) do
    local context = knum.context("r7rs", { precision = 3, rounding = mode })
    local function rounded(n) return context:call("inexact", n):exact() end
    expect(expected, rounded(9), rounded(11), rounded(-9))
  end
  local make = assert(load("local _ = require('knum').context('t', { rounding = 'up' })", "=caller"))
  refuses("caller:1: knum: up: unknown rounding mode", make)
  local marked = knum.context("r7rs", { markers = true })
  expect("24 200 1.5f0", marked:call("string->number", "1.5f0"):precision(),
    marked:call("string->number", "1.5|200"):precision(), marked:call("number->string", N(1.5):single()))
end)

test("singles and long floats are numbers like any other", function()
  for bits, convert in pairs({
    [24] = N(1).single,
    [30] = function(x) return x:to_precision(30) end,
    [5000] = function(x) return x:to_precision(5000) end,
  }) do
    local x, z = convert(N("-15/2")), convert(N("3/2+2i"))
    expect("-7.5 <-7.5> -7.5 -7.50 -111.1", x, "<" .. x .. ">", x:tonumber(), x:format("%.2f"), x:tostring(2))
    expect("7.5 -6.5 -15.0 -3.75 0.5 56.25 -4.0", -x, x + 1, 2 * x, x / 2, x % 2, x ^ 2, x:idiv(2))
    if not jit then expect("-4.0", evaluate("a // 2", x)) end
    expect("true true false true true", x < -7, x <= -7.5, x > N("-15/2"), x:eq(-7.5), x == N("-15/2"))
    expect("-8 -15/2 -15 -1", x:floor():format("%d"), x:exact(), x:decode_float())
    expect(show(bits, bits, bits, math.max(bits, 53)), (x * 3):precision(), x:exp():precision(),
      (z * z):precision(), (x + 0.5):precision())
    expect("1.5+2.0i -1.75+6.0i 2.5 1.50+2.00i true", z, z * z, z:abs(), z:format("%.2f"), z == N("3/2+2i"))
    local infinity = convert(N(math.huge))
    expect("+inf.0 true -inf false", infinity, infinity:tonumber() == math.huge, (-infinity):format("%f"),
      (infinity - infinity):eq(infinity - infinity))
    refuses("wrong type", z.tonumber, z)
    refuses("knum: ", x.toint64, x)
    refuses("argument 1", x.band, x:floor(), 1)
  end
  local third, huge = N("1/3"):to_precision(100), N(1):to_precision(100):scale_float(N(2) ^ 51)
  expect("true true true", third > 1 / 3, third:tonumber() == 1 / 3, huge > 1e308)
  expect("7.390716874e+677859288149823", huge:format("%.9e"))
  refuses("does not fit", huge.tonumber, huge)
  refuses("size limit", huge.format, huge, "%f")
  refuses("size limit", huge.exact, huge)
end)

test("a long complex number outlives its parts", function()
  local made = {}
  for index = 1, 20 do
    local re, im = N(index):to_precision(1000) / 7, N(index):to_precision(1000) / 3
    local z = knum.context():call("make-rectangular", re, im)
    made[index] = { z, z:imag() }
  end
  for _ = 1, 3 do
    collectgarbage()
    for index = 1, 200 do local _ = N("1/9+1/11i"):to_precision(1000) * index end
  end
  for index, pair in ipairs(made) do
    assert((pair[1] - index * N("1/7+1/3i")):abs() < 1e-290 and pair[1]:imag() == pair[2])
  end
end)

test("bindings unwind", function()
  local kernel, with = knum.context("kernel"), "with-strict-arithmetic"
  local function strict(...) return kernel:call("get-strict-arithmetic?"), ... end
  expect("true 1 nil", kernel:call(with, true, strict, 1, nil))
  expect("false inside", pcall(kernel.call, kernel, with, true, error, "inside"))
  refuses("takes a boolean and a function", kernel.call, kernel, with, true)
  expect("false", strict())
  local resume = coroutine.wrap(function()
    return pcall(kernel.call, kernel, with, true, function() error(coroutine.yield(strict()), 0) end)
  end)
  expect("true", resume())
  expect("false later false", show(resume("later")), strict())
end)
