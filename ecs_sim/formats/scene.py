"""The plain description of a scene, which every reader produces."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from components.arrays import Point
from components.descriptions import Agent, Wall
from components.materials import Materials
from ecs_sim.formats.problems import Place, Problem

DEFAULT_TIME_STEP = 0.1  # s
DEFAULT_SUBSTEP = 1e-5  # s


class Spring(NamedTuple):
    """The tangential spring of a contact that existed before the scene starts.

    The fields are those of `Contacts`: rows and positions, −1 where they do not apply.
    """

    agent: int
    shape: int
    other: int
    other_shape: int
    wall: int
    corner: int
    displacement: Point  # m


@dataclass(frozen=True)
class Scene:
    """Everything a run starts from."""

    agents: Sequence[Agent] = ()
    walls: Sequence[Wall] = ()
    materials: Materials = field(default_factory=Materials)
    time_step: float = DEFAULT_TIME_STEP
    substep: float = DEFAULT_SUBSTEP
    springs: Sequence[Spring] = ()
    name: str = "scene"
    # Where it came from, for messages and so that no output lands on it.
    problems: Sequence[Problem] = ()
    substep_place: Place | None = None
    state_place: Place | None = None
    files: Sequence[Path] = ()
