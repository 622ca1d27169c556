"""Writes or checks the generated files. `make generated` and `make check-generated` run this."""

import argparse
import sys

from . import (
    builds,
    declarations,
    docs,
    entries,
    exports,
    lua_api,
    python_api,
    rust_api,
    table_rows,
    test_data,
)
from .declarations import ROOT, Mistake


def generate(part: str) -> dict[str, str]:
    catalogue = declarations.read(ROOT / "catalogue")
    table = entries.table(catalogue)
    if part == "docs":
        return docs.files(catalogue, table)
    return {
        **builds.files(table),
        **exports.files(catalogue),
        **table_rows.files(catalogue, table),
        **rust_api.files(catalogue),
        **python_api.files(catalogue),
        **lua_api.files(catalogue, table),
        **test_data.files(catalogue, table),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["code", "docs"], help="the docs need the code's header")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if stale")
    options = parser.parse_args()
    try:
        wanted = {ROOT / name: text for name, text in generate(options.part).items()}
    except Mistake as mistake:
        sys.exit(f"catalogue: {mistake}")
    folders = {path.parent for path in wanted if path.parent.name == "generated"}
    strays = [path for folder in folders for path in folder.glob("*") if path not in wanted]
    stale = [
        path
        for path, text in wanted.items()
        if not path.exists() or path.read_text("utf-8") != text
    ]
    if options.check and stale + strays:
        names = ", ".join(str(path.relative_to(ROOT)) for path in stale + strays)
        sys.exit(f"run `make generated`, since these are stale: {names}")
    for path in strays:
        path.unlink()
    for path in stale:
        path.parent.mkdir(exist_ok=True)
        path.write_text(wanted[path], "utf-8", newline="\n")


main()
