"""Times films and web pages, and prints the figures beside the targets.

    sharing.py ARCSCOPE

The exit status is 1 if a target is missed.
"""
import base64
import gzip
import json
import os
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from measuring import cost, misses, row, run  # noqa: E402

HERE = Path(__file__).resolve().parent
RIVAL = [sys.executable, "-B", str(HERE / "matplotlib_motion.py")]
MOTION = ["--motion", "alpha from 360 to 300"]
ROUNDS = 3

# It stands before ffmpeg, and keeps what that is given.
SPY = """#!/bin/sh
case $* in *-encoders) exec "$FFMPEG" "$@";; esac
printf '%s\\n' "$@" >arguments
tee frames | "$FFMPEG" "$@"
"""


def seconds_in_turn(*commands: list[str], stdin: str = os.devnull) -> list[float]:
    """Each command's median, so taken that a slow spell of the machine falls on them all."""
    def seconds(command: list[str]) -> float:
        with open(stdin, "rb") as source:
            return cost(command, source)[0] / 1e3

    rounds = [[seconds(command) for command in commands] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds)]


def report_film(arcscope: str) -> None:
    ours = [arcscope, "export", *MOTION, "--seconds", "10", "--output", "ours.mp4"]
    Path("spy").mkdir()
    Path("spy/ffmpeg").write_text(SPY)
    Path("spy/ffmpeg").chmod(0o700)
    run(*ours, PATH=f"{Path.cwd()}/spy:{os.environ['PATH']}", FFMPEG=str(shutil.which("ffmpeg")))
    arguments = [*Path("arguments").read_text().splitlines()[:-1], "other.mp4"]
    settings = arguments[arguments.index("-i") + 2:]

    film, encoder, rival = seconds_in_turn(
        ours, ["ffmpeg", *arguments], [*RIVAL, "film", "300", *settings], stdin="frames")
    Path("frames").unlink()
    row("film, 10 s of 1920x1080 at 30 a second", f"{film:.2f} s",
        f"{Path('ours.mp4').stat().st_size / 1e6:.1f} MB (under 10 s)", film < 10)
    row("ffmpeg alone, on the same frames", f"{encoder:.2f} s",
        f"ours is {film / encoder:.2f} of that (at most 1.3)", film <= 1.3 * encoder)
    row("matplotlib, with the same settings", f"{rival:.2f} s",
        f"{rival / film:.1f} times ours (at least 2.5)", rival >= 2.5 * film)


def report_film_memory(arcscope: str) -> None:
    """The greater of Arcscope's and ffmpeg's."""
    for ending in ("mp4", "webm", "gif", "pdf"):
        short, long = (cost([arcscope, "export", *MOTION, "--size", "960x540", "--output",
                             f"film.{ending}",
                             *(["--frames", str(20 * length)] if ending == "pdf"
                               else ["--seconds", str(length)])])[1] for length in (5, 50))
        row(f"memory of a {ending}, ten times as long", f"{long:.0f} MB",
            f"{long / short:.2f} of the short one (at most 1.1)", long <= 1.1 * short)


def steps_in(page: Path) -> int:
    """A scene that stands still counts as one."""
    html = page.read_text()
    tracks = re.findall(r'class="track">(.*?)<', html)
    steps = sum(len(json.loads(gzip.decompress(base64.b64decode(track)))["steps"])
                for track in tracks)
    return steps + html.count("<section ") - len(tracks)


def report_size(what: str, page: Path) -> None:
    size, steps = page.stat().st_size, steps_in(page)
    rival = run(*RIVAL, "page", str(steps))["bytes"]
    row(f"{what}, {steps} steps", f"{size / 1e6:.2f} MB",
        f"{size / rival:.3f} of to_jshtml's {rival / 1e6:.1f} MB (at most 0.2)", size <= rival / 5)


def report_pages(arcscope: str) -> None:
    spent = cost([arcscope, "export", "--course", "--output", "course"])[0] / 1e3
    lessons = sorted(Path("course").resolve().glob("[0-9]*.html"))
    sizes = [lesson.stat().st_size / 1e6 for lesson in lessons]
    row("the whole course", f"{spent:.1f} s", f"{sum(sizes):.1f} MB (under 120 s)", spent < 120)
    row("the largest lesson", f"{max(sizes):.2f} MB", "at most 5 MB", max(sizes) <= 5)
    dearest = max(lessons, key=lambda lesson: lesson.stat().st_size / steps_in(lesson))
    report_size(f"lesson {dearest.name[:2]}, the largest to a step", dearest)
    run(arcscope, "export", *MOTION, "--output", "panels.html")
    report_size("the same four panels", Path("panels.html"))

    pages = [*lessons, Path("panels.html").resolve()]
    got = run("node", str(HERE / "slider-steps.js"), *map(str, pages))
    for screen in ("projector", "phone"):
        row(f"a slider's step, {screen}, slowest scene", f"{got[screen + ' slowest']:.1f} ms",
            f"median {got[screen + ' median']:.1f}, 99% {got[screen + ' 99th']:.1f} (under 16)",
            got[screen + " slowest"] < 16)


def report_growth(arcscope: str) -> None:
    lesson = next((HERE.parents[1] / "data/lessons").glob("04-*"))
    head, *scenes = re.split(r"^\[Scene \d+\]$", lesson.read_text(), flags=re.M)
    Path("long.arcscope").write_text(
        head + "".join(f"[Scene {number}]{scene}" for number, scene in enumerate(10 * scenes, 1)))
    # The short one runs ten times over, so that both meet as much of the machine's noise.
    export = '"$0" export "$1" --output page.html'
    shorts, long = seconds_in_turn(["sh", "-ec", "; ".join(10 * [export]), arcscope, str(lesson)],
                                   ["sh", "-ec", export, arcscope, "long.arcscope"])
    row(f"a page of {10 * len(scenes)} scenes", f"{long:.1f} s",
        f"{10 * long / shorts:.1f} times one of {len(scenes)} (at most 10)", long <= shorts)


def main() -> int:
    arcscope = str(Path(sys.argv[1]).resolve())
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        report_film(arcscope)
        report_film_memory(arcscope)
        report_pages(arcscope)
        report_growth(arcscope)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
