"""Colours, and the scales that turn a quantity into one."""

from dataclasses import dataclass

import numpy as np

from components.arrays import Floats

Colour = tuple[int, int, int]

BACKGROUND: Colour = (14, 18, 27)
GRID: Colour = (24, 30, 43)
WALL: Colour = (203, 212, 226)
BODY: Colour = (104, 158, 214)
CHAIN: Colour = (255, 250, 235)
ACCENT: Colour = (255, 200, 87)
MEASURED: Colour = (110, 240, 190)
OBSTACLE: Colour = (226, 190, 130)
EXIT: Colour = (84, 208, 150)
SOURCE: Colour = (104, 158, 214)
GROUPS = (BODY, (244, 150, 92), (120, 204, 140), (206, 130, 214), (236, 214, 110), (110, 214, 220))
TEXT: Colour = (233, 237, 244)
MUTED: Colour = (143, 154, 173)
ALARM: Colour = (255, 128, 120)
PANEL = (22, 28, 41, 232)  # with opacity
PANEL_EDGE: Colour = (47, 57, 77)


@dataclass(frozen=True)
class Scale:
    """A fixed scale, so that pictures can be compared. Lightness rises along each ramp."""

    title: str
    ticks: tuple[float, ...]  # the last is the top of the scale
    ramp: tuple[Colour, ...]
    power: float = 1.0

    def share(self, values: Floats) -> Floats:
        """How far along the ramp each value lies, from 0 to 1."""
        return np.asarray(np.clip(values / self.ticks[-1], 0, 1) ** self.power)

    def colours(self, shares: Floats) -> Floats:
        stops = np.linspace(0, 1, len(self.ramp))
        return np.stack([np.interp(shares, stops, part) for part in np.transpose(self.ramp)], -1)


SCALES = {
    "load": Scale(
        "Load (N)",
        (0, 250, 1000, 4000),
        ((66, 103, 172), (135, 96, 190), (216, 88, 138), (252, 141, 84), (255, 232, 140)),
        power=0.5,
    ),
    "speed": Scale(
        "Speed (m/s)",
        (0, 0.5, 1, 1.5, 2),
        ((78, 86, 168), (50, 135, 180), (48, 182, 160), (140, 214, 100), (248, 236, 96)),
    ),
}
COLOUR_MODES = (*SCALES, "plain")  # plain is by group
