"""One pass over the listed pairs: it either drives the bodies or measures the contacts."""

from systems.mechanics import law
from systems.mechanics.layout import (
    BODY,
    DISK,
    LAW,
    OTHER,
    PARTNER,
    Reading,
    Vec2,
    Wrench,
)
from systems.runtime import Static, ti


@ti.func
def apply_contact(w: Static, p: int, on_wall: Static, winding: float, readings: Static) -> None:
    """Add pair p's force to its bodies or, if `readings` is an array, only note it there.

    `winding` (s) is how long the present slip has been winding the spring.
    """
    pair = w.pairs[p]
    body, disk = w.motion[pair[BODY]], w.disks[pair[DISK]]
    arm = law.disk_arm(body, disk)
    other, between, apart, touching_at = body, Vec2(0), Vec2(0), disk.z
    if ti.static(on_wall):
        place = law.centre(body) + arm
        apart = place - law.closest_point(w.faces[~pair[PARTNER]], place)
    else:
        other, partner = w.motion[pair[OTHER]], w.disks[pair[PARTNER]]
        between = law.centre(body) - law.centre(other)
        apart = between + arm - law.disk_arm(other, partner)
        touching_at += partner.z

    spring = 0.0  # forgotten on parting
    if apart.norm_sqr() < touching_at * touching_at:
        distance = apart.norm()
        normal = Vec2(1, 0)  # for coincident centres, where any direction serves
        if distance > 0:
            normal = apart * (1 / distance)
        elif ti.static(on_wall):
            normal = _off_face(w, ~pair[PARTNER])
        tangent = Vec2(-normal.y, normal.x)
        overlap = touching_at - distance
        arm -= (disk.z - 0.5 * overlap) * normal  # now to the contact point
        velocity = law.velocity_at(body, arm)
        if ti.static(not on_wall):
            velocity -= law.velocity_at(other, between + arm)
        slip = velocity.dot(tangent)
        forces = law.contact_law(
            w.laws[pair[LAW]], overlap, velocity.dot(normal), slip, w.springs[p] + slip * winding
        )
        spring = forces.z
        if ti.static(readings):
            readings[p] = Reading(overlap, law.centre(body) + arm, normal, forces.xy)
        else:
            force = forces.x * normal + forces.y * tangent
            # Not `+=`, which Taichi would make atomic.
            w.contact[pair[BODY]] = w.contact[pair[BODY]] + Wrench(force, arm.cross(force))
            if ti.static(not on_wall):
                reaction = Wrench(force, (between + arm).cross(force))
                w.contact[pair[OTHER]] = w.contact[pair[OTHER]] - reaction
    if ti.static(not readings):
        w.springs[p] = spring


@ti.func
def _off_face(w: Static, face: int) -> Vec2:
    """The way out for a disk centred exactly on a face: to the face's left."""
    along = w.faces[face].zw - w.faces[face].xy
    normal = Vec2(1, 0)
    if along.norm_sqr() > 0:
        normal = Vec2(-along.y, along.x).normalized()
    return normal
