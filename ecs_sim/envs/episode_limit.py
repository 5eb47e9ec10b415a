"""Reconciles our `time_limit` with Gymnasium's `max_episode_steps`.

A limit in the registry would cut a longer `time_limit` short, so there is none. The environment
keeps to its default limit only when its user has given neither.
"""

import copy
import inspect
from typing import Any

import gymnasium
from gymnasium.envs.registration import EnvSpec


def is_set_by_make() -> bool:
    """Whether `gymnasium.make` is calling, with a `max_episode_steps` that it does not pass on."""
    frame = inspect.currentframe()
    while frame is not None and frame.f_code is not gymnasium.make.__code__:
        frame = frame.f_back
    given = {} if frame is None else frame.f_locals
    in_spec = getattr(given.get("env_spec"), "max_episode_steps", None)
    return bool(given.get("max_episode_steps") or in_spec)


class SpecWithLimit:
    """An environment's `spec`, in which wrappers find its `last_step`."""

    def __get__(self, env: Any, owner: type) -> Any:
        return None if env is None else vars(env).get("spec")

    def __set__(self, env: Any, spec: EnvSpec | None) -> None:
        if spec is not None and spec.max_episode_steps is None:
            spec = copy.copy(spec)
            spec.max_episode_steps = env.last_step
            if env.last_step is None:  # or one made from this spec would have the default limit
                spec.kwargs = spec.kwargs | {"time_limit": None}
        vars(env)["spec"] = spec
