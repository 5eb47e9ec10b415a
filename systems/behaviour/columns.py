"""The columns in which agents keep their place in a behaviour."""

import esper
import numpy as np

from components.arrays import Floats, Ints
from components.behaviour import NONE, TRAITS, Behaviour, Conduct
from components.regions import Regions
from components.rules import OPTIONAL, Rule
from components.store import CHANGING
from components.table import Column
from components.world import World

UNPLANNED = -2  # in place of a waypoint


def install(world: World, behaviour: Behaviour) -> None:
    """An agent that comes later has no state, and keeps its size."""
    agents, states = world.store.agents, behaviour.states

    def add(name: str, default: float, *shape: int, rule: Rule = OPTIONAL) -> None:
        agents.extend(name, Column(rule, shape, default=default))

    for name, (default, least, most) in TRAITS.items():
        if name not in CHANGING:
            add(name, np.nan if name == "radius" else default, rule=_within(least, most))
    for name, count in (
        ("state", len(states)),
        ("previous_state", len(states)),
        ("goal", len(behaviour.goals)),
    ):
        add(name, NONE, rule=_within(NONE, count - 1))
    add("entered", 0)  # s
    add("goal_point", 0, 2)
    add("timers", 0, max(len(state.timers) for state in states))  # s
    add("originals", 0, max(len(state.actions) for state in states))  # of what actions changed
    add("kept_goals", np.nan, sum(s.persistent for s in behaviour.selectors), 3)  # goal, x, y
    add("waypoints", UNPLANNED, 2, rule=_within(UNPLANNED, UNPLANNED))  # the next two
    add("impatience", 0)  # s
    with world:
        for entity in agents.entity.tolist():
            esper.add_component(entity, Conduct(agents, entity))


def goals_of(world: World, behaviour: Behaviour, rows: Ints) -> Regions:
    agents = world.store.agents
    goal, regions = agents["goal"][rows].astype(np.int64), np.zeros((len(rows), 6))
    regions[:, :2] = agents["goal_point"][rows]
    regions[goal >= 0] = behaviour.goal_regions(world.time).rows[goal[goal >= 0]]
    return Regions(regions)


def groups(keys: Floats | Ints) -> list[tuple[int, Ints]]:
    """Each whole number among the keys, and where it is."""
    return [(int(key), np.flatnonzero(keys == key)) for key in np.unique(keys)]


def _within(least: float, most: float) -> Rule:
    return Rule(f"from {least:g} to {most:g}", lambda x: (x >= least) & (x <= most))
