"""Output to a console or pipe that is not UTF-8."""

import io
import os
import shutil
import subprocess
import sys

import ezdxf
import pytest

from ecs_sim import Recording
from ecs_sim.cli import main
from ecs_sim.studies import charts
from tests.support import CASES, MAIN

NAME = "Ściany 出口"
ESCAPED = rb"\u015aciany \u51fa\u53e3"


@pytest.fixture
def printed(monkeypatch, tmp_path):
    """Runs a command with strict streams in an encoding. Returns its status and all it printed."""
    monkeypatch.chdir(tmp_path)

    def run(encoding, *arguments):
        stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", stream), patch.setattr(sys, "stderr", stream)
            try:
                status = main([str(own) for own in arguments])
            except SystemExit as stop:
                status = stop.code
        return status, stream.buffer.getvalue()

    return run


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp437"])
def test_every_name_is_printed_and_files_keep_it_whole(printed, tmp_path, encoding):
    drawing = ezdxf.new(units=6)
    drawing.modelspace().add_lwpolyline([(0, 0), (9, 0), (9, 9)], dxfattribs={"layer": NAME})
    drawing.saveas("plan.dxf")
    for command in (
        ("new", "plan.dxf", "--layers"),
        ("new", "room", NAME, "--count", 3),
        (NAME, "--headless", "--steps", 1, "--record", f"{NAME}.rec"),
        ("export", f"{NAME}.rec", f"{NAME}.csv"),
    ):
        status, words = printed(encoding, *command)
        assert status == 0 and ESCAPED in words, command
    assert (tmp_path / f"{NAME}.csv").is_file()
    status, words = printed(encoding, "check", f"no {NAME}")
    assert status == 2 and ESCAPED in words


def test_symbols_are_spelt_out_only_where_they_are_lacking(printed):
    run = "shoulders", "--headless", "--steps", 1
    assert b"x real time" in printed("ascii", *run)[1]
    assert b"\xd7 real time" in printed("cp1252", *run)[1]
    assert printed("cp437", "--help")[0] == 0


@pytest.mark.skipif(sys.platform != "linux", reason="needs file names that are any bytes")
def test_a_scene_in_a_folder_whose_name_the_locale_cannot_decode(tmp_path):
    scene = shutil.copytree(CASES / "shoulder_graze", tmp_path / NAME)
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment = {**os.environ, **ascii_only, "SDL_VIDEODRIVER": "dummy"}
    for command in (
        (scene, "--steps", "2", "--record", scene / "run.rec", "--output", scene / "out"),
        ("export", scene / "run.rec", scene / "last.png"),
        ("report", scene / "run.rec"),
    ):
        done = subprocess.run([*MAIN, *command], env=environment, capture_output=True, timeout=120)
        assert done.returncode == 0 and ESCAPED in done.stdout + done.stderr, done.stderr
    with Recording(scene / "run.rec") as recording:
        assert recording.name == NAME


def test_a_chart_says_once_which_letters_its_font_lacks(caplog):
    picture = charts.over_time({NAME: ([0, 1], [0, 1]), "口": ([0], [1])}, "People")
    assert picture.startswith(b"\x89PNG")
    assert caplog.messages == ["the font of the charts lacks 出口, so boxes are drawn instead"]
