"""The commands that record values, the calculator, exercises, levels and documents.

The rules of `calls.py` hold here too. An answer with no chain is recorded by its value or its
status, and never by its printed form.
"""

from collections.abc import Iterator

from calls import INTEGRAND, RIGHT, UNFINISHED, WRONG_SIGN, call
from promise import Json

CHECK = ("check", "--format", "json")

ALLOWED = f"# plog: allow wrong-sign  # on purpose\n{WRONG_SIGN}"
NOTES = "# Notes\n\nIt costs $5, and $\\zeta(2) = \\pi^2/6$.\n\n$$\\int_0^1 x^2\\,dx = \\frac14$$\n"
CHAPTER = r"""\[ \int \frac{\operatorname{Li}_2(x) \operatorname{Li}_3(x)}{x}\,dx
  = (2]4) + (1]5) + (1,5) \]
\section{Values}
\newcommand{\z}[1]{\zeta(#1)}
\begin{align} \z{2} &= \frac{\pi^2}{6} \\ \z{4} &= \frac{\pi^4}{80} \end{align}
% plog: ignore
\[ \z{2} = \frac{\pi^2}{7} \]
\[ \z{2} = \frac{\pi^2}{8} \] % plog: allow false-identity
% $\z{2} = \frac{\pi^2}{9}$
\begin{verbatim} $\z{2} = \frac{\pi^2}{10}$ \end{verbatim}
\[ \sum_{n=1}^\infty \frac{H_n}{n^2} = 2\z{3} \]
"""
PAPER = f"\\documentclass{{article}}\n\\begin{{document}}\n{CHAPTER}\\end{{document}}\n"

VALUES = (
    "int_0^1 log(x)*Li(2) dx",
    "int_0^1 Li(2)*Li(3)/x dx",
    "int_0^oo log(x)/(x^2-1) dx",
    "int_0^1 log(x)^2/(x+2) dx",
    "int_0^z -log(1-x)/x dx",
    "int_0^(2*pi) 1/(2+cos(x)) dx",
    "int_(-oo)^oo 1/(x^4+1) dx",
    "int_0^pi sqrt(1+cos(2*x)) dx",
    "int_0^oo x^2*exp(-x) dx",
    r"\int_0^1 \frac{\ln(1+x)}{x}\,dx",
    "sum_(n=1)^oo H(n)/n^2",
    "sum_(n=1)^oo H(n)/(2^n*n^2)",
    "sum_(n=1)^oo (-1)^n*H(n,2)/n",
    "sum_(n=0)^oo 1/(2*n+1)^2",
    "sum_(n=1)^oo H(n)*x^n",
    "sum_(k=0)^5 binomial(5,k)*k",
)

SPELLINGS = (
    *("H(0,-1; x)", "HPL[{2,-1}, x]", "G(0,2; x)", "S_(1,2)(x)", "PolyLog[1, 2, x]"),
    *("Li(2)(-x)", "Le(2,1)(x^2)", "Li(2)(2)", "Li()", "Li(2,1^3)", "H_5", "H_5^(2)"),
    *("zeta(~3,1)", r"\zeta(\bar3,1)", "zetastar(2,1)", "zeta({3,1}^2)", "zeta(-1)"),
    *("5!", "binomial(6,2)", "½", r"\sqrt2 x", r"\frac123", r"{1 \over 1+x}", "1/{2x}"),
    *("[t^2/2]_0^1", "∫₀¹ t dt", r"\sum_{n\ge1} 1/n^2"),
)


def commands() -> Iterator[Json]:
    yield from values()
    yield from calculator()
    yield from exercises()
    yield from levels()
    yield from documents()


def values() -> Iterator[Json]:
    for question in VALUES:
        yield call("answer", "solve", question, "--format", "json")
        yield call("value", "solve", question, "--format", "json")
        yield call("exact", "eval", "--at", "3/10", "--digits", "15", question)
    for question in (
        *("int_0^1 Li(2)/(1-x)", "int_(-1)^1 1/x^2 dx", "sum_(n=1)^oo H(n)/n"),
        *("log(x)/(1+x)", "log(x-1)/x", "Li(2)(-x)/x", "sqrt(1-x^2)", "abs(x)", "x^n*log(x)"),
    ):
        yield call("answer", "solve", question, "--format", "json")
    for spelling in SPELLINGS:
        yield call("exact", "eval", "--at", "3/10", "--digits", "15", spelling)
    for point in ("i/2", "(1+sqrt(5))/2", "exp(i)", "1"):
        yield call("exact", "eval", "Li(2)(z)", "--at", point, "--digits", "15")
    yield call("exact", "eval", "zeta(2,1) - zeta(3)")
    for form in ("mathematica", "ginac", "latex", "html"):
        yield call("any", "solve", VALUES[0], "--format", form)
    yield call("findings", *CHECK, "-", stdin="identity 1/2x = 1/(2*x)\n")


def calculator() -> Iterator[Json]:
    for expression in ("zeta(4,2)", "Li(2)^2", "Le(2,1)", "Li(2)(1/2)", "Li(2)(1-x)", "H(0,-1; x)"):
        yield call("value", "simplify", expression)
    for basis in ("li", "le", "classical"):
        yield call("value", "simplify", "Li(2,1)*Li(1)", "--to", basis)
    for expression in ("Li(2)(1-x)", "Le(2,1)/x", "log(1+x)^2"):
        yield call("value", "series", expression)
        yield call("value", "series", expression, "--order", "3")
    for name in ("simplify", "series"):
        yield call("exact", name, "Li(2")


def exercises() -> Iterator[Json]:
    for flags in (
        "",
        "--count 40 --seed 7",
        "--cases 1,4..6",
        "--cases Li(1-x)*Le(x)/x --count 3",
        "--moves swap --count 4",
        "--moves transfer1 --without pile --terms 4..12",
        "--terms 5 --entries 1..3",
        "--moves std --without std",
    ):
        yield call("integrals", "exercises", *flags.split())
    split = "use Li(1-x) * Le(x) / x\n(2]5) + (1]1,5) + (2,5) - (1]6) - (7)\n"
    column = f"int {INTEGRAND}\n    (2]4)\n  - (1]5)\n"
    for text in (split, RIGHT, column):
        for layout in ("column", "flow"):
            yield call("exact", "fmt", "--layout", layout, "-", stdin=text)
    yield call("exact", "complete", "-", stdin=column)


def levels() -> Iterator[Json]:
    sheet = f"{UNFINISHED}\n{WRONG_SIGN}\nint {INTEGRAND}\n"
    for flags in (
        "--deny unsolved",
        "--deny unfinished,unsolved --allow wrong-sign",
        "--allow wrong-sign --allow unfinished",
        "--allow wrong-sign --fix",
    ):
        yield call("findings", *CHECK, *flags.split(), files={"a.plog": sheet})
    for flags in ("--deny no-such-code", "--deny unsolved --allow unsolved"):
        yield call("exact", "check", *flags.split(), "-", stdin=sheet)
    yield call("short", "check", "--infos", "--format", "short", "-", stdin=f"int {INTEGRAND}\n")
    for flags in ("", "--deny unsolved", "--fix"):
        yield call("findings", *CHECK, *flags.split(), files={"a.plog": ALLOWED})
    for text in (f"# plog: allow no-such-code\n{RIGHT}", "# plog: allow unfinished\n"):
        yield call("findings", *CHECK, "-", stdin=text)


def documents() -> Iterator[Json]:
    # A formula that is passed over today may get a verdict later.
    check = (*CHECK, "--allow", "passed-over")
    tree = {
        **dict.fromkeys(("a.tex", "b.ltx", "c.latex"), CHAPTER),
        **dict.fromkeys(("d.md", "e.qmd", "f.Rmd"), NOTES),
        "g.md": "<!-- plog: use Le compact -->\n\n$$(31]25) + (21]35) \\ldots$$\n",
        "h.md": "```math\n\\zeta(2) = \\frac{\\pi^2}{7}\n```\n",
        "i.plog": WRONG_SIGN,
    }
    yield call("findings", *check, "--math", files=tree)
    yield call("findings", *check, "paper.tex", files={"paper.tex": PAPER})
    yield call("findings", *check, "--math", "--stdin-filename", "a.tex", "-", stdin=CHAPTER)
    chain = {"a.tex": CHAPTER.split("\\section", maxsplit=1)[0]}
    yield call("findings", *check, "--math", "--fix", files=chain)
    unknown = {"a.tex": "\\[ \\int_0^1 \\mystery{x}\\,dx = 1 \\]\n"}
    yield call("any", "check", "--math", "--deny", "passed-over", files=unknown)
