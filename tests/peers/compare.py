#!/usr/bin/env python3
"""Holds `plog eval` against ginsh and gp, and runs the GiNaC export in ginsh.

usage: compare.py PLOG [CASES]     Needs Debian's ginac-tools and pari-gp.
"""

import itertools
import random
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal, getcontext

# An expression, a point, and the same in the peer's language.
Question = tuple[str, str, str]

DIGITS = 50
getcontext().prec = 4 * DIGITS
plog = sys.argv[1]
cases = int(sys.argv[2]) if len(sys.argv) > 2 else 32
rng = random.Random(1)


def run(*command: str, stdin: str = "") -> str:
    return subprocess.run(command, input=stdin, text=True, capture_output=True, check=True).stdout


def value(expression: str, x: str) -> Decimal:
    return Decimal(run(plog, "eval", expression, "--at", x, "--digits", str(DIGITS)))


def ginsh(expressions: Iterable[str]) -> list[Decimal]:
    lines = run("ginsh", stdin="Digits=70:" + "".join(f"evalf({e});\n" for e in expressions))
    # Some real values come with an imaginary part that is rounding error.
    return [Decimal(re.findall(r"-?[\d.]+(?:E-?\d+)?", line)[0]) for line in lines.split()]


def gp(expressions: Iterable[str]) -> list[Decimal]:
    script = "default(realprecision, 90)\n"
    script += "".join(f'printf("%.85f\\n", real({e}))\n' for e in expressions)
    return [Decimal(line) for line in run("gp", "-qf", stdin=script).split()]


def row(lowest: int, highest: int, longest: int) -> str:
    return ",".join(str(rng.randint(lowest, highest)) for _ in range(rng.randint(1, longest)))


def arguments(entries: str, x: str) -> str:
    return x + ",1" * entries.count(",")


def against_ginsh() -> Iterator[Question]:
    for _ in range(cases):
        entries, x = row(1, 4, 4), rng.choice(["1/1000", "3/10", "1/2", "9/10", "-1/2", "-19/20"])
        yield f"Li({entries})", x, f"Li({{{entries}}},{{{arguments(entries, x)}}})"


def against_gp() -> Iterator[Question]:
    for _ in range(cases):
        entries, x = f"{rng.randint(2, 5)},{row(1, 4, 3)}", rng.choice(["1", "3/10", "-1/2"])
        yield f"Li({entries})", x, f"polylogmult([{entries}],[{arguments(entries, x)}])"


def exports() -> Iterator[Question]:
    """Integrals of all 32 cases, with entries of either sign."""
    sides = ["x", "1-x"]
    kinds = itertools.cycle(itertools.product(["Li", "Le"], sides, ["Li", "Le"], sides, sides))
    for f, u, g, v, w in itertools.islice(kinds, cases):
        integrand = f"{f}({row(-1, 2, 2)})({u}) * {g}({row(-1, 2, 2)})({v}) / ({w})"
        result = run(plog, "solve", integrand).split("  = ")[1]
        exported = run(plog, "solve", integrand, "--format", "ginac")
        yield " ".join(result.split()), "2/5", f"subs({exported}, x==2/5)"


passed = failed = 0
for asked, peer in [(against_ginsh(), ginsh), (against_gp(), gp), (exports(), ginsh)]:
    questions = list(asked)
    answers = peer(question for _, _, question in questions)
    for (expression, x, question), theirs in zip(questions, answers, strict=True):
        ours = value(expression, x)
        if abs(ours - theirs) <= Decimal(10) ** (ours.adjusted() + 1 - DIGITS) / 2:
            passed += 1
        else:
            failed += 1
            print(f"{expression} at {x} is {ours}, but {question} is {theirs}")
print(f"peers: {passed} passed, {failed} failed")
sys.exit(failed > 0)
