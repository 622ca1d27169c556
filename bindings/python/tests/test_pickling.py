"""The pickle format. The bytes here follow docs/binary.md, and must never change."""

import copy
import math
import pickle
from fractions import Fraction
from typing import Any

import pytest
from hypothesis import given
from hypothesis import strategies as st

from knum import Context, Number
from support import builtins, identity

KERNEL = Context("kernel")


def bounded(lower: float, primary: float, upper: float, robust: bool) -> Any:
    low, middle, high = (
        KERNEL.call("get-real-internal-primary", x) for x in (lower, primary, upper)
    )
    return KERNEL.call("make-inexact", low, middle if robust else primary, high)


def pickle_of(payload: bytes) -> bytes:
    """Protocol 3, without its optional memo: call knum._restore on one short bytes object."""
    return b"\x80\x03cknum\n_restore\nC" + bytes([len(payload)]) + payload + b"\x85R."


ONE = "0100000000000000"
FIXTURES = [
    (Number(0), f"01 69 {ONE} 00"),
    (Number(-128), f"01 69 {ONE} 80"),
    (Number(128), "01 69 0200000000000000 8000"),
    (Number(-(2**64)), "01 69 0900000000000000 0000000000000000ff"),
    (Number("-2/3"), f"01 72 {ONE} fe {ONE} 03"),
    (Number("1/2-3i"), f"01 7a {ONE} 01 {ONE} 02 {ONE} fd {ONE} 01"),
    (Number(1.5), "01 66 000000000000f83f"),
    (Number(-0.0), "01 66 0000000000000080"),
    (Number(math.nan), "01 66 000000000000f87f"),
    (Number(complex(2, -0.0)), "01 63 0000000000000040 0000000000000080"),
    (bounded(1.0, 1.5, 2.0, True), "01 62 000000000000f83f 000000000000f03f 0000000000000040 01"),
    (bounded(1.0, 1.5, 2.0, False), "01 62 000000000000f83f 000000000000f03f 0000000000000040 00"),
    (Number("#e+infinity"), "01 2b"),
    (Number("#e-infinity"), "01 2d"),
    (Number("#real"), "01 6e"),
    (Number("#undefined"), "01 75"),
]


@pytest.mark.parametrize(("number", "payload"), FIXTURES)
def test_fixtures(number: Number, payload: str) -> None:
    data = bytes.fromhex(payload)
    restored = pickle.loads(pickle_of(data))
    assert repr(restored) == repr(number)
    assert number.__reduce__()[1] == restored.__reduce__()[1] == (data,)
    assert b"cknum\n_restore\n" in pickle.dumps(number, 3)


def test_a_nan_keeps_its_bits() -> None:
    data = bytes.fromhex("01 66 efbeadde0000f8ff")
    assert pickle.loads(pickle_of(data)).__reduce__()[1] == (data,)


@given(builtins, st.integers(0, pickle.HIGHEST_PROTOCOL))
def test_round_trips(x: Any, protocol: int) -> None:
    assert identity(pickle.loads(pickle.dumps(Number(x), protocol))) == identity(x)


@given(st.lists(st.floats(allow_nan=False), min_size=3, max_size=3).map(sorted), st.booleans())
def test_bounded_reals_round_trip(points: list[float], robust: bool) -> None:
    lower, primary, upper = points
    restored = pickle.loads(pickle.dumps(bounded(lower, primary, upper, robust)))
    assert repr(float(restored)) == repr(primary)
    assert KERNEL.call("get-real-internal-bounds", restored) == [lower, upper]
    assert KERNEL.call("robust?", restored) == robust


def test_size_is_linear() -> None:
    assert len(pickle.dumps(Number(Fraction(3**50_000, 2**80_000)))) < 20_100


@pytest.mark.parametrize(
    "payload",
    ["", "02 75", "01", "01 3f", "01 75 00", "01 69 ffffffffffffffff", f"01 72 {ONE} 01 {ONE} 00"],
)
def test_damage_is_a_value_error(payload: str) -> None:
    with pytest.raises(ValueError, match="pickled Number"):
        pickle.loads(pickle_of(bytes.fromhex(payload)))


def test_a_copy_is_the_number_itself() -> None:
    number = Number("1/3")
    assert copy.copy(number) is copy.deepcopy([number])[0] is number
