"""Sheets of 2.4 m dropped on a turning sphere over a floor, with the constants of Ly et al."""

from argparse import Namespace

import numpy as np

from benchmarks.common import print_table, timings
from components.cloth import Cloth, Plane, Sheet, Sphere
from ecs_sim import Scene, Simulation
from scripts.meshes import square

_STEP, _STEPS = 0.005, 300


def measure(heights: tuple[float, ...], density: float, tolerance: float | None) -> tuple[str, ...]:
    meshes = [square(2.4, 78, height) for height in heights]
    sheets = [
        Sheet(points, points, triangles, density, 200, 5e-4, 0) for points, triangles in meshes
    ]
    solids = (Sphere((0, 0, -0.52), 0.5, 0, (0, 0, 2.857)), Plane((0, 0, -1), (0, 0, 1), 0))
    cloth = Cloth(sheets, solids, np.array([[0.3]]), (0, 0, -9.81), 20, 0, tolerance)
    sim = Simulation(Scene(time_step=_STEP, substep=_STEP, physics="cloth", scenario=cloth))
    sim.step()  # loads the kernels
    times = np.array(timings(sim.step, _STEPS)) * 1e3
    collides = "yes" if tolerance else "no"
    return (
        f"{cloth.first_vertex[-1]:,}",
        collides,
        f"{times.mean():.0f} ms",
        f"{times[-100:].mean():.0f} ms",
    )


def main(options: Namespace) -> None:
    cases = (((0.093,), 3.0, None), ((0.1, 0.183, 0.29), 1.5, 0.05))
    header = ("Vertices", "Self-collision", f"Step, mean of {_STEPS}", "Of the last 100")
    print_table(header, (measure(*case) for case in cases))
