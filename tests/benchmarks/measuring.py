"""What the benchmarks share: running a program, and printing a figure beside its target."""
import os
import subprocess
import time
from typing import IO

misses: list[str] = []


def run(*command: str, **environment: str) -> dict[str, float]:
    lines = subprocess.run(command, env=os.environ | environment, check=True,
                           stdout=subprocess.PIPE, text=True).stdout
    rows = (line.rsplit(maxsplit=1) for line in lines.splitlines())
    return {name: float(value) for name, value in rows}


def row(what: str, value: str, against: str = "", met: bool | None = None) -> None:
    verdict = "" if met is None else "met" if met else "MISSED"
    print(f"{what:40}{value:>12}  {against:44}{verdict}")
    if met is False:
        misses.append(what)


def cost(command: list[str], stdin: IO[bytes] | None = None) -> tuple[float, float]:
    """A command's milliseconds, and its greatest resident megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdin=stdin, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise subprocess.CalledProcessError(status, command)
    return 1e3 * (time.perf_counter() - start), usage.ru_maxrss / 1e3
