"""The parts that a revision of an assembly moves, adds and removes."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import takewhile

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.imports.revision import faces
from TolChartWB.document.imports.revision.change import RevisionRow, described, whole
from TolChartWB.document.imports.revision.motion import as_matrix, as_pose, is_still
from TolChartWB.document.imports.revision.pairing import (
    Pair,
    PairedParts,
    PlacedSolid,
)
from TolChartWB.document.parts import objects
from TolChartWB.document.parts.designs import data_of
from TolChartWB.document.shapes import tree
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array


def _leaf(document: Document, path: tree.Path) -> DocumentObject:
    """Return the object at the end of a path, which has that instance's placement."""
    root = document.getObject(path[0])
    return root.getSubObject("".join(f"{token}." for token in path[1:]), 1)


def moves(document: Document, pairs: Sequence[Pair]) -> Iterator[RevisionRow]:
    """Yield the parts that the file's assembly has elsewhere than the document's."""
    singles = [pair for pair in pairs if len(pair.old.survey.solids) == 1]
    shifts: dict[DocumentObject, Array] = {}
    for pair in singles:
        leaf, is_first = _leaf(document, pair.old.at.path), False
        if leaf not in shifts:
            shifts[leaf], is_first = pair.shift, True
        if is_still(pair.shift) and is_still(shifts[leaf]):
            continue
        is_placeable = pair.old.at.path[-1] == leaf.Name or leaf.TypeId == "App::LinkElement"
        if not is_placeable or not is_still(np.linalg.inv(shifts[leaf]) @ pair.shift):
            message = tr(
                "The file moves {name}, which has no placement of its own. Make it a copy."
            )
            raise InputError(message.format(name=pair.old.at.name))
        if is_first:
            pose = as_pose(as_matrix(pair.old.pose) @ pair.shift)
            yield RevisionRow(
                pair.old.at.name,
                "changed",
                tr("moved"),
                reason=tr(
                    "In the file's assembly it is {moved}.",
                    moved=described(pair.shift, Units(display_unit())),
                ),
                apply=partial(_place, document, pair.old.at.path, as_matrix(pose)),
                old_spot=whole(pair.old, pair.old.pose),
                new_spot=whole(pair.new, as_pose(as_matrix(pose) @ pair.motion.matrix)),
            )


def _place(document: Document, path: tree.Path, wanted: Array) -> None:
    """Set the placement at the end of a path, so that the shape there stands as wanted."""
    root, leaf = document.getObject(path[0]), _leaf(document, path)
    subname = "".join(f"{token}." for token in path[1:])
    own = as_matrix(tree.pose_of(leaf.Placement.toMatrix()))
    outer = as_matrix(tree.pose_of(root.getSubObject(subname, 2)[1])) @ np.linalg.inv(own)
    step = wanted @ np.linalg.inv(as_matrix(tree.locate(root, subname)[1]))
    leaf.Placement = tree.matrix_of(as_pose(np.linalg.inv(outer) @ step @ outer @ own))


def comings_and_goings(
    document: Document, pairing: PairedParts, kept: set[DocumentObject]
) -> Iterator[RevisionRow]:
    paths = [pair.old.at.path[:-1] for pair in pairing.pairs]
    shared = takewhile(lambda names: len(set(names)) == 1, zip(*paths, strict=False))
    home = tuple(names[0] for names in shared)
    if not pairing.frame.found:
        reason = tr(
            "Too few faces are unchanged to lay the file's assembly on the model, so its parts "
            "stand where the file has them."
        )
        yield RevisionRow(tr("The assembly"), "listed", reason=reason)
    if pairing.skipped:
        reason = tr(
            "Only what was selected is replaced, and not: {parts}. For all, select nothing.",
            parts=shortlist(piece.name for piece in pairing.skipped),
        )
        yield RevisionRow(tr("The other parts"), "left out", tr("not selected"), reason=reason)
    for piece in pairing.added:
        matrix = pairing.frame.matrix @ as_matrix(piece.pose)
        yield RevisionRow(
            piece.name,
            "new",
            tr("added"),
            reason=tr("This part is new in the file. It has no tolerances yet."),
            apply=partial(_add, document, home, piece, matrix),
            new_spot=whole(piece, as_pose(matrix)),
        )
    # Only in the file's own container is a solid known to have come from its earlier revision.
    missing = list({piece.at.key: piece for piece in pairing.missing}.values())
    inside = [p for p in missing if home and p.at.path[: len(home)] == home]
    stays = {_leaf(document, pair.old.at.path) for pair in pairing.pairs} | kept
    for piece in missing:
        leaf, spot = _leaf(document, piece.at.path), whole(piece, piece.pose)
        if piece in inside and len(inside) <= len(paths) and leaf not in stays:
            features = map(objects.feature_label, data_of(document, leaf)["Feature"])
            reason = tr("This part is not in the file, and is deleted.")
            if names := ", ".join(features):
                reason += " " + tr("Its features are lost: {names}.", names=names)
            apply = partial(_remove, document, leaf.Name)
            yield RevisionRow(
                piece.at.name, "listed", tr("removed"), "", reason, apply=apply, old_spot=spot
            )
        else:
            reason = tr("This part is not in the file. It stays: delete it if it is obsolete.")
            yield RevisionRow(
                piece.at.name, "left out", tr("not in the file"), "", reason, old_spot=spot
            )


def _add(document: Document, home: tree.Path, piece: PlacedSolid, matrix: Array) -> None:
    obj = document.addObject("Part::Feature", "Part__Feature")
    obj.Label, obj.Shape = piece.name, faces.laid(piece, np.eye(4)).shape
    if home and (container := _leaf(document, home)).isDerivedFrom("App::Part"):
        container.addObject(obj)
        _place(document, (*home, obj.Name), matrix)
    else:
        _place(document, (obj.Name,), matrix)


def _remove(document: Document, name: str) -> None:
    if (obj := document.getObject(name)) is not None:
        for feature in data_of(document, obj)["Feature"]:
            feature.touch()
        document.removeObject(name)
