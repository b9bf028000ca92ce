"""Follows a page of the manual: writes the files that it shows, and runs its commands."""

import re
import shlex
import shutil
from pathlib import Path

from support import EXAMPLES

BLOCK = re.compile(r"(?:<!-- (file|append): (\S+) -->\n)?```(\w*)\n(.*?)```", re.S)


def follow(page, run):
    """`run` gives a command's exit code and output. Lines shown below a command must be in it."""
    shutil.copytree(EXAMPLES, "examples")
    commands = 0
    for action, name, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if action:
            with Path(name).open("a" if action == "append" else "w", encoding="utf-8") as file:
                file.write(text)
        elif language == "python":
            exec(text, {})
        elif language == "console":
            for part in text.split("$ flashline ")[1:]:
                command, *shown = part.splitlines()
                code, output = run(shlex.split(command))
                assert code in ((0, 1) if command.startswith("check") else (0,)), (command, output)
                for line in shown:
                    assert " ".join(line.split()) in " ".join(output.split()), (command, output)
                commands += 1
    return commands
