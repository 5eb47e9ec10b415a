"""Turns a desired velocity and heading into the force and torque that seek them."""

import esper
import numpy as np

from components.arrays import Floats, wrapped
from components.world import World

_WALKING_RATE = 2.0  # 1/s: a walker takes half a second to adapt
_TURNING_RATE = 10.0  # 1/s


def turning_gain(world: World) -> Floats:
    """The spin (rad/s) that each agent seeks per radian off its heading: critically damped."""
    rate = world.store.agents.angular_damping + _turning_effort(world)
    return np.asarray(np.minimum(rate / 4, 1 / world.time_step / 2))


def _turning_effort(world: World) -> Floats:
    damping = world.store.agents.angular_damping
    return np.asarray(np.clip(_TURNING_RATE - damping, 0, 1 / world.time_step))


class IntentSystem(esper.Processor):
    """At the usual floor damping the force is m·FloorDamping·v, as in CrowdMechanics."""

    def process(self, world: World) -> None:
        agents = world.store.agents
        quickest = 1 / world.time_step  # the drive holds that long, so more would overshoot

        rows = np.flatnonzero(~np.isnan(agents.desired_velocity.sum(axis=1)))
        if len(rows):
            wish, damping = agents.desired_velocity[rows], agents.floor_damping[rows, None]
            effort = np.clip(
                _WALKING_RATE - damping, 0, quickest
            )  # where the floor damps too little
            with np.errstate(all="ignore"):  # an absurd wish fails in the integration, by name
                change = damping * wish + effort * (wish - agents.velocity[rows])
                agents.force[rows] = agents.mass[rows, None] * change

        rows = np.flatnonzero(~np.isnan(agents.desired_heading))
        if len(rows):
            damping, effort = agents.angular_damping[rows], _turning_effort(world)[rows]
            error = wrapped(agents.desired_heading[rows] - agents.theta[rows])
            spin = error * turning_gain(world)[rows]
            change = damping * spin + effort * (spin - agents.omega[rows])
            agents.torque[rows] = agents.inertia[rows] * change
