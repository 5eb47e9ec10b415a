"""Opens whatever can be replayed."""

import logging
import os
from pathlib import Path

from ecs_sim.recording.output_folder import OutputFolder
from ecs_sim.recording.recording import Recording
from ecs_sim.recording.reel import Reel

log = logging.getLogger("ecs_sim")


def open_run(
    path: str | os.PathLike[str], *, scene: Path | None = None, everything: bool = False
) -> Reel:
    """A recording, or a folder of CrowdMechanics outputs whose static files are in `scene`."""
    if Path(path).is_dir():
        return OutputFolder(Path(path), scene)
    recording = Recording(path, everything)
    if count := recording.undone_steps:
        log.info("leaving out %d steps that were taken back; --everything keeps them", count)
    return recording
