"""Runs ecs-sim from a checkout; the installed `ecs-sim` command is the same program."""

import sys

from ecs_sim.cli import main

if __name__ == "__main__":
    sys.exit(main())
