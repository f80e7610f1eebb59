"""Which of a file's imported tolerances an inspection gives a value."""

from collections.abc import Mapping, Sequence
from functools import cache

from TolChartWB.base.errors import InputError
from TolChartWB.document.core.compat import Document
from TolChartWB.document.imports.proposals import Proposal, apply_import
from TolChartWB.document.parts.designs import Design, design_with
from TolChartWB.formats.step.model import Item, PmiDatum, PmiTolerance
from TolChartWB.metrology.evaluation.scope import unsupported
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.part import Part


def obstacles(document: Document, proposed: Mapping[Item, Sequence[Proposal]]) -> dict[Item, str]:
    """Import one solid's items, and say of each why no points would give it a value, if so."""
    reasons = {item: proposals[-1].reason for item, proposals in proposed.items()}
    parts = cache(Design.part)
    try:
        ordered = sorted(proposed, key=lambda item: not isinstance(item, PmiDatum))
        apply_import(document, [each for item in ordered for each in proposed[item]])
        for item, proposals in proposed.items():
            for source, surface in (face for each in proposals for face in each.faces):
                if isinstance(item, PmiTolerance) and not reasons[item]:
                    design = design_with(document, source, surface)
                    name = next(n for own, n in design.names.items() if own.faces == surface.faces)
                    reasons[item] = _obstacle(parts(design), name, item)
    except InputError as error:
        return {item: reason or str(error) for item, reason in reasons.items()}
    return reasons


def _obstacle(part: Part, feature: str, tolerance: PmiTolerance) -> str:
    wanted = tolerance.type, [reference.labels for reference in tolerance.frame]
    for control in part.controls.on(feature):
        if (
            isinstance(control, ZoneControl)
            and (control.characteristic.key, [datum.letters for datum in control.datums]) == wanted
        ):
            return unsupported(part, control)
    return ""
