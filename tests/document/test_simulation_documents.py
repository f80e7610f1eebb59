"""Machining simulations set up on modelled solids."""

import FreeCAD as App
import Part
import pytest

from tests.support.part_models import V, box, reshape, solid
from TolChartWB import api
from TolChartWB.document.examples import milled_block
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.sheets.objects import pages_of, symbol_of
from TolChartWB.document.simulation.objects import LocatorObject, setups_of

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


@pytest.fixture
def setup(doc, case):
    """The reference layout on a plain block, cutting its top."""
    block = solid(doc, box(100, 140, 94))
    top = flat_face(block, Z, (0, 0, 94))
    api.add_datum(flat_face(block, Z, (0, 0, 0)), "A")
    api.add_geometric_tolerance(top, "parallelism", 0.03, "A")
    setup = api.add_setup(api.add_simulation(top))
    for each in case("machining_simulation")["inputs"]["ours"]["locators"]:
        face = flat_face(block, tuple(each["normal_into_part"]), (0, 0, 0))
        api.add_locator(setup, face, each["point"])
    api.toggle_cut(setup, top)
    return setup


def test_the_reference_layout(doc, setup, case):
    expected = case("machining_simulation")["recomputed"]["fixture"]
    doc.Plate.Placement = App.Placement(V(5, 6, 7), App.Rotation(V(1, 1, 0), 70))
    result = api.result_of(doc.Simulation)
    assert result.poses[0] == pytest.approx(list(expected["pose_sd"].values()), rel=0.03)
    assert result.outcomes[0].mean == pytest.approx(expected["top_parallelism"]["mean"], rel=0.02)
    for locator in LocatorObject.within(setup):
        api.edit(locator, PlusMinus=0, Mean=0.01 * (locator.LocatorName == "L3"))
    assert api.result_of(doc.Simulation).outcomes[0].mean == pytest.approx(0.0116667, abs=1e-7)


def test_a_better_layout_lessens_the_spread(doc, setup):
    before, better = api.result_of(doc.Simulation).outcomes[0].mean, api.improved_layout(setup)
    api.apply_layout(setup, better)
    assert better.after < better.before
    assert api.result_of(doc.Simulation).outcomes[0].mean < before


def test_locators_that_cannot_be_are_refused(doc, setup):
    with pytest.raises(api.InputError, match="6"):
        api.add_locator(setup, flat_face(doc.Plate, X, (0, 0, 0)), (0, 5, 5))
    reshape(doc.Plate, box(100, 125, 94))
    with pytest.raises(api.InputError, match="L3"):
        api.result_of(doc.Simulation)
    api.edit(LocatorObject.within(setup)[2], Point=V(50, 10, 0))
    with pytest.raises(api.InputError, match=r"L1.*L2.*L3"):
        api.result_of(doc.Simulation)


def test_a_plane_and_two_pins(doc):
    shape = box(100, 60, 10)
    for x in (15, 50, 85):
        shape = shape.cut(Part.makeCylinder(4, 10, V(x, 30, 0)))
    plate = solid(doc, shape)
    base, (first, middle, last) = (
        flat_face(plate, Z, (0, 0, 0)),
        (round_face(plate, 8, (x, 30, 0)) for x in (15, 50, 85)),
    )
    for face in (base, first, last):
        api.add_datum(face)
    api.add_geometric_tolerance(middle, "position", 0.1, "ABC")
    setup = api.add_setup(api.add_simulation(base))
    api.locate_on(setup, [base, first, last])
    api.toggle_cut(setup, middle)
    assert [each.Kind for each in LocatorObject.within(setup)][3:] == ["round pin", "diamond pin"]
    for locator in LocatorObject.within(setup):
        api.edit(locator, PlusMinus=0, Mean=0.02 * (locator.Kind == "diamond pin"))
    assert api.result_of(doc.Simulation).outcomes[0].mean == pytest.approx(0.02, abs=1e-6)


def test_the_example_is_its_study_file_and_inspects_alike(tmp_path):
    simulation = milled_block.build().Simulation
    api.edit(simulation, Parts=2000)
    assert [each.Operation.Number for each in setups_of(simulation)] == ["10", "20", "30", "40"]
    result, published = api.result_of(simulation), api.analyse(milled_block.published())
    means = {(o.finding.feature, o.finding.characteristic): o.mean for o in result.outcomes}
    assert len(published.outcomes) >= 6
    for each in published.outcomes:
        assert means[each.finding.feature, each.finding.characteristic] == pytest.approx(
            each.mean, rel=0.1
        )

    findings = api.result_of(api.inspect_simulated(simulation, 1)).samples[0].findings
    values = {(f.feature, f.characteristic): f.value for f in findings}
    for each in result.outcomes:
        key = each.finding.feature, each.finding.characteristic
        assert values[key] == pytest.approx(each.finding.value, rel=2e-3, abs=1e-5)
    api.save_simulated(simulation, 1, tmp_path / "part.xyz")
    assert len(api.read_points(tmp_path / "part.xyz").points) > 100
    assert "Op 10" in "".join(
        symbol_of(page).Symbol for page in pages_of(api.add_sheets(simulation))
    )


def test_a_seed_gives_the_same_parts_after_the_document_is_opened_again(tmp_path):
    def figures(document):
        outcomes = api.result_of(api.study_objects(document)[-1]).outcomes
        return [figure for each in outcomes for figure in (each.mean, each.deviation)]

    document = milled_block.build()
    api.edit(api.study_objects(document)[-1], Parts=50)
    before = figures(document)
    document.saveAs(str(tmp_path / "block.FCStd"))
    App.closeDocument(document.Name)
    assert figures(api.open_model(tmp_path / "block.FCStd")) == pytest.approx(before, abs=1e-7)
