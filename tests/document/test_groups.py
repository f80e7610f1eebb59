"""Objects that hold others also link elsewhere, and must not claim what they link to."""

from tests.support.part_models import box, solid
from TolChartWB import api
from TolChartWB.document.examples import stack_ups


def test_a_toleranced_solid_stays_in_the_users_group(doc):
    folder, part = doc.addObject("App::DocumentObjectGroup", "Mine"), solid(doc, box(9, 9, 9))
    folder.addObject(part)
    api.add_dimension((part, "Face1"), (part, "Face2"), "±0.1")
    for add in (api.add_chart, api.add_inspection, api.add_simulation):
        add((part, "Face1"))
    other = solid(doc, box(1, 1, 1))
    folder.addObject(other)
    assert folder.Group == [part, other]


def test_the_end_parts_of_a_stack_up_take_more_tolerances():
    faces = stack_ups.shaft_in_case()
    stack = api.add_stack_up(*faces, 0.05, 0.8)
    for face in faces:
        assert not api.add_geometric_tolerance(face, "flatness", 0.01).Problem
    assert api.result_of(stack).worst_case[1] < 0.9
