from flashline.report.diagram import diagrams
from flashline.sizing.outcome import run_job
from support import job
from support.plants import random_plant


def test_two_hundred_lines_get_a_row_each_and_few_lanes():
    outcome = run_job(job(random_plant(1, traps=100, scale=0.2)))
    (diagram,), undrawn = diagrams(outcome, 1000)
    nodes = [node for panel in diagram.panels for node in panel.nodes]
    assert (len({node.y for node in nodes}), undrawn) == (len(outcome.ids), 0)
    assert len({node.x for node in nodes}) <= 6
