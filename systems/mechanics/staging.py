"""Local buffers for a block of pairs or bodies, so that a loop over them needs no vector gathers.

Where a vectorised loop reads rows that lie apart, LLVM gathers each number, on Intel from Skylake
on and on AMD from Zen 4 on. That is slow, and from Skylake to Tiger Lake very slow. So a scalar
loop first copies the rows into buffers, which the vectorised loop reads with loads and shuffles.

A row is split among buffers that are one, two or four columns wide. The loop must read all columns
of a buffer or none, or LLVM gathers after all. Wider ones would not do either: LLVM gives up on a
variable with a hundred uses, and each of its first zeros is one.
"""

from typing import Any

from systems.mechanics.layout import BLOCK
from systems.runtime import Static, on_cpu, ti


def lanes() -> int:
    """A GPU has a thread for each body instead."""
    return BLOCK if on_cpu() else 1


@ti.func
def buffers(widths: Static):  # type: ignore[no-untyped-def]
    return [ti.Vector([0.0] * ti.static(width * lanes())) for width in ti.static(widths)]


@ti.func
def put(buffers: Static, lane: int, row: Static) -> None:
    """As many of the row's first columns as the buffers hold."""
    for column, cell in ti.static(enumerate(_cells(buffers))):
        buffers[cell[0]][cell[1] * lane + cell[2]] = row[column]


@ti.func
def get(buffers: Static, lane: int):  # type: ignore[no-untyped-def]
    return ti.Vector(
        [buffers[k][width * lane + place] for k, width, place in ti.static(_cells(buffers))]
    )


def _cells(buffers: list[Any]) -> list[tuple[int, int, int]]:
    """For each column: its buffer, the width of that, and its place within it."""
    widths = [buffer.n // lanes() for buffer in buffers]
    return [(k, width, place) for k, width in enumerate(widths) for place in range(width)]
