"""The data of a simulation: components, the column store behind them, and snapshots of it."""

from components.descriptions import Agent, Disk, Motion, Wall, pedestrian
from components.errors import InputError, RunError
from components.materials import Materials, Substance, Surface
from components.state import Contacts, State
from components.views import Body, Drive, Kinematics, Material, Obstacle, Shape, Walker
from components.world import World

__all__ = [
    "Agent",
    "Body",
    "Contacts",
    "Disk",
    "Drive",
    "InputError",
    "Kinematics",
    "Material",
    "Materials",
    "Motion",
    "Obstacle",
    "RunError",
    "Shape",
    "State",
    "Substance",
    "Surface",
    "Walker",
    "Wall",
    "World",
    "pedestrian",
]
