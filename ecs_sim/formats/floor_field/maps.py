"""Maps of patches, as text or as a picture."""

import warnings
from pathlib import Path
from typing import NamedTuple

import numpy as np

from components.arrays import Ints
from components.patches import ATTRACTION, COLOURS, ENTRANCE, EXIT, FLOOR, LIVING, WALL
from ecs_sim.formats.problems import Place, SceneError, error_at
from ecs_sim.formats.text import read_text

MAX_SIDE = 1000  # patches
_LETTERS = {"#": WALL, ".": FLOOR, " ": FLOOR, "E": ENTRANCE, "A": ATTRACTION, "X": EXIT}
_LEGEND = "# wall, . floor, E entrance, A attraction, X exit, 1 to 9 people"
_PAINTS = (  # colour, type, people
    *((colour, kind, 0) for kind, colour in enumerate(COLOURS)),
    ((0, 255, 255), ATTRACTION, 0),
    (LIVING, FLOOR, 1),
    ((0, 255, 0), FLOOR, 1),
)
_OFF_COLOUR = 110  # the distance in RGB from which a pixel is none of them
_MAX_PIXELS = 16_000_000


class Map(NamedTuple):
    """Rows run from the south."""

    types: Ints
    people: Ints


def read_map(file: Path, pixels: int = 1) -> Map:
    """A picture has so many `pixels` to a patch's side."""
    with file.open("rb") as stream:
        is_picture = stream.read(4) == b"\x89PNG"
    return _picture(file, pixels) if is_picture else _text(file)


def _text(file: Path) -> Map:
    text = read_text(file, 8).upper().rstrip()
    skipped = text.count("\n", 0, len(text) - len(text.lstrip()))
    rows = [line.rstrip() for line in text.split("\n", MAX_SIDE + skipped)[skipped:]]
    if not text or max(len(rows), *map(len, rows)) > MAX_SIDE:
        raise error_at(Place(str(file), 1), f"a map must have 1 to {MAX_SIDE:,} patches each way")
    for number, row in enumerate(rows, skipped + 1):
        place = Place(str(file), number)
        if odd := next((c for c in row if c not in _LETTERS and c not in "123456789"), None):
            raise error_at(place, f"{odd!r} in column {row.index(odd) + 1} is none of {_LEGEND}")
        if len(row) != len(rows[0]):
            raise error_at(place, f"this row has {len(row)} patches, and the first {len(rows[0])}")
    return Map(
        np.array([[_LETTERS.get(c, FLOOR) for c in row] for row in reversed(rows)]),
        np.array([[int(c) if c.isdigit() else 0 for c in row] for row in reversed(rows)]),
    )


def _picture(file: Path, pixels: int) -> Map:
    from PIL import Image

    place = Place(str(file))
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(file, formats=["PNG"]) as image:
            width, height = image.size
            if max(image.size) > MAX_SIDE * pixels or width * height > _MAX_PIXELS:
                raise error_at(
                    place, f"a map may have {MAX_SIDE:,} patches each way, and 16 megapixels"
                )
            if width % pixels or height % pixels:
                raise error_at(place, f"{width} × {height} pixels do not make patches of {pixels}")
            paper = Image.new("RGBA", image.size, "white")
            colours = np.asarray(Image.alpha_composite(paper, image.convert("RGBA")))
    except SceneError:
        raise
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise error_at(place, f"cannot be read as a PNG picture: {error}") from None
    colours = colours[pixels // 2 :: pixels, pixels // 2 :: pixels, :3].astype(np.float32)
    off = np.array([np.linalg.norm(colours - paint[0], axis=-1) for paint in _PAINTS])
    for y, x in np.argwhere(off.min(axis=0) > _OFF_COLOUR)[:1]:
        raise error_at(
            place,
            f"the colour {colours[y, x].astype(int).tolist()} at pixel {x * pixels}, {y * pixels}"
            " is none of black, white, blue, light blue, red and green",
        )
    types, people = np.array([paint[1:] for paint in _PAINTS])[off.argmin(axis=0)[::-1]].transpose(
        2, 0, 1
    )
    return Map(types, people)
