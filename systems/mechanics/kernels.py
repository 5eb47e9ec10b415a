"""The fused substep loop: kick, drift, kick, with one force pass between drifts.

A TimeStep of n substeps makes n + 1 passes. It begins and ends with position and velocity at the
same instant, so it depends on nothing but the columns and the springs.
"""

from typing import Any

import numpy as np

from components.arrays import Floats
from components.rules import MAX_COORDINATE
from systems.mechanics import forces, layout, neighbours
from systems.mechanics.layout import (
    ALL_PAIRS,
    COS,
    CULPRIT,
    DECAY,
    DISK_PAIRS,
    GAIN,
    NOT_FINITE,
    OMEGA,
    PASSES,
    REACH,
    RUNNING,
    SCALE,
    SIN,
    SKIN,
    SPIN_DECAY,
    SPIN_GAIN,
    SPIN_SCALE,
    SPRING_RATE,
    STALE,
    STATUS,
    SUBSTEP,
    THETA,
    VX,
    VY,
    Arrays,
    Motion,
    Vec2,
    Wrench,
    X,
    Y,
)
from systems.runtime import Static, array_of, ti

_LISTING_WORK = 25  # listing pairs takes about as long per body as this many pairs' forces

_Ints: Any = array_of(ti.i32)
_Floats: Any = array_of(ti.f64)
_Responses: Any = array_of(layout.Response)
_Disks: Any = array_of(layout.DiskShape)
_Segments: Any = array_of(layout.Segment)
_Entries: Any = array_of(layout.Entry)
_Laws: Any = array_of(layout.Law)
_Motions: Any = array_of(layout.Motion)
_Wrenches: Any = array_of(layout.Wrench)
_Pairs: Any = array_of(layout.Pair)
_Poses: Any = array_of(layout.Pose)
_Links: Any = array_of(layout.Link)
_Readings: Any = array_of(layout.Reading)


def advance(arrays: Arrays, materials: int, substeps: int, work: int) -> None:
    """Carry on the TimeStep for about `work` pairs and bodies. `arrays.progress` says how far.

    With no substeps, only list the pairs.
    """
    _advance(*arrays, materials, substeps, work)


def measure(arrays: Arrays) -> Floats:
    """A Reading for each listed pair; its overlap is NaN where the pair does not touch."""
    readings = np.full((arrays.progress[ALL_PAIRS], layout.Reading.n), np.nan)
    a = arrays
    _measure(a.disks, a.faces, a.laws, a.motion, a.pairs, a.springs, a.progress, readings)
    return readings


@ti.kernel
def _advance(  # type: ignore[no-untyped-def]
    response: _Responses,
    first_disk: _Ints,
    disks: _Disks,
    disk_material: _Ints,
    faces: _Segments,
    face_material: _Ints,
    face_buckets: _Ints,
    face_entries: _Entries,
    laws: _Laws,
    settings: _Floats,
    motion: _Motions,
    drive: _Wrenches,
    pairs: _Pairs,
    springs: _Floats,
    progress: _Ints,
    contact: _Wrenches,
    anchor: _Poses,
    buckets: _Ints,
    entries: _Entries,
    stash_head: _Ints,
    stash_links: _Links,
    stash_springs: _Floats,
    materials: int,
    substeps: int,
    work: int,
):
    # fmt: off
    w = ti.static(Arrays(
        response, first_disk, disks, disk_material, faces, face_material, face_buckets,
        face_entries, laws, settings, motion, drive, pairs, springs, progress, contact, anchor,
        buckets, entries, stash_head, stash_links, stash_springs,
    ))
    # fmt: on
    bodies, work_left = motion.shape[0], work
    while work_left > 0 and progress[PASSES] <= substeps:  # inside a `while`, loops are serial
        if progress[STALE]:
            _renew_headings(w)
            if progress[STATUS] == RUNNING:
                neighbours.list_pairs(w, materials)
            if progress[STATUS] != RUNNING:
                break
            work_left -= _LISTING_WORK * bodies
        done = progress[PASSES]
        if substeps > 0:
            winding = ti.select(done > 0, settings[SUBSTEP] * settings[SPRING_RATE], 0.0)
            for p in range(progress[DISK_PAIRS]):
                forces.apply_contact(w, p, False, winding, None)
            for p in range(progress[DISK_PAIRS], progress[ALL_PAIRS]):
                forces.apply_contact(w, p, True, winding, None)
            progress[STALE] = _move_bodies(w, done > 0, done < substeps)
        progress[PASSES] = done + 1
        work_left -= progress[ALL_PAIRS] + bodies + 1


@ti.kernel
def _measure(  # type: ignore[no-untyped-def]
    disks: _Disks,
    faces: _Segments,
    laws: _Laws,
    motion: _Motions,
    pairs: _Pairs,
    springs: _Floats,
    progress: _Ints,
    readings: _Readings,
):
    w = ti.static(
        _NO_ARRAYS._replace(
            disks=disks, faces=faces, laws=laws, motion=motion, pairs=pairs, springs=springs
        )
    )
    ti.loop_config(serialize=True)
    for i in range(motion.shape[0]):
        _renew_heading(w, i)
    ti.loop_config(serialize=True)
    for p in range(readings.shape[0]):
        if p < progress[DISK_PAIRS]:
            forces.apply_contact(w, p, False, 0.0, readings)
        else:
            forces.apply_contact(w, p, True, 0.0, readings)


_NO_ARRAYS = Arrays(*[None] * len(Arrays._fields))


@ti.func
def _move_bodies(w: Static, ends_substep: int, begins_substep: int) -> int:
    """Spend the contact forces. Returns whether a body has outrun the list of pairs."""
    substep, leeway, stale = w.settings[SUBSTEP], 0.5 * w.settings[SKIN], 0
    for i in range(w.motion.shape[0]):
        body, response = w.motion[i], w.response[i]
        scale = Wrench(response[SCALE], response[SCALE], response[SPIN_SCALE])
        gain = Wrench(response[GAIN], response[GAIN], response[SPIN_GAIN])
        decay = Wrench(response[DECAY], response[DECAY], response[SPIN_DECAY])
        kick = gain * (w.drive[i] + scale * w.contact[i])
        w.contact[i] = Wrench(0)
        rate = Wrench(body[VX], body[VY], body[OMEGA])
        if ends_substep:
            rate = decay * rate + kick
        if begins_substep:
            rate = decay * rate + kick
        body[VX], body[VY], body[OMEGA] = rate.x, rate.y, rate.z
        if begins_substep:
            body = _drifted(body, substep)
            anchor = w.anchor[i]
            left = leeway - abs(body[THETA] - anchor.z) * response[REACH]
            moved = Vec2(body[X], body[Y]) - anchor.xy
            stale |= ti.select((left > 0) & (moved.norm_sqr() < left * left), 0, 1)  # NaN: stale
        w.motion[i] = body
    return stale


@ti.func
def _drifted(body: Motion, substep: float) -> Motion:
    turn = body[OMEGA] * substep
    # A turn that these series would miss also makes the list stale, which renews the heading.
    squared = turn * turn
    cos = 1 - squared * (1 / 2 - squared * (1 / 24))
    sin = turn * (1 - squared * (1 / 6 - squared * (1 / 120)))
    body[X] += body[VX] * substep
    body[Y] += body[VY] * substep
    body[THETA] += turn
    body[COS], body[SIN] = body[COS] * cos - body[SIN] * sin, body[SIN] * cos + body[COS] * sin
    return body


@ti.func
def _renew_headings(w: Static) -> None:
    """Also stops at the first body that has blown up, before it can infect its neighbours."""
    for i in range(w.motion.shape[0]):
        _renew_heading(w, i)
        size = abs(w.motion[i])
        if not (size.sum() < ti.math.inf and max(size[X], size[Y]) <= MAX_COORDINATE):
            w.progress[STATUS], w.progress[CULPRIT] = NOT_FINITE, i
            break


@ti.func
def _renew_heading(w: Static, i: int) -> None:
    theta = w.motion[i][THETA]
    w.motion[i][COS], w.motion[i][SIN] = ti.cos(theta), ti.sin(theta)
