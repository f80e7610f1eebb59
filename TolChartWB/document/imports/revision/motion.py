"""The rigid motion that lays a new revision on the old one, from the faces that did not change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.vectors import Array, Pose, vector

SLACK = 0.002
"""In mm. The centre of a face is an integral, which differs a little between two exports."""
_LEVER = 10.0
"""The length at which a turn is measured against that slack."""
_ANCHORS, _PARTNERS, _MOST_TRIED = 6, 5, 4000


@dataclass(frozen=True)
class FoundMotion:
    """`matrix`, (4, 4), takes new coordinates to old. `rivals` could be the true one as well.

    One that is not `found` only leaves the file's coordinates as they are.
    """

    matrix: Array
    rivals: tuple[Array, ...] = ()
    found: bool = True


def as_matrix(pose: Pose) -> Array:
    matrix = np.eye(4)
    matrix[:3, :3], matrix[:3, 3] = pose.rotation, pose.translation
    return matrix


def as_pose(matrix: Array) -> Pose:
    a, b, c = map(vector, matrix[:3, :3])
    return Pose((a, b, c), vector(matrix[:3, 3]))


def is_still(matrix: Array) -> bool:
    return bool(np.abs(matrix - np.eye(4)).max() < 1e-6)


class _Faces:
    """Features as arrays: a row each."""

    def __init__(self, features: Sequence[Geometry]) -> None:
        self.features, kinds = features, list(FEATURE_TYPES)
        self.centres = np.array([each.centre for each in features]).reshape(-1, 3)
        self.directions = np.array([each.direction for each in features]).reshape(-1, 3)
        self.sorts = np.array([(kinds.index(e.kind), e.size) for e in features]).reshape(-1, 2)
        self.extents = np.sqrt([each.area for each in features])
        self.is_plane = np.array([each.is_plane for each in features], dtype=bool)

    def keys(self, matrix: Array, sign: float = 1.0) -> tuple[Array, Array, Array]:
        """Return what names, after a motion, each one's plane or axis, its surface, and itself."""
        centres = self.centres @ matrix[:3, :3].T + matrix[:3, 3]
        directions = self.directions @ matrix[:3, :3].T
        along = directions * (centres * directions).sum(axis=1, keepdims=True)
        feet = np.where(self.is_plane[:, None], along, centres - along)
        directions *= _LEVER * np.where(self.is_plane, 1.0, sign)[:, None]
        face = np.column_stack([self.sorts, directions, centres, self.extents / _LEVER])
        surface = np.column_stack([self.sorts, directions, feet])
        return np.delete(surface, 1, axis=1), surface, face

    def alike(self, other: "_Faces", index: int) -> NDArray[np.intp]:
        """Return the rows of the same kind, size and area as one of another set."""
        same = np.abs(self.sorts - other.sorts[index]).max(axis=1) <= SLACK
        return np.flatnonzero(same & (abs(self.extents - other.extents[index]) <= _LEVER * SLACK))


@dataclass(frozen=True, eq=False)
class _Trial:
    """For each new face, an old one that it is in `line` with, lies `on`, or is; or else -1."""

    matrix: Array
    line: NDArray[np.intp]
    on: NDArray[np.intp]
    same: NDArray[np.intp]

    @property
    def score(self) -> int:
        return int((self.on >= 0).sum() + (self.same >= 0).sum())

    @property
    def effect(self) -> bytes:
        return self.line.tobytes() + self.on.tobytes() + self.same.tobytes()


class _Search:
    def __init__(self, old: Sequence[Geometry], new: Sequence[Geometry]) -> None:
        self.old, self.new = _Faces(old), _Faces(new)
        both = zip(self.old.keys(np.eye(4)), self.old.keys(np.eye(4), -1.0), strict=True)
        self._trees = [cKDTree(np.vstack(keys)) for keys in both]
        self._freedom = _rank(_rows(old))

    def trial(self, matrix: Array) -> _Trial:
        found = []
        for tree, keys in zip(self._trees, self.new.keys(matrix), strict=True):
            distances, rows = tree.query(keys, distance_upper_bound=2 * SLACK)
            found.append(np.where(np.isfinite(distances), rows % len(self.old.features), -1))
        return _Trial(matrix, *found)

    def is_held(self, trial: _Trial) -> bool:
        """Tell whether the faces that agree leave no motion open that the old part would show."""
        kept = [self.old.features[row] for row in set(trial.on) - {-1}]
        centres = self.old.centres[trial.same[trial.same >= 0]]
        pinned = (np.hstack([np.cross(centre, np.eye(3)), np.eye(3)]) for centre in centres)
        return _rank(np.vstack([_rows(kept), *pinned])) >= self._freedom

    def planes(self, trial: _Trial) -> int:
        return int(((trial.on >= 0) & self.new.is_plane).sum())

    def candidates(self) -> Iterator[Array]:
        """Yield the motions that lay a face on its like, and turn a second towards its own."""
        old, new = self.old, self.new
        likes = [new.alike(old, row) for row in range(len(old.features))]
        rare = sorted(
            (row for row, found in enumerate(likes) if len(found)),
            key=lambda row: (len(likes[row]), -old.extents[row]),
        )
        for a in rare[:_ANCHORS]:
            signs = (1.0,) if old.is_plane[a] else (1.0, -1.0)
            marks = _marks(old, a, old.directions[a])
            clear = np.linalg.norm(marks[0], axis=1) > 100 * SLACK
            # Any face that is not parallel to it shows the turn, even one that has changed.
            slanted = np.flatnonzero(np.linalg.norm(marks[2], axis=1) > 1.0)
            for like, sign in product(likes[a], signs):
                axis = sign * new.directions[like]
                others = _marks(new, like, axis)
                spokes = [
                    (marks[0][b], others[0][c])
                    for b in islice((b for b in rare if clear[b]), _PARTNERS)
                    for c in _agreeing(likes[b], marks[:2], b, others[:2])
                ]
                for b in slanted[np.argsort(-old.extents[slanted])[:1]]:
                    rows = np.flatnonzero(new.sorts[:, 0] == old.sorts[b, 0])
                    spokes += [
                        (marks[2][b], way * others[2][c])
                        for c in _agreeing(rows, (marks[2], abs(marks[3])), b, others[2:], True)
                        for way in (1.0, -1.0)
                    ]
                for spoke, other in spokes or [_least_turn(old.directions[a], axis)]:
                    frame = _frame(old.centres[a], old.directions[a], spoke)
                    yield frame @ np.linalg.inv(_frame(new.centres[like], axis, other))

    def refined(self, trial: _Trial) -> Array:
        """Fit the planes and axes that agree by least squares: they are exact, and centres not."""
        pose, pairs = as_pose(trial.matrix), [(r, c) for c, r in enumerate(trial.on) if r >= 0]
        misses: list[float] = []
        for row, column in pairs:
            old, new = self.old.features[row], self.new.features[column].placed(pose)
            turn = np.cross(new.direction, old.direction) * np.dot(new.direction, old.direction)
            between = np.subtract(old.centre, new.centre)
            misses += [between @ normal for normal in old.normals]
            misses += [_LEVER * turn @ tilt for tilt in old.tilts]
        rows = _rows([self.old.features[row] for row, _ in pairs])
        step, matrix = np.linalg.lstsq(rows, np.array(misses), rcond=1e-7)[0], np.eye(4)
        matrix[:3, :3], matrix[:3, 3] = Rotation.from_rotvec(step[:3]).as_matrix(), step[3:]
        return matrix @ trial.matrix


def _marks(faces: _Faces, anchor: int, axis: Array) -> tuple[Array, Array, Array, Array]:
    """Split each face's offset from an anchor, then its direction, across and along an axis."""
    offsets, directions = faces.centres - faces.centres[anchor], _LEVER * faces.directions
    height, slope = offsets @ axis, directions @ axis
    return offsets - np.outer(height, axis), height, directions - np.outer(slope, axis), slope


def _agreeing(
    rows: NDArray[np.intp],
    marks: Sequence[Array],
    row: int,
    others: Sequence[Array],
    unsigned: bool = False,
) -> list[int]:
    """Return one row for each way in which a turn about the axis could bring one onto `row`."""
    heights = abs(others[1][rows]) if unsigned else others[1][rows]
    radii = np.linalg.norm(others[0][rows], axis=1) - np.linalg.norm(marks[0][row])
    fitting = rows[(abs(radii) <= 2 * SLACK) & (abs(heights - marks[1][row]) <= 2 * SLACK)]
    return list({tuple(others[0][each].round(3)): int(each) for each in fitting}.values())


def _least_turn(old: Array, new: Array) -> tuple[Array, Array]:
    hinge = np.cross(old, new)
    if np.linalg.norm(hinge) < 1e-6:
        hinge = np.cross(old, np.eye(3)[np.argmin(abs(old))])
    return hinge, hinge


def _frame(origin: Array, axis: Array, spoke: Array) -> Array:
    side, matrix = np.cross(axis, spoke), np.eye(4)
    side /= np.linalg.norm(side)
    matrix[:3] = np.column_stack([np.cross(side, axis), side, axis, origin])
    return matrix


def _rows(features: Sequence[Geometry]) -> Array:
    """Return how a small turn and shift, (6,), move planes and axes off themselves."""
    rows: list[tuple[float, ...]] = []
    for each in features:
        rows += [(*np.cross(each.centre, normal), *normal) for normal in each.normals]
        rows += [(*(_LEVER * value for value in tilt), 0, 0, 0) for tilt in each.tilts]
    return np.array(rows, dtype=float).reshape(-1, 6)


def _rank(rows: Array) -> int:
    return int(np.linalg.matrix_rank(rows, tol=10 * SLACK)) if len(rows) else 0


def find_motion(
    old: Sequence[Geometry],
    new: Sequence[Geometry],
    likely: Sequence[Array],
    *,
    trusted: bool = False,
) -> FoundMotion:
    """Return the motion under which the most faces agree.

    `likely` are those that the files' own coordinates give, the likeliest first. One of them wins
    a tie, and if they are `trusted`, no other is looked for where one holds the part.
    """
    if not old or not new:
        return FoundMotion(likely[0], found=False)
    search = _Search(old, new)
    given = max(map(search.trial, likely), key=lambda trial: trial.score)
    is_held = search.is_held(given)
    if (is_held and trusted) or (given.same >= 0).all():
        return FoundMotion(given.matrix)
    tried: dict[bytes, _Trial] = {}
    for count, matrix in enumerate(search.candidates()):
        progress.step(tr("Laying the revision on the model"))
        if count == _MOST_TRIED:  # A rival may be among the rest.
            return FoundMotion(given.matrix, found=is_held)
        if (key := (matrix.round(4) + 0.0).tobytes()) not in tried:
            tried[key] = search.trial(matrix)
    better = [t for t in tried.values() if t.score > given.score]
    # Of motions that do the same to every face, the one that turns least stands for all.
    better.sort(key=lambda t: (-t.score, -round(float(np.trace(t.matrix)), 6)))
    if not better or (better[0].same >= 0).sum() < 2 or not search.is_held(better[0]):
        return FoundMotion(given.matrix, found=is_held)
    best, first = dict[bytes, _Trial](), better[0]
    # Where faces have changed, a motion is as likely if it only takes more holes to be resized.
    lines = (first.line >= 0).sum() if (first.on >= 0).sum() < len(old) else np.inf
    for trial in better:
        if trial.score == first.score or (trial.line >= 0).sum() >= lines:
            best.setdefault(trial.effect, trial)
    matrices = list(map(search.refined, best.values()))
    if is_held:
        # Either the part was moved, or those faces were. Its planes say which is likelier.
        stayed = search.planes(given) >= search.planes(first)
        matrices.insert(0 if stayed else 1, given.matrix)
    return FoundMotion(matrices[0], tuple(matrices[1:]))
