"""The one table of the geometric characteristics of ISO 1101."""

import math
from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.base import Geometry, Trait

Family = Literal["form", "orientation", "location", "profile", "runout"]
Stroke = tuple[tuple[float, float], ...]
"""A line through points in mm from a symbol's centre, with y up."""


@dataclass(frozen=True)
class Characteristic:
    """`key` is its name in files, and in STEP before "_tolerance". It `needs` a feature's trait.

    Its symbol is `strokes` and `arrows`, since few fonts have the signs.
    """

    key: str
    name: str
    family: Family
    needs: Trait | None
    takes_modifier: bool
    strokes: tuple[Stroke, ...]
    arrows: tuple[Stroke, ...] = ()

    @property
    def title(self) -> str:
        return tr(self.name)

    @property
    def datums(self) -> Literal["never", "optional", "always"]:
        if self.family == "form":
            return "never"
        return "always" if self.orients else "optional"

    @property
    def orients(self) -> bool:
        """Tell whether it bounds a feature's tilt to its datums, and leaves its place free."""
        return self.family in ("orientation", "runout")

    @property
    def bounds_surface(self) -> bool:
        """Tell whether its zone holds the surface itself, even of a feature of size."""
        return self.family in ("profile", "runout")

    def applies_to(self, geometry: Geometry) -> bool:
        return self.needs is None or self.needs in geometry.traits


def arc(radius: float, degrees: int = 360, y: float = 0.0) -> Stroke:
    angles = map(math.radians, range(0, degrees + 1, 10))
    return tuple((radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles)


def _slanted(x: float) -> Stroke:
    return (x - 0.85, -1.47), (x + 0.85, 1.47)


# fmt: off
_TABLE = (
    Characteristic("flatness", tr_later("Flatness"), "form", "flat", True,
                   (((-1.7, -0.9), (0.7, -0.9), (1.7, 0.9), (-0.7, 0.9), (-1.7, -0.9)),)),
    Characteristic("straightness", tr_later("Straightness"), "form", "ruled", True,
                   (((-1.6, 0), (1.6, 0)),)),
    Characteristic("roundness", tr_later("Roundness"), "form", "circular", False,
                   (arc(1.4),)),
    Characteristic("cylindricity", tr_later("Cylindricity"), "form", "cylindrical", False,
                   (arc(0.9), _slanted(-1.04), _slanted(1.04))),
    Characteristic("parallelism", tr_later("Parallelism"), "orientation", "directed", True,
                   (_slanted(-0.55), _slanted(0.55))),
    Characteristic("perpendicularity", tr_later("Perpendicularity"), "orientation", "directed",
                   True, (((-1.6, -1.4), (1.6, -1.4)), ((0, -1.4), (0, 1.5)))),
    Characteristic("angularity", tr_later("Angularity"), "orientation", "directed", True,
                   (((1.6, 1.0), (-1.6, -1.0), (1.6, -1.0)),)),
    Characteristic("position", tr_later("Position"), "location", None, True,
                   (arc(1.05), ((-1.7, 0), (1.7, 0)), ((0, -1.7), (0, 1.7)))),
    Characteristic("surface_profile", tr_later("Surface profile"), "profile", None, False,
                   ((*arc(1.6, 180, -0.8), (1.6, -0.8)),)),
    Characteristic("circular_runout", tr_later("Circular runout"), "runout", "revolved", False,
                   (), (_slanted(0),)),
    Characteristic("total_runout", tr_later("Total runout"), "runout", "revolved", False,
                   (((-1.65, -1.47), (-0.05, -1.47)),), (_slanted(-0.8), _slanted(0.8))),
)
# fmt: on
CHARACTERISTICS = {each.key: each for each in _TABLE}
