"""Flow, density and speed, against arithmetic, published figures and PedPy."""

import numpy as np
import pandas as pd
import pytest
import shapely

from components.series import Series
from ecs_sim.experiments.measures import measure
from ecs_sim.formats.experiments import Gauge, read_experiments
from ecs_sim.formats.tracks import open_tracks
from tests.support import ROOT, public

RUNS = [run for run in read_experiments(ROOT / "validation/experiments.json") if run.gauge.area]
GAUGE = Gauge(((0, -1), (0, 1)), shapely.box(-1, -1, 1, 1))


def series(*people):
    """Each is times, x and y."""
    rows = [np.column_stack(np.broadcast_arrays(*person)) for person in people]
    table, first = np.vstack(rows), np.cumsum([0, *map(len, rows)])
    return Series(tuple(map(str, range(len(rows)))), first, table[:, 0], table[:, 1:])


@pytest.mark.parametrize("clock", [0, 1.7e9])
def test_a_steady_stream_whose_tracks_share_no_frames(clock):
    t = np.arange(-4, 4, 0.07)
    tracks = series(*((clock + t + k / 2, 1.25 * t * (-1) ** k, 0.5) for k in range(60)))
    measurement = measure(tracks, GAUGE)
    assert measurement.figures == pytest.approx((2, 2 / 1.25 / 2, 1.25), rel=0.01)
    assert np.subtract(measurement.window, clock) == pytest.approx((3, 27))
    assert measurement.density[0] == 0 and np.isnan(measurement.speed[0])


def test_only_the_first_crossing_between_the_ends_counts():
    t = np.arange(4.0)
    dithering, beside = (t, [-1, 1, -1, 1], 0), (t, t - 1.5, 1.1)
    round_and_back = (t, [-1, 1, 1, -3], [2, 2, 0, 0])
    assert measure(series(dithering, beside, round_and_back), GAUGE).crossings.tolist() == [
        0.5,
        2.25,
    ]
    assert measure(series(dithering, beside), GAUGE).figures == (None, None, None)


@pytest.mark.parametrize("run", RUNS, ids=lambda run: run.name)
def test_real_tracks_give_the_published_figures(run):
    figures = measure(open_tracks(public(f"tracks/{run.name}.csv")), run.gauge).figures
    assert figures.flow == pytest.approx(run.measured.flow, abs=0.006)
    assert figures.density == pytest.approx(run.measured.density, rel=0.015)
    assert figures.speed == pytest.approx(run.measured.speed, abs=0.012)


def test_pedpy_agrees():
    pedpy = pytest.importorskip("pedpy")
    random, fps, people = np.random.default_rng(1), 10, []
    for start in random.integers(0, 400, 80):
        t = np.arange(140) / fps
        x, y = random.uniform(0.5, 1.5) * t - 3, random.uniform(-0.8, 0.8) + 0.05 * np.sin(5 * t)
        people.append((start / fps + t, x, y))
    tracks = series(*people)
    ours = measure(tracks, GAUGE)
    table = pd.DataFrame(tracks.values, columns=["x", "y"]).assign(
        id=np.repeat(np.arange(80), 140), frame=np.rint(tracks.time * fps).astype(int)
    )
    data = pedpy.TrajectoryData(data=table, frame_rate=fps)
    area, line = pedpy.MeasurementArea(GAUGE.area), pedpy.MeasurementLine(GAUGE.line)
    _, crossings = pedpy.compute_n_t(traj_data=data, measurement_line=line)
    np.testing.assert_allclose(np.sort(crossings.frame) / fps, ours.crossings + 0.05, atol=0.051)
    window = np.multiply(ours.window, fps)
    density = pedpy.compute_classic_density(traj_data=data, measurement_area=area)
    density = density[density.frame.between(*window)].density.mean()
    speed = pedpy.compute_individual_speed(traj_data=data, frame_step=2).merge(table)
    speed = speed[speed.frame.between(*window) & speed.x.between(-1, 1)].speed.mean()
    assert ours.figures[1:] == pytest.approx((density, speed), rel=0.005)
