"""From launching the program to its first frame."""

import os
import subprocess
import sys
import tempfile
import time
from argparse import Namespace

from benchmarks.common import JAM, ROOT, print_table

# The program as it is, except that it reports its first frame of the crowd and then closes.
_REPORTING = """
import sys
from ecs_sim.cli import main
from systems.render.processors import RenderSystem
draw = RenderSystem.process
def draw_and_close(self, view):
    draw(self, view)
    print("frame", flush=True)
    view.closed = True
RenderSystem.process = draw_and_close
main(sys.argv[1:])
"""


def first_frame(cache: str) -> float:
    environment = {**os.environ, "TI_OFFLINE_CACHE_FILE_PATH": cache}
    if sys.platform == "linux" and not environment.get("DISPLAY"):
        environment["SDL_VIDEODRIVER"] = "dummy"
    command, start = [sys.executable, "-c", _REPORTING, str(JAM)], time.perf_counter()
    with subprocess.Popen(
        command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        assert process.stdout is not None
        if process.stdout.readline().strip() != b"frame":
            raise SystemExit("the program showed no frame")
        seconds = time.perf_counter() - start
        process.communicate()
    return seconds


def main(options: Namespace) -> None:
    with tempfile.TemporaryDirectory() as cache:
        cold, *warm = (first_frame(cache) for _ in range(6))
    rows = [("empty", f"{cold:.2f} s"), ("warm", f"{sorted(warm)[2]:.2f} s")]
    print_table(("Kernel cache", "First frame of jam_100"), rows)
