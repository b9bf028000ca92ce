"""An expression over columns, parameters and other rules."""

from flashline.kinds.rule import Context, Rule
from flashline.kinds.working import Use, Working
from flashline.runtime.scope import Scope
from flashline.runtime.values import Rows, Values


class Formula(Rule):
    kind = "formula"

    def compile(self, context: Context) -> None:
        self.node = context.expression(self.spec["formula"])
        self.settle_type(self.node.type, self.spec["formula"].place)

    def compute(self, scope: Scope, rows: Rows) -> Values:
        return self.evaluate(self.node, scope, rows)

    def governing(self, scope: Scope, rows: Rows) -> Values:
        return self.governing_of(self.node, scope, rows)

    def explain(self, scope: Scope, row: Rows) -> Working:
        return Working(value=Use(self.node, scope, row))
