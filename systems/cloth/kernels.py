"""One step's iterations: project the constraints, solve the contacts, and solve the system."""

from typing import Any

from systems.cloth.factors import BLOCK
from systems.runtime import Static, array_of, ti

# Of each contact.
WEIGHTS, NORMAL, CARRIED, FRICTION, LEAST, BARRIER, IMPULSE = 0, 4, 7, 10, 11, 12, 13
WIDTH = 16
_GUARD_SWEEPS = 3
_Scalars: Any = array_of()
_Of3: Any = array_of(3)
_Of4: Any = array_of(4)
_Contacts: Any = array_of(WIDTH)
_Blocks: Any = array_of(BLOCK * BLOCK)
_Block: Any = ti.types.vector(BLOCK * BLOCK, ti.f32)
_Vec3: Any = ti.types.vector(3)


# fmt: off
@ti.kernel
def iterate(  # type: ignore[no-untyped-def]
    position: _Of3, velocity: _Of3, momentum: _Of3, inertia: _Scalars,
    row_starts: _Scalars, row_columns: _Scalars, row_values: _Scalars, rest_lengths: _Scalars,
    column_starts: _Scalars, column_rows: _Scalars, column_values: _Scalars,
    lower_starts: _Scalars, lower_columns: _Scalars, lower_blocks: _Blocks,
    upper_starts: _Scalars, upper_columns: _Scalars, upper_blocks: _Blocks,
    diagonal: _Blocks, places: _Scalars, vertices: _Of4, contacts: _Contacts,
    strains: _Of3, work: _Of3, change: _Blocks, count: int, iterations: int, step: float,
):
    """Improves `velocity`. `momentum` is what each vertex would have in free fall.

    A block of `change` has a row per vertex: x, y, z, and a spare that lets LLVM vectorise.
    """
    for _ in range(1):
        n, blocks = position.shape[0], diagonal.shape[0]
        for _iteration in range(iterations):
            for i in range(n):
                work[i] = position[i] + step * velocity[i]
            for row in range(rest_lengths.shape[0]):  # the local step: p − A·x
                now = _row(row_starts, row_columns, row_values, row, work)
                strains[row] = now * (rest_lengths[row] / (now.norm() + 1e-300) - 1)
            for i in range(n):  # the velocity that each would get, on its own and touching nothing
                force = _row(column_starts, column_rows, column_values, i, strains)
                work[i] = (momentum[i] + step * force) / inertia[i]
            for k in range(count):
                _give(vertices[k], contacts[k], contacts[k][IMPULSE:], work, inertia)
            for k in range(count):
                _resolve(vertices[k], contacts, k, work, inertia)

            for i in range(n):  # the global step
                excess = ti.cast(inertia[i] * (work[i] - velocity[i]), ti.f32)
                for axis in ti.static(range(3)):
                    change[places[i] // BLOCK][places[i] % BLOCK * BLOCK + axis] = excess[axis]
            for i in range(blocks):
                _eliminate(lower_starts, lower_columns, lower_blocks, i, change)
            for rank in range(blocks):
                i = blocks - 1 - rank
                scaled = 0 * change[i]
                _subtract_product(scaled, diagonal[i], -change[i])
                change[i] = scaled
                _eliminate(upper_starts, upper_columns, upper_blocks, i, change)
            for i in range(n):
                block, row = places[i] // BLOCK, places[i] % BLOCK * BLOCK
                gain = ti.Vector([change[block][row + axis] for axis in ti.static(range(3))])
                velocity[i] = velocity[i] + gain
        for _sweep in range(_GUARD_SWEEPS):
            for k in range(count):
                _guard(vertices[k], contacts[k], velocity, inertia)
# fmt: on


@ti.func
def _row(starts: Static, columns: Static, values: Static, row: int, vectors: Static) -> _Vec3:
    total = ti.Vector([0.0, 0.0, 0.0])
    for k in range(starts[row], starts[row + 1]):
        total += values[k] * vectors[columns[k]]
    return total


@ti.func
def _eliminate(starts: Static, columns: Static, blocks: Static, i: int, x: Static) -> None:
    total = x[i]
    for k in range(starts[i], starts[i + 1]):
        _subtract_product(total, blocks[k], x[columns[k]])
    x[i] = total


@ti.func
def _subtract_product(total: Static, a: _Block, b: _Block) -> None:
    for row in ti.static(range(BLOCK)):
        for k, column in ti.static(ti.ndrange(BLOCK, BLOCK)):
            total[row * BLOCK + column] -= a[row * BLOCK + k] * b[k * BLOCK + column]


@ti.func
def _resolve(vertices: Static, contacts: Static, k: int, velocity: Static, inertia: Static) -> None:
    """Signorini and Coulomb: no pull, and no more friction than μ times the push."""
    contact = contacts[k]
    normal, old = contact[NORMAL : NORMAL + 3], contact[IMPULSE:]
    mass = _mass(vertices, contact, inertia)
    stopping = old - mass * (_relative(vertices, contact, velocity) - contact[LEAST] * normal)
    push = max(stopping.dot(normal), 0.0)
    grip = stopping - stopping.dot(normal) * normal
    impulse = push * normal + grip * min(contact[FRICTION] * push / (grip.norm() + 1e-300), 1.0)
    _give(vertices, contact, impulse - old, velocity, inertia)
    for axis in ti.static(range(3)):
        contacts[k][IMPULSE + axis] = impulse[axis]


@ti.func
def _guard(vertices: Static, contact: Static, velocity: Static, inertia: Static) -> None:
    """Too few iterations may leave a contact closing. Then it is stopped short of the surface."""
    normal = contact[NORMAL : NORMAL + 3]
    excess = contact[BARRIER] - _relative(vertices, contact, velocity).dot(normal)
    if excess > 0:
        _give(
            vertices,
            contact,
            _mass(vertices, contact, inertia) * excess * normal,
            velocity,
            inertia,
        )


@ti.func
def _relative(vertices: Static, contact: Static, velocity: Static) -> _Vec3:
    total = -contact[CARRIED : CARRIED + 3]
    for k in ti.static(range(4)):
        total += contact[WEIGHTS + k] * velocity[vertices[k]]
    return total


@ti.func
def _mass(vertices: Static, contact: Static, inertia: Static) -> float:
    softness = 0.0
    for k in ti.static(range(4)):
        softness += contact[WEIGHTS + k] ** 2 / inertia[vertices[k]]
    return 1 / softness


@ti.func
def _give(
    vertices: Static, contact: Static, impulse: Static, velocity: Static, inertia: Static
) -> None:
    for k in ti.static(range(4)):
        i = vertices[k]
        velocity[i] = velocity[i] + impulse * (contact[WEIGHTS + k] / inertia[i])
