"""The data of a simulation: components, the column store behind them, and snapshots of it."""

from components.descriptions import Agent, Disk, Wall, pedestrian
from components.errors import InputError, RunError
from components.materials import Materials, Substance, Surface
from components.state import Contacts, State
from components.views import Body, Drive, Kinematics, Material, Obstacle, Shape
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
    "Obstacle",
    "RunError",
    "Shape",
    "State",
    "Substance",
    "Surface",
    "Wall",
    "World",
    "pedestrian",
]
