"""Flashline from Python."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from flashline.errors import FlashlineError
from flashline.linelist.options import ReadOptions
from flashline.output.files import check_outputs
from flashline.output.report_options import ReportOptions
from flashline.output.writers import SUFFIXES, write_result
from flashline.quantities.display import Display
from flashline.rulefiles.sources import DEFAULT_STANDARD
from flashline.session import files_read, open_job, open_rules
from flashline.sizing.outcome import Outcome, run_job

if TYPE_CHECKING:
    import pandas as pd

Location = str | os.PathLike[str]


class Result:
    """The sized lines. Made by `size`; not to be constructed directly."""

    def __init__(self, outcome: Outcome, inputs: Sequence[Path]) -> None:
        self._outcome, self._inputs = outcome, inputs

    @cached_property
    def table(self) -> "pd.DataFrame":
        """One row for each line, in input order, with every result field, in SI units."""
        import pandas as pd

        outcome, dtypes = self._outcome, {"number": "float64", "size": "Int64"}
        columns = {}
        for name in outcome.names:
            kind = outcome.fields[name].type.kind if name in outcome.fields else "text"
            columns[name] = pd.Series(
                outcome.column(name, Display("si")), dtype=dtypes.get(kind, "object")
            )
        messages = [
            [dict(vars(m)) for m in outcome.messages.on(line)] for line in range(len(outcome.ids))
        ]
        return pd.DataFrame({**columns, "messages": pd.Series(messages, dtype="object")})

    @property
    def units(self) -> dict[str, str]:
        """The unit of each column of `table` that has one."""
        return self._outcome.units(Display("si"))

    @property
    def notices(self) -> list[str]:
        """Remarks on the file as a whole, such as a heading that was not understood."""
        return [f"{notice.level}: {notice.text}" for notice in self._outcome.notices]

    def explain(self, id: str, *, full: bool = False) -> str:
        """How a line's size was chosen. `full` also works out its other results and warnings."""
        from flashline.output.explanation import explain

        return explain(self._outcome, str(id), full)

    def write(self, path: Location) -> None:
        """Write .csv, .json, .xlsx, .html, .md or .pdf, as the command's `-o` does."""
        check_outputs([Path(path)], SUFFIXES, self._inputs)
        write_result(self._outcome, Path(path), ReportOptions())


def _texts(keyword: str, given: Mapping[str, object] | None) -> dict[str, str]:
    """Values as the command line would have them."""
    if not isinstance(given, Mapping | None):
        raise FlashlineError(
            f"{keyword} must be a dictionary, as in {keyword}={{'name': 'value'}}."
        )
    return {
        name: ", ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
        for name, value in (given or {}).items()
    }


def size(
    path_or_dataframe: "Location | pd.DataFrame",
    standard: Location | Sequence[Location] = DEFAULT_STANDARD,
    *,
    set: Mapping[str, str | float | Sequence[str]] | None = None,
    units: Literal["si", "us"] | None = None,
    default: Mapping[str, str] | None = None,
    map: Mapping[str, str] | None = None,
    unit: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: Literal[".", ","] | None = None,
    encoding: str | None = None,
) -> Result:
    """Size every line of a line list. The keywords are the command's options of the same names.

    A line that cannot be sized gets a status and a message. `FlashlineError` is raised only
    if nothing can run: the file is unreadable, or the rules are invalid.
    """
    if units not in (None, "si", "us") or decimal not in (None, ".", ","):
        raise FlashlineError("units must be 'si' or 'us', and decimal must be '.' or ','.")
    references = [standard] if isinstance(standard, str | os.PathLike) else standard
    settings = [f"{name}={value}" for name, value in _texts("set", set).items()]
    book = open_rules([os.fspath(each) for each in references], settings)
    options = ReadOptions(
        _texts("default", default),
        _texts("map", map),
        _texts("unit", unit),
        None if sheet is None else str(sheet),
        decimal,
        encoding,
    )
    source = (
        os.fspath(path_or_dataframe)
        if isinstance(path_or_dataframe, str | os.PathLike)
        else path_or_dataframe
    )
    outcome = run_job(open_job(source, book, options, units))
    return Result(outcome, files_read(book, source if isinstance(source, str) else None))
