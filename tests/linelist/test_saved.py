"""Spreadsheets as people keep them. Most are clean.xlsx with one change."""

import pytest

from support import DATA, cli, said

SAVED = DATA / "cases" / "saved"
TRAPS = ["--default", "type=discharge", "--default", "end_pressure=atm"]
AS_CLEAN = """struck-4-then-6-barg.xlsx format-comma-scales-to-t-h.xlsx tag-trailing-x000D.xlsx
strict.xlsx no-styles.xlsx capital-part-name.xlsx html-inside.xls xml-2003-inside.xls
hidden-old-sheet.ods numbered-notes-below.xlsx transposed.xlsx"""


def size(name, *options):
    return cli("size", SAVED / name, "--format", "json", *options)


def test_clean():
    lines = size("clean.xlsx").lines
    assert [(lines[n]["design_load"], lines[n]["dn"]) for n in ("T-1", "C-1")] == [
        (pytest.approx(450), 32),
        (pytest.approx(2750), 80),
    ]


@pytest.mark.parametrize("name", AS_CLEAN.split())
def test_as_clean(name):
    ran = size(name)
    for line, clean in zip(ran.json["lines"], size("clean.xlsx").json["lines"], strict=True):
        assert line.pop("messages") == clean.pop("messages")
        assert line == pytest.approx(clean)
    assert "warning" not in ran.err


@pytest.mark.parametrize(
    ("name", "line", "status", "words"),
    [
        (
            "superscript-footnote-on-load.xlsx",
            "T-1",
            "error",
            "Row 2, column 'Load [kg/h]': '450¹' has a footnote",
        ),
        ("superscript-footnote-on-load.ods", "T-1", "error", "footnote"),
        ("two-values-on-two-lines.csv", "T-1", "error", "two values"),
        ("error-saved-as-zero.ods", "ref", "error", "#REF!"),
        ("error-saved-as-zero.ods", "div", "error", "#DIV/0!"),
        ("error-saved-as-zero.ods", "na", "error", "#N/A"),
        ("struck-through-row.xlsx", "T-2", "warning", "Row 3 is struck through"),
        ("mistyped-to.xlsx", "C-1", "warning", "may be short"),
        ("impossible-date.xls", "A", "ok", ""),
        ("lift-heading.csv", "T-3", "fail", "stalls"),
    ],
)
def test_status(name, line, status, words):
    found = size(name).lines[line]
    assert (found["status"], words in said(found)) == (status, True)


@pytest.mark.parametrize(
    ("name", "options", "line", "load"),
    [
        ("second-table-other-units-row.xlsx", [], "T-9", 2000),
        ("second-table-other-column-order.xlsx", [], "T-9", 1000),
        ("struck-through-row.xlsx", [], "C-1", 2750),
        ("struck-through-row.xlsx", ["--struck", "keep"], "C-1", 2750),
        ("struck-through-row.xlsx", ["--struck", "skip"], "C-1", 750),
        ("sheet-per-area.xlsx", ["--sheet", "all"], "C-1", 3650),
        ("sheet-per-area.xlsx", ["--sheet", "Area 2", "--sheet", "1"], "C-1", 3650),
        ("continuation-sheet-no-header.xlsx", ["--sheet", "all"], "C-1", 11750),
    ],
)
def test_loads_also_when_fed_back_or_verified(name, options, line, load):
    ran = size(name, *options, "-o", "out.csv", "-o", "out.xlsx", "-o", "out.json")
    again = [cli("size", f"out.{form}", "--format", "json") for form in ("csv", "xlsx")]
    assert [each.lines[line]["design_load"] for each in (ran, *again)] == pytest.approx([load] * 3)
    assert cli("verify", "out.json").code == 0


def test_a_sheet_of_lines_that_is_not_read_is_a_warning():
    err = size("continuation-sheet-no-header.xlsx").err
    assert "warning: Not read, though it seems to hold lines: the sheet 'Page 2'" in err


def test_messages_name_the_sheet_when_there_are_several():
    ran = size("sheet-per-area.xlsx", "--sheet", "all", "--map", "End pressure=")
    assert "Sheet 'Lines', row 5" in said(ran.lines["C-1"])


def test_our_own_sheets_are_neither_read_nor_named():
    before = size("line-break-in-heading.csv", "-o", "out.xlsx")
    after = cli("size", "out.xlsx", "--sheet", "all", "--format", "json")
    assert after.lines == before.lines
    assert before.lines["A"]["back_pressure"] == pytest.approx(3)
    assert "Not read" not in after.err


def test_a_trap_register():
    ran = size("trap-register.csv", *TRAPS)
    assert [(n, line["dn"]) for n, line in ran.lines.items()] == [("ST-1", 15), ("ST-2", 40)]
    assert "'Size (inch)' was read as trap_size" in ran.err
    assert "warning" not in ran.err
    assert size("trap-register.csv", *TRAPS, "--map", "Size=size").lines["ST-1"]["dn"] == 20


def test_a_trap_survey():
    ran = size("trap-survey.csv", *TRAPS)
    assert [line["status"] for line in ran.lines.values()] == ["ok", "warning", "fail"]
    assert "Line Size In" in ran.err
    assert "--map" not in ran.err
