import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from lxml import etree

from ecs_sim import RunError, Simulation
from ecs_sim.formats.atomic import replace_files
from ecs_sim.formats.crowdmechanics.writer import write_scene
from tests.support import CASES, ROOT, contents, motion, random_scene


@pytest.fixture(scope="module")
def jam():
    sim = Simulation.load(CASES / "jam_100", substep=1e-4)
    sim.step()
    return sim


def pair(element, name):
    return [float(part) for part in element.get(name).split(",")]


def test_dynamics_keep_every_digit_and_drop_the_drive(jam, tmp_path):
    jam.write(tmp_path)
    agents = etree.parse(tmp_path / "AgentDynamics.xml").getroot()
    assert tuple(agent.get("Id") for agent in agents) == jam.state.ids
    names = ("Position", "Velocity", "Theta", "Omega")
    written = [[x for name in names for x in pair(kinematics, name)] for (kinematics,) in agents]
    assert written == motion(jam.state).tolist()


def test_interactions_list_each_pair_once_with_the_lower_first(jam, tmp_path):
    jam.write(tmp_path)
    root, contacts = etree.parse(tmp_path / "AgentInteractions.xml").getroot(), jam.state.contacts
    pairs = [(int(i.get("Id")), int(j.get("Id"))) for i in root for j in i.iterchildren("Agent")]
    assert pairs == sorted(set(pairs))
    assert len(pairs) > 50 and all(i < j for i, j in pairs)
    written = list(root.iter("Interaction", "Wall"))
    assert [pair(element, "Fn") for element in written] == contacts.normal_force.tolist()
    assert [pair(element, "Ft") for element in written] == contacts.tangential_force.tolist()
    on_walls = [int(wall.get("CornerId")) for wall in root.iter("Wall")]
    assert on_walls == contacts.corner[contacts.wall >= 0].tolist()


def test_no_stale_contacts_are_left(jam, tmp_path):
    jam.write(tmp_path)
    Simulation.load(CASES / "free_walk").write(tmp_path)
    assert len(etree.parse(tmp_path / "AgentInteractions.xml").getroot()) == 0


def test_a_written_scene_runs_the_same_and_ids_stay_text(tmp_path):
    scene = random_scene(1)
    odd = [
        replace(
            a, id=f"<&\"é{a.id}'", disks=[d._replace(id=f"&{k}") for k, d in enumerate(a.disks)]
        )
        for a in scene.agents
    ]
    sim = Simulation(replace(scene, agents=odd))
    write_scene(sim.scene, tmp_path)
    again = Simulation.load(tmp_path)
    while len(sim.state.contacts) < 2:
        np.testing.assert_allclose(again.step().position, sim.step().position, atol=1e-9)
    again.write(tmp_path / "dynamic")
    restored = Simulation.load(tmp_path).state
    assert restored.ids == tuple(agent.id for agent in odd)
    np.testing.assert_allclose(
        restored.contacts.displacement, sim.state.contacts.displacement, atol=1e-9
    )


def test_a_stored_chain_still_opens_with_its_springs():
    state = Simulation.load(ROOT / "tests" / "stored" / "xml-1").state
    stored = etree.parse(ROOT / "tests/stored/xml-1/dynamic/AgentInteractions.xml")
    forces = [pair(element, "Ft") for element in stored.iter("Interaction", "Wall")]
    assert np.abs(forces).max() > 1
    np.testing.assert_allclose(state.contacts.tangential_force, forces, atol=1e-6)


def test_nothing_is_replaced_unless_everything_can_be(tmp_path):
    (tmp_path / "first").write_text("old")
    before = contents(tmp_path)
    with pytest.raises(RunError, match="cannot write"):
        replace_files({tmp_path / "first": b"new", tmp_path / "first" / "second": b"new"})
    assert contents(tmp_path) == before


@pytest.mark.skipif(shutil.which("ln") is None, reason="needs symbolic links")
def test_replacing_keeps_links_and_permissions(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    with Path.open(target) as reader:
        replace_files({link: b"new"})
        assert reader.read() == "old"  # a new file took its place; it was not rewritten
    assert (link.is_symlink(), target.read_text()) == (True, "new")
    assert target.stat().st_mode & 0o777 == 0o640
