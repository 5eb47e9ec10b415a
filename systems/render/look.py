"""How a kind of scene is drawn. This one is for rigid bodies; others override what differs."""

from typing import TYPE_CHECKING

from components.injury import casualties
from components.state import State
from systems.render import raster, theme
from systems.render.camera import Camera
from systems.render.picture import paint_floor, paint_people

if TYPE_CHECKING:
    from systems.render.view import View


class Look:
    modes: tuple[str, ...] = theme.COLOUR_MODES  # what the picture can be coloured by

    def first_mode(self, state: State) -> str:
        if state.group.any() or len(state.plan.groups) > 1:
            return "plain"
        return "speed" if state.plan.has_way_out else "load"

    def camera(self, size: tuple[int, int]) -> Camera:
        return Camera(size)

    def contents(self, state: State) -> str:
        people = "1 person" if len(state.ids) == 1 else f"{len(state.ids):,} people"
        injured, fallen = casualties(state.condition)
        return f"{people}, {injured:,} injured, {fallen:,} fallen" if injured + fallen else people

    def details(self, state: State, row: int) -> list[tuple[str, str]]:
        """More rows for the inspector."""
        return [("Dose", f"{state.dose[row]:.2f}")] if "dose" in state.extra else []

    def paint(self, canvas: raster.Canvas, view: "View") -> None:
        paint_floor(canvas.surface, view)
        paint_people(canvas, view)
