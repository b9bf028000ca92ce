"""The commands for reading and writing rules."""

import json
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from flashline.cli.console import say, say_safely
from flashline.cli.options import Force, Listing, Rules, TableOrJson, text
from flashline.errors import counted, listed
from flashline.output.text import aligned

if TYPE_CHECKING:
    from flashline.book.book import RuleBook

Layers = Annotated[
    list[str] | None,
    Argument(metavar="[NAME|PATH]...", help="Standards or layers, in the order that they apply."),
]
_MOST_DETAILS = 12


def _open(layers: list[str] | None, rules: Rules) -> "RuleBook":
    return Rules([*(rules.standard or ()), *(layers or ())], rules.settings).open()


def show(
    rules: Rules,
    query: Annotated[
        list[str] | None, Argument(metavar="[ID]", help="A rule's id, or words to search for.")
    ] = None,
    format: Listing = TableOrJson.table,
) -> None:
    """List or search the rules in force, or show one with its source and its users."""
    from flashline.output.rule_listing import (
        entries_table,
        entry_text,
        rule_entries,
        search_entries,
    )

    words = " ".join(query or ())
    entries = search_entries(rule_entries(rules.open()), words)
    if format is TableOrJson.json:
        say(json.dumps({"rules": entries}, indent=1))
    elif len(entries) == 1 or entries[0]["id"] == words:
        say_safely("\n\n".join(map(entry_text, entries)))
    else:
        say_safely(entries_table(entries))


def validate(rules: Rules, layers: Layers = None) -> None:
    """Find every fault in the rules, each with its file, line and column. Exit 2 if any."""
    book = _open(layers, rules)
    say_safely(
        f"{book.name} is valid: {counted(len(book.rules), 'rule')} and {counted(len(book.tables), 'table')}."
    )


def test(
    rules: Rules,
    layers: Layers = None,
    verbose: Annotated[bool, Option("--verbose", "-v", help="Also list what passes.")] = False,
) -> None:
    """Run the examples in the rule files. Exit 1 if one fails."""
    from flashline.sizing.examples import run_examples

    book = _open(layers, rules)
    report = run_examples(book)
    own = {
        file.name
        for layer in book.layers
        if not layer.source.is_built_in
        for file in layer.source.files
    }
    for each in report.expectations:
        if verbose or not each.holds or each.place.file.name in own:
            verdict = "ok  " if each.holds else "FAIL"
            say_safely(
                f"{verdict} {each.place}: {each.rule}: expected {each.expected}, got {each.actual}"
            )
    if report.unreached:
        say_safely(f"No example reaches: {listed(report.unreached, len(report.unreached))}.")
    failed = len(report.failures)
    say(
        f"{counted(len(report.expectations), 'expectation')}: {len(report.expectations) - failed:,} passed, {failed:,} failed."
    )
    raise Exit(int(failed > 0))


def diff(
    first: Annotated[str, Argument(metavar="A", help="A standard or layer; stack them with +.")],
    second: Annotated[str, Argument(metavar="B", help="The one to hold against it.")],
    format: Listing = TableOrJson.table,
) -> None:
    """Show what differs between two sets of rules, whatever their formatting or units."""
    from flashline.book.difference import differences
    from flashline.session import open_rules

    found = differences(open_rules([first]), open_rules([second]))
    if format is TableOrJson.json:
        say(json.dumps({"differences": [vars(each) for each in found]}, indent=1))
        return
    rows = []
    for each in found:
        details = list(each.details[:_MOST_DETAILS])
        if rest := len(each.details) - len(details):
            details.append(f"and {rest:,} more")
        rows += [
            ("", "", detail) if n else (each.change, each.id, detail)
            for n, detail in enumerate(details)
        ]
    closing = (
        f"{counted(len(found), 'difference')} from {first} to {second}."
        if found
        else "No differences."
    )
    say_safely("\n".join([*aligned([], list(zip(*rows, strict=True))), closing]))


def new(
    name: Annotated[
        str, Argument(metavar="NAME", help="The layer's name. It is written as NAME.yaml.")
    ],
    extends: Annotated[
        str | None,
        text("--extends", "The standard or layer to change. Default: spirax.", "NAME|PATH"),
    ] = None,
    force: Force = False,
) -> None:
    """Write a commented starter layer, and the schema that gives completion in editors."""
    from flashline.book.book import load_book
    from flashline.output.files import check_outputs, refuse_existing
    from flashline.output.starter_layer import SCHEMA_COPY, layer_path, write_starter_layer
    from flashline.session import files_read

    path, book = layer_path(name), load_book([extends] if extends else [])
    check_outputs([path], (".yaml", ".yml"), files_read(book, None))
    refuse_existing(path, force)
    write_starter_layer(book, path)
    say_safely(
        f"Wrote {path}, and {SCHEMA_COPY} for your editor. Edit it, then run: flashline rules validate {path}"
    )
