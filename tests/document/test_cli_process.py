"""FreeCAD as a subprocess, driven by small jobs in the Addon Manager's package folder."""

import os
import runpy
import shutil
from pathlib import Path

import pytest

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.paths import PACKAGE
from TolChartWB.cli.freecad.process import run_in_freecad
from TolChartWB.cli.mates import list_mates

STEP = "ISO-10303-21; /* Ø20 */ END-ISO-10303-21;"
JOBS = """
import os, sys
import FreeCAD
import TolChartWB
from TolChartWB.cli.answer import Answer

def look(path, **options):
    print("FreeCAD prints freely")
    data = {"path": sys.path, "package": TolChartWB.__path__[0], "options": options}
    return Answer(True, path.read_text("utf-8"), data | {"profile": FreeCAD.getUserAppDataDir()})

def crash(path):
    os.abort()

def leave(path):
    os._exit(0)

def fail(path):
    raise KeyError("lost")
"""


@pytest.fixture
def jobs(tmp_path, monkeypatch):
    module = tmp_path / "AdditionalPythonPackages" / "jobs.py"
    module.parent.mkdir()
    module.write_text(JOBS, encoding="utf-8")
    monkeypatch.setenv("FREECAD_USER_DATA", str(tmp_path))
    monkeypatch.delenv("TOLCHART_DEBUG", raising=False)
    return runpy.run_path(str(module), run_name="jobs")


@pytest.fixture
def model(tmp_path):
    path = tmp_path / "Gehäuse 軸.step"
    path.write_text(STEP, encoding="utf-8")
    return path


def test_freecad_gets_the_package_and_nothing_else_of_this_python(
    jobs, model, tmp_path, monkeypatch
):
    for name in ("PYTHONPATH", "PYTHONHOME", "VIRTUAL_ENV"):
        monkeypatch.setenv(name, str(tmp_path / "foreign"))
    monkeypatch.setenv("LC_ALL", "C")
    answer = run_in_freecad(jobs["look"], model, gap=0.5)
    assert (answer.text, answer.data["options"]) == (STEP, {"gap": 0.5})
    assert answer.data["package"] == str(PACKAGE)
    assert str(PACKAGE.parent) not in answer.data["path"]
    assert not [entry for entry in answer.data["path"] if "foreign" in entry]
    assert not Path(answer.data["profile"]).exists()


@pytest.mark.parametrize(
    ("job", "words"),
    [
        ("crash", r" -?[1-9]\d* .*軸.step"),
        ("leave", r"^\D*/.*軸.step"),
        ("fail", "KeyError: 'lost'"),
    ],
)
def test_no_answer_is_one_line(jobs, model, job, words):
    with pytest.raises(TolChartError, match=words) as caught:
        run_in_freecad(jobs[job], model)
    assert "\n" not in str(caught.value)


def test_nothing_is_written_beside_the_model_or_in_the_users_home(tmp_path, monkeypatch):
    model = Path(shutil.copy(Path(__file__).parents[1] / "fixtures/v1/end_play.FCStd", tmp_path))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    # A file that came and went would still show in its folder's time.
    for path in (model, tmp_path):
        os.utime(path, ns=(0, 0))
    assert run_in_freecad(list_mates, Path(model.name)).data["mates"]
    assert list(tmp_path.iterdir()) == [model]
    assert (model.stat().st_mtime_ns, tmp_path.stat().st_mtime_ns) == (0, 0)
