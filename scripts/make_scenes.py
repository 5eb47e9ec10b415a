"""Writes the bundled scenes. Run `python -m scripts.make_scenes` after changing one."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

import assets
from components import Agent, Materials, Substance, Wall, pedestrian
from components.arrays import Point
from ecs_sim.formats.crowdmechanics.writer import write_scene
from ecs_sim.formats.scene import Scene

MATERIALS = Materials(
    {"human": Substance(4e6, 1.38e6, "human"), "concrete": Substance(1.7e9, 7.1e8, "wall")}
)
SUBSTEP = 5e-5  # s


def walker(id: int, place: Point, aim: Point, speed: float, build: float = 0.0) -> Agent:
    """Faces `aim`, driven so as to reach `speed` (m/s). `build` is in standard deviations."""
    heading = math.atan2(aim[1] - place[1], aim[0] - place[0])
    mass = round(76 + 12 * build, 1)
    push = 2 * mass * speed
    agent = pedestrian(
        str(id),
        mass=mass,
        breadth=0.48 + 0.03 * build,
        depth=0.25 + 0.02 * build,
        material="human",
        angular_damping=5.0,
        position=_short(place, 3),
        theta=round(heading, 3),
        force=_short((push * math.cos(heading), push * math.sin(heading)), 1),
    )
    disks = [d._replace(offset=_short(d.offset, 4), radius=round(d.radius, 4)) for d in agent.disks]
    return replace(agent, disks=disks, inertia=round(agent.inertia, 3))


def crowd(
    places: Iterable[Point], aim: Callable[[Point], Point], speed: float, seed: int
) -> list[Agent]:
    random = np.random.default_rng(seed)
    agents = []
    for id, (x, y) in enumerate(places):
        place = (x + random.uniform(-0.03, 0.03), y + random.uniform(-0.02, 0.02))
        build, pace = random.normal(size=2).clip(-1.8, 1.8).tolist()
        agents.append(walker(id, place, aim(place), speed * (1 + 0.15 * pace), build))
    return agents


def rows(xs: Iterable[float], half_width: Callable[[float], float]) -> list[Point]:
    """Staggered ranks of people across y."""
    return [
        (x, y)
        for rank, x in enumerate(xs)
        for y in (0.6 * (np.arange(-20, 20) + rank % 2 / 2)).tolist()
        if abs(y) < half_width(x)
    ]


def door() -> Scene:
    """A crowd presses through a door at the end of a tapering hall."""
    side = [(-7.8, 3.3), (-3.6, 3.3), (0.0, 0.75), (0.5, 0.75), (0.5, 3.3), (4.0, 3.3)]
    outline = [*reversed(side), *((x, -y) for x, y in side)]
    places = rows(np.arange(-0.6, -7.6, -0.38), lambda x: min(2.95, 0.3 - 0.7 * x))
    agents = crowd(places, lambda _: (14.0, 0.0), speed=1.5, seed=1)
    return Scene(agents, [Wall(outline, "concrete")], MATERIALS, substep=SUBSTEP)


def surge() -> Scene:
    """A crowd surges past two pillars and comes to rest against a barrier."""
    turns = np.linspace(0, 2 * np.pi, 17).tolist()
    pillars = [
        [_short((-2.2 + 0.4 * math.cos(a), y + 0.4 * math.sin(a)), 3) for a in turns]
        for y in (-1.5, 1.5)
    ]
    pen = [(-10.6, 3.6), (0.0, 3.6), (0.0, -3.6), (-10.6, -3.6)]
    places = rows(np.arange(-3.2, -10.3, -0.38), lambda _: 3.25)
    agents = crowd(places, lambda place: (40.0, 0.0), speed=1.4, seed=1)
    walls = [Wall(corners, "concrete") for corners in (pen, *pillars)]
    return Scene(agents, walls, MATERIALS, substep=SUBSTEP)


def shoulders() -> Scene:
    """Two people meet in a corridor too narrow to pass without turning each other."""
    agents = [walker(0, (-2, 0.17), (9, 0.17), 1.1, 0.8), walker(1, (2, -0.17), (-9, -0.17), 1.1)]
    walls = [Wall([(-3, y), (3, y)], "concrete") for y in (-0.5, 0.5)]
    return Scene(agents, walls, MATERIALS)


def _short(point: Point, digits: int) -> Point:
    return round(point[0], digits) + 0.0, round(point[1], digits) + 0.0  # + 0.0: no "-0.0"


if __name__ == "__main__":
    for make in (door, surge, shoulders):
        write_scene(make(), assets.SCENES / make.__name__)
