"""Every figure of release 0.2.0 that today's code gives differently on purpose.

A row is (fixture, key, new value, reason). A fixture is its folder and stem, and a key is the path
that a failing test prints; both may hold `*`. The stored figures are never written again.

    ("freecad-*/two_processes", "StackUp/deviation", 0.057735027, "The wider process is kept."),
"""

GONE = object()
"""The new value of a saved object that a migration replaces."""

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
