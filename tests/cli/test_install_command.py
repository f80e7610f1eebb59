"""`tolchart install` where there is no FreeCAD to ask."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

from TolChartWB import __version__
from TolChartWB.base import packages
from TolChartWB.base.paths import ADDON, PACKAGE
from TolChartWB.cli.freecad.mod_folders import mod_folders
from TolChartWB.cli.install import addon_copy
from TolChartWB.cli.install import verb as install
from TolChartWB.cli.main import main

PIP = "pip install pulp 'scipy>=1.9'"
USUAL = ".local/share/FreeCAD"
FLATPAK = ".var/app/org.freecad.FreeCAD/data/FreeCAD"
FLATPAK_PROGRAM = ".local/share/flatpak/app/org.freecad.FreeCAD"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for name in ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "XDG_DATA_HOME", "APPDATA"):
        monkeypatch.delenv(name, raising=False)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setattr(install, "find_freecad", lambda: None)
    return tmp_path


@pytest.fixture
def mod(home, monkeypatch):
    monkeypatch.setenv("FREECAD_USER_HOME", str(home / "Prófile 軸"))
    return home / "Prófile 軸" / "Mod"


@pytest.fixture
def tolchart(capsys):
    def run(*options):
        status = main(["install", "--json", *map(str, options)])
        out, err = capsys.readouterr()
        return status, json.loads(out) if out else err

    return run


def content(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.mark.parametrize(
    ("platform", "variables", "there", "profiles"),
    [
        ("linux", {}, [], [USUAL]),
        ("linux", {"XDG_DATA_HOME": "data"}, [USUAL], ["data/FreeCAD"]),
        ("linux", {"FREECAD_USER_HOME": "a", "XDG_DATA_HOME": "b"}, ["a/v1-1"], ["a"]),
        ("linux", {"FREECAD_USER_HOME": "a", "FREECAD_USER_DATA": "b"}, [], ["b"]),
        (
            "linux",
            {},
            [f"{USUAL}/{name}" for name in ("v1-2", "v1-10", "v1-2.old")],
            [f"{USUAL}/v1-10", f"{USUAL}/v1-2", USUAL],
        ),
        ("linux", {}, [FLATPAK_PROGRAM, f"{FLATPAK}/v1-1"], [f"{FLATPAK}/v1-1", FLATPAK]),
        ("linux", {}, [FLATPAK], [USUAL]),
        ("linux", {}, ["snap/freecad", USUAL], ["snap/freecad/common", USUAL]),
        ("darwin", {"XDG_DATA_HOME": "b"}, [], ["Library/Application Support/FreeCAD"]),
        ("win32", {"APPDATA": "r"}, ["r/FreeCAD/v1-1"], ["r/FreeCAD/v1-1", "r/FreeCAD"]),
    ],
)
def test_the_documented_folders(platform, variables, there, profiles, home, monkeypatch):
    for name, folder in variables.items():
        monkeypatch.setenv(name, str(home / folder))
    for folder in there:
        (home / folder).mkdir(parents=True)
    assert mod_folders(platform) == [home / profile / "Mod" for profile in profiles]


def test_install_update_and_remove(tolchart, mod):
    status, said = tolchart()
    folder = mod / "TolChart"
    assert (status, said["action"], said["folder"]) == (0, "installed", str(folder))
    assert said["freecad"] is None and "FreeCAD" in said["notes"][0]
    first = content(folder)
    assert first[Path("InitGui.py")] == (ADDON / "InitGui.py").read_bytes()
    assert first[Path("TolChartWB/api.py")] == (PACKAGE / "api.py").read_bytes()

    (folder / "TolChartWB/__pycache__").mkdir()
    (folder / "TolChartWB/__pycache__/paths.pyc").touch()
    _, said = tolchart()
    assert (said["action"], said["previous_version"], said["kept"]) == (
        "updated",
        __version__,
        None,
    )
    assert content(folder).keys() == first.keys() and list(mod.iterdir()) == [folder]

    assert [tolchart("--remove")[1]["action"] for _ in range(2)] == ["removed", "none"]
    assert not list(mod.iterdir())


def test_an_update_drops_what_the_new_version_lacks(tolchart, mod, home, monkeypatch):
    older = home / "older" / "TolChartWB"
    older.mkdir(parents=True)
    (older / "gone.py").write_text("")
    with monkeypatch.context() as patch:
        patch.setattr(addon_copy, "PACKAGE", older)
        patch.setattr(addon_copy, "__version__", "0.0.1")
        tolchart()
    assert list(mod.rglob("gone.py"))
    assert tolchart()[1]["previous_version"] == "0.0.1"
    assert not list(mod.rglob("gone.py"))


@pytest.mark.parametrize("options", [(), ("--remove",)])
def test_what_the_user_added_or_changed_is_kept(options, tolchart, mod, home):
    tolchart()
    own = {Path("examples/mine.json"): b"mine", Path("Init.py"): b"# changed"}
    for name, data in own.items():
        (mod / "TolChart" / name).write_bytes(data)
    (home / "models").mkdir()
    (home / "models/gearbox.FCStd").touch()
    (mod / "TolChart/models").symlink_to(home / "models")
    kept = Path(tolchart(*options)[1]["kept"])
    assert (kept / "models").is_symlink() and (home / "models/gearbox.FCStd").exists()
    (kept / "models").unlink()
    assert content(kept) == own
    assert not list(mod.glob("*/examples/mine.json"))
    assert list(mod.glob("*/Init.py")) == ([] if options else [mod / "TolChart/Init.py"])


@pytest.mark.parametrize("options", [(), ("--remove",)])
@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("folder", "tolchart install"),
        ("file", "tolchart install"),
        ("damaged", "tolchart install"),
        ("clone", "git"),
        ("link", "link"),
        ("broken link", "link"),
    ],
)
def test_what_it_did_not_make_is_left_alone(kind, words, options, tolchart, mod, home):
    target, elsewhere = mod / "TolChart", home / "elsewhere"
    mod.mkdir(parents=True)
    elsewhere.mkdir()
    (elsewhere / "Init.py").write_text("mine")
    if kind != "folder":
        record = "[]" if kind == "damaged" else '{"tolchart": "0.0.1", "files": {}}'
        (elsewhere / addon_copy.RECORD).write_text(record)
    if kind == "file":
        target.write_text("mine")
    elif "link" in kind:
        target.symlink_to(elsewhere if kind == "link" else home / "gone")
    else:
        elsewhere.rename(target)
    if kind == "clone":
        (target / ".git").mkdir()
    before = content(home), target.lstat().st_ino
    status, message = tolchart(*options)
    assert status == 2 and str(target) in message and words in message.replace(str(target), "")
    assert (content(home), target.lstat().st_ino) == before


def test_a_second_copy_under_another_name_is_refused(tolchart, mod):
    (mod / "TolChart-main/TolChartWB").mkdir(parents=True)
    (mod / "TolChart-main/TolChartWB/__init__.py").touch()
    status, message = tolchart()
    assert status == 2 and "TolChart-main" in message
    assert not (mod / "TolChart").exists()


@pytest.mark.parametrize("error", [OSError(28, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize(("owner", "step", "calls"), [(shutil, "copyfile", 9), (Path, "rename", 1)])
def test_a_failure_half_way_changes_nothing(owner, step, calls, error, tolchart, mod, monkeypatch):
    tolchart()
    (mod / "TolChart/mine.txt").write_text("mine")
    before, real, made = content(mod), getattr(owner, step), []

    def failing(*arguments):
        made.append(arguments)
        if len(made) == calls + 1:
            raise error
        return real(*arguments)

    monkeypatch.setattr(owner, step, failing)
    status, message = tolchart()
    assert status == 130 or (status == 2 and "No space left" in message)
    assert content(mod) == before and list(mod.iterdir()) == [mod / "TolChart"]


def test_what_a_killed_run_left_is_cleared_but_not_a_running_one(tolchart, mod):
    killed, running = mod / ".tolchart-install-a", mod / ".tolchart-install-b"
    for folder in (killed, running):
        (folder / "new").mkdir(parents=True)
    os.utime(killed, (0, 0))
    tolchart()
    assert sorted(mod.iterdir()) == [running, mod / "TolChart"]


def test_a_named_folder(tolchart, mod, home, monkeypatch):
    mod.mkdir(parents=True)
    monkeypatch.chdir(home)
    _, said = tolchart("--mod", "shared/Mod")
    assert (home / "shared/Mod/TolChart/package.xml").is_file()
    assert said["other_mod_folders"] == [str(mod)] and not list(mod.iterdir())
    (home / "file").touch()
    for name, shown in (("file", "file"), ("file/Mod", "Mod"), ("", "--mod")):
        status, message = tolchart("--mod", name)
        assert status == 2 and shown in message


@pytest.mark.skipif(sys.platform == "win32", reason="these are for a POSIX shell")
@pytest.mark.parametrize(
    ("variables", "command"),
    [
        ({"SNAP_NAME": "freecad"}, f"freecad.{PIP}"),
        (
            {"FLATPAK_ID": "org.freecad.FreeCAD"},
            f"flatpak run --command=python3 org.freecad.FreeCAD -m {PIP} --user",
        ),
        (
            {"APPIMAGE": "/opt/Free CAD.AppImage", "APPDIR": sys.prefix},
            f"'/opt/Free CAD.AppImage' python -m {PIP} --user",
        ),
    ],
)
def test_a_sandbox_has_its_own_way_to_pip(variables, command, monkeypatch):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert packages.install_commands(["pulp", "scipy>=1.9"]) == [command]
