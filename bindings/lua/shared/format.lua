-- `x:format(template)`, for Lua 5.4 and LuaJIT alike: string.format's conversions, of the true
-- value rounded once, ties to even. methods.lua describes the arguments.

local RADICES = { d = 10, i = 10, x = 16, o = 8, b = 2 }
local PREFIXES = { x = "0x", b = "0b" }
local MOST_DIGITS = 9
-- Fewer places are quicker to compute than to look into.
local MANY_PLACES = 500
-- Ten to any higher power passes the size limit, 2^30 bits.
local MOST_PLACES = 323228496

local function zeros(count) return count > 0 and ("0"):rep(count) or "" end

local function drops_zeros(spec) return spec.letter == "g" and not spec["#"] end

local function cased(text, spec) return spec.is_upper and text:upper() or text end

local function unescaped(text) return text == "" and text or (text:gsub("%%%%", "%%")) end

return function(methods, core)
  local one, ten = core.number(1), core.number(10)

  local function fail(message) core.fail("format: " .. message) end

  -- The text around the template's one conversion, and that conversion.
  local function parse(template)
    if type(template) ~= "string" then fail("the template must be a string") end
    local spec, before, rest
    local percent = template:find("%", 1, true)
    while percent do
      local flags, width, point, precision, letter, after =
        template:match("^([-+ #0]*)(%d*)(%.?)(%d*)(.?)()", percent + 1)
      if letter ~= "%" or after > percent + 2 then
        if not letter:find("[dixXobeEfFgGs]") or math.max(#width, #precision) > MOST_DIGITS then
          fail("invalid conversion '" .. template:sub(percent, after - 1) .. "'")
        end
        if spec then fail("the template has more than one conversion") end
        local lower = letter:lower()
        spec = {
          letter = lower, is_upper = letter ~= lower, width = width == "" and 0 or tonumber(width),
          precision = point == "." and (tonumber(precision) or 0) or nil,
        }
        for index = 1, #flags do spec[flags:sub(index, index)] = true end
        before, rest = template:sub(1, percent - 1), template:sub(after)
      end
      percent = template:find("%", after, true)
    end
    if not spec then fail("the template has no conversion") end
    return unescaped(before), spec, unescaped(rest)
  end

  -- `n` is exact, and not negative.
  local function integer(n, spec)
    local digits = n:tostring(RADICES[spec.letter])
    if spec.precision == 0 and digits == "0" then digits = "" end
    digits = zeros((spec.precision or 0) - #digits) .. digits
    if spec["#"] and spec.letter == "o" and digits:sub(1, 1) ~= "0" then digits = "0" .. digits end
    return digits, spec["#"] and not n:is_zero() and PREFIXES[spec.letter] or ""
  end

  local function with_point(digits, places, spec)
    digits = zeros(places + 1 - #digits) .. digits
    local whole, fraction = digits:sub(1, #digits - places), digits:sub(#digits - places + 1)
    if drops_zeros(spec) then fraction = fraction:match("^.*[^0]") or "" end
    return whole .. ((fraction ~= "" or spec["#"]) and "." or "") .. fraction
  end

  -- The magnitude as `n` over `d`, both exact. No ratio is made of them: that would take a gcd, and a
  -- closing state refuses long ones.
  local function as_fraction(x)
    if x:is_exact() then return x:numerator():abs(), x:denominator() end
    local scaled, shift = math.abs(x:tonumber()), 0
    while scaled % 1 ~= 0 do scaled, shift = scaled * 2 ^ 32, shift + 32 end
    return core.number(scaled):exact(), one:shl(shift)
  end

  -- As many of these places as can hold a digit other than zero. A fraction ends if its denominator
  -- divides a power of ten, and then within as many places as that has bits.
  local function needed_places(d, places)
    if places < MANY_PLACES then return places end
    local bits = d:bit_length():tonumber()
    return bits < places and ten:powmod(bits, d):is_zero() and bits or places
  end

  local function scaled_digits(n, d, places)
    local needed = places > MOST_PLACES and places or needed_places(d, places)
    if needed < 0 then d = d * ten ^ -needed else n = n * ten ^ needed end
    local quotient, remainder = n:divmod(d)
    local shortfall = d - remainder
    local rounds_up = shortfall < remainder or shortfall == remainder and quotient:is_odd()
    return (rounds_up and quotient + one or quotient):tostring() .. zeros(places - needed)
  end

  -- The power of ten of the first digit.
  local function exponent_of(n, d)
    if n:is_zero() then return 0 end
    if n >= d then return (n:idiv(d):ilog(ten):tonumber()) end
    return -1 - (d - 1):idiv(n):ilog(ten):tonumber()
  end

  -- That many significant digits, or with `may_stop` perhaps without the last zeros, and the power
  -- of ten of the first.
  local function significant(n, d, count, may_stop)
    local exponent = exponent_of(n, d)
    local places = count - 1 - exponent
    if may_stop then places = needed_places(d, places) end
    count = places + 1 + exponent
    if n:is_zero() then return zeros(count), 0 end
    local digits = scaled_digits(n, d, places)
    -- Rounding up may have reached the next power.
    return digits:sub(1, count), exponent + #digits - count
  end

  local function decimal(x, spec)
    local n, d = as_fraction(x)
    local precision = spec.precision or 6
    if spec.letter == "f" then
      return (with_point(scaled_digits(n, d, precision), precision, spec))
    end
    local count = spec.letter == "e" and precision + 1 or math.max(precision, 1)
    local digits, exponent = significant(n, d, count, drops_zeros(spec))
    if spec.letter == "g" and exponent >= -4 and exponent < count then
      return (with_point(digits, #digits - 1 - exponent, spec))
    end
    return with_point(digits, #digits - 1, spec) .. ("e%+03d"):format(exponent)
  end

  -- The text of a real before and after the place where zeros would pad it, and whether they may.
  local function real(x, spec, plus)
    local is_integer_style = RADICES[spec.letter] ~= nil
    if is_integer_style and not x:is_integer() then fail("the number is not an integer") end
    if x:is_nan() then return plus, "nan", false end
    local is_negative = x:is_negative()
      or not is_integer_style and x:is_zero() and x:tostring():sub(1, 1) == "-"
    local sign = is_negative and "-" or plus
    if x:is_infinite() then return sign, "inf", false end
    if not is_integer_style then return sign, decimal(x, spec), true end
    local digits, prefix = integer(x:exact():abs(), spec)
    return sign .. prefix, digits, not spec.precision
  end

  local function convert(x, spec)
    if spec.letter == "s" then return (x:tostring():sub(1, spec.precision or -1)) end
    local plus = spec["+"] and "+" or spec[" "] and " " or ""
    if not x:is_real() and not x:is_nan() or not x:imag():is_exact() then
      local real_sign, real_digits = real(x:real(), spec, plus)
      local imag_sign, imag_digits = real(x:imag(), spec, "+")
      return cased(real_sign .. real_digits .. imag_sign .. imag_digits, spec) .. "i"
    end
    local sign, digits, takes_zeros = real(x, spec, plus)
    if takes_zeros and spec["0"] and not spec["-"] then
      digits = zeros(spec.width - #sign - #digits) .. digits
    end
    return (cased(sign .. digits, spec))
  end

  function methods.format(x, template)
    core.check_self(x, "format")
    local before, spec, after = parse(template)
    local text = convert(x, spec)
    local padding = (" "):rep(spec.width - #text)
    return before .. (spec["-"] and text .. padding or padding .. text) .. after
  end
end
