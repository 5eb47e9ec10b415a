"""The built-in planner: people follow routes, keep their distance and turn their shoulders."""

import esper
import numpy as np

from components.arrays import Floats, Ints, Mask, lengths, perpendicular
from components.people import truncated_normal
from components.world import World
from systems.steering import avoidance
from systems.steering.navigation import SIGHT, Floor
from systems.steering.routes import Routes, Rows

# s kept to the one in front, fitted to Weidmann's curve and to the flow through a 0.5 m gate.
_TIME_GAP, _DOORWAY_TIME_GAP = 0.6, 0.25
_EFFORT = 4.0  # 1/s, with which a walker corrects the velocity, beside the floor's damping
_STRENGTH, _KEEN_STRENGTH = 4.0, 1.5  # m/s² at most, about 300 N; and more when pushing
_SURGE, _RESPITE = 4.0, 1.5  # s: the period of pushing in vain, and its pause
_HELD, _WRIGGLE = 0.15, 0.5  # m/s, below which one is held fast; s, that each wriggle lasts
_SHOULDER_ROOM = 0.08  # m


class Navigator:
    """Keeps the routes in step with the walls."""

    def __init__(self, world: World) -> None:
        self._routes = Routes(world.plan, world.store.walls, world.store.agents.position)

    def routes(self, world: World) -> Routes:
        if self._routes.walls is not world.store.walls:
            self._routes = Routes(world.plan, world.store.walls, world.store.agents.position)
        return self._routes


def enlist(world: World, rows: Ints, group: int, random: np.random.Generator) -> None:
    """Make agents members of a group, each with a preferred speed of their own."""
    agents, manner = world.store.agents, world.plan.groups[group]
    mean, spread = manner.speed
    agents.group[rows], agents.steered[rows] = group, 1
    agents.competitiveness[rows] = manner.competitiveness
    agents.preferred_speed[rows] = np.maximum(
        mean + spread * truncated_normal(random, (len(rows),)), mean / 4
    )


class WalkingSystem(esper.Processor):
    """Writes the force and the desired heading of every agent that is `steered`."""

    def __init__(self, navigator: Navigator) -> None:
        self._navigator = navigator

    def process(self, world: World) -> None:
        agents, bodies = world.store.agents, world.store.bodies
        if not agents.steered.any():
            return
        rows: Rows = slice(None) if agents.steered.all() else np.flatnonzero(agents.steered)
        routes, position = self._navigator.routes(world), agents.position[rows]
        field, cost, way = routes.follow(agents, rows)
        clearance = routes.floor.clearance_at(agents.position)
        near = np.flatnonzero(clearance[rows] < 0.99 * SIGHT)
        width, gap = np.full(len(way), avoidance.FAR), np.full(len(way), _TIME_GAP)
        width[near] = _width_ahead(routes.floor, position[near], way[near])
        gap[near] = _time_gap(routes.floor, position[near], way[near])

        walkers = np.zeros((avoidance.WIDTH, len(agents)))
        walkers[avoidance.X : avoidance.VY + 1] = np.vstack([agents.position.T, agents.velocity.T])
        walkers[avoidance.FIELD] = -1
        walkers[avoidance.WAY_X : avoidance.FIELD + 1, rows] = *way.T, np.minimum(cost, 1e9), field
        walkers[avoidance.HALF_BREADTH], walkers[avoidance.CLEARANCE] = bodies.reach, clearance
        walkers[avoidance.SPEED], walkers[avoidance.GAP, rows] = agents.preferred_speed, gap
        sights = avoidance.look_around(walkers, routes.floor)[rows]

        direction, preferred = sights[:, :2], agents.preferred_speed[rows]
        polite = np.minimum(sights[:, 2], _speed_behind_obstacles(world, position, direction))
        keenness = agents.competitiveness[rows]
        velocity = direction * (polite + keenness * (preferred - polite))[:, None]
        width = np.minimum(width, sights[:, 3] + _SHOULDER_ROOM)
        size = 2 * bodies.reach[rows], bodies.depth[rows]
        heading = _heading(way + direction, agents.theta[rows], width, *size)

        if len(wedged := np.flatnonzero(_is_wedged(world)[rows])):
            random = np.random.default_rng([world.seed, 3, int(world.time / _WRIGGLE)])
            wriggle = random.uniform(-1, 1, (len(agents), 3))[rows][wedged]
            velocity[wedged] = 0.6 * wriggle[:, :2] - 0.2 * way[wedged]
            heading[wedged] += wriggle[:, 2]

        damping, effort = agents.floor_damping[rows], min(_EFFORT, 0.5 / world.time_step)
        push = damping[:, None] * velocity + effort * (velocity - agents.velocity[rows])
        # Nobody is too weak to keep up their own pace against the floor.
        strength = np.maximum(_STRENGTH + keenness * _KEEN_STRENGTH, 1.2 * damping * preferred)
        share = strength / np.maximum(np.sqrt(push[:, 0] ** 2 + push[:, 1] ** 2), strength)
        agents.force[rows] = push * (agents.mass[rows] * share)[:, None]
        agents.desired_velocity[rows], agents.desired_heading[rows] = np.nan, heading


def _is_wedged(world: World) -> Mask:
    """Those who are held fast on their way out stop pushing together at times, and wriggle.

    Rigid bodies with friction would otherwise stand in an arch for ever.
    """
    store = world.store
    touching = np.zeros(len(store.agents), bool)
    if world.time % _SURGE > _SURGE - _RESPITE and world.plan.has_way_out:
        disks = np.append(store.touches.disk, store.touches.partner[store.touches.partner >= 0])
        touching[store.bodies.owner[disks]] = True
        touching[touching] = lengths(store.agents.velocity[touching]) < _HELD
    return touching


def _time_gap(floor: Floor, position: Floats, way: Floats) -> Floats:
    """People close up in a doorway: that is, with walls near on both sides."""
    middle, aside = position + 0.35 * way, 0.45 * perpendicular(way)
    room = np.maximum(floor.clearance_at(middle + aside), floor.clearance_at(middle - aside))
    return np.asarray(np.interp(room, (0.45, 0.7), (_DOORWAY_TIME_GAP, _TIME_GAP)))


def _width_ahead(floor: Floor, position: Floats, way: Floats) -> Floats:
    """Between the walls (m), at the narrowest of the next stride."""
    middles = position + np.array([0.0, 0.35, 0.7])[:, None, None] * way
    sides = middles + np.array([0.15, -0.15])[:, None, None, None] * perpendicular(way)
    clearances = floor.clearance_at(sides.reshape(-1, 2)).reshape(2, 3, -1)
    return np.asarray(clearances.sum(axis=0).min(axis=0) + 0.3)


def _heading(way: Floats, theta: Floats, width: Floats, breadth: Floats, depth: Floats) -> Floats:
    """Along the way, but turned just enough to fit, to the side that it is turned to already."""
    ahead = np.where(way.any(axis=1), np.arctan2(way[:, 1], way[:, 0]), theta)
    fitting = (width - _SHOULDER_ROOM - depth) / np.maximum(breadth - depth, 1e-6)
    return np.asarray(ahead + np.copysign(np.arccos(np.clip(fitting, 0, 1)), np.sin(theta - ahead)))


def _speed_behind_obstacles(world: World, position: Floats, direction: Floats) -> Floats:
    """Routes ignore what moves, so walkers wait at a gate and follow the wing of a door."""
    walls, speed = world.store.walls, np.full(len(position), np.inf)
    if not walls.motions:
        return speed
    now, soon = (walls.corners_at(world.time + dt) for dt in (0, world.time_step))
    moved = soon - now
    for face in walls.faces[np.isin(walls.number[walls.faces], list(walls.motions))]:
        start, along = now[face], now[face + 1] - now[face]
        share = np.clip((position - start) @ along / (along @ along + 1e-30), 0, 1)[:, None]
        to = start + share * along - position
        distance = np.maximum(lengths(to), 1e-9)
        facing = (to * direction).sum(axis=1) / distance
        drift = ((1 - share) * moved[face] + share * moved[face + 1]) / world.time_step
        closing = (distance - walls.radius[face] - 0.2) / _TIME_GAP + (drift * to).sum(
            axis=1
        ) / distance
        speed = np.where(
            facing > 0.3, np.minimum(speed, np.maximum(closing, 0) / np.maximum(facing, 0.3)), speed
        )
    return speed
