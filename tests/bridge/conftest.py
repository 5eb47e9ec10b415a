import json

import pytest
import zmq

from tests.support import CASES, announced_endpoint, running


class Wire:
    """A plain REQ socket, as a planner in another language has it."""

    def __init__(self, endpoint):
        self.endpoint = endpoint
        self.socket = zmq.Context.instance().socket(zmq.REQ)
        self.socket.linger, self.socket.rcvtimeo = 0, 60_000
        self.socket.connect(endpoint)

    def frames(self, *frames):
        self.socket.send_multipart(frames)
        return self.socket.recv_multipart()

    def ask(self, **request):
        [reply] = self.frames(json.dumps(request).encode())
        return json.loads(reply)


@pytest.fixture
def connect():
    wires = []
    yield lambda endpoint: wires.append(Wire(endpoint)) or wires[-1]
    for wire in wires:
        wire.socket.close()


@pytest.fixture(scope="package")
def queue_endpoint():
    with running(CASES / "queue_at_wall", "--headless", "--bridge", "*") as process:
        yield announced_endpoint(process)


@pytest.fixture
def queue(queue_endpoint, connect):
    """A wire to five people who queue at a wall, at their start."""
    wire = connect(queue_endpoint)
    assert wire.ask(op="reset")["ok"]
    return wire
