"""What the rival programs share: the curve's numbers, and the timing of frames."""
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np  # type: ignore

SEGMENTS = 4
SAMPLES = 101
GAIN = 500
WARM_UP = 10
FRAMES = 100
K = 0.5 - np.cbrt(3 - 8 ** 0.5) - np.cbrt(3 + 8 ** 0.5)
T = np.linspace(0, 1, SAMPLES)
ALONG = (np.arange(SEGMENTS)[:, None] + T).ravel()
CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 361))
TITLE = f"Error magnified ×{GAIN}"
PLOT_TITLES = ("φ(t)", "e(t)", "κ(t)")


def control_points(theta: float) -> np.ndarray:
    """Theorem 4 of Dokken et al., as complex numbers."""
    s, d = (9 - 2 * K) * np.sin(theta), 2 * K + 3 * np.cos(theta)
    handle = (s - np.sqrt(s * s - 6 * d * (5 - 2 * K) * (1 - np.cos(theta)))) / (3 * d)
    end = np.exp(1j * theta)
    return np.array([1, 1 + 1j * handle, end * (1 - 1j * handle), end])


def evaluate(p: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points and the curvature of one cubic."""
    u, d = 1 - T, np.diff(p)
    z = u ** 3 * p[0] + 3 * u * u * T * p[1] + 3 * u * T * T * p[2] + T ** 3 * p[3]
    velocity = 3 * (u * u * d[0] + 2 * u * T * d[1] + T * T * d[2])
    acceleration = 6 * (u * (d[1] - d[0]) + T * (d[2] - d[1]))
    return z, (velocity.conj() * acceleration).imag / abs(velocity) ** 3


@dataclass
class Frame:
    shapes: list[np.ndarray]  # the curve, the magnified curve and the control polygon
    signals: list[np.ndarray]  # against ALONG
    readout: str


def frame_of(alpha: float) -> Frame:
    theta = np.radians(alpha) / SEGMENTS
    points = control_points(theta)
    z, curvature = evaluate(points)
    radius = abs(z)
    turns = np.exp(1j * theta * np.arange(SEGMENTS))[:, None]
    return Frame(
        [(turns * shape).ravel() for shape in (z, z / radius * (1 + GAIN * (radius - 1)), points)],
        [np.tile(signal, SEGMENTS) for signal in (radius ** 2 - 1, radius - 1, curvature)],
        f"max |e| {abs(radius - 1).max():.3e}   L {points[1].imag:.8f}")


def time_frames(name: str, draw: Callable[[Frame], None]) -> None:
    """Prints "name<tab>milliseconds" for the median frame, each for a new angle."""
    times = []
    for frame in range(WARM_UP + FRAMES):
        start = time.perf_counter()
        draw(frame_of(360 - 0.2 * frame))
        times.append(1e3 * (time.perf_counter() - start))
    print(f"{name}\t{statistics.median(times[WARM_UP:]):.3f}")
