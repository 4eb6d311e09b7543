"""Measures `plog solve` beside FriCAS. docs/elementary.md describes the method."""

import csv
import json
import re
import statistics
import subprocess
import sys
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


def plog_status(plog: str, integrand: str) -> str:
    command = [plog, "solve", "--format", "json", integrand]
    printed = subprocess.run(command, capture_output=True, check=False, encoding="utf-8").stdout
    return json.loads(printed)["status"] if printed else "unreadable"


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
    ours = {
        row: cost(plog, "solve", integrands[row], runs=5, statuses=(0, 1, 2)).cpu_seconds
        for row in theirs
    }
    print(f"CPU time on the {len(theirs)} rows that FriCAS ran:")
    for name, seconds in (("plog", ours.values()), ("FriCAS", theirs.values())):
        median, most = statistics.median(seconds), max(seconds)
        print(f"  {name:6} median {median * 1000:.2f} ms, slowest {most * 1000:.0f} ms")
    start = cost(plog, "--version", runs=25).cpu_seconds
    print(f"  of plog's time, {start * 1000:.2f} ms is the start of a process")
    ratio = statistics.median(theirs.values()) / statistics.median(ours.values())
    print(f"  ratio of the medians: {ratio:.1f}")
    return 1 if tally["wrong"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
