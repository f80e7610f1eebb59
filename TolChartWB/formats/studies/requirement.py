"""A requirement in the study file of an assembly."""

from collections.abc import Callable

from TolChartWB.assembly.requirement import FLOAT_MODES, Requirement
from TolChartWB.assembly.stackup.solving import check_stack
from TolChartWB.assembly.stackup.study import StackStudy
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.formats.fields import Field, direction_to_json
from TolChartWB.formats.studies.part import filled
from TolChartWB.formats.studies.process import process_from, process_to_dict
from TolChartWB.formats.studies.stack import (
    limits_from,
    limits_to_json,
    link_to_dict,
    links_from,
)

KEYS = (
    *("name", "from", "to", "limits", "direction", "target_ppm"),
    *("play", "route", "extra", "processes"),
)


def read_requirement(field: Field, read_end: Callable[[Field], FeatureRef]) -> Requirement:
    record = field.record(KEYS)
    first, second = read_end(record["from"]), read_end(record["to"])
    processes = record.get("processes", {}).record(None)
    requirement = Requirement(
        name=record["name"].text(),
        first=(first.part, first.feature),
        second=(second.part, second.feature),
        limits=limits_from(record["limits"]) if "limits" in record else None,
        direction=record["direction"].direction() if "direction" in record else None,
        route=record.get("route", "").text(),
        float_mode=record.get("play", Requirement.float_mode).choice(FLOAT_MODES),
        extra=links_from(record.get("extra", [])),
        processes=tuple((key, process_from(processes[key])) for key in processes.value),
        target_ppm=record["target_ppm"].number() if "target_ppm" in record else None,
    )
    with record.blamed():
        check_stack(StackStudy("", (), requirement.limits, requirement.target_ppm, record.units))
    return requirement


def requirement_to_dict(
    requirement: Requirement, write_end: Callable[[FeatureRef], object], units: str
) -> dict[str, object]:
    optional: dict[str, object] = {
        "limits": requirement.limits and limits_to_json(requirement.limits, units),
        "direction": requirement.direction and direction_to_json(requirement.direction),
        "target_ppm": requirement.target_ppm,
        "play": requirement.float_mode != Requirement.float_mode and requirement.float_mode,
        "route": requirement.route,
        "extra": [link_to_dict(link, units) for link in requirement.extra],
        "processes": {key: process_to_dict(how, units) for key, how in requirement.processes},
    }
    return {
        "name": requirement.name,
        "from": write_end(FeatureRef(*requirement.first)),
        "to": write_end(FeatureRef(*requirement.second)),
        **filled(optional),
    }
