"""What a user says to settle what a file leaves open."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

KEEP, SKIP = "keep", "skip"


@dataclass(frozen=True)
class ReadOptions:
    defaults: Mapping[str, str] = field(default_factory=dict)  # column: value for blank cells
    headings: Mapping[str, str] = field(default_factory=dict)  # heading: column, or "" for none
    units: Mapping[str, str] = field(default_factory=dict)  # column: unit of bare numbers
    sheet: str | Sequence[str] | None = None
    decimal: str | None = None
    encoding: str | None = None
    struck: str | None = None  # KEEP or SKIP what is struck through; None asks

    @property
    def sheets(self) -> Sequence[str]:
        return [self.sheet] if isinstance(self.sheet, str) else self.sheet or ()


@dataclass(frozen=True)
class Notice:
    """Something to say about the file as a whole."""

    level: str
    text: str
