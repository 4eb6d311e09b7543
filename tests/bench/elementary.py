"""Measures `plog solve` beside FriCAS. docs/elementary.md describes the method."""

import csv
import json
import re
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from process import cost

# The clock of FriCAS ticks every 10 ms, so each integral is repeated for at least ten ticks.
# The first call, which loads libraries, is not timed.
FRICAS_PRELUDE = """\
)set messages autoload off
)set messages type off
)set output algebra off
now(): Integer == integer(GET_-INTERNAL_-RUN_-TIME()$Lisp)$SExpression
timed(row: Integer, f: Expression Integer): Void == (integrate(f, x); _
  runs: Integer := 0; start := now(); _
  while now() < start + 10 repeat (integrate(f, x); runs := runs + 1); _
  output(concat(["row ", string(row), " ", string(now() - start), " ", string(runs)])))
"""
FRICAS_TICK = 0.01
COPIES = 50


def plog_status(plog: str, integrand: str) -> str:
    command = [plog, "solve", "--format", "json", integrand]
    printed = subprocess.run(command, capture_output=True, check=False, encoding="utf-8").stdout
    return json.loads(printed)["status"] if printed else "unreadable"


def repeated_seconds(plog: str, integrand: str) -> float:
    """`complete` solves each exercise afresh, so copies share only the start of the process."""
    with tempfile.TemporaryDirectory() as folder:
        exercises = Path(folder, "exercises.plog")
        exercises.write_text(f"int {integrand}\n" * COPIES, encoding="utf-8")
        return cost(plog, "complete", exercises, runs=1, statuses=(0, 1, 2)).cpu_seconds / COPIES


def fricas_seconds(integrands: list[str]) -> dict[int, float]:
    """By row. A row that FriCAS cannot do is missing."""
    spelt = (re.sub(r"\b(pi|e|i)\b", r"%\1", integrand) for integrand in integrands)
    calls = "".join(f"timed({row}, {integrand})\n" for row, integrand in enumerate(spelt))
    script = f"{FRICAS_PRELUDE}{calls})quit\n"
    session = subprocess.run(
        ["fricas", "-nosman"], input=script, capture_output=True, check=True, encoding="utf-8"
    )
    rows = re.findall(r"row (\d+) (\d+) (\d+)", session.stdout)
    return {int(row): int(ticks) * FRICAS_TICK / int(runs) for row, ticks, runs in rows}


def main(plog: str, table: Path) -> int:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    integrands = [row["integrand"] for row in rows]
    tally: Counter[str] = Counter()
    for row in rows:
        status = plog_status(plog, row["integrand"])
        wanted = "solved" if row["elementary"] == "yes" else "non-elementary"
        is_decided = status in ("solved", "non-elementary")
        tally["right" if status == wanted else "wrong" if is_decided else "undecided"] += 1
        if status != wanted:
            print(f"{status}: {row['integrand']}")
    print(", ".join(f"{tally[kind]} {kind}" for kind in ("right", "undecided", "wrong")))

    theirs = fricas_seconds(integrands)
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
