// node test.mjs LIBRARY DECLARATIONS
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import koffi from "koffi";
import { load } from "./knum.mjs";

const [library, declarations] = process.argv.slice(2);
const { c, check, truth, text } = load(library, readFileSync(declarations, "utf8"));

const parse = (digits) => c.knum_from_string(null, digits, Buffer.byteLength(digits), 10);

/** How many of the blocks that `body` takes through its context are never given back. */
function blocksLeftBy(body) {
  const blocks = new Set();
  let taken = 0;
  const allocate = koffi.register((_data, block, oldSize, newSize) => {
    const resized = newSize ? koffi.alloc("uint8_t", newSize) : null;
    if (block && resized) {
      const kept = Math.min(oldSize, newSize);
      koffi.encode(resized, "uint8_t", koffi.decode(block, "uint8_t", kept), kept);
    }
    if (blocks.delete(block)) koffi.free(block);
    if (resized) {
      blocks.add(resized);
      taken++;
    }
    return resized;
  }, "knum_allocator");
  const ctx = c.knum_ctx_new(c.KNUM_DIALECT_R7RS);
  check(c.knum_ctx_set_allocator(ctx, allocate, null));
  body(ctx);
  c.knum_ctx_free(ctx);
  koffi.unregister(allocate);
  assert.ok(taken > 0);
  return blocks.size;
}

test("the example prints a power, and stops at the predicate's error", () => {
  const main = fileURLToPath(new URL("main.mjs", import.meta.url));
  const output = execFileSync(process.execPath, [main, library, declarations], { encoding: "utf8" });
  assert.equal(output, `${2n ** 50n}/${3n ** 50n}\nexact? true\nerror: wrong type\n`);
});

test("constants come from the header, with all their bits", () => {
  assert.equal(c.knum_version_number(), c.KNUM_VERSION_NUMBER);
  assert.equal(c.knum_ctx_max_bits(null), 2 ** 30);
  assert.equal(c.KNUM_DEFAULT_MAX_BITS, 2 ** 30);
  assert.equal(typeof c.KNUM_FLONUM_BIAS, "bigint");
});

test("text frees each string", () => {
  const left = blocksLeftBy((ctx) => {
    for (let n = 0; n < 100; n++) assert.equal(text(ctx, c.knum_from_i64(n), 2), n.toString(2));
  });
  assert.equal(left, 0);
});

test("koffi's own char ** leaks each string", () => {
  const leaky = koffi.load(library).func("int knum_to_string(void *, knum_t, uint32_t, _Out_ char **)");
  const left = blocksLeftBy((ctx) => {
    for (let n = 0; n < 100; n++) {
      const out = [null];
      check(leaky(ctx, c.knum_from_i64(n), 10, out));
      assert.equal(out[0], `${n}`);
    }
  });
  assert.equal(left, 100);
});

test("a predicate's error is truthy, and truth throws it", () => {
  const answer = c.knum_is_odd(null, parse("1/2"));
  assert.ok(answer && answer === c.KNUM_ERR_TYPE);
  assert.throws(() => truth(answer), { status: c.KNUM_ERR_TYPE });
  assert.deepEqual(["1", "2"].map((n) => truth(c.knum_is_odd(null, parse(n)))), [true, false]);
});

test("an error handle passes through arithmetic", () => {
  const sum = c.knum_add(null, c.knum_divide(null, parse("1"), parse("0")), parse("1"));
  assert.throws(() => text(null, sum), { status: c.KNUM_ERR_DIVIDE_BY_ZERO });
});

test("handles keep all 64 bits, as results, in arrays and through pointers", () => {
  for (const n of [-1n, 2n ** 53n + 1n, 2n ** 62n - 1n, -(2n ** 63n)]) {
    const [handle, quotient, remainder, word] = [c.knum_from_i64(n), [0], [0], [0]];
    check(c.knum_to_i64(handle, word));
    assert.equal(BigInt(word[0]), n);
    const sum = c.knum_add_n(null, [handle, handle, handle], 3);
    check(c.knum_truncate_divide(null, sum, parse("2"), quotient, remainder));
    const results = [sum, quotient[0], remainder[0]];
    const expected = [3n * n, (3n * n) / 2n, (3n * n) % 2n];
    assert.deepEqual(results.map((result) => text(null, result)), expected.map(String));
    for (const owned of [handle, ...results]) c.knum_release(owned);
  }
  assert.equal(text(null, c.knum_from_f64(0.1)), "0.1");
});

test("a buffer of the caller's takes text with nothing to free", () => {
  const [buffer, length] = [Buffer.alloc(16), [0]];
  check(c.knum_format(null, parse("255/2"), 16, buffer, buffer.length, length));
  assert.equal(buffer.toString("ascii", 0, length[0]), "ff/2");
});
