"""A file for each state, for the kinds of scene that have one: OBJ meshes."""

from pathlib import Path

from ecs_sim.formats.atomic import drafting
from ecs_sim.kinds import kind_of
from ecs_sim.recording.reel import Reel


def write_frames(run: Reel, out: Path) -> None:
    with drafting(out) as draft:
        for state in run:
            kind_of(state.scenario).write_frame(state, draft)
