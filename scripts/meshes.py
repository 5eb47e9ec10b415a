"""Meshes for the bundled cloth scene, the benchmark and the tests."""

import numpy as np

from components.arrays import Floats, Ints
from systems.cloth.shapes import grid_triangles


def square(side: float, vertices: int, height: float) -> tuple[Floats, Ints]:
    """Level, with so many vertices each way. Its diagonals alternate, so it has no grain."""
    x, y = np.meshgrid(*[np.linspace(-side / 2, side / 2, vertices)] * 2)
    cells = grid_triangles(vertices, vertices).reshape(-1, 6)
    flipped = np.indices((vertices - 1,) * 2).sum(axis=0).ravel() % 2 == 1
    cells[flipped] = cells[flipped][:, [0, 1, 5, 1, 2, 5]]
    return np.column_stack([x.ravel(), y.ravel(), np.full(x.size, height)]), cells.reshape(-1, 3)


def as_obj(points: Floats, triangles: Ints) -> str:
    lines = [f"v {x:.9g} {y:.9g} {z:.9g}" for x, y, z in points]
    return "\n".join([*lines, *(f"f {a} {b} {c}" for a, b, c in triangles + 1), ""])
