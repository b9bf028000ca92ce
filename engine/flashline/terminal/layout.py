"""Columns and colours for terminals."""

import unicodedata
from collections.abc import Iterable, Sequence

from flashline.plain_text import one_line

_COLOURS = {
    "ok": 32,
    "warning": 33,
    "fail": 31,
    "error": 31,
    "not_covered": 36,
    "note": 2,
    "heading": 1,
}


def coloured(text: str, meaning: str, enabled: bool) -> str:
    return f"\x1b[{_COLOURS[meaning]}m{text}\x1b[0m" if enabled and meaning in _COLOURS else text


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF")
        for c in text
    )


def aligned(
    headings: Sequence[Sequence[str]],
    columns: Sequence[Sequence[str]],
    right: Iterable[int] = (),
    colour: bool = False,
) -> list[str]:
    """Lay out columns under rows of headings. `right` lists the columns of figures."""
    figures, padded = set(right), []
    for number, column in enumerate(columns):
        cells = [one_line(cell) for cell in (*(row[number] for row in headings), *column)]
        widths = list(map(_width, cells))
        widest = (
            min(max(widths), 40)
            if number < len(columns) - 1
            else max(widths[: len(headings)], default=0)
        )
        gaps = [" " * (widest - width) for width in widths]
        if colour:
            cells = [
                coloured(c, "heading" if n < len(headings) else c, True)
                for n, c in enumerate(cells)
            ]
        pairs = (
            zip(gaps, cells, strict=True) if number in figures else zip(cells, gaps, strict=True)
        )
        padded.append([first + second for first, second in pairs])
    return ["  ".join(row).rstrip() for row in zip(*padded, strict=True)]
