"""Shortest ways round the walls, as fields on a grid of nodes."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from components.arrays import Floats, Ints, Point
from components.descriptions import EVERYONE
from components.errors import InputError
from components.model import Walls
from components.plan import TIGHTEST

SIGHT = 0.8  # m: the distance to the nearest wall is known up to this
_COMFORT = 0.33  # m from a wall, within which walking costs more
_CELLS = ((0.05, 150_000), (0.1, 4_000_000), (0.2, 16_000_000))  # m, for up to so many nodes
_FAR = 1e9


def still_faces(walls: Walls, mask: int) -> Ints:
    """Those that never move, and that stop an agent with this wall mask."""
    faces = walls.faces_for(mask)
    return faces[~np.isin(walls.number[faces], list(walls.motions))]


class Floor:
    """The grid, and how far each node is from a wall that stands still."""

    def __init__(self, walls: Walls, low: Floats, high: Floats, mask: int = EVERYONE) -> None:
        self.low, span = np.floor(low) - 1, np.ceil(high) - np.floor(low) + 2
        cell = next((size for size, most in _CELLS if span.prod() / size**2 <= most), None)
        if cell is None:
            raise InputError(
                f"{span[0]:g} × {span[1]:g} m is too large to route; the limit is 0.64 km²"
            )
        self.cell, self.shape = cell, (round(span[1] / cell) + 1, round(span[0] / cell) + 1)
        self.clearance = np.full(self.shape, SIGHT, np.float32)
        frame = shapely.box(*self.low, *(self.low + span))
        for face in still_faces(walls, mask):
            ends, radius = walls.corners[face : face + 2], float(walls.radius[face])
            if np.hypot(*(ends[1] - ends[0])) > 2:
                line = shapely.LineString(ends).intersection(frame.buffer(SIGHT + radius))
                ends = shapely.get_coordinates(shapely.segmentize(line, 2))
            for start, end in itertools.pairwise(ends):
                self._draw(complex(*start), complex(*end), radius)

    def nodes(self, low: Floats, high: Floats) -> tuple[tuple[slice, slice], NDArray[Any]]:
        """The window of nodes in a box, and where they are, as x + iy."""
        first = np.maximum(np.ceil((low - self.low) / self.cell), 0).astype(int)
        end = np.clip(
            np.floor((high - self.low) / self.cell).astype(int) + 1, first, self.shape[::-1]
        )
        x, y = (self.low[k] + self.cell * np.arange(first[k], end[k]) for k in (0, 1))
        return (slice(first[1], end[1]), slice(first[0], end[0])), x + 1j * y[:, None]

    def around(self, points: Floats) -> tuple[NDArray[Any], Floats]:
        """For each point, the flat indices of the four nodes around it, and their weights."""
        height, width = self.shape
        place = np.clip((points - self.low) / self.cell, 0, (width - 1.001, height - 1.001))
        corner = place.astype(np.int64)
        x, y = (place - corner).T
        index = corner[:, 1] * width + corner[:, 0] + np.array([0, 1, width, width + 1])[:, None]
        return index, np.array([(1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y])

    def clearance_at(self, points: Floats) -> Floats:
        index, weight = self.around(points)
        return np.asarray((self.clearance.ravel()[index] * weight).sum(axis=0))

    def off_walls(self, points: Floats) -> Floats:
        """Unit vectors away from the nearest wall; zero if none is in sight."""
        at, probes = self.clearance_at, 0.03 * np.eye(2)
        off = np.column_stack([at(points + d) - at(points - d) for d in probes])
        return np.asarray(off / np.maximum(np.hypot(*off.T), 1e-9)[:, None])

    def _draw(self, start: complex, end: complex, radius: float) -> None:
        box = np.array([[start.real, start.imag], [end.real, end.imag]])
        window, nodes = self.nodes(
            box.min(axis=0) - SIGHT - radius, box.max(axis=0) + SIGHT + radius
        )
        share = np.clip(((nodes - start) / (end - start)).real, 0, 1) if end != start else 0
        distance = np.abs(nodes - start - share * (end - start)) - radius
        self.clearance[window] = np.minimum(self.clearance[window], distance)


class Field:
    """The cost (about metres) of the way to any of some polygons, and its direction."""

    def __init__(self, floor: Floor, areas: Sequence[Sequence[Point]]) -> None:
        self._floor, free = floor, floor.clearance >= TIGHTEST
        cost = np.full(floor.shape, _FAR)
        for area in map(shapely.Polygon, areas):
            window, nodes = floor.nodes(
                *np.reshape(area.bounds, (2, 2)) + [[-floor.cell], [floor.cell]]
            )
            cost[window][
                shapely.intersects_xy(area.buffer(floor.cell / 2), nodes.real, nodes.imag)
            ] = 0
        cost[~free] = _FAR
        closeness = np.clip((_COMFORT - floor.clearance) / (_COMFORT - TIGHTEST), 0, 1)
        _solve_eikonal(cost, np.where(free, floor.cell * (1 + 1.5 * closeness**2), _FAR))
        self._cost = cost.astype(np.float32).ravel()
        self._direction = _downhill(cost).astype(np.complex64).ravel()

    def at(self, points: Floats) -> tuple[Floats, Floats]:
        """The cost, infinite where there is no way, and a unit direction or zero."""
        index, weight = self._floor.around(points)
        cost = self._cost[index]
        weight = np.where(cost < _FAR / 2, weight + 1e-9, 0)
        total, directions = weight.sum(axis=0), self._direction[index]
        way = (directions * weight).sum(axis=0)
        # On a ridge between two equal ways the directions cancel; the nearest node then decides.
        torn = np.flatnonzero(np.abs(way) < 0.8 * total)
        way[torn] = directions[weight[:, torn].argmax(axis=0), torn]
        way /= np.maximum(np.abs(way), 1e-30)
        mean = np.where(total > 0, (cost * weight).sum(axis=0) / np.maximum(total, 1e-30), np.inf)
        return mean, np.column_stack([way.real, way.imag])

    def near(self, points: Floats) -> tuple[Floats, Floats]:
        """As `at`; but a body pressed so close to a wall that no node is free looks just off it."""
        cost, way = self.at(points)
        if len(lost := np.flatnonzero(np.isinf(cost))):
            off = self._floor.off_walls(points[lost])
            cost[lost], way[lost] = self.at(points[lost] + 0.1 * off)
        return cost, way


def _solve_eikonal(cost: Floats, step: Floats) -> None:
    """Fast sweeping, in place. The nodes of a diagonal are independent, so they go together."""
    height, width = cost.shape
    flat, step = cost.ravel(), step.ravel()
    diagonals = []
    for stride in (width - 1, width + 1):
        family = []
        for k in range(2, width + height - 3):
            top, bottom = max(1, k - (width - 2)), min(height - 2, k - 1)
            column = k - top if stride < width else width - 1 - (k - top)
            first = top * width + column
            end = first + (bottom - top) * stride + 1
            views = [flat[first + d : end + d : stride] for d in (0, -1, 1, -width, width)]
            family.append((*views, step[first:end:stride]))
        diagonals += family + family[::-1]
    before = np.full_like(flat, np.inf)
    while (before - flat).max() > 0.01:
        before = flat.copy()
        for own, left, right, up, down, length in diagonals:
            a, b = np.minimum(left, right), np.minimum(up, down)
            apart = np.minimum(np.abs(a - b), length)
            np.minimum(
                own, np.minimum(a, b) + (apart + np.sqrt(2 * length**2 - apart**2)) / 2, out=own
            )


def _downhill(cost: Floats) -> NDArray[Any]:
    """Unit directions, as x + iy, from the differences that the solver used."""
    way, own = np.zeros(cost.shape, complex), cost[1:-1, 1:-1]
    sides = ((cost[1:-1, :-2], cost[1:-1, 2:], 1), (cost[:-2, 1:-1], cost[2:, 1:-1], 1j))
    for back, ahead, unit in sides:
        drop = np.maximum(own - np.minimum(back, ahead), 0)
        way[1:-1, 1:-1] += np.where(ahead <= back, drop, -drop) * unit
    return np.asarray(way / np.maximum(np.abs(way), 1e-30))
