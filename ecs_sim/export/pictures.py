"""Video and pictures, each by a replay script of its own."""

from pathlib import Path

from ecs_sim import loop
from ecs_sim.recording.reel import Reel
from ecs_sim.replay.script import Cue, Script
from ecs_sim.replay.studio import Studio
from ecs_sim.replay.viewing import replay_view


def write_video(run: Reel, out: Path) -> None:
    cues = [Cue(video=out.name), Cue(at="end")]
    gif = out.suffix.lower() == ".gif"
    _perform(run, Script(cues, (960, 540), 12.5) if gif else Script(cues), out)


def write_picture(run: Reel, out: Path) -> None:
    """Of the last state."""
    _perform(run, Script([Cue(at="end", jump=True, screenshot=out.name)]), out)


def _perform(run: Reel, script: Script, out: Path) -> None:
    loop.run(None, [Studio(replay_view(run, script.size), script, out.parent)])
