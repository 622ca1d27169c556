-- The text that `knum.number` reads beyond Scheme's syntax, for Lua 5.4 and LuaJIT alike: what
-- `tonumber` reads and `:format` writes. Each real is respelled for knum's own reader.

-- Unlike %s, this is the same in every locale.
local NOT_SPACE = "[^ \t\n\v\f\r]"
local NAMED = { inf = "inf.0", infinity = "inf.0", nan = "nan.0" }
-- Two to this power, or to minus it, is outside the range of doubles.
local OUT_OF_RANGE = 1100

-- The digits times a power of two, as an inexact ratio, which knum rounds once.
local function hex_float(sign, whole, fraction, exponent)
  local digits = "0" .. whole .. fraction
  local power = exponent - 4 * #fraction
  power = math.max(-OUT_OF_RANGE - 4 * #digits, math.min(power, OUT_OF_RANGE))
  local places = math.ceil(power / 4)
  local numerator = digits .. ("0"):rep(places)
  local denominator = ("%d"):format(2 ^ (4 * places - power)) .. ("0"):rep(-places)
  return "#i#x" .. sign .. numerator .. "/" .. denominator
end

-- Each scanner takes text in lower case and a position in it. It gives the real that starts there
-- in Scheme's syntax, or false, and the position at which it stopped.

local function scan_hex(text, start, sign)
  local whole, point, fraction, after = text:match("^(%x*)(%.?)(%x*)()", start)
  if whole == "" and fraction == "" then return false, after end
  local marker, exponent_sign, exponent, last = text:match("^(p?)([-+]?)(%d*)()", after)
  if marker == "" then
    return point == "" and "#x" .. sign .. whole or hex_float(sign, whole, fraction, 0), after
  end
  if exponent == "" then return false, last end
  -- Fifteen digits are out of range whatever comes before them.
  exponent = tonumber(exponent_sign .. "0" .. exponent:match("^0*(.*)"):sub(1, 15))
  return hex_float(sign, whole, fraction, exponent), last
end

local function scan_real(text, start, radix)
  local sign, position = text:match("^([-+]?)()", start)
  local prefix = text:sub(position, position + 1)
  if prefix == "0x" and (radix or 16) == 16 then return scan_hex(text, position + 2, sign) end
  if prefix == "0b" and (radix or 2) == 2 then
    local digits, after = text:match("^([01]*)()", position + 2)
    return digits ~= "" and "#b" .. sign .. digits, after
  end
  local name = text:match("^infinity", position) or text:sub(position, position + 2)
  if NAMED[name] and not radix then
    return (sign == "" and "+" or sign) .. NAMED[name], position + #name
  end
  -- In another radix, the only part that `:format` leaves with no prefix is a zero.
  if (radix or 10) ~= 10 then
    local after = text:match("^0*()", position)
    return after > position and "0", after
  end
  if not text:find("^%.?%d", position) then return false, position end
  local after = text:match("^%d*%.?%d*()", position)
  after = text:match("^e[-+]?%d+()", after) or after
  return text:sub(start, after - 1), after
end

-- The position at which the text goes wrong, or else nil, the real part and any imaginary part.
local function scan(text, radix)
  local re, after = scan_real(text, 1, radix)
  if not re then return after end
  if after > #text then return nil, re end
  if text:sub(after) == "i" and text:find("^[-+]") then return nil, "0", re end
  if not text:find("^[-+]", after) then return after end
  local im, unit = scan_real(text, after, radix)
  if not im or text:sub(unit, unit) ~= "i" then return unit end
  return unit < #text and unit + 1 or nil, re, im
end

-- Gives the function that reads what knum's own reader has refused. methods.lua describes `core`.
return function(core)
  local make_rectangular = core.method("number", "make-rectangular", false)

  return function(padded, radix)
    local first = padded:find(NOT_SPACE) or #padded + 1
    local text = padded:sub(first, padded:match("^.*()" .. NOT_SPACE))
    local number, offset = core.read_scheme(text, radix)
    if number then return number end
    local wrong, re, im = scan(text:lower(), radix)
    if wrong then
      core.fail("invalid number syntax at offset " .. first - 1 + math.max(offset, wrong - 1))
    end
    number = core.read_scheme(re)
    return im and make_rectangular(number, core.read_scheme(im)) or number
  end
end
