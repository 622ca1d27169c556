"""The methods of the Rust API's `Context`."""

import re

from . import rust_source
from .declarations import Catalogue, Chapter, Operation

FOLDER = "src/api/generated"
IMPORTS = ["crate::api::Number", "crate::api::enter", "crate::api::enter::Typed"]
RESULTS = {"number": "Number", "boolean": "bool", "order": "Option<Ordering>"}


def with_rust_names(catalogue: Catalogue, text: str) -> str:
    """Drops the sentences that are about C alone."""
    links = {
        operation.key: f"[`{name}`](Self::{name})"
        for name, operation in catalogue.named_in("rust").items()
    }

    def status(match: re.Match[str]) -> str:
        name = f"Status::{match[1].title().replace('_', '')}"
        return f"[`{name}`](crate::{name})"

    text = re.sub(r"`KNUM_ERR_(\w+)`", status, text)
    text = re.sub(r"`(knum_\w+)`", lambda match: links.get(match[1], match[0]), text)
    return " ".join(each for each in re.split(r"(?<=\.) ", text) if "knum_" not in each)


def method(catalogue: Catalogue, name: str, operation: Operation) -> str:
    names = [each.name for each in operation.parameters]
    if operation.is_dispatch:
        entrance = ["unary", "binary"][len(names) - 1]
        call = f"enter::{entrance}(self, {', '.join(names)}, || {operation.code})"
    else:
        values = {each: f"&{each}.0" for each in names} | {"ctx": "self"}
        call = rust_source.substituted(operation.code, values)
    call += ".map(Typed::typed)" * (operation.results[0].type == "number")
    result = RESULTS.get(operation.result) or f"({'Number, ' * len(operation.results)})"
    example = operation.examples[0]
    text = with_rust_names(catalogue, f"{operation.description} {operation.details}")
    text += f" For example, `{example.arguments}` gives `{example.results}`."
    spellings = {operation.short_key, *(each.text for each in operation.names)}
    aliases = sorted({each.replace("-", "_") for each in spellings if each[-1].isalnum()} - {name})
    quoted = ", ".join(f'"{each}"' for each in aliases)
    return (
        rust_source.comment("///", text, width=96)
        + f"#[doc(alias({quoted}))]\n" * bool(aliases)
        + f"#[inline]\npub fn {name}(&self, {', '.join(f'{each}: &Number' for each in names)})"
        + f" -> Result<{result}> {{ {call} }}\n\n"
    )


def chapter_file(catalogue: Catalogue, chapter: Chapter, named: dict[str, Operation]) -> str:
    methods = "".join(method(catalogue, name, operation) for name, operation in named.items())
    title = rust_source.comment(
        "///", with_rust_names(catalogue, f"{chapter.title}. {chapter.rules}")
    )
    body = f"{title}impl Context {{\n{methods}}}\n"
    return rust_source.file(chapter.key, chapter.title, [*IMPORTS, *chapter.imports], body)


def files(catalogue: Catalogue) -> dict[str, str]:
    modules = {
        chapter.key: chapter_file(catalogue, chapter, named)
        for chapter in catalogue.chapters
        if (named := chapter.named_in("rust"))
    }
    return rust_source.folder(FOLDER, "The catalogue's operations, as methods", modules)
