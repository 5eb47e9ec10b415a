"""Each group's way: a field per waypoint, and one for its exit."""

import numpy as np
import shapely

from components.arrays import Floats, Ints, Point
from components.errors import InputError
from components.model import Walls
from components.plan import TIGHTEST, Exit, Group, Line, Plan, Source
from components.store import AgentTable
from systems.steering.navigation import Field, Floor

_WAYPOINT_SIZE, _WAYPOINT_REACHED = 0.4, 0.6  # m, to its edge; and of cost, to count as there


Rows = Ints | slice


class PlanError(InputError):
    """`part` is the exit, group or source that cannot work."""

    def __init__(self, part: Exit | Group | Source | Line, cause: str) -> None:
        super().__init__(f"{type(part).__name__.lower()} {part.name!r}: {cause}")
        self.part = part


class Routes:
    def __init__(self, plan: Plan, walls: Walls, position: Floats) -> None:
        self._plan, self.walls = plan, walls
        marks = [
            point for points in (*plan.areas, *(g.via for g in plan.groups)) for point in points
        ]
        points = np.vstack([marks, position, walls.landmarks])
        self.floor = Floor(walls, points.min(axis=0), points.max(axis=0))
        self._fields: list[Field] = []
        known: dict[object, int] = {}

        def field(key: object, areas: list[list[Point]]) -> int:
            if key not in known:
                known[key] = len(self._fields)
                self._fields.append(Field(self.floor, areas))
            return known[key]

        legs = [
            [field(tuple(point), [_square(point)]) for point in group.via]
            + [
                field(
                    group.exit, [list(e.area) for e in plan.exits if group.exit in (None, e.name)]
                )
            ]
            for group in plan.groups
        ]
        self._last_leg = np.array([len(own) - 1 for own in legs])
        self._field = np.array(
            [own + own[-1:] * (self._last_leg.max() + 1 - len(own)) for own in legs]
        )

    def follow(self, agents: AgentTable, rows: Rows) -> tuple[Ints, Floats, Floats]:
        """The field that each agent is on, its cost and its direction. Advances their legs."""
        group = agents.group[rows].astype(np.int64).clip(0, len(self._field) - 1)
        leg = agents.leg[rows].astype(np.int64).clip(0, self._last_leg[group])
        field, position = self._field[group, leg], agents.position[rows]
        cost, way = np.zeros(len(field)), np.zeros((len(field), 2))
        for index in np.flatnonzero(counts := np.bincount(field)):
            own = slice(None) if counts[index] == len(field) else np.flatnonzero(field == index)
            cost[own], way[own] = self._fields[index].near(position[own])
        agents.leg[rows] = leg + ((cost < _WAYPOINT_REACHED) & (leg < self._last_leg[group]))
        return field, cost, way

    def check(self, agents: AgentTable) -> None:
        """Raises PlanError for the first way that is shut."""
        plan = self._plan
        for exit in plan.exits:
            if not len(self.free_spots(exit.area, TIGHTEST)):
                raise PlanError(
                    exit, f"it lies inside a wall, at {_where(np.mean(exit.area, axis=0))}"
                )
        rows = np.flatnonzero(agents.steered)
        _, cost, _ = self.follow(agents, rows)
        for row in rows[np.isinf(cost)][:1]:
            group = plan.groups[int(agents.group[row])]
            raise self._shut(group, f"agent {agents.id[row]!r} at {_where(agents.position[row])}")
        for index, group in enumerate(plan.groups):
            for leg, point in enumerate(group.via):
                if np.isinf(
                    self._fields[self._field[index, leg + 1]].near(np.array([point], float))[0][0]
                ):
                    raise PlanError(
                        group, f"there is no way on from its waypoint {_where(np.array(point))}"
                    )
        for source in plan.sources:
            spots, index = self.free_spots(source.area, 0.3), plan.group_index(source.group)
            if not np.isfinite(self._fields[self._field[index, 0]].at(spots)[0]).any():
                where = _where(np.mean(source.area, axis=0))
                raise PlanError(source, f"at {where} it is inside a wall, or has no way to an exit")

    def at_start(self, group: int, points: Floats) -> tuple[Floats, Floats]:
        """Cost and direction at the start of a group's way."""
        return self._fields[int(self._field[group, 0])].at(points)

    def free_spots(self, area: object, clearance: float) -> Floats:
        """The nodes in a polygon that are this far (m) from every wall."""
        polygon = shapely.Polygon(np.array(area)).buffer(self.floor.cell / 2)
        window, nodes = self.floor.nodes(*np.reshape(polygon.bounds, (2, 2)))
        nodes = nodes[
            shapely.intersects_xy(polygon, nodes.real, nodes.imag)
            & (self.floor.clearance[window] >= clearance)
        ]
        return np.column_stack([nodes.real, nodes.imag])

    def _shut(self, group: Group, who: str) -> PlanError:
        if group.via:
            return PlanError(
                group, f"{who} has no way to the waypoint {_where(np.array(group.via[0]))}"
            )
        exit = next(e for e in self._plan.exits if group.exit in (None, e.name))
        others = ", or any other," if group.exit is None and len(self._plan.exits) > 1 else ""
        return PlanError(exit, f"it{others} cannot be reached by {who}")


def _square(point: Point) -> list[Point]:
    return [
        (point[0] + x * _WAYPOINT_SIZE, point[1] + y * _WAYPOINT_SIZE)
        for x, y in ((-1, 0), (0, -1), (1, 0), (0, 1))
    ]


def _where(point: Floats) -> str:
    return f"({point[0]:.2f}, {point[1]:.2f})"
