"""Notes who crosses a line or takes an exit."""

import esper
import numpy as np
import shapely

from components.arrays import Floats, perpendicular
from components.plan import Passage, Plan
from components.world import World


class FootprintSystem(esper.Processor):
    """Remembers where everyone is as the mechanics begin."""

    position: Floats

    def process(self, world: World) -> None:
        self.position = world.store.agents.position.copy()


class PassageSystem(esper.Processor):
    """Takes each path through a TimeStep as straight, and times a passage along it."""

    def __init__(self, plan: Plan, footprints: FootprintSystem) -> None:
        self._footprints = footprints
        self._exits = [
            (exit.name, shapely.Polygon(exit.area)) for exit in plan.exits if exit.removes
        ]

    def process(self, world: World) -> None:
        agents, before = world.store.agents, self._footprints.position
        after, passages = agents.position[: len(before)], []

        def time(share: float) -> float:
            return float(world.time - (1 - share) * world.time_step)

        for line in world.plan.lines:
            start, along = np.array(line.ends[0]), np.subtract(line.ends[1], line.ends[0])
            left = [(points - start) @ perpendicular(along) for points in (before, after)]
            for row in np.flatnonzero((left[0] > 0) != (left[1] > 0)):
                share = left[0][row] / (left[0][row] - left[1][row])
                if (
                    0
                    <= (before[row] + share * (after[row] - before[row]) - start) @ along
                    <= along @ along
                ):
                    passages.append(
                        Passage(
                            time(share), line.name, agents.id[row], 1 if left[0][row] > 0 else -1
                        )
                    )

        inside = np.ones(len(before), bool)
        for name, area in self._exits:
            low, high = np.reshape(area.bounds, (2, 2))
            near = inside & (
                (np.maximum(before, after) >= low) & (np.minimum(before, after) <= high)
            ).all(axis=1)
            for row in np.flatnonzero(near):
                path = shapely.LineString([before[row], after[row] + 1e-12])
                if area.intersects(path):
                    entries = shapely.points(shapely.get_coordinates(area.intersection(path)))
                    share = shapely.line_locate_point(path, entries, normalized=True).min()
                    passages.append(Passage(time(share), name, agents.id[row]))
                    esper.delete_entity(int(agents.entity[row]))
                    inside[row] = False
        world.memory["passages"] = tuple(sorted(passages))
