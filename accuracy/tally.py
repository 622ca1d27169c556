"""One row of the report."""

from dataclasses import dataclass, field


@dataclass
class Tally:
    group: str
    name: str
    limit: float
    cases: int = 0
    worst: float = 0.0
    misses: list[str] = field(default_factory=list)

    def record(self, error: float, *evidence: object) -> None:
        """`error` is in ulps, and is a miss past the limit."""
        self.cases += 1
        self.worst = max(self.worst, error)
        if not error <= self.limit:
            self.misses.append(" ".join(map(repr, evidence)))
