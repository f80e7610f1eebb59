"""The release verdict reads its open points, and is not held up by what bears on nothing."""

import json
import xml.etree.ElementTree as ET

import FreeCAD as App
import Part
import pytest

from TolChartWB import api
from TolChartWB.cli.main import main
from TolChartWB.document.examples import modelling

LEFT, FRONT, BASE, TOP = 1, 3, 5, 6


def faces(obj, *numbers):
    return [(obj, f"Face{number}") for number in numbers]


def held(release):
    return {point.kind for point in release.open_points if point.holds_up}


def junit(release, folder):
    api.write_junit(release, folder / "out.xml")
    suite = ET.parse(folder / "out.xml").getroot()[0]
    return [int(suite.get(key)) for key in ("failures", "errors", "skipped")]


def charted(low, high):
    api.add_dimension(low, high, "±0.1")
    chart = api.add_chart(low)
    api.add_cut(chart, low, high, machine="milling", plus_minus=0.05)
    return chart


def simulated(block, repeats):
    left, front, base, top = faces(block, LEFT, FRONT, BASE, TOP)
    simulation = api.add_simulation(base)
    api.edit(simulation, Parts=1500)
    setup = api.add_setup(simulation)
    api.locate_on(setup, [base, left, front])
    api.toggle_cut(setup, top)
    api.edit(setup, LinearPrecision=App.Vector(repeats, repeats, repeats))
    return simulation


@pytest.fixture
def block(doc):
    block = Part.show(Part.makeBox(100, 140, 94), "Block")
    api.add_datum((block, f"Face{BASE}"), "A")
    return block


@pytest.mark.parametrize("radius", [3, 500])
def test_a_study_of_a_shape_that_failed_to_recompute_is_undecided(doc, radius):
    blank = Part.show(Part.makeBox(40, 40, 10), "Blank")
    plate = doc.addObject("Part::Fillet", "Plate")
    plate.Base, plate.Edges, blank.Visibility = blank, [(1, 2, 2)], False
    doc.recompute()
    levels = {round(face.CenterOfMass.z): n for n, face in enumerate(plate.Shape.Faces, 1)}
    chart = charted(*faces(plate, levels[0], levels[10]))
    plate.Edges = [(1, radius, radius)]
    doc.recompute()
    release, sound = api.check_release(doc), radius < 40
    assert api.result_of(chart).verdict == release.verdict == ("pass" if sound else "undecided")
    assert held(release) == (set() if sound else {"in_error"})


def test_a_tolerance_in_error_holds_up_studies_that_all_pass(doc, block, tmp_path):
    charted(*faces(block, BASE, TOP))
    spare = Part.show(Part.makeCylinder(5, 10, App.Vector(200, 0, 0)), "Spare")
    shank = api.add_feature((spare, "Face1"), tolerance="h6")
    assert api.check_release(doc).passed
    shank.Tolerance = "h99"
    doc.recompute()
    release = api.check_release(doc)
    assert [entry.state for entry in release.board] == ["pass"]
    assert (release.verdict, held(release)) == ("undecided", {"in_error"})
    assert junit(release, tmp_path) == [1, 0, 0]


@pytest.mark.parametrize("repeats", [0, 0.002])
def test_a_machine_that_nobody_described_holds_up_the_release(doc, block, repeats):
    api.add_geometric_tolerance((block, f"Face{TOP}"), "parallelism", 0.1, "A")
    simulated(block, repeats)
    release = api.check_release(doc)
    assert (release.passed, held(release)) == (
        (True, set()) if repeats else (False, {"undescribed"})
    )


def test_a_step_file_does_not_pass_beside_tolerances_of_its_own_that_are_unread(public, capfd):
    path = next(public.glob("pmi/*ctc_01*242*"))
    assert main(["check", str(path), "--json"]) == 1
    (study,) = json.loads(capfd.readouterr().out)["studies"]
    assert study["verdict"] == "undecided"


@pytest.mark.parametrize("zone", [0.1, 0.001])
def test_a_chart_may_leave_a_control_to_a_simulation_that_passes_it(doc, block, zone, tmp_path):
    base, top = faces(block, BASE, TOP)
    chart = charted(base, top)
    api.add_geometric_tolerance(top, "parallelism", zone, "A")
    api.add_stack_up(base, top, 93, 95, direction="Z")
    release = api.check_release(doc)
    assert (api.result_of(chart).verdict, release.verdict) == ("undecided", "undecided")
    assert not any(entry.waived for entry in release.board)

    simulated(block, 0.002)
    release, holds = api.check_release(doc), zone > 0.01
    assert release.verdict == ("pass" if holds else "fail")
    assert [entry.kind for entry in release.board if entry.waived] == ["chart"] * holds
    assert junit(release, tmp_path) == ([0, 0, 1] if holds else [2, 0, 0])


def test_two_charts_of_one_part_hold_nothing_of_each_others_up(doc, block):
    charted(*faces(block, BASE, TOP))
    charted(*faces(block, LEFT, LEFT + 1))
    release = api.check_release(doc)
    assert release.passed
    assert not [point for point in release.open_points if point.kind == "not_evaluated"]


def test_a_plan_that_waits_for_its_first_piece_holds_nothing_up_and_passes_nothing(doc, block):
    base, top = faces(block, BASE, TOP)
    api.add_geometric_tolerance(base, "flatness", 0.1)
    api.add_inspection_plan(base)
    assert api.check_release(doc).verdict == "undecided"
    charted(base, top)
    release = api.check_release(doc)
    assert release.passed
    assert [entry.kind for entry in release.board if entry.waived] == ["checklist"]


@pytest.mark.parametrize("deleted", ["feature", "part"])
def test_a_deleted_feature_of_a_body_is_no_deleted_part(doc, deleted):
    block, pin = modelling.body(doc, "block"), modelling.body(doc, "pin")
    modelling.block(block, (40, 40, 20), (-20, -20, 0))
    modelling.cylinder(block, 10, (0, 0, 0), 20, cut=True)
    spare = modelling.cylinder(block, 3, (12, 12, 0), 20, cut=True)
    modelling.cylinder(pin, 10, (0, 0, 0), 30)
    doc.recompute()
    api.add_assembly_check(doc)
    if deleted == "feature":
        block.removeObject(spare)
    for obj in [spare] if deleted == "feature" else [*pin.Group, pin]:
        doc.removeObject(obj.Name)
    doc.recompute()
    assert api.check_release(doc).passed == (deleted == "feature")
