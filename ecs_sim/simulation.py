"""The public face of a running scene."""

import logging
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Self, TypeVar

import esper
import numpy as np
from numpy.typing import ArrayLike

from components import Agent, InputError, State, Wall, World
from components.rules import FINITE
from ecs_sim import start
from ecs_sim.formats.crowdmechanics import locate, writer
from ecs_sim.formats.loading import PathName, read_scene
from ecs_sim.formats.problems import Place, Problem, SceneError
from ecs_sim.formats.scene import Scene
from ecs_sim.schedule import Stage, mechanics_systems
from systems.mechanics.physics import Physics
from systems.mechanics.substep import Substep, stable_limit

C = TypeVar("C")

log = logging.getLogger("ecs_sim")


class Simulation:
    """A scene in motion. Any number of them can live in one process.

    `substep` is in seconds, or "auto", or None for the scene's own. `physics` is "newton" or
    "crowdmechanics". `threads` is the most that may be used. `seed` seeds `world.random`.
    """

    def __init__(
        self,
        scene: Scene,
        *,
        substep: Substep | None = None,
        physics: str = "newton",
        arch: str = "cpu",
        threads: int | None = None,
        seed: int = 0,
    ) -> None:
        from systems.mechanics.solver import Solver  # loads Taichi, so only for a good scene

        _check_options(arch, threads, seed)
        self.scene = scene
        self.problems = list(scene.problems)
        self.world = world = World(scene.materials, scene.time_step, seed)
        world.add_walls(scene.walls)
        world.add_agents(scene.agents)
        world.take_arrivals_and_departures()
        wanted = scene.substep if substep is None else substep
        self._solver = Solver(world.store, Physics.named(physics), scene.time_step, wanted)
        self._stepping = False
        self._changes: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
        self._state: State | None = None
        for system in mechanics_systems(self._solver):
            self.add_system(system, Stage.MECHANICS)
        self._begin(scene.substep_place if substep is None else None)

    @classmethod
    def load(
        cls,
        path: PathName,
        *,
        substep: Substep | None = None,
        physics: str = "newton",
        arch: str = "cpu",
        threads: int | None = None,
        seed: int = 0,
    ) -> Self:
        """Open a folder, a Parameters.xml, a zip of either, or a bundled scene by name."""
        scene = read_scene(path)
        return cls(scene, substep=substep, physics=physics, arch=arch, threads=threads, seed=seed)

    @property
    def time_step(self) -> float:
        """Seconds per `step`."""
        return self.world.time_step

    @property
    def substep(self) -> float:
        """The substep in use (s). It divides the TimeStep exactly."""
        return self.time_step / self._solver.substeps

    @property
    def longest_stable_substep(self) -> float:
        """Longer substeps (s) are refused."""
        store = self.world.store
        return stable_limit(
            store.bodies, store.walls, store.materials, self._solver.physics
        ).seconds

    @property
    def physics(self) -> str:
        return self._solver.physics.name

    @property
    def state(self) -> State:
        """A snapshot of now. If bodies were changed by hand, their contacts are measured anew."""
        if self._state is None or not self.world.matches(self._state):
            touches = self.world.store.touches if self._stepping else self._solver.probe()
            self._state = self.world.snapshot(touches, *self._changes)
        return self._state

    def step(self, force: ArrayLike | None = None, torque: ArrayLike | None = None) -> State:
        """Advance one TimeStep under forces (n, 2) and torques (n,). Left out, the last holds."""
        world, agents = self.world, self.world.store.agents
        world.sweep()
        if force is not None:
            force = FINITE.checked("force", force, (len(agents), 2))
        if torque is not None:
            agents.torque = torque
        if force is not None:
            agents.force = force
        self._stepping = True
        try:
            with world:
                esper.process(world)
        finally:
            self._stepping = False
        world.sweep()
        self._changes = world.take_arrivals_and_departures()
        self._state = world.snapshot(world.store.touches, *self._changes)
        return self._state

    def add_system(self, system: esper.Processor, stage: Stage = Stage.DRIVE) -> None:
        """Have `system.process(world)` called in every TimeStep."""
        with self.world:
            esper.add_processor(system, stage)

    def component(self, id: str, kind: type[C]) -> C:
        """One component of an agent, such as its Kinematics."""
        return self.world.component(self.world.agent(id), kind)

    def add_agents(self, agents: Sequence[Agent]) -> list[int]:
        """Append agents: all, or none if one is invalid or unstable. Returns their entities."""
        self.world.sweep()
        entities = self.world.add_agents(agents)
        self._undo_if_unstable(entities)
        return entities

    def remove_agents(self, ids: Iterable[str]) -> None:
        """Remove agents: at once or, from inside a system, when that stage ends."""
        self._remove([self.world.agent(id) for id in ([ids] if isinstance(ids, str) else ids)])

    def add_walls(self, walls: Sequence[Wall]) -> list[int]:
        """Returns their numbers, which are the WallIds of their contacts."""
        numbers = self.world.add_walls(walls)
        self._undo_if_unstable([self.world.wall(number) for number in numbers])
        return numbers

    def remove_walls(self, numbers: Iterable[int]) -> None:
        self._remove([self.world.wall(number) for number in numbers])

    def write(self, folder: str | Path) -> None:
        """Write AgentDynamics.xml and AgentInteractions.xml for the present state."""
        folder = Path(folder)
        writer.write_state(self.state, folder / locate.DYNAMICS, folder / locate.INTERACTIONS)

    def _undo_if_unstable(self, entities: list[int]) -> None:
        try:
            self._solver.prepare()
        except InputError:
            self.world.remove(entities)
            self.world.sweep()
            raise

    def _remove(self, entities: list[int]) -> None:
        self.world.remove(entities)
        if not self._stepping:
            self.world.sweep()

    def _begin(self, substep_place: Place | None) -> None:
        scene, store = self.scene, self.world.store
        try:
            state = self.state
        except InputError as error:
            place = substep_place or Place(scene.name)
            raise SceneError(*self.problems, Problem("error", place, str(error))) from None
        store.touches = start.with_springs(state, scene.springs) if scene.springs else state.touches
        if scene.springs:
            self._state = None
        place = scene.state_place or Place(scene.name)
        self.problems += [Problem("warning", place, cause) for cause in start.deep_overlaps(state)]
        for problem in self.problems:
            log.warning("%s: %s", problem.severity, problem)


def _check_options(arch: str, threads: int | None, seed: int) -> None:
    if arch != "cpu":
        raise InputError(f"the back end {arch!r} is not available; this version runs on 'cpu'")
    if threads is not None and not (isinstance(threads, int | np.integer) and threads >= 1):
        raise InputError(f"threads must be a whole number from 1 up, not {threads!r}")
    if not (isinstance(seed, int | np.integer) and seed >= 0):
        raise InputError(f"the seed must be a whole number from 0 up, not {seed!r}")
