"""For a file of which only a part is generated."""

from .declarations import NOTICE, ROOT, require


def with_region(path: str, comment: str, text: str) -> dict[str, str]:
    """The file, with `text` between its two marks. `comment` spells a comment in its language."""
    start, end = (comment.format(mark) + "\n" for mark in (NOTICE, "End of what is generated."))
    before, _, rest = (ROOT / path).read_text("utf-8").partition(start)
    require(end in rest, f"{path} lacks a mark of its generated part")
    return {path: f"{before}{start}{text}{end}{rest.partition(end)[2]}"}
