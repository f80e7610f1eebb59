"""A measured blank and its sizes, as document objects on a chart."""

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.charting.blank import study as blank_study
from TolChartWB.document.chart.members import plain_length
from TolChartWB.document.chart.model import chart_study, layout_of
from TolChartWB.document.chart.objects import Chart
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import (
    GROUP,
    READ_ONLY,
    Property,
    Stored,
    owner_of,
    relabel,
    transaction,
)
from TolChartWB.document.inspection.objects import (
    Inspection,
    PieceObject,
    clouds_of,
    design_of,
    pieces_of,
)
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import as_feature, edit
from TolChartWB.document.parts.objects import linked_feature, source_of, surface_of
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.study import PartStudy
from TolChartWB.tolerancing.vectors import dot, is_parallel, minus

_DEFAULT = blank_study.BlankStudy
_IN_INCHES: dict[str, object] = {"Step": 0.0508, "PassMinimums": [0.508, 0.2032, 0.0508]}
"""Defaults that are round in inches, in mm."""


class MeasuredBlankObject(PartStudy):
    """Holds its sizes."""

    TAG = "MeasuredBlank"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Chart", "LinkGlobal", tr_later("The chart that is replanned"), flags=READ_ONLY),
        Property(
            "PassMinimums",
            "FloatList",
            tr_later("The least allowance of a face's first pass, its second, and so on"),
            list(_DEFAULT.pass_minimums),
        ),
        Property(
            "Split", "FloatList", tr_later("How stock is shared by pass"), list(_DEFAULT.split)
        ),
        Property(
            "Step", "Length", tr_later("Working dimensions are rounded to this"), _DEFAULT.step
        ),
        Property("Adjust", "Bool", tr_later("Tighten or widen unlocked tolerances to suit"), True),
    )

    def study(self, obj: DocumentObject) -> blank_study.BlankStudy:
        return blank_study.BlankStudy(
            obj.Label,
            chart_study(chart_behind(obj)),
            tuple(map(read_size, sizes_of(obj))),
            tuple(obj.PassMinimums),
            tuple(obj.Split),
            obj.Step.Value,
            obj.Adjust,
            display_unit(),
        )

    def design(self, obj: DocumentObject) -> Design:
        return layout_of(chart_behind(obj)).design


class BlankSizeObject(Stored):
    TAG = "BlankSize"
    PROPERTIES = (
        Property("StartFace", "String", tr_later("The letter of one face")),
        Property("EndFace", "String", tr_later("The letter of the other")),
        Property(
            "TakenFrom",
            "Enumeration",
            tr_later("Where the size is from"),
            choices=("typed", "solid", "points"),
        ),
        Property("Size", "String", tr_later("The size, where it is typed")),
        Property("Uncertainty", "String", tr_later("The measuring ±")),
        Property("Start", "XLink", tr_later("One face of the blank's solid")),
        Property("End", "XLink", tr_later("The other face of the blank's solid")),
        Property("Piece", "LinkGlobal", tr_later("The inspected piece of that solid")),
    )

    def update(self, obj: DocumentObject) -> None:
        relabel(obj, tr("Blank {start} to {end}", start=obj.StartFace, end=obj.EndFace))
        # Points are not inspected in the middle of a recompute.
        if obj.TakenFrom != "points":
            read_size(obj)


def chart_behind(blank: DocumentObject) -> DocumentObject:
    if not Chart.matches(blank.Chart):
        raise InputError(tr("The chart of {name} was deleted. Undo that.", name=blank.Label))
    return blank.Chart


def sizes_of(blank: DocumentObject) -> list[DocumentObject]:
    return BlankSizeObject.within(blank)


def read_size(obj: DocumentObject) -> blank_study.BlankSize:
    size, doubt = plain_length(obj.Size), plain_length(obj.Uncertainty)
    if obj.TakenFrom != "typed":
        features = [linked_feature(obj, link) for link in ("Start", "End")]
        a, b = (surface_of(feature).geometry for feature in features)
        one_solid = source_of(features[0]) == source_of(features[1])
        planes = all(each.is_flat and not each.has_size for each in (a, b))
        if not (planes and one_solid and is_parallel(a.direction, b.direction)):
            raise InputError(tr("{name}: pick two parallel planes of one solid.", name=obj.Label))
        size = round(abs(dot(minus(b.centre, a.centre), a.direction)), 9)
        if obj.TakenFrom == "points":
            size, doubt = _measured(obj, features, doubt)
    if size is None or doubt is None:
        raise InputError(
            tr("{name} needs a size and its measuring ±. Type 0 for none.", name=obj.Label)
        )
    return blank_study.BlankSize(obj.StartFace, obj.EndFace, size, doubt)


def _measured(
    obj: DocumentObject, features: list[DocumentObject], doubt: float | None
) -> tuple[float, float]:
    """Return the distance between the middles of two faces' points, and a ± that holds them all."""
    if not PieceObject.matches(obj.Piece) or not clouds_of(obj.Piece):
        raise InputError(tr("The points of {name} were deleted. Edit it.", name=obj.Label))
    inspection = owner_of(obj.Piece, Inspection)
    result, names = result_of(inspection), design_of(inspection).names
    index = [piece for piece in pieces_of(inspection) if clouds_of(piece)].index(obj.Piece)
    found, patches = (
        result.samples[index].assignment,
        [p.name for p in result.study.nominal.patches],
    )
    direction, spans = np.array(surface_of(features[0]).geometry.direction), []
    for feature in features:
        name = names.get(surface_of(feature))
        heights = found.points[found.labels == patches.index(name)] @ direction if name else []
        if len(heights) < 3:
            message = tr("{piece} has too few points on {face}. Measure it, or widen the reach.")
            raise InputError(message.format(piece=obj.Piece.Label, face=feature.Label))
        spans.append((float(np.min(heights)), float(np.max(heights))))
    stated = inspection.Uncertainty.Value if doubt is None else doubt
    size = abs(sum(spans[1]) - sum(spans[0])) / 2
    return size, stated + sum(high - low for low, high in spans) / 2


def add_measured_blank(chart: DocumentObject) -> DocumentObject:
    with transaction(chart.Document, tr("Add measured blank")):
        label = tr("{name} blank", name=chart.Label)
        values = _IN_INCHES if display_unit() == "in" else {}
        return MeasuredBlankObject.create(chart.Document, label, Chart=chart, **values)


def add_blank_size(
    blank: DocumentObject,
    start: str,
    end: str,
    size: str | float | tuple[Selected, Selected],
    uncertainty: str | float = "",
    piece: DocumentObject = None,
) -> DocumentObject:
    """Give the blank's size between two of the chart's letters.

    `size` is a length, or two faces of the blank's solid; with `piece`, as that was inspected.
    """
    with transaction(blank.Document, tr("Add blank size")):
        obj = BlankSizeObject.add_to(blank)
        set_blank_size(obj, start, end, size, uncertainty, piece)
    return obj


def set_blank_size(
    obj: DocumentObject,
    start: str,
    end: str,
    size: str | float | tuple[Selected, Selected],
    uncertainty: str | float,
    piece: DocumentObject,
) -> None:
    with transaction(obj.Document, tr("Edit {name}", name=obj.Label)):
        picked = isinstance(size, tuple)
        ends = (
            [as_feature(obj.Document, face) for face in size]
            if isinstance(size, tuple)
            else [None] * 2
        )
        origin = "typed" if not picked else "points" if piece else "solid"
        edit(
            obj,
            StartFace=start,
            EndFace=end,
            TakenFrom=origin,
            Size="" if picked else str(size),
            Uncertainty=str(uncertainty),
            Start=ends[0],
            End=ends[1],
            Piece=piece if picked else None,
        )
