-- The text that `knum.number` reads beyond Scheme's syntax, for Lua 5.4 and LuaJIT alike: what
-- `tonumber` reads and `:format` writes.

-- Unlike %s, this is the same in every locale.
local NOT_SPACE = "[^ \t\n\v\f\r]"

-- knum.h's KNUM_SYNTAX_ flags.
local PLUS, LEADING_ZEROS, BARE_POINT, HEX, HEX_FLOAT, BINARY = 4, 8, 16, 32, 64, 256
local SIGNED_PREFIX, C_NAMES, EXACT = 512, 4096, 262144
local PRESETS = { c = 78461, json = 32768, javascript = 83391, python = 8127, lua = 131711 }

local DECIMALS = PLUS + LEADING_ZEROS + BARE_POINT + SIGNED_PREFIX
local PREFIXES = { [16] = HEX + HEX_FLOAT, [2] = BINARY }
local WITH_NO_RADIX = DECIMALS + HEX + HEX_FLOAT + BINARY + C_NAMES

-- Gives the function that reads what knum's own reader has refused, and `knum.read_number`.
-- methods.lua describes `core`.
return function(core)
  local make_rectangular = core.method("number", "make-rectangular", false)

  local function refuse(offset) core.fail("invalid number syntax at offset " .. offset) end

  -- The real at the start of the text, or nil; its length; and how far a real might have gone.
  local function read_real(text, radix)
    local syntax = radix and DECIMALS + (PREFIXES[radix] or 0) or WITH_NO_RADIX
    local x, length = core.read_as(text, syntax, true)
    local whole, furthest = core.read_as(text, syntax, false)
    -- In another radix, the only part that `:format` leaves with no prefix is a zero.
    local prefix = radix == 16 and "^[-+]?0[xX]" or radix == 2 and "^[-+]?0[bB]"
    if (radix or 10) ~= 10 and not (prefix and text:find(prefix)) then
      local zeros = text:match("^[-+]?0*")
      return zeros:find("0") and core.number(0) or nil, #zeros, #zeros
    end
    -- Part of a name gets no further than none.
    local before_name = text:match("^[-+]?()%a")
    if before_name then return x, length, x and length or before_name - 1 end
    return x, length, whole and #text or furthest
  end

  -- A number, or nil and the offset at which the text goes wrong.
  local function read_parts(text, radix)
    local re, length, furthest = read_real(text, radix)
    if not re or length == #text then return re, furthest end
    local rest = text:sub(length + 1)
    if rest:lower() == "i" and text:find("^[-+]") then return make_rectangular(core.number(0), re) end
    if not rest:find("^[-+]") then return nil, furthest end
    local im, unit, beyond = read_real(rest, radix)
    if not im or not rest:find("^[iI]", unit + 1) then return nil, length + beyond end
    if unit + 1 < #rest then return nil, length + unit + 1 end
    return make_rectangular(re, im)
  end

  local function read_other(padded, radix)
    local first = padded:find(NOT_SPACE) or #padded + 1
    local text = padded:sub(first, padded:match("^.*()" .. NOT_SPACE))
    local number, offset = core.read_scheme(text, radix)
    if number then return number end
    local other, wrong = read_parts(text, radix)
    return other or refuse(first - 1 + math.max(offset, wrong))
  end

  local function read_number(text, name, is_exact)
    if type(text) ~= "string" then core.fail("read_number: the text must be a string") end
    local syntax = PRESETS[name or "lua"] or core.fail(tostring(name) .. ": unknown syntax")
    local x, offset = core.read_as(text, syntax + (is_exact and EXACT or 0), false)
    if x then return x end
    return nil, "invalid number syntax at offset " .. offset
  end

  return read_other, read_number
end
