"""An inspection and its measured pieces, as document objects."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.changes import kept
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import (
    GROUP,
    HIDDEN,
    OUTPUT,
    READ_ONLY,
    Property,
    Stored,
)
from TolChartWB.document.inspection.clouds import CloudObject, points_of, z_of
from TolChartWB.document.parts.designs import Design, designs_of
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.parts.objects import linked_feature, surface_of
from TolChartWB.document.shapes.history import consumer
from TolChartWB.document.shapes.tree import pose_of
from TolChartWB.document.study import PartStudy
from TolChartWB.metrology import study as metrology

_DEFAULT = metrology.Settings()
PART = (
    Property("Source", "XLink", tr_later("The part that is studied"), flags=READ_ONLY),
    Property("Solid", "Integer", tr_later("Which of its solids, from 0"), flags=READ_ONLY | HIDDEN),
)
PART_NAME = Property("PartName", "String", tr_later("The part's last name"), flags=HIDDEN | OUTPUT)
DATUM_METHOD = Property(
    "DatumMethod",
    "Enumeration",
    tr_later("How datums are fitted"),
    flags=HIDDEN,
    choices=metrology.DATUM_METHODS,
)
JUDGING = (
    Property(
        "Method",
        "Enumeration",
        tr_later("How zones are fitted"),
        flags=HIDDEN,
        choices=metrology.METHODS,
    ),
    DATUM_METHOD,
    Property(
        "OutlierSigma", "Float", tr_later("Drop points this many deviations out; 0 keeps all")
    ),
    Property("Uncertainty", "Length", tr_later("The expanded measuring uncertainty")),
)


class Inspection(PartStudy):
    """Holds its pieces."""

    TAG = "Inspection"
    EXTENSION = GROUP
    PROPERTIES = (
        *PART,
        *JUDGING,
        Property(
            "EdgeMargin",
            "Length",
            tr_later("Leave out points this near an edge"),
            _DEFAULT.edge_margin,
        ),
        Property(
            "Reach", "Length", tr_later("Leave out points this far from the model"), _DEFAULT.reach
        ),
        Property("InspectionFrame", "Bool", tr_later("Also judge from the inspection datums")),
    )

    def update(self, obj: DocumentObject) -> None:
        settings_of(obj)

    def study(self, obj: DocumentObject) -> metrology.InspectionStudy:
        design = design_of(obj)
        part = design.part(general_class_in(obj.Document))
        pieces = tuple(_piece(each, design) for each in pieces_of(obj) if clouds_of(each))
        notes = reading_notes([cloud for piece in pieces_of(obj) for cloud in clouds_of(piece)])
        values = obj.Label, part, pieces, nominal_of(design), design.sides, settings_of(obj)
        return kept(obj, "study", (*values, display_unit(), notes), metrology.InspectionStudy)

    def design(self, obj: DocumentObject) -> Design:
        return design_of(obj)


class PieceObject(Stored):
    """One serial number. Holds its clouds."""

    TAG = "Piece"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Aligned", "Bool", tr_later("Start from the placement below, and do not search")),
        Property("Start", "Placement", tr_later("Takes the points roughly onto the part")),
    )


def pieces_of(inspection: DocumentObject) -> list[DocumentObject]:
    return PieceObject.within(inspection)


def clouds_of(owner: DocumentObject) -> list[DocumentObject]:
    return CloudObject.within(owner)


def design_of(inspection: DocumentObject) -> Design:
    source = inspection.Source
    designs = designs_of(inspection.Document, source) if source else []
    if not 0 <= inspection.Solid < len(designs):
        raise InputError(
            tr(
                "The part of {name} is gone: {part} was deleted. Undo that, or click the part.",
                name=inspection.Label,
                part=getattr(inspection, PART_NAME.name, tr("its solid")),
            )
        )
    if later := consumer(source):
        raise InputError(
            tr(
                "{part} has since become {later}. Click that part.",
                part=source.Label,
                later=later.Label,
            )
        )
    return designs[inspection.Solid]  # type: ignore[no-any-return]


def settings_of(obj: DocumentObject) -> metrology.Settings:
    if obj.OutlierSigma and not 1 <= obj.OutlierSigma <= 100:
        raise InputError(tr("Outliers lie from 1 to 100 deviations out. Type 0 to keep all."))
    judging = {"outlier_sigma": obj.OutlierSigma, "uncertainty": obj.Uncertainty.Value}
    if Inspection.matches(obj):
        if obj.Reach.Value <= 0:
            raise InputError(tr("The reach must be above zero."))
        judging |= {
            "edge_margin": obj.EdgeMargin.Value,
            "reach": obj.Reach.Value,
            "inspection_frame": obj.InspectionFrame,
        }
    return metrology.Settings(obj.Method, obj.DatumMethod, **judging)


def reading_notes(clouds: list[DocumentObject]) -> tuple[str, ...]:
    """Say how the points were read, once for all the clouds that were read alike."""
    alike: dict[tuple[str, str], list[str]] = {}
    for cloud in clouds:
        alike.setdefault((cloud.Unit, cloud.Taken), []).append(cloud.Label)
    text = tr("{name} (stored as {unit}). {taken}")
    return tuple(
        text.format(name=shortlist(names, 4), unit=unit, taken=taken).strip()
        for (unit, taken), names in alike.items()
    )


def read_cloud(obj: DocumentObject, feature: str = "") -> metrology.Cloud:
    def make(name: str, *_: object) -> metrology.Cloud:
        return metrology.Cloud(name, points_of(obj), feature, obj.ProbeRadius.Value, z_of(obj))

    return kept(
        obj, "cloud", (obj.Label, obj.Digest, obj.Unit, feature, obj.ProbeRadius.Value), make
    )


def _piece(obj: DocumentObject, design: Design) -> metrology.MeasuredPart:
    def feature(cloud: DocumentObject) -> str:
        if not cloud.OnFeature:
            return ""
        name = design.names.get(surface_of(linked_feature(cloud, "Feature")))
        if name is None:
            raise InputError(
                tr("{name} is on a face of another part. Pick again.", name=cloud.Label)
            )
        return name

    clouds = tuple(read_cloud(cloud, feature(cloud)) for cloud in clouds_of(obj))
    start = pose_of(obj.Start.toMatrix()) if obj.Aligned else None
    return kept(obj, "piece", (obj.Label, clouds, start), metrology.MeasuredPart)
