"""When a load hurts. The figures are indicative, not medical."""

import math
from dataclasses import dataclass

import numpy as np

from components.arrays import Floats, Ints
from components.errors import InputError

WELL, INJURED, FALLEN = range(3)  # conditions; on patches, the fallen are the dead


def casualties(conditions: Ints) -> tuple[int, int]:
    """How many are injured, and how many have fallen."""
    counts = np.bincount(conditions, minlength=3)
    return int(counts[INJURED]), int(counts[FALLEN])


@dataclass(frozen=True)
class Injury:
    """A dose of 1 fells someone. The time that takes is a power law through two estimates."""

    brief: tuple[float, float] = (15.0, 6227.0)  # s and N that give a dose of 1
    lasting: tuple[float, float] = (300.0, 1112.0)
    tolerance: float = 700.0  # N, up to which the dose fades
    recovery: float = 60.0  # s for it to fade by the factor e
    injured: float = 0.5  # the dose from which someone stops driving

    def __post_init__(self) -> None:
        (short, high), (long, low) = self.brief, self.lasting
        if not (0 < short < long and high > low > 0 and self.recovery > 0):
            raise InputError("brief must be a shorter time, under a higher load, than lasting")

    def dosed(self, dose: Floats, load: Floats, seconds: float) -> Floats:
        """After bearing `load` (N) for so long."""
        (short, high), (long, low) = self.brief, self.lasting
        exponent = math.log(long / short) / math.log(high / low)
        hurt = np.flatnonzero(load > self.tolerance)
        after = dose * math.exp(-seconds / self.recovery)
        with np.errstate(over="ignore"):
            gain = seconds / short * (load[hurt] / high) ** exponent
        after[hurt] = dose[hurt] + np.minimum(gain, 1e6)
        return after

    def condition(self, dose: Floats) -> Floats:
        return np.where(dose >= 1, FALLEN, dose >= self.injured).astype(float)
