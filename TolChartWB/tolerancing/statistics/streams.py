"""Seeded random numbers that belong to one quantity, whatever else is drawn and in what order."""

import hashlib

import numpy as np

from TolChartWB.tolerancing.vectors import Array


class Stream:
    """The random numbers of a seed and a `key`, which is made of stable ids and never of labels.

    It keeps no position, so threads can share it.

    >>> stream = Stream(1, "bore", "size")
    >>> bool((stream.chances(0, 5)[3:] == stream.chances(3, 2)).all())
    True
    """

    __slots__ = ("_entropy",)

    def __init__(self, seed: int, *key: str | int) -> None:
        # NumPy 2 writes its own integers and strings with their type, and NumPy 1 does not.
        plain = tuple(str(each) if isinstance(each, str) else int(each) for each in key)
        digest = hashlib.sha256(ascii(plain).encode()).digest()
        self._entropy = np.random.SeedSequence([seed, 0, int.from_bytes(digest[:16], "big")])

    def chances(self, start: int, count: int, width: int = 1) -> Array:
        """Return (count, width) numbers, uniform from 0 to 1, for the samples from `start` on."""
        bits = np.random.PCG64(self._entropy)
        bits.advance(start * width)
        return np.random.Generator(bits).random((count, width))

    def normals(self, count: int, width: int) -> Array:
        """Return (count, width) standard normal numbers, for the first `count` samples.

        It is quicker than `chances`, but cannot skip: give each block of samples its own key.
        """
        return np.random.Generator(np.random.PCG64(self._entropy)).standard_normal((count, width))
