"""Python's format specifications for exact rationals, rounded once, half to even."""

import re
from _locale import CHAR_MAX, localeconv
from collections.abc import Sequence
from sys import maxsize, version_info

from . import _digits
from ._native import Number

_SPECIFICATION = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ])?(?P<z>z)?(?P<alternate>#)?(?P<zero>0)?"
    r"(?P<width>\d+)?(?P<grouping>[,_])?"
    r"(?:\.(?=[\d,_])(?P<precision>\d+)?(?P<fraction_grouping>[,_])?)?(?P<type>[deEfFgGn%])?",
    re.DOTALL,
)
# As `localeconv` gives the sizes of groups: 0 repeats the last, and CHAR_MAX ends the grouping.
_THREES = (3, 0)


def _fields(specification: str) -> re.Match[str] | None:
    fields = _SPECIFICATION.fullmatch(specification)
    if fields and fields["fraction_grouping"] and version_info < (3, 14):
        return None
    return fields


def _split(digits: str, places: int) -> tuple[str, str]:
    digits = digits.zfill(places + 1)
    return digits[: len(digits) - places], digits[len(digits) - places :]


def _decimal(q: Number, style: str, precision: int, alternate: bool) -> tuple[str, str, str]:
    """The whole digits of `q >= 0` in one of float's styles, the fraction's, and the rest."""
    if style in ("f", "F", "%"):
        whole, fraction = _split(_digits.scaled(q, precision + 2 * (style == "%")), precision)
        suffix = "%" * (style == "%")
    else:
        # With no style, a number in positional form keeps a digit after its point.
        general, bare = style in ("g", "G", ""), not style
        count = max(precision, 1) if general else precision + 1
        digits, exponent = _digits.significant(q, count, padded=alternate or not general)
        positional = general and -4 <= exponent < count - bare
        whole, fraction = _split(digits, len(digits) - 1 - exponent * positional)
        suffix = "" if positional else f"{'E' if style.isupper() else 'e'}{exponent:+03}"
        if general and not alternate:
            fraction = fraction.rstrip("0") or "0" * (bare and positional)
    return whole, fraction, suffix


def _grouped(digits: str, separator: str, width: int, sizes: Sequence[int] = _THREES) -> str:
    """Digits in groups from the right, with enough leading zeros to fill `width`."""
    size = sizes[0] if separator and sizes else CHAR_MAX
    if size == CHAR_MAX or max(len(digits), width) <= size:
        return digits.zfill(width)
    if any(sizes[1:]):
        head = _grouped(digits[:-size] or "0", separator, width - size - 1, sizes[1:])
        return head + separator + digits[-size:].zfill(size)
    digits = digits.zfill(width - (width - 1) // (size + 1))
    ends = range((len(digits) - 1) % size + 1, len(digits) + 1, size)
    return separator.join([digits[max(end - size, 0) : end] for end in ends])


def format_rational(q: Number, specification: str) -> str:
    fields = _fields(specification)
    style = (fields and fields["type"]) or ""
    has_integer_style = style in ("", "d", "n")
    if q.is_integer() and has_integer_style:
        if fields is None:
            # The other radixes, which int writes in linear time, or else int's own complaint.
            return format(int(q), specification)
        # Raises int's own complaint, if it has one.
        format(0, specification)
    elif fields is None or style in ("d", "n") or specification.endswith(("._", ".,")):
        raise ValueError(f"invalid format specifier {specification!r} for a ratio")

    separator = fields["grouping"] or ""
    sizes: Sequence[int] = _THREES
    if style == "n":
        conventions = localeconv()
        separator, sizes = conventions["thousands_sep"], conventions["grouping"]
    magnitude, negative = abs(q), q < 0
    if not has_integer_style or fields["precision"]:
        alternate = bool(fields["alternate"])
        precision = int(fields["precision"] or 6)
        whole, fraction, suffix = _decimal(magnitude, style, precision, alternate)
        if fields["z"] and not (whole + fraction).strip("0"):
            negative = False
        if fields["fraction_grouping"]:
            fraction = _grouped(fraction[::-1], fields["fraction_grouping"], 0)[::-1]
        rest = "." * bool(fraction or alternate) + fraction + suffix
    else:
        whole, slash, denominator = str(magnitude).partition("/")
        rest = slash and slash + _grouped(denominator, separator, 0)

    sign = "-" if negative else (fields["sign"] or "").strip("-")
    fill = fields["fill"] or fields["zero"] or " "
    align = fields["align"] or ("=" if fields["zero"] else ">")
    width = int(fields["width"] or 0)
    if width > maxsize:
        raise ValueError("too many decimal digits in format string")
    zeros = width - len(sign + rest) if (fill, align) == ("0", "=") else 0
    body = _grouped(whole, separator, zeros, sizes) + rest
    if align == "=":
        return sign + body.rjust(width - len(sign), fill)
    return format(sign + body, f"{fill}{align}{width or ''}")


def format_exact_complex(z: Number, specification: str) -> str:
    fields = _fields(specification)
    numeric = "sign", "zero", "grouping", "precision", "fraction_grouping", "type"
    if fields is None or any(fields.group(*numeric)):
        return format(complex(z), specification)
    return format(str(z), specification if fields["align"] else f">{specification}")
