"""What a number may be. The store and the file readers apply the same rules."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from components.arrays import Floats
from components.errors import InputError

MAX_COORDINATE = 1e8  # m: holds any map projection, and f64 still resolves 15 nm there
MAX_BODY_SIZE = 100.0  # m
MAX_PEOPLE = 300_000  # in a world; they take about 3 GiB


@dataclass(frozen=True)
class Rule:
    """A condition on a float, or on each float of an array, and how to say it."""

    wording: str
    holds: Callable[[Any], Any]

    def checked(self, name: str, values: ArrayLike, shape: tuple[int, ...] = ()) -> Floats:
        """`values` as floats of exactly `shape`, or an InputError that names the cause."""
        try:
            numbers = np.asarray(values, dtype=np.float64)
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{name} must be numbers, in the shape {shape}") from None
        if numbers.size == 0 and 0 in shape:
            return numbers.reshape(shape)
        if numbers.shape != shape:
            raise InputError(f"{name} must have the shape {shape}, not {numbers.shape}")
        good = self.holds(numbers)
        if not good.all():
            raise InputError(f"{name} must be {self.wording}, not {numbers[~good].flat[0]:g}")
        return numbers


# Every comparison with NaN is false, so each rule but OPTIONAL refuses it.
FINITE = Rule("finite", lambda x: abs(x) < inf)
POSITIVE = Rule("positive and finite", lambda x: (x > 0) & (x < inf))
NON_NEGATIVE = Rule("finite and not negative", lambda x: (x >= 0) & (x < inf))
COORDINATE = Rule(f"within ±{MAX_COORDINATE:g} m", lambda x: abs(x) <= MAX_COORDINATE)
OFFSET = Rule(f"within ±{MAX_BODY_SIZE:g} m", lambda x: abs(x) <= MAX_BODY_SIZE)
RADIUS = Rule(f"positive and at most {MAX_BODY_SIZE:g} m", lambda x: (x > 0) & (x <= MAX_BODY_SIZE))
OPTIONAL = Rule("finite, or NaN for none", lambda x: abs(x) != inf)
THICKNESS = Rule(f"from 0 to {MAX_BODY_SIZE:g} m", lambda x: (x >= 0) & (x <= MAX_BODY_SIZE))
SHARE = Rule("from 0 to 1", lambda x: (x >= 0) & (x <= 1))
