-- The methods of a number, for Lua 5.4 and LuaJIT alike: each name, with its entry in knum's table.

local ON_NUMBERS = {
  floor = "floor", ceil = "ceiling", trunc = "truncate", round = "round",
  abs = "magnitude", min = "min", max = "max",
  idiv = "floor-quotient", divmod = "floor/", fmod = "truncate-remainder",
  numerator = "numerator", denominator = "denominator", rationalize = "rationalize",
  real = "real-part", imag = "imag-part", angle = "angle",
  exact = "exact", inexact = "inexact",

  sqrt = "sqrt", cbrt = "cbrt", hypot = "hypot", exp = "exp", expm1 = "expm1",
  log = "log", log2 = "log2", log10 = "log10", log1p = "log1p",
  sin = "sin", cos = "cos", tan = "tan", asin = "asin", acos = "acos", atan = "atan",
  sinh = "sinh", cosh = "cosh", tanh = "tanh", asinh = "asinh", acosh = "acosh", atanh = "atanh",

  is_exact = "exact?", is_integer = "integer?", is_rational = "rational?", is_real = "real?",
  is_finite = "finite?", is_infinite = "infinite?", is_nan = "nan?",
  is_zero = "zero?", is_positive = "positive?", is_negative = "negative?",
  is_even = "even?", is_odd = "odd?",
}

-- For these, as for Lua's bitwise operators, a Lua float with an integer's value is that integer.
local ON_INTEGERS = {
  gcd = "gcd", lcm = "lcm", bezout = "extended-gcd", powmod = "expt-mod", invmod = "inverse-mod",
  isqrt = "exact-integer-sqrt", iroot = "exact-integer-root", ilog = "integer-log",
  factorial = "factorial", binomial = "binomial", jacobi = "jacobi",
  is_prime = "prime?", next_prime = "next-prime", is_square = "perfect-square?",

  band = "bitwise-and", bor = "bitwise-ior", bxor = "bitwise-xor", bnot = "bitwise-not",
  shl = "bitwise-arithmetic-shift", bit_length = "bitwise-length", bit_count = "bit-count",
  is_bit_set = "bitwise-bit-set?",
}

-- Adds to `methods`, which has the conversions and `eq`. Each module provides these in `core`:
--   method(name, entry, on_integers)  a method; it needs two numbers if the entry takes any count
--   check_self(value, name)           raises unless the value is one of knum's numbers
--   fail(message), number(value)      raises as knum does, and `knum.number`
return function(methods, core)
  for name, entry in pairs(ON_NUMBERS) do methods[name] = core.method(name, entry, false) end
  for name, entry in pairs(ON_INTEGERS) do methods[name] = core.method(name, entry, true) end

  -- The table's own shift to the right refuses a negative count, and Lua's does not.
  local zero, subtract = core.number(0), core.method("shr", "-", true)
  local shift = core.method("shr", ON_INTEGERS.shl, true)
  function methods.shr(x, count, ...)
    core.check_self(x, "shr")
    return (shift(x, subtract(zero, count), ...))
  end
end
