"""Obstacles beyond plain walls. Each is a Wall with a name, and perhaps a radius and a Motion."""

import math
from collections.abc import Sequence
from typing import Any

from components.arrays import Point
from components.descriptions import Wall

_HALF_PLANE = 1000.0  # m to either side


def disk(centre: Point, radius: float, **fields: Any) -> Wall:
    return Wall([centre, centre], radius=radius, **fields)


def polygon(corners: Sequence[Point], **fields: Any) -> Wall:
    return Wall([*corners, corners[0]], **fields)


def box(centre: Point, size: Point, angle: float = 0.0, **fields: Any) -> Wall:
    """`size` is the width and height (m) before it is turned by `angle` (rad)."""
    turn = complex(math.cos(angle), math.sin(angle))
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    corners = [complex(*centre) + complex(x * size[0], y * size[1]) / 2 * turn for x, y in signs]
    return polygon([(corner.real, corner.imag) for corner in corners], **fields)


def half_plane(point: Point, normal: Point, **fields: Any) -> Wall:
    """`normal` points to the free side."""
    scale = _HALF_PLANE / math.hypot(*normal)
    x, y = normal[1] * scale, -normal[0] * scale
    return Wall([(point[0] - x, point[1] - y), (point[0] + x, point[1] + y)], **fields)
