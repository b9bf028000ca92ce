"""The same sizes from zen-engine, a general rule engine that goes row by row.

It has no steam tables, so Python hands it the properties. It checks and explains nothing.

python by_zen.py LINES.csv RESULT.csv CHART.csv
"""

import csv
import json
import math
import sys
from itertools import pairwise
from pathlib import Path
from typing import Any

import seuif97
import zen

ATMOSPHERE = 0.101325  # MPa
VOLUME, ENTHALPY = 3, 4
FORMULAS = {
    "vapour": "load / 3600 * (h - hf) / (hg - hf) * vg",
    "liquid": "load / 3600 * (1 - (h - hf) / (hg - hf)) * vf",
}


def read(path: str) -> list[dict[str, str]]:
    with Path(path).open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def decision_graph(chart: list[dict[str, str]]) -> dict[str, Any]:
    rules = []
    for number, row in enumerate(chart):
        area = math.pi / 4 * (float(row["reference_bore [mm]"]) / 1000) ** 2
        rules.append(
            {
                "_id": row["dn"],
                "vapour": f"<= {area * float(row['flash_velocity [m/s]']):.15f}",
                "liquid": f"<= {area * float(row['liquid_velocity [m/s]']):.15f}",
                "dn": chart[max(number - 1, 0)]["dn"],
            }
        )
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in FORMULAS],
        "outputs": [{"id": "dn", "name": "dn", "field": "dn"}],
        "rules": rules,
    }
    expressions = [{"id": name, "key": name, "value": text} for name, text in FORMULAS.items()]
    contents = {
        "inputNode": {},
        "expressionNode": {"expressions": expressions},
        "decisionTableNode": table,
        "outputNode": {},
    }
    return {
        "nodes": [{"id": k, "name": k, "type": k, "content": c} for k, c in contents.items()],
        "edges": [{"id": a, "sourceId": a, "targetId": b} for a, b in pairwise(contents)],
    }


def main(source: str, target: str, chart_file: str) -> None:
    decision = zen.ZenEngine().create_decision(json.dumps(decision_graph(read(chart_file))))
    lines = read(source)
    for line in lines:
        steam, end = (
            float(line[f"{name}_pressure [barg]"]) / 10 + ATMOSPHERE for name in ("steam", "end")
        )
        facts = {
            "load": float(line["load [kg/h]"]),
            "h": seuif97.px(steam, 0, ENTHALPY),
            "hf": seuif97.px(end, 0, ENTHALPY),
            "hg": seuif97.px(end, 1, ENTHALPY),
            "vf": seuif97.px(end, 0, VOLUME),
            "vg": seuif97.px(end, 1, VOLUME),
        }
        line["result_dn"] = decision.evaluate(facts)["result"]["dn"]
    with Path(target).open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(lines[0]))
        writer.writeheader()
        writer.writerows(lines)


if __name__ == "__main__":
    main(*sys.argv[1:])
