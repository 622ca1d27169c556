"""Numbers from text, in knum's syntax or Python's."""

import re
from contextlib import suppress

from ._native import Context, Number, parse, read_number

_OTHER_SCRIPTS_DIGIT = re.compile(r"[^\D0-9]")
_SEPARATOR = re.compile(r"(?<=[0-9])_(?=[0-9])")
_SEPARATOR_IN_ANY_RADIX = re.compile(r"(?<=[0-9a-zA-Z])_(?=[0-9a-zA-Z])")
_SPACED_SLASH = re.compile(r"(?<=[0-9])\s*/\s*(?=[0-9])")
_PREFIXES = {
    radix: re.compile(rf"\A([-+]?)0{letter}_?(?=[0-9a-f])", re.IGNORECASE)
    for letter, radix in {"b": 2, "o": 8, "x": 16}.items()
}
_ANY_PREFIX = re.compile(r"[-+]?0[box]", re.IGNORECASE)
_OCTAL_OF_C = re.compile(r"[-+]?0[0_]*[1-9][0-9_]*")
_BETWEEN_PARTS = re.compile(r"(?<=[^e])(?=[-+])")

_call = Context().call


def _plain(text: str) -> str:
    text = text.strip()
    return text if text.isascii() else _OTHER_SCRIPTS_DIGIT.sub(lambda d: str(int(d[0])), text)


def _normalized(text: str, radix: int) -> str:
    if prefix := _PREFIXES.get(radix):
        # A template would import `re` again, which fails while the interpreter ends.
        text = prefix.sub(lambda match: match[1], text)
    if "_" in text:
        text = (_SEPARATOR if radix <= 10 else _SEPARATOR_IN_ANY_RADIX).sub("", text)
    if "/" in text:
        text = _SPACED_SLASH.sub("/", text)
    return text


def _read_part(text: str) -> Number:
    digits = text if text.strip("+-") else text + "1"
    return read_number(digits + ".0" if digits.lstrip("+-").isdigit() else digits)


def _read_complex(text: str) -> Number:
    """`complex` judges the syntax, but under a precision it would round the parts to doubles."""
    plain = Number(complex(text))
    if type(parse("0.0", 10)) is type(plain.real):
        return plain
    text = text.strip("()").strip().lower()
    *real, imag = _BETWEEN_PARTS.split(text[:-1]) if text.endswith("j") else (text, "0")
    z: Number = _call("make-rectangular", _read_part("".join(real) or "0"), _read_part(imag))
    return z


# Keep these short: out of memory, CPython 3.11 loops for ever in a handler far into a function.
def _read_beyond_python(text: str, radix: int) -> Number:
    try:
        return parse(text, radix)
    except ValueError:
        if radix == 10:
            with suppress(ValueError):
                return _read_complex(text)
            with suppress(ValueError):
                return parse(text, radix, True)
        raise


def read(text: str, radix: int | None = None) -> Number:
    """The number in text that is not in R7RS's syntax as it stands."""
    text = _plain(text)
    if radix is None or (radix == 10 and not _ANY_PREFIX.match(text)):
        with suppress(ValueError):
            return read_number(text)
    return _read_beyond_python(_normalized(text, radix or 10), radix or 10)


def read_literal(text: str) -> Number:
    """With a radix of 0, as `int` has it."""
    if _OCTAL_OF_C.fullmatch(_plain(text)):
        raise ValueError("with radix 0, a decimal integer has no leading zero; octal begins 0o")
    return Number(text)
