"""Gathers a calculation package's contents as plain data, for the HTML and Markdown templates."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from flashline import __version__
from flashline.audit.fingerprints import file_hashes
from flashline.audit.line import audit_line, shown_fields
from flashline.book.roles import Role
from flashline.plant.profile import worst_profile
from flashline.quantities.display import MESSAGE_FIGURES, format_number, pretty_symbol
from flashline.quantities.sizes import size_record
from flashline.report.charts import profile_chart, size_chart
from flashline.report.design_basis import design_basis
from flashline.report.diagram import diagrams
from flashline.report.findings import findings_of
from flashline.report.options import ALL, ReportOptions
from flashline.sizing.diagnosis import OK
from flashline.sizing.outcome import Outcome
from flashline.templating.rendering import render

MAX_CALCULATIONS = 200
MAX_ATTENTION_ONLY = 100
MAX_LINES_DRAWN = 1000
MAX_LINES_SCHEDULED = 10_000
_MOST_LISTED = 100


def render_report(outcome: Outcome, template: str, options: ReportOptions) -> Iterator[str]:
    return render(outcome.job.book, template, report_context(outcome, options))


def _calculated_lines(
    outcome: Outcome, wanted: Sequence[str], attention: list[int]
) -> tuple[list[int], str]:
    """Return the lines to work out in full, and on what basis they were chosen."""
    count = len(outcome.ids)
    if ALL in wanted or (not wanted and count <= MAX_CALCULATIONS):
        return list(range(count)), "all"
    if wanted:
        return sorted(set(map(outcome.job.row_of, wanted))), "chosen"
    return sorted(attention[:MAX_ATTENTION_ONLY]), "attention"


def _needing_attention(outcome: Outcome) -> list[int]:
    order = np.argsort(-outcome.status, kind="stable")
    return [int(line) for line in order[outcome.status[order] != OK]]


def report_context(outcome: Outcome, options: ReportOptions) -> dict[str, Any]:
    book, grid, count = outcome.job.book, outcome.job.lines.grid, len(outcome.ids)
    attention, units = _needing_attention(outcome), outcome.units()
    calculated, basis = _calculated_lines(outcome, options.calculations, attention)
    audits = [audit_line(outcome, line, full=True) for line in calculated]
    scheduled = (
        range(count)
        if count <= MAX_LINES_SCHEDULED
        else sorted({*attention[:MAX_LINES_SCHEDULED], *calculated})
    )
    own_results = {r.name for r in book.results if not book.written.is_built_in(r.spec)}
    drawings, undrawn = diagrams(outcome, MAX_LINES_DRAWN)
    drawn = {node.line for diagram in drawings for panel in diagram.panels for node in panel.nodes}
    rows = _rows(outcome, sorted({*scheduled, *drawn}), set(calculated))
    return {
        "version": __version__,
        "mode": outcome.mode,
        "block": dict(options.block),
        "paper": options.paper or ("letter" if outcome.display.system == "us" else "A4"),
        "system": outcome.display.system,
        "file": {"name": grid.name, "sheet": grid.sheet, "sha256": grid.sha256},
        "layers": [{"name": layer.name, "title": layer.title} for layer in book.layers],
        "count": count,
        "counts": outcome.counts(),
        "notices": list(outcome.notices),
        "deviations": outcome.deviations,
        "house": dict.fromkeys(("logo", "heading", "disclaimer"), "") | book.written.report,
        **_pressures(outcome),
        "attention": [rows[line] for line in attention[:_MOST_LISTED]],
        "attention_count": len(attention),
        "lengths": _lengths_by_size(outcome),
        "diagrams": drawings,
        "undrawn": undrawn,
        "rows": rows,
        "anchors": {row["id"]: row["anchor"] for row in rows.values()},
        "schedule": [rows[line] for line in scheduled],
        "fields": {
            name: {"title": f.title, "unit": pretty_symbol(units.get(name, ""))}
            for name, f in outcome.fields.items()
        },
        "scheduled_fields": [
            name
            for name, f in outcome.fields.items()
            if f.is_summarised and (f.type.kind == "number" or name in own_results)
        ],
        "calculations": audits,
        "charts": {audit.number: size_chart(audit.curve) for audit in audits if audit.curve},
        "calculation_basis": basis,
        "limits": {
            "calculations": MAX_CALCULATIONS,
            "attention": MAX_ATTENTION_ONLY,
            "drawn": MAX_LINES_DRAWN,
            "scheduled": MAX_LINES_SCHEDULED,
        },
        "hashes": file_hashes(book),
        **design_basis(outcome, audits),
    }


def _pressures(outcome: Outcome) -> dict[str, Any]:
    profile, caveat = worst_profile(outcome), outcome.job.book.roles.get(Role.CAVEAT)
    texts = (b.texts[0] for b in outcome.messages.batches if caveat and b.rule == caveat.id)
    return {
        "findings": findings_of(outcome),
        "caveat": next(texts, ""),
        "profile": profile,
        "profile_chart": profile and profile_chart(profile.points, profile.limit),
    }


def _rows(outcome: Outcome, lines: list[int], calculated: set[int]) -> dict[int, dict[str, Any]]:
    display, roles, forest = outcome.display, outcome.job.book.roles, outcome.job.links.flow
    rises, sources, ends, equipment = map(
        outcome.role, (Role.RISE, Role.IS_SOURCE, Role.END_PRESSURE, Role.IS_EQUIPMENT)
    )
    numeric = {
        n: display.convert(f.numbers, f.type)
        for n, f in outcome.fields.items()
        if f.type.kind in ("number", "size")
    }
    rows = {}
    for line in lines:
        numbers = {
            name: value
            for name, column in numeric.items()
            if (value := float(column[line])) == value
        }
        rows[line] = {
            "id": outcome.ids[line],
            "number": line + 1,
            "status": outcome.statuses[line],
            "to": "" if (following := forest.parent_of(line)) is None else outcome.ids[following],
            "fields": shown_fields(outcome, line),
            "numbers": {name: float(f"{value:.6g}") for name, value in numbers.items()},
            "figures": {
                name: format_number(value, MESSAGE_FIGURES) for name, value in numbers.items()
            },
            Role.RISE.key: display.show(float(rises[line]), roles[Role.RISE].type, MESSAGE_FIGURES)
            if rises[line] > 0
            else "",
            Role.IS_SOURCE.key: bool(sources[line] == 1),
            Role.IS_EQUIPMENT.key: bool(equipment[line] == 1),
            Role.END_PRESSURE.key: display.show(
                float(ends[line]), roles[Role.END_PRESSURE].type, MESSAGE_FIGURES
            )
            if np.isfinite(ends[line])
            else "",
            "messages": outcome.messages.on(line),
            "is_calculated": line in calculated,
            "anchor": f"{'line' if line in calculated else 'row'}-{line + 1}",
        }
    return rows


def _lengths_by_size(outcome: Outcome) -> dict[str, Any]:
    rule, totals = outcome.job.book.roles.get(Role.LENGTH), dict[tuple[int, str], list[float]]()
    if rule is None:
        return {"unit": "", "sizes": []}
    lengths = outcome.display.convert(outcome.role(Role.LENGTH), rule.type)
    catalogues = outcome.role(Role.CATALOGUE)
    is_counted = ~np.isnan(outcome.sizes + catalogues) & (outcome.role(Role.IS_EQUIPMENT) != 1)
    for line in np.flatnonzero(is_counted).tolist():
        catalogue = outcome.scope.run.words.text(catalogues[line])
        totals.setdefault((int(outcome.sizes[line]), catalogue), []).append(float(lengths[line]))
    sizes = [
        {
            **size_record(size),
            Role.CATALOGUE.key: catalogue,
            "lines": len(each),
            "length": format_number(float(np.nansum(each)), MESSAGE_FIGURES),
            "unmeasured": int(np.isnan(each).sum()),
        }
        for (size, catalogue), each in sorted(totals.items())
    ]
    return {"unit": outcome.display.unit(rule.type).symbol, "sizes": sizes}
