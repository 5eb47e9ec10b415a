"""The live window: the systems of a frame, and how they share time with the physics."""

import time
from collections.abc import Sequence

import esper

from components import RunError, State
from components.context import EsperContext
from ecs_sim.loop import Participant
from ecs_sim.simulation import Simulation
from systems.input.keys import BINDINGS
from systems.input.processors import InputSystem, PushSystem
from systems.render.camera import Camera
from systems.render.playback import Playback
from systems.render.processors import PlaybackSystem, RenderSystem
from systems.render.view import View

_FRAME = 1 / 60  # s
_DRAWING_SHARE = 1 / 3  # of the time, at most, while the physics cannot keep up


def frame_systems() -> list[esper.Processor]:
    return [
        InputSystem(BINDINGS),
        PlaybackSystem(),
        RenderSystem([(binding.label, binding.meaning) for binding in BINDINGS]),
    ]


class Window(Participant):
    """Shows a simulation in the open display, and holds it back to real time.

    After a failure it stays open on the last good state, unless the run is `unattended`.
    It shows the status of the `others` in the run.
    """

    def __init__(
        self,
        sim: Simulation,
        size: tuple[int, int],
        unattended: bool = False,
        others: Sequence[Participant] = (),
    ) -> None:
        playback = Playback(sim.state, sim.time_step)
        subtitle = f"{sim.physics}  ·  substep {sim.substep * 1e3:.3g} ms"
        self.view = View(sim.scene.name, subtitle, Camera(size), playback, playback.frame())
        self.view.camera.fit(sim.state)
        sim.add_system(PushSystem(self.view))
        self._sim, self._unattended, self._others = sim, unattended, others
        self._frames = EsperContext()
        with self._frames:
            for system in frame_systems():
                esper.add_processor(system)
        self._next_frame = 0.0
        self._step_began = 0.0

    def ready(self) -> bool:
        self._step_began = time.perf_counter()
        self.view.playback.amend(self._sim.state)
        return self.view.playback.wants_state

    def wait(self) -> None:
        time.sleep(min(max(self._next_frame - time.perf_counter(), 0), _FRAME))

    def tick(self) -> None:
        start = time.perf_counter()
        if start < self._next_frame:
            return
        self.view.status = next((other.status for other in self._others if other.status), None)
        with self._frames:
            esper.process(self.view)
        self.finished |= self.view.closed
        took = time.perf_counter() - start
        # Keeping to a fixed beat stops late frames from adding up to a slower rate.
        self._next_frame = max(self._next_frame + _FRAME, start + _FRAME / 2)
        if self.view.playback.lagging:
            self._next_frame = max(
                self._next_frame, start + min(took / _DRAWING_SHARE, took + 0.05)
            )

    def stepped(self, state: State) -> None:
        self.view.playback.offer(state, time.perf_counter() - self._step_began)

    def ended(self, error: RunError | None) -> None:
        view = self.view
        view.alarm = None if error is None else str(error)
        lingering = error is not None and not self._unattended
        while not self.finished and (lingering or not view.playback.caught_up):
            self.wait()
            self.tick()
