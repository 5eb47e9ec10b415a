"""Points, circles and boxes as one shape: a turned box with a rim of some radius."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from components.arrays import Floats, Point, lengths, turned


@dataclass(frozen=True)
class Region:
    centre: Point  # m
    half: Point = (0.0, 0.0)  # m, of the width and height
    angle: float = 0.0  # rad
    radius: float = 0.0  # m

    @property
    def row(self) -> tuple[float, ...]:
        return (*self.centre, *self.half, self.angle, self.radius)


class Regions(NamedTuple):
    """A row per region, for working on many at once. One row serves any number of points."""

    rows: Floats

    @property
    def centre(self) -> Floats:
        return self.rows[:, :2]

    def nearest(self, points: Floats, inset: Floats | float = 0.0) -> Floats:
        """To each point, the nearest that is `inset` (m) inside its region, or as far as can be."""
        angle, radius = self.rows[:, 4], np.maximum(self.rows[:, 5] - inset, 0)
        half = np.maximum(self.rows[:, 2:4] - np.reshape(inset, (-1, 1)), 0)
        local = turned(points - self.centre, -angle)
        beyond = local - np.clip(local, -half, half)
        outside = np.maximum(1 - radius / np.maximum(lengths(beyond), 1e-30), 0)
        return points - turned(beyond * outside[:, None], angle)

    def distance(self, points: Floats) -> Floats:
        """Zero inside."""
        return lengths(self.nearest(points) - points)

    def outlines(self) -> Floats:
        """Each region's corners, shape (regions, 32, 2)."""
        angles = (np.arange(32) + 0.5) * np.pi / 16
        rim = np.column_stack([np.cos(angles), np.sin(angles)])
        local = np.sign(rim) * self.rows[:, None, 2:4] + rim * self.rows[:, 5, None, None]
        return self.centre[:, None] + turned(local, self.rows[:, 4, None])
