"""Finds the rules, tables, schemas and report templates that come with Flashline."""

import csv
import json
from functools import cache
from pathlib import Path
from typing import Any


def data_folder(name: str) -> Path:
    """Return a data folder: inside the package when installed, at the top of a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parents[1] / name


def read_reference_table(name: str) -> list[dict[str, str]]:
    with (data_folder("tables") / name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@cache
def read_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((data_folder("schemas") / name).read_bytes())
    return schema
