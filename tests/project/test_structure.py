import ast
import graphlib
import re

from support import DATA, ROOT, STANDARDS, book

ENGINE = ROOT / "engine"
MODULES = {
    ".".join(p.relative_to(ENGINE).with_suffix("").parts): p.read_text(encoding="utf-8")
    for p in ENGINE.rglob("*.py")
}


def imports(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            yield from {
                node.module,
                *(f"{node.module}.{alias.name}" for alias in node.names),
            } & MODULES.keys()


def test_packages_import_only_from_those_listed_before_them():
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    rank = {name: n for n, name in enumerate(re.findall(r"^\| `(\w+)` \|", page, re.M))}
    assert rank.keys() == {name.split(".")[1] for name in MODULES if name.count(".") == 2}
    pairs = {
        (name.split(".")[1], used.split(".")[1])
        for name, source in MODULES.items()
        for used in imports(source)
    }
    assert [
        (user, used) for user, used in pairs if user in rank and rank.get(used, 0) > rank[user]
    ] == []


def test_there_is_no_import_cycle():
    graph = {name: set(imports(source)) for name, source in MODULES.items()}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES)


def test_the_engine_names_no_standard_but_the_default():
    names = re.compile(rf"\b({'|'.join(STANDARDS[1:])})\b", re.I)
    assert [name for name, source in MODULES.items() if names.search(source)] == []


def test_the_engine_holds_no_line_type_or_rule_id():
    known = {*book().coverage.line_types, *(name for name in book().rules if "." in name)}
    for name, source in MODULES.items():
        constants = {
            node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant)
        }
        assert (name, constants & known) == (name, set())


def test_every_released_rule_id_still_exists():
    released = (DATA / "stored/1/rule-ids.txt").read_text(encoding="utf-8").split()
    assert set(released) - book("+".join(STANDARDS)).rules.keys() == set()
