"""The floors and waypoints that agents go by. Each is made when first needed."""

import functools
import itertools
from collections.abc import Iterator

import numpy as np

from components.arrays import Floats, Ints
from components.behaviour import Behaviour, NavMesh, RoadMap
from components.descriptions import WALL_MASK
from components.model import Walls
from components.world import World
from systems.behaviour.columns import groups
from systems.steering.navigation import Floor, still_faces
from systems.steering.waypoints import Waypoints

_SMALL, _SIZE_RATIO = 0.22, 1.6  # m; bodies up to this radius share waypoints, and so on up


class Atlas:
    def __init__(self, behaviour: Behaviour) -> None:
        self._maps = behaviour.maps
        self.floor = functools.lru_cache(16)(_floor)
        self._waypoints = functools.lru_cache(64)(self._make_waypoints)

    def waypoints(
        self, world: World, rows: Ints, map: int | None
    ) -> Iterator[tuple[Waypoints, Ints]]:
        """Each set that suits some of the agents, and their places in `rows`."""
        store = world.store
        size = np.ceil(np.log(store.bodies.reach[rows] / _SMALL) / np.log(_SIZE_RATIO)).clip(0)
        for key, own in groups(store.agents[WALL_MASK][rows] * 64 + size):
            yield self._waypoints(store.walls, key // 64, key % 64, map), own

    def _make_waypoints(self, walls: Walls, mask: int, size: int, map: int | None) -> Waypoints:
        lines, radius = _lines(walls, mask), _SMALL * _SIZE_RATIO**size
        match None if map is None else self._maps[map]:
            case RoadMap(points, edges):
                return Waypoints(lines, radius, (points, edges))
            case NavMesh(rings):
                return Waypoints([*lines, *rings], radius)
        return Waypoints(lines, radius)


def _lines(walls: Walls, mask: int) -> list[Floats]:
    numbers = np.isin(np.unique(walls.number), walls.number[still_faces(walls, mask)])
    return list(itertools.compress(walls.polylines().values(), numbers))


def _floor(walls: Walls, mask: int) -> Floor:
    points = walls.landmarks if len(walls.landmarks) else np.zeros((1, 2))
    return Floor(walls, points.min(axis=0), points.max(axis=0), mask)
