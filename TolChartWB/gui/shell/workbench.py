"""The workbench. This loads when FreeCAD starts, so it imports nothing heavy."""

import FreeCADGui as Gui

from TolChartWB.base.paths import RESOURCES
from TolChartWB.base.translation import tr
from TolChartWB.document.core import stored
from TolChartWB.gui.core import watcher
from TolChartWB.gui.qt import icon_path
from TolChartWB.gui.shell import toolbar, view_providers
from TolChartWB.gui.shell.preferences import PreferencePage


class TolChartWorkbench(Gui.Workbench):
    MenuText = "TolChart"
    Icon = icon_path("workbench")

    def __init__(self) -> None:
        type(self).ToolTip = tr(
            "Tolerance analysis and GD&T: stack-ups, assembly yield, process and inspection"
        )

    def Initialize(self) -> None:
        tools, examples = toolbar.register()
        self.appendToolbar("TolChart", tools)
        self.appendMenu("TolChart", [*tools, "Separator"])
        self.appendMenu(["TolChart", tr("Examples")], examples)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    Gui.addLanguagePath(str(RESOURCES / "translations"))
    Gui.updateLocale()
    Gui.addIconPath(str(RESOURCES / "icons"))
    watcher.start()
    stored.view_hooks.append(view_providers.provide)
    Gui.addPreferencePage(PreferencePage, "TolChart")
    Gui.addWorkbench(TolChartWorkbench())
