"""Runs `check`, on the plant as listed or with sources failed and loads scaled."""

from dataclasses import replace

import numpy as np

from flashline.book.roles import Role
from flashline.errors import BadOption, quoted
from flashline.plant.probe import Probe
from flashline.plant.suggestion import with_suggestions
from flashline.runtime.marching import TOLERANCE
from flashline.runtime.values import Mask, Values
from flashline.sizing.findings import Affected, Findings, Scenario
from flashline.sizing.job import Job
from flashline.sizing.outcome import CHECK_MODE, Outcome, run_job
from flashline.templating.phrases import phrase


def check_plant(job: Job, scenario: Scenario) -> Outcome:
    """A what-if keeps the sizes of normal running: the pipes do not grow with the load."""
    if scenario.failed or scenario.load_factor != 1:
        normal = Probe(job)
        sizes = normal.numbers(Role.SIZE)
        job = normal.held_at(sizes, np.isnan(normal.numbers(Role.GIVEN_SIZE)) & ~np.isnan(sizes))
    if scenario.load_factor != 1:
        job = _scaled(job, scenario.load_factor)
    sound = Probe(job)
    if scenario.failed:
        job = job.with_columns(sound.filled(Role.HAS_FAILED, _sources(sound, scenario.failed), 1.0))
    outcome = run_job(job, CHECK_MODE)
    affected = _affected(sound, outcome, scenario.failed) if scenario.failed else None
    outcome = replace(outcome, findings=Findings(scenario, affected))
    return with_suggestions(outcome) if scenario.suggest else outcome


def _scaled(job: Job, factor: float) -> Job:
    loads = {
        name: Values(values.data * factor, values.fault)
        for name, column in job.book.columns.items()
        if column.spec.flag("is_load") and (values := job.inputs.values.get(name)) is not None
    }
    remarks = dict.fromkeys(loads, f"× {factor:g}, the load factor")
    return replace(job.with_columns(loads), remarks=remarks)


def _sources(probe: Probe, ids: tuple[str, ...]) -> Mask:
    is_source, chosen = probe.numbers(Role.IS_SOURCE), np.zeros(len(probe.scope.all), dtype=bool)
    for line_id in ids:
        line = probe.job.row_of(line_id)
        if is_source[line] == 0:
            raise BadOption("failed", phrase(probe.job.book, "not_a_source", id=quoted(line_id)))
        chosen[line] = True
    return chosen


def _affected(sound: Probe, outcome: Outcome, failed: tuple[str, ...]) -> tuple[Affected, ...]:
    """The other sources whose pressure the failure raises, the worst first."""
    before, after = sound.numbers(Role.SOLVED_PRESSURE), outcome.role(Role.SOLVED_PRESSURE)
    noticeable = 2 * TOLERANCE * sound.numbers(Role.MARCH)
    lines = np.flatnonzero(sound.holds(Role.IS_SOURCE) & (after - before > noticeable))
    kind, display = sound.rule(Role.SOLVED_PRESSURE).type, outcome.display
    return tuple(
        Affected(
            outcome.ids[line],
            display.convert(float(before[line]), kind),
            display.convert(float(after[line]), kind),
            display.unit(kind).symbol,
            outcome.statuses[line],
        )
        for line in lines[np.argsort((before - after)[lines], kind="stable")].tolist()
        if outcome.ids[line] not in failed
    )
