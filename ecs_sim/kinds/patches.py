"""The floor-field model, on its patches or steering rigid bodies."""

from dataclasses import replace
from typing import TYPE_CHECKING, cast

import numpy as np

from components import InputError, State, pedestrian
from components.arrays import Floats
from components.materials import HUMAN
from components.patches import SIZE, STEPS, Patches
from ecs_sim.formats.scene import DEFAULT_TIME_STEP, Scene
from ecs_sim.kinds.crowd import Kind, Setup
from ecs_sim.planning import plan_systems
from ecs_sim.schedule import Stage, Systems

if TYPE_CHECKING:
    from systems.render.look import Look


class PatchesKind(Kind):
    def has_contacts(self, scene: Scene) -> bool:
        return cast(Patches, scene.scenario).as_bodies

    def systems(self, setup: Setup) -> Systems:
        from systems.floor_field import automaton

        world, scene, _, planner = setup
        patches = cast(Patches, scene.scenario)
        automaton.install(world, patches)
        if not patches.as_bodies:
            if planner not in (None, "none"):
                raise InputError("people on patches take no planner but 'floor-field', for bodies")
            own = (automaton.EntranceSystem(patches), automaton.TickSystem(patches))
            return [
                *((system, Stage.MECHANICS) for system in own),
                *plan_systems(world, scene, "none"),
            ]
        from systems.floor_field.planner import ArrivalSystem, FieldSystem

        systems: Systems = [(ArrivalSystem(patches), Stage.DRIVE)]
        if planner not in (None, "floor-field"):
            return systems + plan_systems(world, scene, planner)
        if scene.state is None:
            world.store.agents.steered[:] = 1
        return [*systems, *plan_systems(world, scene, "none"), (FieldSystem(patches), Stage.DRIVE)]

    def look(self, state: State) -> "Look":
        from systems.render.patches_look import PatchesLook

        return PatchesLook(cast(Patches, state.scenario))

    def summary(self, state: State) -> dict[str, str]:
        rows = super().summary(state)
        if not cast(Patches, state.scenario).as_bodies:
            del rows["contacts"]
        return {"people": f"{len(state.ids):,} at the end", **rows}

    def wall_forces(self, state: State) -> tuple[Floats, Floats]:
        patches = cast(Patches, state.scenario)
        if patches.as_bodies:
            return super().wall_forces(state)
        force = state.fields["force"].reshape(-1, 4)
        patch, way = np.nonzero(force * ~patches.is_standable.reshape(-1, 1))
        return patches.places(patch) - SIZE / 2 * np.array(STEPS)[way], force[patch, way]


def with_field_planner(scene: Scene) -> Scene:
    """A scene of patches with bodies for its people, or a scene of bodies with patches under it."""
    from ecs_sim.formats.floor_field.surveying import under_scene

    patches = scene.scenario
    if patches is None:
        position = scene.state.position if scene.state else [a.position for a in scene.agents]
        return replace(
            scene,
            scenario=replace(under_scene(scene, np.reshape(position, (-1, 2))), as_bodies=True),
        )
    if not isinstance(patches, Patches) or (scene.state and not patches.as_bodies):
        raise InputError("the planner 'floor-field' takes a map, or a scene of bodies with an exit")
    if patches.as_bodies:
        return scene
    places = np.reshape([agent.position for agent in scene.agents], (-1, 2))
    if np.bincount(patches.under(places), minlength=1).max() > 2:
        raise InputError("more than two bodies do not fit on a patch")
    return replace(
        scene,
        agents=[
            pedestrian(a.id, depth=0.24, material=HUMAN, position=a.position) for a in scene.agents
        ],
        time_step=DEFAULT_TIME_STEP,
        physics="newton",
        scenario=replace(patches, as_bodies=True),
    )


KIND = PatchesKind()
