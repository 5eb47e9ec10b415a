"""Sets a finished run up to be looked at."""

from components.series import Series
from ecs_sim.recording.reel import Reel
from systems.render.camera import Camera
from systems.render.timeline import Timeline
from systems.render.view import View


def replay_view(reel: Reel, size: tuple[int, int], tracks: Series | None = None) -> View:
    timeline = Timeline(reel.__getitem__, reel.times, reel.time_step)
    view = View(
        reel.name, reel.description, Camera(size), timeline, timeline.frame(), tracks=tracks
    )
    view.camera.fit(view.frame.state)
    return view
