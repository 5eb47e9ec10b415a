"""What goes beneath the compiler's public interface: it is guarded, and changes no result."""

import ctypes
import json
import os
import platform
import shutil
import subprocess
import sys

import numpy as np
import pytest

from systems import host_cpu, launching
from systems.compiler import compiler
from systems.runtime import array_of, ti
from systems.shortcuts import Shortcut
from tests.support import ROOT

CLEAN = {name: value for name, value in os.environ.items() if not name.startswith("ECS_SIM_PLAIN")}

pytestmark = pytest.mark.skipif(not compiler.is_known_build, reason="no shortcut suits this build")
can_be_renamed = pytest.mark.skipif(
    (compiler.name, sys.platform, platform.machine()) != ("taichi", "linux", "x86_64"),
    reason="only Taichi's LLVM on x86-64 Linux is ever patched",
)


def python(*arguments, **variables):
    environment = {**CLEAN, "TI_OFFLINE_CACHE": "0", "PYTHONPATH": str(ROOT), **variables}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def run(change="pass", **variables):
    """Compiled anew, since a cached kernel would hide a difference."""
    return json.loads(python("-m", "tests.systems.shortcut_run", change, **variables))


@pytest.fixture(scope="module")
def usual():
    return run()


def test_the_known_build_gets_its_shortcuts(usual):
    needs_a_name = usual["processor"] == "generic" and host_cpu._has_avx2()
    assert usual["taken"] == ["HOST_CPU"] * needs_a_name + ["TRACING", "LAUNCH"]


@pytest.mark.parametrize("shortcut", Shortcut, ids=lambda shortcut: shortcut.name)
def test_without_a_shortcut_the_bits_are_the_same(usual, shortcut):
    plain = run(**{shortcut.value: "1"})
    assert plain["taken"] == [name for name in usual["taken"] if name != shortcut.name]
    assert plain["digest"] == usual["digest"]


@can_be_renamed
@pytest.mark.parametrize("name", ["generic", "x86-64-v3", "skylake-avx512"])
def test_the_bits_are_the_same_whatever_the_processor_is_called(usual, name):
    """So the patch is tried also on a processor that LLVM knows."""
    assert run(f"assert host_cpu.rename(namer, {name!r})")["digest"] == usual["digest"]


@pytest.mark.parametrize(
    "change", ["ti.__version__ = (9, 9, 9)", "ti._lib.core.get_commit_hash = lambda: 'local'"]
)
def test_another_build_is_left_alone_and_still_runs(usual, change):
    forget = "from systems import shortcuts; shortcuts._is_known_build.cache_clear()"
    other = run(f"{change}; {forget}")
    assert (other["taken"], other["digest"]) == ([], usual["digest"])


def test_a_compiler_that_someone_else_has_patched_is_left_alone_and_still_runs(usual):
    wrap = "m = compiler.source_readers()[0]; m.getsourcefile = lambda f, g=m.getsourcefile: g(f)"
    other = run(f"{wrap}; compiler.compiled = lambda kernel, arguments: kernel.no_such_thing")
    assert not {"TRACING", "LAUNCH"} & set(other["taken"])
    assert other["digest"] == usual["digest"]


def test_kernels_compiled_without_the_patch_are_cached_apart(tmp_path):
    code = "from ecs_sim import Simulation; Simulation.load('shoulders').step()"
    cache = {"TI_OFFLINE_CACHE": "1", "TI_OFFLINE_CACHE_FILE_PATH": str(tmp_path)}
    python("-c", code, **cache, **{Shortcut.HOST_CPU.value: "1"})
    assert [path.name for path in tmp_path.iterdir()] == ["plain"]
    assert sum(path.stat().st_size for path in tmp_path.rglob("*")) > 100_000  # the kernels


@can_be_renamed
def test_machine_code_that_is_not_the_files_own_is_not_touched():
    code = """
from systems import host_cpu
from systems.compiler import compiler
namer = host_cpu.find_namer(compiler.library)
assert host_cpu.rename(namer, "generic")
print(host_cpu.name_it(compiler.library), host_cpu.name_given_by(namer))
"""
    assert python("-c", code).split() == ["False", "generic"]


@can_be_renamed
def test_only_the_library_that_is_loaded_is_patched(tmp_path):
    code = "import sys; from systems import host_cpu as h; print(*map(h.find_namer, sys.argv[1:]))"
    (tmp_path / "empty.so").touch()
    (tmp_path / "text.so").write_bytes(b"not a library " * 100)
    shutil.copy(compiler.library, tmp_path / "copy.so")
    others = [*tmp_path.iterdir(), tmp_path / "missing.so", np.random.mtrand.__file__]
    own, *found = python("-c", code, compiler.library, *map(str, others)).split()
    assert own.isdigit() and found == ["None"] * len(others)
    (tmp_path / "copy.so").unlink()  # it is large


@can_be_renamed
def test_a_system_that_forbids_writing_to_code_is_obeyed(monkeypatch):
    class Forbidding:
        def mprotect(self, *arguments):
            return -1

    code = ctypes.create_string_buffer(32)
    monkeypatch.setattr(ctypes, "CDLL", lambda name: Forbidding())
    assert not host_cpu.rename(ctypes.addressof(code), "skylake")
    assert code.raw == bytes(32)


@ti.kernel
def scale(rows: array_of(2), factor: float) -> int:
    for k in range(rows.shape[0]):
        rows[k] *= factor
    return rows.shape[0]


@pytest.fixture(params=["direct", "plain"])
def launcher(request, monkeypatch):
    monkeypatch.delenv(Shortcut.LAUNCH.value, raising=False)
    if request.param == "plain":
        monkeypatch.setenv(Shortcut.LAUNCH.value, "1")
    made = launching.Launcher(scale, [np.ones((3, 2)), 1.0])
    assert made.is_direct == (request.param == "direct")
    return made


def test_a_launch_follows_its_arguments(launcher):
    first, second = np.ones((3, 2)), np.ones((5, 2))
    counts = [launcher(given) for given in ([first, 2.0], [second, 2.0], [first, np.float64(3)])]
    assert counts == [3, 5, 3] and (first == 6).all() and (second == 2).all()


@pytest.mark.parametrize(
    "rows",
    [np.ones((3, 2), np.float32), np.ones((3, 1)), np.ones(6), np.ones((3, 4))[:, ::2]],
    ids=["type", "width", "dimensions", "strides"],
)
def test_an_array_that_the_kernel_was_not_compiled_for_is_refused(launcher, rows):
    with pytest.raises(TypeError, match="rows of scale must be in C order"):
        launcher([rows, 2.0])
    assert (rows == 1).all()
