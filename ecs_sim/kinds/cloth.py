"""Deformable sheets in three dimensions. There are no people."""

from pathlib import Path
from typing import TYPE_CHECKING, cast

import numpy as np

from components import InputError, State
from components.cloth import Cloth
from ecs_sim.formats.atomic import replace_files
from ecs_sim.formats.cloth.obj import obj_text
from ecs_sim.formats.scene import Scene
from ecs_sim.kinds.crowd import Kind, Setup
from ecs_sim.schedule import Stage, Systems

if TYPE_CHECKING:
    from systems.render.look import Look


class ClothKind(Kind):
    has_people = False

    def has_contacts(self, scene: Scene) -> bool:
        return False

    def systems(self, setup: Setup) -> Systems:
        from systems.cloth.processors import ClothSystem, install

        world, scene, mechanics, planner = setup
        if planner not in (None, "none") or scene.plan.injury:
            raise InputError("a cloth scene has nobody to steer or to injure")
        install(world, cloth := cast(Cloth, scene.scenario))
        return [(ClothSystem(cloth, world.time_step, mechanics.substeps), Stage.MECHANICS)]

    def look(self, state: State) -> "Look":
        from systems.cloth.look import ClothLook

        return ClothLook(cast(Cloth, state.scenario))

    def contents(self, state: State) -> str:
        return f"{len(state.fields['position']):,} vertices"

    def summary(self, state: State) -> dict[str, str]:
        speed = np.linalg.norm(state.fields["velocity"], axis=1)
        return {
            "centre": "({:.4f}, {:.4f}, {:.4f}) m".format(*state.fields["position"].mean(axis=0)),
            "speed": f"{speed.mean():.4f} m/s on average, {speed.max():.4f} at most",
        }

    def write_frame(self, state: State, folder: Path) -> None:
        text = obj_text(cast(Cloth, state.scenario), state.fields["position"])
        replace_files({folder / f"out_{state.step:06}.obj": text})


KIND = ClothKind()
