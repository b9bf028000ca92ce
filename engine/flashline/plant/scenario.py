"""Runs `check`, on the plant as listed or with traps failed and loads scaled."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from flashline.errors import FlashlineError, quoted
from flashline.plant.probe import Probe
from flashline.plant.suggestion import add_suggestions
from flashline.runtime.marching import TOLERANCE
from flashline.runtime.values import Mask, Values
from flashline.sizing.job import Job
from flashline.sizing.outcome import CHECK_MODE, Outcome, run_job

LEAST_FACTOR, MOST_FACTOR = 0.001, 1000


@dataclass(frozen=True)
class Scenario:
    failed: tuple[str, ...] = ()
    load_factor: float = 1.0
    suggest: bool = False

    def __post_init__(self) -> None:
        if not LEAST_FACTOR <= self.load_factor <= MOST_FACTOR:
            raise FlashlineError(
                f"--load-factor: {self.load_factor:g} must be from {LEAST_FACTOR} to "
                f"{MOST_FACTOR}. Write 1.2 for a fifth more."
            )


def check_plant(job: Job, scenario: Scenario) -> Outcome:
    """A what-if keeps the sizes of normal running: the pipes do not grow with the load."""
    if scenario.failed or scenario.load_factor != 1:
        normal = Probe(job)
        sizes = normal.numbers("size")
        job = normal.held_at(sizes, np.isnan(normal.numbers("given_size")) & ~np.isnan(sizes))
    if scenario.load_factor != 1:
        job = _scaled(job, scenario.load_factor)
    sound = Probe(job)
    if scenario.failed:
        job = job.with_columns(sound.filled("has_failed", _traps(sound, scenario.failed), 1.0))
    outcome = run_job(job, CHECK_MODE)
    outcome.findings["scenario"] = {
        "failed": list(scenario.failed),
        "load_factor": scenario.load_factor,
    }
    if scenario.failed:
        outcome.findings["affected"] = _affected(sound, outcome, scenario.failed)
    if scenario.suggest:
        add_suggestions(outcome)
    return outcome


def _scaled(job: Job, factor: float) -> Job:
    loads = {
        name: Values(values.data * factor, values.fault)
        for name, column in job.book.columns.items()
        if column.spec.flag("is_load") and (values := job.inputs.values.get(name)) is not None
    }
    remarks = dict.fromkeys(loads, f"× {factor:g}, by --load-factor")
    return replace(job.with_columns(loads), remarks=remarks)


def _traps(probe: Probe, ids: tuple[str, ...]) -> Mask:
    is_trap, chosen = probe.numbers("is_trap"), np.zeros(len(probe.scope.all), dtype=bool)
    for line_id in ids:
        line = probe.job.row_of(line_id)
        if is_trap[line] == 0:
            raise FlashlineError(
                f"--failed: {quoted(line_id)} is not one trap's own line. Name the row that "
                "leaves the trap."
            )
        chosen[line] = True
    return chosen


def _affected(sound: Probe, outcome: Outcome, failed: tuple[str, ...]) -> list[dict[str, Any]]:
    """The other traps whose back pressure the failure raises, the worst first."""
    before, after = sound.numbers("solved_pressure"), outcome.role("solved_pressure")
    noticeable = 2 * TOLERANCE * sound.numbers("march")
    lines = np.flatnonzero(sound.holds("is_trap") & (after - before > noticeable))
    kind, display = sound.rule("solved_pressure").type, outcome.display
    return [
        {
            "id": outcome.ids[line],
            "before": display.convert(float(before[line]), kind),
            "after": display.convert(float(after[line]), kind),
            "unit": display.unit(kind).symbol,
            "status": outcome.statuses[line],
        }
        for line in lines[np.argsort((before - after)[lines], kind="stable")].tolist()
        if outcome.ids[line] not in failed
    ]
