"""The same four panels in matplotlib (Agg), written as a careful lecturer would.

The artists are made once and given new data. Each frame solves the equioscillating cubic for a new
angle, rescales the plots' axes and draws 1920x1080 pixels. Prints "matplotlib milliseconds".
"""
import statistics
import time

import numpy as np  # type: ignore
from matplotlib.backends.backend_agg import FigureCanvasAgg  # type: ignore
from matplotlib.figure import Figure  # type: ignore

SEGMENTS = 4
SAMPLES = 101
GAIN = 500
WARM_UP = 10
FRAMES = 100
K = 0.5 - np.cbrt(3 - 8 ** 0.5) - np.cbrt(3 + 8 ** 0.5)
T = np.linspace(0, 1, SAMPLES)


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


class Panels:
    def __init__(self) -> None:
        figure = Figure(figsize=(19.2, 10.8), dpi=100)
        self.canvas = FigureCanvasAgg(figure)
        grid = figure.add_gridspec(3, 2, left=0.02, right=0.98, top=0.95, bottom=0.05, hspace=0.3)
        view = figure.add_subplot(grid[:, 0], aspect="equal", xlim=(-1.2, 1.2), ylim=(-1.2, 1.2))
        view.set_axis_off()
        # A fixed height spares matplotlib a search for room in every frame.
        view.set_title(f"Error magnified ×{GAIN}", y=1)
        circle = np.exp(2j * np.pi * np.linspace(0, 1, 361))
        view.plot(circle.real, circle.imag, color="grey", linewidth=1)
        self.curves = [view.plot([], [], style, linewidth=width)[0]
                       for style, width in (("-", 3), ("-", 2), ("o-", 1))]
        self.plots = [figure.add_subplot(grid[row, 1]) for row in range(3)]
        self.lines = [plot.plot([], [], linewidth=2)[0] for plot in self.plots]
        for plot, title in zip(self.plots, ("φ(t)", "e(t)", "κ(t)")):
            plot.set_title(title, loc="left", y=1)
            plot.grid(True)
        self.readout = figure.text(0.02, 0.02, "")

    def draw(self, alpha: float) -> None:
        theta = np.radians(alpha) / SEGMENTS
        points = control_points(theta)
        z, curvature = evaluate(points)
        radius = abs(z)
        turns = np.exp(1j * theta * np.arange(SEGMENTS))[:, None]
        for curve, shape in zip(self.curves, (z, z / radius * (1 + GAIN * (radius - 1)), points)):
            placed = (turns * shape).ravel()
            curve.set_data(placed.real, placed.imag)
        along = (np.arange(SEGMENTS)[:, None] + T).ravel()
        signals = (radius ** 2 - 1, radius - 1, curvature)
        for plot, line, signal in zip(self.plots, self.lines, signals):
            line.set_data(along, np.tile(signal, SEGMENTS))
            plot.relim()
            plot.autoscale_view()
        self.readout.set_text(f"max |e| {abs(radius - 1).max():.3e}   L {points[1].imag:.8f}")
        self.canvas.draw()


def main() -> None:
    panels = Panels()
    times = []
    for frame in range(WARM_UP + FRAMES):
        start = time.perf_counter()
        panels.draw(360 - 0.2 * frame)
        times.append(1e3 * (time.perf_counter() - start))
    print(f"matplotlib {statistics.median(times[WARM_UP:]):.3f}")


if __name__ == "__main__":
    main()
