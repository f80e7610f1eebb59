"""Put FreeCAD's entry points and the resources into the wheel. The rest is in pyproject.toml."""

import runpy
import shutil
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildWithAddon(build_py):
    """FreeCAD wants these beside the package, where a wheel must not put them."""

    def run(self) -> None:
        package = Path(self.build_lib, "TolChartWB")
        shutil.rmtree(package, ignore_errors=True)  # an earlier build may hold deleted modules
        super().run()
        (package / "addon").mkdir(parents=True)
        litter = shutil.ignore_patterns("__pycache__", "*.FCBak", "*.FCStd1")
        for name in runpy.run_path("TolChartWB/base/paths.py")["ADDON_ENTRIES"]:
            if Path(name).is_dir():
                shutil.copytree(name, package / "addon" / name, ignore=litter)
            else:
                shutil.copy(name, package / "addon")


setup(cmdclass={"build_py": BuildWithAddon})
