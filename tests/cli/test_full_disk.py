"""A limit on the size of files stands in for a full disk, in the temporary folder too."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SCRIPT = """
import resource, sys
from TolChartWB.cli.main import main
resource.setrlimit(resource.RLIMIT_FSIZE, (300, 300))
print(*(main(["check", sys.argv[1], *option.split("=", 1)]) for option in sys.argv[2:]))
"""
FILES = {"xlsx": "a.xlsx", "svg": "a.svg", "report": "a.html", "junit": "a.xml", "program": "a.lp"}


def test_each_output_gives_one_message_and_keeps_the_old_file(tmp_path):
    pytest.importorskip("resource")
    for name in FILES.values():
        (tmp_path / name).write_text("old")
    options = [f"--{option}={tmp_path / name}" for option, name in FILES.items()]
    command = [sys.executable, "-B", "-c", SCRIPT, ROOT / "examples" / "steel_plug.json", *options]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["2"] * len(FILES)
    for name, message in zip(FILES.values(), done.stderr.splitlines(), strict=True):
        assert name in message
    left = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert left == dict.fromkeys(FILES.values(), "old")
