"""Finds a few lines to enlarge so that every trap is within its limit.

It enlarges the line with the most friction on each suffering trap's path until none suffers,
then takes back every step that proves needless. The result is small, but not proven smallest.
"""

import numpy as np

from flashline.plant.probe import Probe
from flashline.quantities.sizes import nps_by_dn
from flashline.quantities.types import SIZE
from flashline.runtime.values import Floats, Mask, Rows
from flashline.sizing.outcome import Field, Outcome

MOST_STEPS = 8  # sizes above the present one
_CAREFUL_ROUNDS = 12  # after these, lines with half the worst friction are enlarged too
_MOST_ROUNDS = 100
_MOST_RETREATS = 40


def add_suggestions(outcome: Outcome) -> None:
    probe = Probe(outcome.job, outcome.scope)
    plan = _Plan(probe)
    sizes, beyond_cure = plan.search()
    present = plan.present
    enlarged = sizes > present
    suggested = np.where(enlarged, sizes, np.nan)
    outcome.fields["suggested_dn"] = Field(
        "suggested_dn", "Suggested size", SIZE, suggested, "Suggested"
    )
    outcome.findings["suggestions"] = [
        {
            "id": outcome.ids[line],
            "from_dn": int(present[line]),
            "dn": int(sizes[line]),
            "nps": nps_by_dn()[int(sizes[line])],
        }
        for line in np.flatnonzero(enlarged).tolist()
    ]
    text = (
        f"No size would do, up to {MOST_STEPS} larger: lift and end pressure leave too little for "
        "friction. Lower one of them."
    )
    causes = dict.fromkeys(np.flatnonzero(beyond_cure).tolist(), text)
    for batch in outcome.messages.batches:
        if batch.rule == probe.rule("incurable").id:
            causes.update(zip(batch.rows.tolist(), batch.texts, strict=True))
    is_unknown = np.isnan(probe.numbers("needs_cure")) | np.isnan(present)
    for line in np.flatnonzero(probe.holds("is_trap") & is_unknown).tolist():
        causes.setdefault(line, "It could not be checked. See its message, and mend that first.")
    outcome.findings["not_cured"] = [
        {"id": outcome.ids[line], "cause": causes[line]} for line in sorted(causes)
    ]


class _Plan:
    """A choice is how many steps up its ladder of sizes each line goes."""

    def __init__(self, probe: Probe) -> None:
        self.probe, self.topology = probe, probe.job.links.topology
        self.present = probe.numbers("size")
        floor = np.where(probe.holds("is_undersized"), probe.numbers("required_size"), self.present)
        rungs = [floor]
        for _ in range(MOST_STEPS):
            rungs.append(np.fmax(rungs[-1], self._with(rungs[-1]).numbers("next_size")))
        self.ladders = np.array(rungs)
        self.can_grow = self.ladders[-1] > floor
        target = self.topology.target
        is_solved = ~np.isnan(probe.numbers("march"))
        joined = (target >= 0) & is_solved & is_solved[target]
        # Each link within a solved system, from the ends upstream.
        self.links = [
            (line, int(target[line]))
            for line in self.topology.order[joined[self.topology.order]].tolist()
        ]
        self.system = list(range(len(floor)))
        for line, following in self.links:
            self.system[line] = self.system[following]

    def _with(self, sizes: Floats) -> Probe:
        return Probe(self.probe.held_at(sizes, sizes > self.present))

    def _sizes(self, steps: Rows) -> Floats:
        """An enlarged line takes those after it along, or it would narrow into them."""
        sizes = self.ladders[steps, np.arange(len(steps))]
        for line, following in reversed(self.links):
            if self.present[line] < sizes[line] > sizes[following]:
                ladder = self.ladders[:, following]
                sizes[following] = ladder[min(np.searchsorted(ladder, sizes[line]), MOST_STEPS)]
        return sizes

    def search(self) -> tuple[Floats, Mask]:
        """Return the sizes, and the traps that even the largest would not cure."""
        steps = np.zeros(len(self.present), dtype=np.intp)
        curable = self._with(self.ladders[-1]).numbers("needs_cure") == 0
        for number in range(_MOST_ROUNDS):
            trial = self._with(self._sizes(steps))
            friction = np.where(self.can_grow & (steps < MOST_STEPS), trial.numbers("friction"), 0)
            share = 1.0 if number < _CAREFUL_ROUNDS else 0.5
            worst = self._worst(np.nan_to_num(friction), trial.holds("needs_cure") & curable, share)
            if not worst.any():
                break
            steps += worst
        sizes = self._sizes(self._retreat(steps, curable))
        return sizes, self._with(sizes).holds("needs_cure")

    def _worst(self, friction: Floats, suffering: Mask, share: float) -> Mask:
        """The lines with at least `share` of the highest friction on some suffering trap's path."""
        highest = friction.tolist()
        for line, following in self.links:
            highest[line] = max(highest[line], highest[following])
        bar = np.where(suffering, share * np.array(highest), np.inf).tolist()
        for line, following in reversed(self.links):
            bar[following] = min(bar[following], bar[line])
        return np.asarray((friction > 0) & (friction >= np.array(bar)))

    def _retreat(self, steps: Rows, curable: Mask) -> Rows:
        """Try one line of each system a step smaller, as the systems do not affect one another."""
        system, untried = np.array(self.system), steps > 0
        for _ in range(_MOST_RETREATS):
            lines = np.flatnonzero(untried & (steps > 0))
            if not len(lines):
                break
            lines = lines[np.argsort(steps[lines], kind="stable")]
            lines = lines[np.unique(system[lines], return_index=True)[1]]
            steps[lines] -= 1
            harmed = (self._with(self._sizes(steps)).numbers("needs_cure") != 0) & curable
            needed = lines[np.isin(system[lines], system[harmed])]
            steps[needed] += 1
            untried[needed] = False
        return steps
