"""The procedure table: each operation's code, a row for each entry, and the help."""

import re

from . import rust_source
from .builds import with_needs
from .declarations import ANY, BARE, DIALECTS, NOTICE, VARIABLE, Catalogue, Operation, require
from .entries import Entry, tests_each

FOLDER = "src/procedures/generated"
IMPORTS = [
    "crate::procedures::body::Body",
    "crate::procedures::body::boxed_pair",
    "crate::procedures::fixed::OfOneBare",
    "crate::procedures::fixed::OfTwoBare",
    "crate::procedures::procedure::Work",
    "crate::tower::unboxed::Unboxed",
]


def function_of(operation: Operation) -> str:
    """A bare operation's code, as a function."""
    parameters = ["ctx: &Context"] * operation.uses("ctx")
    parameters += [f"{each.name}: {BARE[each.type]}" for each in operation.parameters]
    types = ", ".join(BARE.get(each.type, "bool") for each in operation.results)
    result = f"impl Into<({types})>" if operation.result == "several" else types
    head = f"#[inline]\nfn {operation.short_key}({', '.join(parameters)}) -> Result<{result}>"
    return f"{head} {{ {operation.bare_result} }}\n\n"


def from_arguments(operation: Operation, arguments: list[str]) -> str:
    """The operation's result as values, given an expression for each argument."""
    if operation.is_dispatch:
        return f"{operation.code}.apply(ctx, {', '.join(arguments)})"
    if not operation.is_bare:
        names = [each.name for each in operation.parameters]
        code = rust_source.substituted(operation.code, dict(zip(names, arguments, strict=False)))
        if operation.result not in ("boolean", "condition"):
            return code
        is_sure = code.startswith("Ok(")
        return (
            f"Ok(Value::from{code.removeprefix('Ok')})" if is_sure else f"{code}.map(Value::from)"
        )
    unboxed = [
        f"{BARE[parameter.type]}::from_value({argument}, {index})?"
        for index, (parameter, argument) in enumerate(
            zip(operation.parameters, arguments, strict=True)
        )
    ]
    call = f"{operation.short_key}({', '.join(['ctx'] * operation.uses('ctx') + unboxed)})?"
    return (
        f"boxed_pair(ctx, {call})"
        if operation.result == "several"
        else f"{call}.to_value(&ctx.meter)"
    )


def closure(parameters: list[str], body: str) -> str:
    if call := re.fullmatch(rf"([\w:]+)\({', '.join(parameters)}\)", body):
        return call[1]
    words = re.findall(VARIABLE, body)
    return f"|{', '.join(each if each in words else '_' for each in parameters)}| {body}"


def fixed(operation: Operation) -> str:
    """The way in for exactly one argument or two."""
    names = [each.name for each in operation.parameters]
    if operation.is_dispatch:
        cases = operation.code
    elif operation.is_bare and not operation.uses("ctx"):
        cases = f"{['OfOneBare', 'OfTwoBare'][len(names) - 1]}({operation.short_key})"
    else:
        general = closure(["ctx", *names], from_arguments(operation, names))
        cases = f"{['Unary', 'Binary'][len(names) - 1]}::always({general})"
    return f"fixed!({len(names)}, {cases})"


def is_fixed(operation: Operation) -> bool:
    is_short = len(operation.parameters) in (1, 2) and not operation.takes_list
    return is_short and operation.result != "several"


def body(operation: Operation) -> str | None:
    """The way in for the counts that `fixed` does not take."""
    kind = operation.parameters[0].type if operation.parameters else ""
    if operation.identity:
        return f"Body::{kind.title()}s({operation.identity}, {operation.short_key})"
    if operation.chain:
        chain = f"{BARE[kind]}::chain(ctx, args, {operation.chain}).map(Value::from)"
        return f"Body::One(|ctx, args| {chain})"
    if is_fixed(operation):
        return None
    if operation.is_dispatch and len(operation.parameters) == 2:
        return f"Body::Division(&{operation.code})"
    count = 0 if operation.takes_list else len(operation.parameters)
    code = from_arguments(operation, [f"&args[{index}]" for index in range(count)])
    if operation.uses("list"):
        return f"Body::List({closure(['ctx', 'list'], code)})"
    variant = "Two" if operation.result == "several" else "One"
    return f"Body::{variant}({closure(['ctx', 'args'], code)})"


def constant(entry: Entry) -> str:
    ways = [
        (f"of_{['one', 'two'][len(e.parameters) - 1]}", f"Some({fixed(e)})")
        for e in entry.operations
        if is_fixed(e)
    ]
    ways += [("body", code) for each in entry.operations if (code := body(each))]
    kept = with_needs([entry.operation.kept_by])
    is_whole = all(each.kept_by in kept for each in entry.operations)
    require(is_whole, f"{entry.operation.key}: a build could keep it without its forms")
    require(len(dict(ways)) == len(ways), f"{entry.operation.key}: two forms take the same counts")
    fields = "".join(f"{field}: {code}, " for field, code in ways)
    fields += f'is_asked_for: cfg!(asked_for = "{entry.operation.kept_by}"), '
    rest = "..Work::NONE" if len(ways) < 3 else ""
    value = f'Work {{ function: c"{entry.function}", {fields}{rest} }}'
    return f"pub const {entry.operation.short_key.upper()}: Work = {value};\n\n"


def row(entry: Entry) -> str:
    def dialects(names: list[str]) -> str:
        return f"&[{', '.join(DIALECTS[name] for name in names)}]"

    work = f"{entry.operation.chapter}::{entry.operation.short_key.upper()}"
    if entry.counts[-1] == ANY and tests_each(entry.operation):
        work += ".for_each()"
    most = "ANY" if entry.counts[-1] == ANY else entry.counts[-1]
    text = f'{work}.named(c"{entry.name}", {entry.counts.start}, {most}, {entry.result_kind})'
    text += f".owned_by({dialects(entry.owners)})" * bool(entry.owners)
    text += f".adopted_by({dialects(entry.adopters)})" * bool(entry.adopters)
    return f"    {text}{'' if entry.is_listed else '.unlisted()'},\n"


def help_text(entries: list[Entry]) -> str:
    lines = [f"{NOTICE} Each entry has a description and an example, in order."]
    for entry in entries:
        example = entry.examples[0]
        lines += [entry.description.replace("`", ""), f"{example.arguments} => {example.results}"]
    return "\n".join(lines) + "\n"


def files(catalogue: Catalogue, entries: list[Entry]) -> dict[str, str]:
    by_key = {entry.operation.key: entry for entry in entries}
    chapters = {}
    for chapter in catalogue.chapters:
        own = [by_key[each.key] for each in chapter.operations if each.key in by_key]
        used = list(dict.fromkeys(each for entry in own for each in entry.operations))
        text = "".join(map(constant, own)) + "".join(function_of(e) for e in used if e.is_bare)
        paths = [*IMPORTS, *rust_source.imports_of(catalogue, used)]
        chapters[chapter.key] = rust_source.file(chapter.key, chapter.title, paths, text)
    rows = (
        "use crate::dialect::Dialect::*;\n"
        "use crate::procedures::procedure::{Declared, KNUM_VARIADIC as ANY, ResultKind::*};\n\n"
        "/// In order of name. A dialect that lacks a name gets its first entry.\n"
        "#[rustfmt::skip]\npub const DECLARED: &[Declared] = &[\n"
        f"{''.join(map(row, entries))}];\n"
    )
    table = rust_source.folder(FOLDER, "The procedure table", chapters, rows)
    return table | {f"{FOLDER}/help.txt": help_text(entries)}
