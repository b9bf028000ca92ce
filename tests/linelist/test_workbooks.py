"""The xlsx, xls and ods readers, on one awkward workbook."""

import datetime

import openpyxl
import pytest

from support import cli, said
from support.office import converted


def awkward_workbook(path):
    workbook = openpyxl.Workbook()
    workbook.active["A1"] = "Cover sheet"
    sheet = workbook.create_sheet("Lines")
    for row in (
        ["Dairy condensate, revision B"],
        [],
        ["Line No.", "Type", "Flow", "Pressure", None, "Flash fraction", "Lift", "Size"],
        [None, None, None, "Inlet", "Outlet"],
        [None, None, "kg/h", "barg", "barg", None, "m"],
        [7, "discharge", 1, 6, 1.7],
        ["share", "discharge", 1000, None, 1.7, 0.0693],
        ["sum", "discharge", "=2*500", 6, 1.7],
        ["broken", "discharge", 1000, 6, 1.7, None, "=1/0"],
        ["dated", "discharge", 1000, 6, 1.7, None, None, datetime.date(2026, 1, 2)],
    ):
        sheet.append(row)
    sheet.merge_cells("D3:E3")
    sheet["A6"].number_format, sheet["C6"].number_format = "000", '0.0 "t/h"'
    sheet["F7"].number_format = "0.0%"
    workbook.save(path)
    return path


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_a_workbook_saved_by_libreoffice(extension):
    lines = cli(
        "size", converted(awkward_workbook("a.xlsx"), extension, "saved"), "--format", "json"
    ).lines
    assert {name: line["dn"] for name, line in lines.items()} == {
        "007": 25,
        "share": 25,
        "sum": 25,
        "broken": None,
        "dated": None,
    }
    assert lines["share"]["flash_fraction"] == pytest.approx(0.0693)
    assert "Row 9" in said(lines["broken"])
    assert "date" in said(lines["dated"])


def test_a_formula_with_no_saved_value_is_not_a_blank():
    lines = cli("size", awkward_workbook("a.xlsx"), "--format", "json").lines
    assert "no saved value" in said(lines["broken"])
    assert lines["007"]["dn"] == 25


def test_merged_cells():
    workbook = openpyxl.Workbook()
    for row in (
        [
            "id",
            "type",
            "load [kg/h]",
            "steam_pressure [barg]",
            "end_pressure [barg]",
            "length [m]",
            "rise [m]",
        ],
        ["tall", "discharge", 1000, 6, 1.7, 20],
        [],
        ["first", "discharge", 1000, None, 1.7],
        ["second", "discharge", None, None, 1.7],
    ):
        workbook.active.append(row)
    for span in ("A2:A3", "B2:B3", "C2:C3", "D2:D5", "F2:G2", "C4:C5"):
        workbook.active.merge_cells(span)
    workbook.save("a.xlsx")
    lines = cli("size", "a.xlsx", "--format", "json").lines
    assert {name: line["dn"] for name, line in lines.items()} == {
        "tall": 25,
        "first": None,
        "second": None,
    }
    assert "merged over several lines" in said(lines["first"])
