"""The `export` command."""

from argparse import Namespace

from ecs_sim.cli import SUCCESS
from ecs_sim.cli.printing import counted
from ecs_sim.export import export_run
from ecs_sim.recording.opening import open_run


def execute(options: Namespace) -> int:
    with open_run(options.file, scene=options.scene, everything=options.everything) as run:
        part = run.between(options.start, options.end)
        export_run(part, options.out, options.format)
    print(f"wrote {options.out} from {counted(len(part), 'state')}")
    return SUCCESS
