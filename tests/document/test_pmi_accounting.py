"""Whatever a STEP file requires is imported or listed, though its kind is not one that we know."""

import json
import re

import FreeCAD as App
import Import
import pytest

from tests.support.part_models import box, model, plate, solid
from TolChartWB import api
from TolChartWB.cli.main import main
from TolChartWB.document.files import check_model
from TolChartWB.formats.step.part21 import read_exchange
from TolChartWB.formats.step.products import solids_of

SIZE = """
#9001=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#9002=SHAPE_ASPECT('','',{shape},.T.);
#9003=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#9002,{within},{bore});
#9004=DIMENSIONAL_SIZE(#9002,'diameter');
#9005=MEASURE_REPRESENTATION_ITEM('nominal value',LENGTH_MEASURE(8.),#9001);
#9006=SHAPE_DIMENSION_REPRESENTATION('',(#9005),{context});
#9007=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#9004,#9006);
#9008=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.),#9001);
#9009=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.25),#9001);
#9010=TOLERANCE_VALUE(#9008,#9009);
#9011=PLUS_MINUS_TOLERANCE(#9010,#9004);
"""
PROPERTY = """
#9101=PROPERTY_DEFINITION('{0}','',{1});
#9102=DESCRIPTIVE_REPRESENTATION_ITEM('{2}','{3}');
#9103=REPRESENTATION('{0}',(#9102),{{context}});
#9104=PROPERTY_DEFINITION_REPRESENTATION(#9101,#9103);
"""
DEFAULT = PROPERTY.format("default tolerances", "{shape}", "tolerance class", "CLASS")


def written(doc, path, pmi):
    """Export a plate with a bore and a block beside it. The PMI is the plate's."""
    parts = [solid(doc, plate(20)), solid(doc, box(7, 8, 9, (200, 0, 0)), "Block")]
    Import.export(parts, str(path))
    file = read_exchange(path)
    own = next(each for each in solids_of(file) if each.faces == 7)

    def user(kind, number):
        return next(each for each in file.numbers(kind) if number in file.references(each))

    faces = file.references(own.shell)
    bore = user("ADVANCED_FACE", file.numbers("CYLINDRICAL_SURFACE")[0])
    heights = {face: set(depths(file, face)) for face in faces}
    numbers = {
        "shape": user("PRODUCT_DEFINITION_SHAPE", own.product),
        "within": own.representation.number,
        "context": file.references(own.representation.number)[-1],
        "bore": bore,
        "base": next(face for face in faces if heights[face] == {0}),
        "top": next(face for face in faces if heights[face] == {10}),
    }
    text = pmi.format(**{name: f"#{number}" for name, number in numbers.items()})
    path.write_text(re.sub(r"ENDSEC;\s*(?=END-ISO)", text + "ENDSEC;", path.read_text()))
    return parts


def depths(file, number):
    points = {each.number: each for each in file.all("CARTESIAN_POINT")}
    if number in file.numbers("VERTEX_POINT"):
        yield points[file.references(number)[0]].parts["CARTESIAN_POINT"][1][2]
    elif number not in file.numbers("SURFACE_CURVE", "SEAM_CURVE"):
        for each in file.references(number):
            yield from depths(file, each)


def imported(doc, tmp_path, pmi):
    parts = written(doc, path := tmp_path / "a.step", pmi)
    api.apply_import(doc, api.propose_pmi(doc, path))
    assert {each.status for each in api.propose_pmi(doc, path)} == {"same"}
    return [model(doc, each) for each in parts]


@pytest.mark.parametrize(
    ("name", "count"), [("", 0), ("independency", 0), ("envelope requirement", 1)]
)
def test_an_envelope_requirement_is_listed_beside_its_size(doc, tmp_path, name, count):
    pmi = SIZE.replace("REPRESENTATION('',(#9005)", f"REPRESENTATION('{name}',(#9005)")
    part, _ = imported(doc, tmp_path, pmi)
    (bore,) = (each for each in part.features if each.limits)
    assert (bore.limits.lower, bore.limits.upper) == (0, 0.25)
    assert [each.features for each in part.unread] == [(bore.name,)] * count


def test_a_location_that_is_a_datum_feature(doc, tmp_path):
    location = """
    #9020=SHAPE_ASPECT('','',{shape},.T.);
    #9021=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#9020,{within},{top});
    #9022=DATUM('','',{shape},.F.,'A');#9023=SHAPE_ASPECT_RELATIONSHIP('','',#9004,#9022);
    #9004=DIMENSIONAL_LOCATION_WITH_DATUM_FEATURE('','',{shape},.T.,
    'linear distance','',#9002,#9020);"""
    pmi = re.sub("#9004=.*", location, SIZE).replace("{bore}", "{base}").replace("(8.)", "(10.)")
    part, _ = imported(doc, tmp_path, pmi)
    assert [(each.limits.lower, each.limits.upper) for each in part.dimensions] == [(0, 0.25)]
    assert [each.letter for each in part.datums] == ["A"]
    assert not part.unread


@pytest.mark.parametrize(
    ("stated", "general"),
    [("ISO 2768-fH", "fH"), ("DIN ISO 2768-c", "cL"), ("ISO 8062-CT9", None), ("f", None)],
)
def test_a_default_tolerance_class_is_its_own_parts(doc, tmp_path, stated, general):
    part, block = imported(doc, tmp_path, DEFAULT.replace("CLASS", stated))
    assert part.general_class == (general or "mK")
    assert [stated in each.text for each in part.unread] == ([] if general else [True])
    assert (block.general_class, block.unread) == ("mK", ())


@pytest.mark.parametrize(
    ("more", "words", "is_on_bore"),
    [
        ("#9100=WAVINESS_TOLERANCE('','',#9009,#9002);", "0.25", True),
        ("#9100=SOMETHING_NEW('keep dry',#9004);", "keep dry", True),
        (
            "#9100=DIMENSIONAL_GIRTH(#9002,'girth');#9101=PLUS_MINUS_TOLERANCE(#9010,#9100);",
            "0.25",
            True,
        ),
        ("#9100=THREAD('M8','',{shape},.T.);", "M8", False),
        (PROPERTY.format("coating", "#9002", "", "hard chrome"), "hard chrome", True),
        (PROPERTY.format("surface texture", "{shape}", "", "Ra 0.8"), "Ra 0.8", False),
        (PROPERTY.format("pmi validation property", "#9004", "text", "DIM 8"), None, False),
        (PROPERTY.format("Company", "{shape}", "", "Acme"), None, False),
    ],
)
def test_any_other_requirement_is_listed(doc, tmp_path, more, words, is_on_bore):
    part, block = imported(doc, tmp_path, SIZE + more)
    (bore,) = (each.name for each in part.features if each.limits)
    found = [(words in each.text, each.features) for each in part.unread]
    assert found == ([(True, (bore,) if is_on_bore else ())] if words else [])
    assert not block.unread


def test_limits_that_belong_to_nothing_are_listed(doc, tmp_path):
    part, _ = imported(doc, tmp_path, re.sub("#9011=.*", "", SIZE))
    assert any("0.25" in each.text for each in part.unread)


@pytest.mark.parametrize(
    ("pmi", "encoding"),
    [("", "utf-16"), (SIZE, "utf-16"), (DEFAULT.replace("CLASS", "ISO 2768-f"), "utf-8")],
    ids=["none", "a size", "a class"],
)
def test_the_check_of_a_step_file_knows_of_its_pmi(doc, tmp_path, pmi, encoding):
    written(doc, path := tmp_path / "a.step", pmi)
    path.write_text(path.read_text(), encoding=encoding)
    release = check_model(path, lambda study: study, {}, strict=False, pictures=False)
    assert any(each.kind == "not_evaluated" for each in release.open_points) == bool(pmi)
    assert not (pmi and release.passed)


def test_the_command_lists_callouts(doc, tmp_path, capfd):
    written(doc, path := tmp_path / "a.step", DEFAULT.replace("CLASS", "ISO 2768-fH"))
    App.closeDocument(doc.Name)
    capfd.readouterr()
    assert main(["pmi", str(path), "--json"]) == 0
    (callout,) = json.loads(capfd.readouterr().out)["callouts"]
    assert (callout["general_class"], callout["part"]) == ("ISO 2768-fH", "Plate")
