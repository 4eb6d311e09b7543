"""Runs the program of the wheel as `python -m plog`, for when pip's folder is not on PATH."""

import os
import subprocess
import sys
from importlib import metadata


def program() -> str:
    """Returns the path to which pip has installed the program."""
    for file in metadata.files("plog-checker") or []:
        if file.name in ("plog", "plog.exe") and os.path.isfile(str(file.locate())):
            return str(file.locate())
    sys.exit("error: the plog program is not where pip put it; install the wheel again")


if __name__ == "__main__":
    command = [program(), *sys.argv[1:]]
    if sys.platform == "win32":
        # Windows cannot replace a process. The program gets Ctrl+C too, and reports it.
        try:
            sys.exit(subprocess.call(command))
        except KeyboardInterrupt:
            sys.exit(130)
    os.execv(command[0], command)
