"""What holds when FreeCAD starts and ends with the workbench in the folder `sys.argv[1]`."""

import sys
from pathlib import Path

import FreeCADGui as Gui

Gui.activateWorkbench("TolChartWorkbench")
loaded_at_start = set(sys.modules)
sys.path.append(str(Path(__file__).parents[2] / "gui"))

import user  # noqa: E402

from TolChartWB.gui.qt import QtWidgets, icon  # noqa: E402

HEAVY = {"numpy", "scipy", "networkx", "matplotlib", "pulp", "openpyxl"}
folder, caught = Path(sys.argv[1]), []


def is_drawn(picture):
    image = picture.pixmap(24, 24).toImage()
    return len({image.pixel(x, y) for x in range(image.width()) for y in range(image.height())}) > 2


def start():
    sys.excepthook = lambda *error: caught.append(error[1])
    assert not HEAVY & loaded_at_start
    user.settle()
    assert Path(Gui.activeWorkbench().Icon).is_relative_to(folder)
    for path in (folder / "Resources/icons").iterdir():
        assert is_drawn(icon(path.stem)), path
    bars = Gui.getMainWindow().findChildren(QtWidgets.QToolBar)
    actions = [a for bar in bars if bar.objectName().startswith("TolChart") for a in bar.actions()]
    assert actions and all(is_drawn(a.icon()) for a in actions if not a.isSeparator())


def finish(words):
    printed = user.report_view().toPlainText()
    assert not caught and "Traceback" not in printed, (caught, printed)
    ours = [module for name, module in sys.modules.items() if name.startswith("TolChartWB")]
    assert all(Path(module.__file__).is_relative_to(folder) for module in ours)
    sys.stdout.write(f"\n{words}\n")
