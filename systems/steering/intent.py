"""Turns a desired velocity and heading into the force and torque that seek them."""

import esper
import numpy as np

from components.world import World

_WALKING_RATE = 2.0  # 1/s: a walker takes half a second to adapt
_TURNING_RATE = 10.0  # 1/s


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
            damping = agents.angular_damping[rows]
            effort = np.clip(_TURNING_RATE - damping, 0, quickest)
            error = (agents.desired_heading[rows] - agents.theta[rows] + np.pi) % (
                2 * np.pi
            ) - np.pi
            spin = error * np.minimum((damping + effort) / 4, quickest / 2)  # critically damped
            change = damping * spin + effort * (spin - agents.omega[rows])
            agents.torque[rows] = agents.inertia[rows] * change
