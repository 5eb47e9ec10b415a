"""The systems of one TimeStep, in the order they run."""

from enum import IntEnum
from typing import TYPE_CHECKING

import esper

from systems.lifecycle import RemovalSystem
from systems.steering.intent import IntentSystem

if TYPE_CHECKING:
    from systems.mechanics.solver import Solver


class Stage(IntEnum):
    """esper priorities: the highest runs first, and equals run in the order they were added."""

    DRIVE = 300  # planners and the like: write Drive, add and delete entities
    MECHANICS = 200
    OBSERVE = 100  # see the bodies where the TimeStep left them


def standard_systems(solver: "Solver") -> list[esper.Processor]:
    from systems.mechanics.processors import ContactSystem, IntegrationSystem

    return [
        RemovalSystem(),
        IntentSystem(),
        IntegrationSystem(solver),
        ContactSystem(solver),
    ]
