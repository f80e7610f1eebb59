"""A process, as properties of the tolerance that it makes, or of a whole part."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import ClassVar

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import Property, Stored, add_property, assign, put
from TolChartWB.tolerancing.processes.process import SHAPES, Process, Shape
from TolChartWB.tolerancing.statistics.distributions import check_process

INHERITED = "inherited"
FIGURES = (
    Property("Cpk", "Float", tr_later("The capability of a normal process"), 1.0),
    Property("Shift", "Float", tr_later("The mean's shift, as a fraction of the half band")),
    Property("Samples", "FloatList", tr_later("Measured sizes, in mm")),
)
_DISTRIBUTION = Property(
    "Distribution",
    "Enumeration",
    tr_later("How the parts that are made lie within the tolerance"),
    choices=(INHERITED, *SHAPES),
)
_DISPUTED = Property("Disputed", "Bool", tr_later("The widest of several in an older file"))
_NAMES = (_DISTRIBUTION.name, *(entry.name for entry in FIGURES))


class ProcessHolder(Stored):
    """It has the properties of a process only once it has been given one."""

    OPTIONAL: ClassVar[tuple[Property, ...]] = (_DISTRIBUTION, *FIGURES, _DISPUTED)

    def edited(self, obj: DocumentObject, names: Collection[str]) -> None:
        if any(name in names for name in _NAMES) and getattr(obj, _DISPUTED.name, False):
            assign(obj, Disputed=False)


def process_from(obj: DocumentObject, shape: Shape) -> Process:
    """Read those of an object's `FIGURES` that bear on a distribution."""
    if shape == "samples":
        return Process(shape, samples=tuple(obj.Samples))
    return Process(shape, obj.Cpk if shape == "normal" else Process.cpk, obj.Shift)


def read_process(obj: DocumentObject) -> Process | None:
    """Return an object's own process. With none, a tolerance takes its part's."""
    if getattr(obj, _DISTRIBUTION.name, INHERITED) == INHERITED:
        return None
    process = process_from(obj, obj.Distribution)
    process = replace(process, disputed=getattr(obj, _DISPUTED.name, False))
    try:
        check_process(process)
    except InputError as error:
        raise InputError(tr("Process of {name}: {error}", name=obj.Label, error=error)) from None
    return process


def write_process(obj: DocumentObject, process: Process | None) -> None:
    for entry in (_DISTRIBUTION, *FIGURES):
        add_property(obj, entry)
    given = process or Process()
    shape = given.shape if process else INHERITED
    assign(obj, Distribution=shape, Cpk=given.cpk, Shift=given.shift, Samples=list(given.samples))
    if given.disputed or _DISPUTED.name in obj.PropertiesList:
        put(obj, _DISPUTED, given.disputed)


def process_values(values: Mapping[str, object], shape_name: str) -> dict[str, object]:
    """Check the keywords of a process. Release 0.2.0 called the distribution `Scatter`."""
    for name in values.keys() - {*_NAMES, "Scatter"}:
        hint = suggestion(name, _NAMES)
        raise InputError(tr('A process has no "{name}". {hint}', name=name, hint=hint))
    shapes = ("Scatter", _DISTRIBUTION.name)
    return {shape_name if name in shapes else name: value for name, value in values.items()}
