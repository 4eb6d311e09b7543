"""Runs a command and reports what it cost."""

import os
import shutil
import statistics
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    cpu_seconds: float
    wall_seconds: float


def run_once(command: Sequence[str | Path], stdin: Path | None, statuses: Sequence[int]) -> Cost:
    """Spawns directly: `subprocess` would add a good part of a millisecond."""
    arguments = [str(argument) for argument in command]
    program = shutil.which(arguments[0]) or arguments[0]
    files = [(os.POSIX_SPAWN_OPEN, 0, str(stdin or os.devnull), os.O_RDONLY, 0)]
    files += [(os.POSIX_SPAWN_OPEN, out, os.devnull, os.O_WRONLY, 0) for out in (1, 2)]
    environment = dict(os.environ)
    start = time.perf_counter()
    child = os.posix_spawn(program, arguments, environment, file_actions=files)
    _, status, usage = os.wait4(child, 0)
    wall = time.perf_counter() - start
    if (code := os.waitstatus_to_exitcode(status)) not in statuses:
        raise subprocess.CalledProcessError(code, arguments)
    return Cost(usage.ru_utime + usage.ru_stime, wall)


def cost(
    *command: str | Path, runs: int = 7, stdin: Path | None = None, statuses: Sequence[int] = (0,)
) -> Cost:
    """The medians of several runs."""
    costs = [run_once(command, stdin, statuses) for _ in range(runs)]
    return Cost(
        statistics.median(cost.cpu_seconds for cost in costs),
        statistics.median(cost.wall_seconds for cost in costs),
    )


def peak_megabytes(*command: str | Path) -> float:
    """By GNU time, since the peak of a direct child is never below this process's own."""
    timed = ("/usr/bin/time", "--format", "%M", *command)
    run = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return int(run.stderr.split()[-1]) / 1024


def output(*command: str | Path) -> str:
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
