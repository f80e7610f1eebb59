"""Random edits, judged by the description that the model was built from.

TOLCHART_EDITS sets how many, and TOLCHART_SEED the first model.
"""

import os
import random
import sys
from collections import Counter

import FreeCAD as App

from tests.support.edited_plates import Combined, Designed, V, edited, random_plate
from tests.support.part_models import reopen
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts import editing

EDITS = int(os.environ.get("TOLCHART_EDITS", "20"))
SEED = int(os.environ.get("TOLCHART_SEED", "0"))
EDITS_A_MODEL = 10
HAS_HISTORY = App.Version()[0] != "0"


def holds(face, point):
    box = face.BoundBox
    box.enlarge(1e-3)
    return box.isInside(V(*point)) and face.isInside(V(*point), 1e-5, True)


def numbers_of(solid, faces):
    """Find each described face on the solid. This also proves the description."""
    shapes, found = solid.Shape.Faces, {}
    for key, (point, _) in faces.items():
        (found[key],) = (f"Face{n}" for n, each in enumerate(shapes, 1) if holds(each, point))
    return found


def has_a_simpler_story(before, after):
    """Tell whether fewer edits give the very same solid, which only history can tell apart."""
    gone = {form for key, (_, form) in before.items() if key not in after}
    if gone & {form for key, (_, form) in after.items() if key not in before}:
        return True
    places = [
        {key: (tuple(round(v, 6) for v in point[:2]), form) for key, (point, form) in each.items()}
        for each in (before, after)
    ]
    was_at = {place: key for key, place in places[0].items()}
    for key, place in places[1].items():
        # It lands just where a like face was. Only a row that shifts along leaves a trace of that.
        other = was_at.get(place, key)
        is_shift = key[0] == other[0] == "row" and key in before and other in after
        if other != key and not is_shift:
            return True
    return False


def tolerance_all(doc, features, numbers, rng):
    """Pick what is lost or new. Some features of deleted faces stay, and must stay lost."""
    with transaction(doc, "Pick"):
        for key in [key for key in features if key not in numbers and rng.random() < 0.5]:
            editing.remove(doc.getObject(features.pop(key)))
        for key, number in numbers.items():
            if key not in features:
                features[key] = editing.add_feature((doc.Solid, number)).Name
            elif doc.getObject(features[key]).Problem:
                editing.repick(doc.getObject(features[key]), (doc.Solid, number))


def run_model(seed, counts, wrong, folder):
    rng = random.Random(seed)
    doc = App.newDocument("Edited")
    built, plate, features = (Designed, Combined)[seed % 2](doc), random_plate(rng), {}
    built.follow(plate)
    numbers = numbers_of(doc.Solid, plate.faces())
    for step in range(EDITS_A_MODEL):
        tolerance_all(doc, features, numbers, rng)
        if rng.random() < 0.1:
            doc = built.doc = reopen(doc, folder / f"{seed}-{step}.FCStd")
        before = plate.faces()
        after, names = edited(plate, rng)
        while after == plate or (not HAS_HISTORY and has_a_simpler_story(before, after.faces())):
            counts["drawn again"] += after != plate
            after, names = edited(plate, rng)
        built.follow(after)
        numbers = numbers_of(doc.Solid, after.faces())
        counts.update(["edits", *["several at once"] * (len(names) > 1)])
        for key, name in list(features.items()):
            feature = doc.getObject(name)
            if key not in before and key[0] == "row":
                # A row that grows again has the same holes, or like ones: either answer is right.
                editing.remove(doc.getObject(features.pop(key)))
            elif feature.Problem:
                counts["asked" if key in numbers else "deleted and named"] += key in before
            elif list(feature.Faces[1]) == [numbers.get(key)]:
                counts["followed"] += 1
            else:
                wrong.append((seed, step, names, key))
                editing.remove(doc.getObject(features.pop(key)))
        plate = after
    App.closeDocument(doc.Name)


def test_no_reference_is_silently_wrong_and_most_are_followed(tmp_path, capfd):
    counts, wrong = Counter(), []
    for seed in range(SEED, SEED + EDITS // EDITS_A_MODEL):
        run_model(seed, counts, wrong, tmp_path)
    with capfd.disabled():
        sys.stdout.write(f" {dict(counts)}, wrong: {len(wrong)} ")
    assert wrong == []
    followed = counts["followed"] / (counts["followed"] + counts["asked"])
    assert followed >= (0.98 if HAS_HISTORY else 0.75)
