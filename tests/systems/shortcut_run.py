"""Runs three scenes, and prints which shortcuts were taken and a digest of the results, as JSON.

Its argument is a statement that changes the compiler before ecs-sim meets it.
"""

import hashlib
import inspect
import json
import sys

from systems import host_cpu
from systems.compiler import compiler, ti

namer = host_cpu.find_namer(compiler.library)
first_name = namer and host_cpu.name_given_by(namer)
exec(sys.argv[1], {"compiler": compiler, "ti": ti, "host_cpu": host_cpu, "namer": namer})

from ecs_sim import Simulation  # noqa: E402
from systems.mechanics import kernels  # noqa: E402
from tests.support import CASES, motion  # noqa: E402

digest = hashlib.sha256()
for scene in (CASES / "jam_100", CASES / "rough_wall", "evacuation"):
    sim = Simulation.load(scene, substep="auto", threads=1)
    for _ in range(10):
        state = sim.step()
        digest.update(motion(state).tobytes() + state.load.tobytes())

taken = {
    "HOST_CPU": bool(namer) and host_cpu.name_given_by(namer) != first_name,
    "TRACING": not inspect.isfunction(compiler.source_readers()[0].getsourcelines),
    "LAUNCH": all(launcher.is_direct for launcher in kernels._launchers.values()),
}
report = {"taken": [name for name in taken if taken[name]], "processor": first_name}
print(json.dumps({**report, "digest": digest.hexdigest()}))
