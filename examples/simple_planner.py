"""Everyone walks through the door of the scene `door`, and leaves the simulation beyond it.

python main.py door --bridge 5555 &
python examples/simple_planner.py 5555
"""

import sys

import numpy as np

from bridge import Client

with Client(sys.argv[1]) as sim:
    state = sim.hello().state
    while state.ids and state.time < 120:
        x = state.position[:, 0]
        goal = np.column_stack([np.maximum(x + 1, 0.5), np.zeros_like(x)])
        way = goal - state.position
        pace = 1.3 if state.time % 5 < 4 else -0.6  # m/s; easing off breaks arches at the door
        state = sim.step(
            desired_velocity=pace * way / np.linalg.norm(way, axis=1, keepdims=True),
            desired_heading=np.arctan2(way[:, 1], way[:, 0]),
            remove=[id for id, out in zip(state.ids, x > 3, strict=True) if out],
        )
    print(f"{len(state.ids)} people left inside after {state.time:.1f} s")
    sim.shut_down()
