"""Python's format specifications for exact rationals, rounded once, half to even."""

import re

from . import _digits
from ._native import Number

_SPECIFICATION = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ])?(?P<z>z)?(?P<alternate>#)?(?P<zero>0)?"
    r"(?P<width>\d+)?(?P<grouping>[,_])?(?:\.(?P<precision>\d+))?(?P<type>[deEfFgG%])?",
    re.DOTALL,
)


def _split(digits: str, places: int) -> tuple[str, str]:
    digits = digits.zfill(places + 1)
    return digits[: len(digits) - places], digits[len(digits) - places :]


def _decimal(q: Number, style: str, precision: int, alternate: bool) -> tuple[str, str]:
    """The whole digits of `q >= 0` in one of float's styles, and all that follows them."""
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
    return whole, "." * bool(fraction or alternate) + fraction + suffix


def _grouped(digits: str, separator: str, width: int) -> str:
    """Digits in threes, with enough leading zeros to fill `width`."""
    if not separator:
        return digits.zfill(width)
    digits = digits.zfill(width - (width - 1) // 4)
    ends = range((len(digits) - 1) % 3 + 1, len(digits) + 1, 3)
    return separator.join(digits[max(end - 3, 0) : end] for end in ends)


def format_rational(q: Number, specification: str) -> str:
    is_integer = q.is_integer()
    fields = _SPECIFICATION.fullmatch(specification)
    if is_integer and (fields is None or (fields["type"] or "d") == "d"):
        if fields is None or fields["precision"] or fields["z"]:
            # The other radixes, which int writes in linear time, or else int's own complaint.
            return format(int(q), specification)
    elif fields is None or fields["type"] == "d":
        raise ValueError(f"invalid format specifier {specification!r} for a ratio")

    separator = fields["grouping"] or ""
    magnitude, negative = abs(q), q < 0
    if (fields["type"] or "d") != "d" or fields["precision"]:
        style, precision = fields["type"] or "", int(fields["precision"] or 6)
        whole, rest = _decimal(magnitude, style, precision, bool(fields["alternate"]))
        if fields["z"] and not set(whole + rest) & set("123456789"):
            negative = False
    else:
        whole, slash, denominator = str(magnitude).partition("/")
        rest = slash and slash + _grouped(denominator, separator, 0)

    sign = "-" if negative else (fields["sign"] or "").strip("-")
    fill = fields["fill"] or fields["zero"] or " "
    align = fields["align"] or ("=" if fields["zero"] else ">")
    width = int(fields["width"] or 0)
    zeros = width - len(sign + rest) if (fill, align) == ("0", "=") else 0
    body = _grouped(whole, separator, zeros) + rest
    if align == "=":
        return sign + body.rjust(width - len(sign), fill)
    return format(sign + body, f"{fill}{align}{width or ''}")


def format_exact_complex(z: Number, specification: str) -> str:
    fields = _SPECIFICATION.fullmatch(specification)
    if fields is None or any(fields.group("sign", "zero", "grouping", "precision", "type")):
        return format(complex(z), specification)
    return format(str(z), specification if fields["align"] else f">{specification}")
