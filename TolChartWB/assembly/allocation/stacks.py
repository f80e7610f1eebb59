"""What a requirement asks of the tolerances in its chain, by worst case or for a reject rate."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import NormalDist

from TolChartWB.assembly.allocation.levers import (
    Form,
    Lever,
    Levers,
    Setting,
    added,
    finest,
    limit_forms,
)
from TolChartWB.assembly.allocation.program import Condition
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import Term, sources_of, stack_of
from TolChartWB.assembly.stackup.figures import reject_ppm
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import Link, StackResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.statistics.distributions import moments


def link_ends(link: Link, terms: Sequence[Term], levers: Levers) -> tuple[Form, Form]:
    """Return a link's lower and upper deviation."""
    moves = [limit_forms(term.limits, _lever(term, levers)) for term in terms]
    if not moves:
        lower = upper = Form()
    elif link.kind == "play":
        # Only the greatest clearance counts: the largest hole on the smallest shaft.
        upper = added((0.5, moves[0][1]), (-0.5, moves[1][0]))
        lower = added((link.lower / link.upper, upper))
    elif link.kind in ("position", "orientation"):
        upper = added(
            *((sign, pair[end]) for pair in moves for end, sign in enumerate((-0.5, 0.5)))
        )
        lower = added((-1.0, upper))
    else:
        ((lower, upper),) = moves
    return replace(lower, now=link.lower), replace(upper, now=link.upper)


def _lever(term: Term, levers: Levers) -> Lever | None:
    if term.kind == "size":
        return levers.size(FeatureRef(term.instance, term.feature))
    if term.dimension:
        return levers.dimension(term.instance, term.dimension, term.limits)
    assert term.index is not None
    return levers.zone(term.instance, term.index)


def extremes(links: Sequence[Link], ends: Sequence[tuple[Form, Form]]) -> tuple[Form, Form]:
    """Return the least and the greatest that links add up to."""
    nominal = 1.0, Form(math.fsum(link.sensitivity * link.nominal for link in links))
    pairs = [(link.sensitivity, pair) for link, pair in zip(links, ends, strict=True)]
    return (
        added(nominal, *((factor, pair[factor < 0]) for factor, pair in pairs)),
        added(nominal, *((factor, pair[factor > 0]) for factor, pair in pairs)),
    )


class Demand:
    """One requirement. For a `target` in ppm its mean stays `reach` deviations from each limit.

    The deviation is a root sum of squares, which is convex, so tangents bound it from below.
    """

    def __init__(self, requirement: Requirement, levers: Levers, target: float | None) -> None:
        assert requirement.limits is not None
        self.requirement, self.limits, self.target = requirement, requirement.limits, target
        links = stack_of(levers.study, requirement).links
        uses = sources_of(levers.study, requirement)
        ends = [link_ends(links[use.link], use.terms, levers) for use in uses]
        self._links, self._ends = links, ends
        self.extremes = extremes(links, ends)
        self.levers = [lever for form in self.extremes for lever in form.levers]
        pairs = [_moments(link, *pair) for link, pair in zip(links, ends, strict=True)]
        self._mean = added(*((1.0, mean) for mean, _ in pairs))
        self._deviations = [deviation for _, deviation in pairs]
        self._tangents = [self._tangent({})]
        self.reach, self._short = 0.0, -math.inf

    def begin(self, opened: Mapping[Lever, float]) -> None:
        """Start from a normal curve, unless the finest tolerances pass with less room than that."""
        if self.target:
            self.reach, self._short = _deviations_for(self.target), -math.inf
            tightest = finest(self.levers, opened)
            self.refine(tightest)
            if self.meets(tightest):
                self.reach = min(self.reach, 0.999 * self._room(tightest))
            else:
                self.reach = max(self.reach, self._needed(tightest))

    def solved(self, assembly: AssemblyStudy) -> StackResult:
        """Find the chain afresh on an assembly, and judge it by this aim."""
        requirement = replace(self.requirement, target_ppm=self.target)
        return solve_stack(stack_of(assembly, requirement), advise=False)

    def meets(self, setting: Setting) -> bool:
        return self.target is None or self._ppm(setting) <= self.target

    def aim_again(self, exact: Setting, rounded: Setting) -> bool:
        """Correct the reach by the true rejects, and say whether that made a difference."""
        earlier, room = self.reach, self._room(exact)
        if not self.meets(rounded):
            self._short = max(self._short, earlier)
            self.reach = max(self._needed(exact), 1.002 * earlier)
        elif room < 1.01 * earlier:
            wanted = max(1.001 * self._needed(exact), (self._short + earlier) / 2)
            self.reach = wanted if wanted < 0.997 * earlier else earlier
        return self.reach != earlier

    def _ppm(self, setting: Setting) -> float:
        links = [
            replace(link, lower=lower.at(setting), upper=upper.at(setting))
            for link, (lower, upper) in zip(self._links, self._ends, strict=True)
        ]
        return reject_ppm(links, self.limits)

    def _needed(self, setting: Setting) -> float:
        """Return the room at which the target would just be met, if tails fell like normal ones."""
        room = self._room(setting)
        if self.target is None or not 0 < room < math.inf:
            return self.reach
        ratio = _deviations_for(self.target) / _deviations_for(self._ppm(setting))
        return room * min(max(ratio, 0.85), 1.25)

    def conditions(self) -> list[Condition]:
        least, greatest = [self.extremes[0]], [self.extremes[1]]
        if self.target:
            least, greatest = (
                [added((1.0, self._mean), (sign * self.reach, each)) for each in self._tangents]
                for sign in (-1.0, 1.0)
            )
        both = [Condition(added((-1.0, form)), -self.limits[0]) for form in least]
        both += [Condition(form, self.limits[1]) for form in greatest]
        return [condition for condition in both if math.isfinite(condition.limit)]

    def _room(self, setting: Setting) -> float:
        """Return how many deviations lie between the mean and the nearer limit."""
        mean, deviation = self._mean.at(setting), self._deviation(setting)
        nearer = min(mean - self.limits[0], self.limits[1] - mean)
        return nearer / deviation if deviation > SLACK else math.inf

    def refine(self, setting: Setting) -> bool:
        """Add the tangent at a setting, unless those that there are come close enough."""
        bound = max(tangent.at(setting) for tangent in self._tangents)
        if not self.target or self._deviation(setting) <= bound * (1 + 5e-4) + SLACK:
            return False
        self._tangents.append(self._tangent(setting))
        return True

    def _deviation(self, setting: Setting) -> float:
        return math.hypot(*(each.at(setting) for each in self._deviations))

    def _tangent(self, setting: Setting) -> Form:
        total = self._deviation(setting) or 1.0
        return added(*((each.at(setting) / total, each) for each in self._deviations))


def _deviations_for(ppm: float) -> float:
    """Return how far out the two tails of a normal curve hold this many."""
    return -NormalDist().inv_cdf(min(max(ppm / 2e6, 1e-15), 0.4999))


def _moments(link: Link, lower: Form, upper: Form) -> tuple[Form, Form]:
    """Return what a link adds to the mean, and its deviation. Measured sizes stay as they are."""
    factor = link.sensitivity
    if link.process.shape == "samples":
        mean, deviation = moments(link.process, link.lower, link.upper, link.nominal)
        return Form(factor * (link.nominal + mean)), Form(abs(factor) * deviation)
    mean, deviation = moments(link.process, 0.0, 1.0)
    band = added((1.0, upper), (-1.0, lower))
    centre = added((factor, Form(link.nominal)), (factor, lower), (factor * mean, band))
    return centre, added((abs(factor) * deviation, band))
