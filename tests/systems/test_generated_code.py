"""The machine code of the contact kernel, for this processor and for Intel's with slow gathers."""

import os
import platform
import re
import shutil
import subprocess
import sys

import pytest

from systems.compiler import compiler
from tests.support import ROOT

pytestmark = pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"), reason="reads x86 assembly"
)

GATHER, WIDE_ROOT = re.compile(r"\tvp?(gather|scatter)"), re.compile(r"vsqrtp[sd]\s.*%[yz]mm")
EMULATED = {"skylake": "Skylake-Client", "skylake-avx512": "Skylake-Server"}

PROGRAM = """
import sys
import numpy as np
from systems import host_cpu
from systems.compiler import compiler

processor, precision, *ways = sys.argv[1:]
assert processor == "own" or host_cpu.rename(host_cpu.find_namer(compiler.library), processor)

from benchmarks.common import long_jam
from ecs_sim import Batch, Simulation
from systems.launching import kernel
from systems.runtime import array_of, start, ti

start("cpu", precision)

@kernel
def scattered_reads(values: array_of(), rows: array_of()) -> int:
    found = ti.Vector([0.0] * 32)
    ti.loop_config(serialize=True)
    for k in range(rows.shape[0] & 31):
        found[k] = ti.sqrt(values[rows[k]])
    return int(found[rows[0]])

scattered_reads(np.ones(4), np.zeros(16, np.int32))
Simulation.load("shoulders", threads=1)
if "threads" in ways:
    Simulation(long_jam(1200), threads=2, substep="auto").step()
if "batch" in ways and precision == "f64":
    Batch("shoulders", 2).step()
"""


def assembly(folder, *arguments, emulator=()):
    """Of each form of the contact kernel, and of a loop that invites gathers."""
    (folder / "program.py").write_text(PROGRAM, encoding="utf-8")
    settings = {"TI_OFFLINE_CACHE": "0", f"{compiler.prefix}PRINT_KERNEL_ASM": "1"}
    environment = {k: v for k, v in os.environ.items() if not k.startswith("ECS_SIM_PLAIN")}
    subprocess.run(
        [*emulator, sys.executable, "program.py", *arguments],
        cwd=folder,
        env={**environment, **settings, "PYTHONPATH": str(ROOT)},
        check=True,
    )
    texts = [path.read_text(encoding="utf-8") for path in folder.glob("*.s")]
    [control] = [text for text in texts if "\nscattered_reads_c" in text]
    return [text for text in texts if "\n_kernel_c" in text], control


def test_contacts_are_worked_out_with_vector_instructions(tmp_path):
    [contacts], _ = assembly(tmp_path, "own", "f64")
    assert WIDE_ROOT.search(contacts) and not GATHER.search(contacts)


@pytest.mark.parametrize("precision", ["f64", "f32"])
@pytest.mark.parametrize("processor", EMULATED)
def test_the_contact_kernel_has_no_gathers_on_skylake(tmp_path, processor, precision):
    if compiler.name == "taichi" and compiler.is_known_build:  # its LLVM can be given any name
        forms, control = assembly(tmp_path, processor, precision, "threads", "batch")
    elif qemu := shutil.which("qemu-x86_64"):
        emulator = qemu, "-cpu", EMULATED[processor]
        forms, control = assembly(tmp_path, "own", precision, emulator=emulator)
    else:
        pytest.skip("qemu-user is not installed")
    assert GATHER.search(control), "LLVM did not compile for that processor"
    assert forms and all(WIDE_ROOT.search(form) for form in forms)
    assert [len(GATHER.findall(form)) for form in forms] == [0] * len(forms)
