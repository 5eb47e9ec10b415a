"""Whole `Simulation.step` calls on jammed crowds."""

from benchmarks.common import long_jam, median_seconds, print_table
from ecs_sim import Simulation
from systems.mechanics.substep import Substep


def measure(people: int, substep: Substep) -> list[str]:
    sim = Simulation(long_jam(people), substep=substep)
    seconds = median_seconds(sim.step, repeats=15)
    per_body = seconds / people * sim.substep / sim.time_step
    return [
        f"{people:,}",
        f"{sim.substep:.2g} s",
        f"{seconds * 1e3:.1f} ms",
        f"{sim.time_step / seconds:.2f}×",
        f"{per_body * 1e9:.0f} ns",
    ]


def main() -> None:
    work: list[tuple[int, Substep]] = [(100, 1e-5), (100, "auto"), (1000, "auto"), (10_000, "auto")]
    header = ("People", "Substep", "TimeStep", "Real time", "Per body and substep")
    print_table(header, (measure(*case) for case in work))
