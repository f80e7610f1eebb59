"""The geometric characteristics of ISO 1101, and what each may be applied to."""

from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.base import KINDS, Geometry, Kind, kind_name

Modifier = Literal["", "MMC", "LMC"]
MODIFIERS: tuple[Modifier, ...] = ("", "MMC", "LMC")

_ROUND: tuple[Kind, ...] = ("hole", "shaft")
_FLAT: tuple[Kind, ...] = ("plane", "slot", "tab")


@dataclass(frozen=True)
class Characteristic:
    title: str
    kinds: tuple[Kind, ...]
    datums: Literal["never", "optional", "always"]
    takes_modifier: bool = False


CHARACTERISTICS = {
    "flatness": Characteristic(tr_later("Flatness"), _FLAT, "never", True),
    "straightness": Characteristic(tr_later("Straightness"), KINDS, "never", True),
    "roundness": Characteristic(tr_later("Roundness"), _ROUND, "never"),
    "cylindricity": Characteristic(tr_later("Cylindricity"), _ROUND, "never"),
    "parallelism": Characteristic(tr_later("Parallelism"), KINDS, "always", True),
    "perpendicularity": Characteristic(tr_later("Perpendicularity"), KINDS, "always", True),
    "angularity": Characteristic(tr_later("Angularity"), KINDS, "always", True),
    "position": Characteristic(tr_later("Position"), KINDS, "optional", True),
    "surface_profile": Characteristic(tr_later("Surface profile"), KINDS, "optional"),
    "circular_runout": Characteristic(tr_later("Circular runout"), ("plane", *_ROUND), "always"),
    "total_runout": Characteristic(tr_later("Total runout"), ("plane", *_ROUND), "always"),
}


@dataclass(frozen=True)
class GeometricTolerance:
    """A feature control frame. `zone` is a full width or diameter; `datums` are letters."""

    feature: str
    characteristic: str
    zone: float
    datums: tuple[str, ...] = ()
    modifier: Modifier = ""

    @property
    def title(self) -> str:
        return tr(CHARACTERISTICS[self.characteristic].title)


def check_tolerance(tolerance: GeometricTolerance, geometry: Geometry) -> None:
    """Refuse a frame that the standard does not allow on this feature."""
    rule = CHARACTERISTICS[tolerance.characteristic]
    if geometry.kind not in rule.kinds:
        problem = tr(
            "It does not apply to a feature of the kind {kind}. Choose another characteristic.",
            kind=kind_name(geometry.kind),
        )
    elif not tolerance.zone > 0:
        problem = tr("The zone must be wider than zero.")
    elif rule.datums == "always" and not tolerance.datums:
        problem = tr("It needs a datum. Name one.")
    elif rule.datums == "never" and tolerance.datums:
        problem = tr("A form tolerance takes no datum. Remove it.")
    elif len(tolerance.datums) > 3 or len(set(tolerance.datums)) < len(tolerance.datums):
        problem = tr("Name up to three datums, each once.")
    elif tolerance.modifier and not (rule.takes_modifier and geometry.has_size):
        problem = tr("{modifier} does not apply here. Remove it.", modifier=tolerance.modifier)
    else:
        return
    raise InputError(
        tr(
            "{characteristic} of {feature}: {problem}",
            characteristic=tolerance.title,
            feature=tolerance.feature,
            problem=problem,
        )
    )
