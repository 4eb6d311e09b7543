"""Runs one command in a scratch folder, and keeps the part of its outcome that is promised.

A call has `args`, and may have `stdin` and `files`. Its `read` names one of `READERS`, which takes
from standard output what a program may rely on.
"""

import json
import os
import re
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from promise import Json, at_least, without_wording

PATIENCE_SECONDS = 300

# The finding of a false claim may narrow to the part at fault, within its line.
CLAIM_CODES = {"wrong-result", "false-identity"}


def findings(output: str) -> Json:
    found = json.loads(output)
    for finding in found:
        if finding["code"] in CLAIM_CODES:
            for field in ("column", "end_column", "end_line"):
                finding[field] = type(finding[field]).__name__
    # Advice may be added: it changes no status.
    return {
        "faults": without_wording([it for it in found if it["severity"] != "info"]),
        "infos": at_least(without_wording([it for it in found if it["severity"] == "info"])),
    }


def sarif(output: str) -> Json:
    log = without_wording(json.loads(output))
    for run in log["runs"]:
        driver = run["tool"]["driver"]
        driver["version"] = type(driver["version"]).__name__
        driver["rules"] = at_least(driver["rules"])
    return log


def usage(output: str) -> Json:
    """The commands, flags and choices that a help text lists."""
    names = re.findall(r"^ {2,6}(?:(-\w), )?(--[\w-]+|[a-z]+(?=  ))", output, re.MULTILINE)
    lists = re.findall(r"\[possible\s+values:([^\]]*)\]", output)
    choices = re.findall(r"\w+", " ".join(lists))
    return at_least([name for pair in names for name in pair if name] + choices)


def answer(output: str) -> Json:
    """What `solve` says of an integral with no chain. The result may take another, equal form."""
    fields = json.loads(output)
    return without_wording({**fields, "result": type(fields["result"]).__name__})


def formula(output: str) -> str:
    """The result of `solve` in JSON, or what `simplify` or `series` prints, less the remainder."""
    text: str = json.loads(output)["result"] if output.startswith("{") else output
    return re.sub(r" \+ O\(.*", "", text.strip())


def digits(program: Path, expression: str) -> str:
    """The value of an expression at 3/10, which is the same for each of its equal forms."""
    command = [str(program), "eval", "--at", "3/10", "--digits", "15", "--", expression]
    run = subprocess.run(
        command, capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=False
    )
    if run.returncode != 0:
        raise ValueError(f"{expression} has no value: {run.stderr}")
    return run.stdout


def matches(pattern: str) -> Callable[[str], Json]:
    return lambda output: [found[0] for found in re.finditer(pattern, output, re.MULTILINE)]


READERS: dict[str, Callable[[str], Json]] = {
    "exact": lambda output: output,
    "any": lambda output: bool(output),
    "json": lambda output: without_wording(json.loads(output)),
    "fields": lambda output: {key: type(it).__name__ for key, it in json.loads(output).items()},
    "answer": answer,
    "value": formula,
    "integrals": matches(r"^int .*"),
    "findings": findings,
    "sarif": sarif,
    "usage": usage,
    "version": lambda output: re.sub(r"\d+", "N", output),
    "codes": lambda output: at_least(line.split()[:2] for line in output.splitlines()),
    "text": matches(r"^(error|warning)\[[\w-]+\]|--> \S+"),
    "short": matches(r"^\S+:\d+:\d+: \w+\[[\w-]+\]: "),
    "github": matches(r"^::.*?::"),
    "page": matches(r"(?i)<!doctype html>|<title>.*</title>|</html>|\\(begin|end)\{document\}"),
}


def to_bytes(text: str) -> bytes:
    """A lone surrogate stands for a byte that is not UTF-8."""
    return text.encode("utf-8", "surrogateescape")


def to_text(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def observe(program: Path, call: Json) -> Json:
    files: dict[str, str] = call.get("files", {})
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for path, text in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(to_bytes(text))
        run = subprocess.run(
            [program, *call["args"]],
            input=to_bytes(call.get("stdin", "")),
            cwd=folder,
            env={"PATH": os.environ["PATH"], "HOME": name},
            capture_output=True,
            timeout=PATIENCE_SECONDS,
            check=False,
        )
        after = {
            path.relative_to(folder).as_posix(): to_text(path.read_bytes())
            for path in folder.rglob("*")
            if path.is_file()
        }
    paths = sorted(files.keys() | after.keys())
    outcome = {
        "status": run.returncode,
        "stdout": READERS[call["read"]](to_text(run.stdout)),
        "changed": [
            [path, after.get(path)] for path in paths if after.get(path) != files.get(path)
        ],
    }
    if call["read"] == "value":
        outcome["stdout"] = digits(program, formula(to_text(run.stdout)))
    if run.returncode == 2:
        outcome["says why"] = bool(run.stderr)
    return outcome
