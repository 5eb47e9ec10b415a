"""The two physics. They differ by three numbers, which feed the same kernels."""

from dataclasses import dataclass

import numpy as np

from components.arrays import Floats
from components.errors import InputError


@dataclass(frozen=True)
class Physics:
    name: str
    undivided_share: float  # of the contact force and torque: not divided by mass or inertia
    spring_rate: float  # multiplies the slip that winds the tangential spring

    def contact_scale(self, mass_or_inertia: Floats) -> Floats:
        """What each body's contact force, or torque, is multiplied by."""
        return np.asarray(1 - self.undivided_share + self.undivided_share * mass_or_inertia)

    @staticmethod
    def named(name: str) -> "Physics":
        if name not in PHYSICS:
            raise InputError(f"unknown physics {name!r}; choose from {', '.join(PHYSICS)}")
        return PHYSICS[name]


PHYSICS = {
    physics.name: physics
    for physics in (
        Physics("newton", undivided_share=0.0, spring_rate=1.0),
        Physics("crowdmechanics", undivided_share=0.5, spring_rate=2.0),
    )
}
