"""Every figure of release 0.2.0 that today's code gives differently on purpose.

A row is (fixture, key, new value, reason). A fixture is its folder and stem, and a key is the path
that a failing test prints; both may hold `*`. The stored figures are never written again.

    ("freecad-*/two_processes", "StackUp/deviation", 0.057735027, "The wider process is kept."),
A fixture under `built/` is the document that the same script makes today.
"""

import math

GONE = object()
"""The new value of a saved object that a migration replaces."""
A_LIST = "<list>"
"""That of a list which has other entries or another order. It must still be there."""

CORRECTED = []

_UNCUT = "A tolerance on a face that no setup cuts is listed as unused, and is no outcome."
CORRECTED += [
    ("freecad-*/every_kind", "Simulation/outcomes/[123]", GONE, _UNCUT),
    ("freecad-*/every_kind", "Simulation/outcomes/1/number", 2, _UNCUT),
    ("studies/every_kind_simulation", "outcomes/[123]", GONE, _UNCUT),
    ("studies/every_kind_simulation", "outcomes/1/number", 2, _UNCUT),
]

_CUT = "A face that it cuts has a tolerance that it does not judge."
CORRECTED += [
    (f"freecad-*/{fixture}", f"{study}/{key}", value, _CUT)
    for fixture, studies in (
        ("every_kind", ("Chart", "MeasuredBlank", "MeasuredBlank/chart", "Run", "PlanarPlan")),
        ("example_milled_block", ("Chart",)),
    )
    for study in studies
    for key, value in (("verdict", "undecided"), ("passed", False))
]


def _verdicts(fixtures, places, verdict, reason):
    """A place is a study's name, or a path in it. In a study file the study has no name."""
    return [
        (fixture, f"{place}/{key}".lstrip("/"), value, reason)
        for fixture in fixtures
        for place in places
        for key, value in (("verdict", verdict), ("passed", verdict == "pass"))
    ]


_DESIGN = "Neither the general class nor having no loop holds up a design."
_SOUND = ("chosen_route", "renamed", "two_instances", "two_processes", "process_*")
_ASKED = ("requirements/*", "requirements/*/stack")
_ASKED_OF_CHECK = [f"AssemblyCheck/{place}" for place in _ASKED]
CORRECTED += _verdicts(
    [f"freecad-*/{n}" for n in (*_SOUND, "sheets")], ("AssemblyCheck", "release"), "pass", _DESIGN
)
CORRECTED += _verdicts(["freecad-*/process_*"], ("StackUp*", *_ASKED_OF_CHECK), "pass", _DESIGN)
CORRECTED += _verdicts(
    [f"studies/{name}_assemblycheck" for name in (*_SOUND, "every_kind")], [""], "pass", _DESIGN
)
CORRECTED += _verdicts(["studies/process_*_assemblycheck"], _ASKED, "pass", _DESIGN)
CORRECTED += _verdicts(["studies/process_*_stackup"], [""], "pass", _DESIGN)

_UNREAD = "A callout that was not read is on a face that it depends on."
CORRECTED += _verdicts(
    ["freecad-*/unread_callouts"], ("StackUp", *_ASKED_OF_CHECK), "undecided", _UNREAD
)

CORRECTED += _verdicts(
    ["freecad-*/every_kind"],
    ("StackUp", *_ASKED_OF_CHECK, "Variation"),
    "undecided",
    _UNREAD,
)

CORRECTED += [("freecad-*/every_kind", "Variation/requirements/0/verdict", "undecided", _UNREAD)]

_MOVED = "The process is on its tolerance now. A float's and a typed link's stay."
CORRECTED += [
    (f"freecad-*/{fixture}", f"objects/LinkProcess{number}", GONE, _MOVED)
    for fixture, numbers in (
        ("renamed", [""]),
        ("two_*", ["*"]),
        ("process_*", ("", "00[34689]", "01[01]")),
    )
    for number in numbers
]


def _stack_figures(name, stacks, deviation, room, more):
    """One stack-up, in a document, within that document's check, and in the check's study file."""
    figures = {"deviation": deviation, "cp": room / 3 / deviation, "cpk": room / 3 / deviation}
    obj, index = stacks
    return [
        (fixture, f"{place}/{key}", value, "Of two processes for one tolerance, the wider is kept.")
        for fixture, place in (
            (f"freecad-*/{name}", obj),
            (f"freecad-*/{name}", f"AssemblyCheck/requirements/{index}/stack"),
            (f"studies/{name}_assemblycheck", f"requirements/{index}/stack"),
        )
        for key, value in (figures | more).items()
    ]


_BOTH, _UNIFORM, _SHIM = math.sqrt(2) * 0.1 / 2.4, 0.1 / math.sqrt(3), 0.01 / 3
_WITH_SHIM = math.hypot(_UNIFORM, _SHIM)
CORRECTED += _stack_figures(
    "two_instances",
    ("StackUp", 0),
    _BOTH,
    0.25,
    {"reject_ppm": 1e6 * math.erfc(3), "contributors/*/variance_share": 0.5},
)
CORRECTED += _stack_figures(
    "two_processes",
    ("StackUp", 0),
    _UNIFORM,
    0.12,
    {"reject_ppm": 0.0, "links/0/distribution": "uniform"},
)
CORRECTED += _stack_figures(
    "two_processes",
    ("StackUp002", 2),
    _WITH_SHIM,
    0.12,
    {
        "reject_ppm": 5.2131e-06,
        "links/0/distribution": "uniform",
        "contributors/0/variance_share": (_UNIFORM / _WITH_SHIM) ** 2,
        "contributors/1/variance_share": (_SHIM / _WITH_SHIM) ** 2,
    },
)

_TIED = "Ties go by id. In 0.2.0 they went by name, and renaming Seat to Aaa changed the score."
_RINGS = ("built/chosen_route", "built/renamed")
CORRECTED += [
    (fixture, f"AssemblyCheck/{key}", value, _TIED)
    for fixtures, keys, value in (
        ((*_RINGS, "freecad-*/stale_keys"), ("critical_loop/[fp]*s", "loops/0/[fp]*s"), A_LIST),
        ((*_RINGS, "freecad-*/stale_keys", "built/process_shift"), ["datum_frames"], A_LIST),
        (_RINGS, ("parts/[123]/*",), GONE),
        (_RINGS, ("critical_loop/score", "loops/0/score"), 0.058166667),
    )
    for fixture in fixtures
    for key in keys
]
CORRECTED += [
    ("commands/model", f"json/studies/1/{key}", A_LIST, _TIED)
    for key in ("critical_loop/[fp]*s", "loops/0/[fp]*s", "datum_frames")
]
CORRECTED += [
    ("commands/model", "json/files/*/open_points", A_LIST, "Unused tolerances are listed.")
]
