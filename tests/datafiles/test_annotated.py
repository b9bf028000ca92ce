import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

import flashline
from support import DATA, PLANT, ROOT, cli, program
from support.office import converted

SAVED = DATA / "cases" / "saved"


def values(path, sheet=0):
    return list(openpyxl.load_workbook(path, data_only=True).worksheets[sheet].values)


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_only_our_columns_are_added():
    original = SAVED / "company-workbook.xlsx"
    cli("size", original, "--annotate", "copy.xlsx")
    before, after = parts(original), parts("copy.xlsx")
    assert [name for name in before if before[name] != after[name]] == ["xl/worksheets/sheet1.xml"]
    rows = values("copy.xlsx")
    assert [row[:11] for row in rows] == values(original)
    assert rows[3][11:] == ("result_dn", "result_pipe", "result_status", "result_messages")
    assert rows[4][11:14] == (32, "sch80", "ok")
    assert openpyxl.load_workbook("copy.xlsx").active["D5"].value == "=Loads!B1*1.5"


def test_annotating_again_replaces_our_columns():
    flashline.size(SAVED / "company-workbook.xlsx").annotate("once.xlsx")
    cli("size", "once.xlsx", "--struck", "skip", "--annotate", "twice.xlsx")
    once, twice = values("once.xlsx"), values("twice.xlsx")
    assert twice[3] == once[3]
    assert [[row[11] for row in rows[4:8]] for rows in (once, twice)] == [
        [32, 65, 25, 80],
        [32, None, 25, 40],
    ]


@pytest.mark.parametrize(
    "name",
    [
        "strict",
        "transposed",
        "sheet-per-area",
        "continuation-sheet-no-header",
        "no-styles",
        "second-table-other-units-row",
    ],
)
def test_the_copy_can_be_fed_back(name):
    options = ["--sheet", "all", "--format", "json"]
    first = cli("size", SAVED / f"{name}.xlsx", *options, "--annotate", "once.xlsx")
    again = cli("size", "once.xlsx", *options, "--annotate", "twice.xlsx")
    assert (again.lines, again.err.replace("twice", "once")) == (first.lines, first.err)
    assert parts("once.xlsx") == parts("twice.xlsx") != parts(SAVED / f"{name}.xlsx")


def test_the_copy_prints_as_the_original_did():
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("C1:E2", "Line list", book.add_format({"bold": 1, "border": 1}))
        sheet.insert_image("A1", ROOT / "docs/report.png", {"x_scale": 0.05, "y_scale": 0.05})
        sheet.write_row("A6", ["id", "type", "load [kg/h]", "steam_pressure [barg]", "Note"])
        sheet.write_row("A7", ["", "steam", 0, 6, "main"])
        sheet.write_string("A7", "=S & <1>")
        sheet.write_formula("C7", "=2*450", None, 900)
        sheet.set_column("A:Z", 14)
        sheet.print_area("A1:E8")
    assert cli("size", "a.xlsx", "--annotate", "b.xlsx").code == 0
    pages = [
        subprocess.check_output([program("pdftoppm"), "-r", "60", converted(name, "pdf", "out")])
        for name in ("a.xlsx", "b.xlsx")
    ]
    assert pages[0] == pages[1]
    assert values(converted("b.xlsx", "xlsx", "out"))[6][5:8] == (50, "sch80", "ok")


def test_the_original_is_never_written_and_other_forms_are_refused():
    Path("a.xlsx").write_bytes((SAVED / "clean.xlsx").read_bytes())
    assert "never overwritten" in cli("size", "a.xlsx", "--annotate", "a.xlsx").err
    assert "Save it as .xlsx first" in cli("size", PLANT, "--annotate", "b.xlsx").err
    assert not Path("b.xlsx").exists()
