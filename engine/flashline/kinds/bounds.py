"""The range that a parameter or an input must lie in."""

from dataclasses import dataclass
from typing import cast

import numpy as np

from flashline.language.evaluator import compare
from flashline.quantities.literals import parse_literal
from flashline.quantities.types import ValueType
from flashline.rulefiles.located import Fields, at
from flashline.rulefiles.problems import refuse
from flashline.runtime.values import Floats, Mask

_OPERATORS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}


@dataclass(frozen=True)
class Bounds:
    type: ValueType
    limits: tuple[tuple[str, float, str], ...] = ()  # key, value, and the value as written

    @classmethod
    def declared(cls, spec: Fields, kind: ValueType) -> "Bounds":
        limits = []
        for key in (key for key in _OPERATORS if key in spec):
            if kind.kind not in ("number", "size"):
                raise refuse(spec[key].place, f"{kind} cannot have a limit", f"Remove '{key}'.")
            with at(spec[key].place):
                limits.append((key, cast(float, parse_literal(spec[key], kind)), str(spec[key])))
        return cls(kind, tuple(limits))

    def or_same_sign(self, original: float) -> "Bounds":
        """With no lower limit declared, a positive value must stay positive."""
        has_floor = any(key in ("above", "at_least") for key, _, _ in self.limits)
        if has_floor or original < 0 or self.type.level == "gauge":
            return self
        return Bounds(self.type, (("above" if original else "at_least", 0.0, "zero"), *self.limits))

    def admit(self, values: Floats | float) -> Mask:
        numbers = np.asarray(values)
        inside = np.ones(numbers.shape, dtype=bool)
        for key, limit, _ in self.limits:
            inside = inside & compare(_OPERATORS[key], numbers, np.asarray(limit), self.type)
        return inside

    def __str__(self) -> str:
        return " and ".join(f"{key.replace('_', ' ')} {written}" for key, _, written in self.limits)
