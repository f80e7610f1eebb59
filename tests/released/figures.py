"""A result's figures as a release stored them, and how today's are held to those."""

import copy
import json
import math
import re
from fnmatch import fnmatchcase
from pathlib import Path

from tests.released.corrections import CORRECTED, GONE
from TolChartWB import api

V1 = Path(__file__).resolve().parents[1] / "fixtures" / "v1"
SUFFIX = ".figures.json"

TEXT, LIST, NUMBER = "<text>", "<list>", "<number>"
"""In place of a value that is not compared. Today's must still be of that type."""

# Text under these keys is a code or a name that somebody typed. Other text is for people.
_CODES = {
    *("kind", "verdict", "state", "units", "unit", "type", "fit", "declared_fit", "distribution"),
    *("characteristic", "modifier", "modifiers", "datums", "letter", "method", "datum_method"),
    *("shape", "role", "aim", "action", "machine", "operation", "sources", "view", "segment"),
    *("part", "parts", "instances", "end_parts", "critical_part", "critical_parts", "faces"),
    *("feature", "features", "measuring_datum", "from", "to", "face", "base", "parent", "zone"),
    *("locating_face", "cut_face", "from_state", "to_state", "next_step", "dimension", "after"),
}
_AUTOMATIC_NAME = re.compile(r"\b(Plane|Hole|Shaft|Slot|Tab|Cone|Sphere|Face) \d+")
_SENTENCES = {"reasons", "notes", "advice", "freedoms", "conflicts"}
_BULK = {"edges", "counts", "extremes", "outline", "visible", "hidden"}
_BY_CHANCE = {"worst_part"}
_RANKED = {"blockers", "contributors", "contributions"}
_SIGMAS = 4.5


def trimmed(value, key=""):
    """Return JSON with all its keys, but without sentences, labels and bulk."""
    if isinstance(value, dict):
        return {name: trimmed(each, name) for name, each in value.items()}
    if isinstance(value, list):
        if key in _SENTENCES | _BULK:
            return LIST
        return [trimmed(each, key) for each in value]
    if isinstance(value, str):
        return value if key in _CODES and not _AUTOMATIC_NAME.search(value) else TEXT
    if key in _BY_CHANCE and value is not None:
        return NUMBER
    return float(f"{value:.10g}") if isinstance(value, float) else value


def figures_of_study(path):
    return api.as_json(api.analyse(api.read_study(path)))


def figures_of_document(document):
    """Return each object's type, each study's JSON, and the release verdict."""
    figures = {"objects": object_types(document)}
    for obj in api.study_objects(document):
        try:
            figures[obj.Name] = api.as_json(api.result_of(obj))
        except api.InputError:
            figures[obj.Name] = {"state": "out_of_date"}
    release = api.check_release(document)
    figures["release"] = {"verdict": release.verdict, "passed": release.passed}
    return figures


def object_types(document):
    return {obj.Name: type_tag(obj) or obj.TypeId for obj in document.Objects}


def type_tag(obj):
    # A link hands on the attributes of its target.
    return getattr(obj, "TolChartType", "") if obj.TypeId == "App::FeaturePython" else ""


def stored(path):
    return json.loads(path.with_suffix(SUFFIX).read_text("utf-8"))


def study_files():
    return sorted(path for path in (V1 / "studies").glob("*.json") if SUFFIX not in path.name)


def documents(version=None):
    """Return the saved documents, or those that a FreeCAD of this `App.Version()` can open."""

    def is_older(path):
        saved_by = path.parent.name.removeprefix("freecad-").split(".")
        return list(map(int, saved_by)) <= list(map(int, version[:2]))

    return sorted(path for path in V1.glob("freecad-*/*.FCStd") if not version or is_older(path))


def fixture_name(path):
    return f"{path.parent.name}/{path.stem}"


def places(figures, key):
    """Return the dicts or lists that hold what a key such as "StackUp/links/*/lower" names."""
    found = [({"": figures}, "")]
    for step in key.split("/"):
        holders = (holder[name] for holder, name in found)
        found = [
            (holder, name)
            for holder in holders
            if isinstance(holder, dict | list)
            for name in (holder if isinstance(holder, dict) else range(len(holder)))
            if fnmatchcase(str(name), step)
        ]
    return found


def corrected(name, figures, table=CORRECTED):
    figures = copy.deepcopy(figures)
    for fixture, key, value, _ in table:
        for holder, place in places(figures, key)[::-1] if fnmatchcase(name, fixture) else ():
            if value is GONE:
                del holder[place]
            else:
                holder[place] = value
    return figures


def expected(path):
    return corrected(fixture_name(path), stored(path))


def differences(old, new, path=(), parents=()):
    """Yield a line for each key that is gone, and each figure that has moved."""
    here = "/".join(map(str, path))
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key in new:
                yield from differences(value, new[key], (*path, key), (*parents, old))
            else:
                yield f"{'/'.join(map(str, (*path, key)))} is gone"
    elif isinstance(old, list) and isinstance(new, list):
        if path[-1] in _RANKED:
            old, new = _in_step(old, new)
        if len(old) != len(new):
            yield f"{here} had {len(old)} entries, and has {len(new)}"
        else:
            for index, pair in enumerate(zip(old, new, strict=True)):
                yield from differences(*pair, (*path, index), parents)
    elif not _agree(old, new, path, parents):
        yield f"{here} was {old!r:.200}, and is {new!r:.200}"


def _in_step(old, new):
    """Pair a stack's contributors by link, since ties may swap, and sampled ones by rank."""
    if old and "index" in old[0]:
        return [sorted(each, key=lambda entry: entry.get("index", -1)) for each in (old, new)]
    if not old or "share" not in old[0]:
        return old, new
    # Who holds a rank is chance, as is whether the smallest are listed at all.
    keys = {key: LIST if isinstance(value, list) else value for key, value in old[0].items()}
    keys |= {"mate": NUMBER} if "mate" in keys else {}
    count = max(len(old), len(new))
    shares = [entry["share"] for entry in old] + [0.0] * (count - len(old))
    padded = new + [old[0] | {"share": 0.0}] * (count - len(new))
    return [keys | {"share": share} for share in shares], padded


def _is_number(value):
    return isinstance(value, int | float) and not isinstance(value, bool)


def _agree(old, new, path, parents):
    if old in (TEXT, LIST):
        return isinstance(new, str if old == TEXT else list)
    if old == NUMBER:
        return _is_number(new)
    if path[-1] == "verdict" and old == "fail" and _fails_by_chance(path, parents):
        return new in ("fail", "undecided")
    if not (_is_number(old) and _is_number(new)):
        return type(old) is type(new) and old == new
    keys = [each for each in path if isinstance(each, str)]
    # Rejects come from a convolution on a grid.
    relative = 1e-3 if keys[-1] == "reject_ppm" else 1e-6
    slack = _SIGMAS * math.sqrt(2) * _standard_error(old, new, keys, parents)
    return math.isclose(old, new, rel_tol=relative, abs_tol=1e-7 + slack)


def _fails_by_chance(path, parents):
    """Tell whether so few samples were out of limits that another run may draw none."""
    return 0 < (parents[-1].get("out") or 0) * _sample_count(path, parents) < 10


def _sample_count(keys, parents):
    if "yields" in keys:
        return parents[-1]["pieces"]
    for study in parents:
        if study.get("kind") == "simulation":
            return study["parts"]
        if study.get("kind") == "variation":
            # Requirements are measured on the assemblies that fit.
            return max(1, study["samples"] * (study["together"] if "requirements" in keys else 1))
    return 0


def _standard_error(old, new, keys, parents):
    """Return that of a figure from one run of samples, and zero for an exact figure."""
    count, key = _sample_count(keys, parents), keys[-1]
    if not count:
        return 0.0
    if key.endswith("interval") or key in (
        *("together", "yield", "out", "doubtful", "share", "fixed", "controlled"),
    ):
        middle = min(max((old + new) / 2, 0), 1)
        binomial = math.sqrt((middle * (1 - middle) + 1 / count) / count)
        # A contribution is a ratio of variances, which is noisier than a count.
        return binomial * (2 if key == "share" and "blockers" not in keys else 1)
    if key in ("deviation", "shift_deviations", "turn_deviations", "variation"):
        return abs(old) / math.sqrt(count)
    deviation = next((each["deviation"] for each in parents[::-1] if "deviation" in each), 0) or 0
    if key == "mean":
        return deviation / math.sqrt(count)
    if key in ("least", "greatest"):
        return deviation / math.sqrt(2 * math.log(count + 1))
    if "percentiles" in keys:
        # The density there is taken from an exponential tail, which is heavier than a normal one.
        tail = min(float(key), 100 - float(key)) / 100
        return deviation * min(math.sqrt(1 / (tail * count)), 1)
    return 0.0
