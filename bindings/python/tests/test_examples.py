"""The catalogue's examples, through the package's functions."""

import inspect
from pathlib import Path

import pytest

import knum

LINES = (Path(__file__).parents[2] / "generated_examples.tsv").read_text("utf-8").splitlines()
ROWS = [line.split("\t")[1:] for line in LINES if line.startswith("python\t")]


def test_each_generated_function_has_an_example():
    by_hand = {"isqrt", "format_number", "read_number", "round_to_places", "_restore"}
    functions = {name for name, value in vars(knum).items() if inspect.isbuiltin(value)}
    assert {name for name, _, _ in ROWS} == functions - by_hand


@pytest.mark.parametrize(("name", "arguments", "expected"), ROWS)
def test_example(name, arguments, expected):
    scheme = knum.Context()
    given = getattr(knum, name)(*(scheme.call("string->number", x) for x in arguments.split()))
    written = [
        {True: "#t", False: "#f"}[x] if type(x) is bool else scheme.call("number->string", x)
        for x in (given if type(given) is tuple else [given])
    ]
    assert written == expected.split()
