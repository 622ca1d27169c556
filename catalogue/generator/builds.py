"""The chapters that each word of `CHAPTERS` brings, for the Makefile and the build script."""

from collections.abc import Iterable

from .declarations import BUILD_CHAPTERS, DIALECTS, NOTICE
from .entries import Entry


def with_needs(chapters: Iterable[str]) -> list[str]:
    wanted = {"integers", *chapters}
    # A chapter needs only earlier ones.
    for chapter in reversed(BUILD_CHAPTERS):
        if chapter in wanted:
            wanted.update(BUILD_CHAPTERS[chapter].split())
    return [chapter for chapter in BUILD_CHAPTERS if chapter in wanted]


def files(entries: list[Entry]) -> dict[str, str]:
    brought = {f"chapter.{chapter}": with_needs([chapter]) for chapter in BUILD_CHAPTERS}
    for dialect in DIALECTS:
        own = (each for entry in entries if dialect in entry.owners for each in entry.operations)
        brought[f"dialect.{dialect}"] = with_needs(["table", *(each.kept_by for each in own)])
    lines = "".join(f"{word} = {' '.join(chapters)}\n" for word, chapters in brought.items())
    purpose = "The chapters that each word of CHAPTERS brings. build.rs reads this too."
    return {"packaging/chapters.mk": f"# {NOTICE}\n# {purpose}\n\n{lines}"}
