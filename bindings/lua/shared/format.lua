-- `x:format(template)`, for Lua 5.4 and LuaJIT alike: string.format's conversions, of the true
-- value rounded once, ties to even. methods.lua describes the arguments.

local RADICES = { d = 10, i = 10, x = 16, o = 8, b = 2 }
local PREFIXES = { x = "0x", b = "0b" }
local MOST_DIGITS = 9

local function zeros(count) return ("0"):rep(count) end

return function(methods, core)
  local ten = core.number(10)

  local function fail(message) core.fail("format: " .. message) end

  -- The text around the template's one conversion, and that conversion.
  local function parse(template)
    if type(template) ~= "string" then fail("the template must be a string") end
    local spec, before, text, position = nil, nil, "", 1
    while true do
      local plain, percent = template:match("^([^%%]*)()", position)
      text = text .. plain
      if percent > #template then break end
      local flags, width, point, precision, letter, after =
        template:match("^([-+ #0]*)(%d*)(%.?)(%d*)(.?)()", percent + 1)
      position = after
      if letter == "%" and after == percent + 2 then
        text = text .. "%"
      elseif not letter:find("[dixXobeEfFgGs]") or math.max(#width, #precision) > MOST_DIGITS then
        fail("invalid conversion '" .. template:sub(percent, after - 1) .. "'")
      elseif spec then
        fail("the template has more than one conversion")
      else
        spec = { letter = letter:lower(), is_upper = letter ~= letter:lower() }
        spec.width = tonumber(width) or 0
        spec.precision = point == "." and (tonumber(precision) or 0) or nil
        for flag in flags:gmatch(".") do spec[flag] = true end
        before, text = text, ""
      end
    end
    if not spec then fail("the template has no conversion") end
    return before, spec, text
  end

  -- Each style takes an exact number that is not negative.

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
    if spec.letter == "g" and not spec["#"] then fraction = fraction:match("^.*[^0]") or "" end
    return whole .. ((fraction ~= "" or spec["#"]) and "." or "") .. fraction
  end

  local function scaled_digits(x, places) return ((x * ten ^ places):round():tostring()) end

  -- That many significant digits, and the power of ten of the first.
  local function significant(x, count)
    if x:is_zero() then return zeros(count), 0 end
    local exponent = (x:numerator():ilog(10) - x:denominator():ilog(10)):tonumber()
    if x < ten ^ exponent then exponent = exponent - 1 end
    local digits = scaled_digits(x, count - 1 - exponent)
    -- Rounding up may have reached the next power.
    return digits:sub(1, count), exponent + #digits - count
  end

  local function decimal(x, spec)
    local precision = spec.precision or 6
    if spec.letter == "f" then return (with_point(scaled_digits(x, precision), precision, spec)) end
    local count = spec.letter == "e" and precision + 1 or math.max(precision, 1)
    local digits, exponent = significant(x, count)
    if spec.letter == "g" and exponent >= -4 and exponent < count then
      return (with_point(digits, count - 1 - exponent, spec))
    end
    return with_point(digits, count - 1, spec) .. ("e%+03d"):format(exponent)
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
    if not is_integer_style then return sign, decimal(x:exact():abs(), spec), true end
    local digits, prefix = integer(x:exact():abs(), spec)
    return sign .. prefix, digits, not spec.precision
  end

  local function convert(x, spec)
    if spec.letter == "s" then return (x:tostring():sub(1, spec.precision or -1)) end
    local plus = spec["+"] and "+" or spec[" "] and " " or ""
    local function cased(text) return spec.is_upper and text:upper() or text end
    if not x:is_real() and not x:is_nan() or not x:imag():is_exact() then
      local real_sign, real_digits = real(x:real(), spec, plus)
      local imag_sign, imag_digits = real(x:imag(), spec, "+")
      return cased(real_sign .. real_digits .. imag_sign .. imag_digits) .. "i"
    end
    local sign, digits, takes_zeros = real(x, spec, plus)
    if takes_zeros and spec["0"] and not spec["-"] then
      digits = zeros(spec.width - #sign - #digits) .. digits
    end
    return (cased(sign .. digits))
  end

  function methods.format(x, template)
    core.check_self(x, "format")
    local before, spec, after = parse(template)
    local text = convert(x, spec)
    local padding = (" "):rep(spec.width - #text)
    return before .. (spec["-"] and text .. padding or padding .. text) .. after
  end
end
