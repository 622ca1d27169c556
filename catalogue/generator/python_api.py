"""The Python package's functions: their C, their stubs and their imports."""

import json

from . import exports
from .declarations import NOTICE, Catalogue, Operation
from .regions import with_region

PARAMETERS = {"number": "_Argument", "integer": "_Integer", "flonum": "SupportsFloat"}
RESULTS = {"number": "Number", "boolean": "bool", "flonum": "float"}


def parameters(forms: list[Operation], *, typed: bool) -> str:
    """Those of the longest form, where some may be left out."""
    longest = max(forms, key=lambda form: form.counts.stop)
    least = min(form.counts.start for form in forms)
    words = []
    for index, each in enumerate(longest.parameters):
        word = each.name + f": {PARAMETERS[each.type]}" * typed
        default = (" = ..." if typed else "=...") * (index >= least)
        words.append(f"*{word}" if each.mark else word + default)
    return ", ".join(words if longest.takes_list else [*words, "/"])


def shape(operation: Operation) -> str:
    """Defines the way to call the C functions of this one's type, with a macro of functions.c."""
    name, count, results = (
        exports.shape(operation),
        len(operation.parameters),
        len(operation.results),
    )
    arguments = [f"x[{index}]" for index in range(count)]
    if operation.is_bare:
        types = ", ".join(["double"] * count)
        return f"FLOAT_SHAPE({name}, {count}, ({types}), ({', '.join(arguments)}))\n"
    wanted, parameters = str(count), ["knum_t"] * count
    if operation.takes_list:
        wanted, parameters, arguments = (
            "count",
            ["const knum_t *", "size_t"],
            ["x", "(size_t)count"],
        )
    if results > 1:
        parameters += ["knum_t *"] * results
        arguments += [f"out + {index}" for index in range(results)]
    returned, statement = {
        "number": ("knum_t", "*out = {}"),
        "boolean": ("int", "*out = from_answer(ctx, {})"),
        "several": ("knum_status", "{}"),
    }[operation.result]
    statement = statement.format(f"function(ctx, {', '.join(arguments)})")
    c_type = f"{returned}, (knum_ctx *, {', '.join(parameters)})"
    return f"SHAPE({name}, {wanted}, {results}, {c_type}, {statement})\n"


def wrapper(name: str, forms: list[Operation]) -> str:
    first, *others = (f'{exports.shape(each)}(args, count, "{name}", {each.key})' for each in forms)
    choices = zip(forms[1:], others, strict=True)
    tests = "".join(f"count == {form.counts.start} ? {call} : " for form, call in choices)
    return f"FUNCTION({name}) {{ return {tests}{first}; }}\n"


def row(name: str, forms: list[Operation]) -> str:
    described = forms[:1] if forms[0].takes_list else forms
    text = " ".join(each.description for each in described).replace("`", "")
    return f'    ROW({name}, "{parameters(forms, typed=False)}", {json.dumps(text)}),\n'


def stub(name: str, forms: list[Operation]) -> str:
    results = [RESULTS[each.type] for each in forms[0].results]
    result = results[0] if len(results) == 1 else f"tuple[{', '.join(results)}]"
    return f"def {name}({parameters(forms, typed=True)}) -> {result}: ...\n"


def files(catalogue: Catalogue) -> dict[str, str]:
    named = sorted(catalogue.named_in("python").items())
    functions = [(name, catalogue.with_forms(operation, "python")) for name, operation in named]
    imported = "".join(f"    {name} as {name},\n" for name, _ in named)
    package = "bindings/python/src/knum"
    return {
        "bindings/python/native/generated.h": f"/* {NOTICE} */\n/* clang-format off */\n\n"
        + "".join(sorted({shape(form) for _, forms in functions for form in forms}))
        + "\n"
        + "".join(wrapper(*each) for each in functions)
        + "\nstatic PyMethodDef generated_functions[] = {\n"
        + "".join(row(*each) for each in functions)
        + "    {0},\n};\n",
        **with_region(
            f"{package}/__init__.py",
            "# {}",
            f"from ._native import (\n{imported})\n",
        ),
        **with_region(f"{package}/_native.pyi", "# {}", "".join(stub(*e) for e in functions)),
    }
