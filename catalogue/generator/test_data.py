"""The examples, for each entrance's tests, and the list of exports that the C tests walk."""

import json

from . import exports
from .declarations import NOTICE, Catalogue, Operation
from .entries import Entry

C_HEAD = f"/* {NOTICE} */\n"


def strings(*texts: str) -> str:
    return ", ".join(map(json.dumps, texts))


def export_row(operation: Operation, entry: Entry) -> str:
    """For `EXPORT` in c-tests/support/exports.c."""
    operands, results = exports.letters(operation.parameters), exports.letters(operation.results)
    arguments = ["ctx"] * exports.takes_context(operation)
    if operation.takes_list:
        operands, arguments = "*", [*arguments, "a", "count"]
    else:
        arguments += [f"a[{i}]" if x == "h" else f"{x}(a[{i}])" for i, x in enumerate(operands)]
    if exports.has_outputs(operation):
        arguments += [f"&out.{letter}[{index}]" for index, letter in enumerate(results)]
        call = f'stored({operation.key}({", ".join(arguments)}), "{results}", &out)'
    else:
        box = {"h": "handle", "w": "word", "d": "flonum", "b": "truth"}[results]
        call = f"{box}({operation.key}({', '.join(arguments)}))"
    signature = strings(operands, exports.shape(operation))
    return f"EXPORT({operation.key}, {entry.function}, {signature}, {call})\n"


def c_files(catalogue: Catalogue, entries: list[Entry]) -> dict[str, str]:
    # Of an operation's entries, the one that other dialects would borrow.
    ranked = sorted(entries, key=lambda entry: entry.precedence, reverse=True)
    foremost = {entry.operation: entry for entry in ranked}
    # An export with no entry of its own is compared with one that it is a form or the function of.
    serving = {form: entry for entry in ranked for form in entry.operations[1:]}
    serving |= {catalogue.operations.get(e.function, e.operation): e for e in ranked} | foremost
    exported = [each for each in catalogue.operations.values() if each.is_exported]
    listed = [export_row(each, serving[each]) for each in exported if each in serving]
    of_exports = [
        f"{{{strings(serving[each].dialects[0], each.key, example.arguments, example.results)}}},\n"
        for each in exported
        if each in serving
        for example in each.examples
    ]
    # The library has each entry's first example.
    of_entries = [
        f"{{{strings(entry.dialects[0], example.arguments, example.results)}}},\n"
        for entry in entries
        if entry is foremost[entry.operation]
        for example in entry.examples[1:]
    ]
    return {
        "c-tests/generated/exports.inc": C_HEAD + "".join(listed),
        "c-tests/generated/export_examples.inc": C_HEAD + "".join(of_exports),
        "c-tests/generated/entry_examples.inc": C_HEAD + "".join(of_entries),
    }


def rust_file(catalogue: Catalogue) -> str:
    rows = [
        f"    gives(ctx.{name}({arguments}), {json.dumps(example.results)});\n"
        for name, operation in catalogue.named_in("rust").items()
        for example in operation.examples
        if (arguments := ", ".join(f'&number("{each}")' for each in example.arguments.split()))
    ]
    return f"// {NOTICE}\n{{\n{''.join(rows)}}}\n"


def bindings_file(catalogue: Catalogue) -> str:
    rows = [
        f"{language}\t{name}\t{example.arguments}\t{example.results}\n"
        for language in ("python", "lua")
        for name, operation in catalogue.named_in(language).items()
        for form in catalogue.with_forms(operation, language)
        for example in form.examples
        # A method needs a number to belong to.
        if example.arguments or language == "python"
    ]
    return f"# {NOTICE}\n{''.join(dict.fromkeys(rows))}"


def files(catalogue: Catalogue, entries: list[Entry]) -> dict[str, str]:
    return c_files(catalogue, entries) | {
        "tests/api/generated_examples.inc": rust_file(catalogue),
        "bindings/generated_examples.tsv": bindings_file(catalogue),
    }
