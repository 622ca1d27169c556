"""Rewrites the tables and the chart in docs/ from the output of knum-bench.

Usage: python3 benches/report.py target/release/bench.txt
"""

import math
import re
import sys
from dataclasses import dataclass
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"]
WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 760, 380, 56, 650, 36, 330


@dataclass(frozen=True)
class Row:
    section: str
    work: str
    ours: float
    peers: dict[str, float]
    target: float

    @property
    def peer(self) -> str:
        return min(self.peers, key=self.peers.__getitem__)

    @property
    def ratio(self) -> float:
        return self.ours / self.peers[self.peer]

    def marked_ratio(self) -> str:
        return f"**{self.ratio:.2f}**" if self.ratio > self.target else f"{self.ratio:.2f}"


def read_rows(text: str) -> list[Row]:
    rows = []
    for line in text.splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) == 8 and cells[0] != "section":
            named = zip(["GMP", "FLINT", "libguile"], cells[3:6], strict=True)
            peers = {name: float(cell) for name, cell in named if cell}
            rows.append(Row(cells[0], cells[1], float(cells[2]), peers, float(cells[7].split()[0])))
    return rows


def table(head: list[str], body: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [head, ["---"] * len(head), *body])


def listed(rows: list[Row], unit: str, scale: float) -> str:
    head = ["Work", f"knum, {unit}", f"Best peer, {unit}", "Ratio", "Target"]
    body = [
        [
            row.work,
            f"{row.ours / scale:.1f}",
            f"{row.peers[row.peer] / scale:.1f} ({row.peer})",
            row.marked_ratio(),
            f"{row.target:g}",
        ]
        for row in rows
    ]
    return table(head, body)


def by_operation(rows: list[Row]) -> dict[str, dict[int, Row]]:
    series: dict[str, dict[int, Row]] = {}
    for row in rows:
        operation, bits, _ = row.work.split()
        series.setdefault(operation, {})[int(bits)] = row
    return series


def grid(rows: list[Row]) -> str:
    series = by_operation(rows)
    sizes = sorted(series["add"])
    body = [
        [f"{bits:,}", *(line[bits].marked_ratio() for line in series.values())] for bits in sizes
    ]
    mean = math.exp(sum(math.log(row.ratio) for row in rows) / len(rows))
    worst = max(rows, key=lambda row: row.ratio)
    summary = (
        f"The geometric mean of these {len(rows)} rows is {mean:.2f}, and the worst is "
        f"{worst.ratio:.2f} ({worst.work}).\n"
    )
    return f"{table(['Bits', *series], body)}\n{summary}"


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

    tables = {
        "small": listed(section("small"), "ns", 1),
        "big": grid(section("big")),
        "program": listed(section("program"), "ms", 1e6),
        "memory": listed(section("memory"), "MiB", 1024),
    }
    page = DOCS / "performance.md"
    marked = re.compile(r"<!-- (\w+) -->\n.*?<!-- end -->", re.DOTALL)
    page.write_text(
        marked.sub(lambda old: f"<!-- {old[1]} -->\n{tables[old[1]]}<!-- end -->", page.read_text())
    )
    (DOCS / "performance.svg").write_text(chart(section("big")))


if __name__ == "__main__":
    main()
