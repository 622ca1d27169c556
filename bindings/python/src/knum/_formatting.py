"""The two groupings in Python's format specifications that knum's conversions lack."""

import re
from _locale import CHAR_MAX, localeconv
from collections.abc import Sequence

_FRACTION = re.compile(r"(?<=\.)\d+")
_THREE_DIGITS = re.compile(r"\d{1,3}")


def group_fraction(text: str, separator: str) -> str:
    return _FRACTION.sub(lambda digits: separator.join(_THREE_DIGITS.findall(digits[0])), text)


def _grouped(digits: str, separator: str, width: int, sizes: Sequence[int]) -> str:
    """Digits in groups from the right, with enough leading zeros to fill `width`. A size of 0
    repeats the last, and CHAR_MAX ends the grouping."""
    size = sizes[0] if separator and sizes else CHAR_MAX
    if size == CHAR_MAX or max(len(digits), width) <= size:
        return digits.zfill(width)
    if any(sizes[1:]):
        head = _grouped(digits[:-size] or "0", separator, width - size - 1, sizes[1:])
        return head + separator + digits[-size:].zfill(size)
    digits = digits.zfill(width - (width - 1) // (size + 1))
    ends = range((len(digits) - 1) % size + 1, len(digits) + 1, size)
    return separator.join([digits[max(end - size, 0) : end] for end in ends])


def group_by_locale(text: str, width: int) -> str:
    unsigned, conventions = text.lstrip("-+ "), localeconv()
    sign, rest = text[: -len(unsigned)], unsigned.lstrip("0123456789")
    digits = unsigned[: len(unsigned) - len(rest)]
    rest = rest.replace(".", conventions["decimal_point"])
    separator, sizes = conventions["thousands_sep"], conventions["grouping"]
    return sign + _grouped(digits, separator, width - len(sign) - len(rest), sizes) + rest
