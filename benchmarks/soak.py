"""100,000 steps over the bridge, with arrivals, removals and recording. Linux only."""

import re
import subprocess
import sys
import tempfile
import time
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from benchmarks.common import ROOT, print_table
from bridge import Client
from components.plan import Plan
from ecs_sim import Recording, pedestrian
from ecs_sim.building import layouts

_STEPS, _EVERY, _STAY = 100_000, 10, 20  # steps in all and per arrival; arrivals that one outlasts


def _resident(pid: int) -> str:
    match = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    return f"{int(match[1]) / 1024:.1f} MiB" if match else "unknown"


def _rows(client: Client, pid: int, recording: Path) -> Iterator[tuple[str, ...]]:
    start = time.perf_counter()
    for step in range(1, _STEPS + 1):
        number, rest = divmod(step, _EVERY)
        newcomer = pedestrian(f"p{number}", position=(1, number % 5 - 2), force=(200, 0))
        leaving = [f"p{number - _STAY}"] if number > _STAY else []
        state = client.step() if rest else client.step(add=[newcomer], remove=leaving)
        if step in (1000, 10_000, _STEPS // 2, _STEPS):
            size = f"{recording.stat().st_size / 2**20:.0f} MiB"
            took = f"{time.perf_counter() - start:.0f} s"
            yield f"{step:,}", str(len(state.ids)), _resident(pid), size, took


def main(options: Namespace) -> None:
    with tempfile.TemporaryDirectory() as name:
        scene, recording = Path(name) / "scene", Path(name) / "run.rec"
        room = layouts.room(6, 6).wall([(5.9, -3), (5.9, 3)])
        room.plan = Plan()  # nobody leaves but by request
        room.fill((3, -2, 5, 2), count=2).write(scene)
        command = [sys.executable, str(ROOT / "main.py"), str(scene), "--headless", "--bridge", "*"]
        command += ["--substep", "auto", "--record", str(recording)]
        with (
            (Path(name) / "log").open("w+") as log,
            subprocess.Popen(command, stdout=log, stderr=log) as process,
        ):
            while not (found := re.search(r"tcp://\S+", Path(log.name).read_text())):
                if process.poll() is not None:
                    raise SystemExit(Path(log.name).read_text())
                time.sleep(0.1)
            with Client(found[0]) as client:
                header = ("Steps", "People", "Resident memory", "Recording", "Elapsed")
                print_table(header, _rows(client, process.pid, recording))
                client.shut_down()
        with Recording(recording) as run:
            print(f"\nThe recording holds {len(run):,} states.")
