import json
import shutil
from pathlib import Path

import pytest

from TolChartWB.base.paths import ADDON, ADDON_ENTRIES, EXAMPLES
from TolChartWB.cli.freecad.finding import freecad_command

MAKE_STEP = """
import FreeCAD as App, Import, Part
document = App.newDocument()
holes = [Part.makeCylinder(5, 18, App.Vector(x, 20, 0)) for x in (15, 85)]
shapes = {
    "Base": Part.makeBox(100, 40, 10).cut(holes),
    "Lid": Part.makeBox(100, 40, 8, App.Vector(0, 0, 10)).cut(holes),
    "Left": Part.makeCylinder(5, 15, App.Vector(15, 20, 2)),
    "Right": Part.makeCylinder(5, 14, App.Vector(85, 20, 2)),
}
for name, shape in shapes.items():
    document.addObject("Part::Feature", name).Shape = shape
Import.export(document.Objects, "plates.step")
"""


def files(folder, *entries):
    found = [path for entry in entries for path in (folder / entry, *(folder / entry).rglob("*"))]
    wanted = (path for path in found if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder): path.read_bytes() for path in wanted}


def install(user):
    said = json.loads(user.tolchart("install", "--json").stdout)
    assert Path(said["folder"]).is_relative_to(user.home)
    return Path(said["folder"])


def test_a_study_file_is_checked(user):
    study = shutil.copy(EXAMPLES / "mould_base.json", user.home)
    process = user.tolchart("check", study, "--json", statuses=[1])
    (found,) = json.loads(process.stdout)["studies"]
    assert found["critical_loop"]["features"] == ["T1", "B11", "B13", "P11", "L1"]
    module = user.program("python"), "-m", "TolChartWB"
    assert user.run(*module, "check", study, "--json", statuses=[1]).stdout == process.stdout


def test_a_step_assembly_is_checked(user, tmp_path):
    (tmp_path / "make.py").write_text(MAKE_STEP)
    user.run(*freecad_command(), tmp_path / "make.py", FREECAD_USER_HOME=str(tmp_path))
    process = user.tolchart("check", "plates.step", "--json", "--report", "a.html", statuses=[0, 1])
    assert b"data:image/png" in (user.home / "a.html").read_bytes()
    (found,) = json.loads(process.stdout)["studies"]
    assert found["kind"] == "assembly" and len(found["mates"]) == 5
    assert found["measuring_datums"].keys() == {"Base", "Lid", "Left", "Right"}


def test_the_optional_packages_are_optional(from_wheel, from_git):
    check = "check", EXAMPLES / "steel_plug.json", "--balance", "cost", "--json"
    full = from_wheel.tolchart(*check, "--xlsx", "a.xlsx", "--program", "a.lp")
    plain = from_git.tolchart(*check)
    ours, theirs = (json.loads(p.stdout)["studies"][0]["balancing"] for p in (plain, full))
    assert ours["objective"] == pytest.approx(theirs["objective"])

    for option, name, package in (("--xlsx", "a.xlsx", "openpyxl"), ("--program", "a.lp", "pulp")):
        (message,) = from_git.tolchart(*check, option, name, statuses=[2]).stderr.splitlines()
        assert message.endswith(f" -m pip install {package}") and str(from_git.venv) in message
        assert (from_wheel.home / name).stat().st_size and not (from_git.home / name).exists()


def test_the_mod_folder_gets_every_file(user, source):
    entries = "TolChartWB", *ADDON_ENTRIES
    assert files(install(user), *entries) == files(source, *entries)


@pytest.fixture(scope="session")
def saved_examples(from_wheel):
    printed = from_wheel.in_window("open_examples.py", install(from_wheel))
    return printed.splitlines(), sorted(from_wheel.home.glob("*.FCStd"))


def test_every_example_works_without_the_optional_packages(saved_examples):
    lines, saved = saved_examples
    assert len(saved) >= 10 and f"{len(saved)} examples" in lines


def test_saved_objects_restore(user, from_wheel, saved_examples):
    """One user opens the examples in a new session, the other what the first release stored."""
    stored = sorted((ADDON / "tests/fixtures/v1").glob("*.FCStd"))
    paths = saved_examples[1] if user is from_wheel else stored
    printed = user.in_window("reopen.py", install(user), *paths)
    assert paths and f"{len(paths)} documents" in printed.splitlines()
