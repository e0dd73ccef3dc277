"""Writes large drawings, as a drawing program would save them."""
import cmath
import math
import random
from pathlib import Path

HANDLE = 4 / 3 * math.tan(math.pi / 8)


def quarters(x: float, y: float, a: float, b: float, count: int) -> str:
    data = f"M{x + a:.3f} {y:.3f}"
    for k in range(count):
        points = (complex(1, HANDLE) * 1j**k, complex(HANDLE, 1) * 1j**k, 1j**(k + 1))
        data += "C" + " ".join(f"{x + a * p.real:.3f} {y + b * p.imag:.3f}" for p in points)
    return data


def shape(kind: int, x: float, y: float, r: float) -> str:
    return [
        f'<path d="{quarters(x, y, r, r, 4)}Z"/>',
        f'<path d="{quarters(x, y, r, 0.6 * r, 4)}Z"/>',
        f'<path d="{quarters(x, y, r, r, 3)}L{x:.3f} {y:.3f}Z"/>',
        f'<circle cx="{x:.3f}" cy="{y:.3f}" r="{r:.3f}"/>',
        f'<rect x="{x - r:.3f}" y="{y - r:.3f}" width="{2 * r:.3f}" height="{r:.3f}" rx="2"/>',
    ][kind]


def write(path: Path, count: int) -> None:
    chance = random.Random(1)
    across = math.ceil(math.sqrt(count))
    shapes = (shape(i % 5, 20 * (i % across) + 10, 20 * (i // across) + 10, chance.uniform(5, 9))
              for i in range(count))
    path.write_text('<svg xmlns="http://www.w3.org/2000/svg" '
                    f'viewBox="0 0 {20 * across} {20 * across}">\n' + "\n".join(shapes)
                    + "\n</svg>\n", "utf-8")


def write_spirograph(path: Path, count: int, turns: int) -> None:
    """One smooth path of cubics, none of which is on a circle."""
    step = 2 * math.pi * turns / count

    def knot(k: int) -> tuple[complex, complex]:
        wheel, pen = 213 * cmath.exp(1j * k * step), 60 * cmath.exp(-213j / 87 * k * step)
        return wheel + pen, 1j * (wheel - 213 / 87 * pen) * step / 3

    knots = [knot(k) for k in range(count + 1)]
    curves = ("C" + " ".join(f"{p.real:.3f} {p.imag:.3f}" for p in (a + u, b - v, b))
              for (a, u), (b, v) in zip(knots, knots[1:]))
    path.write_text(f'<svg xmlns="http://www.w3.org/2000/svg"><path d="M273 0{"".join(curves)}"/>'
                    "</svg>\n", "utf-8")
