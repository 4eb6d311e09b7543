"""Records a release's answers, and holds a program to every recording.

usage: guard.py check PROGRAM
       guard.py record PROGRAM SOURCE_FOLDER RECORDING
"""

import json
import subprocess
import sys
from pathlib import Path

import calls
import command
import features
import session
import sessions
from promise import Json, at_least, breaches, show

HERE = Path(__file__).resolve().parent


def extension(source: Path) -> Json:
    """The VS Code extension's commands and settings, which key bindings and settings files name."""
    offered = json.loads((source / "editors/vscode/package.json").read_text())["contributes"]
    settings = {
        name: {"type": it["type"], "default": it["default"], "enum": at_least(it.get("enum", []))}
        for name, it in offered["configuration"]["properties"].items()
    }
    return {"commands": at_least(it["command"] for it in offered["commands"]), "settings": settings}


def observe(program: Path, source: Path, call: Json) -> Json:
    if "extension" in call:
        return extension(source)
    return (session if "steps" in call else command).observe(program, call)


def record(program: Path, source: Path, recording: Path) -> None:
    """Writes each call with its promise, unless an earlier recording already holds that line."""
    asked = [
        *calls.commands(program, source),
        *features.commands(),
        *sessions.sessions(source),
        {"extension": "vscode"},
    ]
    held = {line for file in HERE.glob("*/calls.jsonl") for line in file.read_text().splitlines()}
    lines = [json.dumps({"call": it, "promise": observe(program, source, it)}) for it in asked]
    recording.write_text("".join(f"{line}\n" for line in lines if line not in held))


def faults(program: Path, entry: Json) -> list[str]:
    try:
        found = observe(program, HERE.parent.parent, entry["call"])
    except (ValueError, LookupError, TypeError, EOFError, subprocess.TimeoutExpired) as error:
        return [f"the answer cannot be read: {error!r}"]
    return list(breaches(entry["promise"], found))


def check(program: Path) -> bool:
    count = broken = 0
    for recording in sorted(HERE.glob("*/calls.jsonl")):
        for number, line in enumerate(recording.read_text().splitlines(), 1):
            entry = json.loads(line)
            count += 1
            if found := faults(program, entry):
                broken += 1
                call = {key: it for key, it in entry["call"].items() if key != "client"}
                print(f"{recording}:{number}: {show(call)}", *found[:5], sep="\n    ")
    print(f"{count - broken} of {count} recorded calls hold")
    return count > 0 and broken == 0


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["check", program]:
            sys.exit(not check(Path(program).resolve()))
        case ["record", program, source, recording]:
            record(Path(program).resolve(), Path(source), Path(recording))
        case _:
            sys.exit(__doc__)
