"""Showing an example once it is built."""

import FreeCADGui as Gui

from TolChartWB.document.core.results import study_objects
from TolChartWB.document.core.stored import tag
from TolChartWB.document.release.objects import ReleaseCheck
from TolChartWB.gui.core import commands
from TolChartWB.gui.core.views import view_for


def open_example(example: commands.Example) -> None:
    document = example.build()
    document.clearUndos()
    view = Gui.getDocument(document.Name).ActiveView
    view.setAnimationEnabled(False)
    from_top = any(view_for(tag(obj)).from_top for obj in study_objects(document))
    (view.viewTop if from_top else view.viewIsometric)()
    view.fitAll()
    if example.show:
        example.show(document)
    else:
        commands.edit([*study_objects(document), *ReleaseCheck.find(document)][-1])
    Gui.updateGui()
    view.fitAll()
