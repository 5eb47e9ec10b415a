"""Uses ecs-sim as installed, with no extras. Run it outside the checkout."""

import re
import subprocess
import sys
from pathlib import Path

import assets
from bridge import Client

PROGRAM = str(Path(sys.executable).with_name("ecs-sim"))


def run(*arguments: str, status: int = 0) -> str:
    done = subprocess.run([PROGRAM, *arguments], capture_output=True, text=True, timeout=300)
    assert done.returncode == status, done.stderr
    return done.stdout + done.stderr


assert Path(assets.__file__).is_relative_to(sys.prefix), "this is the checkout's copy"
for scene in ("evacuation", "station", "alley", "drape"):
    run(scene, "--headless", "--steps", "2", "--record", f"{scene}.rec")
assert "identical" in run("replay", "station.rec", "--verify")
run("export", "evacuation.rec", "a.sqlite")
run("export", "drape.rec", "a.png")
assert "pip install matplotlib" in run("report", "alley.rec", status=2)

command = [PROGRAM, "shoulders", "--headless", "--bridge", "*"]
with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as simulator:
    assert simulator.stderr is not None
    endpoint = next(
        found[0] for line in simulator.stderr if (found := re.search(r"tcp://\S+", line))
    )
    with Client(endpoint) as client:
        assert client.step().step == 1
        client.shut_down()
    simulator.communicate()  # it is still writing, so its pipe must stay open
assert simulator.returncode == 0
print(f"the installed package works on Python {sys.version.split()[0]}")
