// node main.mjs LIBRARY DECLARATIONS
import { readFileSync } from "node:fs";
import { load } from "./knum.mjs";

const [library, declarations] = process.argv.slice(2);
const { c, truth, text } = load(library, readFileSync(declarations, "utf8"));

const ctx = c.knum_ctx_new(c.KNUM_DIALECT_R7RS);
if (ctx === null) throw new Error("no memory for a context");
const base = c.knum_from_string(ctx, "2/3", Buffer.byteLength("2/3"), 10);
const exponent = c.knum_from_i64(50);
const power = c.knum_expt(ctx, base, exponent);
try {
  console.log(text(ctx, power));
  console.log("exact?", truth(c.knum_is_exact(ctx, power)));
  console.log("odd?", truth(c.knum_is_odd(ctx, power)));
} catch (error) {
  console.log("error:", error.message);
} finally {
  for (const handle of [base, exponent, power]) c.knum_release(handle);
  c.knum_ctx_free(ctx);
}
