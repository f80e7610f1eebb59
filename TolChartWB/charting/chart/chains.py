"""Balance dimensions: the sums on the way to a removal or a resultant."""

from collections.abc import Iterator

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.result import BalanceDimension, Chain, ChartResult, State
from TolChartWB.charting.process_plan.validation import MOST_LINKS


def balance_dimensions(result: ChartResult) -> tuple[BalanceDimension, ...]:
    """Return each once, from left to right, in the order in which they come to exist.

    A removal gives the distance from its locating state to the state that it cuts away. A
    resultant gives the distance from its start to each state along its chain. One of a single link
    is a working dimension, and is left out.
    """
    states, found, total = result.states, {}, 0
    for start, end, chain, count, way in _partial_chains(result):
        if frozenset((start, end)) in found:
            continue
        total += count
        if total > MOST_LINKS:
            raise InputError(
                tr(
                    "The balance dimensions have over {most} links. Split the chart.",
                    most=MOST_LINKS,
                )
            )
        found[frozenset((start, end))] = _dimension(states[start], states[end], chain, count, way)
    return tuple(sorted(found.values(), key=lambda dimension: dimension.after))


def _dimension(start: State, end: State, chain: Chain, count: int, way: int) -> BalanceDimension:
    rows, signs, links = chain.rows[:count], chain.signs[:count], chain.links[:count]
    distance = end.position - start.position
    if distance < -SLACK:
        start, end, way = end, start, -way
        rows, signs, links = rows[::-1], signs[::-1], links[::-1]
    if way < 0:
        signs = tuple([-sign for sign in signs])
    return BalanceDimension(start, end, abs(distance), Chain(rows, signs, links), max(rows))


def _partial_chains(result: ChartResult) -> Iterator[tuple[int, int, Chain, int, int]]:
    """Yield two states, a chain, how many of its links join them, and a factor for its signs.

    The factor makes the signs those of the position of the second state less that of the first.
    """
    states = result.states
    made_by = {state.row: index for index, state in enumerate(states)}
    final = {state.face: index for index, state in enumerate(states)}

    def cross(state: int, row: int) -> int:
        made = made_by[row]
        return (states[made].parent or 0) if made == state else made

    def way(start: int, chain: Chain) -> int:
        made = made_by[chain.rows[0]]
        gap = states[made].position - states[states[made].parent or 0].position
        return chain.signs[0] * (-1 if gap < -SLACK else 1) * (-1 if made == start else 1)

    for cut in result.cuts:
        if cut.removal and len(cut.removal.chain.rows) > 2:
            previous = made_by[cut.removal.previous.row]
            locating = cross(made_by[cut.row], cut.row)
            whole = cut.removal.chain
            yield previous, locating, whole, len(whole.rows) - 1, way(previous, whole)
    for resultant in result.resultants:
        if resultant.chain:
            start = here = final[resultant.dimension.start]
            factor = way(start, resultant.chain)
            for count, row in enumerate(resultant.chain.rows, 1):
                here = cross(here, row)
                if count > 1:
                    yield start, here, resultant.chain, count, factor
