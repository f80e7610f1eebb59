"""`tolchart pmi`: list the semantic PMI of a STEP file, with the faces that it is on."""

import argparse
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.cli import inputs
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.freecad.process import run_in_freecad
from TolChartWB.formats.step.model import (
    Item,
    PmiCallout,
    PmiDatum,
    PmiDimension,
    PmiTolerance,
    faces_of,
)
from TolChartWB.formats.step.pmi import no_pmi, read_pmi

_LISTS = ("datums", "datum_features", "dimensions", "tolerances", "callouts", "notes")


def summary() -> str:
    return tr("List the datums, tolerances and GD&T of a STEP AP242 file.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=tr("a STEP file"))


def run(arguments: argparse.Namespace) -> Answer:
    path = inputs.existing_file(arguments.model)
    if path.suffix.lower() not in (".step", ".stp"):
        raise InputError(tr("{path} is not a STEP file (.step, .stp).", path=path))
    if not read_pmi(path).items:
        empty: dict[str, Any] = {key: [] for key in _LISTS}
        return Answer(True, no_pmi(path), empty | {"notes": [no_pmi(path)]})
    return run_in_freecad(list_pmi, path)


def list_pmi(path: Path) -> Answer:
    """Runs inside FreeCAD."""
    from TolChartWB.document.files import open_model
    from TolChartWB.document.imports.inspectable import obstacles
    from TolChartWB.document.imports.pmi import proposals_of
    from TolChartWB.document.imports.pmi_faces import match_solids

    pmi, document = read_pmi(path), open_model(path)
    placed: dict[Item, tuple[str | None, list[str], str]] = {}
    found = [(match, proposals_of(document, match)) for match in match_solids(document, pmi)]
    for match, proposed in found:
        reasons = obstacles(document, proposed)
        for item in proposed:
            placed.setdefault(
                item, (match.source.Label, match.names(faces_of(item)), reasons[item])
            )
    data: dict[str, list[Any]] = {key: [] for key in _LISTS}
    data["datums"] = [datum.label for datum in pmi.datums]
    lines = [
        tr(
            "Datums: {datums}. Dimensions: {dimensions}. "
            "Feature control frames: {tolerances}. Lengths are in mm.",
            datums=len(pmi.datums),
            dimensions=len(pmi.dimensions),
            tolerances=len(pmi.tolerances),
        ),
        "",
    ]
    for item in pmi.items:
        part, faces, reason = placed.get(item, (None, [], tr("Its faces are on no solid.")))
        key, own = _described(item)
        common = {"part": part, "faces": faces, "evaluated": not reason, "reason": reason or None}
        data[key].append(own | common)
        lines.append(f"{item.text}: {', '.join(faces) or tr('no face')}")
        if reason:
            lines.append("    " + tr("Not evaluated: {text}", text=reason))
            data["notes"].append(f"{item.text}: {reason}")
    return Answer(True, "\n".join(lines), data)


def _described(item: Item) -> tuple[str, dict[str, Any]]:
    if isinstance(item, PmiDatum):
        return "datum_features", {"label": item.label, "targets": list(item.targets)}
    if isinstance(item, PmiTolerance):
        return "tolerances", _tolerance(item)
    if isinstance(item, PmiCallout):
        return "callouts", {"text": item.text, "general_class": item.general_class or None}
    return "dimensions", _dimension(item)


def _tolerance(tolerance: PmiTolerance) -> dict[str, Any]:
    return {
        "type": tolerance.type,
        "name": tolerance.name,
        "value": tolerance.value,
        "datums": [reference.label for reference in tolerance.frame],
        "datum_modifiers": [list(reference.modifiers) for reference in tolerance.frame],
        "modifiers": list(tolerance.modifiers),
        "zone": tolerance.zone_form or None,
        "segment": tolerance.segment or None,
    }


def _dimension(dimension: PmiDimension) -> dict[str, Any]:
    return {
        "type": dimension.type,
        "unit": "deg" if dimension.is_angle else "mm",
        "nominal": None if dimension.nominal is None else dimension.shown(dimension.nominal),
        "limits": list(map(dimension.shown, dimension.limits)) if dimension.limits else None,
        "fit": dimension.fit or None,
        "modifiers": list(dimension.modifiers),
    }
