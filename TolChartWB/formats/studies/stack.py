"""The study file of a stack-up along one direction."""

import math
from typing import get_args

from TolChartWB.assembly.stackup.solving import MOST_LINKS, MOST_SIZES, check_link, check_stack
from TolChartWB.assembly.stackup.study import Link, LinkKind, StackStudy
from TolChartWB.base.capacity import check_count
from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies.part import filled, read_unused, unused_to_dict
from TolChartWB.formats.studies.process import PROCESS_KEYS, process_from, process_to_dict
from TolChartWB.formats.studies.study_format import StudyFormat
from TolChartWB.formats.units import in_units
from TolChartWB.tolerancing.units import Units

KEYS = ("dimensions", "limits", "target_ppm", "notes", "class_chosen", "stand_ins", "unused")
LINK_KEYS = (
    *("name", "sensitivity", "nominal", "upper", "lower", "plus_minus"),
    *PROCESS_KEYS,
    *("kind", "assumed", "key", "instance", "span"),
)
_KINDS: tuple[LinkKind, ...] = get_args(LinkKind)


def read_stack(record: Record, name: str) -> StackStudy:
    links = links_from(record["dimensions"])
    if not links:
        raise record["dimensions"].error(tr("A stack needs at least one dimension."))
    study = StackStudy(
        name,
        links,
        limits_from(record["limits"]) if "limits" in record else None,
        record["target_ppm"].number() if "target_ppm" in record else None,
        record.units,
        record.get("notes", []).texts(),
        record.get("class_chosen", False).flag(),
        record.get("stand_ins", []).texts(),
        read_unused(record),
    )
    check_stack(study)
    return study


def limits_from(field: Field) -> tuple[float, float]:
    """Read [low, high], where null leaves a side open."""
    low, high = field.items(2)
    return (
        -math.inf if low.value is None else low.length(),
        math.inf if high.value is None else high.length(),
    )


def links_from(field: Field) -> tuple[Link, ...]:
    links, sizes = [], 0
    for item in field.at_most(MOST_LINKS).each():
        links.append(_link(item))
        sizes += len(links[-1].process.samples)
        check_count(tr("Measured sizes"), sizes, MOST_SIZES, tr("Use a sample of them."))
    return tuple(links)


def _link(field: Field) -> Link:
    record = field.record(LINK_KEYS)
    record.at_most_one("plus_minus", "upper")
    record.at_most_one("plus_minus", "lower")
    if "plus_minus" in record:
        upper = record["plus_minus"].extent()
        lower = 0.0 - upper
    else:
        upper, lower = record["upper"].length(), record["lower"].length()
    ends = [end.point() for end in record["span"].items(2)] if "span" in record else None
    link = Link(
        record["name"].text(),
        record.get("sensitivity", 1).number(),
        record["nominal"].length(),
        lower,
        upper,
        process_from(record),
        record.get("kind", Link.kind).choice(_KINDS, {"by_hand": "by hand"}),
        record.get("assumed", False).flag(),
        record.get("key", "").text(),
        record.get("instance", "").text(),
        (ends[0], ends[1]) if ends else None,
    )
    with record.blamed():
        check_link(link, Units(record.units))
    return link


def stack_to_dict(study: StackStudy) -> dict[str, object]:
    return {
        **filled({"notes": list(study.notes)}),
        **filled({"limits": study.limits and limits_to_json(study.limits, study.units)}),
        **filled({"target_ppm": study.target_ppm}),
        "dimensions": [link_to_dict(link, study.units) for link in study.links],
        **filled({"class_chosen": study.class_chosen, "stand_ins": list(study.stand_ins)}),
        **unused_to_dict(study.unused),
    }


def limits_to_json(limits: tuple[float, float], units: str) -> list[float | None]:
    return [None if math.isinf(limit) else in_units(limit, units) for limit in limits]


def link_to_dict(link: Link, units: str) -> dict[str, object]:
    optional: dict[str, object] = {
        "kind": link.kind != Link.kind and link.kind,
        "assumed": link.assumed,
        "key": link.key,
        "instance": link.instance,
        "span": link.span and [[in_units(x, units) for x in end] for end in link.span],
    }
    return {
        "name": link.name,
        "sensitivity": in_units(link.sensitivity, "mm"),
        "nominal": in_units(link.nominal, units),
        "upper": in_units(link.upper, units),
        "lower": in_units(link.lower, units),
        **process_to_dict(link.process, units),
        **filled(optional),
    }


FORMAT = StudyFormat[StackStudy](KEYS, read_stack, lambda study, _: stack_to_dict(study))
