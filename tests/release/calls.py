"""The commands that are put to a release when it is recorded.

A recording holds its own calls, so a change here touches only later releases. No call asks for a
result that is known to be wrong, or for a refusal that a later release may turn into an answer.
"""

import itertools
import random
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

from command import to_text
from promise import Json

INTEGRAND = "Li(2) * Li(3) / x"
RIGHT = f"int {INTEGRAND}\n  (2]4) - (1]5) + (1,5)\n"
WRONG_SIGN = RIGHT.replace("- (1]5)", "+ (1]5)")
UNFINISHED = "(2,3]5,1) - (1,3]6,1)\n"
UNTIDY = f"int {INTEGRAND}\n(2]4)   -(1]5)+(1,5)\n"
MARKDOWN = (
    f"# Notes\n\n```plog\n{WRONG_SIGN}```\n\n```plog ignore\n(\n```\n\n> ~~~plog\n> (2]4)\n> ~~~\n"
)

# A problem of a sample is left out if it holds one of these: what is undecided or refused may
# yet be decided.
UNSETTLED = re.compile(r"expect (unproved|syntax|ambiguous|limit)|zeta\(1\)")

SPELLINGS = r"""
    1/2x ; 2^3^2 ; -x^2 ; 0.25 + 2x ; [1+x](1-x) ; x**2 ; x² ; 2·x × 3 − 1 ; pi ; e^x ; ln x
    log(2, x) ; log_2(x) ; sqrt(x) ; |x-1| ; abs(-x) ; sin 2x ; sin^2 x ; sin x cos x ; tg(x)
    ctg(x) ; sec(x) ; csc(x) ; sh(x) ; ch(x) ; th(x) ; cth(x) ; arcsin(x) ; acos(x) ; atan(x)
    acot(x) ; arsinh(x) ; x^22 ; Li(2) ; Li(2,3)(1-x) ; Le(2,1) ; Le[3,2] ; Li_(2,3) ; Li_{2,3}
    Li_2 x ; Li2(x) ; Li₂,₃ ; polylog(2,x) ; Li(-2,1) ; Li(0) ; zeta(3) ; zeta(2,1) ; LI(2)
    \frac{\pi^2}{6} ; \operatorname{Li}_{2}(1-x) ; \sqrt{2} \cdot x ; \left(1+x\right)^{2}
    rootsum(t^2 - 2, t, t^2) ; i^2
"""


def call(read: str, *args: str, stdin: str = "", files: dict[str, str] | None = None) -> Json:
    given = {"stdin": stdin, "files": files}
    return {"args": args, "read": read, **{key: it for key, it in given.items() if it}}


def commands(program: Path, source: Path) -> Iterator[Json]:
    def output(*args: str) -> str:
        return subprocess.run([program, *args], capture_output=True, check=True, text=True).stdout

    yield call("usage", "-h")
    for name in re.findall(r"^  ([a-z]+)  ", output("-h"), re.MULTILINE):
        if name != "help":
            yield call("usage", name, "-h")
    yield call("codes", "explain")
    for line in output("explain").splitlines():
        yield call("any", "explain", line.split()[0])
    yield from small_commands()
    yield from file_commands()
    for text in samples(source):
        yield call("findings", "check", "--format", "json", "-", stdin=text)
        yield call("exact", "fmt", "-", stdin=text)
    yield from chains([output("solve", "--", it) for it in integrands()])


def samples(source: Path) -> Iterator[str]:
    """The release's own suites and examples, and the blocks of its manual."""
    files = sorted([*source.glob("tests/suites/*.plog"), *source.glob("docs/examples/*.plog")])
    texts = [file.read_text() for file in files]
    for page in sorted(source.glob("docs/**/*.md")):
        texts += re.findall(r"^```plog\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    for text in texts:
        # A problem runs from a line at the margin over the indented lines under it.
        problems = re.findall(r"(?:^#.*\n)?^.*\n(?:[ \t]+.*\n)*", text, re.MULTILINE)
        kept = "".join(problem for problem in problems if not UNSETTLED.search(problem))
        if kept.strip():
            yield kept


def integrands() -> Iterator[str]:
    """One in each of the 32 cases."""
    dice = random.Random(1)
    families, arguments = ("Li", "Le"), ("x", "1-x")
    for f, g, u, v, w in itertools.product(families, families, arguments, arguments, arguments):
        first, second = (
            dice.choice(("2", "3", "2,1", "1,2")),
            dice.choice(("2", "3", "-1,2", "0,2")),
        )
        yield f"{f}({first})({u}) * {g}({second})({v}) / ({w})"


def chains(solutions: list[str]) -> Iterator[Json]:
    for integrand in integrands():
        yield call("exact", "solve", integrand)
        yield call("json", "solve", integrand, "--format", "json", "--empty", "first")
        yield call("json", "solve", integrand, "--format", "json", "--empty", "second")
        yield call("json", "phases", integrand, "--format", "json")
        yield call("exact", "identity", integrand)
    worked = [re.split(r"\n +(?:=|moves)", it)[0] + "\n" for it in solutions]
    begun = [re.sub(r"(\n.*?\)).*", r"\1\n", it, count=1, flags=re.DOTALL) for it in worked]
    flip = {"+": "-", "-": "+"}
    slipped = [re.sub(r"(?<=\d\) )[+-]", lambda it: flip[it[0]], it, count=1) for it in worked]
    for texts in (solutions, begun, slipped):
        yield call("findings", "check", "--format", "json", "-", stdin="\n".join(texts))
    yield call("exact", "check", "--fix", "-", stdin="\n".join(slipped))
    yield call("exact", "complete", "-", stdin="\n".join(begun))
    yield call("exact", "complete", "-", stdin="".join(f"int {it}\n\n" for it in integrands()))
    yield call("exact", "fmt", "-", stdin="\n".join(it.replace("\n  ", " ") for it in worked[:8]))
    for text in (
        UNFINISHED,
        "(2,3⌋5,1) ...\n",
        "use Le reversed compact\n(-32-2]3-12) - (3-12[-32-2)\n",
        "use Le\n(1); (2) ->\n",
        "int Le[3,1] * Le[2,4] / x\r\n",
        "int x^2\n",
        WRONG_SIGN.replace(" + (1,5)", ""),
    ):
        yield call("exact", "complete", "-", stdin=text)


def small_commands() -> Iterator[Json]:
    for flag in ("--version", "-V"):
        yield call("version", flag)
    for args in (["--help"], ["help", "check"], ["phases", INTEGRAND, "--format", "text"]):
        yield call("any", *args)
    for shell in ("bash", "elvish", "fish", "powershell", "zsh"):
        yield call("any", "completions", shell)
    for spelling in re.split(r" ; |\n", SPELLINGS.strip()):
        yield call("exact", "eval", "--at", "3/10", "--digits", "15", "--", spelling.strip())
    yield call("exact", "eval", "zeta(3) - pi^2/8")
    yield call("exact", "eval", "-Li(3,1,2)", "--at", "0.9", "--digits", "50")
    yield call("exact", "eval", "Li(2)", "--at", "1e-6")
    for form in ("plog", "mathematica", "ginac"):
        yield call("exact", "solve", "Le(2) * Li(1,2)(1-x) / x", "--format", form)
    for form in ("latex", "html"):
        yield call("any", "solve", INTEGRAND, "--format", form)
        yield call("page", "render", "-", "--format", form, "--title", "Week 1", stdin=RIGHT)
    yield call("page", "render", "a.plog", files={"a.plog": WRONG_SIGN})
    for integrand in ("x^2", "-cos(x)", "1/(1+x^2)", "Li(2)/x", "exp(y) dy", "exp(x^2)"):
        yield call("json", "solve", integrand, "--format", "json")
    # These answers may be written in another way.
    for integrand in ("x^2*Li(2)*log(1-x)", "exp(x)*sin(x)", "1/(x^3+x)"):
        yield call("fields", "solve", integrand, "--format", "json")
    for args in (
        [],
        ["no-such-command"],
        ["check", "--no-such-flag"],
        ["check", "--format", "no-such-format"],
        ["explain", "no-such-code"],
        ["solve", "Li(2"],
        ["phases", "Li(2"],
        ["identity", "Li(2"],
        ["eval", "1 +"],
        ["eval", "1/0"],
        *([name, "missing.plog"] for name in ("check", "fmt", "complete", "render")),
    ):
        yield call("exact", *args)


def file_commands() -> Iterator[Json]:
    tree = {
        "a.plog": WRONG_SIGN,
        "b/c.PLOG": UNFINISHED,
        "d.md": MARKDOWN,
        "e.plog": UNTIDY + "\nint Li(1) * Li(2) / x\n",
        "f.txt": WRONG_SIGN,
        "g.tex": "$(2]4) + (1]5)$\n",
        ".gitignore": "ignored.plog\n",
        "ignored.plog": WRONG_SIGN,
    }
    yield call("text", "check", files=tree)
    for form in ("text", "short", "github", "sarif"):
        yield call(form, "check", "--format", form, files=tree)
    for paths in ([], ["b"], ["f.txt", "ignored.plog"], ["a.plog", "missing.plog"], ["--fix"]):
        yield call("findings", "check", "--format", "json", *paths, files=tree)
    for flags in ([], ["--deny-warnings"]):
        yield call("text", "check", *flags, "-", stdin=UNFINISHED)
        yield call("exact", "check", *flags)
    for args in (
        ["check", "--diff"],
        ["fmt"],
        ["fmt", "--check"],
        ["fmt", "--check", "a.plog"],
        ["complete", "b/c.PLOG"],
        ["complete", "--write", "e.plog"],
        ["complete", "--write", "d.md"],
    ):
        yield call("exact", *args, files=tree)
    as_markdown = ("--stdin-filename", "notes.md", "-")
    yield call("findings", "check", "--format", "json", *as_markdown, stdin=MARKDOWN)
    yield call("exact", "fmt", *as_markdown, stdin=f"a  +b\n\n```plog\n{UNTIDY}```\n")

    text = "# füzet\n" + WRONG_SIGN
    encoded = {
        f"{codec}.plog": to_text(text.encode(codec))
        for codec in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1250")
    }
    encoded |= {"crlf.plog": text.replace("\n", "\r\n"), "cr.plog": text.replace("\n", "\r")}
    encoded |= {"stray.plog": to_text(b"(2]4) \x96 (1]5)\n"), "zero.plog": "(2]4)\0\1\2\3"}
    for flags in ([], ["--fix"]):
        yield call("findings", "check", "--format", "json", *flags, files=encoded)
