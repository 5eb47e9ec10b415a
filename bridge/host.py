"""All that the bridge knows of the simulator."""

from collections.abc import Iterable, Sequence
from typing import Protocol

from numpy.typing import ArrayLike

from bridge.requests import Request
from bridge.wire import Frames
from components.descriptions import Agent
from components.state import State


class Host(Protocol):
    """A simulation. Whoever owns it takes the steps."""

    @property
    def state(self) -> State: ...

    @property
    def time_step(self) -> float: ...

    @property
    def physics(self) -> str: ...

    def update(self, ids: Sequence[str] | None = None, **columns: ArrayLike) -> None: ...

    def add_agents(self, agents: Sequence[Agent]) -> object: ...

    def remove_agents(self, ids: Iterable[str]) -> None: ...

    def restore(self, state: State) -> None: ...


class XmlCodec(Protocol):
    """The file formats, which live above this package."""

    def request(self, document: bytes, reported: State) -> Request:
        """Kinematics that only echo `reported` are left out."""

    def reply(self, state: State) -> Frames: ...
