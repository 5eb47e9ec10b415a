"""What the viewer has chosen. The input system writes it and the render system reads it."""

import time
from dataclasses import dataclass, field

from components.arrays import Floats
from components.series import Series
from systems.render.camera import Camera
from systems.render.clock import Clock
from systems.render.frame import Frame
from systems.render.look import Look

_TOAST_SECONDS = 3.0


@dataclass
class View:
    title: str
    subtitle: str
    camera: Camera
    playback: Clock
    frame: Frame  # the one on screen
    colour: str = ""  # one of the look's modes; left out, the one that suits the scene
    chains: bool = True
    read_outs: bool = True
    tracks: Series | None = None  # measured x and y
    measured: bool = True  # whether to draw them
    caption: str = ""
    help: bool = False
    selected: str | None = None  # an agent's id
    pull: Floats | None = None  # where the selected agent is being dragged to (m)
    status: str | None = None  # what the run is waiting for
    alarm: str | None = None  # why the run has stopped
    wants_screenshot: bool = False
    closed: bool = False
    look: Look = field(default_factory=Look)
    _toast: tuple[str, float] = field(default=("", 0.0), repr=False)

    def __post_init__(self) -> None:
        self.colour = self.colour or self.look.first_mode(self.frame.state)

    @property
    def toast(self) -> str | None:
        """A passing message."""
        text, until = self._toast
        return text if time.monotonic() < until else None

    def say(self, text: str) -> None:
        self._toast = (text, time.monotonic() + _TOAST_SECONDS)
