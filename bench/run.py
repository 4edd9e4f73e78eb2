"""Measures every row of docs/performance.md, and prints the tables in Markdown.

Run it as `python3 install/run.py bench [PART...]`, on an idle Linux machine with `spin` and `gcc`.
The parts are: spin, hanoi, shapes, large, finer, models, ring, walk, kernel. A part with a slash
is a folder of CSPm scripts: it checks every assertion there for 3 seconds, and lists the slowest.
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import latency

from itree_kernel import java, jvm, maven

HERE = Path(__file__).resolve().parent
ITREE = [sys.executable, "-m", "itree_kernel"]
CLASS_PATH = os.pathsep.join(str(HERE / "target" / part) for part in ("classes", "dependency/*"))
REPEATS = 5
SURVEY_SECONDS = 3
SLOWEST = 60
LANGUAGES = ("circus", "cspm")


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def measure(command: list[str], repeats: int = 1, exit_code: int = 0) -> Run:
    """The median run of a whole process by wall time, with the median of their peak memory."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
            assert process.stdout
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) != exit_code:
            sys.exit(f"{' '.join(command)} failed:\n{output}")
        runs.append(Run(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6, output))
    middle = sorted(runs, key=lambda run: run.seconds)[repeats // 2]
    return Run(middle.seconds, statistics.median(run.megabytes for run in runs), middle.output)


def row(*cells: object) -> None:
    print("| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |", flush=True)


def table(*headings: str) -> None:
    print()
    row(*headings)
    row(*["---"] * len(headings))


def search_table() -> None:
    table("Model", "Assertion", "States", "Transitions", "Seconds", "ns a transition", "Peak MB")


def search_row(model: str, assertion: str, states: int, transitions: int, run: Run) -> None:
    cost = f"{run.seconds * 1e9 / transitions:,.0f}" if transitions > 100_000 else ""
    figures = f"{states:,}", f"{transitions:,}", f"{run.seconds:.2f}", cost, f"{run.megabytes:,.0f}"
    row(model, assertion, *figures)


def check(
    model: str,
    number: int,
    n: int | None = None,
    repeats: int = REPEATS,
    fails: bool = False,
    relation: str = "F",
) -> None:
    """One assertion of a model, with another N, or another relation for [F=, if that is given."""
    text = (HERE / "models" / f"{model}.csp").read_text(encoding="utf-8")
    text = text.replace("[F=", f"[{relation}=")
    text = text if n is None else re.sub(r"(?m)^N = \d+", f"N = {n}", text)
    Path("model.csp").write_text(text, encoding="utf-8")
    options = ["--only", str(number), "--json", "--timeout", "600"]
    run = measure([*ITREE, "check", "model.csp", *options], repeats, int(fails))
    (result,) = json.loads(run.output)["results"]
    name = f"{model}, {re.findall(r'(?m)^N = [0-9]+', text)[0]}"
    search_row(name, f"`{result['assertion']}`", result["states"], result["transitions"], run)


def spin_row(model: str) -> None:
    """Starts a table with Spin's search of the same states, for N = 14."""
    shutil.copy(HERE / "models" / f"{model}.pml", ".")
    measure(["spin", "-DN=14", "-a", f"{model}.pml"])
    measure(["gcc", "-O2", "-w", "-DBFS", "-DSAFETY", "-DNOREDUCE", "-o", "pan", "pan.c"])
    run = measure(["./pan", "-m100000"], 3)
    states, transitions = (
        int(float(re.findall(rf"(\S+) {what}", run.output)[0]))
        for what in ("states, stored", r"transitions \(")
    )
    search_table()
    search_row(f"{model}, N = 14", "Spin, breadth first", states, transitions, run)


def spin() -> None:
    spin_row("philosophers")
    for number in range(1, 5):
        check("philosophers", number)


def hanoi() -> None:
    spin_row("hanoi")
    for number in (1, 2):
        check("hanoi", number, n=14, repeats=3)


def shapes() -> None:
    search_table()
    for number in range(1, 14):
        check("wrapped", number, repeats=1)
    for number in range(1, 5):
        check("wide", number, repeats=3, fails=number == 1)
    for n in (500, 1000):
        for number in (1, 2):
            check("hierarchy", number, n, repeats=1)


def survey(folder: str) -> None:
    options = [java.find().tool("java"), *jvm.tuning(is_kernel=False), "-cp", CLASS_PATH]
    output = measure([*options, "itree.bench.ScriptSurvey", folder, str(SURVEY_SECONDS)]).output
    rows = [line.split("\t") for line in output.splitlines()]
    table("Outcome", "Assertions")
    outcomes = Counter("TIMEOUT" if "time limit" in each[6] else each[1] for each in rows)
    for outcome, count in outcomes.most_common():
        row(outcome.lower(), count)
    table("Script", "Assertion", "Verdict", "Seconds", "States", "Transitions a second", "Reason")
    rows.sort(key=lambda each: -float(each[2]))
    for place, verdict, seconds, states, transitions, text, reason in rows[:SLOWEST]:
        rate = int(transitions) / float(seconds)
        figures = f"{float(seconds):.1f}", f"{int(states):,}", f"{rate:,.0f}"
        row(place, f"`{text}`", verdict.lower(), *figures, reason)


def large() -> None:
    search_table()
    check("philosophers", 1, n=16, repeats=3)


def finer() -> None:
    search_table()
    for relation in ("F", "V", "VD", "R", "RD", "TT"):
        check("philosophers", 2, repeats=3, relation=relation)


def models() -> None:
    search_table()
    for model, assertions in {"scheduler": 2, "protocol": 2, "chain": 3}.items():
        for number in range(1, assertions + 1):
            check(model, number, repeats=3)


def java_main(*arguments: str) -> list[str]:
    return [java.find().tool("java"), "-XX:+UseSerialGC", "-cp", CLASS_PATH, *arguments]


def ring() -> None:
    measure(java_main("org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", "jmh.json"))
    table("JMH benchmark", "Parameters", "Time")
    for result in json.loads(Path("jmh.json").read_text(encoding="utf-8")):
        metric = result["primaryMetric"]
        score = f"{metric['score']:.1f} ± {metric['scoreError']:.1f} {metric['scoreUnit']}"
        row(result["benchmark"].split(".")[-2], ", ".join(result["params"].values()), score)
    table("Ring", "Cells", "Seconds to the first menu", "Live heap, MB", "Peak resident MB")
    for language in LANGUAGES:
        for cells in (10_000, 100_000, 400_000):
            run = measure(java_main("itree.bench.RingRun", language, str(cells), "0"), 3)
            seconds, live, _ = map(float, run.output.split())
            row(language, f"{cells:,}", f"{seconds:.2f}", f"{live:.0f}", f"{run.megabytes:.0f}")


def walk() -> None:
    table("Steps of the Circus ring, 1,000 cells", "Seconds", "Live heap after them, MB")
    for steps in (100_000, 1_000_000, 10_000_000):
        run = measure(java_main("-Xmx64m", "itree.bench.RingRun", "circus", "1000", str(steps)))
        row(f"{steps:,}", f"{run.seconds:.0f}", f"{float(run.output.split()[2]):.1f}")


def kernel_start() -> None:
    launches = [latency.launch() for _ in range(REPEATS)]
    table("The kernel", "Median")
    for figure in launches[0]:
        row(figure, f"{statistics.median(launch[figure] for launch in launches):.2f}")


PARTS: dict[str, Callable[[], None]] = {
    "spin": spin,
    "hanoi": hanoi,
    "shapes": shapes,
    "large": large,
    "finer": finer,
    "models": models,
    "ring": ring,
    "walk": walk,
    "kernel": kernel_start,
}


def main(parts: list[str]) -> None:
    if not all(part in PARTS or os.path.isdir(part) for part in parts):
        sys.exit(__doc__)
    parts = [part if part in PARTS else os.path.abspath(part) for part in parts]
    if {"spin", "hanoi"} & set(parts) and not (shutil.which("spin") and shutil.which("gcc")):
        sys.exit("The comparison needs spin and gcc on PATH. On Debian: apt-get install spin gcc")
    maven.run(HERE.parent, "-q", "-pl", "bench", "-am", "-Dmaven.test.skip", "package")
    measure([*ITREE, "doctor"])  # makes the start-up archives, which every launch but the first has
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for part in parts:
            if part in PARTS:
                PARTS[part]()
            else:
                survey(part)


if __name__ == "__main__":
    main(sys.argv[1:] or list(PARTS))
