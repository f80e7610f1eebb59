"""What holds up a design's verdict, and what changes none of its figures."""

import random

import FreeCAD as App
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.released.document import models
from tests.released.document.models import X, Y, Z, plane, round_face
from tests.support.part_models import box, link, reopen, rod, solid
from TolChartWB import api
from TolChartWB.base import translation
from TolChartWB.document.core.stored import tag, tagged


def filleted(doc, height, place):
    """Return a stack-up over a filleted plate, and one over the block on which it lies."""
    blank = solid(doc, box(40, 40, height), "Blank")
    plate = doc.addObject("Part::Fillet", "Plate")
    plate.Base, plate.Edges, blank.Visibility = blank, [(1, 2, 2)], False
    block = solid(doc, box(40, 40, 5, (0, 0, -5)), "Block")
    stacks = []
    for obj, low, high in ((plate, 0, height), (block, -5, 0)):
        models.thickness(obj, low, high, "±0.1")
        ends = plane(obj, Z, low), plane(obj, Z, high)
        stacks.append(api.add_stack_up(*ends, low - high - 0.2, low - high + 0.2))
    blank.Placement = block.Placement = place
    doc.recompute()
    return stacks


@pytest.mark.parametrize(("height", "angle"), [(10, 0), (23, 37)])
@pytest.mark.parametrize(("radius", "verdict"), [(3, "pass"), (500, "undecided")])
def test_a_failed_recompute_holds_up_what_rests_on_it(doc, height, angle, radius, verdict):
    place = App.Placement(App.Vector(5, 6, 7), App.Rotation(App.Vector(1, 2, 3), angle))
    over_plate, over_block = filleted(doc, height, place)
    studies = over_plate, over_plate.Check, api.variation_in(doc)
    doc.Plate.Edges = [(1, radius, radius)]
    assert api.check_release(doc).passed
    doc.recompute()
    assert [api.result_of(each).verdict for each in studies] == [verdict] * 3
    assert api.check_release(doc).verdict == verdict and api.result_of(over_block).passed


@pytest.mark.parametrize("how", ["edit", "property", "tick", "part"])
def test_a_class_that_nobody_chose_is_named_until_it_is(doc, how, tmp_path):
    plate = solid(doc, box(40, 40, 10))
    solid(doc, box(40, 40, 2, (0, 0, 10)), "Shim")
    stack = api.add_stack_up(plane(plate, Z, 0), plane(plate, Z, 10), 9.8, 10.2, direction="Z")
    api.variation_in(doc)
    doc = reopen(doc, tmp_path / "plate.FCStd")
    name = api.study_of(doc.StackUp).links[0].name
    results = list(map(api.result_of, api.study_objects(doc)))
    assert all(result.passed and result.unchosen_class for result in results)
    assert all(result.unchosen_class[0] in result.reasons[0] for result in results)
    assert all(api.as_json(result)["unchosen_class"] for result in results)
    assert api.result_of(doc.StackUp).unchosen_class == (name,)
    if how == "property":
        doc.AssemblyCheck.GeneralClass = "fH"
        doc.AssemblyCheck.GeneralClass = "mK"
    elif how == "tick":
        api.edit(doc.AssemblyCheck, ClassChosen=True)
    else:
        api.edit(doc.Part if how == "part" else doc.AssemblyCheck, GeneralClass="mK")
    stack = reopen(doc, tmp_path / "chosen.FCStd").StackUp
    assert (api.result_of(stack).verdict, api.result_of(stack).reasons) == ("pass", ())
    assert bool(api.result_of(stack.Check).unchosen_class) == (how == "part")
    api.edit(stack, Least="9.81")
    assert api.result_of(stack).verdict == "fail"


def test_a_scaled_link_is_not_passed_over(doc):
    plate = solid(doc, box(40, 40, 10))
    upper = link(doc, plate, at=(0, 0, 10))
    check = api.add_assembly_check(doc)
    assert api.result_of(check).passed
    upper.Scale = 2
    doc.recompute()
    assert api.result_of(check).verdict == "undecided"
    api.edit(check, LeftOut=[upper.Name])
    assert api.result_of(check).passed


def test_loose_solids_of_one_shape_are_held_by_the_one_that_is_mated(doc):
    race = box(10, 10, 5)
    solid(doc, race.fuse(box(2, 2, 2, (20, 0, 1))), "Bearing")
    check = api.add_assembly_check(doc)
    assert api.result_of(check).verdict == "undecided"
    solid(doc, box(10, 10, 5, (0, 0, 5)), "Cap")
    assert api.result_of(check).passed


def dowelled(order):
    """A cover on two equal dowels, so that chains, loops and faces tie. One chain is chosen."""
    document, places = models.new_document("Dowelled"), ((15, 20), (65, 20))
    shapes = {
        name: box(80, 40, 10, (0, 0, z)).cut([rod(8.1, 10, (*p, z)) for p in places])
        for name, z in (("Base", 0), ("Cover", 10))
    }
    shapes |= {f"Dowel{n}": rod(8, 16, (*p, 2)) for n, p in enumerate(places)}
    names = list(shapes)
    order(names)
    parts = {name: models.solid(document, name, shapes[name]) for name in names}
    for part, seat in ((parts["Base"], 10), (parts["Cover"], 10)):
        for letter, face in zip("ABC", ((Z, seat), (X, 0), (Y, 0)), strict=True):
            api.add_datum(plane(part, *face), letter)
        for place in places:
            bore = api.add_feature(round_face(part, *place), tolerance="H8")
            api.set_process(api.add_geometric_tolerance(bore, "position", 0.16, "ABC"), Cpk=0.8)
    edges = plane(parts["Base"], X, 0), plane(parts["Cover"], X, 80)
    stacks = [api.add_stack_up(*edges, -80.5, -79.5) for _ in range(2)]
    api.add_stack_up(plane(parts["Base"], Z, 0), plane(parts["Cover"], Z, 20), -21, -19)
    bores = [api.add_feature(round_face(parts[n], 65, 20)).FeatureName for n in ("Base", "Cover")]
    api.edit(stacks[1], Route=f"Base.{bores[0]}=Dowel1.Shaft 1/Dowel1.Shaft 1=Cover.{bores[1]}")
    for each in api.study_of(stacks[1]).links:
        if each.kind == "play" or (each.assumed and each.kind == "dimension"):
            api.set_process(stacks[1], each.key, Scatter="triangular", Shift=0.2)
    api.variation_in(document)
    return document, list(parts.values())


def exact_figures(document):
    result = api.result_of(document.AssemblyCheck)
    ids = result.study.ids
    stacks = [api.result_of(obj) for obj in api.study_objects(document) if tag(obj) == "StackUp"]
    words = [
        [each.verdict for each in (result, *stacks)],
        [list(map(ids, loop.features)) for loop in result.loops],
        [result.study.instance(each.part).id for each in result.parts],
        [[a.part.feature(datum.feature).id for datum in a.frame] for a in result.advice],
        [[(k.key, k.process) for k in each.study.links] for each in stacks],
    ]
    numbers = [
        *(loop.score for loop in result.loops),
        *(each.cap for each in result.parts),
        *(value for s in stacks for value in (*s.worst_case, s.mean, s.deviation, s.reject_ppm)),
    ]
    return words, pytest.approx(numbers, rel=1e-6, abs=1e-7), numbers


def assert_same(document, wanted, spatial):
    words, _, numbers = exact_figures(document)
    assert words == wanted[0] and numbers == wanted[1]
    found = api.result_of(document.Variation)
    count = found.study.samples * spatial.assembly_yield
    assert found.assembly_yield == pytest.approx(spatial.assembly_yield, abs=0.06)
    for spread, other in zip(found.spreads, spatial.spreads, strict=True):
        assert spread.mean == pytest.approx(other.mean, abs=6 * other.deviation / count**0.5)
        assert spread.deviation == pytest.approx(other.deviation, rel=6 / count**0.5)


@pytest.fixture(scope="module")
def plain():
    document, _ = dowelled(list.sort)
    found = exact_figures(document), api.result_of(document.Variation)
    App.closeDocument(document.Name)
    assert 0.3 < found[1].assembly_yield < 0.97
    return found


@settings(max_examples=3, deadline=None)
@given(seed=st.integers(0, 10**6))
def test_renaming_reordering_and_moving_change_no_figure(plain, seed):
    rng = random.Random(seed)
    document, parts = dowelled(rng.shuffle)
    names = [f"{rng.choice('%./=aZ')}{number}" for number in rng.sample(range(1000), 99)]
    axis, shift = (App.Vector(*(rng.uniform(-300, 300) for _ in "xyz")) for _ in range(2))
    place = App.Placement(shift, App.Rotation(axis, rng.uniform(10, 170)))
    for obj in parts:
        obj.Label, obj.Placement = names.pop(), place
    for obj in tagged(document):
        if tag(obj) == "Feature":
            api.edit(obj, FeatureName=names.pop())
    for obj in api.study_objects(document):
        obj.Label = names.pop()
    document.recompute()
    assert_same(document, *plain)
    App.closeDocument(document.Name)


def test_another_language_changes_no_figure(plain, tmp_path):
    dowelled(list.sort)[0].saveAs(str(tmp_path / "english.FCStd"))
    App.closeDocument("Dowelled")
    translation.use_translator(lambda _, text: f"{chr(0x2FF - ord(text[-1]) % 90)}[{text}]")
    try:
        for document in (api.open_model(tmp_path / "english.FCStd"), dowelled(list.sort)[0]):
            assert api.result_of(document.AssemblyCheck).notes[0].endswith("]")
            assert_same(document, *plain)
    finally:
        translation.use_translator(App.Qt.translate)
