"""What the substep `auto` promises."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from components import Materials, Surface, Wall, pedestrian
from ecs_sim import Scene, Simulation, read_scene
from ecs_sim.cli import printing
from tests.support import CASES, materials, run_main, worst_errors

GAMMAS = [0, 700, 1.3e4, 1.3e5]
PHYSICS = ["newton", "crowdmechanics"]


@pytest.mark.parametrize(
    "file", sorted(CASES.glob("*/expected*.csv")), ids=lambda f: f"{f.parent.name}-{f.stem}"
)
def test_the_cases_stay_within_15_mm(file):
    physics = "newton" if file.stem == "expected" else "crowdmechanics"
    assert worst_errors(file, substep="auto", physics=physics)[0] < 0.015


@pytest.mark.parametrize("gamma", GAMMAS)
def test_the_walls_carry_a_settled_jam(gamma):
    jam = read_scene(CASES / "jam_100")
    surfaces = {
        pair: Surface(gamma, gamma, s.friction) for pair, s in jam.materials.surfaces.items()
    }
    sim = Simulation(
        replace(jam, materials=Materials(jam.materials.substances, surfaces)), substep="auto"
    )
    contacts = [sim.step().contacts for _ in range(100)][-20:]
    carried = [c.force[c.wall >= 0, 0].sum() for c in contacts]
    assert carried == pytest.approx([-sim.state.force[:, 0].sum()] * 20, rel=0.02)


@pytest.mark.parametrize("physics", PHYSICS)
@pytest.mark.parametrize("gamma", GAMMAS)
@pytest.mark.parametrize("assault", [{"velocity": (7, 0), "floor_damping": 0}, {"force": (1e4, 0)}])
def test_nobody_crosses_a_wall(assault, gamma, physics):
    agents = [
        pedestrian(
            str(k),
            material="body",
            mass=45 + 5 * k,
            position=(-0.3 - 0.03 * k, 30 * k),
            theta=0.37 * k,
            **assault,
        )
        for k in range(17)
    ]
    scene = Scene(agents, [Wall([(0, -1000), (0, 1500)], "wall")], materials(gamma))
    sim = Simulation(scene, substep="auto", physics=physics)
    states = [sim.step() for _ in range(10)]
    assert max(s.bodies.disk_centres(s.position, s.theta)[:, 0].max() for s in states) < 0
    assert np.abs(states[-1].position[:, 1] - 30 * np.arange(17)).max() > 0.01  # they met it


def test_a_slow_run_is_told_what_auto_would_give():
    done = run_main(CASES / "jam_100", "--headless", "--steps", 2, "--substep", 2e-7)
    assert "--substep auto would take 0.00125 s" in done.stderr


@pytest.mark.parametrize(("gaps", "is_slow"), [([9, 0.01, 4, 0.01], False), ([0.01] * 300, True)])
def test_the_wait_for_the_compiler_is_not_blamed_on_the_substep(gaps, is_slow, monkeypatch, capsys):
    advice = printing.SlownessAdvice(Simulation.load(CASES / "jam_100", substep=1e-4))
    clock = iter(np.cumsum([1, *gaps]))
    monkeypatch.setattr(printing, "time", SimpleNamespace(perf_counter=lambda: next(clock, 99)))
    advice.ready()
    for _ in gaps:
        advice.tick()
    assert ("slower than real time" in capsys.readouterr().err) == is_slow
