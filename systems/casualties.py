"""Doses of load, and what becomes of those who have had too much."""

import esper
import numpy as np

from components.injury import FALLEN, WELL, Injury
from components.rules import NON_NEGATIVE, Rule
from components.state import loads
from components.table import Column
from components.world import World

_CONDITION = Rule("0, 1 or 2", lambda x: (x == 0) | (x == 1) | (x == 2))
_LYING = 10.0  # 1/s: the floor damping of someone who has fallen


class DoseSystem(esper.Processor):
    """The load at the end of a TimeStep stands for all of it. Nobody's condition improves."""

    def __init__(self, world: World, injury: Injury) -> None:
        self._injury = injury
        world.store.agents.extend("dose", Column(NON_NEGATIVE))
        world.store.agents.extend("condition", Column(_CONDITION))

    def process(self, world: World) -> None:
        store, agents = world.store, world.store.agents
        load = agents["load"] if "load" in agents.columns else loads(store.touches, store.bodies)
        dose = self._injury.dosed(agents["dose"], load, world.time_step)
        agents["dose"][:] = np.where(agents["condition"] == FALLEN, agents["dose"], dose)
        agents["condition"][:] = np.maximum(agents["condition"], self._injury.condition(dose))


class CollapseSystem(esper.Processor):
    """The injured stop driving, whoever steers them. The fallen also drag on the floor."""

    def process(self, world: World) -> None:
        agents = world.store.agents
        down = agents["condition"] != WELL
        agents.force[down], agents.torque[down], agents.steered[down] = 0, 0, 0
        agents.desired_velocity[down], agents.desired_heading[down] = np.nan, np.nan
        if (fell := (agents["condition"] == FALLEN) & (agents.floor_damping < _LYING)).any():
            agents.set("floor_damping", fell, np.full(fell.sum(), _LYING))
