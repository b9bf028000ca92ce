"""Message text with values in it: `runs at {velocity}`."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import repeat

import numpy as np

from flashline.language.evaluator import evaluate
from flashline.language.nodes import Node
from flashline.rulefiles.located import Text
from flashline.rulefiles.problems import Problems, refuse
from flashline.runtime.scope import Scope
from flashline.runtime.values import Rows


@dataclass(frozen=True)
class MessageText:
    parts: tuple[str | Node, ...]

    @classmethod
    def parse(cls, text: Text, expression: Callable[[Text, int, int], Node]) -> "MessageText":
        problems = Problems()
        parts: list[str | Node] = []
        for piece in re.finditer(r"\{([^{}]*)\}|[^{}]+|.", text):
            with problems:
                if piece[0] in "{}":
                    place = text.place_of(piece.start())
                    raise refuse(place, "this brace has no partner", "Write a value as {name}.")
                is_value = piece[1] is not None
                parts.append(
                    expression(text, *piece.span(1)) if is_value else re.sub(r"\s+", " ", piece[0])
                )
        problems.raise_any()
        return cls(tuple(parts))

    def render(self, scope: Scope, rows: Rows, rule: str) -> list[str]:
        if all(isinstance(part, str) for part in self.parts):
            return ["".join(map(str, self.parts))] * len(rows)
        columns = [
            repeat(part) if isinstance(part, str) else _phrases(part, scope, rows, rule)
            for part in self.parts
        ]
        return list(map("".join, zip(*columns, strict=False)))


def _phrases(node: Node, scope: Scope, rows: Rows, rule: str) -> list[str]:
    values = evaluate(node, scope, rows, rule)
    if len(rows) > 1 and not values.data.ndim and not values.present().ndim:
        return _phrases(node, scope, rows[:1], rule) * len(rows)
    numbers, display = values.numbers(len(rows)), scope.run.display
    if node.type.kind == "number":
        texts = display.phrases(np.nan_to_num(numbers), node.type)
        for position in np.flatnonzero(np.isnan(numbers)).tolist():
            texts[position] = "unknown"
        return texts

    def word(code: float) -> str:
        if code < 0:
            return "none" if node.type.kind == "size" else "unknown"
        if node.type.kind == "size":
            return display.size_name(code)
        return (
            display.show(code, node.type)
            if node.type.kind == "boolean"
            else scope.run.words.text(code)
        )

    codes = np.nan_to_num(numbers, nan=-1).tolist()
    words = {code: word(code) for code in set(codes)}
    return [words[code] for code in codes]
