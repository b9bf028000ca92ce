"""Tries other sizes on some lines, and asks the rules which checks they would raise."""

from dataclasses import dataclass

import numpy as np

from flashline.book.roles import Role
from flashline.kinds.check import NOTHING, OWN_LINE, PATH, Check
from flashline.kinds.rule import TO, Rule
from flashline.runtime.forest import NO_ROW, Forest
from flashline.runtime.scope import Scope
from flashline.runtime.values import Floats, Mask, Rows, Values
from flashline.sizing.outcome import Outcome

_MOST_RUNGS = 40


@dataclass(frozen=True)
class Test:
    """A warning or a failure that depends on the sizes."""

    rule: Rule
    enlarge: str  # which lines may be enlarged to clear it

    @property
    def follows_path(self) -> bool:
        return self.enlarge == PATH


def _tests_of(outcome: Outcome) -> list[Test]:
    book = outcome.job.book
    tried = book.roles[Role.TRIED_SIZE].id
    tests = [
        Test(check, check.enlarge) for check in book.checks(outcome.mode) if check.level != "note"
    ]
    for role, enlarge in ((Role.NEEDS_CURE, PATH), (Role.IS_UNDERSIZED, OWN_LINE)):
        rule = book.roles.get(role)
        if rule and not isinstance(rule, Check) and not rule.definition.layer.source.is_built_in:
            tests.append(Test(rule, enlarge))
    return [test for test in tests if tried in test.rule.variables and test.enlarge != NOTHING]


class Bench:
    """The systems in which some test is raised. Its lines are numbered from 0, in order of id.

    Equipment parts the systems, so that each can be tried alone, or in many copies at once.
    """

    def __init__(self, outcome: Outcome) -> None:
        self.outcome, self.roles = outcome, outcome.job.book.roles
        self.tests = _tests_of(outcome)
        whole, is_equipment = outcome.job.links.forests, outcome.role(Role.IS_EQUIPMENT) == 1
        parents = whole[TO].parents_of(outcome.scope.all)
        ends = is_equipment | ((parents >= 0) & is_equipment[parents])
        forests = {**whole, TO: whole[TO].cut_at(ends)}
        system = _systems(list(forests.values()), len(ends))
        troubled = np.flatnonzero(np.isin(system, system[self._raised()]))
        self.rows: Rows = np.array(sorted(troubled.tolist(), key=outcome.ids.__getitem__), np.intp)
        self.lines: Rows = np.arange(len(self.rows))
        alone = np.zeros_like(self.rows)
        self.forests = {name: each.copied(self.rows, alone) for name, each in forests.items()}
        self.system = _systems(list(self.forests.values()), len(self.rows))
        self.is_sound = ~outcome.in_error[self.rows]
        self.judged: Mask = np.array(
            [self._is_judged(test)[self.rows] for test in self.tests], dtype=bool
        ).reshape(len(self.tests), len(self.rows))
        self.present = np.where(self.is_sound, self.role(Role.SIZE), np.nan)

    def _is_judged(self, test: Test) -> Mask:
        """A warning that is accepted needs no cure."""
        judged = ~self.outcome.in_error
        for each in test.rule.definition.deviations:
            judged[self.outcome.scope.run.lines_named(each.lines)] = False
        return judged

    def _raised(self) -> Mask:
        scope, raised = self.outcome.scope, np.zeros(len(self.outcome.ids), dtype=bool)
        for test in self.tests:
            rows = np.flatnonzero(self._is_judged(test))
            raised[rows] |= scope.value(test.rule.id, rows).holds()
        return raised

    def role(self, role: Role, scope: Scope | None = None) -> Floats:
        """In a trial, or else as the lines are now."""
        rows = self.rows if scope is None else scope.all
        if role not in self.roles:
            return np.full(len(rows), np.nan)
        return (scope or self.outcome.scope).value(self.roles[role].id, rows).numbers(len(rows))

    def trial(self, lines: Rows, sizes: Floats, copies: Rows | None = None) -> Scope:
        """`lines` are whole systems. A line with no size keeps the reason that it has none."""
        scope, variable = self.outcome.scope, self.roles[Role.TRIED_SIZE].id
        own = scope.value(variable, self.rows[lines]).faults(len(lines))
        trial = scope.bind(
            self.rows[lines], variable, Values.of(sizes, np.where(np.isnan(sizes), own, 0))
        )
        copies = np.zeros_like(lines) if copies is None else copies
        trial.forests = {name: each.copied(lines, copies) for name, each in self.forests.items()}
        return trial

    def unmet(self, trial: Scope, wanted: Mask) -> Mask:
        """By test and line: wanted, and raised or not known."""
        unmet = np.zeros_like(wanted)
        for number, test in enumerate(self.tests):
            if len(rows := np.flatnonzero(wanted[number])):
                rows = trial.all if len(rows) == len(trial.all) else rows
                unmet[number, rows] = ~trial.value(test.rule.id, rows).fails()
        return unmet

    def ladders(self, start: Floats, may_grow: Mask) -> Floats:
        """By rung and line: each size that the line may take, the last one repeated."""
        rungs, growing = [start], np.flatnonzero(may_grow & ~np.isnan(start))
        scope, variable = self.outcome.scope, self.roles[Role.TRIED_SIZE].id
        while len(growing) and len(rungs) < _MOST_RUNGS:
            trial = scope.bind(self.rows[growing], variable, Values.of(rungs[-1][growing]))
            rung = rungs[-1].copy()
            rung[growing] = np.fmax(rung[growing], self.role(Role.NEXT_SIZE, trial))
            growing = growing[rung[growing] > rungs[-1][growing]]
            rungs.append(rung)
        return np.array(rungs)


def _systems(forests: list[Forest], count: int) -> Rows:
    """Label each line with the lowest number among those that any link joins it to."""
    label, lines = np.arange(count), np.arange(count)
    parents = np.concatenate([forest.parents_of(lines) for forest in forests])
    children = np.tile(lines, len(forests))[parents != NO_ROW]
    parents = parents[parents != NO_ROW]
    while (label[children] != label[parents]).any():
        ends = label[children], label[parents]
        np.minimum.at(label, np.maximum(*ends), np.minimum(*ends))
        while ((shorter := label[label]) != label).any():
            label = shorter
    return label
