"""The `keygen` command."""

from argparse import Namespace

from bridge.keys import create_keys
from ecs_sim.cli import SUCCESS
from ecs_sim.cli.printing import print_table


def execute(options: Namespace) -> int:
    public, secret = create_keys(options.stem)
    print_table({"public": str(public), "secret": str(secret)})
    return SUCCESS
