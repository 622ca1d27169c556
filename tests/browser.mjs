// `node browser.mjs KNUM_WASM` tries a module for wasm32-unknown-unknown that has R7RS, as a page would.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const [R7RS, OUT_OF_MEMORY, NO_ENTROPY] = [0, -13, -22];
const { module, instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), {});
const knum = instance.exports;

/** Calls `use` with the address of a copy of the typed array. */
function lend(array, use) {
  const address = knum.malloc(array.byteLength);
  new array.constructor(knum.memory.buffer, address, array.length).set(array);
  const result = use(address);
  knum.free(address);
  return result;
}

const lendText = (text, use) => lend(new TextEncoder().encode(text), (at) => use(at, text.length));
const read = (text) => lendText(`${text}`, (at, len) => knum.knum_from_string(0, at, len, 10));

function textAt(address) {
  const bytes = new Uint8Array(knum.memory.buffer, address);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/** Releases the handle. */
function write(handle) {
  return lend(new Uint32Array(1), (out) => {
    assert.equal(knum.knum_to_string(0, handle, 10, out), 0);
    const [address] = new Uint32Array(knum.memory.buffer, out, 1);
    const text = textAt(address);
    knum.knum_string_free(address);
    knum.knum_release(handle);
    return text;
  });
}

/** The first result of the table's procedure, as text. */
function apply(name, ...operands) {
  const entry = lendText(name, (at, len) => knum.knum_procedure_find(0, at, len));
  const args = BigInt64Array.from(operands, read);
  const results = lend(new BigInt64Array(2), (out) => {
    const status = lend(args, (at) => knum.knum_apply(0, entry, at, args.length, out));
    assert.equal(status, 0, name);
    return [...new BigInt64Array(knum.memory.buffer, out, 2)];
  });
  for (const handle of [...args, results[1]]) knum.knum_release(handle);
  return write(results[0]);
}

test("the module imports nothing, and exports only knum's functions and its memory", () => {
  assert.deepEqual(WebAssembly.Module.imports(module), []);
  const others = Object.keys(knum).filter((name) => !/^(knum_|__data_end$|__heap_base$)/.test(name));
  assert.deepEqual(others.sort(), ["free", "malloc", "memory"]);
});

test("the catalogue's examples hold through the exports on handles", () => {
  const generated = (name) =>
    readFileSync(new URL(`../c-tests/generated/${name}.inc`, import.meta.url), "utf8");
  const rows = generated("exports").matchAll(/^EXPORT\((\w+), \w+, "h+", "h+_to_h"/gm);
  const onHandles = Array.from(rows, (row) => row[1]).filter((name) => name in knum);
  const examples = generated("export_examples").matchAll(/^\{"r7rs", "(\w+)", "(.*)", "(.*)"\}/gm);
  const applying = [...examples].filter((row) => onHandles.includes(row[1]));
  assert.ok(applying.length >= 50, `only ${applying.length} examples`);
  for (const [, name, operands, expected] of applying) {
    assert.equal(write(knum[name](0, ...operands.split(" ").map(read))), expected, name);
  }
});

test("the table's integers are JavaScript's, from a word to thousands", () => {
  for (let exponent = 5n; exponent < 200000n; exponent *= 3n) {
    const [a, b] = [-(7n ** exponent), 3n ** exponent + 2n];
    assert.equal(apply("+", a, b, a), `${a + b + a}`);
    assert.equal(apply("*", a, b), `${a * b}`);
    assert.equal(apply("quotient", a, b), `${a / b}`);
    assert.equal(apply("remainder", a, b), `${a % b}`);
    assert.equal(apply("sqrt", b * b), `${b}`);
    assert.equal(apply("expt", -7, exponent), `${a}`);
  }
});

test("the table's doubles are rounded correctly", () => {
  assert.equal(apply("+", 0.1, 0.2), `${0.1 + 0.2}`);
  assert.equal(apply("sqrt", 2), `${Math.SQRT2}`);
  assert.equal(apply("exp", "1.0"), `${Math.E}`);
  assert.equal(apply("log", 10), `${Math.LN10}`);
  assert.equal(apply("acos", "-1.0"), `${Math.PI}`);
});

test("freed memory is used again", () => {
  const before = knum.memory.buffer.byteLength;
  for (let round = 0; round < 1000; round++) {
    knum.free(knum.malloc(1 << 16));
    knum.knum_release(knum.knum_expt(0, knum.knum_from_i64(2n), knum.knum_from_i64(1n << 19n)));
  }
  assert.ok(knum.memory.buffer.byteLength - before < 1 << 20);
});

test("more than the address space holds is refused", () => {
  for (const size of [2 ** 31, 2 ** 32 - 1]) assert.equal(knum.malloc(size), 0);
  knum.free(0);
  const ctx = knum.knum_ctx_new(R7RS);
  knum.knum_ctx_set_max_bits(ctx, 1n << 36n);
  const huge = knum.knum_arithmetic_shift(ctx, read(1), read(2 ** 35));
  assert.equal(knum.knum_status_of(huge), OUT_OF_MEMORY);
  knum.knum_ctx_free(ctx);
});

if (knum.knum_random) {
  test("random numbers need a seed", () => {
    const ctx = knum.knum_ctx_new(R7RS);
    const draw = () => knum.knum_random(ctx, read(0), read(10));
    assert.equal(knum.knum_status_of(draw()), NO_ENTROPY);
    knum.knum_ctx_seed(ctx, 1n);
    assert.match(write(draw()), /^\d$/);
    knum.knum_ctx_free(ctx);
  });
}
