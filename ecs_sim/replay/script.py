"""Reads a replay script. docs/recording.md lists its keys."""

import math
import re
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ecs_sim.formats.problems import Place, error_at
from ecs_sim.formats.text import read_text
from systems.render.theme import COLOUR_MODES

Rule = tuple[str, Callable[[Any], bool]]


@dataclass(frozen=True)
class Cue:
    """What happens once the replay has reached `at`. None leaves a thing as it is."""

    place: Place | None = None
    at: float | str | None = None  # s of the run, or "end"
    jump: bool = False
    speed: float | None = None
    centre: tuple[float, float] | None = None  # m
    width: float | None = None  # m across the picture
    fit: bool = False
    over: float = 0.0  # s of film for the camera's move
    colour: str | None = None
    chains: bool | None = None
    read_outs: bool | None = None
    measured: bool | None = None
    select: str | None = None
    caption: str | None = None
    screenshot: str | None = None
    video: str | None = None  # "" ends the video
    hold: float = 0.0  # s of film for which the run stands still


@dataclass(frozen=True)
class Script:
    cues: list[Cue]
    size: tuple[int, int] = (1280, 720)
    fps: float = 30.0


def _number(low: float, high: float) -> Rule:
    return (
        f"a number from {low:g} to {high:g}",
        lambda v: type(v) in (int, float) and low <= v <= high,
    )


def _two(what: str, holds: Callable[[Any], bool]) -> Rule:
    return what, lambda v: isinstance(v, list) and len(v) == 2 and all(map(holds, v))


def _file(*suffixes: str, blank: bool = False) -> Rule:
    def holds(value: Any) -> bool:
        named = (
            isinstance(value, str) and "\0" not in value and Path(value).suffix.lower() in suffixes
        )
        return named or (blank and value == "")

    return f"a file name that ends in {' or '.join(suffixes)}", holds


_FLAG: Rule = ("true or false", lambda v: isinstance(v, bool))
_TEXT: Rule = ("text", lambda v: isinstance(v, str) and "\0" not in v and len(v) <= 500)
_TOP: dict[str, Rule] = {
    "size": _two(
        "[width, height], each 160 to 7680", lambda v: type(v) is int and 160 <= v <= 7680
    ),
    "fps": _number(1, 120),
    "cue": (
        "a series of [[cue]]",
        lambda v: isinstance(v, list) and all(isinstance(c, dict) for c in v),
    ),
}
_CUE: dict[str, Rule] = {
    "at": ('seconds, or "end"', lambda v: v == "end" or _number(0, math.inf)[1](v)),
    "speed": _number(0.001, 1000),
    "centre": _two("[x, y]", _number(-1e8, 1e8)[1]),
    "width": _number(0.1, 1e8),
    "over": _number(0, 3600),
    "hold": _number(0, 3600),
    "colour": (f"one of {', '.join(COLOUR_MODES)}", lambda v: v in COLOUR_MODES),
    "screenshot": _file(".png"),
    "video": _file(".mp4", ".gif", blank=True),
    **dict.fromkeys(("jump", "fit", "chains", "read_outs", "measured"), _FLAG),
    **dict.fromkeys(("select", "caption"), _TEXT),
}
_SPELLINGS = {"center": "centre", "color": "colour"}


def read_script(path: Path) -> Script:
    text = read_text(path)
    try:
        document = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        cause = str(error).partition(" (at ")[0]
        raise error_at(
            Place(str(path), int(line[1]) if line else None), f"malformed TOML: {cause}"
        ) from None
    lines = text.split("\n")

    def checked(table: dict[str, Any], rules: dict[str, Rule], start: int) -> dict[str, Any]:
        """tomllib keeps no positions, so a key is looked for from its table's line on."""
        values = {}
        for key, value in table.items():
            found = (
                n
                for n, line in enumerate(lines[start:], start + 1)
                if re.match(rf"\W*{re.escape(key)}\b", line)
            )
            place, name = Place(str(path), next(found, start + 1)), _SPELLINGS.get(key, key)
            if name not in rules:
                raise error_at(place, f"unknown key {key!r}; known here are {', '.join(rules)}")
            if not rules[name][1](value):
                raise error_at(place, f"{key} must be {rules[name][0]}, not {value!r:.60}")
            values[name] = tuple(value) if isinstance(value, list) else value
        return values

    top = checked(document, _TOP, 0)
    starts = (n for n, line in enumerate(lines) if re.match(r"\s*\[\[\s*cue\s*]]", line))
    cues = []
    for cue in top.pop("cue", ()):
        start = next(starts, 0)
        cues.append(Cue(Place(str(path), start + 1), **checked(cue, _CUE, start)))
    if not cues:
        raise error_at(Place(str(path), 1), "the script has no [[cue]]")
    return Script(cues, **top)
