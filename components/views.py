"""The components. Each is a typed view of its entity's rows, so assigning takes effect."""

import copy
from collections.abc import Sequence
from typing import Generic, Self, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from components.arrays import Floats
from components.errors import InputError
from components.materials import Materials
from components.table import Table

T = TypeVar("T")


class RowView:
    __slots__ = ("_entity", "_table")

    def __init__(self, table: Table, entity: int) -> None:
        self._table = table
        self._entity = entity

    def of(self, entity: int) -> Self:
        """The same view of another entity."""
        view = copy.copy(self)
        view._entity = entity
        return view

    @property
    def _rows(self) -> slice:
        return self._table.rows_of(self._entity)


class Cell(Generic[T]):
    """The entity's value in the column of the same name."""

    def __init__(self, fixed: bool = False) -> None:
        self._fixed = fixed

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, view: RowView, owner: type) -> T:
        value = view._table[self._name][view._rows.start]
        return cast(T, value.item() if isinstance(value, np.generic) else value)

    def __set__(self, view: RowView, value: ArrayLike) -> None:
        if self._fixed:
            raise AttributeError(f"{self._name} cannot be changed")
        view._table.set(self._name, view._rows.start, value)


class Body(RowView):
    """Marks an agent: its id, mass (kg), inertia (kg·m²) and damping rates (1/s)."""

    __slots__ = ()
    id = Cell[str](fixed=True)
    mass = Cell[float]()
    inertia = Cell[float]()
    floor_damping = Cell[float]()
    angular_damping = Cell[float]()


class Obstacle(RowView):
    """Marks a wall. `wall` is its number, the WallId of its contacts."""

    __slots__ = ()
    wall = Cell[int](fixed=True)


class Kinematics(RowView):
    """Position (m), velocity (m/s), heading (rad) and its rate (rad/s)."""

    __slots__ = ()
    position = Cell[Floats]()
    velocity = Cell[Floats]()
    theta = Cell[float]()
    omega = Cell[float]()


class Drive(RowView):
    """The agent's own force (N) and torque (N·m), and a push (N) from outside. Each holds.

    A desired velocity (m/s) or heading (rad) that is not NaN sets the force or the torque.
    """

    __slots__ = ()
    force = Cell[Floats]()
    torque = Cell[float]()
    push = Cell[Floats]()
    desired_velocity = Cell[Floats]()
    desired_heading = Cell[float]()


class Walker(RowView):
    """For the built-in planner, which drives the agent while `steered` is 1.

    `group` is a position in the plan's groups, and `leg` counts the waypoints passed.
    """

    __slots__ = ()
    steered = Cell[float]()
    group = Cell[float]()
    leg = Cell[float]()
    preferred_speed = Cell[float]()
    competitiveness = Cell[float]()


class Shape(RowView):
    """An agent's disks (offsets at heading 0, and radii), or a wall's corners and radii, in m."""

    __slots__ = ()

    @property
    def points(self) -> Floats:
        return self._table["point"][self._rows]

    @points.setter
    def points(self, points: ArrayLike) -> None:
        self._table.set("point", self._rows, points)

    @property
    def radii(self) -> Floats:
        return self._table["radius"][self._rows]

    @radii.setter
    def radii(self, radii: ArrayLike) -> None:
        self._table.set("radius", self._rows, radii)


class Material(RowView):
    """What each point of the Shape is made of. Assign one name to make it all alike."""

    __slots__ = ("_materials",)

    def __init__(self, table: Table, entity: int, materials: Materials) -> None:
        super().__init__(table, entity)
        self._materials = materials

    @property
    def names(self) -> tuple[str, ...]:
        indices = self._table["material"][self._rows]
        return tuple(self._materials.names[index] for index in indices)

    @names.setter
    def names(self, names: str | Sequence[str]) -> None:
        count = len(self.names)
        names = [names] * count if isinstance(names, str) else names
        if len(names) != count:
            raise InputError(f"the shape has {count} parts, but {len(names)} materials are given")
        self._table.set("material", self._rows, [self._materials.index(name) for name in names])
