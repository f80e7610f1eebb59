"""Telling repeated points apart, a block at a time and in little memory."""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from TolChartWB.formats.points import base
from TolChartWB.tolerancing.vectors import Array

MOST_AT_ONCE = 2**16
_IN_CACHE = 2**11
"""So many slots, however spread, stay in the processor's cache, and are quick to visit again."""
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def _slots(points: NDArray[Any], count: int) -> NDArray[np.int64]:
    """Hash finite points into `count` slots, a power of two."""
    words = (points + points.dtype.type(0)).view(f"u{points.itemsize}")  # -0 becomes 0.
    mixed = np.zeros(len(points), np.uint64)
    for column in words.T:
        mixed ^= column
        mixed ^= mixed >> np.uint64(32)
        mixed *= _MIXER
    mixed >>= np.uint64(65 - count.bit_length())
    return mixed.view(np.int64)


class Census:
    """Refuses too many distinct points by counting their hashes, which is quicker than `Distinct`.

    Equal points have one hash, so the count is never too high. It is seldom one too low.
    """

    def __init__(self) -> None:
        # A hash's upper bits choose a slot. Its lower 32 mark the slot, if it is the first there.
        self._marks = np.zeros(2 ** (2 * base.MAX_POINTS).bit_length(), np.uint32)
        self._latecomers = [np.empty(0, np.int64)]
        self._most = 0

    def add(self, points: NDArray[Any]) -> None:
        hashes = _slots(points, len(self._marks) << 32) | 1
        for start in range(0, len(hashes), _IN_CACHE):
            some = hashes[start : start + _IN_CACHE]
            slots, marks = some >> 32, some.astype(np.uint32)
            found = self._marks.take(slots)
            self._marks[slots] = np.where(found, found, marks)
            self._latecomers.append(some.compress(self._marks.take(slots) != marks))
        self._most += len(points)
        if self._most > 1.2 * base.MAX_POINTS:
            self.check()

    def check(self) -> None:
        self._latecomers = [np.unique(np.concatenate(self._latecomers))]
        self._most = int(np.count_nonzero(self._marks)) + len(self._latecomers[0])
        base.check_count(self._most)


class Distinct:
    """The first of equal points, in their order. No more than `most` will be added."""

    def __init__(self, most: int, kind: DTypeLike) -> None:
        # A hash table of rows of `_rows`. Row 0 is no point, and stands for an empty slot.
        room = min(most, base.MAX_POINTS + MOST_AT_ONCE)
        self._table = np.zeros(2 ** (room * 3 // 2 + 1).bit_length(), np.int32)
        self._rows, self._end = np.zeros((1, 3), kind), 1

    def add(self, points: NDArray[Any]) -> None:
        """Take up to `MOST_AT_ONCE` finite points."""
        table, start, stop = self._table, self._end, self._end + len(points)
        if stop > len(self._rows):
            self._rows.resize((stop + stop // 16, 3), refcheck=False)
        rows = self._rows
        rows[start:stop] = points
        # Equal points probe in step. Backwards, the first of them is written last and stays.
        waiting = np.arange(stop - 1, start - 1, -1, dtype=np.int32)
        slots, homes = _slots(points, len(table))[::-1], np.full(len(points), -1)
        while len(waiting):
            empty = np.flatnonzero(table[slots] == 0)
            table[slots[empty]] = waiting[empty]
            held = table[slots]
            won = held == waiting
            homes[waiting[won] - start] = slots[won]
            lost = np.flatnonzero(~won)
            x, y, z = (rows.take(held[lost], axis=0) != rows.take(waiting[lost], axis=0)).T
            lost = lost[x | y | z]
            waiting, slots = waiting[lost], (slots[lost] + 1) & (len(table) - 1)
        new = np.flatnonzero(homes >= 0)
        self._end += len(new)
        base.check_count(self._end - 1)
        rows[start : self._end] = points.take(new, axis=0)
        table[homes[new]] = np.arange(start, self._end)

    def finish(self) -> Array:
        del self._table
        return np.asarray(self._rows[1 : self._end], float)
