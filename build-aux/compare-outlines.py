"""Compares the outlines that Arcscope reads with those that rsvg-convert draws at 256 px.

rsvg-convert draws each file with every shape stroked and nothing clipped, and then Arcscope's
outlines on the same page. It writes both as plain paths. They agree if each pixel that a line of
one crosses is next to a pixel of the other.
"""

import argparse
import gzip
import itertools
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

SIZE = 256
SVG = "{http://www.w3.org/2000/svg}"
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
PIXELS_IN = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}

# Arcscope looks at no paint, and skips text, images, markers, clipping and masks.
OUTLINES_ONLY = """
* {
    fill: none !important; stroke: black !important; stroke-width: 1 !important;
    stroke-opacity: 1 !important; stroke-dasharray: none !important; opacity: 1 !important;
    marker: none !important; clip-path: none !important; mask: none !important;
    filter: none !important; mix-blend-mode: normal !important; isolation: auto !important;
    overflow: visible !important;
}
text, image { display: none !important; }
"""

Pixel = tuple[int, int]


class Refusal(Exception):
    """One of the readers could not read a file."""


def run(name: str, command: list[str], text: str = "") -> str:
    try:
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8",
                              errors="replace", timeout=120, check=False)
    except subprocess.TimeoutExpired as error:
        raise Refusal(f"{name} takes more than {error.timeout:.0f} s") from error
    if done.returncode != 0:
        raise Refusal(f"{name} refuses it: {' '.join(done.stderr.split())}")
    return done.stdout


def numbers(text: str) -> list[float]:
    return [float(number) for number in re.findall(NUMBER, text)]


def curves(path: ElementTree.Element) -> Iterator[list[complex]]:
    """The control points of each segment on the page. cairo writes only M, L, C, Z and matrix()."""
    a, b, c, d, e, f = numbers(path.get("transform", "1 0 0 1 0 0"))
    start = at = 0j
    for command, arguments in re.findall(r"([MLCZ])([^MLCZ]*)", path.get("d", "")):
        values = numbers(arguments)
        points = [complex(a * x + c * y + e, b * x + d * y + f)
                  for x, y in zip(values[::2], values[1::2])] or [start]
        if command == "M":
            start = points[0]
        elif any(point != at for point in points):
            yield [at, *points]
        at = points[-1]


def crossed(curve: list[complex], page: complex) -> Iterator[Pixel]:
    """Halves the curve until its parts are within a pixel, or off the page."""
    xs, ys = [point.real for point in curve], [point.imag for point in curve]
    if max(xs) < -2 or max(ys) < -2 or min(xs) > page.real + 2 or min(ys) > page.imag + 2:
        return
    if max(xs) - min(xs) < 1 and max(ys) - min(ys) < 1:
        yield from ((math.floor(xs[end]), math.floor(ys[end])) for end in (0, -1))
        return
    rows = [curve]
    while len(rows[-1]) > 1:
        rows.append([(p + q) / 2 for p, q in itertools.pairwise(rows[-1])])
    yield from crossed([row[0] for row in rows], page)
    yield from crossed([row[-1] for row in rows], page)


def draw(sheet: Path, file: str, text: str = "") -> tuple[set[Pixel], complex]:
    """The pixels that the outlines cross, and the size of the page."""
    picture = ElementTree.fromstring(run("rsvg-convert", [
        "rsvg-convert", "--format=svg", f"--width={SIZE}", f"--height={SIZE}",
        "--keep-aspect-ratio", "--dpi-x=96", "--dpi-y=96", f"--stylesheet={sheet}", file], text))
    page = complex(*numbers(picture.attrib["viewBox"])[2:])
    return {pixel for path in picture.iter(SVG + "path") if "stroke" in str(path.attrib)
            for curve in curves(path) for pixel in crossed(curve, page)}, page


def unstretching(root: dict[str, str]) -> str:
    """Arcscope's figures already have the stretch of preserveAspectRatio="none"."""
    box = numbers(root.get("viewBox", ""))
    sizes = [re.fullmatch(rf"\s*({NUMBER})([a-z]*)\s*", root.get(side, ""))
             for side in ("width", "height")]
    scales = [float(size[1]) * PIXELS_IN.get(size[2], 0) / inner
              for size, inner in zip(sizes, box[2:]) if size and inner > 0]
    if "none" not in root.get("preserveAspectRatio", "") or len(scales) < 2 or min(scales) <= 0:
        return "scale(1)"
    return f"scale({min(scales) / scales[0]} {min(scales) / scales[1]})"


def on_page_of(file: Path, data: str) -> str:
    """A document that draws path data, in Arcscope's coordinates, on the file's page."""
    content = file.read_bytes()
    try:
        root = ElementTree.fromstring(gzip.decompress(content) if content[:2] == b"\x1f\x8b"
                                      else content).attrib
    except (ElementTree.ParseError, ValueError) as error:
        raise Refusal(f"Python refuses it: {error}") from error
    kept = ("width", "height", "viewBox", "preserveAspectRatio", "font-size")
    page = ElementTree.Element(SVG + "svg", {name: root[name] for name in kept if name in root})
    ElementTree.SubElement(page, SVG + "path", d=data, transform=unstretching(root))
    return ElementTree.tostring(page, encoding="unicode")


def count_strays(pixels: set[Pixel], others: set[Pixel], page: complex) -> int:
    """The page's edge does not count, since what lies on it may fall on either side."""
    return sum(0 < x < page.real - 1 and 0 < y < page.imag - 1
               and not any((x + i, y + k) in others for i in (-1, 0, 1) for k in (-1, 0, 1))
               for x, y in pixels - others)


def difference(printer: Path, sheet: Path, file: Path) -> list[str]:
    """How the file's outlines differ, with Arcscope's notes on it; nothing if they agree."""
    notes: list[str] = []
    try:
        data, *notes = run("Arcscope", [str(printer), str(file.absolute())]).splitlines()
        drawn, page = draw(sheet, str(file.absolute()))
        read = draw(sheet, "/dev/stdin", on_page_of(file, data))[0] if data else set()
    except Refusal as refusal:
        return [str(refusal), *notes]
    missing, extra = count_strays(drawn, read, page), count_strays(read, drawn, page)
    if missing + extra == 0:
        return []
    return [f"{missing} px only from rsvg-convert, {extra} px only from Arcscope", *notes]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("printer", type=Path, help="the program tests/import/print-outlines")
    parser.add_argument("folders", type=Path, nargs="+", metavar="folder")
    options = parser.parse_args()
    files: list[Path] = []
    for folder in options.folders:
        found = sorted(file for file in folder.rglob("*")
                       if file.suffix.lower() in (".svg", ".svgz") and file.is_file())
        if not found:
            parser.error(f"{folder} is not a folder with SVG files in it")
        files += found

    differing = 0
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(os.cpu_count()) as pool:
        sheet = Path(scratch, "outlines.css")
        sheet.write_text(OUTLINES_ONLY)
        for file, lines in zip(files, pool.map(partial(difference, options.printer, sheet), files)):
            if lines:
                differing += 1
                print(file, *lines, sep="\n    ", flush=True)
    print(f"Files: {len(files)}; the same: {len(files) - differing}; different: {differing}")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
