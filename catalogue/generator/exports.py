"""The C exports, from which cbindgen writes the header."""

from . import rust_source
from .declarations import BARE, Catalogue, Chapter, Operation, Variable

FOLDER = "src/ffi/generated"
ABI_TYPES = ["Ctx", "Handle", "Handles", "Len", "OutF64", "OutHandle", "OutI64", "OwnedHandle"]
IMPORTS = ["crate::ffi::call", "crate::ffi::enter", *(f"crate::ffi::abi::{t}" for t in ABI_TYPES)]
OUTPUTS = {"number": "OutHandle", "fixnum": "OutI64", "flonum": "OutF64"}
RETURNS = {"number": "OwnedHandle", "boolean": "c_int", "order": "c_int"}


def takes_context(operation: Operation) -> bool:
    return operation.uses("ctx") if operation.is_bare else bool(operation.parameters)


def has_outputs(operation: Operation) -> bool:
    """Whether the export returns a status, and stores its results through pointers."""
    return operation.result == "several" or (operation.may_fail and operation.result in OUTPUTS)


def letters(variables: list[Variable]) -> str:
    """h for a handle, w a word, d a double and b a boolean."""
    known = {"fixnum": "w", "flonum": "d", "boolean": "b"}
    return "".join(known.get(each.type, "h") for each in variables)


def shape(operation: Operation) -> str:
    """A name for the export's C type."""
    operands, results = letters(operation.parameters), letters(operation.results)
    name = f"{'array' if operation.takes_list else operands or 'void'}_to_{results}"
    name += "_out" * (has_outputs(operation) and len(results) == 1)
    return f"ctx_{name}" if operation.is_bare and takes_context(operation) else name


def bare_call(operation: Operation) -> str:
    code = rust_source.substituted(operation.bare_result, {"ctx": "ctx.get()"})
    outputs = ", ".join(each.name for each in operation.results)
    if operation.uses("ctx"):
        return f"call::store_in(ctx, {outputs}, || {code})"
    if has_outputs(operation):
        return f"call::{'store_pair' if ',' in outputs else 'store'}({outputs}, || {code})"
    if operation.may_fail:
        return f"call::int(|| {code})"
    barrier = {"fixnum": "word", "flonum": "double", "boolean": "truth"}[operation.result]
    return f"call::{barrier}(|| {operation.code})"


def call(operation: Operation) -> str:
    names = [each.name for each in operation.parameters]
    arguments, outputs = ", ".join(names), ", ".join(each.name for each in operation.results)
    code = operation.exported_code or operation.code
    if operation.is_bare:
        return bare_call(operation)
    if operation.is_dispatch and operation.result == "several":
        entrance = (
            f"pair(ctx, [{arguments}]" if len(names) == 2 else f"pair_of_one(ctx, {arguments}"
        )
        return f"enter::{entrance}, [{outputs}], || {code})"
    if operation.is_dispatch:
        return f"enter::{['unary', 'binary'][len(names) - 1]}(ctx, {arguments}, || {code})"
    if not names:
        return f"call::handle(Ctx::NULL, || {rust_source.substituted(code, {'ctx': 'DEFAULT'})})"
    values = {name: f"{name}.get({index})?" for index, name in enumerate(names)}
    values |= {"args": "args.values(count)?", "list": "List::new(args.values(count)?, 0)?"}
    code = rust_source.substituted(code, values | {"ctx": "ctx.get()"})
    if operation.result == "several":
        entrance = (
            f"pair(ctx, {outputs}" if len(operation.results) == 2 else f"triple(ctx, [{outputs}]"
        )
        return f"call::{entrance}, || {code})"
    return f"call::{'handle' if operation.result == 'number' else 'int_in'}(ctx, || {code})"


def export(operation: Operation, rules: str) -> str:
    parameters = ["ctx: Ctx"] * takes_context(operation)
    if operation.takes_list:
        parameters += ["args: Handles<'a>", "count: Len<'a>"]
    else:
        parameters += [f"{e.name}: {BARE.get(e.type, 'Handle')}" for e in operation.parameters]
    if has_outputs(operation):
        parameters += [f"{each.name}: {OUTPUTS[each.type]}" for each in operation.results]
    result = "Status" if has_outputs(operation) else (BARE | RETURNS)[operation.result]
    name = operation.key + "<'a>" * operation.takes_list
    return (
        rust_source.comment("///", f"{operation.description} {operation.details}")
        + rust_source.comment("///", rules)
        + f'#[cfg(chapter = "{operation.kept_by}")]\n' * (operation.kept_by != "integers")
        + f'#[unsafe(no_mangle)]\npub extern "C" fn {name}({", ".join(parameters)}) -> {result}'
        + f" {{ {call(operation)} }}\n\n"
    )


def chapter_file(chapter: Chapter) -> str:
    first, *rest = (each for each in chapter.operations if each.is_exported)
    # The header has no chapters, so their rules go with the first function.
    body = export(first, chapter.rules) + "".join(export(each, "") for each in rest)
    return rust_source.file(chapter.key, chapter.title, [*IMPORTS, *chapter.imports], body)


def files(catalogue: Catalogue) -> dict[str, str]:
    chapters = [each for each in catalogue.chapters if any(o.is_exported for o in each.operations)]
    modules = {chapter.key: chapter_file(chapter) for chapter in chapters}
    return rust_source.folder(FOLDER, "The exports of the catalogue's operations", modules)
