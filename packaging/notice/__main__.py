"""Writes LICENSE-THIRD-PARTY, or with --check fails if it is stale."""

import argparse
import difflib
import re
import sys
import textwrap
from pathlib import Path

from . import crates, terms

ROOT = Path(__file__).resolve().parents[2]
NOTICE = ROOT / "LICENSE-THIRD-PARTY"
WIDTH = 100

INTRODUCTION = """\
Third-party code in knum

knum's libraries, and programs linked with them, contain code from the parts below; some are used
on only some systems. Pass this file on with them. Where a part offers a choice of licences, the
one named is the one that knum takes. The numbered texts follow the list.

`make notice` generates this file from the build."""


def heading(title: str) -> str:
    return "\n".join(["=" * WIDTH, title, "=" * WIDTH])


def render(chapters: dict[str, list[terms.Part]]) -> str:
    """No versions appear, so that an update changes the notice only when it changes the terms."""
    texts: dict[str, str] = {}
    blocks = [INTRODUCTION]
    for title, parts in chapters.items():
        entries = []
        for part in parts:
            keys = [terms.words(text) for text in part.texts]
            texts |= dict(zip(keys, part.texts, strict=True))
            numbers = dict.fromkeys(f"text {list(texts).index(key) + 1}" for key in keys)
            summary = f"{part.name}: {' and '.join(part.licences)} ({', '.join(numbers)})"
            entries.append("\n    ".join([summary, *part.notices]))
        blocks += [heading(title), *dict.fromkeys(entries)]
    for number, text in enumerate(texts.values(), 1):
        blocks += [heading(f"Text {number}"), folded(text)]
    return "\n\n".join(blocks) + "\n"


def folded(text: str) -> str:
    lines = (
        textwrap.fill(line, WIDTH, break_long_words=False, break_on_hyphens=False)
        for line in text.splitlines()
    )
    return "\n".join(lines)


def generate() -> str:
    documents = crates.sysroot() / "share/doc/rust"
    page = documents / "COPYRIGHT-library.html"
    if not page.is_file():
        sys.exit(f"notice: {page} is missing; use a toolchain from rustup")
    copyright_page = page.read_text("utf-8")

    def parts_of(found: list[crates.Crate]) -> list[terms.Part]:
        return sorted((terms.crate_part(crate, documents) for crate in found), key=lambda p: p.name)

    notice = render(
        {
            "Crates that knum depends on": parts_of(crates.dependencies(ROOT / "Cargo.toml")),
            "Rust's standard library": terms.standard_library_parts(copyright_page, documents),
            "Crates in Rust's standard library": parts_of(
                crates.standard_library_crates(copyright_page)
            ),
        }
    )
    if local := re.search(r"\S*(/\.cargo/|/\.rustup/|/registry/|crates\.io)\S*", notice):
        sys.exit(f"notice: {local[0]} is a machine's path or a registry's address")
    return notice


def main() -> None:
    parser = argparse.ArgumentParser(prog="notice", description=__doc__)
    parser.add_argument("--check", action="store_true")
    check, notice = parser.parse_args().check, generate()
    if not check:
        NOTICE.write_text(notice, "utf-8")
    elif (committed := NOTICE.read_text("utf-8")) != notice:
        changes = difflib.unified_diff(committed.splitlines(), notice.splitlines(), lineterm="")
        sys.exit("\n".join([*changes, f"{NOTICE.name} is stale: run `make notice`"]))


main()
