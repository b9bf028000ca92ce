"""What a user says to settle what a file leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class ReadOptions:
    defaults: Mapping[str, str] = field(default_factory=dict)  # column: value for blank cells
    headings: Mapping[str, str] = field(default_factory=dict)  # heading: column, or "" for none
    units: Mapping[str, str] = field(default_factory=dict)  # column: unit of bare numbers
    sheet: str | None = None
    decimal: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Notice:
    """Something to say about the file as a whole."""

    level: str
    text: str
