"""Measures `plog solve` beside FriCAS. docs/speed.md describes the method."""

import csv
import json
import os
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from process import cost

# The clock of FriCAS ticks every 10 ms, so each integral is repeated for at least ten ticks.
# The first call, which loads libraries, is not timed.
FRICAS_PRELUDE = """\
)set messages autoload off
)set messages type off
)set output algebra off
now(): Integer == integer(GET_-INTERNAL_-RUN_-TIME()$Lisp)$SExpression
timed(f: Expression Integer): Void == (found := integrate(f, x); _
  best: Expression Integer := (found case Expression Integer => found; first(found)); _
  text := unparse(convert(best)@InputForm); _
  runs: Integer := 0; start := now(); _
  while now() < start + 10 repeat (integrate(f, x); runs := runs + 1); _
  solved := if position("integral", text, 1) = 0 then #text else 0; _
  output(concat(["row ", string(now() - start), " ", string(runs), " ", string(solved)])))
"""
FRICAS_TICK = 0.01
FRICAS_PATIENCE_SECONDS = 30
COPIES = 50


class Measured(NamedTuple):
    seconds: float
    length: int
    """Of the answer without spaces. It is 0 if there is none."""


def plog_solution(plog: str, integrand: str) -> tuple[str, int]:
    """The status, and the length of the answer without spaces."""
    command = [plog, "solve", "--format", "json", integrand]
    printed = subprocess.run(command, capture_output=True, check=False, encoding="utf-8").stdout
    solution = json.loads(printed) if printed else {"status": "unreadable", "result": None}
    result = solution["result"] or ""
    # Some integrals that are not elementary have an answer in polylogarithms.
    if re.search(r"\b(Li|Le|G|H)\(", result):
        return "non-elementary", 0
    return str(solution["status"]), len(result.replace(" ", ""))


def repeated_seconds(plog: str, integrand: str) -> float:
    """`complete` solves each exercise afresh, so copies share only the start of the process."""
    with tempfile.TemporaryDirectory() as folder:
        exercises = Path(folder, "exercises.plog")
        exercises.write_text(f"int {integrand}\n" * COPIES, encoding="utf-8")
        return cost(plog, "complete", exercises, runs=1, statuses=(0, 1, 2)).cpu_seconds / COPIES


def start_fricas() -> subprocess.Popen[str]:
    session = subprocess.Popen(
        ["fricas", "-nosman"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
    )
    ask(session, FRICAS_PRELUDE)
    return session


def ask(session: subprocess.Popen[str], commands: str) -> str:
    """What FriCAS prints. A session that takes too long is ended."""
    assert session.stdin and session.stdout
    timer = threading.Timer(FRICAS_PATIENCE_SECONDS, os.killpg, (session.pid, signal.SIGKILL))
    timer.start()
    try:
        session.stdin.write(f'{commands}\noutput(concat("all ", "done")); FORCE_-OUTPUT()$Lisp\n')
        session.stdin.flush()
        lines = []
        for line in session.stdout:
            if "all done" in line:
                break
            lines.append(line)
        else:
            session.wait()
        return "".join(lines)
    finally:
        timer.cancel()


def fricas_measures(integrands: list[str]) -> dict[int, Measured]:
    """By row. A row on which FriCAS fails, or takes too long, is missing."""
    measures = {}
    session = start_fricas()
    for row, integrand in enumerate(integrands):
        spelt = re.sub(r"\b(pi|e|i)\b", r"%\1", integrand)
        if found := re.search(r"row (\d+) (\d+) (\d+)", ask(session, f"timed({spelt})")):
            ticks, runs, length = map(int, found.groups())
            measures[row] = Measured(ticks * FRICAS_TICK / runs, length)
        if session.poll() is not None:
            session = start_fricas()
    session.communicate(")quit\n")
    return measures


def main(plog: str, table: Path) -> int:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    integrands = [row["integrand"] for row in rows]
    tally: Counter[str] = Counter()
    solutions = [plog_solution(plog, it) for it in integrands]
    for row, (status, _) in zip(rows, solutions, strict=True):
        wanted = "solved" if row["elementary"] == "yes" else "non-elementary"
        is_decided = status in ("solved", "non-elementary")
        tally["right" if status == wanted else "wrong" if is_decided else "undecided"] += 1
        if status != wanted:
            print(f"{status}: {row['integrand']}")
    print(", ".join(f"{tally[kind]} {kind}" for kind in ("right", "undecided", "wrong")))

    measures = fricas_measures(integrands)
    lengths = [(solutions[row][1], it.length) for row, it in measures.items()]
    ours, others = zip(*filter(all, lengths), strict=True)
    print(f"Length of the {len(ours)} answers that both gave, without spaces:")
    for name, found in (("FriCAS", others), ("plog", ours)):
        print(f"  {name:32} median {statistics.median(found):.0f}, most {max(found)}")

    theirs = {row: it.seconds for row, it in measures.items()}
    shared = [integrands[row] for row in theirs]
    times = {
        "FriCAS, repeated in one session": list(theirs.values()),
        "plog, repeated in one process": [repeated_seconds(plog, it) for it in shared],
        "plog solve, a new process each": [
            cost(plog, "solve", it, runs=5, statuses=(0, 1, 2)).cpu_seconds for it in shared
        ],
    }
    print(f"CPU time on the {len(shared)} rows that FriCAS ran:")
    for name, seconds in times.items():
        median, most = statistics.median(seconds), max(seconds)
        ratio = statistics.median(theirs.values()) / median
        print(f"  {name:32} median {median * 1e3:.2f} ms ({ratio:.1f}x), most {most * 1e3:.0f} ms")
    return 1 if tally["wrong"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
