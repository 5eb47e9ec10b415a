"""Lists the pairs that are within a skin of touching, and hands their springs on.

A list stays complete until some point of some body has moved half the skin.
"""

from systems.mechanics import grid, law
from systems.mechanics.layout import (
    ALL_PAIRS,
    CELL_SIZE,
    DISK,
    DISK_PAIRS,
    FACE_CELL_SIZE,
    FULL,
    NONE,
    OMEGA,
    PARTNER,
    REACH,
    SKIN,
    STATUS,
    SUBSTEP,
    THETA,
    VX,
    VY,
    Cell,
    Entry,
    Link,
    Pair,
    Pose,
    Vec2,
)
from systems.runtime import Static, ti

# A thin skin makes each substep cheap, a thick one makes listing rare.
_SUBSTEPS_PER_LIST = 150
MIN_SKIN, MAX_SKIN = 0.001, 0.04  # m


@ti.func
def list_pairs(w: Static, materials: int) -> None:
    """Replace the pairs. If they do not fit, set FULL and leave the number needed in ALL_PAIRS."""
    _stash_springs(w)
    skin = _choose_skin(w)
    _fill_grid(w)
    count = 0
    for body in range(w.motion.shape[0]):
        count = _list_disk_pairs(w, body, skin, materials, count)
    w.progress[DISK_PAIRS] = count
    for body in range(w.motion.shape[0]):
        count = _list_wall_pairs(w, body, skin, materials, count)
    w.progress[ALL_PAIRS] = count
    w.settings[SKIN] = skin
    if count > w.pairs.shape[0]:
        w.progress[STATUS] = FULL
    else:
        _restore_springs(w)


@ti.func
def _choose_skin(w: Static) -> float:
    fastest = 0.0
    for i in range(w.motion.shape[0]):
        body = w.motion[i]
        speed = Vec2(body[VX], body[VY]).norm() + abs(body[OMEGA]) * w.response[i][REACH]
        fastest = max(fastest, speed)
    travel = fastest * w.settings[SUBSTEP] * _SUBSTEPS_PER_LIST
    return min(max(2 * travel, MIN_SKIN), MAX_SKIN)


@ti.func
def _fill_grid(w: Static) -> None:
    for bucket in range(w.buckets.shape[0]):
        w.buckets[bucket] = NONE
    for i in range(w.motion.shape[0]):
        place = law.centre(w.motion[i])
        cell = grid.cell_of(place, w.settings[CELL_SIZE])
        bucket = grid.bucket_of(cell, w.buckets.shape[0])
        w.entries[i] = Entry(cell, w.buckets[bucket])
        w.buckets[bucket] = i
        w.anchor[i] = Pose(place, w.motion[i][THETA])


@ti.func
def _list_disk_pairs(w: Static, i: int, skin: float, materials: int, count: int) -> int:
    """The larger body of two lists their pairs, so one giant does not widen everyone's search."""
    body, reach = w.motion[i], w.response[i][REACH]
    low = grid.cell_of(law.centre(body) - (2 * reach + skin), w.settings[CELL_SIZE])
    high = grid.cell_of(law.centre(body) + (2 * reach + skin), w.settings[CELL_SIZE])
    for y in range(low.y, high.y + 1):
        for x in range(low.x, high.x + 1):
            j = w.buckets[grid.bucket_of(Cell(x, y), w.buckets.shape[0])]
            while j != NONE:
                entry, other, other_reach = w.entries[j], w.motion[j], w.response[j][REACH]
                between = law.centre(body) - law.centre(other)
                mine = (other_reach < reach) | ((other_reach == reach) & (j > i))
                near = between.norm_sqr() < (reach + other_reach + skin) ** 2
                if mine & near & (entry.x == x) & (entry.y == y):
                    for a in range(w.first_disk[i], w.first_disk[i + 1]):
                        place = between + law.disk_arm(body, w.disks[a])
                        margin = w.disks[a].z + skin
                        if place.norm_sqr() < (margin + other_reach) ** 2:
                            for b in range(w.first_disk[j], w.first_disk[j + 1]):
                                apart = place - law.disk_arm(other, w.disks[b])
                                if apart.norm_sqr() < (margin + w.disks[b].z) ** 2:
                                    kind = w.disk_material[a] * materials + w.disk_material[b]
                                    count = _append(w, count, Pair(i, j, a, b, kind))
                j = entry.z
    return count


@ti.func
def _list_wall_pairs(w: Static, i: int, skin: float, materials: int, count: int) -> int:
    body, size = w.motion[i], w.settings[FACE_CELL_SIZE]
    place, within = law.centre(body), w.response[i][REACH] + skin
    low, high = grid.cell_of(place - within, size), grid.cell_of(place + within, size)
    for y in range(low.y, high.y + 1):
        for x in range(low.x, high.x + 1):
            bucket = grid.bucket_of(Cell(x, y), w.face_buckets.shape[0] - 1)
            for e in range(w.face_buckets[bucket], w.face_buckets[bucket + 1]):
                entry = w.face_entries[e]
                nearest = law.closest_point(w.faces[entry.z], place)
                # A face crosses many cells; it counts in the one that holds its nearest point.
                home = grid.cell_of(nearest, size)
                here = (entry.x == x) & (entry.y == y) & (home.x == x) & (home.y == y)
                if here & ((place - nearest).norm_sqr() < within * within):
                    for a in range(w.first_disk[i], w.first_disk[i + 1]):
                        disk = place + law.disk_arm(body, w.disks[a])
                        apart = disk - law.closest_point(w.faces[entry.z], disk)
                        if apart.norm_sqr() < (w.disks[a].z + skin) ** 2:
                            kind = w.disk_material[a] * materials + w.face_material[entry.z]
                            count = _append(w, count, Pair(i, NONE, a, ~entry.z, kind))
    return count


@ti.func
def _append(w: Static, count: int, pair: Pair) -> int:
    if count < w.pairs.shape[0]:
        w.pairs[count] = pair
    return count + 1


@ti.func
def _key(pair: Pair) -> Link:
    """Names a pair whichever side listed it. The spring's sign is the same from both."""
    return Link(max(pair[DISK], pair[PARTNER]), min(pair[DISK], pair[PARTNER]))


@ti.func
def _stash_springs(w: Static) -> None:
    for disk in range(w.stash_head.shape[0]):
        w.stash_head[disk] = NONE
    for p in range(w.progress[ALL_PAIRS]):
        if w.springs[p] != 0:
            key = _key(w.pairs[p])
            w.stash_links[p] = Link(key.y, w.stash_head[key.x])
            w.stash_springs[p] = w.springs[p]
            w.stash_head[key.x] = p


@ti.func
def _restore_springs(w: Static) -> None:
    for p in range(w.progress[ALL_PAIRS]):
        key = _key(w.pairs[p])
        spring, link = 0.0, w.stash_head[key.x]
        while link != NONE:
            if w.stash_links[link].x == key.y:
                spring = w.stash_springs[link]
            link = w.stash_links[link].y
        w.springs[p] = spring
