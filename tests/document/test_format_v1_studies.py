"""Every kind of study in format version 1 must always open. Never write the fixtures again."""

import shutil
from pathlib import Path

import pytest

from TolChartWB import api
from TolChartWB.document.core import stored

V1 = Path(__file__).parent.parent / "fixtures" / "v1"
KNOWN = {
    "Chart": (lambda r: r.resultants[0].chain.plus_minus, 0.2),
    "MeasuredBlank": (lambda r: r.shift, 0.4),
    "PlanarPlan": (lambda r: r.values["L_hole"], 55.116338),
    "Run": (lambda r: r.stages[-1].steps[r.next_step].aimed.value, 55.176159),
    "StackUp": (lambda r: r.worst_case[0], 0.057),
    "Variation": (lambda r: r.study.assembly.requirements[0].extra[0].nominal, 0.05),
    "Simulation": (lambda r: r.outcomes[0].mean, 0.0116667),
    "Inspection": (lambda r: r.samples[0].findings[0].value, 0.05),
    "FormCheck": (lambda r: r.minimum_zone, 0.009),
    "InspectionPlan": (lambda r: r.items[0].upper, 0.1),
}


def test_the_documents_hold_every_kind_of_object_and_give_their_known_results(tmp_path):
    seen = set()
    for path in V1.glob("*.FCStd"):
        document = api.open_model(shutil.copy(path, tmp_path))
        seen |= set(map(stored.tag, stored.tagged(document)))
        for obj in api.study_objects(document):
            if obj.TolChartType in KNOWN:
                figure, expected = KNOWN[obj.TolChartType]
                assert figure(api.result_of(obj)) == pytest.approx(expected, abs=1e-6)
    assert seen == set(stored._classes) - {"DistanceProcess"}


@pytest.mark.parametrize("kind", KNOWN)
def test_the_study_files_give_the_same(kind):
    figure, expected = KNOWN[kind]
    result = api.analyse(api.read_study(V1 / f"{kind.lower()}.json"))
    assert figure(result) == pytest.approx(expected, abs=1e-6)
