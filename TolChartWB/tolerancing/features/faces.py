"""What a feature type may ask of a solid's faces. The document layer answers from the kernel."""

from collections.abc import Hashable, Sequence
from typing import Protocol, TypeVar

from TolChartWB.tolerancing.vectors import Array, Vector


class BoundedFace(Protocol):
    @property
    def area(self) -> float: ...

    @property
    def centre(self) -> Vector:
        """Its centre of area."""

    @property
    def edges(self) -> Sequence[Hashable]:
        """Equal where two faces meet."""

    @property
    def rim(self) -> Array:
        """A few points on each edge, (n, 3)."""

    @property
    def wires(self) -> Sequence[Array]:
        """Its closed borders as segments, each (n, 2, 3), within `deflection` of the edges."""

    @property
    def deflection(self) -> float: ...


AnyFace = TypeVar("AnyFace", bound=BoundedFace)
