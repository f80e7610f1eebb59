"""Refusing a plan in a plane whose names or numbers cannot be worked with."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import get_args

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.study import (
    Element,
    ElementType,
    Measure,
    PlanarRequirement,
    PlanDimension,
    PlanStudy,
)
from TolChartWB.charting.process_plan.validation import LARGEST, check_number
from TolChartWB.tolerancing.units import Units

MOST_DIMENSIONS = 500
MOST_ITEMS = 2_000
"""Of elements, of tolerances, of equal pairs and of requirements."""
LINES = ("x_axis", "line_along", "line_across")
_BUILT_ON = {
    "point_xy": ("point",),
    "line_along": ("point", "line"),
    "line_across": ("point", "line"),
    "intersection": ("line", "other"),
    "foot": ("point", "line"),
}
_AMOUNTS = {
    "point_xy": ("dx", "dy"),
    "line_along": ("angle", "offset"),
    "line_across": ("angle", "offset"),
}


def check_plan(study: PlanStudy) -> None:
    built = check_elements(study)
    Units(study.units)
    _check_names(tr("Tolerance"), (each.name for each in study.tolerances))
    _check_names(tr("Requirement"), (each.name for each in study.requirements))
    _check_tolerances(study)
    tolerances = dict.fromkeys(each.name for each in study.tolerances)
    for dimension in study.dimensions:
        with _within(tr("Dimension"), dimension.name):
            for name in dimension.tolerances:
                _check_known(tr("tolerance"), name, tolerances)
    for requirement in study.requirements:
        with _within(tr("Requirement"), requirement.name):
            _check_requirement(requirement, built)


def check_elements(study: PlanStudy) -> dict[str, Element]:
    """Check all that the elements are built from, and return them by name."""
    _check_size(study)
    _check_names(tr("Dimension"), (each.name for each in study.dimensions))
    _check_names(tr("Element"), (each.name for each in study.elements))
    for dimension in study.dimensions:
        with _within(tr("Dimension"), dimension.name):
            _check_choice(dimension.kind, ("length", "angle"))
            _check_number(tr("value"), dimension.value)
    dimensions = {each.name: each for each in study.dimensions}
    names = {each.name for each in study.elements}
    built: dict[str, Element] = {}
    for element in study.elements:
        _check_element(element, built, names, dimensions)
        built[element.name] = element
    return built


def _check_size(study: PlanStudy) -> None:
    others = study.elements, study.tolerances, study.requirements, study.equal
    if len(study.dimensions) > MOST_DIMENSIONS or max(map(len, others)) > MOST_ITEMS:
        raise InputError(
            tr(
                "A plan holds at most {dimensions} dimensions, and {others} each of elements, "
                "tolerances and requirements. Split this one.",
                dimensions=MOST_DIMENSIONS,
                others=MOST_ITEMS,
            )
        )


def _check_element(
    element: Element,
    built: Mapping[str, Element],
    names: Collection[str],
    dimensions: Mapping[str, PlanDimension],
) -> None:
    """`built` holds the elements before this one, and `names` those of the whole plan."""
    with _within(tr("Element"), element.name):
        _check_choice(element.type, get_args(ElementType))
        for role in _BUILT_ON.get(element.type, ()):
            name = getattr(element, role)
            if name == element.name:
                raise InputError(tr("It is built on itself. Choose an earlier element."))
            if name in names and name not in built:
                raise InputError(
                    tr("It is built on {name}, which comes later. Move {name} above it.", name=name)
                )
            _check_kind(name, built, line=role != "point")
        if element.side not in (1, -1):
            raise InputError(tr("Give its side as 1 for the left, or -1 for the right."))
        for role in _AMOUNTS.get(element.type, ()):
            _check_amount(getattr(element, role), role == "angle", dimensions)


def equal_groups(study: PlanStudy) -> list[list[str]]:
    """Return the sets of tolerances that the equal pairs join."""
    groups: dict[str, list[str]] = {}
    for first, second in study.equal:
        ours, theirs = groups.setdefault(first, [first]), groups.setdefault(second, [second])
        if ours is not theirs:
            ours += theirs
            groups.update(dict.fromkeys(theirs, ours))
    return [group for name, group in groups.items() if name == group[0]]


@contextmanager
def _within(what: str, name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(tr("{what} {name}: {text}", what=what, name=name, text=error)) from None


def _check_names(what: str, names: Iterable[str]) -> None:
    seen = set()
    for number, name in enumerate(names, 1):
        with _within(what, name.strip() or str(number)):
            if not name.strip():
                raise InputError(tr("It has no name. Give it one."))
            if name in seen:
                raise InputError(tr("Two have this name. Rename one."))
        seen.add(name)


def _check_tolerances(study: PlanStudy) -> None:
    for each in study.tolerances:
        with _within(tr("Tolerance"), each.name):
            _check_number(tr("tightest width"), each.low, 0.0)
            _check_number(tr("loosest width"), each.high, each.low)
            _check_number(tr("weight"), each.weight, 0.0)
            if each.replan_high is not None:
                _check_number(tr("loosest width after measuring"), each.replan_high, each.high)
    known = {each.name: each for each in study.tolerances}
    for group in equal_groups(study):
        with _within(tr("Equal tolerances"), shortlist(group)):
            for name in group:
                _check_known(tr("tolerance"), name, known)
            if max(known[name].low for name in group) > min(known[name].high for name in group):
                raise InputError(tr("Their ranges have no width in common. Widen one."))


def _check_amount(
    amount: str | float, angle: bool, dimensions: Mapping[str, PlanDimension]
) -> None:
    if not isinstance(amount, str):
        _check_number(tr("angle") if angle else tr("length"), amount)
        return
    _check_known(tr("dimension"), amount, dimensions)
    if angle and dimensions[amount].kind != "angle":
        raise InputError(tr("{name} is a length. Choose an angle here.", name=amount))
    if not angle and dimensions[amount].kind == "angle":
        raise InputError(tr("{name} is an angle. Choose a length here.", name=amount))


def _check_requirement(requirement: PlanarRequirement, built: Mapping[str, Element]) -> None:
    first, second, measure = requirement.first, requirement.second, requirement.measure
    _check_choice(measure, get_args(Measure))
    if measure == "distance":
        for name in (first, second):
            _check_known(tr("element"), name, built)
        if built[first].type not in LINES and built[second].type in LINES:
            raise InputError(tr("A distance runs from a line. Put {name} first.", name=second))
    else:
        for name in (first, second):
            _check_kind(name, built, line=measure == "angle")
    if measure == "along":
        _check_kind(requirement.line, built, line=True)
    if first == second:
        raise InputError(tr("It joins {name} to itself. Choose two elements.", name=first))
    _check_number(tr("target"), requirement.target)
    _check_number(tr("width"), requirement.width, 1e-8)


def _check_kind(name: str, built: Mapping[str, Element], line: bool) -> None:
    if name not in built:
        fitting = [key for key, each in built.items() if (each.type in LINES) == line]
        _check_known(tr("line") if line else tr("point"), name, fitting)
    if line and built[name].type not in LINES:
        raise InputError(tr("{name} is a point, and a line is needed. Choose a line.", name=name))
    if not line and built[name].type in LINES:
        raise InputError(tr("{name} is a line, and a point is needed. Choose a point.", name=name))


def _check_known(what: str, name: str, known: Collection[str]) -> None:
    if not name:
        raise InputError(tr("Choose its {what}.", what=what))
    if name not in known:
        hint = suggestion(name, known)
        raise InputError(tr('There is no {what} "{name}". {hint}', what=what, name=name, hint=hint))


def _check_choice(given: str, choices: Collection[str]) -> None:
    if given not in choices:
        hint = suggestion(given, choices)
        raise InputError(tr('"{name}" is not known. {hint}', name=given, hint=hint))


def _check_number(label: str, value: float, least: float = -LARGEST) -> None:
    check_number(label, value, least)
