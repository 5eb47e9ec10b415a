"""Making a crowd, and what steering it adds to a TimeStep."""

import time
from argparse import Namespace

import esper
import numpy as np

from benchmarks.common import print_table, timings
from ecs_sim import Simulation
from ecs_sim.building import layouts
from systems.steering.walking import WalkingSystem

_PEOPLE = 10_000


def measure(density: float) -> tuple[str, ...]:
    side, start = (_PEOPLE / density) ** 0.5, time.perf_counter()
    builder = layouts.room(side, side, 4).fill(count=_PEOPLE)
    making = time.perf_counter() - start
    sim = Simulation(builder.scene(), substep="auto")
    timings(sim.step, 10)
    with sim.world:
        system = esper.get_processor(WalkingSystem)
    assert system is not None
    # In turns, so that the machine's moods hit both alike.
    step, steering = np.median(
        [timings(sim.step, 1) + timings(lambda: system.process(sim.world), 1) for _ in range(20)],
        axis=0,
    )
    return (
        f"{density:g}",
        f"{making:.1f} s",
        f"{step * 1e3:.0f} ms",
        f"{steering * 1e3:.1f} ms",
        f"{steering / (step - steering):.0%}",
    )


def main(options: Namespace) -> None:
    Simulation(layouts.room().fill(count=300).scene()).step()  # loads the kernels
    header = ("People per m²", "Making them", "TimeStep", "Of which steering", "Steering adds")
    print_table(header, map(measure, (1, 3, 6)))
