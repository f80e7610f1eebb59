"""A requirement on an assembly as a stack-up along one direction."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.assembly.reading import ControlLedger
from TolChartWB.assembly.requirement import Requirement, Route
from TolChartWB.assembly.routes.ends import ends_of, measured_along
from TolChartWB.assembly.routes.keys import KeyReader, route_key
from TolChartWB.assembly.routes.levers import lever_notes
from TolChartWB.assembly.routes.mates import mate_steps
from TolChartWB.assembly.routes.processes import own_process
from TolChartWB.assembly.routes.search import ChainSearch, Path
from TolChartWB.assembly.routes.steps import Step, Term, Use, band_of, merged
from TolChartWB.assembly.stackup.figures import widest
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import Vector, dot, minus

__all__ = [
    "Term",
    "Use",
    "direction_of",
    "parts_on",
    "routes",
    "sources_of",
    "stack_of",
    "worst_shifts",
]
MOST_ROUTES = 8

_Crossings = Sequence[tuple[FeatureRef, FeatureRef]]


def direction_of(assembly: AssemblyStudy, requirement: Requirement) -> Vector:
    return measured_along(assembly, requirement)[0]


def routes(assembly: AssemblyStudy, requirement: Requirement) -> tuple[Route, ...]:
    """Return the tightest chains, whichever is stored. Their bands leave out links by hand."""
    search = _search(assembly, requirement)
    found: list[Route] = []
    for path in itertools.islice(search.paths(), MOST_ROUTES):
        try:
            band = band_of(step.link for step in _steps(search, path))
        except InputError:
            if not found:
                raise
            break  # Chains that lack a tolerance come last.
        parts = tuple(entry.part for entry, _ in search.crossings(path))
        found.append(Route(route_key(assembly, path), parts, round(band, 9)))
    return tuple(sorted(found, key=lambda route: route.band))


def stack_of(
    assembly: AssemblyStudy, requirement: Requirement, *ledgers: ControlLedger
) -> StackStudy:
    """Return the links from the first end to the second, and then those added by hand.

    What they are built from is also recorded in `ledgers`.
    """
    search, path = _chosen(assembly, requirement)
    steps, crossings, own = _steps(search, path), search.crossings(path), ControlLedger(assembly)
    processes = _by_present_key(assembly, requirement)
    links = tuple(
        _made_by(assembly, step, processes.get(step.link.key))
        for step in (*steps, *map(Step, requirement.extra))
    )
    for ledger in (own, *ledgers):
        _record(assembly, ledger, crossings, steps)
    notes = [measured_along(assembly, requirement)[1], *(step.note for step in steps)]
    for crossing in crossings:
        notes += search.passages.notes(*crossing)
    if assumed := [step.link.name for step in steps if step.link.assumed]:
        notes.append(tr("Assumed from ISO 2768: {links}.", links=shortlist(assumed)))
    fits = any(assembly.feature(hop.leave).geometry.has_size for hop in path)
    if fits and requirement.float_mode == "none":
        notes.append(tr("Float is left out: every fit is taken as centred."))
    idle = sorted(processes.keys() - {link.key for link in links})
    if idle := [*idle, *_idle_distances(assembly, crossings, steps)]:
        text = tr("Processes not used, as their links are not in the chain: {keys}.")
        notes.append(text.format(keys=shortlist(idle)))
    notes += lever_notes(search, path, band_of(links))
    names = dict.fromkeys(term.instance for step in steps for term in step.terms if term.assumed)
    general = list(map(assembly.instance, names))
    return StackStudy(
        requirement.name,
        links or (_coincident(search).link,),
        requirement.limits,
        requirement.target_ppm,
        assembly.units,
        tuple(filter(None, notes)),
        bool(general) and all(each.part.class_chosen for each in general),
        tuple(each.name for each in general if each.assumed),
        own.unused(),
    )


def parts_on(assembly: AssemblyStudy, requirement: Requirement) -> list[str]:
    """Return the instances that a requirement's chain passes through."""
    search, path = _chosen(assembly, requirement)
    return [entry.part for entry, _ in search.crossings(path)]


def _by_present_key(assembly: AssemblyStudy, requirement: Requirement) -> dict[str, Process]:
    if not requirement.processes:
        return {}
    reader = KeyReader(assembly)
    return {
        known.text(assembly) if (known := reader.link(key)) else key: process
        for key, process in requirement.processes
        if key
    }


def _made_by(assembly: AssemblyStudy, step: Step, given: Process | None) -> Link:
    """A requirement cannot narrow the process that a tolerance has of its own."""
    if given is None:
        return step.link
    own = step.entry and own_process(assembly.instance(step.link.instance).part, step.entry)
    return replace(step.link, process=widest(step.link, [given, own]) if own else given)


def _record(
    assembly: AssemblyStudy, ledger: ControlLedger, crossings: _Crossings, steps: Sequence[Step]
) -> None:
    for entry, leave in crossings:
        ledger.depend(entry.part, entry.feature, leave.feature)
    for step in steps:
        if step.entry:
            ledger.use(step.link.instance, [step.entry])
        for term in step.terms:
            if term.kind == "size":
                ledger.use(
                    term.instance, [assembly.feature(FeatureRef(term.instance, term.feature))]
                )


def _idle_distances(
    assembly: AssemblyStudy, crossings: _Crossings, steps: Sequence[Step]
) -> Iterator[str]:
    """Name the general distances from a chain's features whose process it does not take."""
    for entry, leave in crossings:
        part = assembly.instance(entry.part).part
        for each in part.general_distances if entry != leave else ():
            ends = [name for name in (each.start, each.end) if name]
            taken = (step.entry for step in steps if step.link.instance == entry.part)
            is_taken = any(isinstance(d, Dimension) and each.is_same_distance(d) for d in taken)
            if not is_taken and {entry.feature, leave.feature} & {*ends}:
                yield f"{entry.part}: {' – '.join(map(part.label, ends))}"


def sources_of(assembly: AssemblyStudy, requirement: Requirement) -> tuple[Use, ...]:
    """Return one use for each link of `stack_of`. Links by hand are all fixed."""
    search, path = _chosen(assembly, requirement)
    steps = [*_steps(search, path), *map(Step, requirement.extra)] or [_coincident(search)]
    uses = []
    for index, step in enumerate(steps):
        drawn = sum(term.factor * term.limits.band for term in step.terms)
        fixed = round(step.link.upper - step.link.lower - drawn, 10) + 0.0
        uses.append(Use(index, step.terms, fixed))
    return tuple(uses)


def worst_shifts(
    assembly: AssemblyStudy, requirement: Requirement, greatest: bool
) -> dict[str, float]:
    """Return how far each part moves along the direction, at the feature that the chain enters.

    The first part stands still.
    """
    search, path = _chosen(assembly, requirement)
    extremes = {
        step.link.key: step.link.upper
        if (step.link.sensitivity > 0) == greatest
        else step.link.lower
        for step in _steps(search, path)
    }
    shifts: dict[str, float] = {}
    shift = 0.0
    for part, steps in _legs(search, path):
        shift += sum(s.link.sensitivity * extremes.get(s.link.key, 0.0) for s in steps)
        shifts.setdefault(part, round(shift, 10) + 0.0)
    return shifts


def _search(assembly: AssemblyStudy, requirement: Requirement) -> ChainSearch:
    ends, direction = ends_of(assembly, requirement), direction_of(assembly, requirement)
    return ChainSearch(assembly, ends, direction, requirement.float_mode)


def _chosen(assembly: AssemblyStudy, requirement: Requirement) -> tuple[ChainSearch, Path]:
    search = _search(assembly, requirement)
    return search, search.stored(requirement.route) if requirement.route else next(search.paths())


def _steps(search: ChainSearch, path: Path) -> list[Step]:
    return merged(step for _, steps in _legs(search, path) for step in steps)


def _legs(search: ChainSearch, path: Path) -> Iterator[tuple[str, list[Step]]]:
    """Yield each part twice: with the links of the mate that leads to it, and with its own."""
    assembly, direction = search.assembly, search.direction
    point = assembly.placed(search.first).centre
    for hop, (entry, leave) in zip((None, *path), search.crossings(path), strict=True):
        # A feature without a position is taken to be where its partner is.
        placed = assembly.feature(entry).placed
        offset = dot(minus(assembly.placed(entry).centre, point), direction) if placed else 0.0
        crossing = (
            mate_steps(assembly, hop, direction, search.float_mode, point, offset) if hop else ()
        )
        yield entry.part, list(crossing)
        yield entry.part, search.passages.steps(entry, leave)
        point = assembly.placed(leave).centre if placed else point


def _coincident(search: ChainSearch) -> Step:
    """Return the one link of a chain in which everything cancels."""
    first, second = (search.assembly.label(ref) for ref in (search.first, search.second))
    span = tuple(search.assembly.placed(ref).centre for ref in (search.first, search.second))
    name = tr("{first} and {second} lie together", first=first, second=second)
    link = Link(name, 1.0, 0.0, 0.0, 0.0, kind="dimension", key="together")
    return Step(replace(link, instance=search.first.part, span=(span[0], span[1])))
