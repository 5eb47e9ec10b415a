"""Choosing, moving and pushing on the patches. People take turns, so it runs on one thread."""

from typing import Any

from components.injury import FALLEN, WELL
from systems.runtime import Static, array_of, ti

# Of each person. They come in with the first three; RANK is their place within their patch.
PATCH, CONDITION, RESTED, PUSHED, RANK = range(5)
WIDTH = 8
_NONE = -1
_People: Any = array_of(WIDTH)
_Forces: Any = array_of(4)
_Scalars: Any = array_of()


@ti.kernel
def tick(  # type: ignore[no-untyped-def]
    people: _People,
    order: _Scalars,
    luck: _Forces,
    walkable: _Scalars,
    count: _Scalars,
    score: _Scalars,
    old: _Forces,
    new: _Forces,
    width: int,
    capacity: int,
    push: float,
    brace: float,
    transmission: float,
):
    """Fills the force field `new`, and updates `people` and the `count` on each patch.

    `walkable` is 1 for floor, 0 for an entrance and −1 for what is solid.
    """
    for _ in range(1):
        _pass_on(old, new, count, walkable, width, transmission)
        for turn in range(order.shape[0]):
            i = order[turn]
            person, patch = people[i], people[i][PATCH]
            wish = _wish(person, luck[i], walkable, score, width)
            way = _forced(person, luck[i], old[patch], push)
            target = _next(patch, ti.select(way == _NONE, wish, way), width, count)
            wished = _next(patch, wish, width, count)
            if _is_open(walkable, target) and count[max(target, 0)] < capacity:
                count[patch], count[target] = count[patch] - 1, count[target] + 1
                people[i][PATCH] = target
            elif wished != _NONE and count[max(wished, 0)] >= capacity and person[RESTED]:
                behind = _next(patch, (wish + 2) % 4, width, count)
                braced = behind != _NONE and walkable[max(behind, 0)] < 0
                _press(new, wished, wish, push * ti.select(braced, brace, 1.0))
                people[i][PUSHED] = 1
        for patch in range(count.shape[0]):
            count[patch] = 0
        for i in range(people.shape[0]):
            patch = people[i][PATCH]
            people[i][RANK], count[patch] = count[patch], count[patch] + 1
            if people[i][CONDITION] == WELL:  # for space
                for way in ti.static(range(4)):
                    _press(new, _next(patch, way, width, count), way, push / 4)


@ti.func
def _pass_on(
    old: Static, new: Static, count: Static, walkable: Static, width: int, share: float
) -> None:
    """From each occupied patch to the next, or into a wall."""
    for patch in range(count.shape[0]):
        if count[patch] > 0:
            for way in ti.static(range(4)):
                target = _next(patch, way, width, count)
                if count[max(target, 0)] > 0 or walkable[max(target, 0)] < 0:
                    _press(new, target, way, share * old[patch][way])


@ti.func
def _wish(person: Static, luck: Static, walkable: Static, score: Static, width: int) -> ti.i32:
    """The way to the neighbour with the best score."""
    best, choice = -1e30, _NONE
    if person[CONDITION] == WELL:
        for way in ti.static(range(4)):
            target = _next(person[PATCH], way, width, score)
            merit = score[max(target, 0)] + 1e-6 * luck[way]
            if _is_open(walkable, target) and merit > best:
                best, choice = merit, way
    return choice


@ti.func
def _forced(person: Static, luck: Static, force: Static, push: float) -> ti.i32:
    """The way of the net force, if it is more than anyone can push against."""
    net = force.xy - force.zw
    across = abs(net.x) + 1e-3 * (luck.x - 0.5) > abs(net.y)
    way = ti.select(across, ti.select(net.x > 0, 0, 2), ti.select(net.y > 0, 1, 3))
    return ti.select(person[CONDITION] != FALLEN and net.norm() > push, way, _NONE)


@ti.func
def _next(patch: int, way: int, width: int, patches: Static) -> ti.i32:
    x, y = patch % width + (way == 0) - (way == 2), patch // width + (way == 1) - (way == 3)
    inside = (way != _NONE) & (x >= 0) & (x < width) & (y >= 0) & (y * width < patches.shape[0])
    return ti.select(inside, y * width + x, _NONE)


@ti.func
def _is_open(walkable: Static, patch: int) -> ti.i32:
    return (patch != _NONE) & (walkable[max(patch, 0)] > 0)


@ti.func
def _press(force: Static, patch: int, way: int, newtons: float) -> None:
    if patch != _NONE:
        force[patch] = force[patch] + newtons * (ti.Vector([0, 1, 2, 3]) == way)
