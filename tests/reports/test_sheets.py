import xml.etree.ElementTree as ET
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.report_cases import (
    AWKWARD,
    CASES,
    collisions,
    mould_base,
    outside,
    stages,
    texts,
)
from TolChartWB import __version__
from TolChartWB.base.errors import InputError
from TolChartWB.reports.assembly.report import assembly_report
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.reports.output.paging import flow
from TolChartWB.reports.output.sheets import (
    PAPERS,
    TitleBlock,
    blank_template,
    sheet_drawings,
    sheets,
)
from TolChartWB.tolerancing.units import Units


def report_with(*blocks, notes=()):
    return Report("Check", "Study", "pass", (("Fact", "value"),), (), blocks, notes)


def table(key, count, columns=2, filler=""):
    rows = tuple(
        Row(tuple(Cell(f"{key}:{r}:{c} {filler}") for c in range(columns)), joined=r % 3 > 0)
        for r in range(count)
    )
    return Table(key, f"Table-{key}", tuple(Column(f"{key}-{c}") for c in range(columns)), rows)


def figure(key, shares, full_width=False):
    def draw(width, height):
        pieces = [Drawing(width, 5 + share * (height - 5)) for share in shares]
        for number, piece in enumerate(pieces):
            piece.rect(0, 0, width, piece.height)
            piece.text(1, 4, f"{key}:{number} {width:.0f}")
        return pieces

    return Figure(key, f"Figure-{key}", draw, full_width)


def words(*pages):
    return [word for page in pages for text in texts(page) for word in text.text.split()]


@pytest.mark.parametrize(
    ("name", "paper"),
    [(name, paper) for name in CASES for paper in ("Letter", "A3")]
    + [("mould base", paper) for paper in ("A4", "A2", "Tabloid")],
)
def test_sheets_are_legible(name, paper):
    report = assembly_report(CASES[name](), Units("in" if paper == "Letter" else "mm"))
    width, height = PAPERS[paper]
    for sheet in sheet_drawings(report, paper, TitleBlock(*AWKWARD[-3:])):
        assert collisions(sheet) == []
        assert outside(sheet, width - 10, height - 10) == []
        assert min(text.size for text in texts(sheet)) >= 2.5


_TABLES = st.tuples(st.integers(0, 70), st.sampled_from([1, 3, 12]), st.sampled_from([0, 0, 4]))
_FIGURES = st.tuples(st.lists(st.floats(0, 1), max_size=3), st.booleans())


@given(st.lists(_TABLES | _FIGURES, max_size=5), st.sampled_from([(260, 162), (383, 249)]))
def test_paging_loses_and_repeats_nothing(recipes, size):
    blocks, expected = [], []
    for key, recipe in zip("abcde", recipes, strict=False):
        if len(recipe) == 3:
            count, columns, filler = recipe
            blocks.append(table(key, count, columns, "word " * filler))
            expected += [f"{key}:{r}:{c}" for r in range(count) for c in range(columns)]
        else:
            blocks.append(figure(key, *recipe))
            expected += [f"{key}:{number}" for number in range(len(recipe[0]))]
    pages = flow(report_with(*blocks), *size)
    found = [word for word in words(*pages) if word[1:2] == ":"]
    assert sorted(found, key=lambda word: word[0]) == expected
    for page in pages:
        on_page = set(words(page))
        assert on_page
        assert {f"{word[0]}-0" for word in on_page if word.count(":") == 2} <= on_page
        assert outside(page, *size) == []
        assert collisions(page) == []


def test_a_row_or_note_taller_than_a_page_is_continued():
    long = " ".join(f"w{n}" for n in range(3000))
    tall = Table("t", "T", (Column("A"),), (Row((Cell(long),)),), note=long)
    pages = flow(report_with(tall, notes=(long,)), 260, 162)
    counts = Counter(words(*pages))
    assert {counts[word] for word in long.split()} == {3}
    assert [shape for page in pages for shape in outside(page, 260, 162)] == []


def test_a_figure_can_have_the_whole_width():
    written = words(*flow(report_with(figure("a", [0.2]), figure("b", [0.2], True)), 383, 249))
    assert [written[written.index(key) + 1] for key in ("a:0", "b:0")] == ["188", "383"]


def test_pages_are_well_filled():
    pages = flow(assembly_report(stages(10), Units()), 383, 249)
    assert min(max(text.y for text in texts(page)) for page in pages[:-1]) > 0.8 * 249


def test_every_sheet_has_its_title_block():
    report = assembly_report(mould_base(), Units())
    drawings = sheet_drawings(
        report, "A3", TitleBlock("mould.FCStd", "Design office", "2026-01-31")
    )
    for number, sheet in enumerate(drawings, 1):
        assert {text.text for text in texts(sheet)} >= {
            *("Assembly check", report.name, "mould.FCStd", "Design office", "2026-01-31", "FAIL"),
            *(f"TolChart {__version__}", f"{number} of {len(drawings)}", "Approved by, date"),
        }
    assert {"0.0050326", "Map", *report.notes[0].split()} <= set(words(drawings[0]))


def test_sheets_are_the_same_each_time():
    first, second = (sheets(assembly_report(stages(3), Units())) for _ in range(2))
    assert first == second


@pytest.mark.parametrize("paper", PAPERS)
def test_sheets_and_templates_are_svg_of_the_size_of_the_paper(paper):
    report = assembly_report(CASES["awkward names"](), Units())
    for svg in (blank_template(paper), *sheets(report, paper)):
        root = ET.fromstring(svg.encode())
        assert tuple(float(root.get(side)[:-2]) for side in ("width", "height")) == PAPERS[paper]


def test_an_unknown_paper_is_refused():
    with pytest.raises(InputError, match='Did you mean "Letter"'):
        blank_template("letters")
