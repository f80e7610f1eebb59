"""What each annotation means in our tolerance model. Each rule raises the reason if it has none."""

import math

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.imports.pmi_faces import SLACK, PmiMatch
from TolChartWB.document.shapes.survey import between, label_of, survey_of
from TolChartWB.formats.step.model import Aspect, PmiDatum, PmiDimension, PmiTolerance, number
from TolChartWB.tolerancing.drawing import entries, part
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance, Modifier
from TolChartWB.tolerancing.drawing.frames import DatumFrame
from TolChartWB.tolerancing.drawing.rules import check_tolerance
from TolChartWB.tolerancing.notation.parsing import parse_tolerance
from TolChartWB.tolerancing.vectors import AXES, dot, minus

_BETWEEN_PLANES = ("", "between two parallel planes")
_ROUNDING = 0.0005 * 25.4
"""A drawing's nominal may be the model's, rounded to three decimals of an inch."""


def _width(surfaces: list[Surface]) -> Surface | None:
    """Return the slot or tab that the surfaces are, if they are one."""
    if len(surfaces) != 2:
        return None
    try:
        return between(*surfaces)
    except InputError:
        return None


def _one(match: PmiMatch, aspect: Aspect) -> Surface:
    surfaces = match.features(aspect)
    surface = surfaces[0] if len(surfaces) == 1 else _width(surfaces)
    if surface is None:
        raise InputError(tr("It takes {count} separate features as one.", count=len(surfaces)))
    return surface


def datum_surface(match: PmiMatch, datum: PmiDatum) -> Surface:
    if datum.targets:
        raise InputError(tr("It is set up on datum targets, not on a whole feature."))
    label = datum.label
    if not (label.isascii() and label.isalpha() and label.isupper() and len(label) <= 3):
        raise InputError(tr("Its label is not one to three capitals."))
    return _one(match, datum.aspect)


def _check_dimension(dimension: PmiDimension, types: tuple[str, ...]) -> None:
    if dimension.is_angle:
        raise InputError(tr("Angular dimensions are not evaluated."))
    if not (dimension.limits or dimension.fit):
        raise InputError(tr("The file gives it no pair of limits."))
    if dimension.modifiers:
        raise InputError(tr("It is qualified: {text}.", text=", ".join(dimension.modifiers)))
    if dimension.type not in types:
        raise InputError(tr("This kind of dimension is not evaluated."))


def _agrees(dimension: PmiDimension, modelled: float) -> bool:
    if dimension.nominal is not None and abs(dimension.nominal - modelled) <= _ROUNDING + 1e-6:
        return True
    low, high = dimension.limits or (math.inf, -math.inf)
    return low - SLACK <= modelled <= high + SLACK


def _notation(dimension: PmiDimension, modelled: float, internal: bool | None) -> str:
    """Return the tolerance that gives the file's limits about the modelled value."""
    if not _agrees(dimension, modelled) and (dimension.limits or dimension.nominal is not None):
        raise InputError(tr("The model measures {value} mm there.", value=number(modelled)))
    if dimension.limits is None:
        if dimension.nominal is not None and abs(dimension.nominal - modelled) > 1e-4:
            raise InputError(tr("The model measures {value} mm there.", value=number(modelled)))
        text = dimension.fit
    else:
        lower, upper = (round(limit - modelled, 6) for limit in dimension.limits)
        text = f"{number(upper, '+')}/{number(lower, '+')}"
        text = f"±{number(upper)}" if lower == -upper else text
    parse_tolerance(text, modelled, internal=internal)
    return text


def sizes(match: PmiMatch, dimension: PmiDimension) -> list[tuple[Surface, str]]:
    """Return each member of a size dimension with its tolerance."""
    _check_dimension(dimension, ("diameter", "thickness", "width"))
    surfaces = match.features(dimension.aspects[0])
    if dimension.type == "diameter":
        if not all(surface.geometry.is_round for surface in surfaces):
            raise InputError(tr("A face of it is neither a hole nor a shaft."))
    elif width := _width(surfaces):
        surfaces = [width]
    else:
        raise InputError(tr("Its faces are not one pair of opposed planes."))
    return [(s, _notation(dimension, s.geometry.size, s.geometry.is_internal)) for s in surfaces]


def location(match: PmiMatch, dimension: PmiDimension) -> tuple[Surface, Surface, str, str]:
    """Return a location's two ends, its direction and its tolerance."""
    _check_dimension(dimension, ("linear distance", "linear distance centre centre"))
    start, end = (_one(match, aspect) for aspect in dimension.aspects)
    if start.faces == end.faces:
        raise InputError(tr("Both ends are on one feature."))
    survey = survey_of(match.source)
    ends = [entries.Feature(label_of(survey, s), s.geometry) for s in (start, end)]
    apart = minus(end.geometry.centre, start.geometry.centre)
    distances = {"Shortest": dot(apart, part.dimension_direction(ends[0], ends[1]))}
    for name, axis in AXES.items():
        is_new = abs(abs(dot(apart, axis)) - distances["Shortest"]) > SLACK
        if is_new and start.geometry.locates(axis) and end.geometry.locates(axis):
            distances[name] = abs(dot(apart, axis))
    fitting = [name for name, distance in distances.items() if _agrees(dimension, distance)]
    if len(fitting) > 1:
        raise InputError(tr("Its value fits more than one direction."))
    along = fitting[0] if fitting else "Shortest"
    return start, end, along, _notation(dimension, round(distances[along], 9), None)


def _plain_frame(tolerance: PmiTolerance) -> GeometricTolerance:
    if tolerance.type not in CHARACTERISTICS or tolerance.value is None:
        raise InputError(tr("This characteristic, or one without a value, is not evaluated."))
    if tolerance.segment == "lower":
        raise InputError(tr("It is a lower segment of a composite frame."))
    if any(len(reference.labels) != 1 for reference in tolerance.frame):
        raise InputError(tr("It refers to a common datum."))
    if any(reference.modifiers for reference in tolerance.frame):
        raise InputError(tr("A datum of its datum reference frame has a modifier."))
    if tolerance.modifiers not in ((), ("MMC",), ("LMC",)):
        raise InputError(tr("It is qualified: {text}.", text=", ".join(tolerance.modifiers)))
    modifier: Modifier = "MMC" if "MMC" in tolerance.modifiers else "LMC"
    letters = tuple(reference.label for reference in tolerance.frame)
    return GeometricTolerance(
        "", tolerance.type, tolerance.value, letters, modifier if tolerance.modifiers else ""
    )


def loses_spacing(frame: GeometricTolerance, datums: list[Surface], members: list[Surface]) -> bool:
    """Tell whether the members of a pattern, taken one by one, could each move their own way."""
    locates = CHARACTERISTICS[frame.characteristic].family in ("location", "profile")
    if not locates or len(members) < 2 or not datums:
        return False
    held = DatumFrame([datum.geometry for datum in datums])
    return any(held.grip(member.geometry)[0] for member in members)


def frames(match: PmiMatch, tolerance: PmiTolerance) -> tuple[GeometricTolerance, list[Surface]]:
    """Return a feature control frame and the features that each take it."""
    frame, surfaces = _plain_frame(tolerance), match.features(tolerance.aspect)
    rule = CHARACTERISTICS[tolerance.type]
    # These are the ones that may hold an axis or a median plane.
    is_derived = rule.takes_modifier
    if rule.family != "profile" and (width := _width(surfaces)):
        if not (rule.family == "location" or tolerance.of_size or frame.modifier):
            raise InputError(tr("It may mean the two faces, or the plane midway between them."))
        surfaces = [width]
    if len(surfaces) > 1 and not frame.datums and rule.family == "profile":
        raise InputError(tr("It ties several features to each other, with no datum."))
    for surface in surfaces:
        geometry = surface.geometry
        check_tolerance(frame, geometry, label_of(survey_of(match.source), surface))
        if len(surfaces) > 1 and rule.family == "location" and not geometry.has_size:
            raise InputError(tr("The file does not say which of its planes make a slot or tab."))
        if geometry.is_round and is_derived:
            if not tolerance.is_diameter:
                raise InputError(tr("The file does not give its zone as a diameter."))
        elif tolerance.is_diameter or (is_derived and tolerance.zone_form not in _BETWEEN_PLANES):
            raise InputError(tr("A zone of this form is not evaluated on this feature."))
    return frame, surfaces
