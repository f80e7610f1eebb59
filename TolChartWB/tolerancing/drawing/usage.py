"""Which controls an analysis used. It lists the others by subtraction, so none goes unseen."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.tolerancing.drawing.controls import Control, Controls, UnreadControl
from TolChartWB.tolerancing.units import Units


@dataclass(frozen=True)
class UnusedControl:
    """A control that a result does not rest on. If it `holds_up`, the result cannot pass.

    `features` are names, and `text` is for people.
    """

    part: str
    id: str
    text: str
    features: tuple[str, ...] = ()
    reason: str = ""
    holds_up: bool = False


class Usage:
    """An analysis calls `use` at the place where it builds a row or a value from a control."""

    def __init__(self, controls: Controls) -> None:
        self._controls = controls
        self._used: set[str] = set()
        self._reasons: dict[str, str] = {}

    def use(self, *controls: Control | None) -> None:
        self._used.update(control.id for control in controls if control)

    def pass_over(self, control: Control, reason: str) -> None:
        """Say why a control will be listed, unless it is used after all."""
        self._reasons[control.id] = reason

    def unused(
        self, units: Units, holds_up: Callable[[Control], bool]
    ) -> tuple[UnusedControl, ...]:
        """List what the drawing states and was not used. The general class is no callout."""
        return tuple(
            UnusedControl(
                self._controls.part,
                control.id,
                control.words(units),
                tuple(feature.name for feature in control.features),
                control.entry.reason
                if isinstance(control, UnreadControl)
                else self._reasons.get(control.id, ""),
                holds_up(control),
            )
            for control in self._controls
            if control.id not in self._used and not control.assumed
        )


def doubts_from(unused: Iterable[UnusedControl]) -> list[tuple[Verdict, str]]:
    """Return the reason, if any, for which unused controls leave a verdict undecided."""
    held = [each for each in unused if each.holds_up]
    if not held:
        return []
    several = len({each.part for each in held}) > 1
    texts = shortlist((f"{each.text} ({each.part})" if several else each.text for each in held), 4)
    return [("undecided", tr("It depends on what was not judged: {controls}.", controls=texts))]


def waits_only_on_unused(result: Judged) -> bool:
    """Tell whether a result would pass, but for the unused controls that hold it up."""
    own = tuple(text for _, text in doubts_from(result.unused))
    return result.verdict == "undecided" and bool(own) and result.reasons == own
