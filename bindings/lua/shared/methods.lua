-- The methods of a number, for Lua 5.4 and LuaJIT alike.

-- Each has its entry in knum's table, and whether it works on integers. For those, as for Lua's
-- bitwise operators, a Lua float with an integer's value is that integer.
-- Generated from catalogue/ by `make generated`. Do not edit.
local ENTRIES = {
  min = { "min", false },
  max = { "max", false },
  gcd = { "gcd", true },
  lcm = { "lcm", true },
  isqrt = { "exact-integer-sqrt", true },
  bnot = { "bitwise-not", true },
  band = { "logand", true },
  bor = { "logior", true },
  bxor = { "logxor", true },
  bit_count = { "bit-count", true },
  bit_length = { "bitwise-length", true },
  is_bit_set = { "bitwise-bit-set?", true },
  shl = { "bitwise-arithmetic-shift", true },
  wrap_signed = { "wrap-signed", true },
  wrap_unsigned = { "wrap-unsigned", true },
  real = { "real-part", false },
  imag = { "imag-part", false },
  idiv = { "floor-quotient", false },
  divmod = { "floor/", false },
  fmod = { "remainder", false },
  exp = { "exp", false },
  log = { "log", false },
  sqrt = { "sqrt", false },
  sin = { "sin", false },
  cos = { "cos", false },
  tan = { "tan", false },
  asin = { "asin", false },
  acos = { "acos", false },
  atan = { "atan", false },
  sinh = { "sinh", false },
  cosh = { "cosh", false },
  tanh = { "tanh", false },
  asinh = { "asinh", false },
  acosh = { "acosh", false },
  atanh = { "atanh", false },
  abs = { "magnitude", false },
  angle = { "angle", false },
  expm1 = { "expm1", false },
  log1p = { "log1p", false },
  log2 = { "log2", false },
  log10 = { "log10", false },
  cbrt = { "cbrt", false },
  hypot = { "hypot", false },
  to_precision = { "to-precision", false },
  precision = { "precision", false },
  single = { "single", false },
  decode_float = { "decode-float", false },
  scale_float = { "scale-float", false },
  powmod = { "expt-mod", true },
  invmod = { "inverse-mod", true },
  bezout = { "extended-gcd", true },
  is_prime = { "prime?", true },
  next_prime = { "next-prime", true },
  jacobi = { "jacobi", true },
  iroot = { "exact-integer-root", true },
  ilog = { "integer-log", true },
  is_square = { "perfect-square?", true },
  factorial = { "factorial", true },
  binomial = { "binomial", true },
  is_real = { "real?", false },
  is_rational = { "rational?", false },
  is_integer = { "integer?", false },
  is_exact = { "exact?", false },
  is_finite = { "finite?", false },
  is_infinite = { "infinite?", false },
  is_nan = { "nan?", false },
  is_zero = { "zero?", false },
  is_positive = { "positive?", false },
  is_negative = { "negative?", false },
  is_odd = { "odd?", false },
  is_even = { "even?", false },
  floor = { "floor", false },
  ceil = { "ceiling", false },
  trunc = { "truncate", false },
  round = { "round", false },
  exact = { "exact", false },
  inexact = { "exact->inexact", false },
  numerator = { "numerator", false },
  denominator = { "denominator", false },
  rationalize = { "rationalize", false },
}
-- End of what is generated.

-- Adds to `methods`, which has the conversions and `eq`. Each module provides these in `core`:
--   method(name, entry, on_integers)  a method; it needs two numbers if the entry takes any count
--   check_self(value, name)           raises unless the value is one of knum's numbers
--   fail(message), number(value)      raises as knum does, and `knum.number`
--   read_scheme(text [, radix])       a number, or nil and the offset of a syntax error
--   read_as(text, syntax, is_prefix)  the same by `knum_read_number`; a number comes with its length
--   write_as(x, conversion, style)    `knum_format_to_text`, with the style's fields in a list
--   round_to(x, places, mode)         `knum_round_to_places`
return function(methods, core)
  for name, row in pairs(ENTRIES) do methods[name] = core.method(name, row[1], row[2]) end

  -- The table's own shift to the right refuses a negative count, and Lua's does not.
  local zero, subtract = core.number(0), core.method("shr", "-", true)
  local shift = core.method("shr", ENTRIES.shl[1], true)
  function methods.shr(x, count, ...)
    core.check_self(x, "shr")
    return (shift(x, subtract(zero, count), ...))
  end
end
