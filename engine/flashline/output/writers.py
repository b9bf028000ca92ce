"""Chooses how to write a result from the file's extension."""

from pathlib import Path

from flashline.output.delimited import csv_pieces, needs_encoding_mark
from flashline.output.files import write_text
from flashline.output.records import json_pieces, results_document
from flashline.output.report_options import ReportOptions
from flashline.sizing.outcome import Outcome

SUFFIXES = (".csv", ".json", ".xlsx", ".html", ".md", ".pdf")


def write_result(outcome: Outcome, path: Path, options: ReportOptions) -> None:
    """Each writer is imported only when needed, to keep a small run quick."""
    suffix = path.suffix.casefold()
    if suffix == ".csv":
        write_text(
            path, csv_pieces(outcome), "utf-8-sig" if needs_encoding_mark(outcome) else "utf-8"
        )
    elif suffix == ".json":
        from flashline.output.saved_audit import saved_audit

        write_text(
            path, json_pieces(saved_audit(outcome, results_document(outcome), options.block))
        )
    elif suffix == ".xlsx":
        from flashline.output.workbook import write_workbook

        write_workbook(outcome, path)
    else:
        from flashline.output.pdf import write_pdf
        from flashline.output.report import render_report

        pieces = render_report(
            outcome, "report.md.j2" if suffix == ".md" else "report.html.j2", options
        )
        if suffix == ".pdf":
            write_pdf(pieces, path)
        else:
            write_text(path, pieces)
