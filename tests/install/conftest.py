"""TolChart as a stranger gets it: through pip, far from the clone, in a home that is empty."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from TolChartWB.cli.freecad.finding import freecad_command

ROOT = Path(__file__).resolve().parents[2]
_OURS = ("PYTHON", "VIRTUAL_ENV", "GIT_", "FREECAD_USER_", "XDG_")
collect_ignore = ["in_window"]


def run(*command, cwd, statuses=(0,), **variables):
    kept = {key: value for key, value in os.environ.items() if not key.startswith(_OURS)}
    process = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=kept | variables,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    assert process.returncode in statuses, process.stdout + process.stderr
    return process


@dataclass
class User:
    home: Path

    @property
    def venv(self):
        return self.home / "venv"

    def program(self, name):
        return self.venv / ("Scripts" if sys.platform == "win32" else "bin") / name

    def pip(self, *arguments):
        """pip keeps the real home, where its settings and its cache are."""
        if not self.venv.exists():
            run(sys.executable, "-m", "venv", self.venv, cwd=self.home)
        run(self.program("pip"), *arguments, "--quiet", cwd=self.home)

    def run(self, *command, **options):
        return run(*command, cwd=self.home, HOME=str(self.home), **options)

    def tolchart(self, *arguments, **options):
        """With the environment activated, so that FreeCAD could pick up the wrong Python."""
        path = os.pathsep.join([str(self.program("")), os.environ["PATH"]])
        activated = {"PATH": path, "VIRTUAL_ENV": str(self.venv)}
        return self.run(self.program("tolchart"), *arguments, **activated, **options)

    def in_window(self, name, *arguments):
        """Run a program of `in_window` in FreeCAD, with the virtual environment gone."""
        program = Path(__file__).parent / "in_window" / name
        away = self.venv.rename(self.home / "gone")
        # Left to choose, the script would install another FreeCAD in this empty home.
        chosen = {"TOLCHART_FREECAD": freecad_command()[0]}
        window = ROOT / "scripts/gui-run", "--installed"
        try:
            process = self.run(*window, program, *arguments, **chosen)
        finally:
            away.rename(self.venv)
        assert "Traceback" not in process.stdout + process.stderr, process.stdout + process.stderr
        return process.stdout


@pytest.fixture(scope="session")
def source(tmp_path_factory):
    """A repository of the files as they are now, which need not be committed, or in git at all."""
    folder = tmp_path_factory.mktemp("source") / "tolchart"
    unwanted = (".git", ".*cache", ".hypothesis", ".venv", "build", "docs", "tests", "__pycache__")
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(*unwanted))
    git = "git", "-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false"
    for step in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Test"]):
        run(*git, *step, cwd=folder)
    return folder


@pytest.fixture(scope="session")
def from_wheel(source, tmp_path_factory):
    """Has the optional packages too."""
    user = User(tmp_path_factory.mktemp("wheel"))
    user.pip("wheel", "--no-deps", source)
    (wheel,) = user.home.glob("*.whl")
    user.pip("install", "--no-compile", f"{wheel}[pulp,openpyxl]")
    return user


@pytest.fixture(scope="session")
def from_git(source, tmp_path_factory):
    user = User(tmp_path_factory.mktemp("git"))
    user.pip("install", "--no-compile", f"git+{source.as_uri()}")
    return user


@pytest.fixture(scope="session", params=["from_wheel", "from_git"])
def user(request):
    return request.getfixturevalue(request.param)
