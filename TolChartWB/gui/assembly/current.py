"""Which assembly check a command is meant for."""

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.document.assembly.editing import check_in
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.core.compat import DocumentObject


def assembly_check() -> DocumentObject:
    selected = filter(AssemblyCheck.matches, Gui.Selection.getSelection())
    return next(selected, None) or check_in(App.ActiveDocument)
