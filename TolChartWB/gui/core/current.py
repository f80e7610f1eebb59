"""Which study a command is meant for."""

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import is_study, study_objects
from TolChartWB.document.core.stored import tag
from TolChartWB.document.release.objects import ReleaseCheck
from TolChartWB.document.sheets.objects import Sheets
from TolChartWB.gui.core import commands


def current_study(kinds: tuple[str, ...] = (), missing: str = "") -> DocumentObject:
    """Return the study, of any kind or of these, that is selected, or open, or the only one."""
    chosen = [*Gui.Selection.getSelection(), *(panel.obj for panel in commands.open_panels)]
    for obj in filter(None, chosen):
        study = obj.Study if Sheets.matches(obj) else obj
        if tag(study) in kinds or (not kinds and (is_study(study) or ReleaseCheck.matches(study))):
            return study
    studies = [obj for obj in study_objects(App.ActiveDocument) if tag(obj) in kinds or not kinds]
    if not studies:
        raise InputError(missing or tr("There is no study yet. Start with Check assembly."))
    if len(studies) > 1:
        hint = "" if kinds else tr("For all of them in one report, use Release check.")
        message = tr("The document has several studies. Select one in the tree.")
        raise InputError(f"{message} {hint}".strip())
    return studies[0]
