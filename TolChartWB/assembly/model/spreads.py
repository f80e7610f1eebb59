"""A requirement's value over the assemblies that fit, and its verdict."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from TolChartWB.assembly.model.blocks import NOTHING, TOUCHING, Block, Model
from TolChartWB.assembly.model.joints import LengthRow, Linkage
from TolChartWB.assembly.model.motions import FreeMotion
from TolChartWB.assembly.model.solver import COS, SIN, GaugeProgram
from TolChartWB.assembly.model.study import Spread
from TolChartWB.assembly.model.verdicts import on_unchosen_class, requirement_verdict
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import direction_of
from TolChartWB.assembly.stackup.solving import check_link, guess_doubts
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.tolerancing.statistics.counting import check_target, histogram, wilson
from TolChartWB.tolerancing.statistics.sampling import draw_band
from TolChartWB.tolerancing.statistics.streams import Stream
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, dot, minus

_SEATING = 1e3
"""Closing a seat comes before moving the value, by this factor."""
_AT_LIMIT = 1e-5
"""The solver's easing of each fit, through a long lever, stays below this many mm."""


def requirement_row(linkage: Linkage, requirement: Requirement) -> LengthRow:
    """Measure at the second feature's centre; with a flat one, at the axis or the smaller face."""
    assembly = linkage.assembly
    first, second = FeatureRef(*requirement.first), FeatureRef(*requirement.second)
    for ref in (first, second):
        assembly.instance(ref.part).part.check_placed(ref.feature)
    _check(requirement, Units(assembly.units))
    along = direction_of(assembly, requirement)
    a, b = assembly.placed(first), assembly.placed(second)
    on_first = not b.is_round and (a.is_round or a.area < b.area)
    point = linkage.on_axis(first, a.centre) if on_first else linkage.on_axis(second, b.centre)
    return linkage.row(first, second, point, along, dot(minus(b.centre, a.centre), along))


def _check(requirement: Requirement, units: Units) -> None:
    if requirement.limits and not requirement.limits[0] <= requirement.limits[1]:
        raise InputError(tr("The limits are reversed. Swap them."))
    check_target(requirement.target_ppm)
    for link in requirement.extra:
        try:
            check_link(link, units)
        except InputError as error:
            raise InputError(tr("{name}: {error}", name=link.name, error=error)) from None


class Tally:
    """Follows one requirement through the chunks. Raises `InputError` if nothing holds it."""

    def __init__(
        self,
        model: Model,
        requirement: Requirement,
        row: LengthRow,
        motions: Sequence[FreeMotion],
        seed: int,
    ) -> None:
        self.model, self.requirement = model, requirement
        ids = model.linkage.assembly.ids
        ends = (*ids(FeatureRef(*requirement.first)), *ids(FeatureRef(*requirement.second)))
        self.float_stream, self.taken = Stream(seed, *ends, "float"), 0
        self.link_streams = [Stream(seed, *ends, i) for i in range(len(requirement.extra))]
        moving = [f.text for f in motions if (np.abs(row.motion @ f.motions) > NOTHING).any()]
        if moving:
            raise InputError(
                tr("It depends on a degree of freedom: {motion}", motion=" ".join(moving))
            )
        system, (motion, error) = model.posing, model.condensed([row])
        goal = motion[0] @ np.linalg.pinv(system.motions)
        goal[np.abs(goal) < NOTHING] = 0.0
        self.direct = error[0] - goal @ system.errors
        self.ends: list[tuple[Block, int, GaugeProgram]] = []
        for block in system.blocks:
            mine = goal[block.unknowns]
            for end, sign in enumerate((1.0, -1.0) if mine.any() else ()):
                costs = _SEATING * block.seating + sign * mine
                program = GaugeProgram(block.gauges, block.clearance[:, 0], costs, mine)
                if not program.is_bounded:
                    raise InputError(
                        tr(
                            "It depends on a gap between planes that nothing keeps from opening. "
                            "Seat the parts, or add the mate that holds them."
                        )
                    )
                self.ends.append((block, end, program))
        self.values: list[Array] = []
        self.rates, self.felt = np.zeros(model.count), np.zeros(model.count, bool)
        self.sums, self.squares = np.zeros(model.count), np.zeros(model.count)
        self.floating = 0.0
        self.by_hand = np.zeros((2, len(requirement.extra)))

    def add(self, quantities: Array) -> None:
        """Take in (samples, quantities) of assemblies that fit."""
        start, count = self.taken, len(quantities)
        self.taken += count
        fixed = {"least": 0.0, "greatest": 1.0, "none": 0.5}.get(self.requirement.float_mode)
        place = (
            self.float_stream.chances(start, count)[:, 0]
            if fixed is None
            else np.full(count, fixed)
        )
        ends = np.zeros((2, count))
        for block, end, program in self.ends:
            du, dv, radius = block.sides(quantities)
            found = program.solve(du, dv, radius + 2 * TOUCHING)
            ends[end] += found.x @ program.goal
            sample, slot = np.nonzero(found.gauge < program.count)
            gauge, side = found.gauge[sample, slot], found.side[sample, slot]
            rates = found.rates[sample, slot] * (place if end else 1 - place)[sample]
            has_clearance = radius[sample, gauge] > 0
            for factor, gains in zip(
                (-COS[side], -SIN[side], has_clearance),
                (block.du, block.dv, block.clearance),
                strict=True,
            ):
                self.rates += np.bincount(gauge, rates * factor, program.count) @ gains
            bearing = np.unique(gauge[np.abs(rates) > NOTHING])
            self.felt |= block.clearance[bearing].any(axis=0)
        self.floating += float((((place - 0.5) * (ends[1] - ends[0])) ** 2).sum()) * (fixed is None)
        values = quantities @ self.direct + ends[0] + place * (ends[1] - ends[0])
        for i, link in enumerate(self.requirement.extra):
            band = (link.lower + link.upper) / 2, (link.upper - link.lower) / 2
            chances = self.link_streams[i].chances(start, count)[:, 0]
            added = link.sensitivity * draw_band(link.process, *band, chances, nominal=link.nominal)
            self.by_hand[:, i] += added.sum(), added @ added
            values += added + link.sensitivity * link.nominal
        self.values.append(values)
        self.sums += quantities.sum(axis=0)
        self.squares += (quantities**2).sum(axis=0)

    def spread(self, allowed: float, doubts: Sequence[str]) -> Spread:
        requirement = self.requirement
        if not self.values:
            return Spread(requirement, "undecided", tr("None of the assemblies fits."))
        values = np.concatenate(self.values)
        count, least, greatest = len(values), float(values.min()), float(values.max())
        low, high = requirement.limits or (-np.inf, np.inf)
        out = int(((values < low - _AT_LIMIT) | (values > high + _AT_LIMIT)).sum())
        edges, counts = histogram(values, least - _AT_LIMIT, greatest + _AT_LIMIT)
        rates = self.direct + self.rates / count
        felt = self.model.linkage.deviations.among(self.felt | (np.abs(rates) > NOTHING))
        verdict: Verdict = "pass"
        reason, unchosen = tr("It has no limits."), list[str]()
        if requirement.limits is not None:
            target = requirement.target_ppm
            doubts = [*doubts, *guess_doubts(requirement.extra)]
            verdict, reason = requirement_verdict(out, count, allowed, target, felt, doubts)
            unchosen = list(on_unchosen_class(felt))
        return Spread(
            requirement,
            verdict,
            reason,
            float(values.mean()),
            float(values.std()),
            least,
            greatest,
            out / count,
            wilson(out, count),
            edges,
            counts,
            self._contributors(rates, count),
            tuple(unchosen),
        )

    def _contributors(self, rates: Array, count: int) -> tuple[tuple[str, float], ...]:
        """Divide the variance by each tolerance's mean rate, and by the float in the fits."""
        variances = rates**2 * (self.squares / count - (self.sums / count) ** 2)
        fractions: dict[str, float] = defaultdict(float)
        parts = [
            (tolerance.name, variances[list(tolerance.columns)].sum())
            for tolerance in self.model.linkage.deviations.tolerances
        ]
        parts.append((tr("Float in the fits"), self.floating / count))
        for link, (mean, square) in zip(
            self.requirement.extra, self.by_hand.T / count, strict=True
        ):
            parts.append((link.name, square - mean**2))
        total = sum(variance for _, variance in parts)
        if total < TOUCHING**2 * 100:
            return ()
        for name, variance in parts:
            fractions[name] += variance / total
        ranked = sorted(fractions.items(), key=lambda item: -item[1])
        return tuple((name, float(part)) for name, part in ranked if part > 1e-4)
