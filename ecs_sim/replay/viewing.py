"""Sets a finished run up to be looked at."""

from components.series import Series
from ecs_sim.kinds import kind_of
from ecs_sim.recording.reel import Reel
from systems.render.timeline import Timeline
from systems.render.view import View


def replay_view(reel: Reel, size: tuple[int, int], tracks: Series | None = None) -> View:
    timeline = Timeline(reel.__getitem__, reel.times, reel.time_step)
    frame = timeline.frame()
    look = kind_of(frame.state.scenario).look(frame.state)
    view = View(
        reel.name, reel.description, look.camera(size), timeline, frame, tracks=tracks, look=look
    )
    view.camera.fit(view.frame.state)
    return view
