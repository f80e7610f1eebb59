"""A link of a chain that was found on a model, with the tolerances that it comes from."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from TolChartWB.assembly.reading import Entry
from TolChartWB.assembly.routes.keys import LinkKey
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Vector, moved

NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Term:
    """A tolerance of the design of `instance`. `factor` times its band is in a link's band.

    It is the size of `feature`; or the part's dimension or zone with this `index`;
    or an assumed `dimension`, which has no index. `limits` are those in force: a zone is its band.
    """

    instance: str
    kind: Literal["size", "dimension", "zone"]
    limits: Limits
    factor: float = 1.0
    feature: str = ""
    index: int | None = None
    dimension: Dimension | None = None
    assumed: bool = False


@dataclass(frozen=True)
class Use:
    """The band of the link with index `link`, before its sensitivity, is `fixed` plus its terms."""

    link: int
    terms: tuple[Term, ...]
    fixed: float


@dataclass(frozen=True)
class Step:
    """A link that is one tolerance has the `entry` which holds its process."""

    link: Link
    terms: tuple[Term, ...] = ()
    note: str = ""
    entry: Entry | None = None


def band_of(links: Iterable[Link]) -> float:
    return sum(abs(link.sensitivity) * (link.upper - link.lower) for link in links)


def merged(steps: Iterable[Step]) -> list[Step]:
    """Count once a tolerance that a chain meets twice, and drop what adds nothing."""
    by_key: dict[str, Step] = {}
    for step in steps:
        earlier = by_key.get(step.link.key)
        if earlier:
            total = earlier.link.sensitivity + step.link.sensitivity
            by_key[step.link.key] = replace(earlier, link=replace(earlier.link, sensitivity=total))
        else:
            by_key[step.link.key] = step
    return [
        step
        for step in by_key.values()
        if abs(step.link.sensitivity) > NEGLIGIBLE
        and any((step.link.nominal, step.link.lower, step.link.upper))
    ]


def size_term(assembly: AssemblyStudy, ref: FeatureRef, factor: float = 1.0) -> Term:
    feature = assembly.feature(ref)
    limits = assembly.size_limits(ref)
    if limits is None:
        raise InputError(
            tr(
                "The size of {feature} has no tolerance, and ISO 2768 gives none. Tolerance it.",
                feature=assembly.label(ref),
            )
        )
    return Term(ref.part, "size", limits, factor, ref.feature, assumed=feature.limits is None)


def size_step(
    assembly: AssemblyStudy, ref: FeatureRef, sensitivity: float, direction: Vector
) -> Step:
    term, geometry = size_term(assembly, ref), assembly.placed(ref)
    feature = assembly.feature(ref)
    reach = geometry.size / 2 if sensitivity > 0 else -geometry.size / 2
    link = Link(
        tr("{part}: size of {feature}", part=ref.part, feature=feature.label),
        sensitivity,
        geometry.size,
        term.limits.lower,
        term.limits.upper,
        assembly.instance(ref.part).part.process_of(feature),
        kind="size",
        assumed=term.assumed,
        key=LinkKey("size", (ref,)).text(assembly),
        instance=ref.part,
        span=(moved(geometry.centre, direction, -reach), moved(geometry.centre, direction, reach)),
    )
    return Step(link, (term,), entry=feature)
