import re
import xml.etree.ElementTree as ET

import pytest

from TolChartWB.base.packages import OPTIONAL, REQUIRED
from TolChartWB.base.paths import ADDON, RESOURCES


def test_pip_is_told_the_packages_that_are_needed():
    asked = re.findall(r'"(\w+)>=([\d.]+)"', (ADDON / "pyproject.toml").read_text("utf-8"))
    assert {name: oldest for name, oldest in asked if name != "setuptools"} == REQUIRED | OPTIONAL


@pytest.mark.parametrize("path", sorted(RESOURCES.glob("icons/*.svg")), ids=lambda path: path.stem)
def test_an_icon_is_64_square_and_needs_no_font(path):
    icon = ET.parse(path).getroot()
    assert icon.get("viewBox") == "0 0 64 64"
    assert icon.findall(".//{*}path")
    assert not icon.findall(".//{*}text")
