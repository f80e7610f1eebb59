"""What to colour in a study's picture of the model."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from TolChartWB.assembly.model.study import VariationResult
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.reports.graphics.model_picture import Key
from TolChartWB.reports.release.board import STATES, Entry, State, state_name

STATE_COLOURS: dict[State, str] = {
    "fail": "#e8490f",
    "out_of_date": "#8f7fc9",
    "undecided": "#f0b429",
    "pass": "#3dbb94",
}
_CRITICAL, _DATUM, _CHAIN = "#f0a3d2", "#5a4fcf", "#9cc7ea"

Place = tuple[str, str]
"""An instance, or "" for the study's one part; and a feature, or "" for all of it."""


class Marking(NamedTuple):
    text: str
    colour: str
    places: frozenset[Place]

    @property
    def key(self) -> Key:
        """What needs no attention stays hidden where it is."""
        return Key(self.text, self.colour, self.colour not in (_CHAIN, STATE_COLOURS["pass"]))


def markings(entry: Entry, ends: Iterable[Place] = ()) -> list[Marking]:
    """Return what matters most first. `ends` are those of a stack-up."""
    return [each for each in _markings(entry.kind, entry.result, ends) if each.places]


def _markings(kind: str, result: Any, ends: Iterable[Place]) -> Iterable[Marking]:
    if isinstance(result, AssemblyResult):
        return _assembly(result)
    if isinstance(result, StackResult):
        chain = frozenset((link.instance, "") for link in result.study.links if link.instance)
        return (
            Marking(
                tr("The two ends"),
                _DATUM if result.passed else STATE_COLOURS[result.verdict],
                frozenset(ends),
            ),
            Marking(tr("Parts in the chain"), _CHAIN, chain),
        )
    if isinstance(result, VariationResult):
        places = frozenset(ref for each in result.blockers for ref in each.mate.features)
        return [Marking(tr("Mates that block"), STATE_COLOURS["fail"], places)]
    if kind == "simulation":
        return _judged((each.finding.feature, each.verdict) for each in result.outcomes)
    if kind == "inspection":
        findings = (finding for piece in result.samples for finding in piece.findings)
        return _judged((each.feature, each.verdict) for each in findings if not each.informative)
    return ()


def _assembly(result: AssemblyResult) -> Iterator[Marking]:
    failed = (ref for each in result.mates if each.verdict == "fail" for ref in each.mate.features)
    yield Marking(tr("Fits that are not as required"), STATE_COLOURS["fail"], frozenset(failed))
    datums = frozenset(result.measuring_datums.items())
    yield Marking(tr("Measuring datums on the critical loop"), _DATUM, datums)
    text = tr("Critical part: {name}", name=shortlist(result.critical_parts, 3))
    yield Marking(text, _CRITICAL, frozenset((name, "") for name in result.critical_parts))


def _judged(features: Iterable[tuple[str, Verdict]]) -> Iterator[Marking]:
    worst = dict(sorted(features, key=lambda each: -STATES.index(each[1])))
    for state in STATES:
        places = frozenset(("", name) for name, verdict in worst.items() if verdict == state)
        yield Marking(state_name(state), STATE_COLOURS[state], places)
