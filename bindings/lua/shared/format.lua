-- `x:format` and `x:round_to_places`, for Lua 5.4 and LuaJIT alike. knum writes each real; the text
-- around the conversion, `%s` and complex numbers are here. methods.lua describes the arguments.

local MOST_DIGITS = 9
-- knum.h's KNUM_ROUNDING_ codes, and KNUM_STYLE_SHORTEST.
local MODES = {
  ["half-even"] = 0, ["half-away"] = 1, ["half-toward-zero"] = 2,
  floor = 3, ceiling = 4, truncate = 5, away = 6,
}
local SHORTEST = 1
local OPTIONS = { rounding = true, separator = true, group = true, mark = true }
local CONTINUATION = "[\128-\191]"

local function unescaped(text) return text == "" and text or (text:gsub("%%%%", "%%")) end

-- The code point of a string that is one character in UTF-8, or nil.
local function code_point(text)
  local first = type(text) == "string" and text:byte() or 128
  local length = first < 128 and 1 or first >= 240 and 4 or first >= 224 and 3 or first >= 194 and 2
  if not length or #text ~= length or not text:find("^." .. CONTINUATION .. "*$") then return nil end
  local code = first % ({ 128, 32, 16, 8 })[length]
  for index = 2, length do code = code * 64 + text:byte(index) - 128 end
  return code
end

return function(methods, core)
  local function fail(message) core.fail("format: " .. message) end

  local function mode_of(name)
    return MODES[name or "half-even"] or core.fail(tostring(name) .. ": unknown rounding mode")
  end
  -- A context's `rounding` takes the same names.
  core.mode_of = mode_of

  -- The fields of a `knum_style`, in order.
  local function style_of(options, flags)
    if options == nil then return { 0, flags, 0, 0, 0 } end
    if type(options) ~= "table" then fail("the options must be a table") end
    for name in pairs(options) do
      if not OPTIONS[name] then fail(tostring(name) .. ": unknown option") end
    end
    local function character(name)
      if (options[name] or "") == "" then return 0 end
      return code_point(options[name]) or fail("the " .. name .. " must be one character")
    end
    local group = options.group or 3
    if type(group) ~= "number" or group % 1 ~= 0 or group < 1 or group >= 2 ^ 31 then
      fail("the group must be a count of digits")
    end
    return { mode_of(options.rounding), flags, character("separator"), group, character("mark") }
  end

  -- The text around the template's one conversion, and that conversion.
  local function parse(template)
    if type(template) ~= "string" then fail("the template must be a string") end
    local spec, before, rest
    local percent = template:find("%", 1, true)
    while percent do
      local flags, width, point, precision, letter, after =
        template:match("^([-+ #0]*)(%d*)(%.?)(%d*)(.?)()", percent + 1)
      if letter ~= "%" or after > percent + 2 then
        if not letter:find("[dixXobeEfFgGaAs]") or math.max(#width, #precision) > MOST_DIGITS then
          fail("invalid conversion '" .. template:sub(percent, after - 1) .. "'")
        end
        if spec then fail("the template has more than one conversion") end
        spec = {
          flags = flags, width = width, precision = point .. precision,
          letter = letter == "i" and "d" or letter,
        }
        before, rest = template:sub(1, percent - 1), template:sub(after)
      end
      percent = template:find("%", after, true)
    end
    if not spec then fail("the template has no conversion") end
    return unescaped(before), spec, unescaped(rest)
  end

  local function convert(x, spec, style)
    if spec.letter == "s" then
      return (x:tostring():sub(1, spec.precision == "" and -1 or tonumber("0" .. spec.precision:sub(2))))
    end
    local function write(part, flags)
      if spec.letter:find("[dxXob]") and not part:is_integer() then fail("the number is not an integer") end
      return (core.write_as(part, "%" .. flags .. spec.precision .. spec.letter, style))
    end
    if not x:is_real() and not x:is_nan() or not x:imag():is_exact() then
      return write(x:real(), spec.flags) .. write(x:imag(), spec.flags .. "+") .. "i"
    end
    -- Spaces are left to the caller.
    return (write(x, spec.flags .. (spec.flags:find("0") and spec.width or "")))
  end

  function methods.format(x, template, options)
    core.check_self(x, "format")
    local style = style_of(options, template == nil and SHORTEST or 0)
    local before, spec, after = parse(template == nil and "%f" or template)
    local text = convert(x, spec, style)
    local width = tonumber("0" .. spec.width)
    local padding = width > 0 and (" "):rep(width - #text:gsub(CONTINUATION, "")) or ""
    return before .. (spec.flags:find("-", 1, true) and text .. padding or padding .. text) .. after
  end

  function methods.round_to_places(x, places, mode)
    core.check_self(x, "round_to_places")
    if type(places) ~= "number" or places % 1 ~= 0 then
      core.fail("round_to_places: the places must be a whole Lua number")
    end
    return (core.round_to(x, math.max(-2 ^ 53, math.min(places, 2 ^ 53)), mode_of(mode)))
  end
end
