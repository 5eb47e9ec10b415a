"""Each example against a real simulator process."""

import re
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

EXAMPLES = ROOT / "examples"


def output_of(serve, scene, *command):
    simulator, endpoint = serve(scene)
    done = subprocess.run([*command, endpoint], capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    assert simulator.wait(60) == 0
    return done.stdout


def test_the_simple_planner_empties_the_hall(serve):
    out = output_of(serve, "door", sys.executable, EXAMPLES / "simple_planner.py")
    assert out.startswith("0 people left")


def test_orca_gets_everyone_across(serve):
    pytest.importorskip("pyrvo", reason="needs the extra 'orca'")
    out = output_of(serve, "shoulders", sys.executable, EXAMPLES / "orca_planner.py")
    assert out.startswith("24 of 24 arrived")


def test_the_node_client_agrees_with_itself_in_three_encodings(serve):
    if not (shutil.which("node") and (EXAMPLES / "node" / "node_modules").is_dir()):
        pytest.skip("needs Node.js, and `npm install` in examples/node")
    out = output_of(serve, "shoulders", "node", EXAMPLES / "node" / "planner.mjs")
    results = re.findall(r"(?im)^(?:json|binary|xml): step 60, (.*)", out)
    assert len(results) == 3 and len(set(results)) == 1
