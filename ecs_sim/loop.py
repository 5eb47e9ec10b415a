"""The one main loop. Whatever takes part in a run, such as the window, is a Participant."""

from collections.abc import Sequence

from components import RunError, State
from ecs_sim.simulation import Simulation


class Participant:
    """Every method is optional."""

    finished = False  # once true of any participant, the run ends

    def ready(self) -> bool:
        """Whether the next TimeStep may begin."""
        return True

    def wait(self) -> None:
        """Not being ready, block for some milliseconds at most."""

    def tick(self) -> None:
        """Called often, between TimeSteps and within them. It must not touch the world."""

    def stepped(self, state: State) -> None:
        """A TimeStep has ended."""

    def ended(self, error: RunError | None) -> None:
        """No more TimeSteps will come."""


class _AbandonedError(Exception):
    """Leaves a TimeStep half-way. The store has not been written yet, so nothing is lost."""


def run(sim: Simulation, participants: Sequence[Participant], steps: int | None = None) -> None:
    """Advance by `steps`, or until a participant has finished."""

    def tick() -> None:
        for participant in participants:
            participant.tick()
        if any(participant.finished for participant in participants):
            raise _AbandonedError

    last, failure = None if steps is None else sim.world.step + steps, None
    sim.world.heartbeat = tick
    try:
        while sim.world.step != last:
            tick()
            if waiting := next((p for p in participants if not p.ready()), None):
                waiting.wait()
                continue
            state = sim.step()
            for participant in participants:
                participant.stepped(state)
    except _AbandonedError:
        pass
    except RunError as error:
        failure = error
        raise
    finally:
        sim.world.heartbeat = None
        for participant in participants:
            participant.ended(failure)
