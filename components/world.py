"""The world that systems act on: esper entities over one column store, and the clock."""

import contextlib
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import esper
import numpy as np

from components.arrays import Floats, read_only
from components.bulk import without_collections
from components.context import EsperContext
from components.descriptions import EVERYONE, Agent, Wall
from components.errors import InputError
from components.materials import Materials
from components.plan import Plan
from components.rules import MAX_PEOPLE, OPTIONAL, POSITIVE
from components.scenario import Scenario
from components.state import State
from components.store import CHANGING, Store
from components.table import Column
from components.touches import Touches
from components.views import Body, Drive, Kinematics, Material, Obstacle, RowView, Shape, Walker

C = TypeVar("C")
K = TypeVar("K")

_AGENT_COLUMNS = [name for name in Agent.__slots__ if name != "disks"]
_OWN_COMPONENTS = (Body, Drive, Kinematics, Material, Obstacle, Shape, Walker)
# Ids end up in XML, which cannot hold these characters.
_UNWRITABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class World(EsperContext):
    """What `Processor.process` is given. Inside `with world:`, esper's functions act on it."""

    def __init__(
        self,
        materials: Materials,
        time_step: float,
        seed: int = 0,
        plan: Plan | None = None,
        scenario: Scenario | None = None,
    ) -> None:
        super().__init__()
        self.store = Store(materials)
        self.time_step = float(POSITIVE.checked("the time step", time_step))  # s
        self.step = 0  # TimeSteps done
        self.plan, self.seed, self.scenario = plan or Plan(), seed, scenario
        # What systems keep between TimeSteps. Each State has it, so hold plain, fixed values.
        self.memory: dict[str, Any] = {}
        # The same for arrays that are not per agent. States share them: replace, never change.
        self.fields: dict[str, Floats] = {}
        self.random = np.random.default_rng(seed)
        # Called every few milliseconds of a long TimeStep, so that a window can stay alive.
        self.heartbeat: Callable[[], None] | None = None
        self._entity_by_id: dict[str, int] = {}
        self._entity_by_wall: dict[int, int] = {}
        self._walls_made = 0
        self._entities: list[int] = []  # as of the last sweep, and those we have made since

    @property
    def time(self) -> float:
        return self.step * self.time_step

    def agent(self, id: str) -> int:
        """The entity of the agent with this id."""
        if id not in self._entity_by_id:
            raise InputError(f"there is no agent with the id {id!r}")
        return self._entity_by_id[id]

    def unused_id(self, wanted: str) -> str:
        while wanted in self._entity_by_id:
            wanted += "+"
        return wanted

    def wall(self, number: int) -> int:
        """The entity of the wall with this number."""
        if number not in self._entity_by_wall:
            raise InputError(f"there is no wall with the number {number!r}")
        return self._entity_by_wall[number]

    def component(self, entity: int, kind: type[C]) -> C:
        with self:
            return esper.component_for_entity(entity, kind)

    @without_collections()
    def add_agents(self, agents: Sequence[Agent]) -> list[int]:
        """Add all of them, or none if one is invalid. Returns their entities."""
        self._check_new(agents)
        store = self.store
        disks = [disk for agent in agents for disk in agent.disks]
        agent_rows = store.agents.checked(
            len(agents), **{name: [getattr(a, name) for a in agents] for name in _AGENT_COLUMNS}
        )
        disk_rows = store.disks.checked(
            len(disks),
            id=[id for agent in agents for id in agent.disk_ids],
            point=[disk.offset for disk in disks],
            radius=[disk.radius for disk in disks],
            material=[store.materials.index(disk.material) for disk in disks],
        )
        with self:
            entities = [self._create_agent(agent.id) for agent in agents]
        store.agents.append(entities, agent_rows)
        store.disks.append(np.repeat(entities, [len(agent.disks) for agent in agents]), disk_rows)
        return entities

    def add_walls(self, walls: Sequence[Wall]) -> list[int]:
        """Add all of them, or none if one is invalid. Returns their numbers."""
        numbers = list(range(self._walls_made, self._walls_made + len(walls)))
        self._add_numbered_walls(numbers, walls)
        return numbers

    def _add_numbered_walls(self, numbers: list[int], walls: Sequence[Wall]) -> None:
        store = self.store
        counts = [len(wall.corners) for wall in walls]
        if any(count < 2 for count in counts):
            raise InputError("a wall needs at least two corners")
        rows = store.corners.checked(
            sum(counts),
            wall=np.repeat(numbers, counts),
            radius=np.repeat([wall.radius for wall in walls], counts),
            point=[corner for wall in walls for corner in wall.corners],
            material=np.repeat([store.materials.index(wall.material) for wall in walls], counts),
        )
        with self:
            entities = [self._create_wall(number) for number in numbers]
        store.obstacles |= {
            number: wall
            for number, wall in zip(numbers, walls, strict=True)
            if wall.is_obstacle or wall.classes != EVERYONE
        }
        store.corners.append(np.repeat(entities, counts), rows)
        self._walls_made = max(self._walls_made, max(numbers, default=-1) + 1)

    def remove(self, entities: Sequence[int]) -> None:
        """Mark entities for the next `sweep`, as `esper.delete_entity` does."""
        with self:
            for entity in entities:
                esper.delete_entity(entity)

    def sweep(self) -> None:
        """Drop the rows of the entities that were deleted."""
        with self:
            esper.clear_dead_entities()
            if (entities := list(esper.get_entities())) == self._entities:
                return
            self._entities, shapes = entities, esper.get_component(Shape)
        if len(shapes) == len(self._entity_by_id) + len(self._entity_by_wall):
            return
        living = np.array([entity for entity, _ in shapes], dtype=np.int64)
        agents, corners = self.store.agents, self.store.corners
        for id in agents.id[~np.isin(agents.entity, living)]:
            del self._entity_by_id[id]
        for number in np.unique(corners.wall[~np.isin(corners.entity, living)]):
            del self._entity_by_wall[number]
        self.store.keep(living)

    def changes_since(self, state: State) -> set[str]:
        """The names of the fields in which a snapshot taken now would differ."""
        store = self.store
        now = {
            "step": self.step,
            "bodies": store.bodies,
            "walls": store.walls,
            "memory": self.memory,
        }
        changed = {name for name, value in now.items() if value != getattr(state, name)}
        if any(array is not state.fields.get(name) for name, array in self.fields.items()):
            changed.add("fields")
        if any(
            name not in state.extra or store.agents[name].tobytes() != state.extra[name].tobytes()
            for name in store.agents.extra
        ):
            changed.add("extra")
        # By bytes, so that NaN equals NaN.
        return changed | {
            n for n in CHANGING if store.agents[n].tobytes() != getattr(state, n).tobytes()
        }

    def snapshot(
        self, touches: Touches, added: tuple[str, ...] = (), removed: tuple[str, ...] = ()
    ) -> State:
        agents = self.store.agents
        return State(
            step=self.step,
            time=self.time,
            **{name: agents[name].copy() for name in CHANGING},
            added=added,
            removed=removed,
            bodies=self.store.bodies,
            walls=self.store.walls,
            materials=self.store.materials,
            touches=touches,
            plan=self.plan,
            memory=dict(self.memory),
            extra={name: read_only(agents[name].copy()) for name in agents.extra},
            fields={name: read_only(array) for name, array in self.fields.items()},
            scenario=self.scenario,
        )

    def restore(self, state: State) -> None:
        """Become what a snapshot shows, in this world's materials of the same names.

        If agents or walls have changed since, their entities are made anew.
        """
        self.sweep()
        store = self.store
        material = np.array([store.materials.index(name) for name in state.materials.names])
        if state.bodies is not store.bodies:
            with self._renewing(self._entity_by_id):
                self.add_agents([state.agent(row) for row in range(len(state.ids))])
        if state.walls is not store.walls:
            walls = state.numbered_walls()
            with self._renewing(self._entity_by_wall):
                self._add_numbered_walls(list(walls), list(walls.values()))
            store.corners.material = material[state.walls.material]
            store.corners.radius = state.walls.radius
        if np.array_equal(material, np.arange(len(material))):
            store.adopt(state.bodies, state.walls)
        for name in CHANGING:
            store.agents[name][:] = getattr(state, name)
        for name in [name for name in state.extra if name not in store.agents.columns]:
            store.agents.extend(name, Column(OPTIONAL, state.extra[name].shape[1:]))
        for name in store.agents.extra:
            store.agents[name][:] = state.extra.get(name, store.agents.columns[name].default)
        store.touches, self.step = state.touches, state.step
        self.memory, self.fields = dict(state.memory), dict(state.fields)

    @contextlib.contextmanager
    def _renewing(self, entities: dict[K, int]) -> Iterator[None]:
        """Delete these entities. Those that the block makes anew get the user's components."""
        with self:
            old: dict[K, tuple[Any, ...]] = {
                key: esper.components_for_entity(entity) for key, entity in entities.items()
            }
            self.remove(list(entities.values()))
            self.sweep()
            yield
            for key, entity in entities.items():
                for component in old.get(key, ()):
                    if not isinstance(component, _OWN_COMPONENTS):
                        is_view = isinstance(component, RowView)
                        esper.add_component(entity, component.of(entity) if is_view else component)

    def _check_new(self, agents: Sequence[Agent]) -> None:
        if len(self._entity_by_id) + len(agents) > MAX_PEOPLE:
            raise InputError(f"a world holds {MAX_PEOPLE:,} agents at most")
        seen: set[str] = set()
        for agent in agents:
            named = [disk.id for disk in agent.disks if disk.id is not None]
            for id in (agent.id, *named):
                if not isinstance(id, str) or not id or id != id.strip() or _UNWRITABLE.search(id):
                    raise InputError(f"an id must be text with no space around it, not {id!r}")
            if agent.id in seen or agent.id in self._entity_by_id:
                raise InputError(f"there is already an agent with the id {agent.id!r}")
            if not agent.disks:
                raise InputError(f"agent {agent.id!r} has no disks")
            if named and len(set(agent.disk_ids)) < len(agent.disks):
                raise InputError(f"agent {agent.id!r} has two disks with the same id")
            seen.add(agent.id)

    def _create_agent(self, id: str) -> int:
        entity, store = esper.create_entity(), self.store
        for component in (
            Body(store.agents, entity),
            Shape(store.disks, entity),
            Material(store.disks, entity, store.materials),
            Kinematics(store.agents, entity),
            Drive(store.agents, entity),
            Walker(store.agents, entity),
        ):
            esper.add_component(entity, component)
        self._entity_by_id[id] = entity
        self._entities.append(entity)
        return entity

    def _create_wall(self, number: int) -> int:
        entity, store = esper.create_entity(), self.store
        for component in (
            Obstacle(store.corners, entity),
            Shape(store.corners, entity),
            Material(store.corners, entity, store.materials),
        ):
            esper.add_component(entity, component)
        self._entity_by_wall[number] = entity
        self._entities.append(entity)
        return entity
