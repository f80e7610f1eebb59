"""The sentences with which every analysis of an assembly qualifies its verdict."""

from collections.abc import Iterable

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict


def stand_in_doubts(names: Iterable[str]) -> list[tuple[Verdict, str]]:
    """A part that is not modelled has a guessed size, on which nothing may pass."""
    text = tr("It depends on parts that are not modelled: {parts}. Model them.")
    listed = shortlist(dict.fromkeys(names), 4)
    return [("undecided", text.format(parts=listed))] if listed else []


def unchosen_class_reason(names: Iterable[str]) -> str:
    """Return the headline of a pass whose `names` take a general class that nobody chose."""
    return tr(
        "It passes on a general tolerance class that nobody chose. Confirm the class, or "
        "tolerance {names}.",
        names=shortlist(dict.fromkeys(names), 4),
    )


def disputed_notes(names: Iterable[str]) -> list[str]:
    text = tr(
        "An older file gave these tolerances several processes, and the widest was kept: {names}. "
        "Set each again to confirm it."
    )
    listed = shortlist(dict.fromkeys(names))
    return [text.format(names=listed)] if listed else []
