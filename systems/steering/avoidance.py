"""Whom each walker sees, how to step round them, and how far the way ahead is clear.

A walker keeps a time gap to whoever is in the path, takes the direction that gains most, and leans
away from where oncomers will be shortly, and towards those who go the same way.
"""

from typing import Any

import numpy as np

from components.arrays import Floats
from systems import runtime
from systems.runtime import Static, array_of, ti
from systems.steering.navigation import Floor

# Of each walker: position, velocity, the direction of the route, its cost and field, half the
# breadth, the distance to a wall, preferred speed and time gap; and then their Manner.
X, Y, VX, VY, WAY_X, WAY_Y, COST, FIELD, HALF_BREADTH, CLEARANCE, SPEED, GAP = range(12)
SIGHT, HORIZON, SPACE, PRIORITY = range(12, 16)
WIDTH = 16
UNSTEERED, IDLE = -1, -2  # in place of a field
FAR = 9.0  # m: nobody in the way
STANDING_DISTANCE = 0.47  # m between centres: nearer than this, a polite walker gives way
_SHUFFLE = 0.08  # m/s at which people on different routes edge on, or both would wait for ever
_PATH_WIDTH = 0.95  # of two half breadths: someone this near the path is in the way
_FOLLOWING, _STAGGER = 0.1, 0.25  # s of the other's walk that count as headway: in line, and aside
_SIDESTEP = 1.2  # the strength of the turn, against 1 for the route
_PASSING = 0.7  # of the path's width, for oncomers, since both turn their shoulders
_JOINING, _LANE_REACH = 0.3, 1.2  # 1/m, the turn towards one's own stream; m aside, its range
_DETOURS = np.radians([0, -12, 12, -28, 28, -50, 50])
_COS, _SIN = np.cos(_DETOURS).tolist(), np.sin(_DETOURS).tolist()
_CROWDED = 10  # people within a metre or so, who hide those farther off
_MOST_CELLS = 1000  # each way; anyone beyond is filed in the last
_MAKING_WAY, _COURTESY = 0.6, 0.5  # m/s at most; m from a walker, at which it begins

_Walkers: Any = array_of(WIDTH)
_Sights: Any = array_of(4)
_Scalars: Any = array_of()
_Vec2: Any = ti.types.vector(2)
_Grid: Any = array_of(dimensions=2)


def look_around(walkers: Floats, floor: Floor) -> Floats:
    """Per walker: the direction to take, the polite speed, and the width left by others."""
    floats = runtime.start().floats
    runtime.announce_compilation("steering")
    size = max(1.0, 3 * walkers[HALF_BREADTH].max())  # m, of a cell
    place = walkers[X : Y + 1] - floor.low[:, None]
    cells = np.floor(place / size)
    cells = np.minimum(cells - cells.min(axis=1, keepdims=True), _MOST_CELLS).astype(np.int64) + 2
    across, down = (cells.max(axis=1) + 3).tolist()
    cell = cells[1] * across + cells[0]
    order = np.sort(cell << 32 | np.arange(len(cell))) & (2**32 - 1)
    starts = np.concatenate([[0], np.cumsum(np.bincount(cell, minlength=across * down))])
    local = np.ascontiguousarray(np.vstack([place, walkers[VX:]]).take(order, axis=1).T, floats)
    seen = np.zeros((len(cell), 4), floats)
    homes, starts = cell[order].astype(np.int32), starts.astype(np.int32)
    _look(local, homes, starts, across, size, floor.clearance, floor.cell, seen)
    sights = np.empty(seen.shape)
    sights[order] = seen
    return sights


@ti.kernel
def _look(  # type: ignore[no-untyped-def]
    walkers: _Walkers,
    homes: _Scalars,
    starts: _Scalars,
    across: int,
    size: float,
    clearance: _Grid,
    cell: float,
    seen: _Sights,
):
    ti.loop_config(block_dim=256)
    for i in range(walkers.shape[0]):
        me = walkers[i]
        way = ti.Vector([me[WAY_X], me[WAY_Y]])
        home = homes[i]
        close = 0
        for row in ti.static(range(-1, 2)):
            close += starts[home + row * across + 2] - starts[home + row * across - 1]
        rings = ti.select(me[FIELD] < 0, -1, ti.select(close > 3 * _CROWDED, 1, 2))
        sight = min(rings * size, me[SIGHT])
        if me[FIELD] == IDLE:
            away = ti.Vector([0.0, 0.0])
            for row in range(-1, 2):
                for j in range(starts[home + row * across - 1], starts[home + row * across + 2]):
                    away += _making_way(me, walkers[j], clearance, cell)
            away_unit = away / (away.norm() + 1e-30)
            seen[i] = ti.Vector(
                [away_unit.x, away_unit.y, _MAKING_WAY * min(away.norm(), 1.0), FAR]
            )
            continue
        turn, width, headways = 0.0, FAR, ti.Vector([FAR] * ti.static(len(_COS)))
        own_stream, opposed = 0.0, 0.0  # the first is positive to the left
        cos, sin = ti.Vector(ti.static(_COS)), ti.Vector(ti.static(_SIN))
        for row in range(-rings, rings + 1):
            middle = home + row * across
            for j in range(starts[middle - rings], starts[middle + rings + 1]):
                to = walkers[j].xy - me.xy
                ahead, aside = way.dot(to), way.cross(to)
                if ahead > 0 and to.dot(to) < sight * sight:
                    other = walkers[j]
                    if _in_sight(me, other, clearance, cell):
                        both = me[HALF_BREADTH] + other[HALF_BREADTH]
                        oncoming = -(way.x * other[WAY_X] + way.y * other[WAY_Y])
                        own_stream -= oncoming * aside * max(1 - abs(aside) / _LANE_REACH, 0.0)
                        path = both
                        if oncoming > 0.2:
                            if other[FIELD] != me[FIELD]:
                                opposed = max(opposed, oncoming)
                                path *= 1 - (1 - _PASSING) * oncoming
                            if other[PRIORITY] >= me[PRIORITY]:
                                turn += oncoming * _sidestep(me, other, way, both)
                            width = min(width, ti.select(to.dot(to) < 1, abs(aside), FAR))
                        # Of two on one route the one in front never waits, so nobody deadlocks.
                        if other[FIELD] != me[FIELD] or other[COST] < me[COST]:
                            off = ((cos * aside - sin * ahead) / path) ** 2
                            # One may follow closer behind someone who is walking off, as in a zip.
                            drawing_away = max(other.zw.dot(way), 0.0)
                            gap = to.norm() + drawing_away * (_FOLLOWING + _STAGGER * off)
                            gap += STANDING_DISTANCE - (me[SPACE] + other[SPACE])
                            if other[FIELD] != me[FIELD]:
                                gap = max(gap, STANDING_DISTANCE + _SHUFFLE * me[GAP])
                            headways = ti.select(
                                (off < _PATH_WIDTH**2) & (gap < headways), gap, headways
                            )
        # Take the direction that gains most along the route, leaning to the side of the sidestep.
        best, turn = -FAR, min(max(turn + _JOINING * opposed * own_stream, -1.5), 1.5)
        for k in range(ti.static(len(_COS))):
            direction = cos[k] * way + sin[k] * ti.Vector([-way.y, way.x])
            speed = min((headways[k] - STANDING_DISTANCE) / me[GAP], me[SPEED])
            gain = (max(speed, 0.0) + 0.1) * (cos[k] + turn * sin[k])
            if gain > best and (k == 0 or _has_room(me, direction, clearance, cell)):
                best, seen[i] = gain, ti.Vector([direction.x, direction.y, speed, width])


@ti.func
def _making_way(me: Static, other: Static, clearance: Static, cell: float) -> _Vec2:
    """Out of the path of a walker who is about to arrive, and a little ahead of them."""
    way, to = ti.Vector([other[WAY_X], other[WAY_Y]]), me.xy - other.xy
    both, aside = me[HALF_BREADTH] + other[HALF_BREADTH], way.cross(to)
    away = ti.Vector([0.0, 0.0])
    if way.dot(to) > 0 and abs(aside) < both and to.norm() < min(both + _COURTESY, me[SIGHT]):
        urgency = min((both + _COURTESY - to.norm()) / _COURTESY, 1.0) * min(other[SPEED], 1.0)
        side = ti.select(aside > 0, 1.0, -1.0) * ti.Vector([-way.y, way.x])
        heeded = _in_sight(me, other, clearance, cell) and other[PRIORITY] >= me[PRIORITY]
        away = heeded * urgency * (0.8 * side + 0.6 * way)
    return away


@ti.func
def _has_room(me: Static, direction: Static, clearance: Static, cell: float) -> ti.i32:
    """Nobody steps aside into a wall."""
    near = _clearance_at(me.xy + 0.25 * direction, clearance, cell)
    return min(near, _clearance_at(me.xy + 0.5 * direction, clearance, cell)) > me[HALF_BREADTH]


@ti.func
def _clearance_at(point: Static, clearance: Static, cell: float) -> ti.f32:
    node = ti.cast(point / cell + 0.5, ti.i32)
    x, y = min(max(node.x, 0), clearance.shape[1] - 1), min(max(node.y, 0), clearance.shape[0] - 1)
    return clearance[y, x]


@ti.func
def _sidestep(me: Static, other: Static, way: Static, both: float) -> float:
    """From an oncomer; positive to the left. It grows as the two are about to be nearer."""
    to, closing = other.xy - me.xy, other.zw - me.zw
    then = (
        to + min(max(-to.dot(closing) / (closing.dot(closing) + 1e-6), 0.0), me[HORIZON]) * closing
    )
    # A hair to the right counts as dead ahead, and dead ahead one keeps right.
    side = ti.select(way.cross(then) > -0.03, -1.0, 1.0)
    return float(side * _SIDESTEP * max(1 - then.norm() / (both + 0.25), 0.0))


@ti.func
def _in_sight(me: Static, other: Static, clearance: Static, cell: float) -> ti.i32:
    """Walk the line between them in steps as long as the distance to the nearest wall."""
    to = other.xy - me.xy
    distance, gone, clear = to.norm(), me[CLEARANCE], 1
    while clear and gone < distance - other[CLEARANCE]:
        room = _clearance_at(me.xy + to * (gone / distance), clearance, cell)
        clear = room > 0.9 * cell
        gone += max(room - 0.7 * cell, 0.7 * cell)
    return clear
