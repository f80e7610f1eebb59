"""What to colour in a study's picture of the model."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, verdict_name
from TolChartWB.reports.graphics.model_picture import PictureKey

State = Literal["fail", "out_of_date", "undecided", "pass"]
STATES: tuple[State, ...] = ("fail", "out_of_date", "undecided", "pass")
"""The worst first."""


def state_name(state: State) -> str:
    return tr("Out of date") if state == "out_of_date" else verdict_name(state)


STATE_COLOURS: dict[State, str] = {
    "fail": "#e8490f",
    "out_of_date": "#8f7fc9",
    "undecided": "#f0b429",
    "pass": "#3dbb94",
}
CRITICAL_PART, DATUM_FACE, IN_CHAIN = "#f0a3d2", "#5a4fcf", "#9cc7ea"
Place = tuple[str, str]
"""An instance, or "" for the study's one part; and a feature, or "" for all of it."""


class Marking(NamedTuple):
    text: str
    colour: str
    places: frozenset[Place]

    @property
    def key(self) -> PictureKey:
        """What needs no attention stays hidden where it is."""
        return PictureKey(
            self.text, self.colour, self.colour not in (IN_CHAIN, STATE_COLOURS["pass"])
        )


def by_verdict(features: Iterable[tuple[str, Verdict]]) -> Iterator[Marking]:
    worst = dict(sorted(features, key=lambda each: -STATES.index(each[1])))
    for state in STATES:
        places = frozenset(("", name) for name, verdict in worst.items() if verdict == state)
        yield Marking(state_name(state), STATE_COLOURS[state], places)
