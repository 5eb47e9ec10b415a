"""What the commands print."""

import sys
from collections.abc import Mapping

from tqdm import tqdm

from components import RunError, State
from ecs_sim.loop import Participant


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def print_table(rows: Mapping[str, str]) -> None:
    for name, value in rows.items():
        print(f"{name:<11}{value}")


class Tally(Participant):
    """Counts the TimeSteps taken, which after a reset are more than the state's."""

    steps = 0

    def stepped(self, state: State) -> None:
        self.steps += 1


class ProgressBar(Participant):
    def __init__(self, steps: int | None) -> None:
        # A log file gets a line now and then, not ten a second.
        self._bar = tqdm(total=steps, unit="step", mininterval=0.1 if sys.stderr.isatty() else 5)

    def stepped(self, state: State) -> None:
        self._bar.set_postfix_str(f"t = {state.time:.6g} s", refresh=False)
        self._bar.update()

    def ended(self, error: RunError | None) -> None:
        self._bar.close()
