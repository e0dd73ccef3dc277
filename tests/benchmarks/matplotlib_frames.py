"""The same four panels in matplotlib (Agg), written as a careful lecturer would.

The artists are made once and given new data. Each frame solves the equioscillating cubic for a new
angle, rescales the plots' axes and draws 1920x1080 pixels.
"""
from matplotlib.backends.backend_agg import FigureCanvasAgg  # type: ignore
from matplotlib.figure import Figure  # type: ignore

from rival import ALONG, CIRCLE, PLOT_TITLES, TITLE, Frame, time_frames


class Panels:
    def __init__(self, width: int = 1920, height: int = 1080) -> None:
        figure = Figure(figsize=(width / 100, height / 100), dpi=100)
        self.canvas = FigureCanvasAgg(figure)
        grid = figure.add_gridspec(3, 2, left=0.02, right=0.98, top=0.95, bottom=0.05, hspace=0.3)
        view = figure.add_subplot(grid[:, 0], aspect="equal", xlim=(-1.2, 1.2), ylim=(-1.2, 1.2))
        view.set_axis_off()
        # A fixed height spares matplotlib a search for room in every frame.
        view.set_title(TITLE, y=1)
        view.plot(CIRCLE.real, CIRCLE.imag, color="grey", linewidth=1)
        self.curves = [view.plot([], [], style, linewidth=width)[0]
                       for style, width in (("-", 3), ("-", 2), ("o-", 1))]
        self.plots = [figure.add_subplot(grid[row, 1]) for row in range(3)]
        self.lines = [plot.plot([], [], linewidth=2)[0] for plot in self.plots]
        for plot, title in zip(self.plots, PLOT_TITLES):
            plot.set_title(title, loc="left", y=1)
            plot.grid(True)
        self.readout = figure.text(0.02, 0.02, "")

    def update(self, frame: Frame) -> None:
        for curve, shape in zip(self.curves, frame.shapes):
            curve.set_data(shape.real, shape.imag)
        for plot, line, signal in zip(self.plots, self.lines, frame.signals):
            line.set_data(ALONG, signal)
            plot.relim()
            plot.autoscale_view()
        self.readout.set_text(frame.readout)

    def draw(self, frame: Frame) -> None:
        self.update(frame)
        self.canvas.draw()


if __name__ == "__main__":
    time_frames("matplotlib", Panels().draw)
