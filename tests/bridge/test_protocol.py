"""The messages, over a plain socket to a real simulator process."""

import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from ecs_sim import Simulation
from tests.support import CASES, motion


def json_step(wire, k, force, torque):
    reply = wire.ask(op="step", step=k, force=force.tolist(), torque=torque.tolist())
    assert (reply["ok"], reply["step"]) == (True, k + 1)
    columns = [reply[name] for name in ("position", "velocity", "theta", "omega")]
    return np.column_stack(columns), reply["contacts"]["tangential_force"]


def binary_step(wire, k, force, torque):
    arrays = [
        {"name": name, "dtype": "float64", "shape": array.shape}
        for name, array in (("force", force), ("torque", torque))
    ]
    header = json.dumps({"op": "step", "step": k, "arrays": arrays}).encode()
    header, *frames = wire.frames(header, force.tobytes(), torque.tobytes())
    reply = {
        array["name"]: np.frombuffer(frame, array["dtype"]).reshape(array["shape"])
        for array, frame in zip(json.loads(header)["arrays"], frames, strict=True)
    }
    columns = [reply[name] for name in ("position", "velocity", "theta", "omega")]
    return np.column_stack(columns), reply["contacts.tangential_force"].tolist()


def numbers(element, *names):
    return [float(part) for name in names for part in element.get(name).split(",")]


def xml_step(wire, k, force, torque):
    agents = "".join(
        f'<Agent Id="{id}"><Dynamics Fp="{x!r},{y!r}" Mp="{m!r}"/></Agent>'
        for id, ((x, y), m) in enumerate(zip(force.tolist(), torque.tolist(), strict=True))
    )
    dynamics, interactions = map(
        etree.fromstring, wire.frames(f"<Agents>{agents}</Agents>".encode())
    )
    rows = [
        numbers(e, "Position", "Velocity", "Theta", "Omega") for e in dynamics.iter("Kinematics")
    ]
    return rows, [numbers(e, "Ft") for e in interactions.iter("Interaction", "Wall")]


@pytest.mark.parametrize("step", [json_step, binary_step, xml_step])
def test_100_steps_equal_the_in_process_api_bit_for_bit(queue, step):
    sim, random, contacts = Simulation.load(CASES / "queue_at_wall"), np.random.default_rng(1), 0
    for k in range(100):
        force, torque = random.normal((200, 0), 60, (5, 2)), random.normal(0, 2, 5)
        expected = sim.step(force, torque)
        rows, tangential = step(queue, k, force, torque)
        np.testing.assert_array_equal(rows, motion(expected))
        assert tangential == expected.contacts.tangential_force.tolist()
        contacts += len(tangential)
    assert contacts > 100


def test_hello_describes_the_scene(queue):
    hello = queue.ask(op="hello")
    assert (hello["ok"], hello["protocol"], hello["time_step"], hello["step"]) == (True, 1, 0.1, 0)
    assert hello["walls"][0]["corners"][2] == [6, 4]
    assert [body["id"] for body in hello["bodies"]] == hello["ids"] == list("01234")
    assert [len(body["disks"]) for body in hello["bodies"]] == [5] * 5


def test_echoing_the_xml_reply_changes_nothing(queue):
    sim, dynamics = Simulation.load(CASES / "queue_at_wall"), b"<Agents/>"
    for _ in range(12):
        dynamics, _ = queue.frames(dynamics)
        sim.step()
    assert queue.ask(op="state")["position"] == sim.state.position.tolist()


def test_xml_kinematics_set_the_state(queue):
    kinematics = '<Kinematics Position="1,1" Velocity="0,0" Theta="2" Omega="0"/>'
    request = (
        f'<Agents Step="0"><Agent Id="4">{kinematics}<Dynamics Fp="0,0" Mp="0"/></Agent></Agents>'
    )
    assert queue.frames(request.encode("utf-16")) == queue.frames(request.encode())
    state = queue.ask(op="state")
    assert (state["step"], state["position"][4], state["theta"][4]) == (1, [1, 1], 2)


def test_a_repeated_request_never_advances_twice(queue):
    request = {"op": "step", "step": 0, "add": [{"id": "new", "position": [1, 1]}], "remove": ["0"]}
    first = queue.ask(**request)
    assert (first["added"], first["removed"], first["added_bodies"][0]["mass"]) == (
        ["new"],
        ["0"],
        75,
    )
    assert queue.ask(**request) == first == queue.ask(op="state")
    for number in (-1, 2):
        assert "out of turn" in queue.ask(op="step", step=number)["error"]
    assert queue.ask(op="step")["step"] == 2
    assert not queue.ask(op="step", step=0)["ok"]


def test_a_token_makes_any_request_safe_to_repeat(queue):
    request = {"op": "update", "request": "once", "add": [{"id": "new", "position": [1, 1]}]}
    assert queue.ask(**request)["added"] == queue.ask(**request)["added"] == ["new"]
    assert queue.ask(op="step")["added"] == []


GOOD = {
    "op": "step",
    "torque": [1] * 5,
    "add": [{"id": "new", "position": [1, 1]}],
    "remove": ["0"],
}
ARRAY = {"name": "torque", "dtype": "float64", "shape": [5]}


def header(*arrays, **fields):
    return json.dumps({"op": "step", "arrays": arrays, **fields}).encode()


def spoilt(**fields):
    return [json.dumps(GOOD | fields).encode()]


BAD = [
    ([b""], "neither XML nor JSON"),
    ([b"\xff\x00garbage"], "neither XML nor JSON"),
    ([b"[" * 100_000], "neither XML nor JSON"),
    ([b"[1]"], "must be an object"),
    ([b'{"op": "dance"}'], "unknown op 'dance'"),
    ([b'{"op": "state"}', b"extra"], "1 frames follow"),
    ([b'{"op": "snapshot", "file": "x"}'], "no field 'file'"),
    ([b'{"op": "restore", "name": "never"}'], "no snapshot"),
    (spoilt(forces=[]), "no field 'forces'"),
    (spoilt(step=True), "whole number"),
    (spoilt(force=[[1, 2]]), r"shape \(5, 2\)"),
    (spoilt(force=[[1, 2, 3]] * 5), "shape"),
    (spoilt(force=[[1, "2"]] * 5), "numbers only"),
    (spoilt(force=[[1, float("nan")]] * 5), "NaN"),
    (spoilt(force=[[1e300, 0]] * 5), "no longer finite"),
    (spoilt(desired_velocity=[[1e308, 0]] * 5), "no longer finite"),
    (spoilt(position=[[1e9, 0]] * 5), "within"),
    (spoilt(desired_heading=[0] * 5), "not both"),
    (spoilt(ids=list("01239")), "no agent with the id '9'"),
    (spoilt(ids=list("01233")), "repeat"),
    (spoilt(remove=["9"]), "no agent"),
    (spoilt(add=[{"id": "1", "position": [1, 1]}]), "already"),
    (spoilt(add=[{"id": "x"}]), "position is missing"),
    (spoilt(add=[{"id": "x\0", "position": [1, 1]}]), "id must be text"),
    (spoilt(add=[{"id": "x", "position": [1, 1], "mass": 1e-6}]), "stable"),
    (spoilt(add=[{"id": "x", "position": [1, 1], "material": "jelly"}]), "unknown material"),
    ([header(ARRAY)], "0 frames follow"),
    ([header(ARRAY), bytes(39)], "needs 40 bytes"),
    ([header(ARRAY), np.full(5, np.nan).tobytes()], "finite"),
    ([header(ARRAY | {"dtype": "object"}), bytes(40)], "dtype"),
    ([header(ARRAY, torque=[0] * 5), bytes(40)], "twice"),
    ([header(ARRAY | {"name": "op"}), bytes(40)], "twice"),
    ([header(ARRAY), bytes(64 * 2**20)], "64 MiB"),
    ([b"<Agents><Agent"], "request:1: malformed XML"),
    ([b"<Agents/>", b"<Interactions/>"], "one frame"),
    ([b'<Agents><Agent Id="9"/></Agents>'], "no agent with the id '9'"),
    ([b'<Agents><Agent Id="0"><Dynamic Fp="1,1" Mp="0"/></Agent></Agents>'], "<Dynamic>"),
    ([b'<Agents><Agent Id="0"><Dynamics Fp="nan,1" Mp="0"/></Agent></Agents>'], "finite"),
    ([b'<!DOCTYPE a [<!ENTITY e SYSTEM "absent.txt">]><Agents>&e;</Agents>'], "never resolved"),
]


@pytest.mark.parametrize(("frames", "cause"), BAD, ids=[cause for _, cause in BAD])
def test_anything_wrong_gets_an_error_and_leaves_state_and_future_alone(queue, frames, cause):
    sim = Simulation.load(CASES / "queue_at_wall")
    for _ in range(4):
        before, _ = queue.ask(op="step"), sim.step()
    [reply] = map(json.loads, queue.frames(*frames))
    assert reply["ok"] is False
    assert re.search(cause, reply["error"])
    assert queue.ask(op="state") == before
    assert queue.ask(op="step")["velocity"] == sim.step().velocity.tolist()


def test_the_unspoilt_request_is_good(queue):
    assert queue.ask(**GOOD)["ok"]


scalars = st.none() | st.booleans() | st.integers(-2, 6) | st.floats() | st.text("01x<", max_size=2)
words = [
    "id",
    "position",
    "disks",
    "offset",
    "radius",
    "mass",
    "inertia",
    "breadth",
    "material",
    "name",
    "dtype",
    "shape",
]
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=5) | st.dictionaries(st.sampled_from(words), inner),
    max_leaves=12,
)
numeric = st.floats(-9, 9) | st.floats(allow_nan=False)
rows = st.lists(numeric, min_size=5, max_size=5) | st.lists(
    st.tuples(numeric, numeric), min_size=5, max_size=5
)
fields = (
    "step ids force torque desired_velocity desired_heading position theta omega add remove arrays"
)
agents = st.lists(
    st.fixed_dictionaries(
        {"id": scalars, "position": st.tuples(numeric, numeric)},
        optional=dict.fromkeys(("mass", "breadth", "depth", "disks"), numeric | values),
    ),
    max_size=2,
)
messages = st.builds(
    lambda op, rest: json.dumps({"op": op, **rest}).encode(),
    st.sampled_from(["step", "update", "state"]) | values,
    st.dictionaries(st.sampled_from(fields.split()), rows | values | agents, max_size=2),
)


@settings(max_examples=500)
@given(messages | st.binary(max_size=30), st.sampled_from([[], [], [], [b""], [bytes(40)]]))
def test_any_message_is_carried_out_or_refused_whole(queue, message, extra):
    before = queue.ask(op="reset")
    reply = json.loads(queue.frames(message, *extra)[0])
    after = queue.ask(op="state")
    if reply["ok"]:
        assert after["step"] == (json.loads(message)["op"] == "step")
    else:
        assert reply["error"]
        assert after | {"added": [], "removed": []} == before | {
            "added": [],
            "removed": [],
            "added_bodies": [],
        }
