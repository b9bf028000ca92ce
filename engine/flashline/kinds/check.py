"""A note, a warning or a failure, raised on the lines where a condition holds."""

from flashline.kinds.rule import Context, Rule
from flashline.kinds.working import Use, Working
from flashline.language.nodes import Name
from flashline.quantities.types import BOOLEAN
from flashline.runtime.scope import Scope
from flashline.runtime.values import Rows, Values


class Check(Rule):
    kind = "check"

    def compile(self, context: Context) -> None:
        self.type = BOOLEAN
        self.level = str(self.spec["level"])
        self.when = context.condition(self.spec["when"])
        self.message = context.message(self.spec["message"])
        self.skips_if_unknown = self.spec.get("if_unknown") == "skip"
        reach = context.types_in_reach(self.definition.layer, covered_only=self.line_types is None)
        self.line_types = reach & (self.line_types or reach)

    def not_applicable(self, scope: Scope) -> Values:
        return Values.of(0)

    def compute(self, scope: Scope, rows: Rows) -> Values:
        return self.evaluate(self.when, scope, rows)

    def explain(self, scope: Scope, row: Rows) -> Working:
        figures = [Use(part, scope, row) for part in self.message.parts if isinstance(part, Name)]
        return Working(value=Use(self.when, scope, row), silent=figures)
