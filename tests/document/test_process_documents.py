"""A process is stored on its tolerance, and a chosen chain by ids."""

import math
import shutil

import FreeCAD as App
import pytest

from tests.released.document import models
from tests.released.document.models import Z, links_of, plane
from tests.released.figures import V1
from tests.support.part_models import box, link, reopen, reshape, rod, solid
from TolChartWB import api
from TolChartWB.assembly.routes.search import NoChain
from TolChartWB.document.core.stored import tag, tagged
from TolChartWB.document.stack import editing

UNIFORM, NORMAL = 1 / math.sqrt(3), 1 / 3
drawn_or_general = pytest.mark.parametrize("tolerance", ["±0.2", ""], ids=["drawn", "general"])


def shimmed(doc, tolerance="±0.2", height=10, names=("Plate", "Shim")):
    """Return stack-ups over the plate, which is ±0.2, and over it and an exact shim."""
    plate = solid(doc, box(40, 40, height), names[0])
    shim = solid(doc, box(40, 40, 2, (0, 0, height)), names[1])
    if tolerance:
        models.thickness(plate, 0, height, tolerance)
    models.thickness(shim, height, height + 2, "±0.000001")
    return [
        api.add_stack_up(plane(plate, Z, 0), plane(end, Z, top), top - 1, top + 1, direction="Z")
        for end, top in ((plate, height), (shim, height + 2))
    ]


def deviation(stack):
    """In units of the plate's tolerance."""
    return pytest.approx(api.result_of(stack).deviation / 0.2, rel=1e-6)


def set_first(stack, **values):
    api.set_process(stack, links_of(stack)[0].key, **values)


def move(document, *objects):
    place = App.Placement(App.Vector(12, -70, 5), App.Rotation(App.Vector(1, 2, 3), 37))
    for obj in objects:
        obj.Placement = place.multiply(obj.Placement)
    document.recompute()


@drawn_or_general
@pytest.mark.parametrize(("height", "names"), [(10, ("Plate", "Shim")), (24.5, ("Zinc", "Alloy"))])
def test_one_process_serves_every_study_and_outlasts_renaming(doc, tolerance, height, names):
    own, both = shimmed(doc, tolerance, height, names)
    before = [(k.key, k.lower, k.upper, k.assumed) for k in links_of(both)]
    assert deviation(both) == NORMAL
    set_first(own, Scatter="uniform", Shift=0.5)
    assert [(k.key, k.lower, k.upper, k.assumed) for k in links_of(both)] == before
    assert not own.Group and len(api.study_of(own.Check).parts[0].dimensions) == bool(tolerance)
    for stack in (own, both):
        api.edit(stack, Direction="Automatic")
    plate, shim = map(doc.getObject, names)
    plate.Label, shim.Label = "Other", names[0]
    api.edit(own.Second, FeatureName="Ground face")
    move(doc, plate, shim)
    assert deviation(own) == UNIFORM / 2 and deviation(both) == UNIFORM / 2
    assert api.result_of(both).mean == pytest.approx(-height - 2.1)
    spread = api.result_of(api.variation_in(doc)).spreads[1]
    assert spread.mean == pytest.approx(-height - 2.1, abs=0.006)
    assert spread.deviation == pytest.approx(0.1 * UNIFORM, rel=0.05)


@drawn_or_general
def test_it_is_one_undo_step_and_is_saved(doc, tolerance, tmp_path):
    own, both = shimmed(doc, tolerance)
    steps = doc.UndoCount
    set_first(own, Distribution="uniform")
    assert doc.UndoCount == steps + 1
    doc.undo()
    assert deviation(both) == NORMAL
    doc.redo()
    assert deviation(both) == UNIFORM
    again = reopen(doc, tmp_path / "plate.FCStd")
    key = links_of(again.StackUp001)[0].key
    assert deviation(again.StackUp001) == UNIFORM and editing.process_for(again.StackUp001, key)
    editing.remove_link(again.StackUp001, key)
    assert deviation(again.StackUp) == NORMAL and not editing.process_for(again.StackUp, key)


@drawn_or_general
@pytest.mark.parametrize("whole", [False, True], ids=["the study", "everything"])
def test_it_is_pasted_with_its_part(doc, tolerance, whole):
    own, both = shimmed(doc, tolerance)
    set_first(own, Cpk=0.5)
    other = App.newDocument("Other")
    other.copyObject(doc.Objects if whole else [both, doc.Plate, doc.Shim], True)
    set_first(own, Cpk=2.0)
    assert deviation(other.StackUp001) == 2 * NORMAL and deviation(both) == NORMAL / 2


def test_a_general_distance_keeps_its_process_when_it_is_dimensioned(doc):
    own, both = shimmed(doc, "")
    set_first(own, Scatter="uniform")
    editing.tolerance_link(own, links_of(own)[0].key, "±0.1")
    assert deviation(both) == UNIFORM / 2
    set_first(own, Cpk=2.0, Scatter="normal")
    assert deviation(both) == NORMAL / 4


def test_it_is_set_on_a_tolerance_or_a_part_and_by_a_key_of_names(doc):
    own, _ = shimmed(doc)
    api.set_process(doc.Part, Cpk=2.0)
    assert deviation(own) == NORMAL / 2
    api.set_process(doc.Dimension, Shift=0.5)
    assert deviation(own) == NORMAL / 4
    first, second = sorted((own.First.FeatureName, own.Second.FeatureName))
    api.set_process(own, f"Plate.dimension.{first}.{second}.Z", Cpk=1.0, Shift=0.0)
    assert deviation(own) == NORMAL
    api.set_process(doc.Dimension, Distribution="inherited")
    assert deviation(own) == NORMAL / 2


@pytest.mark.parametrize(
    ("target", "key", "values"),
    [
        ("Dimension", "", {"Cpk": 0.0}),
        ("Dimension", "", {"Scatter": "samples"}),
        ("Dimension", "", {"Tolerance": "±1"}),
        ("Feature", "", {"Cpk": 2.0}),
        ("Part", "", {"Scatter": "samples", "Samples": [1.0, 2.0]}),
        ("AssemblyCheck", "", {"Cpk": 2.0}),
        ("StackUp", "Plate.size.Nothing", {"Cpk": 2.0}),
    ],
)
def test_a_process_that_makes_no_sense_changes_nothing(doc, target, key, values):
    own, _ = shimmed(doc)
    with pytest.raises(api.InputError):
        api.set_process(doc.getObject(target), key, **values)
    assert deviation(own) == NORMAL


def test_a_float_keeps_its_process_when_its_faces_are_renumbered(doc):
    plate = solid(doc, box(60, 40, 10).cut(rod(10.2, 10, (40, 20, 0))))
    pin = solid(doc, rod(10, 18, (40, 20, 1)), "Pin")
    stack = api.add_stack_up(plane(plate, models.X, 0), models.round_face(pin, 40, 20))

    def floating():
        return next(each for each in links_of(stack) if each.kind == "play")

    api.set_process(stack, floating().key, Scatter="triangular")
    reshape(plate, box(60, 40, 10).cut([rod(4, 10, (10, 9, 0)), rod(10.2, 10, (40, 20, 0))]))
    pin.Label = "Dowel"
    assert floating().process.shape == "triangular" and len(stack.Group) == 1


ROUTE = "Base.Seat=Bush.Foot/Bush.Head=Cover.Seat"


@pytest.mark.parametrize("how", ["edit", "assignment", "offer"])
def test_a_chosen_chain_outlasts_renaming_and_regrouping(how, tmp_path):
    document, stack, bush = models._ring_and_bush("Chain")
    assert api.result_of(stack).worst_case == pytest.approx((29.99, 30.01))
    if how == "assignment":
        stack.Route = ROUTE
    else:
        api.edit(stack, Route=ROUTE if how == "edit" else editing.routes_of(stack)[1].key)
    document.Ring.Label, bush.Label = "Collar", "Ring"
    for number, obj in enumerate(each for each in tagged(document) if tag(each) == "Feature"):
        api.edit(obj, FeatureName=f"Face.{-number}")
    document.addObject("App::Part", "Holder").addObject(bush)
    move(document, document.Base, document.Ring, document.Holder, document.Cover)
    stack = reopen(document, tmp_path / "chain.FCStd").StackUp
    assert api.result_of(stack).worst_case == pytest.approx((30.1, 30.3))


def test_a_chain_that_names_nothing_is_refused_and_kept():
    _, stack, bush = models._ring_and_bush("Chain")
    api.edit(stack, Route=ROUTE.replace("Bush", "Sleeve"))
    with pytest.raises(NoChain, match="Sleeve"):
        api.study_of(stack)
    bush.Label = "Sleeve"
    assert api.result_of(stack).worst_case == pytest.approx((30.1, 30.3))


def opened(name, folder):
    return api.open_model(shutil.copy(V1 / "freecad-0.20" / f"{name}.FCStd", folder))


def test_a_saved_chain_and_process_are_moved_to_ids(tmp_path):
    document = opened("renamed", tmp_path)
    before = api.result_of(document.StackUp)
    document.Bush.Label = "Sleeve"
    api.edit(api.add_feature(plane(document.Bush, Z, 30)), FeatureName="Top")
    after = api.result_of(document.StackUp)
    assert after.worst_case == before.worst_case == pytest.approx((30.1, 30.3))
    assert after.deviation == pytest.approx(0.1 / 1.5) and not document.StackUp.Group


def test_a_saved_key_that_names_nothing_is_told_of(tmp_path):
    document = opened("stale_keys", tmp_path)
    with pytest.raises(api.InputError, match="Bush"):
        api.result_of(document.StackUp)
    assert any(document.LinkProcess.Key in n for n in api.result_of(document.StackUp001).notes)


@pytest.mark.parametrize("name", ["two_processes", "two_instances"])
def test_the_wider_of_two_saved_processes_is_named_until_it_is_set_again(name, tmp_path):
    document = opened(name, tmp_path)
    api.study_objects(document)
    stack = reopen(document, tmp_path / "again.FCStd").StackUp
    before = api.result_of(stack)
    set_first(stack, Shift=0.0)
    after = api.result_of(stack)
    (note,) = set(before.notes) - set(after.notes)
    assert after.deviation == before.deviation and links_of(stack)[0].name in note


def test_a_part_in_another_file_holds_its_process(doc, tmp_path):
    plate = solid(doc, box(40, 40, 10))
    models.thickness(plate, 0, 10, "±0.2")
    doc.saveAs(str(tmp_path / "plate.FCStd"))
    top = App.newDocument("Top")
    top.saveAs(str(tmp_path / "top.FCStd"))
    first = link(top, plate)
    stack = api.add_stack_up(plane(first, Z, 0), plane(first, Z, 10))
    set_first(stack, Scatter="uniform")
    assert deviation(stack) == UNIFORM and doc.Dimension.Distribution == "uniform"
