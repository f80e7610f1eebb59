"""The input of an assembly check."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal, NamedTuple

from TolChartWB.assembly.requirement import Requirement
from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry, kind_name
from TolChartWB.tolerancing.fits import Fit, FitClass
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Pose, Vector, norm

MateType = Literal["planar", "cylindrical", "width"]
CapFormula = Literal["sum", "product"]
CAP_FORMULAS: tuple[CapFormula, ...] = ("sum", "product")
MAX_LOOPS = 50
MAX_INSTANCES = 100_000
MAX_ALL_MATES = 200_000
MAX_REQUIREMENTS = 2_000
MAX_SEARCHED = 5_000_000
"""Requirements times mates: each requirement searches them all for its chain."""

_MATE_TYPES: dict[frozenset[str], MateType] = {
    frozenset({"plane"}): "planar",
    frozenset({"hole", "shaft"}): "cylindrical",
    frozenset({"slot", "tab"}): "width",
    frozenset({"slot", "shaft"}): "width",
}


class FeatureRef(NamedTuple):
    """A feature on one instance of a part."""

    part: str
    feature: str

    @property
    def name(self) -> str:
        return f"{self.part}.{self.feature}"


@dataclass(frozen=True)
class Instance:
    """A part in its place. `group` is its path of sub-assemblies; `assumed` marks a stand-in.

    Its `id` is what lasts: nothing that is stored, ordered or seeded may go by its name.
    """

    name: str
    part: Part
    pose: Pose = field(default_factory=Pose)
    group: tuple[str, ...] = ()
    assumed: bool = False
    id: str = ""

    def __post_init__(self) -> None:
        if not self.id:
            object.__setattr__(self, "id", self.name)

    @property
    def shape(self) -> str:
        """The solids of one shape have its id, then "#" and their number."""
        shape, _, number = self.id.rpartition("#")
        return shape if shape and number.isdigit() and self.id != self.name else self.id


@dataclass(frozen=True)
class Contact:
    """How two features meet in the model.

    `gap` is between planes, or on each side of a shaft or tab; `offset` is between centres.
    """

    point: Vector
    gap: float
    offset: float = 0.0
    length: float = 0.0


@dataclass(frozen=True)
class Mate:
    """Two features that bear on each other, and what the designer asks of their fit."""

    first: FeatureRef
    second: FeatureRef
    declared_fit: FitClass | None = None
    min_clearance: float | None = None
    max_clearance: float | None = None
    contact: Contact | None = None
    sources: tuple[str, ...] = ()

    @property
    def features(self) -> tuple[FeatureRef, FeatureRef]:
        return self.first, self.second

    @property
    def must_clear(self) -> bool:
        least = self.min_clearance
        return self.declared_fit == "clearance" or (least is not None and least >= 0)

    @property
    def has_requirement(self) -> bool:
        return (self.declared_fit, self.min_clearance, self.max_clearance) != (None, None, None)


def mate_type(first: str, second: str) -> MateType | None:
    return _MATE_TYPES.get(frozenset({first, second}))


def mate_type_name(kind: MateType) -> str:
    return {"planar": tr("planar"), "cylindrical": tr("cylindrical"), "width": tr("width")}[kind]


def check_pair(
    first: FeatureRef, second: FeatureRef, kinds: tuple[str, str], labels: tuple[str, str]
) -> MateType:
    """Return the type of mate that two features make, or say why they make none."""
    names = {"first": labels[0], "second": labels[1]}
    if first.part == second.part:
        raise InputError(
            tr(
                "{first} and {second} are on the same part, {part}. A mate joins two parts: "
                "choose a feature of another part, or use a dimension.",
                part=first.part,
                **names,
            )
        )
    kind = mate_type(*kinds)
    if kind is None:
        raise InputError(
            tr(
                "{first} ({first_kind}) cannot mate with {second} ({second_kind}). Mate a hole "
                "with a shaft, a slot with a tab or shaft, or two planes.",
                first_kind=kind_name(kinds[0]),
                second_kind=kind_name(kinds[1]),
                **names,
            )
        )
    return kind


@dataclass(frozen=True)
class AssemblyStudy:
    """Parts and their mates. Without a `direction` one is chosen; `notes` pass to the result."""

    JOB: ClassVar[str] = "assembly"

    name: str
    instances: tuple[Instance, ...]
    mates: tuple[Mate, ...]
    end_parts: tuple[str, str] | None = None
    direction: Vector | None = None
    loop_count: int = 4
    cap_formula: CapFormula = "sum"
    units: str = "mm"
    notes: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()

    def __post_init__(self) -> None:
        self._check_size()
        for names, message in (
            ((i.name for i in self.instances), tr("Two parts are named {name}. Rename one.")),
            ((i.id for i in self.instances), tr("Two parts have the id {name}. Change one.")),
        ):
            for name, count in Counter(names).items():
                if count > 1:
                    raise InputError(message.format(name=name))
        if self.end_parts:
            start, end = map(self.instance, self.end_parts)
            if start is end:
                raise InputError(
                    tr("Both end parts are {name}. Choose two different parts.", name=end.name)
                )
        if self.direction is not None and not norm(self.direction) > 0:
            raise InputError(tr("A direction cannot be zero."))
        if not 1 <= self.loop_count <= MAX_LOOPS:
            raise InputError(tr("Ask for 1 to {most} loops.", most=MAX_LOOPS))
        seen = set()
        for number, mate in enumerate(self.mates, 1):
            try:
                self._check_mate(mate)
                if frozenset(mate.features) in seen:
                    raise InputError(tr("It repeats an earlier mate. Remove one."))
            except InputError as error:
                message = tr("Mate {number}: {error}", number=number, error=error)
                raise InputError(message) from None
            seen.add(frozenset(mate.features))

    @cached_property
    def _by_name(self) -> dict[str, Instance]:
        return {instance.name: instance for instance in self.instances}

    @cached_property
    def _orders(self) -> dict[FeatureRef, tuple[object, ...]]:
        return {}

    @cached_property
    def _name_counts(self) -> Counter[str]:
        copies, counts = Counter(id(each.part) for each in self.instances), Counter[str]()
        for part in self.parts:
            counts.update({feature.name: copies[id(part)] for feature in part.features})
        return counts

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """The distinct designs, in the order of their first instances."""
        return tuple({id(instance.part): instance.part for instance in self.instances}.values())

    def instance(self, name: str) -> Instance:
        if name not in self._by_name:
            hint = suggestion(name, self._by_name)
            raise InputError(tr('There is no part "{name}". {hint}', name=name, hint=hint))
        return self._by_name[name]

    def feature(self, ref: FeatureRef) -> Feature:
        return self.instance(ref.part).part.feature(ref.feature)

    def placed(self, ref: FeatureRef) -> Geometry:
        """Return a feature's geometry in the assembly's coordinates."""
        return self.feature(ref).geometry.placed(self.instance(ref.part).pose)

    def size_limits(self, ref: FeatureRef) -> Limits | None:
        control = self.instance(ref.part).part.controls.size_of(ref.feature)
        return control.limits if control else None

    def ids(self, ref: FeatureRef) -> tuple[str, str]:
        """Return what outlasts renaming a feature and its instance."""
        return self.instance(ref.part).id, self.feature(ref).id

    def order(self, ref: FeatureRef) -> tuple[object, ...]:
        """Sort key for features, which no renaming changes."""
        if ref not in self._orders:
            self._orders[ref] = natural_key(self.feature(ref).id), self.part_order(ref.part)
        return self._orders[ref]

    def part_order(self, name: str) -> tuple[object, ...]:
        return natural_key(self.instance(name).id)

    def hole_first(self, pair: tuple[FeatureRef, FeatureRef]) -> tuple[FeatureRef, FeatureRef]:
        """Put a hole or slot before what goes in it. Two planes keep their order."""
        first, second = pair
        return (second, first) if self.feature(second).geometry.is_internal else (first, second)

    def fit_of(self, pair: tuple[FeatureRef, FeatureRef]) -> Fit | None:
        """Return the clearances of two mated features. Planes, and unknown sizes, have none."""
        refs = self.hole_first(pair)
        hole, shaft = (self.feature(ref).geometry.size for ref in refs)
        first, second = map(self.size_limits, refs)
        return Fit.between(hole, first, shaft, second) if first and second else None

    def short_name(self, ref: FeatureRef) -> str:
        """Return a feature's stored name, with its part's unless it is unique."""
        return ref.feature if self._name_counts[ref.feature] == 1 else ref.name

    def label(self, ref: FeatureRef) -> str:
        """Return what a sentence calls a feature."""
        return f"{self.feature(ref).label} ({ref.part})"

    def mate_label(self, mate: Mate) -> str:
        first, second = map(self.label, mate.features)
        return tr("{first} with {second}", first=first, second=second)

    def type_of(self, mate: Mate) -> MateType:
        a, b = map(self.feature, mate.features)
        for feature in (a, b):
            if not (feature.geometry.is_flat or feature.geometry.is_round):
                text = tr("{name} is neither flat nor a cylinder, so it makes no mate. Remove it.")
                raise InputError(text.format(name=feature.label))
        return check_pair(*mate.features, (a.geometry.kind, b.geometry.kind), (a.label, b.label))

    def _check_size(self) -> None:
        mates, asked = len(self.mates), len(self.requirements)
        smaller, fewer = tr("Study a sub-assembly."), tr("Divide them among several checks.")
        check_count(tr("Parts"), len(self.instances), MAX_INSTANCES, smaller)
        check_count(tr("Mates"), mates, MAX_ALL_MATES, smaller)
        check_count(tr("Requirements"), asked, MAX_REQUIREMENTS, fewer)
        check_count(tr("Requirements times mates"), asked * mates, MAX_SEARCHED, fewer)

    def _check_mate(self, mate: Mate) -> None:
        if self.type_of(mate) == "planar" and mate.has_requirement:
            raise InputError(tr("Two planes have no fit. Remove the fit class and clearance."))
        check_clearances(mate.min_clearance, mate.max_clearance)


def check_clearances(least: float | None, greatest: float | None) -> None:
    if least is not None and greatest is not None and least > greatest:
        raise InputError(
            tr("The required clearances are reversed: the least is above the greatest. Swap them.")
        )
