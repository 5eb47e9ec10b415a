"""The sheets' masses and constraints, and the one factorisation of their matrix."""

import numpy as np
from scipy import sparse

from components.arrays import Floats, Ints
from components.cloth import Cloth, normals
from systems.cloth.factors import Rows, factorised


class Elasticity:
    """Each constraint is a row of A, which wants |A·x| to stay as it is at rest.

    A row is an edge for stretching, and a vertex's mean-value Laplacian for bending.
    """

    def __init__(self, cloth: Cloth, step: float) -> None:
        rest, sheets = np.vstack([sheet.rest for sheet in cloth.sheets]), cloth.sheets
        self.mass = _areas(rest, cloth.triangles) * cloth.per_vertex([s.density for s in sheets])
        self.inertia = self.mass + step * cloth.air_damping  # kg; so no damping is too strong
        edges, counts = _sides(cloth.triangles)
        stretching = _edges(edges, np.sqrt(cloth.per_vertex([s.stretching for s in sheets])))
        bending = _rings(
            rest,
            cloth.triangles,
            edges[counts != 2],
            np.sqrt(cloth.per_vertex([s.bending for s in sheets])),
        )
        rows = sparse.csr_array(sparse.vstack([stretching, bending]))
        self.rows, self.columns = Rows.of(rows), Rows.of(rows.T)
        self.rest_lengths = np.linalg.norm(rows @ rest, axis=1)
        self.factors = factorised(sparse.diags_array(self.inertia) + step**2 * (rows.T @ rows))


def _areas(rest: Floats, triangles: Ints) -> Floats:
    """A third of each triangle around a vertex. A stray vertex gets the mean, and falls freely."""
    thirds = np.linalg.norm(normals(rest, triangles), axis=1) / 6
    areas = np.bincount(triangles.ravel(), thirds.repeat(3), len(rest))
    return np.where(areas > 0, areas, areas.mean())


def _sides(triangles: Ints) -> tuple[Ints, Ints]:
    """Each edge once, and how many triangles it is in."""
    ends = np.sort(np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=-1).reshape(-1, 2))
    keys, counts = np.unique(ends[:, 0] << 32 | ends[:, 1], return_counts=True)
    return np.column_stack([keys >> 32, keys & (2**32 - 1)]), counts


def _edges(edges: Ints, weight: Floats) -> sparse.sparray:
    values, rows = weight[edges] * (1, -1), np.arange(len(edges)).repeat(2)
    return sparse.csr_array((values.ravel(), (rows, edges.ravel())), (len(edges), len(weight)))


def _rings(rest: Floats, triangles: Ints, border: Ints, weight: Floats) -> sparse.sparray:
    """For each inner vertex i, Σⱼ cⱼ(xᵢ − xⱼ), where cⱼ = (tan(α/2) + tan(β/2))/|xᵢ − xⱼ|."""
    middle, *neighbours = (np.roll(triangles, -k, axis=1).ravel() for k in range(3))
    spokes = rest[neighbours] - rest[middle]
    length = np.linalg.norm(spokes, axis=2)
    one, other = spokes / length[..., None]
    half_tangent = np.linalg.norm(one - other, axis=1) / np.maximum(
        np.linalg.norm(one + other, axis=1), 1e-12
    )
    shares = (weight[middle] * half_tangent / length).ravel()
    pulls = sparse.csr_array(
        (shares, (np.tile(middle, 2), np.concatenate(neighbours))), (len(rest),) * 2
    )
    inner = np.setdiff1d(middle[weight[middle] > 0], border)
    return sparse.csr_array(sparse.diags_array(pulls.sum(axis=1)) - pulls)[inner]
