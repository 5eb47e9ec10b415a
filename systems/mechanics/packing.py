"""Lays the model out as the kernels want it. This happens again only when the model changes."""

from typing import Any

import numpy as np

from components.arrays import Floats
from components.model import Bodies, Walls
from systems.mechanics import grid, layout
from systems.mechanics.neighbours import MAX_SKIN
from systems.mechanics.physics import Physics

_MAX_CELLS_PER_REACH = 16  # bounds the search of one giant among small bodies


def body_arrays(bodies: Bodies, physics: Physics, substep: float) -> dict[str, Any]:
    count = len(bodies)
    response = [
        *_half_kick(bodies.mass, bodies.floor_damping, substep),
        physics.contact_scale(bodies.mass),
        *_half_kick(bodies.inertia, bodies.angular_damping, substep),
        physics.contact_scale(bodies.inertia),
        bodies.reach,
    ]
    return {
        "response": np.column_stack(response),
        "first_disk": bodies.first_disk.astype(np.int32),
        "disks": np.column_stack([bodies.offset, bodies.radius]),
        "disk_material": bodies.material.astype(np.int32),
        "motion": np.zeros((count, layout.Motion.n)),
        "drive": np.zeros((count, layout.Wrench.n)),
        "contact": np.zeros((count, layout.Wrench.n)),
        "anchor": np.zeros((count, layout.Pose.n)),
        "buckets": np.zeros(grid.bucket_count(count), np.int32),
        "entries": np.zeros((count, layout.Entry.n), np.int32),
        "stash_head": np.zeros(len(bodies.radius), np.int32),
    }


def wall_arrays(walls: Walls, faces: grid.FaceGrid) -> dict[str, Any]:
    return {
        "faces": np.column_stack([walls.corners, np.roll(walls.corners, -1, axis=0)]),
        "face_material": walls.material.astype(np.int32),
        "face_buckets": faces.buckets,
        "face_entries": faces.entries,
    }


def pair_arrays(capacity: int) -> dict[str, Any]:
    return {
        "pairs": np.zeros((capacity, layout.Pair.n), np.int32),
        "springs": np.zeros(capacity),
        "stash_links": np.zeros((capacity, layout.Link.n), np.int32),
        "stash_springs": np.zeros(capacity),
    }


def cell_size(bodies: Bodies) -> float:
    """A cell (m) such that a typical body searches three by three."""
    if not bodies:
        return 1.0
    typical = max(np.median(bodies.reach), bodies.reach.max() / _MAX_CELLS_PER_REACH)
    return float(2 * typical + MAX_SKIN)


def _half_kick(mass: Floats, damping: Floats, substep: float) -> tuple[Floats, Floats]:
    """Decay and gain that solve m·dv/dt = F − m·damping·v exactly, so no damping is too stiff."""
    exponent = damping * substep / 2
    share = np.divide(-np.expm1(-exponent), exponent, out=np.ones(len(mass)), where=exponent > 0)
    with np.errstate(over="ignore"):  # a vanishing mass: the run then stops and names the body
        return np.exp(-exponent), share * substep / 2 / mass
