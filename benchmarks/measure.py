"""Times Flashline against its targets, a hand-written script and zen-engine. Needs Linux or macOS.

python benchmarks/measure.py
"""

import compileall
import csv
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import line_lists

import flashline

HERE = Path(__file__).resolve().parent
CHART = HERE.parent / "tables" / "spirax-chart.csv"
EXAMPLE = HERE.parent / "examples" / "plant.csv"
FLASHLINE = ("-m", "flashline")
Command = Sequence[object]
_BYTES_IN_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:,.0f} MiB"


def run_once(arguments: Command) -> Cost:
    start, command = time.perf_counter(), [sys.executable, *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"This did not succeed: {' '.join(command)}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss * _BYTES_IN_RSS_UNIT / 2**20)


def measure(*commands: Command, repeats: int = 5) -> list[Cost]:
    """Median wall time and peak memory. The commands take turns, so that noise hits all alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(repeats)]
    return [
        Cost(statistics.median(run.seconds for run in runs), max(run.mebibytes for run in runs))
        for runs in zip(*rounds, strict=True)
    ]


def written(name: str, rows: Iterable[str]) -> str:
    with Path(name).open("w", encoding="utf-8") as file:
        file.writelines(f"{row}\n" for row in rows)
    return name


def sizes_in(name: str) -> list[str]:
    with Path(name).open(newline="", encoding="utf-8-sig") as file:
        return [row["result_dn"] for row in csv.DictReader(file)]


def size(name: object, output: str = "result.csv") -> Command:
    return (*FLASHLINE, "size", name, "-o", output)


def report(work: str, figure: object, target: str = "", met: bool | None = None) -> bool:
    verdict = {None: "", True: "met", False: "MISSED"}[met]
    print(f"| {work} | {figure} | {target} | {verdict} |", flush=True)
    return met is not False


def long_lists() -> list[bool]:
    lines = written("100k.csv", line_lists.discharge_lines(100_000))
    longer = written("1m.csv", line_lists.discharge_lines(1_000_000))
    by_hand = (HERE / "by_hand.py", lines, "hand.csv", CHART)
    script, ours, million = measure(by_hand, size(lines), size(longer, "million.csv"))
    zen = run_once((HERE / "by_zen.py", lines, "zen.csv", CHART))
    if not sizes_in("result.csv") == sizes_in("hand.csv") == sizes_in("zen.csv"):
        raise SystemExit("The three do not choose the same sizes.")
    ratio, growth = ours.seconds / script.seconds, million.seconds / ours.seconds
    return [
        report("100,000 lines, the hand-written script", script),
        report("100,000 lines, zen-engine", zen),
        report(
            "100,000 lines, Flashline",
            f"{ours}; {ratio:.2f} × the script",
            "2 ×, 500 MiB",
            ratio <= 2 and ours.mebibytes <= 500,
        ),
        report(
            "1,000,000 lines",
            f"{million}; {growth:.1f} × the 100,000",
            "12 ×, 4 GiB",
            growth <= 12 and million.mebibytes <= 4096,
        ),
    ]


def networks() -> list[bool]:
    rows = list(line_lists.deep_header(10_000))
    as_many = written("flat.csv", line_lists.discharge_lines(len(rows) - 1))
    deep, flat = measure(size(written("deep.csv", rows)), size(as_many))
    depth = deep.seconds / flat.seconds
    check = (*FLASHLINE, "check", written("site.csv", line_lists.site(5000)), "-o", "result.csv")
    warned = ("--default", "service=temperature_controlled", "--default", "rise=0.1m")
    site, page = measure(
        check, (*size(written("1k.csv", line_lists.site(498)), "report.html"), *warned)
    )
    return [
        report("A header 10,000 deep", f"{deep}; {depth:.2f} × a flat list", "2 ×", depth <= 2),
        report("`check` of 5,000 traps, with headroom", site, "20 s", site.seconds < 20),
        report("The report of 1,000 lines, 100 worked in full", page, "5 s", page.seconds < 5),
    ]


def start_up() -> list[bool]:
    pandas, example, usage = measure(("-c", "import pandas"), size(EXAMPLE), (*FLASHLINE, "--help"))
    extra = example.seconds - pandas.seconds
    return [
        report(
            "The 40-line example",
            f"{example}; `import pandas` {extra:+.2f} s",
            "+0.6 s",
            extra <= 0.6,
        ),
        report("`--help`", usage, "0.3 s", usage.seconds <= 0.3),
    ]


def main() -> int:
    compileall.compile_dir(Path(flashline.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        # A child's peak memory counts its parent's, so the small runs go first.
        verdicts = [*start_up(), *networks(), *long_lists()]
    return int(not all(verdicts))


if __name__ == "__main__":
    sys.exit(main())
