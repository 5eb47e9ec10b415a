"""ORCA steers 24 people across a circle. It plans with circles; the bodies do the rest.

pip install ".[orca]"
python main.py shoulders --bridge 5555 &
python examples/orca_planner.py 5555
"""

import sys

import numpy as np
import pyrvo

from bridge import Client
from components import pedestrian

PEOPLE, CIRCLE, CENTRE = 24, 4.0, np.array([0.0, 5.5])  # m; clear of the scene's corridor
SPEED, CLEARANCE = 1.2, 0.3  # m/s, m


def main(endpoint: str) -> None:
    random = np.random.default_rng(0)
    angles = 2 * np.pi * (np.arange(PEOPLE) + random.uniform(-0.2, 0.2, PEOPLE)) / PEOPLE
    starts = CENTRE + CIRCLE * np.column_stack([np.cos(angles), np.sin(angles)])
    goals = 2 * CENTRE - starts
    people = [
        pedestrian(f"orca-{k}", position=tuple(starts[k]), theta=angles[k] + np.pi)
        for k in range(PEOPLE)
    ]

    with Client(endpoint) as sim:
        scene = sim.hello()
        state = sim.update(add=people, remove=scene.state.ids)

        orca = pyrvo.RVOSimulator()
        orca.set_time_step(scene.time_step)
        # Range of sight, neighbours, time horizons for people and walls, radius, top speed.
        orca.set_agent_defaults(4.0, 10, 2.0, 1.0, CLEARANCE, 1.5)
        for start in starts:
            orca.add_agent(start.tolist())
        for wall in scene.walls.values():
            for face in zip(wall.corners, wall.corners[1:], strict=False):
                orca.add_obstacle(list(face))
        orca.process_obstacles()

        hardest = 0.0
        while state.time < 60 and (distance := np.hypot(*(goals - state.position).T)).max() > 0.3:
            wish = (goals - state.position) * (SPEED / np.maximum(distance, 1))[:, None]
            wish += 0.15 * wish[:, ::-1] * (1, -1)  # keeping right breaks the symmetry
            for k in range(PEOPLE):
                orca.set_agent_position(k, state.position[k].tolist())
                orca.set_agent_velocity(k, state.velocity[k].tolist())
                orca.set_agent_pref_velocity(k, wish[k].tolist())
            orca.do_step()
            planned = np.array([orca.get_agent_velocity(k).to_tuple() for k in range(PEOPLE)])
            state = sim.step(desired_velocity=planned, desired_heading=np.arctan2(*wish.T[::-1]))
            assert state.contacts is not None
            hardest = max(hardest, np.hypot(*state.contacts.force.T).max(initial=0))

        arrived = (np.hypot(*(goals - state.position).T) <= 0.3).sum()
        print(
            f"{arrived} of {PEOPLE} arrived in {state.time:.1f} s; hardest contact {hardest:.0f} N"
        )
        sim.shut_down()


if __name__ == "__main__":
    main(sys.argv[1])
