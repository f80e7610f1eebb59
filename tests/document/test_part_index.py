"""What is kept from one edit to the next, against what a look at every object gives."""

import os
import random
from contextlib import suppress

import FreeCAD as App
import pytest

from tests.support.part_models import box, reshape, rod, solid
from TolChartWB import api
from TolChartWB.document.core.stored import tag, tagged
from TolChartWB.document.parts import editing, index, objects
from TolChartWB.document.parts.designs import part_data
from TolChartWB.document.shapes.survey import survey_of

SEEDS = int(os.environ.get("TOLCHART_INDEX_SEEDS", "2"))


def plate(holes=4, thickness=10):
    return box(100, 30, thickness).cut([rod(4 + n, 20, (10 + 15 * n, 15, 0)) for n in range(holes)])


def bores(part):
    return [(part, f"Face{n}") for n, s in survey_of(part).by_face.items() if s.geometry.is_round]


def assert_fresh(document, parts):
    expected = {}
    for home in dict.fromkeys((document, *document.getDependentDocuments())):
        for obj in (each for each in tagged(home) if tag(each) in index.PART_DATA):
            source = getattr(objects.source_of(obj), "FullName", "")
            expected.setdefault(source, {}).setdefault(tag(obj), []).append(obj)
    found = [(key, {k: v for k, v in d.items() if v}) for key, d in part_data(document).items()]
    assert found == list(expected.items())
    for part in parts:
        survey, features = survey_of(part), expected.get(part.FullName, {}).get("Feature", [])
        for surface in survey.by_face.values():
            own = next((f for f in features if objects.found_in(survey, f) == surface), None)
            assert editing.existing_feature(document, part, surface) == own
            name = editing.free_name(document, part, surface)
            assert name not in [feature.FeatureName for feature in features]


@pytest.mark.parametrize("seed", range(SEEDS))
def test_no_edit_leaves_the_index_stale(doc, tmp_path, seed):
    draw, other = random.Random(seed), App.newDocument("Linked")
    other.UndoMode = 1
    parts = [solid(doc, plate(), "First"), solid(doc, plate(), "Second"), solid(other, plate())]
    for each in (other, doc):
        each.saveAs(str(tmp_path / f"{each.Name}.FCStd"))
    doc.addObject("App::Link", "Link").LinkedObject = parts[2]
    doc.recompute()
    other.clearUndos()
    doc.clearUndos()

    def face():
        return draw.choice(bores(draw.choice(parts)))

    def some(*kinds):
        return draw.choice([o for d in (doc, other) for o in tagged(d) if tag(o) in kinds])

    def by_hand(change):
        doc.openTransaction("By hand")
        change()
        doc.commitTransaction()

    def delete(obj):
        obj.Document.openTransaction("Delete")
        obj.Document.removeObject(obj.Name)
        App.closeActiveTransaction()

    steps = [
        *[lambda: api.add_feature(face(), tolerance="H7")] * 4,
        lambda: api.add_feature((doc.Link, draw.choice(bores(parts[2]))[1])),
        lambda: api.add_feature(face(), tolerance="nonsense"),
        lambda: api.add_datum(face()),
        lambda: api.add_dimension(*draw.sample(bores(draw.choice(parts)), 2), "±0.1"),
        lambda: api.edit(some("Feature"), FeatureName=f"Hole {draw.randint(1, 5)}"),
        lambda: editing.repick(some("Feature"), face()),
        lambda: api.remove(some("Feature", "Datum")),
        lambda: delete(some("Feature", "Datum", "Dimension")),
        lambda: by_hand(lambda: doc.copyObject(some("Feature"))),
        lambda: by_hand(lambda: reshape(parts[0], plate(draw.randint(3, 5), draw.randint(8, 12)))),
        *[doc.undo] * 2,
        doc.redo,
    ]
    for _ in range(40):
        with suppress(api.InputError, IndexError):  # A refusal, or nothing to choose from.
            draw.choice(steps)()
        assert_fresh(doc, parts)
        assert_fresh(other, parts[2:])


def test_a_name_is_taken_only_while_a_feature_has_it(doc):
    first, second, *_ = map(api.add_feature, bores(solid(doc, plate())))
    api.edit(first, FeatureName="Dowel")
    with pytest.raises(api.InputError):
        api.edit(second, FeatureName="Dowel")
    first.FeatureName = "Pin"
    api.edit(second, FeatureName="Dowel")
    with pytest.raises(api.InputError):
        api.edit(second, FeatureName="Pin")


def test_an_edit_recomputes_what_rests_on_it_and_a_model_that_is_due(doc):
    block = doc.addObject("Part::Box", "Block")
    doc.recompute()
    dimension = api.add_dimension((block, "Face1"), (block, "Face2"), "±0.1")
    api.edit(dimension.Start, FeatureName="Stop")
    assert "Stop" in dimension.Label and not doc.isTouched()
    block.Length = 25
    api.edit(dimension.Start, FeatureName="Seat")
    assert dimension.Nominal.Value == pytest.approx(25) and not doc.isTouched()


def test_entering_reads_each_feature_a_fixed_number_of_times(doc, monkeypatch):
    faces, asked, source_of = bores(solid(doc, plate(6))), [], objects.source_of
    monkeypatch.setattr(objects, "source_of", lambda obj: asked.append(obj) or source_of(obj))
    counts = []
    for face in faces:
        api.add_feature(face, tolerance="H7")
        counts.append(len(asked))
        asked.clear()
    assert counts[-1] == counts[2]
