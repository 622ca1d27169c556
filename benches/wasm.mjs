// `node benches/wasm.mjs KNUM.WASM [FILTER]` races knum against Node's BigInt, in the rows whose
// names match FILTER. The module must export `malloc` and `free`.
//
// Both sides get the same operands and make a fresh result, which knum also frees. They take turns
// in batches, and each one's best batch counts. Text stays where each side keeps it: knum's in the
// module's memory, and Node's in a string.
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const TARGET = 1.5;
const SIZES = [10_000, 20_000, 40_000, 100_000, 300_000, 1_000_000, 4_000_000];
const BATCH_MS = 2;
/** A row runs for this long, which also lets the engine optimise both sides. */
const ROW_MS = 400;
const MIN_ROUNDS = 3;
/** Operands take turns, so that the engine cannot hoist an operation out of its loop. */
const POOL = 2;
const DEFAULT_CONTEXT = 0;

const [path, filter = ""] = process.argv.slice(2);
if (!path) {
  console.error("usage: node benches/wasm.mjs KNUM.WASM [FILTER]");
  process.exit(2);
}
const wasi = new WASI({ version: "preview1" });
const instance = new WebAssembly.Instance(
  new WebAssembly.Module(readFileSync(path)),
  wasi.getImportObject(),
);
// This calls `_initialize`, if there is one.
wasi.initialize(instance);
/** @type {Record<string, any>} */
const knum = instance.exports;
const { knum_release: release, knum_string_free: freeText } = knum;
const textSlot = knum.malloc(4);

/**
 * A number, as each side holds it.
 * @typedef {{ value: bigint, handle: bigint }} Operand
 */

/**
 * What one call works on. `a` and `b` have the row's size, and `double` twice that. `root` to the
 * power `seven`, and `three` to the power `exponent`, have about the row's size.
 * @typedef {Record<"a" | "b" | "double" | "tenth" | "word" | "small" | "count" | "minusCount" |
 *   "root" | "seven" | "three" | "exponent", Operand>} Numbers
 * @typedef {{ text: string, address: number }} Text
 * @typedef {Numbers & { decimal: Text, hex: Text }} Inputs
 */

/**
 * `ours` returns a handle, or the address of a text.
 * @typedef {object} Operation
 * @property {string} name
 * @property {(inputs: Inputs) => bigint | number} ours
 * @property {(inputs: Inputs) => bigint | string} theirs
 */

/**
 * Copies ASCII text into the module's memory.
 * @param {string} text
 * @returns {Text}
 */
function place(text) {
  const address = knum.malloc(text.length) >>> 0;
  Buffer.from(knum.memory.buffer).write(text, address, "latin1");
  return { text, address };
}

/**
 * @param {Text} digits
 * @param {number} radix
 * @returns {bigint} a handle
 */
function parse({ text, address }, radix, skip = 0) {
  return knum.knum_from_string(DEFAULT_CONTEXT, address + skip, text.length - skip, radix);
}

let memoryWords = new Uint32Array(0);

/**
 * @param {bigint} handle
 * @param {number} radix
 * @returns {number} the address of its digits
 */
function print(handle, radix) {
  const status = knum.knum_to_string(DEFAULT_CONTEXT, handle, radix, textSlot);
  if (status !== 0) throw new Error(`knum_to_string returned ${status}`);
  // Growing the memory empties its views.
  if (memoryWords.length === 0) memoryWords = new Uint32Array(knum.memory.buffer);
  return memoryWords[textSlot >>> 2];
}

/**
 * Reads one of knum's results, and frees it.
 * @param {bigint | number} result
 * @returns {string} the text, or the number in hexadecimal
 */
function take(result) {
  const address = typeof result === "bigint" ? print(result, 16) : result;
  const bytes = Buffer.from(knum.memory.buffer);
  const text = bytes.toString("latin1", address, bytes.indexOf(0, address));
  freeText(address);
  if (typeof result === "bigint") release(result);
  return text;
}

let seed = 1;

/**
 * A seeded random number of exactly `bits` bits.
 * @param {number} bits
 * @returns {bigint}
 */
function random(bits) {
  const bytes = Buffer.alloc(Math.ceil(bits / 8)).map(() => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    return seed >>> 24;
  });
  return BigInt.asUintN(bits, BigInt(`0x${bytes.toString("hex")}`)) | (1n << BigInt(bits - 1));
}

/**
 * @param {bigint} value
 * @returns {Operand}
 */
function operand(value) {
  const digits = place(value.toString(16));
  const handle = parse(digits, 16);
  knum.free(digits.address);
  return { value, handle };
}

/**
 * @param {number} bits
 * @returns {Inputs}
 */
function draw(bits) {
  const a = random(bits);
  return {
    a: operand(a),
    b: operand(random(bits)),
    double: operand(random(2 * bits)),
    tenth: operand(random(bits / 10)),
    word: operand(random(60)),
    small: operand(random(20)),
    count: operand(77n),
    minusCount: operand(-77n),
    root: operand(random(Math.round(bits / 7))),
    seven: operand(7n),
    three: operand(3n),
    exponent: operand(BigInt(Math.round(bits / Math.log2(3)))),
    decimal: place(a.toString()),
    hex: place(`0x${a.toString(16)}`),
  };
}

/** @type {[string, Operation["ours"], Operation["theirs"]][]} */
const OPERATIONS = [
  ["add", (x) => knum.knum_add(0, x.a.handle, x.b.handle), (x) => x.a.value + x.b.value],
  ["subtract", (x) => knum.knum_sub(0, x.a.handle, x.b.handle), (x) => x.a.value - x.b.value],
  ["multiply", (x) => knum.knum_mul(0, x.a.handle, x.b.handle), (x) => x.a.value * x.b.value],
  ["square", (x) => knum.knum_square(0, x.a.handle), (x) => x.a.value * x.a.value],
  [
    "multiply by a tenth",
    (x) => knum.knum_mul(0, x.a.handle, x.tenth.handle),
    (x) => x.a.value * x.tenth.value,
  ],
  [
    "multiply by 60 bits",
    (x) => knum.knum_mul(0, x.a.handle, x.word.handle),
    (x) => x.a.value * x.word.value,
  ],
  [
    "multiply by 20 bits",
    (x) => knum.knum_mul(0, x.a.handle, x.small.handle),
    (x) => x.a.value * x.small.value,
  ],
  [
    "divide",
    (x) => knum.knum_truncate_quotient(0, x.double.handle, x.b.handle),
    (x) => x.double.value / x.b.value,
  ],
  [
    "divide by a tenth",
    (x) => knum.knum_truncate_quotient(0, x.a.handle, x.tenth.handle),
    (x) => x.a.value / x.tenth.value,
  ],
  [
    "divide by 60 bits",
    (x) => knum.knum_truncate_quotient(0, x.a.handle, x.word.handle),
    (x) => x.a.value / x.word.value,
  ],
  [
    "remainder",
    (x) => knum.knum_truncate_remainder(0, x.double.handle, x.b.handle),
    (x) => x.double.value % x.b.value,
  ],
  [
    "remainder by 60 bits",
    (x) => knum.knum_truncate_remainder(0, x.a.handle, x.word.handle),
    (x) => x.a.value % x.word.value,
  ],
  ["print", (x) => print(x.a.handle, 10), (x) => x.a.value.toString()],
  ["parse", (x) => parse(x.decimal, 10), (x) => BigInt(x.decimal.text)],
  ["print hex", (x) => print(x.a.handle, 16), (x) => x.a.value.toString(16)],
  ["parse hex", (x) => parse(x.hex, 16, "0x".length), (x) => BigInt(x.hex.text)],
  [
    "shift left",
    (x) => knum.knum_arithmetic_shift(0, x.a.handle, x.count.handle),
    (x) => x.a.value << x.count.value,
  ],
  [
    "shift right",
    (x) => knum.knum_arithmetic_shift(0, x.a.handle, x.minusCount.handle),
    (x) => x.a.value >> x.count.value,
  ],
  ["xor", (x) => knum.knum_bitwise_xor(0, x.a.handle, x.b.handle), (x) => x.a.value ^ x.b.value],
  [
    "seventh power",
    (x) => knum.knum_expt(0, x.root.handle, x.seven.handle),
    (x) => x.root.value ** x.seven.value,
  ],
  [
    "power of three",
    (x) => knum.knum_expt(0, x.three.handle, x.exponent.handle),
    (x) => x.three.value ** x.exponent.value,
  ],
];

/** Node's last result, kept where the engine cannot prove it unused. */
export let kept;

/**
 * How many milliseconds this thread spends on `work`, at most. The clock also counts other
 * processes' turns, and the process's time also counts the engine's other threads.
 * @param {() => void} work
 * @returns {number}
 */
function time(work) {
  const usage = process.cpuUsage();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(elapsed, (user + system) / 1000);
}

/**
 * The best time of one call on each side, in milliseconds.
 * @param {((inputs: Inputs) => void)[]} sides
 * @param {Inputs[]} pool
 * @returns {number[]}
 */
function race(sides, pool) {
  const calls = sides.map(() => 1);
  const best = sides.map(() => Infinity);
  const end = performance.now() + ROW_MS;
  for (let round = 0; round < MIN_ROUNDS || performance.now() < end; round++) {
    sides.forEach((side, s) => {
      for (;;) {
        const elapsed = time(() => {
          for (let i = 0; i < calls[s]; i++) side(pool[(round + i) % POOL]);
        });
        if (elapsed >= BATCH_MS) {
          best[s] = Math.min(best[s], elapsed / calls[s]);
          return;
        }
        calls[s] *= 2;
      }
    });
  }
  return best;
}

/**
 * Checks and times one row, and prints it.
 * @param {string} label
 * @param {Operation} operation
 * @param {Inputs[]} pool
 * @returns {number} knum's time over Node's
 */
function row(label, { ours, theirs }, pool) {
  for (const inputs of pool) {
    kept = theirs(inputs);
    if (take(ours(inputs)) !== kept.toString(16)) throw new Error(`${label}: the answers differ`);
  }
  const free = typeof kept === "string" ? freeText : release;
  const keepTheirs = (x) => {
    kept = theirs(x);
  };
  const times = race([(x) => free(ours(x)), keepTheirs], pool);
  const ratio = times[0] / times[1];
  const columns = times.map((ms) => (1000 * ms).toFixed(2).padStart(12)).join("");
  const verdict = ratio > TARGET ? "  MISSED" : "";
  console.log(`${label.padEnd(36)}${columns}${ratio.toFixed(2).padStart(8)}${verdict}`);
  return ratio;
}

console.log(`${`Node ${process.version}`.padEnd(36)}    knum, µs  BigInt, µs   ratio`);
/** @type {Map<number, Inputs[]>} */
const pools = new Map();
/** @type {number[]} */
const ratios = [];
for (const [name, ours, theirs] of OPERATIONS) {
  for (const bits of SIZES) {
    const label = `${name}, ${bits} bits`;
    if (!new RegExp(filter).test(label)) continue;
    const pool = pools.get(bits) ?? Array.from({ length: POOL }, () => draw(bits));
    pools.set(bits, pool);
    ratios.push(row(label, { name, ours, theirs }, pool));
  }
}
if (ratios.length > 0) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const missed = ratios.filter((ratio) => ratio > TARGET).length;
  console.log(
    `Over ${ratios.length} rows: geometric mean ${mean.toFixed(2)}, ` +
      `worst ${Math.max(...ratios).toFixed(2)}, ${missed} over the target of ${TARGET}`,
  );
}
