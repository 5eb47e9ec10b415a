"""Reads the lines of a floor plan from WKT or DXF."""

import re
from pathlib import Path

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ecs_sim.extras import require
from ecs_sim.formats.problems import Place, error_at, listed
from ecs_sim.formats.text import read_text

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
_DXF_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_CURVE_ERROR = 0.01  # m
_GEOMETRY = re.compile(
    r"(?im)^\s*(?:SRID=\d+;)?(?=(?:MULTI)?(?:POLYGON|LINESTRING)|GEOMETRYCOLLECTION)"
)


def read_floor_plan(
    file: Path, unit: str | None = None, layers: list[str] | None = None
) -> BaseGeometry:
    """In metres. WKT is taken to be in metres; a DXF file must state its unit, or be given one."""
    geometry = (
        _dxf(file, unit, layers)
        if file.suffix.lower() == ".dxf"
        else _wkt(file, UNITS[unit or "m"])
    )
    if geometry.is_empty or not (np.abs(shapely.get_coordinates(geometry)) < 1e8).all():
        raise error_at(Place(str(file)), "it holds no lines, or some with coordinates out of range")
    return geometry


def _wkt(file: Path, metres: float) -> BaseGeometry:
    """One geometry, or several that each start a line."""
    text, shapes = read_text(file), []
    starts = list(_GEOMETRY.finditer(text))
    if not starts:
        raise error_at(Place(str(file), 1), "no line starts a POLYGON or LINESTRING in WKT")
    for start, end in zip(
        starts, [*(match.start() for match in starts[1:]), len(text)], strict=True
    ):
        place = Place(str(file), text.count("\n", 0, start.end()) + 1)
        try:
            shapes.append(shapely.from_wkt(text[start.end() : end].strip()))
        except shapely.errors.ShapelyError as error:
            raise error_at(place, f"malformed WKT: {error}") from None
        if not shapes[-1].is_valid:
            raise error_at(place, f"invalid geometry: {shapely.is_valid_reason(shapes[-1])}")
    parts = shapely.get_parts(shapely.get_parts(shapes))
    return shapely.transform(
        shapely.GeometryCollection(list(parts)), lambda points: points * metres
    )


def _dxf(file: Path, unit: str | None, layers: list[str] | None) -> BaseGeometry:
    ezdxf, place = require("ezdxf", "dxf", "DXF"), Place(str(file))
    paths, disassemble = (
        require(f"ezdxf.{name}", "dxf", "DXF") for name in ("path", "disassemble")
    )
    try:
        drawing = ezdxf.readfile(file)
    except (OSError, ezdxf.DXFError, UnicodeError, ValueError, StopIteration) as error:
        raise error_at(place, f"cannot be read as DXF: {error}") from None
    if not (unit := unit or _DXF_UNITS.get(drawing.units)):
        raise error_at(place, "the drawing states no unit; give --unit")
    entities, wanted = list(drawing.modelspace()), {layer.lower() for layer in layers or ()}
    present = sorted({entity.dxf.layer for entity in entities})
    if missing := wanted - {layer.lower() for layer in present}:
        raise error_at(place, f"there is no layer {min(missing)!r}, only {listed(present)}")
    chosen = [
        e
        for e in entities
        if e.dxftype() != "DIMENSION" and (not wanted or e.dxf.layer.lower() in wanted)
    ]
    kinds, lines = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE"), []
    for entity in disassemble.recursive_decompose(chosen):
        if entity.dxftype() in kinds:
            vertices = paths.make_path(entity).flattening(_CURVE_ERROR / UNITS[unit], 1)
            points = [(vertex.x * UNITS[unit], vertex.y * UNITS[unit]) for vertex in vertices]
            lines += [shapely.LineString(points)] if len(points) > 1 else []
    return shapely.GeometryCollection(lines)
