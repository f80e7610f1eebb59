"""Where a link's process belongs: on the tolerance that the link is, if it is one."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from TolChartWB.assembly.reading import Entry
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.ends import measured_along
from TolChartWB.assembly.routes.keys import KeyReader, LinkKey, route_key
from TolChartWB.assembly.routes.parts import Passages
from TolChartWB.assembly.routes.steps import Step
from TolChartWB.assembly.stackup.figures import widest
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.processes.process import Process

E = TypeVar("E", Feature, Dimension, GeometricTolerance)


def tolerance_behind(
    assembly: AssemblyStudy, requirement: Requirement, key: LinkKey
) -> Step | None:
    """Return a link with its entry, or None where no drawing holds it."""
    if assembly.instance(key.refs[0].part).assumed:
        return None
    return Passages(assembly, measured_along(assembly, requirement)[0]).step_with(key)


def own_process(part: Part, entry: Entry) -> Process | None:
    """Return the process that an entry has been given, and does not just take from its part."""
    if entry.process is None and isinstance(entry, Dimension):
        return next((d.process for d in part.general_distances if d.is_same_distance(entry)), None)
    return entry.process


def with_keys_resolved(assembly: AssemblyStudy) -> AssemblyStudy:
    """Key chains and links by ids, and move to each tolerance what requirements say of it.

    A key that names nothing stays as it is, and the stack-up tells of it.
    """
    if not any(each.route or each.processes for each in assembly.requirements):
        return assembly
    reader, requirements = KeyReader(assembly), []
    given: dict[tuple[int, Entry], list[tuple[Step, Process]]] = defaultdict(list)
    for requirement in assembly.requirements:
        kept = []
        for text, process in requirement.processes:
            key, step = reader.link(text), None
            with suppress(InputError):  # The requirement is undecided, and says why.
                step = tolerance_behind(assembly, requirement, key) if key else None
            if step and step.entry:
                design = id(assembly.instance(step.link.instance).part)
                given[design, step.entry].append((step, process))
            else:
                kept.append((key.text(assembly) if key else text, process))
        hops = reader.route(requirement.route)
        route = route_key(assembly, hops) if hops else requirement.route
        requirements.append(replace(requirement, route=route, processes=tuple(kept)))
    parts = {id(part): part for part in assembly.parts}
    for (design, entry), found in given.items():
        processes = [own_process(parts[design], entry), *(process for _, process in found)]
        process = widest(found[0][0].link, list(filter(None, processes)))
        parts[design] = _with_process(parts[design], entry, process)
    instances = tuple(replace(each, part=parts[id(each.part)]) for each in assembly.instances)
    return replace(assembly, instances=instances, requirements=tuple(requirements))


def _with_process(part: Part, entry: Entry, process: Process) -> Part:
    if isinstance(entry, Dimension) and entry not in part.dimensions:
        others = (each for each in part.general_distances if not each.is_same_distance(entry))
        return replace(part, general_distances=(*others, replace(entry, process=process)))
    if isinstance(entry, Feature):
        return replace(part, features=_giving(part.features, entry, process))
    if isinstance(entry, Dimension):
        return replace(part, dimensions=_giving(part.dimensions, entry, process))
    return replace(part, tolerances=_giving(part.tolerances, entry, process))


def _giving(entries: tuple[E, ...], entry: E, process: Process) -> tuple[E, ...]:
    return tuple(replace(each, process=process) if each == entry else each for each in entries)
