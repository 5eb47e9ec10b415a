from dataclasses import replace

import numpy as np
import pytest

from components import pedestrian
from ecs_sim import Scene, Simulation


@pytest.mark.parametrize("time_step", [0.02, 0.1, 1.0])
@pytest.mark.parametrize("damping", [0.0, 2.0, 20.0])
def test_a_wish_is_reached_the_short_way_and_held(damping, time_step):
    agent = pedestrian("a", theta=10.0, floor_damping=damping, angular_damping=damping)
    sim = Simulation(replace(Scene([agent]), time_step=time_step), substep=1e-3)
    sim.update(desired_velocity=[(1, -0.5)], desired_heading=[-1.0])
    headings = [sim.step().theta[0] for _ in range(round(30 / time_step))]
    assert sim.state.velocity[0] == pytest.approx((1, -0.5), abs=1e-3)
    assert headings[-1] == pytest.approx(4 * np.pi - 1, abs=1e-2)
    assert max(headings) < 4 * np.pi - 1 + 0.2


def test_the_force_is_that_of_crowdmechanics_until_a_force_replaces_it():
    sim = Simulation(Scene([pedestrian("a", mass=80)]))
    sim.update(desired_velocity=[(1.5, 0)])
    assert sim.step().force.tolist() == [[80 * 2 * 1.5, 0]]
    sim.step(force=[(0, 7)])
    assert sim.step().force.tolist() == [[0, 7]]
