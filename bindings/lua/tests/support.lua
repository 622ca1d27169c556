-- What the test files share.
local N = require("knum").number

local tests = {}
local function test(name, body) tests[#tests + 1] = { name = name, body = body } end
local function skip() end
local on_luajit, on_lua54 = jit and test or skip, jit and skip or test

local function show(...)
  local texts = { ... }
  for index = 1, select("#", ...) do texts[index] = tostring(texts[index]) end
  return table.concat(texts, " ")
end

local function expect(expected, ...)
  if show(...) ~= expected then error(("expected %s, got %s"):format(expected, show(...)), 2) end
end

local function refuses(part, body, ...)
  local succeeded, message = pcall(body, ...)
  if succeeded or not message:find(part, 1, true) or not message:find("knum") then
    error(("expected an error with %q, got %s"):format(part, tostring(message)), 2)
  end
end

-- Each row is a method, self, the results, and any more arguments.
local METHODS = {
  { "floor", "-7/2", "-4" }, { "ceil", "-7/2", "-3" }, { "trunc", "-7/2", "-3" },
  { "round", "5/2", "2" }, { "round", "3.5", "4.0" }, { "abs", "-1/2", "1/2" },
  { "abs", "3+4i", "5" }, { "min", "1/2", "-1", 3, -1 }, { "max", "1/2", "9", 1, 2, 3, 4, 5, 9, 6, 7 },
  { "idiv", "-7", "-4", 2 }, { "divmod", "-7", "-4 1", 2 }, { "fmod", "-7", "-1", 2 },
  { "numerator", "6/4", "3" }, { "denominator", "6/4", "2" }, { "rationalize", "3/10", "1/3", N("1/10") },
  { "real", "3+4i", "3" }, { "imag", "3+4i", "4" }, { "angle", "-1", "3.141592653589793" },
  { "exact", "0.375", "3/8" }, { "inexact", "3/8", "0.375" }, { "eq", "3", "true", 3 },
  { "sqrt", "9/4", "3/2" }, { "sqrt", "-4", "+2i" }, { "cbrt", "-27/8", "-3/2" }, { "hypot", "3", "5", 4 },
  { "log", "8", "3", 2 }, { "log2", "1/8", "-3" }, { "log10", "1000", "3" },
  { "atan", "1", "2.356194490192345", -1 },
  { "is_exact", "2.0", "false" }, { "is_integer", "2.0", "true" }, { "is_rational", "+inf.0", "false" },
  { "is_real", "+i", "false" }, { "is_finite", "1/2", "true" }, { "is_infinite", "-inf.0", "true" },
  { "is_nan", "+nan.0", "true" }, { "is_zero", "-0.0", "true" }, { "is_positive", "1/2", "true" },
  { "is_negative", "-1/2", "true" }, { "is_even", "7", "false" }, { "is_odd", "7", "true" },
  { "gcd", "12", "2", 18, 2 ^ 3 }, { "lcm", "4", "12", 6 }, { "bezout", "240", "-9 47", 46 },
  { "powmod", "4", "445", 13, 497 }, { "invmod", "3", "4", 11 }, { "isqrt", "17", "4 1" },
  { "iroot", "30", "3 3", 3 }, { "ilog", "999", "2", 10 }, { "binomial", "10", "120", 3 },
  { "factorial", "21", "51090942171709440000" }, { "jacobi", "2", "-1", 5 },
  { "is_prime", "2305843009213693951", "true" }, { "next_prime", "89", "97" },
  { "is_square", "49", "true" }, { "band", "12", "8", 10 }, { "bor", "12", "14", 10 },
  { "bxor", "12", "6", 10 }, { "bnot", "12", "-13" }, { "shl", "3", "48", 2 ^ 2 }, { "shl", "3", "1", -1 },
  { "shr", "-7", "-4", 1 }, { "shr", "3", "12", -2 }, { "bit_length", "255", "8" },
  { "shl", "8", "8", -1 / math.huge }, { "gcd", "6", "2", 2 ^ 60 }, { "band", "1", "0", -2 ^ 63 },
  { "bit_count", "13", "3" }, { "is_bit_set", "4", "true", 2 },
}

return {
  tests = tests, test = test, on_luajit = on_luajit, on_lua54 = on_lua54,
  show = show, expect = expect, refuses = refuses, METHODS = METHODS,
}
