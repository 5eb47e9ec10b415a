"""Reads the files that change: AgentDynamics and AgentInteractions."""

from collections.abc import Container, Iterator, Sequence
from typing import Any, NamedTuple

from components.arrays import Point
from components.descriptions import Agent, Wall
from components.rules import COORDINATE
from ecs_sim.formats.problems import Place, error_at
from ecs_sim.formats.scene import Spring
from ecs_sim.formats.xml import Document, Element, Seen


def read_dynamics(document: Document, known: Container[str] | None) -> dict[str, dict[str, Any]]:
    """By id, those fields of `Agent` that the document gives, and the agent's `place` in it."""
    given: dict[str, dict[str, Any]] = {}
    seen = Seen()
    for agent in document.elements("Agents", "Agent"):
        with agent.carrying_on():
            id = agent.text("Id")
            seen.claim(id, agent, f"agent {id!r}")
            if known is not None and id not in known:
                raise agent.error(f"unknown agent {id!r}: the scene has no body with this id")
            given[id] = {"place": agent.place, **_motion_and_drive(agent)}
    return given


def _motion_and_drive(agent: Element) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for element in agent.children("Kinematics", "Dynamics"):
        is_motion = element.is_a("Kinematics")
        if ("position" if is_motion else "force") in fields:
            raise element.error(f"duplicate <{element.tag}> in agent {agent.text('Id')!r}")
        if is_motion:
            fields["position"] = element.pair("Position", COORDINATE)
            fields["velocity"] = element.pair("Velocity")
            fields["theta"] = element.number("Theta")
            fields["omega"] = element.number("Omega")
        else:
            fields["force"] = element.pair("Fp")
            fields["torque"] = element.number("Mp")
    return fields


class _Listed(NamedTuple):
    """A contact whose shapes are still named as in the file."""

    place: Place
    spring: Spring
    shapes: list[tuple[int, str]]  # the agent's row and the shape's name, for each body


def read_interactions(
    document: Document, agents: Sequence[Agent], walls: Sequence[Wall]
) -> list[Spring]:
    """One Spring per contact that the document lists."""
    rows = {agent.id: row for row, agent in enumerate(agents)}
    contacts: list[_Listed] = []
    for parent in document.elements("Interactions", "Agent"):
        with parent.carrying_on():
            contacts += _contacts_of(parent, rows, walls)

    # The manual names shapes by Id, but CrowdMechanics writes their positions.
    by_id = {row: agents[row].disk_ids for contact in contacts for row, _ in contact.shapes}
    by_position = {row: [str(k) for k in range(len(ids))] for row, ids in by_id.items()}
    named = [shape for contact in contacts for shape in contact.shapes]
    fitting = (n for n in (by_id, by_position) if all(name in n[row] for row, name in named))
    names = next(fitting, by_id)

    springs = []
    for place, spring, shapes in contacts:
        with document.report.carrying_on(place):
            for row, name in shapes:
                if name not in names[row]:
                    raise error_at(place, f"agent {agents[row].id!r} has no shape {name!r}")
            shape, other_shape, *_ = [*(names[row].index(name) for row, name in shapes), -1]
            springs.append(spring._replace(shape=shape, other_shape=other_shape))
    return springs


def _contacts_of(parent: Element, rows: dict[str, int], walls: Sequence[Wall]) -> Iterator[_Listed]:
    row = _row(parent, rows)
    for child in parent.children("Agent", "Wall"):
        if child.is_a("Wall"):
            wall, corner = child.index("WallId"), child.index("CornerId")
            if wall >= len(walls) or corner >= len(walls[wall].corners) - 1:
                raise child.error(f"the geometry has no face at WallId {wall}, CornerId {corner}")
            spring = Spring(row, -1, -1, -1, wall, corner, *_vectors(child))
            yield _Listed(child.place, spring, [(row, child.text("ShapeId"))])
            continue
        other = _row(child, rows)
        if other == row:
            raise child.error(f"agent {child.text('Id')!r} cannot touch itself")
        for contact in child.children("Interaction"):
            shapes = [(row, contact.text("ParentShape")), (other, contact.text("ChildShape"))]
            spring = Spring(row, -1, other, -1, -1, -1, *_vectors(contact))
            yield _Listed(contact.place, spring, shapes)


def _row(agent: Element, rows: dict[str, int]) -> int:
    id = agent.text("Id")
    if id not in rows:
        raise agent.error(f"unknown agent {id!r}: the scene has no body with this id")
    return rows[id]


def _vectors(contact: Element) -> tuple[Point, Point]:
    """The displacement and the whole force. A zero may be left out."""
    names = ("TangentialRelativeDisplacement", "Fn", "Ft")
    displacement, (nx, ny), (tx, ty) = (contact.pair(name, default=(0.0, 0.0)) for name in names)
    return displacement, (nx + tx, ny + ty)
