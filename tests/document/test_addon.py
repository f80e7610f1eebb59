"""The add-on as FreeCAD reads it, and `tolchart install` with a FreeCAD to ask."""

import json
import sys
from pathlib import Path

import FreeCAD
import pytest

from TolChartWB import __version__
from TolChartWB.base import packages
from TolChartWB.base.paths import ADDON
from TolChartWB.cli.main import main


def test_freecad_reads_package_xml():
    package = FreeCAD.Metadata(str(ADDON / "package.xml"))
    assert (package.Name, package.Version) == ("TolChart", __version__)
    assert package.supportsCurrentFreeCAD()
    assert (ADDON / package.License[0]["file"]).is_file()
    (workbench,) = package.Content["workbench"]
    assert workbench.Classname == "TolChartWorkbench"
    for item in (package, workbench):
        assert (ADDON / item.Icon).is_file()

    needs = {each["package"]: each for each in workbench.Depend}
    for name, oldest in (packages.REQUIRED | packages.OPTIONAL).items():
        need, optional = needs.pop(name), name in packages.OPTIONAL
        assert need["version_gte"] == oldest
        assert need.get("optional", optional) == optional  # 0.20 does not read it
    own = {path.name.lower() for path in Path(FreeCAD.getResourceDir(), "Mod").iterdir()}
    assert "techdraw" in needs and needs.keys() <= own


@pytest.fixture
def install(tmp_path, monkeypatch, capfd):
    for name in ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "XDG_DATA_HOME", "XDG_CONFIG_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)

    def run(*options):
        capfd.readouterr()
        status = main(["install", "--json", *options])
        out, err = capfd.readouterr()
        return status, json.loads(out) if out else err

    return run


@pytest.mark.parametrize("variable", ["XDG_DATA_HOME", "FREECAD_USER_HOME"])
def test_a_folder_that_freecad_has_never_used(variable, install, tmp_path, monkeypatch):
    monkeypatch.setenv(variable, str(tmp_path / "Büro 軸"))
    status, said = install()
    folder = Path(said["folder"])
    assert status == 0 and folder.is_relative_to(tmp_path / "Büro 軸")
    assert (folder / "InitGui.py").is_file() and str(folder.parent) == said["freecad"]["mod"]
    assert said["freecad"]["version"].startswith(".".join(FreeCAD.Version()[:2]))
    assert not list(tmp_path.rglob("*.cfg"))


def test_it_says_what_freecads_python_lacks(install, tmp_path, monkeypatch):
    """Another add-on takes two packages away from FreeCAD, and makes one look old."""
    (tmp_path / "profile/Mod/Other").mkdir(parents=True)
    (tmp_path / "profile/Mod/Other/Init.py").write_text(
        "import sys, scipy\n"
        "sys.modules.update(networkx=None, pulp=None)\n"
        "scipy.__version__ = '1.8.0'\n"
    )
    monkeypatch.setenv("FREECAD_USER_HOME", "profile")
    status, said = install()
    freecad = said["freecad"]
    assert (status, said["folder"]) == (1, str(tmp_path / "profile/Mod/TolChart"))
    assert (freecad["missing"], freecad["missing_optional"]) == (
        ["scipy>=1.9", "networkx"],
        ["pulp"],
    )
    python, arguments = freecad["missing_commands"][0].split(" -m ")
    assert Path(python).samefile(sys.executable) and "install 'scipy>=1.9' networkx" in arguments
    assert freecad["missing_optional_commands"][0] in said["notes"][1]


def test_no_folder_is_guessed_for_a_freecad_that_does_not_start(install, tmp_path, monkeypatch):
    (tmp_path / "freecadcmd").touch(0o755)
    monkeypatch.setenv("TOLCHART_FREECAD", str(tmp_path / "freecadcmd"))
    status, message = install()
    assert status == 2 and "Cannot start" in message and "--mod" in message
    assert not list(tmp_path.rglob("TolChart"))
    assert install("--mod", "Mod")[0] == 0 and (tmp_path / "Mod/TolChart/Init.py").is_file()
