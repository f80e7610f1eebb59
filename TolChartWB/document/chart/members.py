"""A chart's stations and operations, and the machine table, as document objects."""

import re
from collections.abc import Iterable
from functools import lru_cache

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES, Machine
from TolChartWB.charting.process_plan.study import ACTIONS, Cut
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import GROUP, HIDDEN, Property, Stored, relabel
from TolChartWB.document.parts.objects import feature_label, linked_feature, surface_of
from TolChartWB.tolerancing.notation.parsing import parse_length

_LENGTHS = {
    "Tolerance": "plus_minus",
    "MinStock": "min_stock",
    "FixedSize": "working",
    "Thickness": "thickness",
    "MaxRemoval": "max_removal",
}
_TEXTS = {
    "Action": "action",
    "Number": "operation",
    "Machine": "machine",
    "LocatingFace": "locating_face",
    "CutFace": "cut_face",
    "Weight": "weight",
    "Locked": "locked",
    "Note": "note",
}
_MACHINE_LISTS = {
    "Names": "name",
    "Grades": "grade",
    "TightestGrades": "tightest_grade",
    "LoosestGrades": "loosest_grade",
    "MinStocks": "min_stock",
    "Costs": "cost",
    "TightCosts": "tight_cost",
}


class Stations(Stored):
    TAG = "Stations"
    EXTENSION = GROUP


class Station(Stored):
    """Coplanar faces that share a letter are one station."""

    TAG = "Station"
    PROPERTIES = (
        Property("Feature", "XLink", tr_later("The face or axis")),
        Property("Letter", "String", tr_later("Its name in the chart")),
    )

    def update(self, obj: DocumentObject) -> None:
        feature = linked_feature(obj, "Feature")
        if not re.fullmatch(r"[^\W_]{1,8}", obj.Letter):
            raise InputError(
                tr('"{text}" cannot name a face. Use up to 8 letters and digits.', text=obj.Letter)
            )
        relabel(obj, f"{obj.Letter}: {feature_label(feature)}")
        surface_of(feature)


class Operation(Stored):
    """Lengths are kept as typed. A blank one comes from the machine table, or is worked out."""

    TAG = "Operation"
    ONLY_IN_STUDIES = True
    PROPERTIES = (
        Property("Action", "Enumeration", tr_later("What the row does"), choices=ACTIONS),
        Property("Number", "String", tr_later("The operation's number")),
        Property("Machine", "String", tr_later("The machine or process")),
        Property("LocatingFace", "String", tr_later("The letter of the face measured from")),
        Property("CutFace", "String", tr_later("The letter of the face that is made")),
        Property("Tolerance", "String", tr_later("The ± of the cut. Blank takes the machine's")),
        Property("MinStock", "String", tr_later("The least removal. Blank takes the machine's")),
        Property("FixedSize", "String", tr_later("A working dimension or blank size to keep")),
        Property("Thickness", "String", tr_later("What plating adds")),
        Property("MaxRemoval", "String", tr_later("The greatest removal allowed, or blank")),
        Property("Tightest", "String", tr_later("The least ± that balancing may give")),
        Property("Loosest", "String", tr_later("The greatest ± that balancing may give")),
        Property("Weight", "Float", tr_later("How much balancing favours this cut"), 1.0),
        Property("Locked", "Bool", tr_later("Balancing leaves this row alone")),
        Property("Note", "String", tr_later("Shown on the chart")),
    )

    def update(self, obj: DocumentObject) -> None:
        cut = read_cut(obj)
        faces = f"{cut.locating_face} → {cut.cut_face}" if cut.locating_face else cut.cut_face
        words = (cut.operation, cut.machine or cut.note, faces)
        relabel(obj, " ".join(filter(None, words)) or tr("Operation"))


class Machines(Stored):
    TAG = "Machines"
    ONLY_IN_STUDIES = True
    PROPERTIES = (
        Property("Names", "StringList", tr_later("The machines"), flags=HIDDEN),
        Property("Grades", "IntegerList", tr_later("Usual IT grades"), flags=HIDDEN),
        Property("TightestGrades", "IntegerList", tr_later("Tightest IT grades"), flags=HIDDEN),
        Property("LoosestGrades", "IntegerList", tr_later("Loosest IT grades"), flags=HIDDEN),
        Property("MinStocks", "FloatList", tr_later("Minimum stock, in mm"), flags=HIDDEN),
        Property("Costs", "FloatList", tr_later("Costs at the loosest grade"), flags=HIDDEN),
        Property("TightCosts", "FloatList", tr_later("Costs at the tightest grade"), flags=HIDDEN),
        Property("Alternatives", "StringList", tr_later("What may stand in"), flags=HIDDEN),
    )


def operations_of(chart: DocumentObject) -> list[DocumentObject]:
    return Operation.within(chart)


def stations_of(chart: DocumentObject) -> list[DocumentObject]:
    return [obj for folder in Stations.within(chart) for obj in Station.within(folder)]


@lru_cache(maxsize=1 << 12)
def plain_length(text: str) -> float | None:
    """Read a length that may be blank, or start with ±."""
    text = re.sub(r"^\s*(±|\+/?-)", "", text)
    length = parse_length(text) if text.strip() else None
    if length is not None and length < 0:
        raise InputError(tr('"{text}" is negative. Type it without a sign.', text=text))
    return length


def read_cut(obj: DocumentObject) -> Cut:
    values = {field: getattr(obj, name) for name, field in _TEXTS.items()}
    values |= {field: plain_length(getattr(obj, name)) for name, field in _LENGTHS.items()}
    low, high = plain_length(obj.Tightest), plain_length(obj.Loosest)
    if low is None and high is None:
        return Cut(**values)
    if low is None or high is None or low > high:
        raise InputError(tr("Give both ends of the ± range, the tightest first, or neither."))
    return Cut(**values, plus_minus_range=(low, high))


def cut_properties(cut: Cut) -> dict[str, object]:
    def text(length: float | None) -> str:
        return "" if length is None else f"{length:.12f}".rstrip("0").removesuffix(".")

    low, high = cut.plus_minus_range or (None, None)
    return (
        {name: getattr(cut, field) for name, field in _TEXTS.items()}
        | {name: text(getattr(cut, field)) for name, field in _LENGTHS.items()}
        | {"Tightest": text(low), "Loosest": text(high)}
    )


def read_machines(obj: DocumentObject) -> tuple[Machine, ...]:
    columns = [getattr(obj, name) for name in _MACHINE_LISTS]
    columns.append([tuple(filter(None, text.split("\n"))) for text in obj.Alternatives])
    if len(set(map(len, columns))) > 1:
        raise InputError(tr("{name} is damaged. Delete it, and make another.", name=obj.Label))
    return tuple(Machine(*row) for row in zip(*columns, strict=True))


def machine_names(chart: DocumentObject) -> list[str]:
    has_table = Machines.matches(chart.Machines)
    return list(chart.Machines.Names) if has_table else [each.name for each in DEFAULT_MACHINES]


def machine_properties(machines: Iterable[Machine]) -> dict[str, object]:
    rows = list(machines)
    lists = {name: [getattr(row, field) for row in rows] for name, field in _MACHINE_LISTS.items()}
    return {**lists, "Alternatives": ["\n".join(row.alternatives) for row in rows]}
