"""Numbers from text, in knum's syntax or Python's."""

import re
from contextlib import suppress

from ._native import Number, parse

_SEPARATOR = re.compile(r"(?<=[0-9])_(?=[0-9])")
_SEPARATOR_IN_ANY_RADIX = re.compile(r"(?<=[0-9a-zA-Z])_(?=[0-9a-zA-Z])")
_PREFIXES = {
    radix: re.compile(rf"\A([-+]?)0{letter}_?(?=[0-9a-f])", re.IGNORECASE)
    for radix, letter in {2: "b", 8: "o", 16: "x"}.items()
}


def read(text: str, radix: int) -> Number:
    """The number in text that is not in R7RS's syntax as it stands."""
    text = text.strip()
    if prefix := _PREFIXES.get(radix):
        text = prefix.sub(r"\1", text)
    if "_" in text:
        text = (_SEPARATOR if radix <= 10 else _SEPARATOR_IN_ANY_RADIX).sub("", text)
    try:
        return parse(text, radix)
    except ValueError:
        if radix == 10 and text.isascii():
            with suppress(ValueError):
                return Number(float(text))
            with suppress(ValueError):
                return Number(complex(text))
            with suppress(ValueError):
                return parse(text, radix, True)
        raise
