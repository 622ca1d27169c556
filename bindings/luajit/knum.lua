-- knum's numbers for LuaJIT, with operators, and each dialect's procedures by name.
local ffi = require("ffi")
local C = require("knum.library")

-- Each owner of memory, with the function that frees it. The collector removes an owner from here
-- before finalizing it. A closing state does not: it finalizes everything, in use or not.
local in_use = setmetatable({}, { __mode = "k" })

local function finalizer(free)
  return function(owner)
    if not in_use[owner] then free(owner) end
  end
end

-- A closing state gives ten rounds to finalizers that make others. The owners go in the last.
local function free_at_close(rounds)
  local proxy = newproxy(true)
  getmetatable(in_use).anchor = proxy
  getmetatable(proxy).__gc = function()
    if rounds > 1 then return free_at_close(rounds - 1) end
    for owner, free in pairs(in_use) do
      in_use[owner] = nil
      free(owner)
    end
  end
end
free_at_close(10)

local function free_number(z)
  if C.knum_heap_size(z._handle) == 0 then return end
  C.knum_release(z._handle)
  -- Any later use gets an error.
  z._handle = nil
end

local function free_context(owner)
  C.knum_ctx_free(owner.pointer)
  owner.pointer = nil
end

local Number = ffi.typeof("struct { knum_t _handle; }")
local int64, uint64 = ffi.typeof("int64_t"), ffi.typeof("uint64_t")
local Handles, Chars = ffi.typeof("knum_t[?]"), ffi.typeof("char[?]")
local Style = ffi.typeof("knum_style")
local Results = ffi.typeof("knum_t[$]", C.KNUM_MAX_RESULTS)
-- A finalizer may call in at any allocation, so no output buffer is shared between calls.
local TextOut, SizeOut = ffi.typeof("char *[1]"), ffi.typeof("size_t[1]")
local ConstTextOut = ffi.typeof("const char *[1]")
local DoubleOut, Int64Out = ffi.typeof("double[1]"), ffi.typeof("int64_t[1]")

local MESSAGE_SIZE = 256
-- Up to here every integer is a double.
local EXACT_LIMIT = 2 ^ 53
local COLLECTION_STEP_BYTES = 256 * 1024

-- The collector may finalize a number as soon as its handle has been read, even though the call
-- that takes the handle is still to come. A later use keeps it alive, in compiled code too.
local function keep_alive(_, _) end

local function describe(error_handle, procedure)
  local text = Chars(MESSAGE_SIZE)
  C.knum_error_message(error_handle, procedure, text, MESSAGE_SIZE, nil)
  return ffi.string(text)
end

local add_methods, add_format = require("knum.methods"), require("knum.format")
local make_reader = require("knum.read")
local is_own_source = {}
for _, own in ipairs({ describe, add_methods, add_format, make_reader }) do
  is_own_source[debug.getinfo(own, "S").source] = true
end

-- Raises an error at the nearest caller outside the module.
local function fail(message)
  local level = 2
  while is_own_source[(debug.getinfo(level, "S") or {}).source] do level = level + 1 end
  error("knum: " .. message, level)
end

local function check(status)
  if status < 0 then fail(ffi.string(C.knum_status_message(status))) end
  return status
end

local unreported_bytes = 0

-- Takes over an owned handle. The collector cannot see knum's memory, so it is told.
local function wrap(handle)
  if C.knum_status_of(handle) < 0 then fail(describe(handle)) end
  local number, bytes = Number(handle), tonumber(C.knum_heap_size(handle))
  if bytes == 0 then return number end
  in_use[number] = free_number
  unreported_bytes = unreported_bytes + bytes
  if unreported_bytes >= COLLECTION_STEP_BYTES then
    local kilobytes = unreported_bytes / 1024
    unreported_bytes = 0
    if collectgarbage("isrunning") then collectgarbage("step", kilobytes) end
  end
  return number
end

local function is_number(value) return ffi.istype(Number, value) end

local function is_whole(x)
  return x % 1 == 0 and math.abs(x) <= EXACT_LIMIT and 1 / x ~= -math.huge
end

-- An operand as a number, or nil if it is foreign.
local function coerce(value)
  if type(value) == "number" then
    return wrap(is_whole(value) and C.knum_from_i64(value) or C.knum_from_f64(value))
  elseif is_number(value) then
    return value
  elseif ffi.istype(int64, value) then
    return wrap(C.knum_from_i64(value))
  elseif ffi.istype(uint64, value) then
    return wrap(C.knum_from_u64(value))
  end
end

local function operand(value)
  return coerce(value) or fail("a " .. type(value) .. " value is not a number")
end

-- A C function on two operands. `finish` turns its result into Lua's.
local function binary(apply, finish)
  return function(a, b)
    a, b = operand(a), operand(b)
    local result = apply(nil, a._handle, b._handle)
    keep_alive(a, b)
    return (finish(result))
  end
end

local function to_boolean(answer) return check(answer) == 1 end

-- The FFI would wrap or truncate anything else without a word.
local function whole(value, name, limit)
  if type(value) ~= "number" then fail(name .. " is not a Lua number") end
  local is_valid = value % 1 == 0 and value >= 0 and value <= limit
  return is_valid and value or fail(name .. " is out of range")
end

local function radix_of(radix) return whole(radix or 10, "the radix", 36) end

local function check_self(value, name)
  if is_number(value) then return end
  fail(("%s: self is a %s value, not one of knum's numbers"):format(name, type(value)))
end

-- Without this the FFI makes an error of an unknown name, where Lua gives nil.
local methods = setmetatable({}, { __index = function() end })

-- R7RS would write these as if they were doubles.
local is_kernels = {
  [C.KNUM_KIND_EXACT_INFINITY] = true,
  [C.KNUM_KIND_NO_PRIMARY_VALUE] = true,
  [C.KNUM_KIND_UNDEFINED] = true,
}

function methods:tostring(radix)
  check_self(self, "tostring")
  local out, base, kernel = TextOut(), radix_of(radix), nil
  if is_kernels[C.knum_kind_of(self._handle)] then
    kernel = C.knum_ctx_new(C.KNUM_DIALECT_KERNEL)
  end
  local status = C.knum_to_string(kernel, self._handle, base, out)
  keep_alive(self)
  C.knum_ctx_free(kernel)
  check(status)
  local text = ffi.string(out[0])
  C.knum_string_free(out[0])
  return text
end

function methods:tonumber()
  check_self(self, "tonumber")
  local out = DoubleOut()
  check(C.knum_to_f64(nil, self._handle, out))
  keep_alive(self)
  return out[0]
end

function methods:toint64()
  check_self(self, "toint64")
  local out = Int64Out()
  check(C.knum_to_i64(self._handle, out))
  keep_alive(self)
  return out[0]
end

local equal = binary(C.knum_eq, to_boolean)

function methods:eq(other)
  check_self(self, "eq")
  other = coerce(other)
  return other and equal(self, other) or false
end

local function piece(value)
  local kind = type(value)
  if kind == "string" or kind == "number" then return value end
  local number = coerce(value)
  if number then return (number:tostring()) end
  -- Only an attempt shows whether a cdata has the metamethod.
  if kind == "cdata" or rawget(debug.getmetatable(value) or {}, "__concat") then return value end
  fail("a " .. kind .. " value cannot be concatenated")
end

-- The FFI's own messages would name the type by a serial number.
local function refusal(action)
  return function() fail("attempt to " .. action .. " a knum.number value") end
end

ffi.metatype(Number, {
  __index = methods,
  __add = binary(C.knum_add, wrap),
  __sub = binary(C.knum_sub, wrap),
  __mul = binary(C.knum_mul, wrap),
  __div = binary(C.knum_divide, wrap),
  __mod = binary(C.knum_floor_remainder, wrap),
  __pow = binary(C.knum_expt, wrap),
  __lt = binary(C.knum_lt, to_boolean),
  __le = binary(C.knum_le, to_boolean),
  __eq = function(a, b)
    a, b = coerce(a), coerce(b)
    -- Comparing either with nil would come back here.
    return a and b and equal(a, b) or false
  end,
  __unm = function(z)
    local result = C.knum_negate(nil, z._handle)
    keep_alive(z)
    return (wrap(result))
  end,
  __tostring = function(z) return z:tostring() end,
  __concat = function(a, b) return piece(a) .. piece(b) end,
  __len = refusal("get length of"),
  __call = refusal("call"),
  __newindex = refusal("index"),
  __gc = finalizer(free_number),
})

local function to_argument(value)
  if type(value) == "boolean" then return wrap(C.knum_from_bool(value and 1 or 0)) end
  if type(value) == "string" then return wrap(C.knum_make_string_in(nil, value, #value)) end
  return coerce(value) or wrap(C.knum_object())
end

local function from_result(handle)
  local kind = C.knum_kind_of(handle)
  if kind == C.KNUM_KIND_BOOLEAN then return C.knum_to_bool(handle) == 1 end
  if kind == C.KNUM_KIND_ERROR then return describe(handle) end
  local owner = wrap(handle)
  if kind ~= C.KNUM_KIND_STRING then return owner end
  local text, length = ConstTextOut(), SizeOut()
  check(C.knum_string_text(handle, text, length))
  local copy = ffi.string(text[0], length[0])
  keep_alive(owner)
  return copy
end

-- As Lua 5.4 reads a float where it needs an integer.
local function coerce_whole(value)
  local fits = type(value) == "number" and value % 1 == 0 and value >= -2 ^ 63 and value < 2 ^ 63
  return coerce(fits and int64(value) or value)
end

-- A method that applies an entry of the table.
local function method(name, entry, on_integers)
  local convert = on_integers and coerce_whole or coerce
  local procedure = C.knum_procedure_find(nil, entry, #entry)
  local least_count = C.knum_procedure_max_args(procedure) == C.KNUM_VARIADIC and 2 or 1
  local has_one_result = C.knum_procedure_result_count(procedure) == 1
  local function refuse(cause) fail(name .. ": " .. cause) end
  return function(...)
    check_self((...), name)
    local count, owners = select("#", ...), { ... }
    if count < least_count then refuse(ffi.string(C.knum_status_message(C.KNUM_ERR_ARITY))) end
    local arguments, results = Handles(count), Results()
    for index = 1, count do
      local value = owners[index]
      owners[index] = convert(value) or refuse("a " .. type(value) .. " value is not a number")
      arguments[index - 1] = owners[index]._handle
    end
    local status = C.knum_apply(nil, procedure, arguments, count, results)
    keep_alive(owners)
    if status < 0 then refuse(describe(results[0])) end
    if has_one_result then return (from_result(results[0])) end
    return from_result(results[0]), from_result(results[1])
  end
end

local function pointer_of(context)
  local pointer = context._owner.pointer
  return pointer ~= nil and pointer or fail("the context has been finalized")
end

local function apply(context, procedure, cycle, ...)
  local count, owners = select("#", ...), { ... }
  local arguments, results = Handles(count), Results()
  for index = 1, count do
    owners[index] = to_argument(owners[index])
    arguments[index - 1] = owners[index]._handle
  end
  local pointer = pointer_of(context)
  local status = C.knum_apply_cyclic(pointer, procedure, arguments, count, cycle, results)
  keep_alive(owners, context)
  if status < 0 then fail(describe(results[0], procedure)) end
  if C.knum_procedure_result_count(procedure) == 1 then return (from_result(results[0])) end
  return from_result(results[0]), from_result(results[1])
end

local function unbind(context, procedure, previous, succeeded, ...)
  apply(context, procedure, 0, previous)
  if not succeeded then error((...), 0) end
  return ...
end

local function bind(context, procedure, setting, body, ...)
  if type(body) ~= "function" then
    fail(ffi.string(C.knum_procedure_name(procedure)) .. ": takes a boolean and a function")
  end
  return unbind(context, procedure, apply(context, procedure, 0, setting), pcall(body, ...))
end

local ContextOwner =
  ffi.metatype("struct { knum_ctx *pointer; }", { __gc = finalizer(free_context) })

local Context = {}
Context.__index = Context

local function check_context(value, name)
  if type(value) == "table" and ffi.istype(ContextOwner, value._owner) then return end
  fail(("%s: self is a %s value, not a context"):format(name, type(value)))
end

function Context:call_cyclic(name, cycle, ...)
  check_context(self, "call_cyclic")
  if type(name) ~= "string" then fail("a procedure's name must be a string") end
  local procedure = C.knum_procedure_find(pointer_of(self), name, #name)
  if procedure == nil then fail(name .. ": unknown procedure") end
  local result = C.knum_procedure_result(procedure)
  cycle = whole(cycle, "the cycle", EXACT_LIMIT)
  if result == C.KNUM_RESULT_BINDING then return bind(self, procedure, ...) end
  if result == C.KNUM_RESULT_LIST_OF_TWO then return { apply(self, procedure, cycle, ...) } end
  return apply(self, procedure, cycle, ...)
end

function Context:call(name, ...)
  check_context(self, "call")
  return self:call_cyclic(name, 0, ...)
end

local knum = { version = ffi.string(C.knum_version()), is_number = is_number }

local function number_or_offset(handle)
  if C.knum_status_of(handle) ~= C.KNUM_ERR_SYNTAX then return (wrap(handle)) end
  return nil, tonumber(C.knum_error_offset(handle))
end

local function read_scheme(text, radix)
  local number, offset = number_or_offset(C.knum_from_string(nil, text, #text, radix_of(radix)))
  return number, offset
end

local core = { method = method, check_self = check_self, fail = fail, read_scheme = read_scheme }

function core.read_as(text, syntax, is_prefix)
  local consumed = SizeOut()
  local number, offset =
    number_or_offset(C.knum_read_number(nil, text, #text, syntax, is_prefix and consumed or nil))
  return number, offset or tonumber(consumed[0])
end

function core.write_as(x, conversion, fields)
  local text = C.knum_format_to_text(nil, x._handle, conversion, #conversion, Style(fields))
  keep_alive(x)
  if C.knum_status_of(text) < 0 then fail(describe(text)) end
  return (from_result(text))
end

function core.round_to(x, places, mode)
  local rounded = C.knum_round_to_places(nil, x._handle, places, mode)
  keep_alive(x)
  return (wrap(rounded))
end

local read_other
read_other, knum.read_number = make_reader(core)

function knum.number(value, radix)
  if type(value) == "string" then return read_scheme(value, radix) or read_other(value, radix) end
  if radix then fail("a radix goes only with a string") end
  return (operand(value))
end

local setters = {
  max_bits = function(pointer, bits)
    return C.knum_ctx_set_max_bits(pointer, whole(bits, "max_bits", EXACT_LIMIT))
  end,
  seed = function(pointer, seed)
    return C.knum_ctx_seed(pointer, whole(seed, "seed", EXACT_LIMIT))
  end,
  strict = function(pointer, on) return C.knum_ctx_set_strict(pointer, on and 1 or 0) end,
  narrow = function(pointer, on) return C.knum_ctx_set_narrow(pointer, on and 1 or 0) end,
  markers = function(pointer, on) return C.knum_ctx_set_markers(pointer, on and 1 or 0) end,
  rounding = function(pointer, name) return C.knum_ctx_set_rounding(pointer, core.mode_of(name)) end,
  -- It comes last, since it must fit `max_bits`.
  precision = function() return C.KNUM_OK end,
}

function knum.context(dialect, options)
  dialect = tostring(dialect or "r7rs")
  local code = C.knum_dialect_find(dialect, #dialect)
  if code < 0 then fail(dialect .. ": unknown dialect") end
  if options and type(options) ~= "table" then fail("the options must be a table") end
  local pointer = C.knum_ctx_new(code)
  if pointer == nil then check(C.KNUM_ERR_OUT_OF_MEMORY) end
  local context = setmetatable({ _owner = ContextOwner(pointer) }, Context)
  in_use[context._owner] = free_context
  for name, value in pairs(options or {}) do
    check((setters[name] or fail(tostring(name) .. ": unknown option"))(pointer, value))
  end
  local bits = options and rawget(options, "precision")
  if options and type(bits) ~= "nil"
    and C.knum_ctx_set_precision(pointer, whole(bits, "precision", EXACT_LIMIT)) < 0 then
    fail("precision is out of range")
  end
  return context
end
-- Compiled, its `pairs` loop can spin for ever under a collector that never pauses.
require("jit").off(knum.context)

function Context:names(borrowed)
  check_context(self, "names")
  -- Only one dialect lists every name that the others find.
  if borrowed then self = knum.context("r7rs-large") end
  local names = {}
  for index = 0, tonumber(C.knum_procedure_count(pointer_of(self))) - 1 do
    local procedure = C.knum_procedure_at(pointer_of(self), index)
    if borrowed or C.knum_procedure_is_own(pointer_of(self), procedure) == 1 then
      names[#names + 1] = ffi.string(C.knum_procedure_name(procedure))
    end
  end
  keep_alive(self)
  return names
end

core.number = knum.number
add_methods(methods, core)
add_format(methods, core)

return knum
