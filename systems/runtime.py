"""Everything about starting Taichi. Kernel modules take `ti` from here, never directly.

Taichi reads annotations at run time: a kernel module cannot postpone them, and a kernel
cannot say `-> None`.
"""

import atexit
import contextlib
import functools
import hashlib
import io
import logging
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from components.errors import RunError

# Both are read as Taichi loads. Without the first it would contact its makers.
os.environ["TI_SKIP_VERSION_CHECK"] = "ON"
os.environ["ENABLE_TAICHI_HEADER_PRINT"] = "False"

import taichi as ti

__all__ = ["Static", "announce_compilation", "array_of", "is_cached", "start", "ti"]

log = logging.getLogger("ecs_sim")

Static: Any = ti.template()  # annotates an argument that is known when the kernel compiles


def array_of(element: Any, dimensions: int = 1) -> Any:
    """Annotates an array argument. On the CPU a kernel works on a NumPy array in place."""
    return ti.types.ndarray(dtype=element, ndim=dimensions)


def start() -> None:
    """Start Taichi unless it runs already: a second `ti.init` would break older arrays."""
    if ti.cfg is None:
        with _without_variable("TI_ARCH"), contextlib.redirect_stdout(io.StringIO()):
            ti.init(
                arch=ti.cpu,
                enable_fallback=False,
                default_fp=ti.f64,
                fast_math=False,  # keeps NaN visible and sums in the written order
                log_level=ti.ERROR,  # its warnings go to stdout
                advanced_optimization=False,  # LLVM alone compiles sooner, into faster code
                cache_loop_invariant_global_vars=False,  # every array write goes to memory
            )
    elif ti.cfg.default_fp != ti.f64 or ti.cfg.fast_math:
        raise RunError(
            "this program started Taichi itself; ecs-sim needs"
            " ti.init(default_fp=ti.f64, fast_math=False)"
        )


def is_cached(package: str) -> bool:
    """Whether an earlier run left the kernels of a subpackage of `systems` compiled on disk."""
    start()
    return bool(ti.cfg.offline_cache) and _stamp(package).exists()


@functools.cache
def announce_compilation(package: str) -> None:
    """Explain the coming wait, once, if the kernels of a subpackage are not cached."""
    if not is_cached(package):
        log.info("compiling the %s kernels; this takes a few seconds, and is cached", package)
        atexit.register(_leave_stamp, _stamp(package))  # Taichi too saves its cache at exit


@functools.cache
def _stamp(package: str) -> Path:
    digest = hashlib.sha256(repr(ti.__version__).encode())
    for source in sorted((Path(__file__).parent / package).glob("*.py")):
        digest.update(source.read_bytes())
    return Path(ti.cfg.offline_cache_file_path) / f"ecs-sim-{package}-{digest.hexdigest()[:16]}"


def _leave_stamp(stamp: Path) -> None:
    with contextlib.suppress(OSError):  # then the next run announces again, and rightly
        stamp.parent.mkdir(parents=True, exist_ok=True)
        stamp.touch()


@contextlib.contextmanager
def _without_variable(name: str) -> Iterator[None]:
    """Hide an environment variable that Taichi would obey over its arguments."""
    value = os.environ.pop(name, None)
    try:
        yield
    finally:
        if value is not None:
            os.environ[name] = value
