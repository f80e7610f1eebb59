"""Importing the solids of a STEP file, all of them or none."""

from collections import Counter
from pathlib import Path

import Part

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, Shape, import_step
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.model_files import importable_step
from TolChartWB.formats.step.part21 import read_exchange
from TolChartWB.formats.step.pmi import has_requirements
from TolChartWB.formats.step.products import StepSolid, solids_of
from TolChartWB.formats.step.topology import check_topology


def import_whole_step(path: Path, document: Document) -> bool:
    """Import a file, or refuse it. Tell whether it states tolerances, which FreeCAD drops."""
    file = read_exchange(path)
    check_topology(file)
    stated, has_pmi = solids_of(file), has_requirements(file)
    del file  # FreeCAD needs the memory.
    before = {obj.Name for obj in document.Objects}
    try:
        with importable_step(path) as readable:
            import_step(str(readable), document)
    except (OSError, RuntimeError) as error:
        message = tr("FreeCAD cannot read {path}: {error}", path=path, error=error)
        raise InputError(message) from None
    new = [obj for obj in document.Objects if obj.Name not in before]
    if lost := _lost(stated, [solid for obj in new if not obj.InList for solid in _solids(obj)]):
        for name in [obj.Name for obj in reversed(new)]:
            if document.getObject(name):
                document.removeObject(name)
        message = tr(
            "{path} is damaged: FreeCAD makes no whole solid of {parts}. Export it again. Or "
            "import it in FreeCAD, repair it, and use that document."
        )
        raise DamagedError(message.format(path=path, parts=shortlist(lost, 4)))
    return has_pmi


def _solids(obj: DocumentObject) -> list[Shape]:
    if obj.isDerivedFrom("App::Part"):
        return [solid for member in obj.Group for solid in _solids(member)]
    return list(Part.getShape(obj).Solids)


def _lost(stated: list[StepSolid], solids: list[Shape]) -> list[str]:
    """Name the parts that did not arrive. FreeCAD keeps no names for certain, so faces tell."""
    if len(solids) >= sum(each.count for each in stated):
        return []
    owed: Counter[int] = Counter()
    for each in stated:
        owed[each.faces] += each.count
    owed.subtract(len(solid.Faces) for solid in solids)
    return list(dict.fromkeys(each.name for each in stated if owed[each.faces] > 0))
