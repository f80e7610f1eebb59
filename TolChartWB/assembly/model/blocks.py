"""An assembly with all that binds condensed out, and the rest split into independent blocks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg, sparse
from scipy.optimize import linprog
from scipy.sparse.csgraph import connected_components

from TolChartWB.assembly.model.joints import Joint, LengthRow, Linkage
from TolChartWB.assembly.model.solver import GaugePoints, GaugeProgram
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.arrays import Flags, Indices
from TolChartWB.optimize.sparse import dense_rows
from TolChartWB.tolerancing.vectors import Array

MAX_UNKNOWNS = 200
NOTHING = 1e-6
"""A lever ratio below this is rounding in the model's geometry."""
TOUCHING = 1e-7
"""Metal that overlaps by less than this, in mm, only touches."""


def split(matrix: Array) -> tuple[Array, Array]:
    """Return a matrix's pseudo-inverse, and a basis of what it sends to zero."""
    if not matrix.size:
        return np.zeros(matrix.shape[::-1]), np.eye(matrix.shape[1])
    left, values, right = linalg.svd(matrix, full_matrices=len(matrix) < matrix.shape[1])
    rank = int((values > NOTHING).sum())
    return right[:rank].T / values[:rank] @ left[:, :rank].T, right[rank:].T


@dataclass(frozen=True, eq=False)
class Block:
    """Gauges that share unknowns. `du`, `dv` and `clearance` are (gauges, quantities)."""

    gauges: GaugePoints
    unknowns: Indices
    joints: Indices
    du: Array
    dv: Array
    clearance: Array
    least_clearance: Array
    seating: Array

    def sides(self, values: Array) -> tuple[Array, Array, Array]:
        """Return the offsets and radii of drawn assemblies. An interference has no clearance."""
        radius = np.maximum(values @ self.clearance.T, self.least_clearance)
        return values @ self.du.T, values @ self.dv.T, radius

    @cached_property
    def program(self) -> GaugeProgram:
        return GaugeProgram(self.gauges, self.clearance[:, 0])

    @property
    def can_block(self) -> bool:
        loaded = self.du.any() or self.dv.any()
        return bool(loaded or np.isinf(self.least_clearance).any())

    def blocking(self, values: Array, joints: int) -> Flags:
        """Mark the joints in each sample's worst conflict, then in the worst of what is left."""
        du, dv, radius = self.sides(values)
        marks, live = np.zeros((len(values), joints + 1), bool), np.arange(len(values))
        owners = np.concatenate([self.joints, np.full(self.program.size, joints)])
        for _ in np.unique(self.joints):
            eased = radius[live] + 100.0 * marks[live][:, self.joints]
            found = self.program.solve(du[live], dv[live], eased)
            stuck = found.x[:, -1] > TOUCHING
            live = live[stuck]
            if not len(live):
                break
            loads = -found.rates[stuck]
            sample, place = np.nonzero(loads > 1e-4 * loads.max(axis=1, keepdims=True))
            marks[live[sample], owners[found.gauge[stuck][sample, place]]] = True
        return marks[:, :joints]


@dataclass(frozen=True, eq=False)
class System:
    """Blocks whose unknowns are chosen rows: `motions @ unknowns + errors @ quantities`."""

    blocks: list[Block]
    motions: Array
    errors: Array


class Model:
    """The parts lie at `carried @ quantities + free @ unknowns`.

    `forced` are the press fits that close a loop, and `loose` the joints that are left to check.
    """

    def __init__(self, linkage: Linkage) -> None:
        self.linkage, self.count = linkage, linkage.deviations.count
        self.free, self.carried = np.eye(linkage.width), np.zeros((linkage.width, self.count))
        joints = linkage.joints
        self._bind([row for joint in joints for row in joint.parallel])
        pressed = sorted((j for j in joints if j.nature == "press"), key=lambda j: -j.extent)
        self.forced = [joint for joint in pressed if not self._bind(joint.rows)]
        seats = self._lone_planes("seated", ("press", "clearance"))
        seats += self._lone_planes("gap", ("press",))
        for joint in seats:
            kept = joint.nature == "gap"
            self._bind([LengthRow(r.motion, r.error | {0: 0.0}) if kept else r for r in joint.rows])
        self.loose = [j for j in joints if j.nature != "press" and j not in seats]
        self.fitting = [b for b in self._system(self._confining()).blocks if b.can_block]

    @cached_property
    def posing(self) -> System:
        """All that holds the parts, with the planes that they could be lifted off."""
        return self._system([(j, point) for j in self.loose for point in j.points])

    def blocking(self, values: Array) -> Flags:
        """Return, for (samples, quantities), which joints block each sample."""
        count = len(self.linkage.joints)
        marks = np.zeros((len(values), count), bool)
        for block in self.fitting:
            marks |= block.blocking(values, count)
        return marks

    def condensed(self, rows: Sequence[LengthRow]) -> tuple[Array, Array]:
        """Return rows in the degrees of freedom that are left, and in the quantities."""
        motions = self.motions(rows)
        return motions @ self.free, dense_rows(
            [r.error for r in rows], self.count
        ) + motions @ self.carried

    def motions(self, rows: Sequence[LengthRow]) -> Array:
        return np.array([row.motion for row in rows]).reshape(len(rows), self.linkage.width)

    def _bind(self, rows: Sequence[LengthRow]) -> bool:
        """Close rows as well as the degrees of freedom left allow. Tell if they close fully."""
        progress.step(tr("Joining the parts"))
        motions, errors = self.condensed(rows)
        inverse, rest = split(motions)
        self.carried -= (self.free @ inverse) @ errors
        self.free = self.free @ rest
        return not (np.abs(errors - motions @ inverse @ errors) > NOTHING).any()

    def _lone_planes(self, nature: str, ignored: tuple[str, ...]) -> list[Joint]:
        """Return the planar joints whose three degrees of freedom no other joint contests."""
        joints = [joint for joint in self.linkage.joints if joint.nature not in ignored]
        if not any(joint.nature == nature for joint in joints):
            return []
        motions = self.motions([row for joint in joints for row in joint.rows]) @ self.free
        # A row's leverage is its part of the degrees of freedom: three for a joint alone.
        leverage = np.einsum("ij,ji->i", motions, split(motions)[0])
        ends = np.cumsum([len(joint.rows) for joint in joints])
        sums = (part.sum() for part in np.split(leverage, ends[:-1]))
        pairs = zip(joints, sums, strict=True)
        return [joint for joint, total in pairs if joint.nature == nature and total > 3 - 1e-9]

    def _confining(self) -> list[tuple[Joint, tuple[LengthRow, ...]]]:
        """Leave out the points of planes that the parts can back away from without limit."""
        points = [(joint, point) for joint in self.loose for point in joint.points]
        fits = [each for each in points if not each[0].is_planar]
        planes = [each for each in points if each[0].is_planar]
        if not planes:
            return fits
        held = self.motions([row for _, point in fits for row in point]) @ self.free
        depths = self.motions([point[0] for _, point in planes]) @ self.free @ split(held)[1]
        count, free = depths.shape
        rows = np.hstack([np.where(np.abs(depths) > NOTHING, depths, 0.0), np.eye(count)])
        costs = np.concatenate([np.zeros(free), -np.ones(count)])
        bounds = [(-1e4, 1e4)] * free + [(0.0, 1.0)] * count
        answer = linprog(costs, rows, np.zeros(count), bounds=bounds)
        lifts = answer.x[free:] if answer.success else np.zeros(count)
        return fits + [each for each, lift in zip(planes, lifts, strict=True) if lift < 0.5]

    def _system(self, points: list[tuple[Joint, tuple[LengthRow, ...]]]) -> System:
        none = LengthRow(np.zeros(self.linkage.width), {})
        motions, errors = self.condensed([r for _, rows in points for r in (*rows, none)[:2]])
        if not points:
            return System([], motions, errors)
        # With independent rows as the unknowns, what shares no loop shares no unknown.
        triangle, order = linalg.qr(motions.T, mode="r", pivoting=True)
        chosen = order[: int((np.abs(np.diag(triangle)) > NOTHING).sum())]
        rows = motions @ np.linalg.pinv(motions[chosen])
        rows[np.abs(rows) < NOTHING] = 0.0
        offsets = errors - rows @ errors[chosen]
        offsets[np.abs(offsets) < 1e-9] = 0.0
        uses = sparse.csr_matrix((rows[::2] != 0) | (rows[1::2] != 0), dtype=float)
        count, labels = connected_components(uses @ uses.T, directed=False)
        blocks = []
        for label in range(count):
            mine = np.flatnonzero(labels == label)
            unknowns = np.flatnonzero(labels[chosen // 2] == label)
            joints = [points[i][0] for i in mine]
            _check_size(len(unknowns), joints[0])
            u, v = rows[2 * mine][:, unknowns], rows[2 * mine + 1][:, unknowns]
            planar = np.array([joint.is_planar for joint in joints])
            seats = np.array([joint.extent * (joint.nature == "seated") for joint in joints])
            block = Block(
                GaugePoints(u, v, planar),
                unknowns,
                np.array([self.linkage.joints.index(joint) for joint in joints]),
                offsets[2 * mine],
                offsets[2 * mine + 1],
                dense_rows([joint.clearance for joint in joints], self.count),
                np.array([-np.inf if joint.must_clear else 0.0 for joint in joints]),
                -(seats / (seats.max() or 1.0)) @ u,
            )
            blocks.append(block)
        return System(blocks, motions[chosen], errors[chosen])


def _check_size(unknowns: int, joint: Joint) -> None:
    if unknowns > MAX_UNKNOWNS:
        raise InputError(
            tr(
                "The loops through {part} leave {count} degrees of freedom to solve, and the "
                "limit is {most}. Leave out some fasteners, or study a sub-assembly.",
                part=joint.mate.first.part,
                count=unknowns,
                most=MAX_UNKNOWNS,
            )
        )
