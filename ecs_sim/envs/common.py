"""What the environments share: observations, actions, measures and pictures."""

import logging
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from gymnasium import logger
from gymnasium.spaces import Box
from numpy.typing import ArrayLike, NDArray

from components import InputError, State
from components.arrays import Floats, Mask, turned
from components.rules import FINITE, between
from components.senses import Neighbours, Route, Scan

RENDER_MODES = ["human", "rgb_array"]
Observations = NDArray[np.float32]
_BOUND = 100.0  # of each number of an observation
_SIGHT, _PICTURE = 10.0, (640, 640)  # m; pixels
_COUNT = between(0, 1000)

log = logging.getLogger("ecs_sim")


class Sensors(NamedTuple):
    """How many neighbours and beams are observed. docs/learning.md lists the numbers."""

    neighbours: int
    beams: int

    def space(self) -> Any:
        for name, count in self._asdict().items():
            if _COUNT.checked(name, count) % 1:
                raise InputError(f"{name} must be a whole number, not {count!r}")
        return Box(-_BOUND, _BOUND, (6 + 5 * self.neighbours + self.beams,), np.float32)

    def observe(
        self, senses: Any, ids: Any, route: Route, velocity: Floats, theta: Floats, omega: Floats
    ) -> Observations:
        """A row for each observer. `senses` are a simulation's, or a batch."""
        count = theta.size
        parts = [
            np.where(np.isfinite(route.distance), route.distance, 0),
            turned(route.direction, -theta),
            turned(velocity, -theta),
            omega,
        ]
        if self.neighbours:
            seen: Neighbours = senses.neighbours(ids, count=self.neighbours, radius=_SIGHT)
            parts.append(np.concatenate([seen.position, seen.velocity, seen.reach[..., None]], -1))
        if self.beams:
            scan: Scan = senses.scan(ids, beams=self.beams, max_range=_SIGHT)
            parts.append(scan.distance)
        rows = np.hstack([part.reshape(count, -1) for part in parts])
        return np.asarray(rows.clip(-_BOUND, _BOUND), np.float32)


class Measures:
    """Of each of some episodes so far."""

    def __init__(self, count: int) -> None:
        self.contacts, self.peak_force = np.zeros(count, np.int64), np.zeros(count)
        self._was_touching = np.zeros(count, bool)

    def clear(self, chosen: Mask) -> None:
        self.contacts[chosen], self.peak_force[chosen], self._was_touching[chosen] = 0, 0, False

    def add(self, force: Floats) -> Mask:
        """Takes the peak force of a TimeStep, and says where a contact began in it."""
        began, self._was_touching = (force > 0) & ~self._was_touching, force > 0
        self.contacts += began
        self.peak_force = np.maximum(self.peak_force, force)
        return np.asarray(began)


def action_space() -> Box:
    return Box(-1, 1, (2,), np.float32)


def checked_actions(actions: ArrayLike, shape: tuple[int, ...], name: str = "the action") -> Floats:
    """Those beyond the space are clipped to it."""
    return FINITE.checked(name, actions, shape).clip(-1, 1)


def warn_of_unused(options: Mapping[str, Any] | None, *known: str) -> None:
    """Of `reset`. They are no error, since Gymnasium's checks and wrappers pass any."""
    if unused := [name for name in options or () if name not in known]:
        log.warning("warning: reset() has no use for the options %s", unused)


class Screen:
    """Does what a render mode asks. Pygame loads with the first picture."""

    def __init__(self, mode: str | None, title: str, time_step: float) -> None:
        if mode not in (None, *RENDER_MODES):
            raise InputError(f"render_mode must be one of {', '.join(RENDER_MODES)}, not {mode!r}")
        self._mode, self._title, self._time_step = mode, title, time_step
        self._painter: Any = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_painter": None}

    def render(self, state: State) -> NDArray[np.uint8] | None:
        if self._mode is None:
            logger.warn("render() draws nothing, since no render_mode was given")
            return None
        if self._painter is None:
            from ecs_sim.viewing.stills import Painter

            self._painter = Painter(state, _PICTURE, self._title)
        if self._mode == "rgb_array":
            return np.asarray(self._painter.pixels(state))
        self._painter.show(state, self._time_step)
        return None

    def close(self) -> None:
        if self._painter is not None:
            self._painter.close()
        self._painter = None
