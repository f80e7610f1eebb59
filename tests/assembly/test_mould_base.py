"""The mould base of Lai and Yuen (2012), against numbers recomputed without TolChart."""

import networkx as nx
import pytest

from tests.support.assemblies import EXAMPLE, dimension, ladder, plane
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.loops.ratings import rate
from TolChartWB.formats.studies.files import read_study, study_from_dict
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import Z

KEYS = ("type", "size", "upper", "lower", "position", "position_plus_minus")
FORMULAS = {"sum": "equations_as_stated", "product": "products_as_tabulated"}
WIDE, RAISED = {"upper": 0.01, "lower": -0.02}, {"upper": 0.02, "lower": 0.01}
VARIANTS = {
    ("consistent_model",): {},
    ("as_printed",): {"L1": {"size": 15.98}},
    ("sensitivity", "all four top bores +0.01/-0.02"): dict.fromkeys(
        ("T1", "T3", "T5", "T7"), WIDE
    ),
    ("sensitivity", "figure 13 literally: T1, T3 +0.01/-0.02 and T5, T7 +0.02/+0.01"): {
        **dict.fromkeys(("T1", "T3"), WIDE),
        **dict.fromkeys(("T5", "T7"), RAISED),
    },
    ("generalisation_checks", "four_way_tie"): {
        "B13": {"size": 16},
        "P11": {"size": 15.97},
        "L1": {"size": 15.98},
    },
}
GUIDES = {n: [f"T{2 * n - 1}", f"B{n}1", f"B{n}3", f"P{n}1", f"L{2 * n - 1}"] for n in (1, 2, 3, 4)}


@pytest.fixture
def expected(case):
    return case("mould_base")["recomputed"]


@pytest.fixture
def check(case):
    inputs = case("mould_base")["inputs"]

    def feature(entry, changes):
        own = {key: entry[key] for key in KEYS}
        return {"name": entry["id"], **own, **changes.get(entry["id"], {})}

    def run(changes=None, **options):
        data = {"version": 1, "kind": "assembly", "units": "mm", "end_parts": inputs["end_parts"]}
        data["parts"] = [
            {"name": p["id"], "features": [feature(f, changes or {}) for f in p["features"]]}
            for p in inputs["parts"]
        ]
        data["mates"] = [
            {"features": [m["hole"], m["shaft"]], "fit": m["declared_fit"]} for m in inputs["mates"]
        ]
        return check_assembly(study_from_dict(data | options))

    return run


def names(loop):
    return [ref.feature for ref in loop.features]


@pytest.mark.parametrize("formula", FORMULAS)
@pytest.mark.parametrize("variant", VARIANTS, ids=lambda keys: keys[-1][:20])
def test_loops_and_parts(check, expected, variant, formula):
    for key in variant:
        expected = expected[key]
    result = check(VARIANTS[variant], cap_formula=formula)
    scores = expected["loops"]
    if isinstance(scores, list):
        scores = {loop["loop"]: loop["TDf"] for loop in scores}
    assert {tuple(names(loop)): loop.score for loop in result.loops} == pytest.approx(
        {tuple(GUIDES[int(number)]): score for number, score in scores.items()}, rel=1e-8
    )
    critical = [names(loop) for loop in result.loops if loop.rank == 1]
    assert critical == [GUIDES[number] for number in expected["critical_loops"]]
    parts = expected[FORMULAS[formula]]
    assert {s.part: s.cap for s in result.parts} == pytest.approx(parts["CAP"], rel=1e-8)
    assert result.critical_parts == (parts["critical_part"],)


def test_ratings_and_measuring_datums(check, expected):
    result, model = check(), expected["consistent_model"]
    for loop, wanted in zip(result.loops, model["loops"], strict=True):
        terms = [result.ratings[ref].value for ref in loop.features]
        assert terms == pytest.approx(wanted["terms"], rel=1e-8)
    for part, detail in model["equations_as_stated"]["detail"].items():
        for name, row in detail["rows"].items():
            assert sum(result.ratings[part, name].positions) == pytest.approx(row["TDpxy"])
    assert result.measuring_datums == model["common_measuring_datum"]
    bush = next(advice for advice in result.advice if advice.instances == ("bush1",))
    assert (bush.measuring_datum, bush.alternatives) == ("B11", ("B13",))


def fit_row(mate):
    return {
        "hole": mate.mate.first.feature,
        "shaft": mate.mate.second.feature,
        "declared_fit": mate.mate.declared_fit,
        "min_clearance": mate.fit.min_clearance,
        "max_clearance": mate.fit.max_clearance,
        "actual_fit": mate.fit.fit_class,
        "agrees": not mate.wrong_class,
    }


def test_fits(check, expected):
    result = check()
    assert [fit_row(mate) for mate in result.mates] == expected["consistent_model"]["fits"]
    assert result.verdict == "fail"
    printed = check(VARIANTS["as_printed",])
    assert fit_row(printed.mates[3]) == expected["as_printed"]["fit_L1_P11"]


def test_graph(check, expected):
    graph, result = expected["graph"], check(loops=50)
    assert len(result.loops) == graph["plate_to_plate_feature_paths"]
    assert len(result.ratings) == graph["mated_features"]
    pairs = nx.Graph((mate.first.part, mate.second.part) for mate in result.study.mates)
    assert (len(pairs), len(pairs.edges)) == (graph["parts"], graph["part_pairs"])


def test_cheapest_closed_cycle(check, expected):
    wanted = expected["graph"]["minimum_closed_cycle"]
    tied = [loop for loop in check(end_parts=None).loops if loop.rank == 1]
    assert [sorted(names(loop)) for loop in tied] == wanted["tied_feature_sets"]
    assert [loop.score for loop in tied] == pytest.approx([wanted["TDf"]] * 3, rel=1e-8)


def test_ladder_of_a_million_million_paths(expected):
    result = check_assembly(ladder(41, end_parts=("p0", "p40")))
    assert result.loops[0].score == pytest.approx(
        expected["generalisation_checks"]["ladder"]["TDf"]
    )
    # Each runner-up takes one fit of 10 for a fit of 20, and there are 40 such.
    assert [loop.score for loop in result.loops[1:]] == pytest.approx([0.082] * 11)
    assert result.more_ties


def test_planar_face(expected):
    faces = plane("C", (0, 0, 0), (0, 0, -1)), plane("Floor", (0, 0, 5), (0, 0, -1))
    part = Part("plate", faces, (dimension("C", "Floor", Z, 0.05),))
    wanted = expected["generalisation_checks"]["planar_face"]["rating"]
    assert rate(Locations(part), faces[1]).value == pytest.approx(wanted)


def assert_published_answer(path):
    result = check_assembly(read_study(path))
    assert names(result.critical_loop) == GUIDES[1]
    assert [round(loop.score, 7) for loop in result.loops] == [0.0050326] + [0.0052537] * 3
    caps = {score.part: round(score.cap, 7) for score in result.parts}
    assert (caps["top_plate"], caps["lower_plate"]) == (0.0098766, 0.027095)
    assert (result.critical_part, result.mates[0].fit.fit_class) == ("top_plate", "press")


def test_example_file():
    assert_published_answer(EXAMPLE)


def test_contract_file(contract):
    assert_published_answer(contract / "assembly.json")
