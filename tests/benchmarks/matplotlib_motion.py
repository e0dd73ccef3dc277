"""matplotlib's four panels in motion, as a film or as a web page.

    matplotlib_motion.py film FRAMES FFMPEG-ARGUMENT…
    matplotlib_motion.py page FRAMES

The film goes straight from Agg's buffer to ffmpeg, which is quicker than matplotlib's own writer.
The page has the size of Arcscope's wide picture, and its bytes are printed.
"""
import subprocess
import sys

import matplotlib  # type: ignore
from matplotlib.animation import FuncAnimation  # type: ignore

from matplotlib_frames import Panels
from rival import frame_of


def angles(frames: int) -> list[float]:
    return [360 - 60 * frame / (frames - 1) for frame in range(frames)]


def film(frames: int, settings: list[str]) -> None:
    panels = Panels()
    source = "-v error -y -f rawvideo -pix_fmt rgba -s 1920x1080 -framerate 30 -i -".split()
    colours = "-vf scale=out_color_matrix=bt709 -pix_fmt yuv420p".split()
    command = ["ffmpeg", *source, *colours, *settings]
    with subprocess.Popen(command, stdin=subprocess.PIPE) as ffmpeg:
        assert ffmpeg.stdin is not None
        for alpha in angles(frames):
            panels.draw(frame_of(alpha))
            ffmpeg.stdin.write(panels.canvas.buffer_rgba())
    sys.exit(ffmpeg.returncode)


def page(frames: int) -> None:
    # Past its usual limit it would leave frames out.
    matplotlib.rcParams["animation.embed_limit"] = 1000
    panels = Panels(1040, 500)
    animation = FuncAnimation(panels.canvas.figure, lambda alpha: panels.update(frame_of(alpha)),
                              angles(frames))
    print("bytes", len(animation.to_jshtml().encode()))


if __name__ == "__main__":
    if sys.argv[1] == "film":
        film(int(sys.argv[2]), sys.argv[3:])
    else:
        page(int(sys.argv[2]))
