"""A crowd of rigid bodies: the kind of scene that the others say how they differ from."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from components import State, World
from components.arrays import Floats, lengths
from components.injury import casualties
from ecs_sim import start
from ecs_sim.formats.scene import Scene
from ecs_sim.planning import plan_systems
from ecs_sim.schedule import Systems
from systems.mechanics.contactless import Mechanics
from systems.steering.custom import Planner

if TYPE_CHECKING:
    from systems.render.look import Look


class Setup(NamedTuple):
    """A world at its first state, and what the run was asked for."""

    world: World
    scene: Scene
    mechanics: Mechanics
    planner: str | Planner | None


class Kind:
    has_people = True  # if not, `write_frame` is all the output there is

    def has_contacts(self, scene: Scene) -> bool:
        """Whether the contact solver moves the agents. If not, the kind's own systems do."""
        return True

    def systems(self, setup: Setup) -> Systems:
        return plan_systems(setup.world, setup.scene, setup.planner)

    def warnings(self, first: State) -> list[str]:
        return start.deep_overlaps(first)

    def look(self, state: State) -> "Look":
        from systems.render.look import Look

        return Look()

    def is_over(self, state: State) -> bool:
        """Whether a run has nothing left to do, though people may still be there."""
        return False

    def contents(self, state: State) -> str:
        return f"{len(state.ids):,} agent{'' if len(state.ids) == 1 else 's'}"

    def summary(self, state: State) -> dict[str, str]:
        """Rows for the end of a run."""
        contacts = state.contacts
        words = f"{len(contacts):,} at the end"
        if len(contacts):
            words += (
                f", force up to {lengths(contacts.force).max():,.0f} N"
                f", overlap up to {contacts.overlap.max() * 1e3:.2f} mm"
            )
        rows = {"contacts": words}
        if state.plan.injury is not None:
            injured, fallen = casualties(state.condition)
            rows["casualties"] = f"{injured:,} injured, {fallen:,} fallen"
        return rows

    def wall_forces(self, state: State) -> tuple[Floats, Floats]:
        """Points at which the crowd presses on a wall, and how hard (N)."""
        on_wall = state.touches.select(state.touches.partner < 0)
        return on_wall.point, np.abs(on_wall.normal_force)

    def write_frame(self, state: State, folder: Path) -> None:
        """Given every state of a run with `--output`."""
