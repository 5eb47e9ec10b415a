"""Menge's `tradeshow`, steering and all."""

from argparse import Namespace

from benchmarks.common import print_table, timings
from ecs_sim import Simulation

_STRETCH = 400  # TimeSteps


def main(options: Namespace) -> None:
    if options.menge is None:
        print("\nmenge: skipped; give --menge DIR")
        return
    sim = Simulation.load(options.menge / "tradeshow.xml")
    sim.step()  # loads the kernels
    spent = (sum(timings(sim.step, _STRETCH)) for _ in range(3))
    rows = (
        (
            f"{sim.state.time:.0f} s",
            f"{s / _STRETCH * 1e3:.0f} ms",
            f"{_STRETCH * sim.time_step / s:.1f}×",
        )
        for s in spent
    )
    print_table(("The 40 s up to", "Mean TimeStep", "Real time"), rows)
