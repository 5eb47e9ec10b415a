"""The model on its own patches. One TimeStep is one tick."""

import esper
import numpy as np

from components.arrays import Ints
from components.injury import FALLEN
from components.patches import ENTERED, SIZE, Patches, token
from components.rules import FINITE, NON_NEGATIVE
from components.table import Column
from components.world import World
from systems import runtime
from systems.floor_field import fields, kernels


def install(world: World, patches: Patches) -> None:
    world.store.agents.extend("effort", Column(FINITE))
    world.memory.setdefault(ENTERED, len(world.store.agents))
    world.fields.setdefault("trail", np.zeros(patches.types.shape))
    if not patches.as_bodies:
        world.store.agents.extend("load", Column(NON_NEGATIVE))
        world.fields.setdefault("force", np.zeros((*patches.types.shape, 4)))


def due(world: World, patches: Patches, free: np.ndarray, chance: float) -> Ints:
    """The entrances, of those that are `free`, that let someone in now."""
    random = np.random.default_rng([world.seed, 10, world.step])
    chosen = random.permutation(patches.entrances[free & (random.random(len(free)) < chance)])
    return chosen[: max(patches.rules.cap - world.memory[ENTERED], 0)]


def new_ids(world: World, count: int) -> list[str]:
    first = world.memory[ENTERED]
    world.memory[ENTERED] = first + count
    return [world.unused_id(str(number)) for number in range(first, first + count)]


class EntranceSystem(esper.Processor):
    """An entrance with room, and nobody living on it, may let one person in."""

    def __init__(self, patches: Patches) -> None:
        self._patches = patches

    def process(self, world: World) -> None:
        patches, agents = self._patches, world.store.agents
        if not patches.expects_more(world.memory):
            return
        filling = np.where(agents["condition"] == FALLEN, 1, patches.rules.capacity)
        taken = np.bincount(patches.under(agents.position), filling, patches.types.size)
        chosen = due(
            world, patches, taken[patches.entrances] < patches.rules.capacity, patches.rules.inflow
        )
        if len(chosen):
            places = zip(new_ids(world, len(chosen)), patches.places(chosen).tolist(), strict=True)
            world.add_agents([token(id, (x, y)) for id, (x, y) in places])


class TickSystem(esper.Processor):
    """Moves everyone, and renews the force field and the trail."""

    def __init__(self, patches: Patches) -> None:
        self._patches, self._trail = patches, fields.Trail(patches)
        self._solid = ~patches.is_standable.ravel()
        self._footing = patches.walkable.ravel().astype(np.int32) - self._solid  # 1, 0 or −1

    def process(self, world: World) -> None:
        patches, rules, agents = self._patches, self._patches.rules, world.store.agents
        before = patches.under(agents.position)
        people = np.zeros((len(agents), kernels.WIDTH), np.int32)
        people[:, kernels.PATCH], people[:, kernels.CONDITION] = before, agents["condition"]
        people[:, kernels.RESTED] = agents["effort"] >= 0
        count = np.bincount(before, minlength=patches.types.size).astype(np.int32)
        force = np.zeros((patches.types.size, 4))
        if len(people):
            random = np.random.default_rng([world.seed, 11, world.step])
            runtime.announce_compilation("floor_field")
            kernels.tick(
                people,
                random.permutation(len(people)).astype(np.int32),
                random.random((len(people), 4), np.float32),
                self._footing,
                count,
                fields.scores(patches, world.fields["trail"], count > 0),
                world.fields["force"].reshape(force.shape).copy(),
                force,
                patches.types.shape[1],
                rules.capacity,
                rules.push,
                rules.brace,
                rules.transmission,
            )
        force *= ((count > 0) | self._solid)[:, None]  # a push into an empty patch meets nothing
        after, width = people[:, kernels.PATCH].astype(np.int64), patches.types.shape[1]
        agents.position[:] = patches.places(after, (people[:, kernels.RANK] + 0.5) / count[after])
        north = after // width - before // width
        agents.velocity[:, 0] = (after - before - north * width) * (SIZE / world.time_step)
        agents.velocity[:, 1] = north * (SIZE / world.time_step)
        agents["load"][:] = (force @ np.full(4, 0.5))[after]
        agents["effort"][:] = fields.tired(
            agents["effort"], people[:, kernels.PUSHED] > 0, rules, 1
        )
        left = np.bincount(before[after != before], minlength=len(count)).reshape(
            patches.types.shape
        )
        world.fields["trail"] = self._trail.aged(world.fields["trail"] + rules.deposit * left, 1)
        world.fields["force"] = force.reshape(*patches.types.shape, 4)
        world.step += 1
