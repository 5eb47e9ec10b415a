"""Removal is deferred, so that a system can delete entities while it walks over them."""

import esper

from components.world import World


class RemovalSystem(esper.Processor):
    """Drops the entities that were deleted earlier in this TimeStep."""

    def process(self, world: World) -> None:
        world.sweep()
