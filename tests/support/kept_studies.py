"""A small document for every kind of study, and ways to tell that nothing of it was lost."""

import shutil
from collections import Counter
from pathlib import Path

import FreeCAD as App
import pytest

from TolChartWB import api
from TolChartWB.document.core.results import PartlyPasted, is_study
from TolChartWB.document.core.stored import GROUP, tag, tagged
from TolChartWB.reports.analyses import as_json

V1 = Path(__file__).parents[1] / "fixtures" / "v1"
FILES = {
    "AssemblyCheck": "dowelled_cover",
    "StackUp": "end_play",
    "Variation": "end_play",
    "Chart": "measured_blank",
    "MeasuredBlank": "measured_blank",
    "PlanarPlan": "inclined_hole",
    "Run": "inclined_hole",
    "Simulation": "block",
    "Inspection": "block",
    "FormCheck": "block",
    "InspectionPlan": "planned_block",
}
PARTS = {
    "dowelled_cover": ("dowel2", "base"),
    "end_play": ("Bearing2", "Case", "Ring"),
    "measured_blank": ("Shaft",),
    "inclined_hole": ("Bracket",),
    "block": ("Block",),
    "planned_block": ("Block",),
}
"""What every study in each file uses, but for the form check."""


def opened(name, folder):
    document = App.openDocument(shutil.copy(V1 / f"{name}.FCStd", str(folder)))
    document.UndoMode = 1
    return document


def study_of_kind(kind, folder):
    return next(obj for obj in tagged(opened(FILES[kind], folder)) if tag(obj) == kind)


def _numbers(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return [number for each in value for number in _numbers(each)]
    return [] if isinstance(value, str) else [value]


def figures(study):
    """Return a verdict and every number, but no name, since a copy has its own."""
    result = api.result_of(study)
    return [result.verdict, *_numbers(as_json(result))]


def assert_same(study, expected):
    assert figures(study) == pytest.approx(expected, abs=1e-9), study.Label


def results(document):
    return {obj.Name: as_json(api.result_of(obj)) for obj in api.study_objects(document)}


def first_word(study):
    """Return a study's verdict and its first reason, or None and why it has no result."""
    try:
        result = api.result_of(study)
    except api.InputError as error:
        return None, str(error)
    return result.verdict, next(iter(result.reasons), "")


def assert_named(document, part):
    for study in api.study_objects(document):
        if tag(study) != "FormCheck":
            verdict, reason = first_word(study)
            assert verdict != "pass" and part in reason, (study.Label, reason)


def contents(document):
    """Return every property of every object, as it would be saved."""
    return {
        (obj.Name, name): repr(value)
        for obj in document.Objects
        if tag(obj) or obj.TypeId == "TechDraw::DrawViewSymbol"
        for name in obj.PropertiesList
        if name != "Proxy"
        for value in [getattr(obj, name)]
    }


def assert_tidy(document):
    """Nothing is in two groups or in none, and no spare copy is left."""
    groups = [obj for obj in tagged(document) if obj.hasExtension(GROUP)]
    held = Counter(member.Name for group in groups for member in group.Group)
    assert set(held.values()) <= {1}, held
    on_top = {"Tolerances", "Machines", "Sheets", "ReleaseCheck"}
    loose = [
        o.Label for o in tagged(document) if not (o.Name in held or is_study(o) or tag(o) in on_top)
    ]
    assert not loose
    assert sum(tag(obj) == "Tolerances" for obj in groups) <= 1
    assert all(getattr(obj, "TolChartType", None) != "" for obj in document.Objects)


def assert_partly_pasted(study):
    with pytest.raises(PartlyPasted):
        api.result_of(study)


def check_copy(study, paste, *, whole, elsewhere):
    """Copy a study with `paste(target)`, which is one undo step, and hold it to its original."""
    document, expected = study.Document, figures(study)
    target = App.newDocument("Other") if elsewhere else document
    target.UndoMode = 1
    before, everything, names = contents(document), results(document), set(target.Objects)
    paste(target)
    assert_tidy(target)
    new = [obj for obj in target.Objects if obj not in names]
    copy = next(obj for obj in new if tag(obj) == tag(study))
    verdict, _ = first_word(copy)
    if elsewhere and tag(study) != "FormCheck" and not (whole and verdict):
        assert_partly_pasted(copy)
        assert not whole or tag(study) in (
            "AssemblyCheck",
            "StackUp",
            "Variation",
            "InspectionPlan",
        )
    else:
        assert_same(copy, expected)
    assert_same(study, expected)
    after = contents(document)
    changed = {name for (obj, name), value in before.items() if after[obj, name] != value}
    assert changed <= {"LeftOut", "Group"}
    if elsewhere:
        assert all(other.Document == target for obj in new for other in obj.OutList)
    name, said = copy.Name, first_word(copy)
    target.undo()
    assert set(target.Objects) == names and results(document) == everything
    target.redo()
    assert first_word(target.getObject(name)) == said
    return target.getObject(name)
