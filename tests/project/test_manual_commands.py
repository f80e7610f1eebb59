"""Every `tolchart` line of the manual is understood, and those that name an example run."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from TolChartWB.cli.main import build_parser, main

ROOT = Path(__file__).parents[2]
LINES = sorted(
    {
        line
        for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
        for line in re.findall(r"^tolchart (.*)", page.read_text("utf-8"), re.MULTILINE)
    }
)


@pytest.mark.parametrize("line", LINES)
def test_the_line_works(line, tmp_path, monkeypatch, capsys):
    words = shlex.split(line, comments=True)
    assert callable(build_parser().parse_args(words).run)
    if "examples/" in line:
        shutil.copytree(ROOT / "examples", tmp_path / "examples")
        monkeypatch.chdir(tmp_path)
        assert main(words) in (0, 1), capsys.readouterr().err
