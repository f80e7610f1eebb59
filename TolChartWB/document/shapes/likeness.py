"""Matching two layouts by geometry alone, wherever only one match is plausible.

Surfaces that are where they were come first, less those that a shifted pattern would explain as
well. The rest are then found by the matched surfaces that they meet.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from TolChartWB.document.shapes.layout import FaceLayout, FaceRecord
from TolChartWB.document.shapes.survey import is_same
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Array, dot

Pair = tuple[int, int]
"""The indices of an old entry and a new one."""

_SLACK = 10 * DISTANCE_SLACK
_PITCHES_TRIED = 16
_ROUNDS = 12


def is_plausible(old: Geometry, new: Geometry) -> bool:
    """Tell whether two are of one kind, and point much the same way."""
    agreement = dot(old.direction, new.direction)
    return old.kind == new.kind and (agreement if old.is_plane else abs(agreement)) > 0.8


class Likeness:
    """`pairs` maps old indices to new. `cut` has, for an old face, the new ones that overlap it."""

    def __init__(self, old: FaceLayout, new: FaceLayout) -> None:
        self.old, self.new = old.entries, new.entries
        self.pairs: dict[int, int] = {}
        self.cut: dict[int, list[int]] = {}
        self._taken: set[int] = set()
        self._doubted: tuple[set[int], set[int]] = set(), set()
        if not self.old or not self.new:
            return
        self._same_build = old.topology == new.topology and len(self.old) == len(self.new)
        self._add(self._unchanged())
        if len(self.pairs) == len(self.old):
            return
        if self._same_build and self._is_moved_whole():
            self.pairs = {index: index for index in range(len(self.old))}
            return
        unchanged = set(self.pairs)
        self._match_in_place(resized=False)
        self._match_in_place(resized=True)
        reshaped = self.pairs.keys() - unchanged
        self._doubt([*self._shifted_by_a_pitch(), *self._out_of_order()])
        stayed = dict(self.pairs)
        self._match_moved()
        if rivalled := self._rivalled(stayed):
            self.pairs = stayed
            self._doubt([(rivalled, [])])
            self._match_moved()
        for index in [i for i in reshaped if i in self.pairs and self._is_stranded(i)]:
            del self.pairs[index]

    def _add(self, pairs: Iterable[Pair]) -> None:
        for old, new in list(pairs):
            self.pairs[old] = new
            self._taken.add(new)

    def _doubt(self, doubts: Iterable[tuple[Sequence[int], Sequence[int]]]) -> None:
        for olds, news in doubts:
            self._doubted[0].update(olds)
            self._doubted[1].update(news, (self.pairs.pop(i) for i in olds if i in self.pairs))

    def _loose(self) -> tuple[list[int], list[int]]:
        """Return what is unmatched on either side, whether it is in doubt or not."""
        self._taken = set(self.pairs.values())
        olds = [i for i in range(len(self.old)) if i not in self.pairs]
        return olds, [j for j in range(len(self.new)) if j not in self._taken]

    def _groups(
        self, olds: Iterable[int], news: Iterable[int], key: Callable[[Geometry], Hashable]
    ) -> dict[Hashable, tuple[list[int], list[int]]]:
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for i in olds:
            groups[key(self.old[i].geometry)][0].append(i)
        for j in news:
            groups[key(self.new[j].geometry)][1].append(j)
        return groups

    def _unchanged(self) -> Iterator[Pair]:
        near = cKDTree(_centres(self.new)).query_ball_point(_centres(self.old), _SLACK)
        found = [
            [j for j in each if is_same(entry.geometry, self.new[j].geometry)]
            for entry, each in zip(self.old, near, strict=True)
        ]
        uses = Counter(j for each in found for j in each)
        for i, each in enumerate(found):
            if len(each) == 1 and uses[each[0]] == 1:
                yield i, each[0]
            elif self._same_build and i in each:
                yield i, i

    def _is_moved_whole(self) -> bool:
        """Tell whether one rigid motion takes every surface to the one with its number."""
        both = zip(self.old, self.new, strict=True)
        sizes = ([(_size(e.geometry), _extent(e.geometry)) for e in pair] for pair in both)
        if any(before != after for before, after in sizes):
            return False
        before, after = (p - p.mean(axis=0) for p in (_centres(self.old), _centres(self.new)))
        left, _, right = np.linalg.svd(before.T @ after)
        left[:, 2] *= np.sign(np.linalg.det(left @ right))
        return bool(np.abs(before @ left @ right - after).max() <= _SLACK)

    def _match_in_place(self, resized: bool) -> None:
        """Match what stayed on its plane or axis with another extent, or else another size."""
        olds, news = self._loose()
        overlaps = self._overlaps(olds, news, resized)
        best_new: dict[int, int] = {}
        best_old: dict[int, int] = {}
        for i, j in sorted(overlaps, key=overlaps.__getitem__):
            best_new[i], best_old[j] = j, i
        best = {i: j for i, j in best_new.items() if best_old[j] == i}
        form = _sort if resized else _form
        like = self._groups(olds, news, form)
        spoiled: set[int] = set()
        for i, j in overlaps:
            if best.get(best_old[j]) != j and not like[form(self.new[j].geometry)][0]:
                self.cut.setdefault(i, [best_new[i]]).append(j)
                spoiled.add(i)
            if i not in best and not like[form(self.old[i].geometry)][1]:
                spoiled.update((i, best_old[j]))
        self._doubt(([i], [j]) for i, j in overlaps if i in spoiled)
        for i, j in best.items():
            was, now = self.old[i].geometry, self.new[j].geometry
            # Either may be another face that moved: two holes that swap look like two resized.
            gone_to, come_from = like[form(was)][1], like[form(now)][0]
            if form(was) == form(now) or not (gone_to or come_from):
                self._add([] if i in spoiled else [(i, j)])
            elif was.has_size and not (
                all(was.is_in_line(self.new[k].geometry) for k in gone_to)
                and all(was.is_in_line(self.old[k].geometry) for k in come_from)
            ):
                self._doubt([([i], [j])])

    def _overlaps(self, olds: list[int], news: list[int], resized: bool) -> dict[Pair, float]:
        """Return how much each old surface shares with each new one on its plane or axis."""
        olds = [i for i in olds if i not in self._doubted[0]]
        news = [j for j in news if j not in self._doubted[1]]
        if resized:
            olds = [i for i in olds if self.old[i].geometry.has_size]
        if not olds or not news:
            return {}
        boxes = [
            np.array([(entries[k].low, entries[k].high) for k in indices])
            for entries, indices in ((self.old, olds), (self.new, news))
        ]
        found = {}
        for a, b in _meeting(*boxes):
            was, now = self.old[olds[a]], self.new[news[b]]
            alike = was.geometry.kind == now.geometry.kind and was.geometry.is_in_line(now.geometry)
            is_due = alike and resized != was.geometry.coincides(now.geometry)
            if is_due and (share := _shared(was, now)):
                found[olds[a], news[b]] = share
        return found

    def _unsettled(self) -> Iterator[tuple[list[int], list[int]]]:
        """Yield each set of like surfaces of which some vanished while others appeared."""
        groups = self._groups(range(len(self.old)), range(len(self.new)), _pattern)
        taken = set(self.pairs.values())
        for olds, _ in groups.values():
            kept = {self.pairs[i] for i in olds if i in self.pairs}
            # The pattern may have been resized in the same edit.
            kinds = {_pattern(self.new[j].geometry) for j in kept}
            fresh = [j for kind in kinds for j in groups[kind][1] if j not in taken]
            if fresh and len(kept) < len(olds):
                yield olds, sorted([*kept, *fresh])

    def _shifted_by_a_pitch(self) -> Iterator[tuple[list[int], list[int]]]:
        """Find runs of equal steps from a surface that vanished, over like ones, to a new one.

        Each of those may have taken its neighbour's place, in a row or on a circle.
        """
        owner = {j: i for i, j in self.pairs.items()}
        for olds, news in self._unsettled():
            tried = range(1, min(_PITCHES_TRIED, len(news)) + 1)
            tree = cKDTree(_centres([self.new[j] for j in news]))
            lengths, nearest = tree.query(_centres([self.old[i] for i in olds]), list(tried))
            steps: dict[tuple[int, float], list[int]] = defaultdict(list)
            for i, row, targets in zip(olds, lengths.round(3).tolist(), nearest, strict=True):
                for length, target in zip(row, targets, strict=True):
                    steps[i, length].append(news[target])
            yield from _runs(steps, owner, self.pairs)

    def _out_of_order(self) -> Iterator[tuple[list[int], list[int]]]:
        """Find like holes that kept their places and their order, but not their ranks."""
        for olds, news in self._unsettled():
            kept = [self.pairs[i] for i in olds if i in self.pairs]
            same_rank = dict(zip(olds, news, strict=False))
            shifted = [i for i in olds if i in self.pairs and self.pairs[i] != same_rank.get(i)]
            if shifted and kept == sorted(kept):
                yield shifted + [i for i in olds if i not in self.pairs], []

    def _match_moved(self) -> None:
        if self._same_build:
            self._add(self._only_of_their_sort())
        for _ in range(_ROUNDS):
            if not any(self._match_by_neighbours(key) for key in (_form, _sort, _size)):
                break

    def _rivalled(self, stayed: dict[int, int]) -> list[int]:
        """Find holes that seem to have moved while another vanished, which may be it, resized."""

        def family(index: int) -> Hashable:
            geometry = self.old[index].geometry
            return geometry.kind, _direction(geometry)

        gone = {family(i) for i in self._loose()[0] if i not in self._doubted[0]}
        moved = (i for i in self.pairs.keys() - stayed.keys() if self.old[i].geometry.has_size)
        return [
            i
            for i in moved
            if family(i) in gone
            and not self.old[i].geometry.is_in_line(self.new[self.pairs[i]].geometry)
        ]

    def _only_of_their_sort(self) -> Iterator[Pair]:
        """A block that grew on every side has no face left in place to start from."""
        groups = self._groups(range(len(self.old)), range(len(self.new)), _sort).values()
        for olds, news in groups if not self.pairs else ():
            if len(olds) == 1 and olds == news and olds[0] not in self._doubted[0]:
                yield olds[0], news[0]

    def _match_by_neighbours(self, key: Callable[[Geometry], Hashable]) -> bool:
        """Match loose surfaces that are alike by `key`, and meet the same matched ones."""
        found: list[Pair] = []
        for olds, news in self._groups(*self._loose(), key).values():
            is_hole = bool(olds) and self.old[olds[0]].geometry.has_size
            is_clear = self._doubted[0].isdisjoint(olds) and self._doubted[1].isdisjoint(news)
            if is_hole and not (is_clear and len(olds) == len(news)):
                continue
            settings: dict[frozenset[int], tuple[list[int], list[int]]] = {}
            for i in olds:
                around = frozenset(self.pairs[k] for k in self.old[i].neighbours if k in self.pairs)
                settings.setdefault(around, ([], []))[0].append(i)
            for j in news:
                around = frozenset(self._taken.intersection(self.new[j].neighbours))
                settings.setdefault(around, ([], []))[1].append(j)
            for around, (before, after) in settings.items():
                if len(before) == len(after):
                    pairs = self._paired(before, after)
                    found += [(i, j) for i, j in pairs if self._is_borne_out(i, j, len(around))]
        self._add(found)
        return bool(found)

    def _paired(self, olds: list[int], news: list[int]) -> list[Pair]:
        """Pair like surfaces that moved as one, or spread as a pattern does, in their order."""
        before, after = _centres([self.old[i] for i in olds]), _centres([self.new[j] for j in news])
        tree = cKDTree(after)
        misses, nearest = tree.query(before + after.mean(axis=0) - before.mean(axis=0))
        if misses.max() > _SLACK:
            nearest = tree.query(before)[1]
            if (nearest != np.arange(len(olds))).any() or not _is_stretched(before, after):
                return []
        pairs = [(i, news[k]) for i, k in zip(olds, nearest, strict=True)]
        return pairs if len(set(nearest)) == len(olds) else []

    def _is_borne_out(self, i: int, j: int, shared: int) -> bool:
        old, new = self.old[i], self.new[j]
        was, now = old.geometry, new.geometry
        if i in self._doubted[0] or j in self._doubted[1] or not is_plausible(was, now):
            return False
        around = max(len(old.neighbours), len(new.neighbours))
        if _form(was) == _form(now) or (was.has_size and _sort(was) == _sort(now)):
            return shared > 0 or not around
        offset = np.subtract(now.centre, was.centre)
        aside = np.linalg.norm(offset - (offset @ was.direction) * np.array(was.direction))
        return 2 * shared > around and bool(2 * aside < max(was.length, now.length))

    def _is_stranded(self, index: int) -> bool:
        """A floor is nothing without its walls, and a hole that was resized keeps its ends."""
        old, new = self.old[index], self.new[self.pairs[index]]
        carried = {self.pairs.get(k) for k in old.neighbours}
        if old.geometry.is_flat:
            return bool(carried) and carried.isdisjoint(new.neighbours)
        is_resized = _size(old.geometry) != _size(new.geometry)
        return is_resized and not carried >= self._taken.intersection(new.neighbours)


def _runs(
    steps: dict[tuple[int, float], list[int]], owner: dict[int, int], pairs: dict[int, int]
) -> Iterator[tuple[list[int], list[int]]]:
    """Walk from each vanished surface by steps of one length, over those that seem to have stayed.

    `steps` has the new surfaces at each distance from an old one.
    """
    for length, starts in _starts(steps, pairs).items():
        reached, seen, ends = list(starts), set(starts), []
        came_from: dict[int, list[int]] = defaultdict(list)
        for i in reached:
            for j in steps.get((i, length), ()):
                if j not in owner:
                    ends += [(i, j)] if i in pairs else []
                    continue
                came_from[owner[j]].append(i)
                if owner[j] not in seen:
                    seen.add(owner[j])
                    reached.append(owner[j])
        run = list(dict.fromkeys(i for i, _ in ends))
        seen = set(run)
        for i in run:
            earlier = set(came_from[i]) - seen
            seen |= earlier
            run += earlier
        yield run, [j for _, j in ends]


def _starts(steps: Iterable[tuple[int, float]], pairs: dict[int, int]) -> dict[float, list[int]]:
    starts = defaultdict(list)
    for i, length in steps:
        if i not in pairs:
            starts[length].append(i)
    return starts


def _is_stretched(before: Array, after: Array) -> bool:
    """Tell whether points, (n, 3), were scaled along the axes. Two must keep their line."""
    before, after = before - before.mean(axis=0), after - after.mean(axis=0)
    axis = 0 if len(before) > 2 else None
    scale = (before * after).sum(axis=axis) / np.maximum((before**2).sum(axis=axis), _SLACK**2)
    return bool(np.abs(before * scale - after).max() <= _SLACK)


def _meeting(first: Array, second: Array) -> set[Pair]:
    """Return the pairs of boxes, each (n, 2, 3), that may meet. The larger looks for the other."""
    # In units of the usual box, long holes that stand side by side are far apart.
    scale = np.median(first[:, 1] - first[:, 0], axis=0) + _SLACK

    def sought(own: Array, other: Array) -> Iterator[Pair]:
        reach = ((own[:, 1] - own[:, 0] + _SLACK) / scale).max(axis=1)
        tree = cKDTree(other.mean(axis=1) / scale)
        near = tree.query_ball_point(own.mean(axis=1) / scale, reach, p=np.inf)
        return ((a, b) for a, each in enumerate(near) for b in each)

    return {*sought(first, second), *((a, b) for b, a in sought(second, first))}


def _shared(a: FaceRecord, b: FaceRecord) -> float:
    """Return the fraction of the box around two that both of theirs fill."""
    share = 1.0
    for low_a, high_a, low_b, high_b in zip(a.low, a.high, b.low, b.high, strict=True):
        whole = max(high_a, high_b) - min(low_a, low_b)
        if min(high_a - low_a, high_b - low_b) > _SLACK:
            common = min(high_a, high_b) - max(low_a, low_b)
            share *= common / whole if common > _SLACK else 0.0
    return share


def _centres(entries: Sequence[FaceRecord]) -> Array:
    return np.array([entry.geometry.centre for entry in entries])


def _size(geometry: Geometry) -> Hashable:
    return geometry.kind, round(geometry.size, 4)


def _sort(geometry: Geometry) -> Hashable:
    return _size(geometry), _direction(geometry)


def _direction(geometry: Geometry) -> Hashable:
    return tuple(round(each, 4) for each in geometry.direction)


def _form(geometry: Geometry) -> Hashable:
    """What moving it along leaves as it is."""
    return _sort(geometry), _extent(geometry)


def _extent(geometry: Geometry) -> float:
    return round(geometry.length if geometry.is_round else geometry.area, 3)


def _pattern(geometry: Geometry) -> Hashable:
    """What the members of a pattern have in common."""
    return _size(geometry), geometry.has_size or _extent(geometry)
