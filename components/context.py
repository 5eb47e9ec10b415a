"""A private esper world. esper keeps one current world per process, so each use switches to it."""

import itertools
import threading
import weakref
from typing import Self

import esper

_numbers = itertools.count()
_current_world_lock = threading.RLock()
_abandoned: list[str] = []


class EsperContext:
    """Inside `with context:`, esper's functions act on this world. Blocks may nest."""

    def __init__(self) -> None:
        self._name = f"ecs-sim-{next(_numbers)}"
        self._outer: list[str] = []
        # The collector may run in the middle of an esper call, so it only leaves a note.
        weakref.finalize(self, _abandoned.append, self._name)

    def __enter__(self) -> Self:
        _current_world_lock.acquire()
        self._outer.append(esper.current_world)
        esper.switch_world(self._name)
        while _abandoned:
            name = _abandoned.pop()
            if name in esper.list_worlds():
                esper.delete_world(name)
        return self

    def __exit__(self, *exception: object) -> None:
        esper.switch_world(self._outer.pop())
        _current_world_lock.release()
