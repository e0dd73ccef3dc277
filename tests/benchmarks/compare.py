"""Runs the three benchmarks, one after another, and prints their medians beside the targets.

    compare.py FRAMES-PROGRAM WINDOW-PROGRAM
"""
import os
import subprocess
import sys
from pathlib import Path

FRAMES = {
    "n64": "frame, n = 64",
    "n1024": "frame, n = 1024",
    "zoom": "frame, zoom x1e9",
    "convergence": "frame, convergence page",
    "handle": "frame, handle page",
}
UNTARGETED_FRAMES = {
    "n32": "frame, n = 32",
    "ellipse": "frame, ellipse",
    "ellipse-convergence": "frame, ellipse, convergence page",
}


# Left alone, glibc returns a bare window's buffers to the kernel after each frame, which doubles
# its cost. The floor is the quicker of the two.
KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(64 << 20)}


def run(*command: str, **environment: str) -> dict[str, float]:
    lines = subprocess.run(command, env=os.environ | environment, check=True,
                           stdout=subprocess.PIPE, text=True).stdout
    return {name: float(value) for name, value in map(str.split, lines.splitlines())}


def row(what: str, value: str, against: str = "", met: bool | None = None) -> None:
    verdict = "" if met is None else "met" if met else "MISSED"
    print(f"{what:34}{value:>12}  {against:44}{verdict}")


def report_frames(got: dict[str, float]) -> None:
    frame = got["n4"]
    lead = got["matplotlib"] / frame
    row("matplotlib frame, n = 4", f"{got['matplotlib']:.2f} ms")
    row("frame, n = 4", f"{frame:.2f} ms", f"{lead:.1f} times as fast (at least 10)", lead >= 10)
    for name, what in FRAMES.items():
        ratio = got[name] / frame
        row(what, f"{got[name]:.2f} ms", f"{ratio:.2f} of n = 4 (at most 2)", ratio <= 2)
    for name, what in UNTARGETED_FRAMES.items():
        row(what, f"{got[name]:.2f} ms", f"{got[name] / frame:.2f} of n = 4")
    share = 100 * got["solve"] / frame
    row("slowest method, solved, analysed", f"{1e3 * got['solve']:.0f} us",
        f"{share:.1f}% of n = 4 (under 5%)", share < 5)


def report_window(got: dict[str, float]) -> None:
    ratio = got["step"] / got["bare"]
    memory = [value for name, value in got.items() if name.startswith("memory-")]
    row("bare GTK window, CPU", f"{got['bare']:.2f} ms")
    row("window, a step of alpha, CPU", f"{got['step']:.2f} ms",
        f"{ratio:.2f} of the bare one (at most 1.4)", ratio <= 1.4)
    row("window, a move of the probe, CPU", f"{got['probe']:.2f} ms",
        f"{got['probe-solves']:.0f} solves (none)", got["probe-solves"] == 0)
    row("window, 3 s at rest, CPU", f"{got['rest-cpu']:.2f} ms",
        f"{got['rest-frames']:.0f} frames (none)", got["rest-frames"] == 0)
    row("window, most resident memory", f"{max(memory):.0f} MB", "(under 150)", max(memory) < 150)
    print("  after each 2,000 changes:", ", ".join(f"{value:.0f}" for value in memory[1:]), "MB")


def main() -> None:
    script = str(Path(__file__).with_name("matplotlib_frames.py"))
    report_frames(run(sys.argv[1]) | run(sys.executable, script))
    bare = min(run(sys.argv[2], "bare")["bare"], run(sys.argv[2], "bare", **KEEP_MEMORY)["bare"])
    report_window({"bare": bare} | run(sys.argv[2]))


if __name__ == "__main__":
    main()
