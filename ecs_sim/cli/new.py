"""The `new` command."""

from argparse import Namespace

from components import InputError
from components.rules import SHARE, Rule
from ecs_sim.building import layouts
from ecs_sim.cli import SUCCESS
from ecs_sim.cli.printing import counted
from ecs_sim.simulation import Simulation

_SIZES = {
    "room": ("length", "width", "door"),
    "corridor": ("length", "width"),
    "bottleneck": ("length", "width", "door", "depth"),
}
_SPEED = Rule("from 0 to 10 m/s", lambda x: (x >= 0) & (x <= 10))
_DEFAULT_DENSITY = 1.0  # people/m²


def execute(options: Namespace) -> int:
    sizes = {name: value for name in _SIZES["bottleneck"] if (value := getattr(options, name))}
    if unfit := sizes.keys() - _SIZES.get(options.layout, ()):
        raise InputError(f"--{min(unfit)} does not apply to {options.layout}")
    if options.layout in _SIZES:
        builder = getattr(layouts, options.layout)(**sizes, seed=options.seed)
    else:
        builder = layouts.floor_plan(options.layout, options.unit, options.layer, seed=options.seed)
    for rank, area in enumerate(options.exit, 1):
        builder.exit(f"exit {rank}", area)
    if not builder.plan.exits:
        raise InputError("a floor plan needs at least one --exit X0 Y0 X1 Y1")
    builder.group(
        competitiveness=float(SHARE.checked("--competitiveness", options.competitiveness))
    )
    if options.speed:
        builder.group(speed=tuple(_SPEED.checked("--speed", options.speed, (2,)).tolist()))
    density = None if options.count is not None else options.density or _DEFAULT_DENSITY
    builder.fill(options.area, count=options.count, density=density)
    Simulation(builder.scene(str(options.folder)))  # refuses a plan that cannot work
    builder.write(options.folder)
    print(f"wrote {options.folder} with {counted(len(builder.agents), 'agent')}")
    return SUCCESS
