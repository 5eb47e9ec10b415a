import numpy as np
import pytest

from components import InputError, Materials, Substance, Surface, pedestrian
from components.materials import DEFAULT_HUMAN, DEFAULT_WALL


def test_a_pedestrian_has_the_asked_size_and_the_inertia_of_its_outline():
    agent = pedestrian("a", mass=85, breadth=0.51, depth=0.254)
    x, y, radius = np.array([(*disk.offset, disk.radius) for disk in agent.disks]).T
    assert ((y + radius).max() - (y - radius).min(), 2 * radius.max()) == pytest.approx(
        (0.51, 0.254)
    )
    assert y[0] > 0  # the left shoulder comes first
    px, py = np.meshgrid(*[np.linspace(-0.3, 0.3, 900)] * 2)
    inside = (np.hypot(px[..., None] - x, py[..., None] - y) < radius).any(axis=-1)
    assert agent.inertia == pytest.approx(85 * (px**2 + py**2)[inside].mean(), rel=1e-3)


def test_default_surfaces_go_by_kind():
    materials = Materials({"ice": Substance(1e9, 4e8)})
    assert materials.surface(DEFAULT_HUMAN, DEFAULT_HUMAN) == Surface(700, 700, 0.4)
    assert materials.surface(DEFAULT_WALL, DEFAULT_HUMAN) == Surface(1230, 1230, 0.5)
    assert materials.surface("ice", DEFAULT_HUMAN) == Surface(1300, 1300, 0.5)


def test_a_substance_needs_a_positive_stiffness():
    with pytest.raises(InputError, match="no positive stiffness"):
        Substance(4e6, 1e6)
