"""Colours that colour-blind readers can tell apart. Each has a word, mark or dash beside it."""

from typing import Literal

Tone = Literal["", "pass", "fail", "undecided", "assumed", "critical", "muted"]

CRITICAL = "#aa3377"
DATUM = "#332288"
STOCK = "#d55e00"

TONE_COLOURS: dict[Tone, str] = {
    "": "#000000",
    "pass": "#00705a",
    "fail": "#b83200",
    "undecided": "#8a6100",
    "assumed": "#4d5aa8",
    "critical": CRITICAL,
    "muted": "#666666",
}
"""Dark enough for text on white."""

FIT_COLOURS = {
    "clearance": "#0072b2",
    "transition": "#e69f00",
    "press": "#c43c00",
    "planar": "#009e73",
    "unknown": "#777777",
}
FIT_DASHES: dict[str, tuple[float, ...]] = {
    "clearance": (1.8, 0.7),
    "transition": (3.0, 0.6, 0.6, 0.6),
    "press": (),
    "planar": (0.5, 0.5),
    "unknown": (0.5, 0.5, 0.5, 1.8),
}
"""Dash patterns in mm, for sheets printed in grey."""

BAR = "#7fa8cf"
RULE = "#b0b0b0"
SHADE = "#e8e8e8"
CRITICAL_TINT = "#f3d5e6"
FAIL_TINT = "#fbe6dc"
PAPER = "#ffffff"
