"""Crowds of several tiles, on any number of threads."""

import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.common import long_jam
from ecs_sim import Simulation, pedestrian
from ecs_sim.building import layouts
from systems import threads
from systems.mechanics import engine
from tests.support import ROOT, assert_same_state, motion, puck, wait_for


@pytest.fixture(scope="module")
def stirred():
    """One connected jam, with runners, a giant and a stranger 10 km away."""
    jam, random = long_jam(1200), np.random.default_rng(0)
    agents = [replace(a, velocity=tuple(random.normal(0, 1, 2))) for a in jam.agents]
    giant = replace(
        puck("giant", 5, 2000, position=(8.49, 30), velocity=(-1, 0)),
        disks=[agents[0].disks[2]._replace(radius=5.0)],
    )
    return replace(
        jam,
        agents=[*agents, giant, pedestrian("far", position=(-1e4, 0), material="human")],
        walls=[],
    )


def test_any_number_of_threads_gives_the_same_bits(stirred):
    sims = [Simulation(stirred, substep="auto", threads=threads) for threads in (1, 2, 2, 3, 64)]
    assert len(sims[0].state.contacts) > 1000
    sims[2].world.heartbeat = lambda: None
    for _ in range(8):
        first, *others = [sim.step() for sim in sims]
        for other in others:
            assert_same_state(first, other)


def test_walkers_who_feel_their_contacts_give_the_same_bits_too():
    scene = layouts.room(12, 10, 2).group(competitiveness=1).fill(count=600).scene()
    sims = [Simulation(scene, substep="auto", threads=threads) for threads in (1, 2, 3)]
    for _ in range(25):
        first, *others = [sim.step() for sim in sims]
        for other in others:
            assert_same_state(first, other)
            np.testing.assert_array_equal(first.load, other.load)


def test_tiles_change_only_the_order_of_sums(stirred, monkeypatch):
    short = replace(stirred, time_step=0.02)
    tiled = Simulation(short, substep="auto")
    monkeypatch.setattr(engine, "LARGEST_TILE", 50)
    whole = Simulation(short, substep="auto")
    for _ in range(3):
        state, expected = tiled.step(), whole.step()
        np.testing.assert_allclose(motion(state), motion(expected), atol=1e-8)
        np.testing.assert_allclose(state.contacts.force, expected.contacts.force, atol=1e-4)


def test_a_restored_state_and_a_watched_one_have_the_same_future(stirred):
    plain, fussed = (Simulation(stirred, substep="auto") for _ in range(2))
    for _ in range(4):
        saved = fussed.state
        fussed.step(torque=np.ones(len(saved.ids)))
        fussed.restore(saved)
        assert_same_state(plain.step(), fussed.step())


@pytest.mark.skipif(not hasattr(os, "sched_setaffinity"), reason="needs CPU affinity")
def test_threads_that_share_one_busy_core_still_finish():
    code = """
import os
from benchmarks.common import long_jam
from ecs_sim import Simulation
sims = [Simulation(long_jam(1000), substep="auto", threads=n) for n in (1, 8)]
core = {min(os.sched_getaffinity(0))}
for thread in os.listdir("/proc/self/task"):
    os.sched_setaffinity(int(thread), core)
print(len({[sim.step() for _ in range(20)][-1].position.tobytes() for sim in sims}))
"""
    runs = [
        subprocess.Popen([sys.executable, "-c", code], cwd=ROOT, stdout=subprocess.PIPE)
        for _ in range(2)
    ]
    try:
        wait_for(lambda: all(run.poll() is not None for run in runs), 240)
    finally:
        outputs = [run.kill() or run.communicate()[0].strip() for run in runs]
    assert outputs == [b"1", b"1"]


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({"cpu.max": "max 100000"}, np.inf),
        ({"cpu.max": "400000 100000", "a/cpu.max": "150000 100000", "a/b/cpu.max": "max 1"}, 1.5),
        ({"cpu/cpu.cfs_quota_us": "200000", "cpu/cpu.cfs_period_us": "100000"}, 2),
        ({"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, np.inf),
    ],
)
def test_the_quota_of_a_container(tmp_path, files, cores):
    for name, text in {**files, "own": "0::/a/b"}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert threads.quota(tmp_path, tmp_path / "own") == cores
