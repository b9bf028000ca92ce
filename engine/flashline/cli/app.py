"""Puts the commands together, and turns every ending into a message and an exit code."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from flashline import __version__
from flashline.cli import reference_commands, rules_commands, sizing_commands
from flashline.cli.compare_command import compare
from flashline.cli.options import with_groups
from flashline.cli.verify_command import verify
from flashline.errors import FlashlineError
from flashline.output.files import write_failure
from flashline.output.text import printable

_NOTHING_RAN, _INTERRUPTED = 2, 130


def _new_app(help: str) -> typer.Typer:
    settings = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
    return typer.Typer(
        help=help,
        add_completion=False,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings=settings,
    )


def _show_version(asked: bool) -> None:
    if asked:
        print(f"flashline {__version__}")
        raise typer.Exit


def _before_any_command(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Size steam condensate pipes by rules that you can read and edit.

    Exit codes: 0, every line is ok or has a warning; 1, some line is not; 2, nothing ran.
    """


def build_app() -> typer.Typer:
    app = _new_app(str(_before_any_command.__doc__))
    app.callback()(_before_any_command)
    commands = (
        sizing_commands.size,
        sizing_commands.explain,
        sizing_commands.line,
        compare,
        sizing_commands.check,
        verify,
        reference_commands.template,
        reference_commands.standards,
    )
    for command in commands:
        app.command()(with_groups(command))
    rules = _new_app("Show, check, test, compare and start rule files.")
    for name in ("show", "validate", "test", "diff", "new"):
        rules.command()(with_groups(getattr(rules_commands, name)))
    app.add_typer(rules, name="rules")
    return app


def run(arguments: list[str]) -> int:
    """Run a command and return its exit code. No traceback reaches the user."""
    try:
        try:
            build_app()(arguments, prog_name="flashline")
        finally:
            sys.stdout.flush()
    except SystemExit as ending:
        return int(ending.code or 0)
    except FlashlineError as error:
        return _complain(str(error))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return 1
    except OSError as error:
        if error.filename:
            return _complain(f"Cannot use '{error.filename}': {error.strerror}.")
        _discard_output()
        return _complain(str(write_failure("the output", error)))
    except Exception as error:
        if os.environ.get("FLASHLINE_DEBUG"):
            raise
        return _complain(
            f"Flashline has met a fault of its own ({error!r}), and gives no result. Please report it; FLASHLINE_DEBUG=1 shows the details."
        )
    return 0


def _complain(text: str) -> int:
    sys.stderr.write(printable(f"error: {text}\n"))
    return _NOTHING_RAN


def _discard_output() -> None:
    """Or Python, as it exits, would try the dead stream again and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main() -> None:
    for output in (sys.stdout, sys.stderr):
        if isinstance(output, io.TextIOWrapper):
            output.reconfigure(
                encoding=None if output.isatty() else "utf-8", errors="backslashreplace"
            )
    # A list's millions of cells hold no cycles, and rescanning them doubles the time to read it.
    gc.set_threshold(1_000_000)
    sys.exit(run(sys.argv[1:]))
