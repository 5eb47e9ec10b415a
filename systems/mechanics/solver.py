"""Runs the kernels over a world's store."""

from collections.abc import Callable
from typing import Any

import numpy as np

from components.errors import BlowUpError
from components.model import Bodies, Walls
from components.rules import MAX_COORDINATE
from components.store import Store
from components.touches import Touches
from systems import runtime
from systems.mechanics import grid, kernels, layout, packing
from systems.mechanics.layout import Arrays
from systems.mechanics.physics import Physics
from systems.mechanics.substep import Substep, count_substeps, stable_limit

# Kernels hold the GIL, so a long TimeStep is cut into launches; the cuts change no result.
# Work is counted in pairs and bodies visited, at some 10 ns each.
_WORK_BETWEEN_HEARTBEATS = 400_000
_WORK_BETWEEN_INTERRUPTS = 20_000_000


class Solver:
    """Works on its own copy of the motion, so a failed TimeStep leaves the store as it was."""

    def __init__(self, store: Store, physics: Physics, time_step: float, substep: Substep) -> None:
        self.physics = physics
        self._store = store
        self._time_step = time_step
        self._wanted_substep = substep
        self._substeps = 0
        self._bodies: Bodies | None = None
        self._walls: Walls | None = None
        self._widest_body = 0.0
        self._arrays: dict[str, Any] = {
            "laws": store.materials.laws.reshape(-1, layout.Law.n),
            "settings": np.zeros(layout.SKIN + 1),
            "progress": np.zeros(layout.CULPRIT + 1, np.int32),
            **packing.pair_arrays(64),
        }

    @property
    def substeps(self) -> int:
        """Substeps per TimeStep."""
        self.prepare()
        return self._substeps

    def integrate(self, heartbeat: Callable[[], None] | None = None) -> None:
        """Advance the store's kinematics by one TimeStep."""
        self._run(self.substeps, heartbeat)
        motion, agents = self._arrays["motion"], self._store.agents
        finite = np.isfinite(motion).all(axis=1)
        if not finite.all():
            raise self._blown_up(int(finite.argmin()))
        agents.position[:] = motion[:, layout.X : layout.Y + 1]
        agents.velocity[:] = motion[:, layout.VX : layout.VY + 1]
        agents.theta[:] = motion[:, layout.THETA]
        agents.omega[:] = motion[:, layout.OMEGA]

    def probe(self) -> Touches:
        """The contacts of the store as it is now. This changes nothing."""
        self.prepare()
        self._run(0, None)
        return self.touches()

    def touches(self) -> Touches:
        """The contacts where `integrate` left the bodies."""
        arrays = Arrays(**self._arrays)
        readings = kernels.measure(arrays)
        touching = np.flatnonzero(~np.isnan(readings[:, layout.OVERLAP]))
        readings, pairs = readings[touching], arrays.pairs[touching].astype(np.int64)
        disk, partner = pairs[:, layout.DISK], pairs[:, layout.PARTNER]
        # Seen from the other side only the normal changes sign.
        swapped = (partner >= 0) & (partner < disk)
        normal = readings[:, layout.NORMAL_X : layout.NORMAL_Y + 1]
        return Touches(
            disk=np.where(swapped, partner, disk),
            partner=np.where(swapped, disk, partner),
            spring=arrays.springs[touching],
            overlap=readings[:, layout.OVERLAP],
            point=readings[:, layout.POINT_X : layout.POINT_Y + 1],
            normal=np.where(swapped[:, None], -normal, normal),
            normal_force=readings[:, layout.NORMAL_FORCE],
            tangential_force=readings[:, layout.TANGENTIAL_FORCE],
        )

    def _run(self, substeps: int, heartbeat: Callable[[], None] | None) -> None:
        runtime.start()
        runtime.announce_compilation("mechanics")
        work = _WORK_BETWEEN_HEARTBEATS if heartbeat else _WORK_BETWEEN_INTERRUPTS
        arrays = self._load_state()
        progress = arrays.progress
        while True:
            kernels.advance(arrays, len(self._store.materials.names), substeps, work)
            if progress[layout.STATUS] == layout.NOT_FINITE:
                raise self._blown_up(int(progress[layout.CULPRIT]))
            if progress[layout.STATUS] == layout.FULL:  # start again with room to spare
                self._arrays |= packing.pair_arrays(2 * int(progress[layout.ALL_PAIRS]))
                arrays = self._load_state()
            elif progress[layout.PASSES] > substeps:
                return
            if heartbeat:
                heartbeat()

    def prepare(self) -> None:
        """Catch up with changes to the model. Raises InputError if the substep is unstable."""
        store = self._store
        bodies, walls = store.bodies, store.walls
        if bodies is self._bodies and walls is self._walls:
            return
        limit = stable_limit(bodies, walls, store.materials, self.physics)
        self._substeps = count_substeps(self._time_step, self._wanted_substep, limit)
        settings, substep = self._arrays["settings"], self._time_step / self._substeps
        self._arrays |= packing.body_arrays(bodies, self.physics, substep)
        settings[layout.SUBSTEP] = substep
        settings[layout.SPRING_RATE] = self.physics.spring_rate
        settings[layout.CELL_SIZE] = packing.cell_size(bodies)
        widest_body = float(np.ceil(bodies.reach.max(initial=0.0)))
        if walls is not self._walls or widest_body != self._widest_body:
            faces = grid.face_grid(walls, widest_body)
            self._arrays |= packing.wall_arrays(walls, faces)
            settings[layout.FACE_CELL_SIZE] = faces.cell_size
        self._bodies, self._walls, self._widest_body = bodies, walls, widest_body

    def _load_state(self) -> Arrays:
        agents, touches = self._store.agents, self._store.touches
        needed = max(len(touches), 4 * len(agents))
        if needed > len(self._arrays["pairs"]):
            self._arrays |= packing.pair_arrays(2 * needed)
        arrays = Arrays(**self._arrays)
        arrays.motion[:, layout.X : layout.Y + 1] = agents.position
        arrays.motion[:, layout.VX : layout.VY + 1] = agents.velocity
        arrays.motion[:, layout.THETA] = agents.theta
        arrays.motion[:, layout.OMEGA] = agents.omega
        arrays.drive[:, :2] = agents.force + agents.push
        arrays.drive[:, 2] = agents.torque
        # The last contacts pose as a stale list of pairs, from which the new one takes springs.
        arrays.pairs[: len(touches), layout.DISK] = touches.disk
        arrays.pairs[: len(touches), layout.PARTNER] = touches.partner
        arrays.springs[: len(touches)] = touches.spring
        arrays.progress[:] = 0
        arrays.progress[layout.ALL_PAIRS] = len(touches)
        arrays.progress[layout.STALE] = True
        return arrays

    def _blown_up(self, row: int) -> BlowUpError:
        return BlowUpError(
            f"the motion of agent {self._store.agents.id[row]!r} is no longer finite, or has"
            f" left ±{MAX_COORDINATE:g} m; check its drive, mass and materials"
        )
