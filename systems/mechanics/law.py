"""The contact law, and the geometry that feeds it. docs/mechanics.md has the equations."""

from typing import Any

from systems.mechanics.layout import (
    COS,
    GAMMA_N,
    GAMMA_T,
    KN,
    KT,
    MU,
    OMEGA,
    SIN,
    VX,
    VY,
    DiskShape,
    Law,
    Motion,
    Segment,
    Vec2,
    X,
    Y,
)
from systems.runtime import ti

Forces: Any = ti.types.vector(3, ti.f64)  # Fn (N), Ft (N), and the spring afterwards (m)


@ti.func
def contact_law(law: Law, overlap: float, approach: float, slip: float, spring: float) -> Forces:
    """`approach` and `slip` are un and ut (m/s); `spring` has been advanced already."""
    normal = law[KN] * overlap - law[GAMMA_N] * approach
    viscous = law[GAMMA_T] * slip
    tangential = -law[KT] * spring - viscous
    limit = law[MU] * abs(normal)
    if abs(tangential) > limit:
        tangential = ti.select(tangential > 0, limit, -limit)
        spring = -(tangential + viscous) / law[KT]
    return Forces(normal, tangential, spring)


@ti.func
def centre(body: Motion) -> Vec2:
    return Vec2(body[X], body[Y])


@ti.func
def disk_arm(body: Motion, disk: DiskShape) -> Vec2:
    """From the body's centre of mass to the centre of one of its disks."""
    return Vec2(
        body[COS] * disk[0] - body[SIN] * disk[1],
        body[SIN] * disk[0] + body[COS] * disk[1],
    )


@ti.func
def velocity_at(body: Motion, arm: Vec2) -> Vec2:
    return Vec2(body[VX] - body[OMEGA] * arm.y, body[VY] + body[OMEGA] * arm.x)


@ti.func
def closest_point(face: Segment, point: Vec2) -> Vec2:
    start, along = face.xy, face.zw - face.xy
    # The tiny term lets a face be a single point.
    share = (point - start).dot(along) / (along.norm_sqr() + 1e-30)
    return start + min(max(share, 0.0), 1.0) * along
