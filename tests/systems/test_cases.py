"""The reference cases, and closed forms and conservation laws."""

import math
from dataclasses import replace

import numpy as np
import pytest

from components import Wall, pedestrian
from ecs_sim import Scene, Simulation, read_scene
from tests.support import CASES, materials, puck, random_scene, worst_errors

KN_BODIES = 1 / (2 * (4 * 1.38e6 - 4e6) / (4 * 1.38e6**2))


def cases_with(name):
    return pytest.mark.parametrize(
        "file", sorted(CASES.glob(f"*/{name}")), ids=lambda f: f.parent.name
    )


@cases_with("expected.csv")
def test_newton_follows_the_fine_integration(file):
    metres, radians = worst_errors(file)
    assert metres < 1e-3
    assert radians < 0.005


@cases_with("expected_crowdmechanics.csv")
def test_the_other_physics_follows_crowdmechanics(file):
    metres, radians = worst_errors(file, physics="crowdmechanics")
    assert metres < 5e-3
    assert radians < 0.03


@pytest.mark.parametrize("physics", ["newton", "crowdmechanics"])
@pytest.mark.parametrize("damping", [0.0, 2.0, 30.0])
def test_an_unhindered_body_follows_the_closed_form(damping, physics):
    start = {"position": (1, 2), "velocity": (0.5, -1), "theta": 3, "omega": 4}
    rates = {"floor_damping": damping, "angular_damping": 2 * damping}
    agent = pedestrian("a", force=(150, 90), torque=7, **start, **rates)
    sim = Simulation(Scene([agent]), physics=physics)
    for _ in range(20):
        state = sim.step()

    def closed_form(x, v, a, rate, t=2.0):
        if rate == 0:
            return x + v * t + a * t**2 / 2, v + a * t
        excess = v - a / rate
        return x + a / rate * t - excess * math.expm1(
            -rate * t
        ) / rate, a / rate + excess * math.exp(-rate * t)

    x, v = closed_form(np.array([1, 2]), np.array([0.5, -1]), np.array([150, 90]) / 75, damping)
    theta, omega = closed_form(3, 4, 7 / agent.inertia, 2 * damping)
    assert state.position[0] == pytest.approx(x, abs=1e-7)
    assert state.velocity[0] == pytest.approx(v, abs=1e-9)
    assert (state.theta[0], state.omega[0]) == pytest.approx((theta, omega), abs=1e-7)


@pytest.mark.parametrize("gamma", [0.0, 700.0])
@pytest.mark.parametrize("seed", range(4))
def test_momentum_and_angular_momentum_are_conserved(seed, gamma):
    sim = Simulation(random_scene(seed, walls=False, damping=0, push=0, gamma=gamma))

    def momenta(state):
        p = state.bodies.mass[:, None] * state.velocity
        orbit = state.position[:, 0] * p[:, 1] - state.position[:, 1] * p[:, 0]
        return [*p.sum(axis=0), (orbit + state.bodies.inertia * state.omega).sum()]

    first = sim.state
    for _ in range(25):
        assert momenta(sim.step()) == pytest.approx(momenta(first), abs=1e-8)
    assert np.abs(sim.state.omega - first.omega).max() > 1  # they did collide, off centre


@pytest.mark.parametrize("seed", range(3))
def test_energy_is_conserved_without_losses(seed):
    sim = Simulation(random_scene(seed, damping=0, push=0, gamma=0, friction=0), substep=2e-6)

    def energy(state):
        elastic = np.hypot(*state.contacts.normal_force.T) @ state.contacts.overlap
        moving = state.bodies.mass @ (state.velocity**2).sum(axis=1)
        return (elastic + moving + state.bodies.inertia @ state.omega**2) / 2

    first = energy(sim.state)
    assert [energy(sim.step()) for _ in range(20)] == pytest.approx([first] * 20, rel=1e-4)


def test_a_head_on_bounce_has_the_restitution_of_a_damped_spring():
    agents = [puck("a", mass=50, velocity=(1, 0)), puck("b", mass=90, position=(0.45, 0))]
    state = Simulation(Scene(agents, materials=materials(gamma=5000)), substep=1e-6).step()
    reduced = 50 * 90 / 140
    zeta = 5000 / (2 * math.sqrt(KN_BODIES * reduced))
    restitution = math.exp(-math.pi * zeta / math.sqrt(1 - zeta**2))
    assert state.velocity[1, 0] - state.velocity[0, 0] == pytest.approx(restitution, rel=1e-3)


@pytest.mark.parametrize(("pull", "expected"), [(300, 300 / 90), (2400, (2400 - 400) / 60)])
def test_a_disk_pressed_on_a_wall_rolls_or_slides_as_coulomb_says(pull, expected):
    """Rolling adds half the mass; it holds while a third of the pull is under μN = 400 N."""
    disk = puck("a", position=(0, 0.1998), force=(pull, -1000))
    scene = Scene([disk], [Wall([(-1, 0), (99, 0)], "wall")], materials(gamma=5000))
    sim = Simulation(scene)
    _, before, after = sim.step(), sim.step(), sim.step()
    assert (after.velocity - before.velocity)[0, 0] / 0.1 == pytest.approx(expected, rel=2e-3)


def test_the_wall_carries_the_whole_queue():
    sim = Simulation.load(CASES / "queue_at_wall")
    for _ in range(30):
        state = sim.step()
    contacts = state.contacts
    assert contacts.force[contacts.wall >= 0].sum(axis=0) == pytest.approx([-1000, 0], abs=0.01)
    assert state.load == pytest.approx([800, 600, 400, 200, 0], abs=0.01)


def test_both_faces_of_a_shared_corner_count_but_a_repeated_corner_adds_none():
    def corners_touched(corners):
        scene = Scene([puck("a", position=(0, 0.199))], [Wall(corners, "wall")], materials())
        return Simulation(scene).state.contacts.corner.tolist()

    assert corners_touched([(-1, -1), (0, 0), (1, -1)]) == [0, 1]
    assert corners_touched([(-1, -1), (0, 0), (0, 0), (1, -1)]) == [0, 2]


def test_map_coordinates_give_the_same_motion():
    scene, shift = read_scene(CASES / "slide_along_wall"), np.array([5e5, -6e6])
    far = replace(
        scene,
        agents=[replace(a, position=a.position + shift) for a in scene.agents],
        walls=[replace(wall, corners=wall.corners + shift) for wall in scene.walls],
    )
    here, there = Simulation(scene), Simulation(far)
    for _ in range(15):
        np.testing.assert_allclose(there.step().position - shift, here.step().position, atol=1e-4)
