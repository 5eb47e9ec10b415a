"""600 ticks of the floor-field model on 101 × 101 patches."""

import tempfile
from argparse import Namespace
from pathlib import Path

import numpy as np

from benchmarks.common import print_table, timings
from ecs_sim import Simulation

_SCENE = """model = "floor-field"
people = {people}
corridors = {{ layout = 7, avenue = 20, corridor = 8 }}
rules = {{ cap = 7000, inflow = 0.5 }}
"""


def measure(people: int) -> tuple[str, str, str]:
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder) / "scene.toml").write_text(_SCENE.format(people=people))
        Simulation.load(file).step()  # loads the kernel
        sims = [Simulation.load(file, seed=seed) for seed in range(3)]
    seconds = np.median([sum(timings(sim.step, 600)) for sim in sims])
    return f"{people:,}", f"{len(sims[0].state.ids):,}", f"{seconds:.2f} s"


def main(options: Namespace) -> None:
    print_table(("People at first", "At last", "600 ticks"), map(measure, (7000, 0)))
