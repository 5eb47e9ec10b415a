"""Kinds of scene. Each is a reader, a Scenario, and a Kind that names its systems.

The loop, the window and the recording serve them all.
"""

from importlib import import_module

from components.scenario import Scenario
from ecs_sim.kinds.crowd import Kind


def kind_of(scenario: Scenario | None) -> Kind:
    if scenario is None:
        return Kind()
    kind: Kind = import_module(f"ecs_sim.kinds.{scenario.kind}").KIND
    return kind
