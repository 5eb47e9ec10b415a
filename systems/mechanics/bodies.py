"""Passes over a tile's bodies: kick, drift, kick, with one force pass between drifts.

A TimeStep of n substeps makes n + 1 passes. It begins and ends with position and velocity at the
same instant, so it depends on nothing but the columns and the springs.
"""

from components.rules import MAX_COORDINATE
from systems.mechanics import law
from systems.mechanics.layout import LATTICE, Control, Given, Make, Motion, Own, Setting, Vec2
from systems.runtime import Static, ti

MOST_LEEWAY = 0.06  # m


def _compensated() -> bool:
    """In f32 a substep's kick is near the last digit of the velocity, so kicks are summed apart."""
    return bool(ti.cfg.default_fp == ti.f32)


@ti.func
def move(w: Static, first: int, end: int) -> None:
    """Spend the contact forces, and write the other side of `motion`."""
    side, passes = w.control[Control.SIDE], w.control[Control.PASSES]
    other_side = w.order.shape[0] + 1 - side
    substep = ti.select(passes < w.control[Control.SUBSTEPS], w.settings[Setting.SUBSTEP], 0.0)
    second_half = ti.select((passes > 0) & (substep > 0), 1.0, 0.0)
    stale = False
    for i in range(first, end):
        body, own, contact = w.motion[side + i], w.own[i], w.contact[i]
        w.contact[i] = ti.Vector([0.0, 0.0, 0.0, 0.0])
        rate = ti.Vector([body[Motion.VX], body[Motion.VY], body[Motion.OMEGA]])
        gain = ti.Vector([own[Own.GAIN], own[Own.GAIN], own[Own.SPIN_GAIN]])
        loss = ti.Vector([own[Own.LOSS], own[Own.LOSS], own[Own.SPIN_LOSS]])
        kick = (
            ti.Vector([own[Own.KICK_X], own[Own.KICK_Y], own[Own.KICK_SPIN]]) + gain * contact.xyz
        )
        change = (kick - loss * rate) * (1 + second_half * (1 - loss))
        if ti.static(_compensated()):
            given, gained = w.given[w.order[i]], own[Own.GAINED_VX : Own.GAINED_OMEGA + 1] + change
            rate = given[Given.VX : Given.OMEGA + 1] + gained
            for k in ti.static(range(3)):
                w.own[i][Own.GAINED_VX + k] = gained[k]
        else:
            rate += change
        turned = own[Own.TURNED] + rate.z * substep
        turn = _small_turn(turned)
        heading = law.turned(own[Own.COS], own[Own.SIN], turn.x, turn.y)
        place = body.xy + rate.xy * substep
        travel = (
            body[Motion.TRAVEL]
            + (abs(rate.x) + abs(rate.y) + abs(rate.z) * own[Own.LEVER]) * substep
        )
        stale |= not travel <= own[Own.LEEWAY]  # also for NaN
        w.own[i][Own.TURNED] = turned
        w.motion[other_side + i] = ti.Vector(
            [place.x, place.y, heading.x, heading.y, rate.x, rate.y, rate.z, travel]
        )
    if stale:
        w.control[Control.STALE] = 1


@ti.func
def _small_turn(angle: float) -> Vec2:
    """cos and sin, to 2e-8 at the 0.4 rad that a listing allows. Vulkan has none in f64."""
    x = angle * angle
    cos = (1 - x * (1 / 2)) + x * x * ((1 / 24) - x * (1 / 720))
    return ti.Vector([cos, angle * ((1 - x * (1 / 6)) + x * x * ((1 / 120) - x * (1 / 5040)))])


@ti.func
def take_drive(w: Static, first: int, end: int) -> None:
    for i in range(first, end):
        make, given = w.make[w.order[i]], w.given[w.order[i]]
        w.own[i][Own.KICK_X] = make[Make.GAIN] * given[Given.FX]
        w.own[i][Own.KICK_Y] = make[Make.GAIN] * given[Given.FY]
        w.own[i][Own.KICK_SPIN] = make[Make.SPIN_GAIN] * given[Given.TORQUE]
        w.own[i][Own.GAIN] = make[Make.GAIN] * make[Make.SCALE]
        w.own[i][Own.SPIN_GAIN] = make[Make.SPIN_GAIN] * make[Make.SPIN_SCALE]
        w.own[i][Own.LOSS], w.own[i][Own.SPIN_LOSS] = make[Make.LOSS], make[Make.SPIN_LOSS]
        w.own[i][Own.LEVER] = make[Make.LEVER]
        w.contact[i] = ti.Vector([0.0, 0.0, 0.0, 0.0])


@ti.func
def hand_back(w: Static, first: int, end: int) -> None:
    """Fold what has been gained since the listing into `given`."""
    for i in range(first, end):
        body, own, row = w.motion[w.control[Control.SIDE] + i], w.own[i], w.order[i]
        given = w.given[row]
        whole = ti.floor(body.xy * LATTICE + 0.5) / LATTICE
        coarse, fine = given.xy + whole, body.xy - whole
        # The last turn may have been large: halve it until the series holds, then double back.
        angle, halvings = own[Own.TURNED], 0
        while abs(angle) > 0.01 and halvings < 40:
            angle, halvings = angle / 2, halvings + 1
        turn = _small_turn(angle)
        for _ in range(halvings):
            turn = law.turned(turn.x, turn.y, turn.x, turn.y)
        heading = law.turned(own[Own.COS], own[Own.SIN], turn.x, turn.y)
        heading /= ti.sqrt(heading.dot(heading))
        given[Given.COARSE_X], given[Given.COARSE_Y] = coarse.x, coarse.y
        given[Given.X], given[Given.Y] = fine.x, fine.y
        given[Given.COS], given[Given.SIN] = heading.x, heading.y
        given[Given.VX], given[Given.VY] = body[Motion.VX], body[Motion.VY]
        given[Given.OMEGA] = body[Motion.OMEGA]
        given[Given.TURNED] += own[Own.TURNED]
        w.given[row] = given
        # Stop at the first body that has blown up, before it can infect its neighbours.
        if not (abs(body).sum() < 1e30 and abs(coarse).max() <= MAX_COORDINATE):
            ti.atomic_min(w.control[Control.CULPRIT], row)


@ti.func
def anchor(w: Static, first: int, end: int) -> None:
    """Start from `given`, and allow each body a leeway that suits its speed."""
    for i in range(first, end):
        row = w.order[i]
        given, make = w.given[row], w.make[row]
        x, y, cos, sin = given[Given.X], given[Given.Y], given[Given.COS], given[Given.SIN]
        rate = ti.Vector([given[Given.VX], given[Given.VY], given[Given.OMEGA]])
        speed = abs(rate.x) + abs(rate.y) + abs(rate.z) * make[Make.LEVER]
        leeway = w.settings[Setting.LEAST_LEEWAY] + speed * w.settings[Setting.HORIZON]
        leeway = min(leeway, MOST_LEEWAY)
        w.motion[w.control[Control.SIDE] + i] = ti.Vector(
            [x, y, cos, sin, rate.x, rate.y, rate.z, 0.0]
        )
        w.own[i][Own.COS], w.own[i][Own.SIN] = cos, sin
        w.own[i][Own.TURNED], w.own[i][Own.LEEWAY] = 0.0, leeway
        for k in ti.static(range(3)):
            w.own[i][Own.GAINED_VX + k] = 0.0
        w.place[i] = ti.Vector(
            [given.x, given.y, x, y, make[Make.REACH] + leeway, leeway, 0.0, 0.0]
        )
        for a in range(w.first_disk[row], w.first_disk[row + 1]):
            disk = w.disks[a]
            arm = law.turned(cos, sin, disk.x, disk.y)
            w.placed[a] = ti.Vector([x + arm.x, y + arm.y, disk.z, 0.0])
