"""Plain text for terminals: safe to print, and aligned."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

# Control codes, and the marks that reorder a line.
_UNSAFE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_COLOURS = {
    "ok": 32,
    "warning": 33,
    "fail": 31,
    "error": 31,
    "not_covered": 36,
    "note": 2,
    "heading": 1,
}


def printable(text: str) -> str:
    """Show control characters as escapes. Line breaks and tabs are kept."""
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def one_line(text: str) -> str:
    return text if text.isprintable() else printable(re.sub(r"\r?\n|\t", " ", text))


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
