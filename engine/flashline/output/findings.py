"""What a check's what-if and suggestions found, in sentences and tables for any output."""

from dataclasses import dataclass, field

from flashline.errors import counted, listed
from flashline.output.text import aligned, one_line
from flashline.quantities.display import MESSAGE_FIGURES, format_number
from flashline.sizing.outcome import Outcome

_MOST_ROWS = 200


@dataclass(frozen=True)
class Finding:
    text: str
    headings: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)


def findings_of(outcome: Outcome) -> list[Finding]:
    found, findings = outcome.findings, []
    scenario = found.get("scenario", {})
    if scenario.get("load_factor", 1) != 1:
        findings.append(
            Finding(
                f"Every load is multiplied by {scenario['load_factor']:g}. The sizes are those of "
                "normal running."
            )
        )
    if "affected" in found:
        rows = [
            [
                trap["id"],
                *(
                    f"{format_number(trap[when], MESSAGE_FIGURES)} {trap['unit']}"
                    for when in ("before", "after")
                ),
                trap["status"],
            ]
            for trap in found["affected"]
        ]
        effect = (
            f"raises the back pressure on {counted(len(rows), 'other trap')}:"
            if rows
            else "affects no other trap."
        )
        text = f"Failing {listed(scenario['failed'])} open {effect}"
        findings.append(Finding(text, ["Trap", "Before", "After", "Status"], rows))
    if "suggestions" in found:
        name = outcome.display.size_name
        rows = [
            [each["id"], name(each["from_dn"]), name(each["dn"])] for each in found["suggestions"]
        ]
        others = " other than those below" if found["not_cured"] else ""
        text = f"No line needs enlarging for any trap{others}."
        if rows:
            text = (
                f"Enlarge {counted(len(rows), 'line')}, and every trap{others} is within its limit:"
            )
        findings.append(Finding(text, ["Line", "From", "To"], rows))
        if rows := [[each["id"], each["cause"]] for each in found["not_cured"]]:
            findings.append(
                Finding(
                    "Larger pipes do not bring these within their limit:", ["Trap", "Why"], rows
                )
            )
    return findings


def finding_lines(outcome: Outcome) -> list[str]:
    lines = []
    for finding in findings_of(outcome):
        lines += ["", one_line(finding.text)]
        if finding.rows:
            columns = list(zip(*finding.rows[:_MOST_ROWS], strict=True))
            lines += [f"  {row}" for row in aligned([finding.headings], columns)]
        if (rest := len(finding.rows) - _MOST_ROWS) > 0:
            lines.append(f"  and {rest:,} more; --format json lists them all.")
    return lines
