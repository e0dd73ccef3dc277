"""Runs the benchmarks one after another, and prints their medians beside the targets.

    compare.py FRAMES-PROGRAM WINDOW-PROGRAM ARCSCOPE

The exit status is 1 if a target is missed.
"""
import os
import statistics
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
import shapes  # noqa: E402
from measuring import cost, misses, row, run  # noqa: E402

PLAIN = "frame segments=4"
LEADS = {"matplotlib": 15, "pyqtgraph": 6}
ROUNDS = 5

# Left alone, glibc returns a bare window's buffers to the kernel after each frame, which doubles
# its cost. The floor is the quicker of the two.
KEEP_MEMORY = {"MALLOC_MMAP_THRESHOLD_": str(32 << 20), "MALLOC_TRIM_THRESHOLD_": str(64 << 20)}


def report_rivals(frames: str) -> dict[str, float]:
    """The programs take turns, so that a slow spell of the machine falls on them all."""
    rounds = []
    for _ in range(ROUNDS):
        got = run(frames, "segments=4")
        for rival in LEADS:
            got |= run(sys.executable, "-B", str(Path(__file__).with_name(f"{rival}_frames.py")))
        rounds.append(got)
    times = {name: statistics.median(got[name] for got in rounds) for name in rounds[0]}

    row("ours, in turn with the rivals", f"{times[PLAIN]:.2f} ms")
    for rival, least in LEADS.items():
        lead = times[rival] / times[PLAIN]
        row(f"{rival} segments=4", f"{times[rival]:.2f} ms",
            f"{lead:.1f} times ours (at least {least})", lead >= least)
        print("  in each round:", ", ".join(f"{got[rival] / got[PLAIN]:.1f}" for got in rounds))
    return times


def report_frames(got: dict[str, float], matplotlib: float) -> None:
    frame = got[PLAIN]
    for name, spent in got.items():
        against = f"{spent / frame:.2f} of n = 4"
        if name.startswith("frame "):
            row(name[:39], f"{spent:.2f} ms", f"{against} (at most 2)", spent <= 2 * frame)
        elif name.startswith(("combined ", "4K ", "one core")):
            row(name, f"{spent:.2f} ms", against)

    percent = 100 * got["solve"] / frame
    row("slowest method, solved, analysed", f"{1e3 * got['solve']:.0f} us",
        f"{percent:.1f}% of n = 4 (under 5%)", percent < 5)

    scene = next(name for name in got if name.startswith("random"))
    ratio = got[scene] / matplotlib
    row("slowest random scene", f"{got[scene]:.2f} ms",
        f"{ratio:.2f} of matplotlib's (at most 1)", ratio <= 1)
    print(" ", scene.removeprefix("random "))


def report_window(got: dict[str, float]) -> None:
    ratio = got["step"] / got["bare"]
    row("bare GTK window, CPU", f"{got['bare']:.2f} ms")
    row("window, a step of alpha, CPU", f"{got['step']:.2f} ms",
        f"{ratio:.2f} of the bare one (at most 1.4)", ratio <= 1.4)
    row("window, a move of the probe, CPU", f"{got['probe']:.2f} ms",
        f"{got['probe-solves']:.0f} solves (none)", got["probe-solves"] == 0)
    row("window, 3 s at rest, CPU", f"{got['rest-cpu']:.2f} ms",
        f"{got['rest-frames']:.0f} frames (none)", got["rest-frames"] == 0)


def report_memory(got: dict[str, float], bare: float) -> None:
    """The first reading is from before the changes, and the others follow each 2,000 of them."""
    memory = [value for name, value in got.items() if name.startswith("memory-")]
    ratio = max(memory) / bare
    growth = memory[-1] / memory[1] - 1
    row("bare GTK window, resident memory", f"{bare:.0f} MB")
    row("window, most resident memory", f"{max(memory):.0f} MB",
        f"{ratio:.2f} of the bare one (at most 1.75)", ratio <= 1.75)
    row("window, memory after the last change", f"{memory[-1]:.0f} MB",
        f"{growth:+.1%} since 2,000 changes (under 3%)", growth < 0.03)
    print("  after each 2,000 changes:", ", ".join(f"{value:.0f}" for value in memory[1:]), "MB")


def costs_in_turn(*commands: list[str]) -> list[tuple[float, float]]:
    """Each command's median time and greatest memory."""
    rounds = [[cost(command) for command in commands] for _ in range(2 * ROUNDS)]
    return [(statistics.median(spent for spent, _ in runs), max(memory for _, memory in runs))
            for runs in zip(*rounds)]


def report_drawings(frames: str, arcscope: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = {count: Path(folder, f"{count}.svg") for count in (10000, 40000)}
        for count, file in files.items():
            shapes.write(file, count)
        (drawn, _), small, large = costs_in_turn(
            ["rsvg-convert", "--width=1920", str(files[10000])],
            *([arcscope, "inspect", "--json", str(file)] for file in files.values()))
        got = run(frames, str(files[10000]))
        spirograph = Path(folder, "spirograph.svg")
        shapes.write_spirograph(spirograph, 100000, 29)
        (one_path, _), = costs_in_turn([arcscope, "inspect", "--json", str(spirograph)])

    row("rsvg-convert, 10,000 shapes", f"{drawn:.0f} ms")
    row("inspect, 10,000 shapes", f"{small[0]:.0f} ms",
        f"{small[0] / drawn:.2f} of that (under 1), {small[1]:.0f} MB", small[0] < drawn)
    growth = [after / before for before, after in zip(small, large)]
    row("inspect, 40,000 shapes", f"{large[0]:.0f} ms",
        f"{growth[0]:.1f} in time, {growth[1]:.1f} in memory (under 4.5)", max(growth) < 4.5)
    row("inspect, a spirograph of 100,000 curves", f"{one_path:.0f} ms", "under 5 s",
        one_path < 5000)
    ratio = got["with"] / got["without"]
    row("frame with 10,000 shapes open", f"{got['with']:.2f} ms",
        f"{ratio:.2f} of n = 4 (at most 2)", ratio <= 2)


def main() -> int:
    frames, window, arcscope = sys.argv[1:]
    rivals = report_rivals(frames)
    got = run(frames)
    got["one core"] = run("taskset", "--cpu-list", str(min(os.sched_getaffinity(0))), frames,
                          "segments=4")[PLAIN]
    report_frames(got, rivals["matplotlib"])
    report_drawings(frames, arcscope)

    bare, keeping = run(window, "bare"), run(window, "bare", **KEEP_MEMORY)
    ours = run(window)
    report_window({"bare": min(bare["bare"], keeping["bare"])} | ours)
    report_memory(ours, bare["bare-memory"])
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
