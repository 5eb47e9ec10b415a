"""The hashed grid of square cells. It has no bounds, and empty space costs nothing."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from components.arrays import Floats, lengths, ranks
from components.model import Walls
from systems.mechanics.layout import Cell, Vec2
from systems.runtime import ti

_ROW_STRIDE = 92821  # a prime: neighbours along x share a cache line, and rows scatter
_LAST_CELL = 2.0**30  # farther bodies share the border cell, so an index never overflows
_FACE_CELL_SIZE = 1.0  # m
_MAX_FACE_CELLS = 200_000  # cells grow instead when the walls are very long


@ti.func
def cell_of(point: Vec2, cell_size: float) -> Cell:
    return ti.floor(ti.math.clamp(point * (1 / cell_size), -_LAST_CELL, _LAST_CELL), ti.i32)


@ti.func
def bucket_of(cell: Cell, buckets: int) -> ti.i32:
    return (cell.x + cell.y * _ROW_STRIDE) & (buckets - 1)


def bucket_count(items: int) -> int:
    """A power of two, at least twice the items."""
    return 2 << max(items, 1).bit_length()


class FaceGrid(NamedTuple):
    """For each cell, the faces that pass through it."""

    cell_size: float
    buckets: NDArray[np.int32]  # where each bucket starts in `entries`, and one more
    entries: NDArray[np.int32]  # cell x, cell y, face


def face_grid(walls: Walls, widest_body: float) -> FaceGrid:
    """Index the faces. A body of reach `widest_body` (m) spans only a few cells."""
    start, end = walls.corners[walls.faces], walls.corners[walls.faces + 1]
    length = lengths(end - start)
    size = max(_FACE_CELL_SIZE, widest_body / 4, length.sum() / _MAX_FACE_CELLS)

    # Cut faces into pieces shorter than a cell: the corners of a piece's box name all its cells.
    pieces = (length / (0.9 * size)).astype(np.int64) + 1
    face = np.repeat(np.arange(len(pieces)), pieces)
    stride: Floats = ((end - start) / pieces[:, None])[face]
    head = start[face] + ranks(pieces)[:, None] * stride
    margin = 1e-3 * size  # against rounding, for a face that lies along a border
    low = np.floor((np.minimum(head, head + stride) - margin) / size).astype(np.int64)
    high = np.floor((np.maximum(head, head + stride) + margin) / size).astype(np.int64)
    corners = [(a[:, 0], b[:, 1], walls.faces[face]) for a in (low, high) for b in (low, high)]
    entries = np.unique(np.concatenate(corners, axis=1).T, axis=0)

    count = bucket_count(len(entries))
    bucket = (entries[:, 0] + entries[:, 1] * _ROW_STRIDE) & (count - 1)
    order = np.argsort(bucket, kind="stable")
    buckets = np.searchsorted(bucket[order], np.arange(count + 1))
    return FaceGrid(size, buckets.astype(np.int32), entries[order].astype(np.int32, order="C"))
