"""Obstacles that are round or move."""

from dataclasses import replace

import numpy as np
import pytest

from components import Motion, Wall, obstacles
from components.arrays import perpendicular
from ecs_sim import Recording, Scene, Simulation
from ecs_sim.recording.verify import verify
from tests.support import materials, motion, paddle_wheel, puck, random_scene


def test_a_moving_wall_is_a_still_one_seen_from_a_moving_frame():
    still, speed = replace(random_scene(1, damping=0), time_step=0.004), np.array([3.0, -2.0])
    drift = Motion(keyframes=[(0, 0, 0, 0), (10, *(10 * speed), 0)])
    moving = replace(
        still,
        agents=[replace(agent, velocity=agent.velocity + speed) for agent in still.agents],
        walls=[replace(wall, motion=drift) for wall in still.walls],
    )
    here, there, on_walls = Simulation(still), Simulation(moving), 0
    for _ in range(60):
        expected, state = here.step(), there.step()
        shift = [*(speed * state.time), *speed, 0, 0]
        np.testing.assert_allclose(motion(state) - shift, motion(expected), atol=1e-6)
        on_walls += (state.contacts.wall >= 0).sum()
    assert on_walls


def test_a_spinning_drum_turns_a_disk_without_slip_and_feels_its_push():
    drum = obstacles.disk((0, 0), 1.0, material="wall", motion=Motion(omega=0.2), name="drum")
    disk = puck("a", position=(1.2, 0), force=(-600, 0))
    state = Simulation(Scene([disk], [drum], materials(gamma=1e4))).step()
    contact = state.contacts
    rim = state.velocity + state.omega * perpendicular(contact.point - state.position)
    np.testing.assert_allclose(rim, 0.2 * perpendicular(contact.point), atol=1e-3)
    assert state.obstacle_forces()["drum"] == pytest.approx(-contact.force[0])


def test_a_turning_bar_bats_a_disk_at_twice_its_own_speed():
    bar = Wall([(0, 0), (3, 0)], "wall", motion=Motion((0, 0), omega=1.0))
    scene = Scene(
        [puck("a", position=(2, 0.21))], [bar], materials(gamma=0, friction=0), time_step=0.03
    )
    assert np.hypot(*Simulation(scene).step().velocity[0]) == pytest.approx(4, rel=0.01)


@pytest.mark.parametrize(
    "obstacle",
    [
        obstacles.disk((1.5, 0), 0.5),
        obstacles.half_plane((1, 7), (-2, 0)),
        obstacles.box((2, 0), (5, 2), np.pi / 2),
        obstacles.polygon([(1, -1), (3, 0), (1, 1)]),
    ],
)
def test_each_shape_stops_a_body_and_reports_the_force(obstacle):
    obstacle = replace(obstacle, material="wall", name="it")
    sim = Simulation(
        Scene([puck("a", force=(300, 0), floor_damping=2)], [obstacle], materials(1e4))
    )
    state = [sim.step() for _ in range(30)][-1]
    assert state.position[0] == pytest.approx((0.8, 0), abs=1e-3)
    assert state.obstacle_forces()["it"] == pytest.approx((300, 0), abs=0.1)


def test_a_recording_keeps_the_motion(tmp_path):
    sim = Simulation(paddle_wheel())
    with sim.record(tmp_path / "run"):
        states = [sim.step() for _ in range(8)]
    assert np.abs(states[-1].velocity).max(axis=1).min() > 0.1
    with Recording(tmp_path / "run") as run:
        assert verify(run).steps == 8
        np.testing.assert_array_equal(
            run[-1].walls.corners_at(0.8), states[-1].walls.corners_at(0.8)
        )
