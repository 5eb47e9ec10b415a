"""Decides whether to go beneath the compiler's public interface.

Each shortcut saves time and changes no result. It is taken only on the build that it was written
for, and an environment variable turns it off.
"""

import enum
import functools
import logging
import os

from systems.compiler import compiler

log = logging.getLogger("ecs_sim")


class Shortcut(enum.Enum):
    """Its value is the variable."""

    HOST_CPU = "ECS_SIM_PLAIN_LLVM"  # host_cpu.py
    TRACING = "ECS_SIM_PLAIN_TRACING"  # tracing.py
    LAUNCH = "ECS_SIM_PLAIN_LAUNCH"  # launching.py

    @property
    def is_turned_off(self) -> bool:
        return self.value in os.environ

    @property
    def is_allowed(self) -> bool:
        return not self.is_turned_off and _is_known_build()


@functools.cache
def _is_known_build() -> bool:
    if not compiler.is_known_build:
        log.info("this build of %s is new to ecs-sim, so runs will be slower", compiler)
    return compiler.is_known_build
