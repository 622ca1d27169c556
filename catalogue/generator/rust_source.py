"""What every generated Rust file needs: its notice, its imports and its layout."""

import re
import subprocess
import textwrap
from collections.abc import Iterable

from .declarations import NOTICE, ROOT, VARIABLE, Catalogue, Operation, require

# What the templates mention. A chapter's `imports` has what its own code does.
IMPORTS = [
    "crate::context::Context",
    "crate::context::DEFAULT",
    "crate::error::Result",
    "crate::error::Status",
    "crate::tower::dispatch::Binary",
    "crate::tower::dispatch::Unary",
    "crate::tower::nary::List",
    "crate::value::Value",
    "std::cmp::Ordering",
    "std::ffi::c_int",
]
# A trait is used without being named.
TRAIT_USES = {"Unboxed": r"Unboxed|\.to_value\(|(i64|f64|bool)::(from_value|chain)"}


def comment(mark: str, text: str, width: int = 100) -> str:
    lines = textwrap.wrap(text, width - len(mark) - 1, break_on_hyphens=False)
    return "".join(f"{mark} {line}\n" for line in lines)


def substituted(code: str, values: dict[str, str]) -> str:
    """`code` with an expression in place of each of those variables."""
    return re.sub(VARIABLE, lambda word: values.get(word[0], word[0]), code)


def imports_of(catalogue: Catalogue, operations: Iterable[Operation]) -> list[str]:
    keys = {operation.chapter for operation in operations}
    return [path for each in catalogue.chapters if each.key in keys for path in each.imports]


def use_lines(paths: Iterable[str], body: str) -> str:
    """Imports those of `paths` that `body` mentions."""
    code = re.sub(r'//.*|"[^"]*"', "", body)
    by_module: dict[str, list[str]] = {}
    for path in sorted({*paths}):
        module, item = path.rsplit("::", 1)
        name = item.split()[-1]
        # A name in lower case may be a variable's too, and one in capitals a variant's.
        end = r"\b" if name[0].isupper() or name == "c_int" else r"(::|\()"
        if re.search(TRAIT_USES.get(name, rf"(?<![\w.])(?<!::)(?<!fn ){name}{end}"), code):
            by_module.setdefault(module, []).append(item)
    return "".join(
        f"use {module}::{{{', '.join(items)}}};\n" for module, items in by_module.items()
    )


def file(source: str, title: str, paths: Iterable[str], body: str) -> str:
    head = f"//! {title}.\n\n// {NOTICE.replace('/', f'/{source}.toml') if source else NOTICE}\n\n"
    text = f"{head}{use_lines([*IMPORTS, *paths], body)}\n{body}"
    command = ["rustfmt", "--edition", "2024"]
    done = subprocess.run(command, input=text, cwd=ROOT, encoding="utf-8", capture_output=True)
    require(done.returncode == 0, f"{source}.toml has code that is not Rust:\n{done.stderr}")
    return done.stdout


def folder(path: str, title: str, files: dict[str, str], rest: str = "") -> dict[str, str]:
    """A module for each chapter, under a `mod.rs`."""
    modules = "".join(f"mod {key};\n" for key in files)
    named = {f"{path}/{key}.rs": text for key, text in files.items()}
    return named | {f"{path}/mod.rs": file("", title, [], f"{modules}\n{rest}")}
