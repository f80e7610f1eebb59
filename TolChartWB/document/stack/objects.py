"""Stack-ups, as document objects on an assembly check."""

import math
from contextlib import suppress
from dataclasses import replace

from TolChartWB.assembly.requirement import FLOAT_MODES, Requirement
from TolChartWB.assembly.routes import tracing
from TolChartWB.assembly.routes.processes import own_process
from TolChartWB.assembly.stackup.figures import widest
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.assembly.coverage import gone_parts
from TolChartWB.document.assembly.model import AssemblyModel
from TolChartWB.document.assembly.objects import (
    CHECK,
    TARGET,
    Requiring,
    model_behind,
)
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import (
    GROUP,
    HIDDEN,
    READ_ONLY,
    Property,
    Stored,
    assign,
    delete,
    holder_of,
    is_being_restored,
    upgrades,
)
from TolChartWB.document.parts.objects import linked_feature, source_of, surface_of
from TolChartWB.document.parts.processes import FIGURES, process_from, write_process
from TolChartWB.document.stack.keys import (
    pin_route,
    pinned_link,
    present_link,
    present_route,
    process_home,
)
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_tolerance
from TolChartWB.tolerancing.processes.process import SHAPES, Process
from TolChartWB.tolerancing.statistics.distributions import check_process
from TolChartWB.tolerancing.vectors import AXES

_INSTANCE = tr_later("Which instance of the part")


class StackUp(Requiring):
    """Holds its links by hand, and the processes of those links that are no tolerance."""

    TAG = "StackUp"
    EXTENSION = GROUP
    PROPERTIES = (
        CHECK,
        Property("First", "XLink", tr_later("The feature measured from"), flags=READ_ONLY),
        Property("Second", "XLink", tr_later("The feature measured to"), flags=READ_ONLY),
        Property("FirstInstance", "String", _INSTANCE, flags=READ_ONLY | HIDDEN),
        Property("SecondInstance", "String", _INSTANCE, flags=READ_ONLY | HIDDEN),
        Property("Least", "String", tr_later("The least allowed, or blank")),
        Property("Greatest", "String", tr_later("The greatest allowed, or blank")),
        Property(
            "Direction",
            "Enumeration",
            tr_later("The direction measured in"),
            choices=("Automatic", *AXES),
        ),
        Property(
            "Route", "String", tr_later("The chain taken; blank is the tightest"), flags=HIDDEN
        ),
        Property(
            "Play", "Enumeration", tr_later("How parts lie in clearance fits"), choices=FLOAT_MODES
        ),
        TARGET,
    )

    def update(self, obj: DocumentObject) -> None:
        _limits(obj)

    def migrate(self, obj: DocumentObject, version: int) -> None:
        pin_route(obj)

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        if name == "Route" and not is_being_restored(obj) and not upgrades.running:
            # A chain that cannot be found stays as it was typed, and the study tells of it.
            with suppress(InputError):
                pin_route(obj)

    def rests_on(self, obj: DocumentObject) -> list[str]:
        model = model_behind(obj)
        return tracing.parts_on(model.study, requirement_of(obj, model))

    def study(self, obj: DocumentObject) -> StackStudy:
        model = model_behind(obj)
        return tracing.stack_of(model.study, requirement_of(obj, model))

    @staticmethod
    def requirement(obj: DocumentObject, model: AssemblyModel) -> Requirement:
        return requirement_of(obj, model)

    def ends(self, obj: DocumentObject) -> list[tuple[str, str]]:
        requirement = requirement_of(obj, model_behind(obj))
        return [requirement.first, requirement.second]


class HandLink(Stored):
    TAG = "HandLink"
    PROPERTIES = (
        Property("Size", "String", tr_later("The nominal that it adds"), "0"),
        Property("Tolerance", "String", tr_later("Its limits, as on a drawing")),
        Property("Sensitivity", "Float", tr_later("+1 adds it, and -1 takes it away"), 1.0),
    )

    def update(self, obj: DocumentObject) -> None:
        _hand_link(obj)


class LinkProcess(Stored):
    TAG = "LinkProcess"
    PROPERTIES = (
        Property("Key", "String", tr_later("The link that it describes"), flags=READ_ONLY | HIDDEN),
        Property("Scatter", "Enumeration", tr_later("The link's distribution"), choices=SHAPES),
        *FIGURES,
    )

    def migrate(self, obj: DocumentObject, version: int) -> None:
        """Move the process to its tolerance. Format 1 shifted only a normal one."""
        if obj.Scatter != "normal":
            assign(obj, Shift=0.0)
        stack, process = holder_of(obj), process_from(obj, obj.Scatter)
        if not StackUp.matches(stack) or obj.Key in {k.Name for k in HandLink.within(stack)}:
            return
        try:
            check_process(process)
            is_sound = True
        except InputError:  # It stays with the stack-up that it has stopped all along.
            is_sound = False
        assign(obj, Key=pinned_link(stack, obj.Key))
        model = model_behind(stack)
        if is_sound and (home := process_home(model, requirement_of(stack, model), obj.Key)):
            holder = home.holder(obj.Document)
            others = filter(None, [own_process(home.part, home.entry)])
            write_process(holder, widest(home.link, [*others, process]))
            holder.Proxy.update(holder)
            # A linked file may never be saved again, and the process must not go with it.
            if holder.Document == obj.Document:
                delete([obj])


def requirement_of(obj: DocumentObject, model: AssemblyModel) -> Requirement:
    ends = []
    for link in ("First", "Second"):
        feature = linked_feature(obj, link)
        surface = surface_of(feature)
        key = getattr(obj, f"{link}Instance")
        component = model.lookup.get(key, source_of(feature))
        if component is None or surface not in component.design.names:
            raise InputError(
                tr(
                    "An end of {name} is not in the check: {part} was deleted or left out. Undo "
                    "that, or pick its faces again.",
                    name=obj.Label,
                    part=gone_parts(obj.Check).get(key, key),
                )
            )
        ends.append((component.name, component.design.names[surface]))
    processes = {
        present_link(model, each.Key): process_from(each, each.Scatter)
        for each in LinkProcess.within(obj)
    }
    extra = tuple(
        replace(_hand_link(each), process=processes.pop(each.Name, Process()))
        for each in HandLink.within(obj)
    )
    return Requirement(
        obj.Label,
        ends[0],
        ends[1],
        _limits(obj),
        AXES.get(obj.Direction),
        present_route(model, obj.Route),
        obj.Play,
        extra,
        tuple(processes.items()),
        obj.TargetPpm or None,
    )


def _limits(obj: DocumentObject) -> tuple[float, float] | None:
    low = parse_length(obj.Least) if obj.Least.strip() else -math.inf
    high = parse_length(obj.Greatest) if obj.Greatest.strip() else math.inf
    if low > high:
        raise InputError(tr("The limits of {name} are reversed. Swap them.", name=obj.Label))
    return None if (low, high) == (-math.inf, math.inf) else (low, high)


def _hand_link(obj: DocumentObject) -> Link:
    try:
        size = parse_length(obj.Size or "0")
        limits = parse_tolerance(obj.Tolerance, abs(size)) or Limits(0, 0)
    except InputError as error:
        raise InputError(f"{obj.Label}: {error}") from None
    return Link(obj.Label, obj.Sensitivity, size, limits.lower, limits.upper, key=obj.Name)
