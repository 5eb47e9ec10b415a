"""The systems of one TimeStep, in the order they run."""

from enum import IntEnum
from typing import TYPE_CHECKING

import esper

from systems.lifecycle import RemovalSystem
from systems.steering.intent import IntentSystem

if TYPE_CHECKING:
    from systems.mechanics.solver import Solver


Systems = list[tuple[esper.Processor, int]]  # each with its stage


class Stage(IntEnum):
    """esper priorities: the highest runs first, and equals run in the order they were added."""

    DRIVE = 300  # planners and the like: write Drive, add and delete entities
    MECHANICS = 200
    OBSERVE = 100  # see the bodies where the TimeStep left them


_PREPARE = 250
OVERRULE = _PREPARE - 1  # has the last word on the drive
# Between these two, only the mechanics change the world. The recorder relies on it.
BEFORE_MECHANICS, AFTER_MECHANICS = Stage.MECHANICS + 1, Stage.MECHANICS - 1


def contact_systems(solver: "Solver") -> Systems:
    from systems.mechanics.processors import ContactSystem, IntegrationSystem

    return [
        (RemovalSystem(), _PREPARE),
        (IntentSystem(), _PREPARE),
        (IntegrationSystem(solver), Stage.MECHANICS),
        (ContactSystem(solver), Stage.MECHANICS),
    ]
