"""Keeps bodies at their radius, and out of each other.

Menge lets agents start, land and grow on top of one another. Real bodies would fly apart.
"""

from collections.abc import Callable

import esper
import numpy as np

from components.arrays import Floats, lengths, nearest_on, unit
from components.descriptions import WALL_MASK
from components.touches import Touches
from components.world import World

_DEEP = 0.003  # m of overlap, which takes a crush of several kN
_ROUNDS = 300


class SizeSystem(esper.Processor):
    """Scales each body whose `radius` has changed. Its mass stays."""

    def process(self, world: World) -> None:
        store, bodies = world.store, world.store.bodies
        factor = store.agents["radius"] / bodies.reach
        factor = np.where(np.abs(factor - 1) > 1e-9, factor, 1.0)  # also for NaN
        if (factor != 1).any():
            store.disks.point = bodies.offset * factor[bodies.owner, None]
            store.disks.radius = bodies.radius * factor[bodies.owner]
            store.agents.inertia = bodies.inertia * factor**2


class PartingSystem(esper.Processor):
    """Eases bodies apart, at the start and after a teleport or a change of size or mask."""

    def __init__(self, probe: Callable[[], Touches], watch: "WatchSystem") -> None:
        self._probe, self._watch = probe, watch

    def process(self, world: World) -> None:
        if world.step > 0 and self._watch.before == _placement(world):
            return
        for _ in range(_ROUNDS):
            touches = self._probe()
            if touches.overlap.max(initial=0) < _DEEP:
                return
            world.store.agents.position[:] += _shifts(world, touches.select(touches.overlap > 0))


class WatchSystem(esper.Processor):
    """Notes how things stand before the behaviour acts."""

    before: list[object]

    def process(self, world: World) -> None:
        self.before = _placement(world)


def _placement(world: World) -> list[object]:
    agents = world.store.agents
    return [world.store.bodies, agents.position.tobytes(), agents[WALL_MASK].tobytes()]


def _shifts(world: World, touches: Touches) -> Floats:
    """Centre from centre, so that interlocked disks come free; never far, nor into a wall."""
    store, bodies, position = world.store, world.store.bodies, world.store.agents.position
    on_wall, row = touches.partner < 0, bodies.owner[touches.disk]
    depth = touches.overlap[:, None] + _DEEP
    shift, off_wall = np.zeros((2, len(position), 2))

    one, other = row[~on_wall], bodies.owner[touches.partner[~on_wall]]
    tie_break = 1e-6 * np.column_stack([np.cos(one + 2.4 * other), np.sin(one + 2.4 * other)])
    apart = unit(position[one] - position[other] + tie_break) * depth[~on_wall] / 2
    np.add.at(shift, one, apart)
    np.add.at(shift, other, -apart)

    row, face = row[on_wall], ~touches.partner[on_wall]
    start, end = store.walls.corners[face], store.walls.corners[face + 1]
    away = position[row] - nearest_on(start, end, position[row])
    np.add.at(off_wall, row, unit(away + 1e-9 * touches.normal[on_wall]) * depth[on_wall])

    shift = np.where(off_wall.any(axis=1, keepdims=True), 0.0, shift) + off_wall
    return unit(shift) * np.minimum(lengths(shift), bodies.depth / 8)[:, None]
