"""Study files of release 0.2.0 are read, and give its figures."""

import json
from fnmatch import fnmatchcase

import pytest

from tests.released.corrections import CORRECTED, GONE
from tests.released.figures import (
    V1,
    corrected,
    differences,
    documents,
    expected,
    figures_of_study,
    fixture_name,
    stored,
    study_files,
    trimmed,
)
from tests.released.promises import record
from TolChartWB import api


def moved(name, change, folder):
    """Return how the figures differ once a study file is changed."""
    path = V1 / "studies" / f"{name}.json"
    data = json.loads(path.read_text("utf-8"))
    change(data)
    (folder / path.name).write_text(json.dumps(data), "utf-8")
    lines = differences(expected(path), figures_of_study(folder / path.name))
    return [line for line in lines if not line.split()[0].endswith("seed")]


@pytest.mark.parametrize("path", study_files(), ids=fixture_name)
def test_it_gives_the_same_figures(path):
    assert list(differences(expected(path), figures_of_study(path))) == []


@pytest.mark.parametrize(
    "name", ["renamed_assemblycheck", "process_samples_assemblycheck", "process_shift_stackup"]
)
def test_the_figures_outlast_writing_again(name, tmp_path):
    path = V1 / "studies" / f"{name}.json"
    api.write_study(api.read_study(path), tmp_path / path.name)
    assert list(differences(expected(path), figures_of_study(tmp_path / path.name))) == []


@pytest.mark.parametrize("name", ["example_four_guides_variation", "milled_block"])
def test_another_seed_is_within_sampling_error(name, tmp_path):
    assert moved(name, lambda data: data.update(seed=77), tmp_path) == []


def test_a_sampled_figure_that_moves_is_noticed(tmp_path):
    def widen(data):
        data["requirements"][0]["extra"][0].update(upper=0.08, lower=-0.08)

    assert any("deviation" in line for line in moved("every_kind_variation", widen, tmp_path))


def test_a_lost_process_is_noticed(tmp_path):
    def forget(data):
        for each in data["requirements"]:
            each["processes"].popitem()

    assert any("deviation" in line for line in moved("process_cpk_assemblycheck", forget, tmp_path))


OLD = {"verdict": "pass", "passed": True, "mean": 0.4, "cp": None, "name": "A", "rss": [1, 2]}


@pytest.mark.parametrize(
    "change",
    [
        {"verdict": "fail"},
        {"passed": 1},
        {"mean": 0.40001},
        {"cp": 0},
        {"name": None},
        {"rss": [1]},
    ],
    ids=str,
)
def test_each_kind_of_change_is_noticed(change):
    assert len(list(differences(trimmed(OLD), OLD | change))) == 1


def test_only_new_words_and_new_keys_are_let_through():
    assert list(differences(trimmed(OLD), OLD | {"name": "B", "unused": []})) == []
    assert len(list(differences(trimmed(OLD), {}))) == len(OLD)


def test_a_correction_changes_only_what_it_names():
    table = [("a/*", "rss/1", 3, ""), ("a/b", "c?", GONE, ""), ("a/c", "mean", 9, "")]
    wanted = {key: value for key, value in OLD.items() if key != "cp"} | {"rss": [1, 3]}
    assert corrected("a/b", OLD, table) == wanted


def test_every_correction_changes_a_figure_and_says_why():
    known = {fixture_name(path): stored(path) for path in (*study_files(), *documents())}
    known |= {f"commands/{name}": each["figures"] for name, each in record("commands").items()}
    known |= {f"built/{path.stem}": stored(path) for path in documents()}

    def changes_a_figure(row):
        others = [each for each in CORRECTED if each is not row]
        own = ((name, each) for name, each in known.items() if fnmatchcase(name, row[0]))
        return any(corrected(name, each, others) != corrected(name, each) for name, each in own)

    idle = [row for row in CORRECTED if not (row[3] and changes_a_figure(row))]
    assert idle == []
