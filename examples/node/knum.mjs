// All of knum.h for koffi, from the text that `bindings/declarations.py cffi` prints.
import koffi from "koffi";

export class KnumError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** A prototype as koffi needs it. */
function adapt(prototype) {
  return (
    prototype
      // koffi would copy the text and drop the pointer, which knum_string_free needs.
      .replace("char **out", "_Out_ void **out")
      .replace("knum_string_free(char *", "knum_string_free(void *")
      // Without a mark, koffi copies nothing back. Pass an array, such as [0], or a typed array.
      .replace(/(?<=[(,] ?)(knum_t|u?int64_t|size_t|int|double) \*/g, "_Inout_ $&")
      .replace(/const \w+ \*\*/, "_Out_ $&")
  );
}

function declareType(definition) {
  const name = definition.match(/\w+$/)?.[0];
  const callback = definition.match(/^(.*)\(\*(\w+)\)(.*)$/);
  if (callback) {
    koffi.pointer(callback[2], koffi.proto(`${callback[1]}${callback[2]}_function${callback[3]}`));
  } else if (name === "knum_t") {
    // A handle has 64 bits even where a pointer has 32.
    koffi.alias(name, "uint64_t");
  } else if (definition.startsWith("struct ")) {
    koffi.opaque(name);
  } else {
    koffi.alias(name, definition.split(" ")[0]);
  }
}

/** The header's constants and functions by their C names, and three helpers. Call it once. */
export function load(libraryPath, declarations) {
  const library = koffi.load(libraryPath);
  const c = {};
  for (const line of declarations.split(/\r?\n/)) {
    if (line.startsWith("#define ")) {
      const [, name, digits] = line.split(" ");
      c[name] = Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
    } else if (line.startsWith("typedef ")) {
      declareType(line.slice("typedef ".length, -1));
    } else if (line.endsWith(");")) {
      c[line.match(/(\w+)\(/)[1]] = library.func(adapt(line.slice(0, -1)));
    }
  }

  /** Throws for a negative status, and gives back any other. */
  function check(status) {
    if (status < 0) throw new KnumError(status, c.knum_status_message(status));
    return status;
  }

  /** A predicate's answer. Its error is negative, and so would pass for true. */
  function truth(answer) {
    return check(answer) === 1;
  }

  /** A number's text. */
  function text(ctx, handle, radix = 10) {
    const out = [null];
    check(c.knum_to_string(ctx, handle, radix, out));
    try {
      return koffi.decode(out[0], "char", -1);
    } finally {
      c.knum_string_free(out[0]);
    }
  }

  return { c, check, truth, text };
}
