"""What the bridge adds to a TimeStep: a step over the socket, less the same step in process."""

import re
import subprocess
import sys
import tempfile
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np
import zmq
from lxml import etree

from benchmarks.common import ROOT, long_jam, print_table, timings
from bridge import Client
from components.arrays import Floats
from ecs_sim.formats.crowdmechanics.writer import write_scene

_REPEATS = 40

# The program as it is, except that it prints how long each TimeStep itself took.
_REPORTING = """
import sys, time
from ecs_sim import Simulation
from ecs_sim.cli import main
step, times = Simulation.step, []
def timed(self):
    start = time.perf_counter()
    state = step(self)
    times.append(time.perf_counter() - start)
    return state
Simulation.step = timed
main(sys.argv[1:])
print(*times)
"""


def xml_step(socket: zmq.Socket[bytes], ids: tuple[str, ...], force: Floats) -> object:
    agents = "".join(
        f'<Agent Id="{id}"><Dynamics Fp="{x!r},{y!r}" Mp="0"/></Agent>'
        for id, (x, y) in zip(ids, force.tolist(), strict=True)
    )
    socket.send(f"<Agents>{agents}</Agents>".encode())
    return [etree.fromstring(frame) for frame in socket.recv_multipart()]


def overheads(folder: Path) -> list[float]:
    command = [sys.executable, "-c", _REPORTING, str(folder), "--headless", "--bridge", "*"]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as server:
        assert server.stderr is not None
        endpoint = next(
            m[0] for line in server.stderr if (m := re.search(r"tcp://\S+", line.decode()))
        )
        trips: list[float] = []
        with Client(endpoint) as client, zmq.Context().socket(zmq.REQ) as socket:
            state = client.state()
            for client.encoding in ("binary", "json"):
                for client.contacts in (False, True):
                    trips += timings(lambda: client.step(state.force, state.torque), _REPEATS)
            socket.connect(endpoint)
            trips += timings(lambda: xml_step(socket, state.ids, state.force), _REPEATS)
            client.shut_down()
        steps = [float(word) for word in server.communicate()[0].splitlines()[-1].split()]
    return list(np.median(np.subtract(trips, steps).reshape(-1, _REPEATS), axis=1))


def main(options: Namespace) -> None:
    rows = []
    for people in (1000, 10_000):
        with tempfile.TemporaryDirectory() as folder:
            write_scene(replace(long_jam(people), time_step=0.01, substep=5e-4), Path(folder))
            rows.append([f"{people:,}", *(f"{s * 1e3:.2f} ms" for s in overheads(Path(folder)))])
    header = ("People", "Binary", "Binary, contacts", "JSON", "JSON, contacts", "XML, contacts")
    print_table(header, rows)
