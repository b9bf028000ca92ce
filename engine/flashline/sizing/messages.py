"""The notes, warnings and errors of a run, kept in batches so that a million lines stay cheap."""

from dataclasses import dataclass
from functools import cached_property

from flashline.runtime.values import Rows

LEVELS = ("error", "warning", "note")


@dataclass(frozen=True)
class Message:
    level: str
    rule: str
    text: str


@dataclass(frozen=True)
class Batch:
    """One rule's message on many rows."""

    level: str
    rule: str
    rows: Rows
    texts: list[str]


class Messages:
    def __init__(self, batches: list[Batch]) -> None:
        self.batches = sorted(
            (b for b in batches if len(b.rows)), key=lambda b: LEVELS.index(b.level)
        )

    @cached_property
    def _by_row(self) -> dict[int, list[Message]]:
        found: dict[int, list[Message]] = {}
        for batch in self.batches:
            for row, text in zip(batch.rows.tolist(), batch.texts, strict=True):
                found.setdefault(row, []).append(Message(batch.level, batch.rule, text))
        return found

    def on(self, row: int) -> list[Message]:
        return self._by_row.get(row, [])

    def joined(self, count: int) -> list[str]:
        """One text per row, for a spreadsheet cell."""
        cells = [""] * count
        for batch in self.batches:
            label = f"{batch.level}: "
            for row, text in zip(batch.rows.tolist(), batch.texts, strict=True):
                cells[row] = f"{cells[row]} | {label}{text}" if cells[row] else label + text
        return cells
