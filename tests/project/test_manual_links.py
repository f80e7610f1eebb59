"""Every link in the manual leads somewhere, and every page and picture is led to."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub("```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def links(page):
    for target in re.findall(r'(?:\]\(|src=")([^)"\s]+)', prose(page)):
        if not re.match("https?:", target):
            path, _, anchor = target.partition("#")
            yield (page.parent / path).resolve() if path else page.resolve(), anchor


def anchors(page):
    titles = re.findall("^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


def dead_links(page):
    return [
        (path.name, anchor)
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_no_link_is_dead(page):
    assert dead_links(page) == []


def test_a_dead_link_is_found(tmp_path):
    page = tmp_path / "a.md"
    page.write_text("# Hole, `Ø20`\n[a](#hole-ø20) [b](a.md#gone) [c](b.md)", encoding="utf-8")
    assert dead_links(page) == [("a.md", "gone"), ("b.md", "")]


def test_the_index_lists_every_page_and_every_picture_is_shown():
    listed = {path for path, _ in links(ROOT / "docs" / "index.md")}
    assert {page.resolve() for page in PAGES[1:] if page.name != "index.md"} <= listed
    shown = {path for page in PAGES for path, _ in links(page)}
    assert {path.resolve() for path in (ROOT / "docs" / "images").iterdir()} <= shown


def test_the_source_names_only_pages_that_exist():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "TolChartWB").rglob("*.py"))
    named = {name for text in sources for name in re.findall(r"docs/[\w/-]+\.md", text)}
    assert named and [name for name in named if not (ROOT / name).is_file()] == []
