"""The column store: every number of a world lives here, once."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from components import rules
from components.arrays import Ints
from components.descriptions import EVERYONE, Wall
from components.errors import InputError
from components.materials import Materials
from components.model import Bodies, Walls
from components.table import Column, Table
from components.touches import Touches


class AgentTable(Table):
    """One row per agent."""

    id = Column(dtype=object)
    mass = Column(rules.POSITIVE)  # kg
    inertia = Column(rules.POSITIVE)  # kg·m²
    floor_damping = Column(rules.NON_NEGATIVE)  # 1/s
    angular_damping = Column(rules.NON_NEGATIVE)  # 1/s
    position = Column(rules.COORDINATE, (2,), changing=True)  # m, of the centre of mass
    velocity = Column(rules.FINITE, (2,), changing=True)  # m/s
    theta = Column(rules.FINITE, changing=True)  # rad, not wrapped
    omega = Column(rules.FINITE, changing=True)  # rad/s
    force = Column(rules.FINITE, (2,), changing=True)  # N
    torque = Column(rules.FINITE, changing=True)  # N·m
    push = Column(rules.FINITE, (2,), changing=True)  # N, from outside, on top of `force`
    # Where these are not NaN, they set `force` and `torque` anew in every TimeStep.
    desired_velocity = Column(rules.OPTIONAL, (2,), changing=True, default=np.nan)  # m/s
    desired_heading = Column(rules.OPTIONAL, changing=True, default=np.nan)  # rad
    # For the built-in planner.
    steered = Column(rules.SHARE, changing=True)  # 1 if it drives this agent
    group = Column(rules.NON_NEGATIVE, changing=True)  # position in the plan's groups
    leg = Column(rules.NON_NEGATIVE, changing=True)  # waypoints passed
    preferred_speed = Column(rules.NON_NEGATIVE, changing=True, default=1.34)  # m/s
    competitiveness = Column(rules.SHARE, changing=True)

    @property
    def extra(self) -> list[str]:
        """The names of the columns that systems have added."""
        return list(self.columns)[len(AgentTable.columns) :]


KINEMATICS = ("position", "velocity", "theta", "omega")
CHANGING = tuple(name for name, column in AgentTable.columns.items() if column.changing)


class DiskTable(Table):
    """One row per disk; an agent's disks are adjacent."""

    id = Column(dtype=object)
    point = Column(rules.OFFSET, (2,))  # m, from the centre of mass, with the body facing +x
    radius = Column(rules.RADIUS)  # m
    material = Column(dtype=np.int64)


class CornerTable(Table):
    """One row per corner; a wall's corners are adjacent. A row also stands for the next face."""

    wall = Column(dtype=np.int64)  # the WallId of the files, kept when other walls go
    point = Column(rules.COORDINATE, (2,))  # m
    radius = Column(rules.THICKNESS)  # m; 0 but for a round obstacle
    material = Column(dtype=np.int64)


class Store:
    """The tables, the contacts between their rows, and frozen copies of what seldom changes."""

    def __init__(self, materials: Materials) -> None:
        self.materials = materials
        self.agents = AgentTable()
        self.disks = DiskTable()
        self.corners = CornerTable()
        self.obstacles: dict[int, Wall] = {}  # by number, those with more than the corners hold
        self.touches = Touches.none()
        self._bodies: tuple[object, Bodies] | None = None
        self._walls: tuple[object, Walls] | None = None

    @property
    def bodies(self) -> Bodies:
        """The same object until an agent comes, goes or changes its make."""
        agents, disks = self.agents, self.disks
        revision = (agents.revision, disks.revision)
        if self._bodies is None or self._bodies[0] != revision:
            bodies = Bodies(
                ids=tuple(agents.id.tolist()),
                mass=agents.mass.copy(),
                inertia=agents.inertia.copy(),
                floor_damping=agents.floor_damping.copy(),
                angular_damping=agents.angular_damping.copy(),
                first_disk=np.append(np.searchsorted(disks.entity, agents.entity), len(disks)),
                disk_ids=tuple(disks.id.tolist()),
                offset=disks.point.copy(),
                radius=disks.radius.copy(),
                material=disks.material.copy(),
            )
            self._bodies = (revision, bodies)
        return self._bodies[1]

    @property
    def walls(self) -> Walls:
        """The same object until a wall comes, goes or changes."""
        corners = self.corners
        if self._walls is None or self._walls[0] != corners.revision:
            present = set(corners.wall.tolist())
            extra = {number: own for number, own in self.obstacles.items() if number in present}
            walls = Walls(
                corners.wall.copy(),
                corners.point.copy(),
                corners.material.copy(),
                corners.radius.copy(),
                names={number: wall.name for number, wall in extra.items() if wall.name},
                motions={number: wall.motion for number, wall in extra.items() if wall.motion},
                classes={n: wall.classes for n, wall in extra.items() if wall.classes != EVERYONE},
            )
            self._walls = (corners.revision, walls)
        return self._walls[1]

    def adopt(self, bodies: Bodies, walls: Walls) -> None:
        """Take these as the frozen copies. The tables must hold just what they hold."""
        self._bodies = ((self.agents.revision, self.disks.revision), bodies)
        self._walls = (self.corners.revision, walls)

    def update(self, rows: Ints | slice, values: Mapping[str, ArrayLike]) -> None:
        """Write changing columns of some agents: all of them, or none if one is invalid."""
        agents, checked = self.agents, {}
        for name in values:
            if name not in (known := (*CHANGING, *agents.extra)):
                raise InputError(f"{name} cannot be set; choose from {', '.join(known)}")
        for drive, wish in (("force", "desired_velocity"), ("torque", "desired_heading")):
            if drive in values and wish in values:
                raise InputError(f"give {drive} or {wish}, not both")
            if drive in values:
                checked[wish] = np.array(np.nan)  # or it would overrule the drive
            if drive in values or wish in values:
                checked["steered"] = np.array(0.0)  # whoever drives an agent takes it over
        checked |= agents.checked(len(agents.entity[rows]), **values)
        for name, column in checked.items():
            agents[name][rows] = column

    def keep(self, entities: Ints) -> None:
        """Drop the rows of all other entities. The remaining contacts keep their springs."""
        kept_disks = np.isin(self.disks.entity, entities)
        kept_corners = np.isin(self.corners.entity, entities)
        self.touches = self.touches.renumbered(kept_disks, kept_corners)
        self.agents.keep(np.isin(self.agents.entity, entities))
        self.disks.keep(kept_disks)
        self.corners.keep(kept_corners)
