"""A Simulation among other Python objects, threads and processes."""

import copy
import gc
import os
import pickle
import subprocess
import sys
import threading
import weakref
from concurrent.futures import ThreadPoolExecutor

import esper
import numpy as np
import pytest

from components import Kinematics, System
from ecs_sim import InputError, RunError, Scene, Simulation, Wall, pedestrian
from tests.support import ROOT, assert_same_state

START = "from ecs_sim import *\nsim = Simulation.load('shoulders', substep='auto')\nsim.step()\n"


def python(code, cwd=ROOT, **changes):
    environment = {**os.environ, "PYTHONPATH": str(ROOT), **changes}
    environment = {name: value for name, value in environment.items() if value is not None}
    command = [sys.executable, "-c", code]
    return subprocess.run(
        command, capture_output=True, text=True, timeout=120, env=environment, cwd=cwd
    )


@pytest.mark.parametrize(
    ("scene", "planner"),
    [*((name, None) for name in ("revolving_door", "station", "drape")), ("alley", "floor-field")],
)
def test_a_copy_of_any_scene_goes_on_alike_and_apart(scene, planner, tmp_path):
    sim = Simulation.load(scene, planner=planner)
    with sim.record(tmp_path / "run"):
        sim.step()
        twins = [copy.copy(sim), pickle.loads(pickle.dumps(sim))]
        future = [sim.step() for _ in range(2)]
    for twin in twins:
        assert twin.state.step == 1 and not twin.state.position.flags.writeable
        for state in future:
            assert_same_state(again := twin.step(), state)
            assert all(np.array_equal(again.fields[n], own) for n, own in state.fields.items())


def test_a_pickle_goes_on_in_another_process(tmp_path):
    sim = Simulation.load("counterflow")
    sim.step()
    (tmp_path / "sim").write_bytes(pickle.dumps(sim))
    done = python("import pickle; print(pickle.load(open('sim', 'rb')).step().force)", tmp_path)
    assert done.stdout == f"{sim.step().force}\n", done.stderr


def test_a_copy_has_components_of_its_own():
    sim = Simulation.load("shoulders")
    copy.deepcopy(sim).component("0", Kinematics).theta = 2
    assert sim.state.theta[0] != 2


def test_a_step_cannot_be_copied_or_entered_again():
    for act in (copy.deepcopy, Simulation.step):
        sims = []
        sims.append(Simulation.load("shoulders", planner=lambda _, a=act, s=sims: a(s[0])))
        with pytest.raises(RunError, match="a TimeStep"):
            sims[0].step()


def test_a_simulation_is_freed_whatever_refers_back_to_it():
    sim = Simulation.load("counterflow")
    sim.step()
    world = weakref.ref(sim.world)
    del sim
    assert world() is None  # with no collection

    sim, system = Simulation.load("shoulders"), System()
    system.sim = sim
    sim.add_system(system)
    with sim.world:
        esper.add_component(sim.world.agent("0"), [sim])
    world, worlds = weakref.ref(sim.world), len(esper.list_worlds())
    del sim, system
    gc.collect()
    assert world() is None and worlds == 1


def test_another_thread_reads_whole_states_even_while_a_planner_waits_for_it():
    def planner(state):
        read.append(pool.submit(lambda: sim.state).result(60).step)

    read, sim = [], Simulation.load("shoulders", planner=planner, substep="auto")
    with ThreadPoolExecutor(1) as pool:
        sim.step(), sim.step()
    assert read == [0, 1]


def test_threads_make_step_and_read_at_once():
    def run(_):
        sim, stop, seen = Simulation.load("counterflow"), threading.Event(), []
        reader = threading.Thread(target=lambda: [seen.append(sim.state) for _ in iter(gate, True)])
        gate = lambda: stop.wait(0.001)  # noqa: E731
        reader.start()
        states = [sim.state, *(sim.step() for _ in range(15))]
        stop.set()
        reader.join()
        for state in seen:
            assert_same_state(state, states[state.step])
        return states[-1]

    with ThreadPoolExecutor(3) as pool:
        for state in pool.map(run, range(3)):
            assert_same_state(state, run(None))


def test_the_first_use_may_be_from_several_threads():
    code = (
        "from concurrent.futures import ThreadPoolExecutor\nfrom ecs_sim import Simulation\n"
        "step = lambda name: Simulation.load(name).step().step\n"
        "print(list(ThreadPoolExecutor(3).map(step, ['counterflow', 'shoulders', 'alley'])))\n"
        "print(step('station'))"
    )
    done = python(code)
    assert (done.returncode, done.stdout) == (0, "[1, 1, 1]\n1\n"), done.stderr


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize("precision", ["f64", "f32"])
def test_a_forked_child_goes_on_as_its_parent_does_and_can_end(precision):
    code = f"""
import os, sys
from ecs_sim import Simulation
from tests.support import CASES
sim = Simulation.load(CASES / "jam_100", substep="auto", precision="{precision}")
sim.step()
if os.fork() == 0:
    sim.senses.neighbours()
    print(sim.step().position.tobytes().hex(), flush=True)
    sys.exit(3)
print(os.waitstatus_to_exitcode(os.wait()[1]), sim.step().position.tobytes().hex())
"""
    child, status, parent = python(code).stdout.split()
    assert (status, child) == ("3", parent)


def test_after_a_restart_of_taichi_a_run_goes_on_or_says_why_not():
    code = START + (
        "import copy\nfrom systems.runtime import ti\n"
        "expected = copy.copy(sim).step().position\n"
        "ti.reset()\nprint('same', (sim.step().position == expected).all())\n"
        "ti.init(default_fp=ti.f64, fast_math=False)\nprint('step', sim.step().step)\n"
        "ti.init()\nsim.step()"
    )
    done = python(code)
    assert "same True" in done.stdout and "step 3" in done.stdout
    assert done.returncode == 1 and "RunError: this program started Taichi itself" in done.stderr


@pytest.mark.parametrize("home", [None, "/dev/null/nowhere"])
def test_without_a_home(home):
    done = python(START + "print(sim.state.step)", HOME=home, XDG_CACHE_HOME=None)
    assert (done.returncode, done.stdout) == (0, "1\n"), done.stderr


@pytest.mark.parametrize("name", ["assets", "bridge", "components", "systems"])
def test_a_users_file_that_hides_a_package_is_named(tmp_path, name):
    (tmp_path / f"{name}.py").write_text("mine = 1\n")
    done = python("from ecs_sim.cli import main; exit(main(['door', '--bridge', '*']))", tmp_path)
    last = done.stderr.splitlines()[-1]
    assert done.returncode and f"{name}.py hides the package '{name}'" in last


@pytest.mark.parametrize("physics", ["newton", "crowdmechanics"])
def test_what_is_added_on_top_of_someone_is_eased_apart(physics):
    class Spawner(System):
        def process(self, world):
            if world.step == 2:
                world.add_agents([pedestrian("spawned", position=(0, 0))])

    sim = Simulation(Scene([pedestrian("a")], substep="auto"), physics=physics)
    sim.add_system(Spawner())
    sim.add_agents([pedestrian("b", position=(0.05, 0.05)), pedestrian("c", position=(0.05, 0.05))])
    assert sim.state.position[0].tolist() == [0, 0]
    sim.add_walls([Wall([(0.03, -2), (0.03, 2)])])
    assert max(np.abs(sim.step().velocity).max() for _ in range(6)) < 0.6


def test_someone_who_finds_no_room_is_refused():
    box = Wall([(-0.2, -0.3), (0.2, -0.3), (0.2, 0.3), (-0.2, 0.3), (-0.2, -0.3)])
    sim = Simulation(Scene([pedestrian("a")], [box], substep="auto"))
    before = sim.state
    with pytest.raises(InputError, match="no room"):
        sim.add_agents([pedestrian("b", position=(0.01, 0.02))])
    assert_same_state(sim.state, before)
