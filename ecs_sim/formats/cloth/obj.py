"""Wavefront OBJ: vertices and faces. Every other statement is passed over."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from components.arrays import Floats, Ints
from components.cloth import Cloth
from components.rules import COORDINATE
from ecs_sim.formats.problems import Place, error_at
from ecs_sim.formats.text import NumberError, parse_number, read_text

MAX_VERTICES = 500_000


class Obj(NamedTuple):
    points: Floats
    triangles: Ints
    lines: list[int]  # of each triangle's face


def read_obj(file: Path) -> Obj:
    """A face with more than three corners becomes a fan."""
    points: list[list[float]] = []
    triangles, lines = [], []
    for line, words in _statements(read_text(file, 64, lenient=True)):
        place = Place(str(file), line)
        if len(words) < 4:
            raise error_at(
                place, f"{words[0]} needs three {'coordinates' if words[0] == 'v' else 'corners'}"
            )
        if words[0] == "v":
            points.append([_coordinate(word, place) for word in words[1:4]])
        else:
            first, *others = (_corner(word, len(points), place) for word in words[1:])
            triangles += [(first, *others[k : k + 2]) for k in range(len(others) - 1)]
            lines += [line] * (len(others) - 1)
        if len(points) > MAX_VERTICES or len(triangles) > 4 * MAX_VERTICES:
            raise error_at(
                place,
                f"a mesh may have {MAX_VERTICES:,} vertices, and four times as many triangles",
            )
    if not points:
        raise error_at(Place(str(file), 1), "the file has no vertices")
    mesh = Obj(np.array(points), np.array(triangles, np.int64).reshape(-1, 3), lines)
    for row, column in np.argwhere(mesh.triangles >= len(points))[:1]:
        cause = (
            f"the face names vertex {mesh.triangles[row, column] + 1}, but there are {len(points)}"
        )
        raise error_at(Place(str(file), lines[row]), cause)
    return mesh


def obj_text(cloth: Cloth, position: Floats) -> bytes:
    lines = []
    for rank, (sheet, first) in enumerate(zip(cloth.sheets, cloth.first_vertex, strict=False)):
        lines.append(f"o sheet_{rank}")
        lines += [
            f"v {x:.9g} {y:.9g} {z:.9g}" for x, y, z in position[first:][: len(sheet.rest)].tolist()
        ]
        lines += [f"f {a} {b} {c}" for a, b, c in (sheet.triangles + first + 1).tolist()]
    return "\n".join([*lines, ""]).encode()


def _statements(text: str) -> Iterator[tuple[int, list[str]]]:
    words: list[str] = []
    for line, part in enumerate(text.split("\n"), 1):
        part = part.partition("#")[0].rstrip()
        words += part.removesuffix("\\").lower().split()
        if not part.endswith("\\"):
            if words and words[0] in ("v", "f"):
                yield line, words
            words = []


def _coordinate(word: str, place: Place) -> float:
    try:
        return parse_number(word, COORDINATE)
    except NumberError as error:
        raise error_at(place, f"the coordinate {word[:40]!r} {error}") from None


def _corner(word: str, so_far: int, place: Place) -> int:
    """From 0. The file counts from 1, or back from the last vertex."""
    digits = word.partition("/")[0]
    number = (
        int(digits)
        if digits.isascii() and digits.removeprefix("-").isdigit() and len(digits) < 12
        else 0
    )
    if number == 0 or number < -so_far:
        raise error_at(place, f"{word[:40]!r} is not the number of a vertex")
    return number - 1 if number > 0 else so_far + number
