import hashlib
import json
import re
import struct
import xml.etree.ElementTree as ET
import zlib
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from TolChartWB import api
from TolChartWB.cli.main import main
from TolChartWB.formats.checksums import study_checksum
from TolChartWB.reports.graphics.model_picture import PictureKey, render
from TolChartWB.reports.graphics.raster import nearest
from TolChartWB.reports.output.sheets import sheets
from TolChartWB.reports.release.board import Release
from TolChartWB.reports.release.open_points import open_points
from TolChartWB.reports.release.report import (
    entry_of,
    inputs_checksum,
    release_reports,
    stale_entry,
)

EXAMPLES = Path(__file__).parents[2] / "examples"
V1 = Path(__file__).parents[1] / "fixtures" / "v1"
LABELS = ["=1+1", "<b>&", "Ø20 Büchse", "軸", '"><script>']


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)


def stack(folder, file, name, limits):
    path = folder / file
    study = json.loads((EXAMPLES / "shaft_end_play.json").read_text(encoding="utf-8"))
    study |= {"name": name, "limits": limits}
    path.write_text(json.dumps({k: v for k, v in study.items() if v}), encoding="utf-8")
    return str(path)


def entry(name):
    return entry_of(api.analyse(api.read_study(EXAMPLES / f"{name}.json")))


def test_several_files_give_one_answer_one_page_and_one_junit_file(tmp_path, capsys):
    good = stack(tmp_path, "good.json", "Loose", [0, 1])
    bad = stack(tmp_path, "bad.json", "Tight", [0.3, 0.5])
    page, junit = tmp_path / "out.html", tmp_path / "out.xml"
    assert main(["check", good, bad, "--report", str(page), "--junit", str(junit), "--json"]) == 1
    data = json.loads(capsys.readouterr().out)
    studies = [(each["file"], each["name"], each["state"]) for each in data["studies"]]
    assert studies == [(good, "Loose", "pass"), (bad, "Tight", "fail")]
    checksums = [hashlib.sha256(Path(name).read_bytes()).hexdigest() for name in (good, bad)]
    assert [each["sha256"][each["file"]] for each in data["files"]] == checksums
    texts = Page(page).texts
    assert set(checksums) <= set(texts)
    assert texts.index(bad) < texts.index(good)
    root = ET.parse(junit).getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["2", "1", "0"]
    # JUnit's schema counts what was skipped on a suite, and not on the whole.
    assert (root.get("skipped"), root[0].get("skipped")) == (None, "0")
    assert root.find("testsuite/testcase[failure]").get("name") == "Tight"
    assert main(["check", good, "--junit", str(junit)]) == 0
    assert "Studies, the worst first" in capsys.readouterr().out


def test_a_file_that_cannot_be_read_is_an_error_and_the_others_are_still_reported(tmp_path, capsys):
    good, junit = stack(tmp_path, "good.json", "Loose", [0, 1]), tmp_path / "out.xml"
    (broken := tmp_path / "broken.json").write_text("{")
    assert main(["check", str(broken), good, "gone.json", "--junit", str(junit)]) == 2
    out, err = capsys.readouterr()
    assert out == "" and "broken.json" in err and "gone.json" in err
    root = ET.parse(junit).getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["3", "0", "2"]
    junit.unlink()
    assert main(["check", str(broken), "--junit", str(junit)]) == 2
    assert not junit.exists()


@pytest.mark.parametrize("option", ["--report", "--junit"])
def test_an_output_cannot_take_the_place_of_an_input(tmp_path, capsys, option):
    good = stack(tmp_path, "good.json", "Loose", [0, 1])
    assert main(["check", good, option, good]) == 2
    assert f"{option} needs a file name that ends in" in capsys.readouterr().err


def test_every_kind_of_study_is_on_a_page_that_needs_nothing_else(tmp_path):
    entries = [entry_of(api.analyse(api.read_study(path))) for path in sorted(V1.glob("*.json"))]
    assert len({each.kind for each in entries}) == 11
    release = Release("all", tuple(entries), open_points(entries))
    api.write_html(release, tmp_path / "all.html")
    page = Page(tmp_path / "all.html")
    ids = {attributes.get("id") for _, attributes in page.tags}
    links = [a[key] for _, a in page.tags for key in ("href", "src") if key in a]
    assert links and all(link[0] == "#" and link[1:] in ids for link in links)
    assert not re.search("https?:|<script|<link", (tmp_path / "all.html").read_text("utf-8"))
    for each in entries:
        titles = {block.title for block in each.report.blocks}
        assert titles <= set(page.texts) and each.inputs in page.texts
    seeds = {
        row.cells[0].text: row.cells[2:]
        for row in release_reports(release)[0].tables("seeds")[0].rows
    }
    for each in entries:
        if each.kind in ("variation", "simulation"):
            assert seeds[each.name][0].value == each.result.study.seed


@pytest.mark.parametrize("label", LABELS)
def test_a_label_stays_text(tmp_path, label):
    path = stack(tmp_path, "study.json", label, [0.3, 0.5])
    page, junit = tmp_path / "out.html", tmp_path / "out.xml"
    assert main(["check", path, "--report", str(page), "--junit", str(junit)]) == 1
    assert label in Page(page).texts
    assert not {"b", "script"} & {tag for tag, _ in Page(page).tags}
    assert ET.parse(junit).find(".//testcase").get("name") == label
    release = Release(label, (entry_of(api.analyse(api.read_study(path))),), revision=label)
    assert label in ET.fromstring(sheets(release_reports(release))[0]).itertext()


@pytest.fixture(scope="module")
def mixed():
    passing, failing = entry("steel_plug"), entry("shaft_end_play")
    undecided = replace(passing, report=replace(passing.report, verdict="undecided"))
    return [failing, stale_entry("stack", "Gap", "Its face is gone.", ""), undecided, passing]


@given(order=st.permutations(range(4)))
@settings(derandomize=True, max_examples=12, deadline=None)
def test_the_worst_comes_first_in_any_order(mixed, order):
    release = Release("", tuple(mixed[index] for index in order))
    assert [each.state for each in release.board] == ["fail", "out_of_date", "undecided", "pass"]
    solved = tuple(each for each in release.entries if each.result)
    expected = inputs_checksum(Release("", (mixed[0], *mixed[2:])))
    assert inputs_checksum(Release("", solved)) == expected != ""


def test_only_studies_that_all_pass_make_a_release_pass(mixed):
    assert Release("", (mixed[3],)).passed
    assert [Release("", (each, mixed[3])).verdict for each in mixed[:3]] == [
        "fail",
        "undecided",
        "undecided",
    ]
    assert not Release("").passed


def test_the_checksum_of_the_inputs_follows_figures_and_not_their_display():
    study = api.read_study(EXAMPLES / "shaft_end_play.json")
    assert study_checksum(replace(study, units="in", notes=("Other",))) == study_checksum(study)
    for change in ({"nominal": 1.0}, {"upper": study.links[0].upper + 1e-6}):
        links = (replace(study.links[0], **change), *study.links[1:])
        assert study_checksum(replace(study, links=links)) != study_checksum(study)


def test_the_nearest_triangle_is_that_of_brute_force():
    corners = np.random.default_rng(1).uniform(0, 29, (25, 3, 3))
    owner, depth = nearest(corners, (30, 30))
    for row, column in np.ndindex(30, 30):
        hits = [(-np.inf, -1)]
        for index, triangle in enumerate(corners):
            weights = np.linalg.solve(np.vstack([triangle.T[:2], np.ones(3)]), (column, row, 1))
            hits += [(weights @ triangle[:, 2], index)] if weights.min() >= 0 else []
        assert (depth[row, column], owner[row, column]) == pytest.approx(max(hits))


def test_a_mark_shows_through_what_hides_it():
    front = np.array([[(0, 0, 0), (9, 0, 0), (0, 9, 0)]], float)
    behind = front / 9 + (3, 3, 0) - np.array((1, -1, 1))
    picture = render(
        np.vstack([front, behind]),
        np.array([1, 2]),
        np.array([-1, 0]),
        [PictureKey("Red", "#ff0000")],
    )
    assert struct.unpack(">II", picture.png[16:24]) == (picture.width, picture.height)
    lines = np.frombuffer(zlib.decompress(picture.png[41:-16]), np.uint8)
    pixels = lines.reshape(picture.height, -1)[:, 1:].reshape(-1, 3).astype(int)
    reddish = pixels[:, 0] > pixels[:, 1] + 50
    plain = ~reddish & (pixels.sum(axis=1) > 300) & (pixels.sum(axis=1) < 765)
    assert reddish.sum() / (reddish | plain).sum() == pytest.approx(1 / 81, rel=0.1)
    assert pixels[reddish, 1].max() > 0
