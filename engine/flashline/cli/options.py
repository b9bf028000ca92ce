"""The options that several commands share, in groups."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from enum import StrEnum
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from flashline.errors import FlashlineError
from flashline.linelist.options import ReadOptions

if TYPE_CHECKING:
    from flashline.book.book import RuleBook
    from flashline.output.report_options import ReportOptions


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class TableOrJson(StrEnum):
    table = "table"
    json = "json"


class Units(StrEnum):
    si = "si"
    us = "us"


class Paper(StrEnum):
    A4 = "A4"
    letter = "letter"


def text(name: str, help: str, metavar: str = "TEXT", *short: str) -> Any:
    return Option(*short, name, help=help, metavar=metavar, show_default=False)


LineListFile = Annotated[
    str,
    Argument(
        metavar="FILE", help="The line list: CSV, TSV, xlsx, xls or ods; - for standard input."
    ),
]
Settings = Annotated[
    list[str] | None, text("--set", "Change one parameter for this run. Repeatable.", "ID=VALUE")
]
UnitSystem = Annotated[
    Units | None,
    Option("--units", case_sensitive=False, help="Default: the system that the loads are in."),
]
Force = Annotated[bool, Option("--force", help="Replace the file if it exists.")]
FormatOption = Annotated[
    Format, Option("--format", case_sensitive=False, help="What standard output carries.")
]
Listing = Annotated[
    TableOrJson, Option("--format", case_sensitive=False, help="What standard output carries.")
]


def pairs(option: str, given: list[str] | None, at_last: bool = False) -> dict[str, str]:
    found: dict[str, str] = {}
    for item in given or ():
        name, equals, value = item.rpartition("=") if at_last else item.partition("=")
        if not equals or not name.strip():
            raise FlashlineError(
                f"{option}: '{item}' must be written NAME=VALUE, in quotes if it has spaces."
            )
        if found.setdefault(name.strip(), value.strip()) != value.strip():
            raise FlashlineError(f"{option}: '{name}' is given twice. Keep one.")
    return found


@dataclass
class Rules:
    standard: Annotated[
        list[str] | None,
        text(
            "--standard",
            "A standard's name or a layer's path. Repeatable; they apply in order. Default: spirax.",
            "NAME|PATH",
            "-s",
        ),
    ] = None
    settings: Settings = None

    def open(self) -> "RuleBook":
        from flashline.session import open_rules

        return open_rules(self.standard or (), self.settings or ())


@dataclass
class Reading:
    units: UnitSystem = None
    default: Annotated[
        list[str] | None, text("--default", "Fill a column's blank cells. Repeatable.", "COL=VALUE")
    ] = None
    mapping: Annotated[
        list[str] | None,
        text(
            "--map",
            "Say which column a heading is; HEADING= passes it through. Repeatable.",
            "HEADING=COL",
        ),
    ] = None
    unit: Annotated[
        list[str] | None,
        text("--unit", "The unit of a column's bare numbers. Repeatable.", "COL=UNIT"),
    ] = None
    sheet: Annotated[
        str | None, text("--sheet", "The workbook's sheet, by name or number.", "SHEET")
    ] = None
    decimal: Annotated[str | None, text("--decimal", "The decimal mark: . or ,", "MARK")] = None
    encoding: Annotated[
        str | None, text("--encoding", "A text file's encoding, such as cp1250.", "NAME")
    ] = None

    @property
    def system(self) -> str | None:
        return self.units.value if self.units else None

    def options(self) -> ReadOptions:
        marks = {None: None, ".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
        if self.decimal not in marks:
            raise FlashlineError(f"--decimal: '{self.decimal}' must be . or ,")
        named = (
            pairs("--default", self.default),
            pairs("--map", self.mapping, at_last=True),
            pairs("--unit", self.unit),
        )
        return ReadOptions(*named, self.sheet, marks[self.decimal], self.encoding)


@dataclass
class Writing:
    format: FormatOption = Format.table
    output: Annotated[
        list[Path] | None,
        text(
            "--output",
            "Also write a file, in the form that its extension names. Repeatable.",
            "FILE",
            "-o",
        ),
    ] = None


@dataclass
class Reporting:
    project_file: Annotated[
        str | None, text("--project-file", "A YAML file with the title block's entries.", "FILE")
    ] = None
    project: Annotated[str | None, text("--project", "Title block: the project's name.")] = None
    document: Annotated[str | None, text("--document", "Title block: the document number.")] = None
    revision: Annotated[str | None, text("--revision", "Title block: the revision.")] = None
    date: Annotated[str | None, text("--date", "Title block: the date. Default: today.")] = None
    prepared: Annotated[str | None, text("--prepared", "Title block: prepared by.")] = None
    checked: Annotated[str | None, text("--checked", "Title block: checked by.")] = None
    approved: Annotated[str | None, text("--approved", "Title block: approved by.")] = None
    calculations: Annotated[
        list[str] | None,
        text("--calculations", "Work out this line in the report, or all. Repeatable.", "ID|all"),
    ] = None
    paper: Annotated[
        Paper | None,
        Option("--paper", case_sensitive=False, help="Default: A4 with SI units, letter with US."),
    ] = None

    def options(self) -> "ReportOptions":
        from flashline.output.report_options import BOXES, ReportOptions, title_block

        block = title_block(self.project_file, {name: getattr(self, name) for name in BOXES})
        return ReportOptions(
            block, self.calculations or (), self.paper.value if self.paper else None
        )


def with_groups(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer each field of a command's dataclass parameters as an option of its own."""
    parameters = inspect.signature(command).parameters
    groups: dict[str, Any] = {
        name: p.annotation for name, p in parameters.items() if is_dataclass(p.annotation)
    }
    members = {name: inspect.signature(group).parameters for name, group in groups.items()}
    flat = [
        p
        for name, own in parameters.items()
        for p in (members[name].values() if name in groups else [own])
    ]

    @wraps(command)
    def expanded(**values: Any) -> None:
        gathered = {
            name: group(**{key: values.pop(key) for key in members[name]})
            for name, group in groups.items()
        }
        command(**values, **gathered)

    signature = inspect.Signature([p.replace(kind=inspect.Parameter.KEYWORD_ONLY) for p in flat])
    expanded.__annotations__ = {p.name: p.annotation for p in flat}
    expanded.__dict__["__signature__"] = signature
    return expanded
