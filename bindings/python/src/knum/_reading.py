"""Numbers from text, in knum's syntax or Python's."""

import re
from contextlib import suppress

from . import _abi as abi
from . import _handles as handles
from ._errors import checked, from_status
from ._handles import contexts
from ._native import Address

_SEPARATOR = re.compile(r"(?<=[0-9])_(?=[0-9])")
_SEPARATOR_IN_ANY_RADIX = re.compile(r"(?<=[0-9a-zA-Z])_(?=[0-9a-zA-Z])")
_PREFIXES = {
    radix: re.compile(rf"\A([-+]?)0{letter}_?(?=[0-9a-f])", re.IGNORECASE)
    for radix, letter in {2: "b", 8: "o", 16: "x"}.items()
}


def read(text: str, radix: int) -> Address:
    if not 2 <= radix <= 36:
        raise from_status(abi.KNUM_ERR_RADIX)
    text = text.strip()
    if prefix := _PREFIXES.get(radix):
        text = prefix.sub(r"\1", text)
    if "_" in text:
        text = (_SEPARATOR if radix <= 10 else _SEPARATOR_IN_ANY_RADIX).sub("", text)
    data = text.encode()
    number = abi.knum_from_string(contexts.default, data, len(data), radix)
    if abi.knum_status_of(number) != abi.KNUM_ERR_SYNTAX or radix != 10 or not text.isascii():
        return checked(number)
    with suppress(ValueError):
        return handles.from_float(float(text))
    with suppress(ValueError):
        return handles.from_complex(complex(text))
    special = abi.knum_from_string(contexts.kernel, data, len(data), radix)
    return checked(number if abi.knum_status_of(special) else special)
