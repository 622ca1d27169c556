"""Procedures by name."""

import copy
import gc
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import Any

import pytest

from knum import Context, Number

DIALECTS = ["r7rs", "r6rs", "kawa", "lispkit", "kernel", "t", "r7rs-large"]


@pytest.mark.parametrize(
    ("dialect", "call", "expected"),
    [
        ("r7rs", ("+",), Number(0)),
        ("r7rs", ("+", 1, Fraction(1, 2), 2**70), Number(Fraction(3, 2) + 2**70)),
        ("r7rs", ("floor/", -5, 2), (Number(-3), Number(1))),
        ("r7rs", ("sqrt", -4), Number("+2i")),
        ("r7rs", ("number->string", 255, 16), "ff"),
        ("r7rs", ("string->number", "1/2"), Number("1/2")),
        ("r7rs", ("string->number", "\N{GREEK SMALL LETTER PI}"), False),
        ("r7rs", ("number?", 1), True),
        ("r7rs", ("number?", True), False),
        ("r7rs", ("number?", [1]), False),
        ("r7rs", ("div0", 7, 2), Number(4)),
        ("r7rs-large", ("copy-bit", 1, 8, True), Number(10)),
        ("r7rs-large", ("fl-fast-fl+*",), False),
        ("r6rs", ("/", 1.0, 0), Number(math.inf)),
        ("r6rs", ("fl+", 1.0, 2.0), Number(3.0)),
        ("lispkit", ("pi",), Number(math.pi)),
        ("kernel", ("div-and-mod", 7, 2), [Number(3), Number(1)]),
        ("kernel", ("max",), Number("#e-infinity")),
        ("T", ("DIV", -7, 2), Number(-3)),
        ("t", ("increment", 1), Number(2)),
    ],
)
def test_results(dialect: str, call: tuple[Any, ...], expected: object) -> None:
    assert repr(Context(dialect).call(*call)) == repr(expected)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (("/", 1, 0), ZeroDivisionError, "/: argument 2: division by zero"),
        (("+", 1, "2"), TypeError, "+: argument 2: not a number"),
        (("abs",), TypeError, "wrong number of arguments"),
        (("exact-integer-sqrt", -1), ValueError, "must not be negative"),
        (("expt", 2, 1000), OverflowError, "size limit"),
        (("fx*", 2**62, 2), OverflowError, "fixnum overflow"),
        (("with-strict-arithmetic", 1), TypeError, "not a boolean"),
        (("car", 1), LookupError, "unknown procedure 'car'"),
        ((b"+", 1), TypeError, "name is a string"),
        ((), TypeError, "needs a procedure's name"),
    ],
)
def test_errors(call: tuple[Any, ...], error: type[Exception], message: str) -> None:
    with pytest.raises(error) as caught:
        Context(max_bits=1000).call(*call)
    assert caught.type is error
    assert message in str(caught.value)


@pytest.mark.parametrize(
    "settings", [{"dialect": "lisp"}, {"max_bits": 63}, {"max_bits": 2**64 + 99}, {"seed": -1}]
)
def test_bad_settings(settings: dict[str, Any]) -> None:
    with pytest.raises(ValueError, match=next(iter(settings))):
        Context(**settings)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_every_name_can_be_called(dialect: str) -> None:
    context = Context(dialect, max_bits=4096)
    assert (context.dialect, context.max_bits) == (dialect, 4096)
    assert {"+"} < set(context.names()) < set(context.names(borrowed=True))

    def succeeds(name: str, arguments: tuple[object, ...]) -> bool:
        try:
            return context.call(name, *arguments) is not None
        except (TypeError, ValueError, ArithmeticError):
            return False

    attempts: list[tuple[object, ...]] = [
        each for count in range(5) for each in product((1, 1.0, 0, 2), repeat=count)
    ]
    attempts += [(True,), ("1",), (1, 1, True)]
    for name in context.names(borrowed=True):
        assert any(succeeds(name, arguments) for arguments in attempts), name


def test_conditions_are_exceptions_that_were_not_raised() -> None:
    assert isinstance(Context("r6rs").call("make-no-nans-violation"), ArithmeticError)


def test_cyclic_lists() -> None:
    kernel = Context("kernel")
    assert repr(kernel.call("+", 5, 1, cycle=1)) == "Number('#e+infinity')"
    assert kernel.call("+", 5, 0, 0, cycle=2) == 5
    assert kernel.call("<?", 1, 2, cycle=2) is False
    for cycle in (-1, 3):
        with pytest.raises(ValueError, match=r"cycle|invalid"):
            kernel.call("+", 1, 2, cycle=cycle)


def test_a_seed_repeats_the_random_numbers() -> None:
    def draws(seed: int) -> list[Number]:
        context = Context("lispkit", seed=seed)
        return [context.call("random", 2**100) for _ in range(5)]

    assert draws(1) == draws(1) != draws(2)
    assert len(set(draws(1))) == 5


def test_flags() -> None:
    with pytest.raises(OverflowError):
        Context("kernel", strict=True).call("*", 1e300, 1e300)
    assert Context("kernel", narrow=True).call("get-narrow-arithmetic?") is True


def test_bindings_nest_and_unwind_within_one_thread_and_context() -> None:
    kernel = Context("kernel")
    strict = "get-strict-arithmetic?"
    binding = kernel.call("with-strict-arithmetic", True)
    assert not kernel.call(strict)
    with ThreadPoolExecutor(1) as elsewhere:
        elsewhere.submit(int).result()
        with binding:
            with pytest.raises(ZeroDivisionError), kernel.call("with-strict-arithmetic", False):
                kernel.call("/", 1, int(kernel.call(strict)))
            assert not elsewhere.submit(kernel.call, strict).result()
            assert not Context("kernel").call(strict)
            assert kernel.call(strict)
    assert not kernel.call(strict)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, pickle.dumps])
def test_a_context_refuses_to_be_copied_and_survives(duplicate: Any) -> None:
    context = Context("r6rs")
    with pytest.raises(TypeError, match="cannot be copied"):
        duplicate(context)
    gc.collect()
    assert (Context("t").dialect, context.dialect) == ("t", "r6rs")


def test_a_decimal_is_an_exact_argument() -> None:
    assert Context().call("+", Decimal("0.1"), 1) == Fraction(11, 10)


@pytest.mark.parametrize("count", [*range(7), 1000])
def test_any_count_of_arguments_of_any_type(count):
    kinds = [3**200, Fraction(2**70, 3), Number(5**90), 7, Decimal("0.5")]
    arguments = [kinds[index % 5] for index in range(count)]
    assert Context().call("+", *arguments) == sum(map(Fraction, arguments))


def test_contexts_of_one_dialect_keep_their_own_settings():
    tight, loose = Context("kernel", max_bits=64, strict=True), Context("kernel")
    for _ in range(2):
        with pytest.raises(OverflowError):
            tight.call("expt", 2, 100)
        assert str(Number("#e+infinity")) == "#e+infinity"
        assert loose.call("expt", 2, 100) == 2**100
        assert (tight.call("get-strict-arithmetic?"), loose.call("*", 1e300, 1e300)) == (
            True,
            math.inf,
        )
