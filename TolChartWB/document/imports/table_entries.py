"""A part's tolerances as the rows of a table."""

from collections.abc import Iterator
from dataclasses import replace

from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.parts import objects
from TolChartWB.document.parts.designs import Design
from TolChartWB.formats.tables.tolerances import RowToWrite, place_text
from TolChartWB.tolerancing.vectors import AXES


def class_holders(design: Design) -> list[DocumentObject]:
    return [group for group in design.data["Part"] if group.GeneralClass.strip()]


def modifier_of(frame: DocumentObject) -> str:
    return "" if frame.Modifier == "None" else str(frame.Modifier)


def entries_of(part: str, design: Design, units: str) -> Iterator[RowToWrite]:
    if design.index == 0:  # The solids of one object share a class.
        yield RowToWrite(
            part, "part", general=next((g.GeneralClass for g in class_holders(design)), "")
        )
    for obj in design.objects_of("Datum"):
        yield RowToWrite(part, "datum", objects.read_datum(obj).feature, datums=obj.Letter)
    for surface in (each for each in design.surfaces if each.geometry.has_size):
        obj, geometry = design.feature_objects.get(surface), surface.geometry
        entry = RowToWrite(part, "size", design.names[surface], nominal=geometry.size)
        text = "" if obj is None else obj.Tolerance
        yield replace(entry, tolerance=text, place=place_text(geometry.centre, units))
    for obj in design.objects_of("Dimension"):
        dimension, nominal = objects.measure_dimension(obj)
        ends, along = (dimension.start or "", dimension.end), obj.Along * (obj.Along in AXES)
        yield RowToWrite(part, "distance", *ends, along, nominal, obj.Tolerance)
    for obj in design.objects_of("GeometricTolerance"):
        name = objects.linked_feature(obj, "Feature").FeatureName
        entry = RowToWrite(part, obj.Characteristic, name, tolerance=obj.Zone)
        yield replace(entry, datums=" ".join(obj.Datums), modifier=modifier_of(obj))
