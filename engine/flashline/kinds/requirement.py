"""A condition that a selection's candidate must meet."""

from flashline.kinds.rule import Context, Rule
from flashline.kinds.working import Use, Working
from flashline.quantities.types import BOOLEAN
from flashline.runtime.scope import Scope
from flashline.runtime.values import Rows, Values


class Requirement(Rule):
    kind = "requirement"

    def compile(self, context: Context) -> None:
        self.type = BOOLEAN
        self.node = context.condition(self.spec["that"])
        self.because = context.rule(self.spec["because"]) if "because" in self.spec else None

    def not_applicable(self, scope: Scope) -> Values:
        return Values.of(1)

    def compute(self, scope: Scope, rows: Rows) -> Values:
        return self.evaluate(self.node, scope, rows)

    def explain(self, scope: Scope, row: Rows) -> Working:
        if self.applies(scope, row).fails().all():
            return Working(shown=False)
        return Working(value=Use(self.node, scope, row))
