"""Loading the kernel compiler."""

import subprocess
import sys

from tests.support import ROOT


def test_it_loads_without_a_warning_where_the_installer_left_no_bytecode(tmp_path):
    no_bytecode = ["-B", "-X", f"pycache_prefix={tmp_path}"]
    strict = ["-W", "error:invalid escape sequence"]
    command = [sys.executable, *no_bytecode, *strict, "-c", "import systems.compiler"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
