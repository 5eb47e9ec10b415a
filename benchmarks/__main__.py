"""`python -m benchmarks [NAME ...]` prints Markdown tables."""

import argparse
from importlib import import_module

NAMES = ("mechanics", "start_up", "bridge", "recording")

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", metavar="NAME", help=f"default: all of {', '.join(NAMES)}")
names = parser.parse_args().names or NAMES
if unknown := set(names) - set(NAMES):
    parser.error(f"unknown benchmark {unknown.pop()!r}")
for name in names:
    import_module(f"benchmarks.{name}").main()
