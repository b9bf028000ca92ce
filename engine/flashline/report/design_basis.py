"""What a report rests on: parameters, changes, assumptions, tables and references."""

from typing import Any

from flashline.audit.line import LineAudit
from flashline.audit.provenance import all_changes, parameter_entry, rule_origin, table_origin
from flashline.kinds.parameter import Parameter
from flashline.sizing.outcome import Outcome


def design_basis(outcome: Outcome, audits: list[LineAudit]) -> dict[str, Any]:
    book = outcome.job.book
    names = {*outcome.applied, *(entry.id for audit in audits for entry in audit.parameters)}
    applied = [rule for name, rule in book.rules.items() if name in names and rule.kind != "column"]
    parameters = [
        parameter_entry(book, rule, outcome.display)
        for rule in applied
        if isinstance(rule, Parameter) and rule.constant is not None
    ]
    origins = {rule.id: rule_origin(book, rule.id) for rule in applied}
    tables = {
        name: table_origin(book, name)
        for name in book.tables
        if any(f"table {name}" in rule.uses for rule in applied)
    }
    assumptions: dict[str, list[str]] = {}
    for audit in audits:
        for assumption in audit.assumptions:
            assumptions.setdefault(assumption, []).append(audit.id)
    worked = {step.id for audit in audits for step in (*audit.steps, *audit.further_steps)}
    cited = {origin.source for origin in (*origins.values(), *tables.values())}
    return {
        "parameters": parameters,
        "changes": [
            {"name": name, **vars(change), "place": change.place.brief}
            for name, change in all_changes(book)
        ],
        "assumptions": assumptions,
        "defaults": {name: text for name, (text, _) in outcome.job.inputs.defaults.items()},
        "choices": [
            {"id": r.id, "title": r.title, "origin": origins[r.id]}
            for r in applied
            if r.id in worked and origins[r.id].choice
        ],
        "tables": [
            {"name": n, "title": str(book.written.tables[n].spec.get("title", n)), "origin": o}
            for n, o in tables.items()
        ],
        "references": [
            {"short": str(s.get("short", "")), "title": str(s["title"])}
            for key, s in book.written.sources.items()
            if key in cited
        ],
    }
