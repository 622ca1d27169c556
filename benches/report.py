"""Rewrites the tables and the chart in docs/ from the output of `make bench`.

Usage: python3 benches/report.py BENCH SURVEY LOCAL_SURVEY [IFMA_BENCH]
Without the last, the tables for AVX-512 IFMA stay as they are.
"""

import math
import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"]
WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 760, 380, 56, 650, 36, 330
SLOWER, WORST_ENTRIES = 1.25, 12
SHORT_BITS = [64, 128, 192, 256]
THEORY_BITS = [64, 128, 256, 512, 1024, 2048, 4096, 8192, 30000, 262144, 2097152]
MODULAR = "power|prime"
# The first pattern that a survey's kind matches gives its family.
FAMILIES = [
    ("^complex", "complex numbers"),
    ("^huge", "100,000 bits and more, sparse or with 1"),
    ("^long", "long integers and ratios"),
    ("limb", "integers of one to ten limbs"),
    ("ratio", "ratios of up to 100 bits"),
    ("small, double|double, small", "an integer with a double"),
    ("double", "doubles"),
    ("", "small integers"),
]
FUNCTIONS = "functions of exact numbers, against MPFR"


@dataclass(frozen=True)
class Row:
    section: str
    work: str
    ours: float
    peers: dict[str, float]

    @property
    def peer(self) -> str:
        return min(self.peers, key=self.peers.__getitem__)

    @property
    def ratio(self) -> float:
        return self.ours / self.peers[self.peer]


def read_rows(text: str) -> list[Row]:
    rows = []
    for line in text.splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) == 8 and cells[0] != "section":
            named = zip(["GMP", "FLINT", "libguile"], cells[3:6], strict=True)
            peers = {name: float(cell) for name, cell in named if cell}
            rows.append(Row(cells[0], cells[1], float(cells[2]), peers))
    return rows


def read_survey(text: str) -> list[Row]:
    """A row's section is its family of operands."""
    rows = []
    for line in text.splitlines()[1:]:
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) == 6:
            kind = cells[0].split(" ", 1)[1]
            by_kind = next(name for pattern, name in FAMILIES if re.search(pattern, kind))
            family = FUNCTIONS if cells[4] == "MPFR" else by_kind
            rows.append(Row(family, cells[0], float(cells[1]), {cells[4]: float(cells[3])}))
    return rows


def mean(rows: list[Row]) -> float:
    return math.exp(sum(math.log(row.ratio) for row in rows) / len(rows))


def table(head: list[str], body: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [head, ["---"] * len(head), *body])


def listed(rows: list[Row], unit: str, scale: float) -> str:
    head = ["Work", f"knum, {unit}", f"Best peer, {unit}", "Ratio"]
    body = [
        [
            row.work,
            f"{row.ours / scale:,.1f}",
            f"{row.peers[row.peer] / scale:,.1f} ({row.peer})",
            f"{row.ratio:.2f}",
        ]
        for row in rows
    ]
    return table(head, body)


def by_family(atomic: list[Row], plain: list[Row]) -> str:
    def figures(rows: list[Row], name: str) -> list[str]:
        members = [row for row in rows if name in (row.section, "all")]
        slower = sum(row.ratio > SLOWER for row in members)
        return [f"{len(members):,}", f"{mean(members):.2f}", str(slower)]

    names = [*(name for _, name in reversed(FAMILIES)), FUNCTIONS, "all"]
    body = [[name, *figures(atomic, name), *figures(plain, name)[1:]] for name in names]
    over = f"Over {SLOWER}"
    return table(["Operands", "Rows", "Geometric mean", over, "With plain counts", over], body)


def worst(rows: list[Row]) -> str:
    """The worst row of each entry, for the entries whose worst is worst."""
    by_entry: dict[str, Row] = {}
    for row in sorted(rows, key=lambda row: -row.ratio):
        entry, kind = row.work.split(" ", 1)
        name = entry.rsplit("/", 1)[0]
        by_entry.setdefault(entry, replace(row, work=f"`{name}` of {kind}"))
    return listed(list(by_entry.values())[:WORST_ENTRIES], "ns", 1)


def by_operation(rows: list[Row]) -> dict[str, dict[int, Row]]:
    series: dict[str, dict[int, Row]] = {}
    for row in rows:
        operation, bits, _ = row.work.split()
        series.setdefault(operation, {})[int(bits)] = row
    return series


def summary(rows: list[Row]) -> str:
    slowest = max(rows, key=lambda row: row.ratio)
    return (
        f"The geometric mean of all {len(rows)} rows is {mean(rows):.2f}, and the worst is "
        f"{slowest.ratio:.2f} ({slowest.work}).\n"
    )


def grid(rows: list[Row]) -> str:
    series = by_operation(rows)
    sizes = sorted(series["add"])
    body = [
        [f"{bits:,}", *(f"{line[bits].ratio:.2f}" for line in series.values())] for bits in sizes
    ]
    return f"{table(['Bits', *series], body)}\n{summary(rows)}"


def by_size(rows: list[Row], sizes: list[int]) -> str:
    cells: dict[str, dict[int, str]] = {}
    for row in rows:
        work, bits, _ = row.work.rsplit(" ", 2)
        cells.setdefault(work, {})[int(bits)] = f"{row.ratio:.2f}"
    body = [[work, *(line.get(bits, "") for bits in sizes)] for work, line in cells.items()]
    return f"{table(['Bits', *(f'{bits:,}' for bits in sizes)], body)}\n{summary(rows)}"


def ifma_tables(rows: list[Row]) -> dict[str, str]:
    modular = [row for row in rows if row.section == "theory" and re.search(MODULAR, row.work)]
    big = [row for row in rows if row.section == "big"]
    return {"big_ifma": summary(big), "theory_ifma": by_size(modular, THEORY_BITS)}


def chart(rows: list[Row]) -> str:
    series = by_operation(rows)
    least, most = math.log(min(series["add"])), math.log(max(series["add"]))
    ceiling = math.ceil(4 * max(1.25, *(row.ratio for row in rows))) / 4

    def x(bits: int) -> float:
        return round(LEFT + (RIGHT - LEFT) * (math.log(bits) - least) / (most - least), 1)

    def y(ratio: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * ratio / ceiling, 1)

    def text(at_x: float, at_y: float, words: str, anchor: str, colour: str = "#222222") -> str:
        return f'<text x="{at_x}" y="{at_y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        'font-family="sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        text(LEFT, 20, "knum's time over GMP's (lower is faster)", "start"),
        text((LEFT + RIGHT) / 2, HEIGHT - 10, "operand size in bits", "middle"),
    ]
    for ratio in (step / 4 for step in range(int(4 * ceiling) + 1)):
        stroke = "#222222" if ratio == 1 else "#dddddd"
        parts.append(f'<path d="M{LEFT} {y(ratio)}H{RIGHT}" stroke="{stroke}"/>')
        parts.append(text(LEFT - 8, y(ratio) + 4, f"{ratio:.2f}", "end"))
    parts += [text(x(10**power), BOTTOM + 18, f"{10**power:,}", "middle") for power in range(3, 8)]
    for index, (colour, (operation, line)) in enumerate(zip(COLOURS, series.items(), strict=True)):
        points = " ".join(f"{x(bits)},{y(row.ratio)}" for bits, row in sorted(line.items()))
        parts.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>'
        )
        parts.append(text(RIGHT + 20, TOP + 20 * (index + 1), operation, "start", colour))
    return "\n".join([*parts, "</svg>\n"])


def main() -> None:
    rows = read_rows(Path(sys.argv[1]).read_text())

    def section(name: str) -> list[Row]:
        return [row for row in rows if row.section == name]

    survey, local = (read_survey(Path(path).read_text()) for path in sys.argv[2:4])
    tables = {
        "families": by_family(survey, local),
        "worst": worst(survey),
        "interpreted": listed(section("interpreted"), "µs", 1e3),
        "product": listed(section("product"), "µs", 1e3),
        "small": listed(section("small"), "ns", 1),
        "short": by_size(section("short"), SHORT_BITS),
        "big": grid(section("big")),
        "theory": by_size(section("theory"), THEORY_BITS),
        "program": listed(section("program"), "ms", 1e6),
        "memory": listed(section("memory"), "MiB", 1024),
    }
    for path in sys.argv[4:]:
        tables |= ifma_tables(read_rows(Path(path).read_text()))
    page = DOCS / "performance.md"
    marked = re.compile(r"(<!-- (\w+) -->\n)(.*?)(<!-- end -->)", re.DOTALL)
    text = marked.sub(lambda old: old[1] + tables.get(old[2], old[3]) + old[4], page.read_text())
    page.write_text(text)
    (DOCS / "performance.svg").write_text(chart(section("big")))


if __name__ == "__main__":
    main()
