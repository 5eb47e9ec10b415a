"""What a kind of scene needs beyond bodies, walls and a plan."""

from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np

from components.arrays import Floats


class Scenario:
    """Subclasses are frozen dataclasses in `components.<kind>`, so a recording can keep them.

    `ecs_sim.kinds.<kind>` says how one is run and drawn. Neither loads for any other kind.
    """

    kind: ClassVar[str]

    @property
    def landmarks(self) -> Floats:
        """Points (m) that a picture of the whole scene includes."""
        return np.zeros((0, 2))

    def expects_more(self, memory: Mapping[str, Any]) -> bool:
        """Whether it will let more people in, given the world's memory."""
        return False
