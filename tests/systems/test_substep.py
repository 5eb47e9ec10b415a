import re
from dataclasses import replace

import numpy as np
import pytest

from components import InputError, Materials, RunError, Surface, pedestrian
from ecs_sim import Scene, Simulation, read_scene
from systems.mechanics import solver
from systems.mechanics.substep import Limit, count_substeps
from tests.support import CASES


@pytest.mark.parametrize(
    ("time_step", "wanted", "count"),
    [(0.1, 1e-5, 10_000), (0.1, 1e-6, 100_000), (0.1, 3e-5, 3334), (0.3, 0.1, 3), (0.1, 7.0, 1)],
)
def test_the_substep_is_shortened_to_divide_the_time_step(time_step, wanted, count):
    assert count_substeps(time_step, wanted, Limit(np.inf)) == count


def test_too_many_substeps_are_refused():
    with pytest.raises(InputError, match="more than 100,000,000 substeps"):
        count_substeps(0.1, 1e-300, Limit(np.inf))


def test_an_unstable_substep_is_refused_with_one_that_does():
    with pytest.raises(InputError, match="too long to be stable") as refusal:
        Simulation.load(CASES / "jam_100", substep=0.01)
    advised = float(re.search(r"use (\S+) s", str(refusal.value))[1])
    sim = Simulation.load(CASES / "jam_100", substep=advised)
    assert max(np.abs(sim.step().velocity).max() for _ in range(20)) < 2


def test_a_body_that_can_touch_nothing_takes_any_substep():
    assert Simulation(Scene([pedestrian("a")]), substep=1.0).substep == 0.1


def jam_stays_calm(sim, push):
    force = push * sim.state.force
    try:
        states = [sim.step(force) for _ in range(8)]
    except RunError:
        return False
    return np.abs(states[-1].omega).max() < 3 and len(states[-1].contacts) > 50


@pytest.mark.parametrize("physics", ["newton", "crowdmechanics"])
@pytest.mark.parametrize("gamma", [0, 700, 1.3e4])
@pytest.mark.parametrize("friction", [0.5, 1e20])
def test_the_limit_is_safe_but_not_timid(physics, gamma, friction, monkeypatch):
    jam = read_scene(CASES / "jam_100")
    surfaces = dict.fromkeys(jam.materials.surfaces, Surface(gamma, gamma, friction))
    jam = replace(jam, materials=Materials(jam.materials.substances, surfaces))
    limit = Simulation(jam, physics=physics).longest_stable_substep
    assert jam_stays_calm(Simulation(jam, physics=physics, substep=limit), push=5)
    monkeypatch.setattr(solver, "stable_limit", lambda *_: Limit(np.inf))
    assert not jam_stays_calm(Simulation(jam, physics=physics, substep=4 * limit), push=5)
