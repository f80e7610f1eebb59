import math
import re
from dataclasses import replace
from itertools import combinations

import pytest

from tests.support.mentions import mentions
from tests.support.report_cases import AWKWARD, meet, texts
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.charting.planar.study import (
    Element,
    PlanarRequirement,
    PlanDimension,
    PlanTolerance,
)
from TolChartWB.formats.studies.files import read_study
from TolChartWB.reports.analyses import analyse, report
from TolChartWB.reports.graphics.drawing import Circle, Path
from TolChartWB.reports.model import Figure
from TolChartWB.reports.output.sheets import sheet_drawings
from TolChartWB.tolerancing.units import Units

PLAN = read_study(EXAMPLES / "inclined_hole.json").plan


def crowded(names):
    """The inclined hole with a row of holes, each dimensioned from an earlier one."""
    plan, points = PLAN, ["N", *names]
    for index, name in enumerate(names):
        key, source = f"step_{index}", points[index // 2]
        point = Element(name, "point_xy", source, dx=key, dy=-3.0 * index)
        plan = replace(
            plan,
            dimensions=(*plan.dimensions, PlanDimension(key, "length", 40, 4.0 + index, (key,))),
            tolerances=(*plan.tolerances, PlanTolerance(key, 0.01, 0.05)),
            elements=(*plan.elements, point),
        )
    first = PlanarRequirement("first pitch", "x", "N", names[0], 4.0, 0.2)
    return replace(plan, requirements=(*plan.requirements, first))


def figure(study, key):
    blocks = report(analyse(study)).blocks
    return next(block for block in blocks if isinstance(block, Figure) and block.key == key)


def cells(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


def test_the_tables_hold_the_first_stage():
    result = analyse(PLAN)
    found = report(result)
    (dimensions,), (chains,) = found.tables("dimensions"), found.tables("chains")
    assert dimensions.rows[3].subject == "L_NB"
    assert cells(dimensions)[3][1:5] == ["20", "55.116", "0.0217", "55.095 to 55.138"]
    assert {id(row.subject) for row in chains.rows} == set(map(id, result.chains))
    # 34.0224 mm a radian, times 0.00034 of the 0.14.
    assert cells(chains)[4][6:] == ["alpha1", "+0.5938", "8%"]
    assert mentions(chains.note, "0.04 32 ±0.0716°")
    name, built = cells(found.tables("elements")[0])[4]
    assert name == "hole" and mentions(built, "alpha1 A L_NB right N")


def test_a_factor_between_kinds_follows_the_unit():
    (chains,) = report(analyse(PLAN), Units("in")).tables("chains")
    assert [row[7] for row in cells(chains)[3:5]] == ["+1.1547", "+0.0234"]


def test_the_stated_factor_is_the_one_drawn():
    (drawing,) = figure(PLAN, "plan").draw(180, 200)
    factor = int(re.search(r"drawn (\d+) times", " ".join(t.text for t in texts(drawing)))[1])
    origin, pin, *_ = (shape for shape in drawing.shapes() if isinstance(shape, Circle))
    scale = math.dist(origin[:2], pin[:2]) / math.hypot(25, 28)
    dashed = (s for s in drawing.shapes() if isinstance(s, Path) and s.closed and s.pen)
    widths = [max(s.points)[0] - min(s.points)[0] for s in dashed if s.pen.dashes]
    assert pytest.approx(0.14 * factor * scale, rel=1e-3) in widths


def test_the_graph_names_everything_once():
    plan = crowded([f"H{n}" for n in range(10)])
    (drawing,) = figure(plan, "graph").draw(180, 240)
    written = [name for text in texts(drawing) for name in text.text.split(", ")]
    for item in (*plan.elements, *plan.dimensions, *plan.requirements):
        assert written.count(item.name) == (2 if item.name == "y_C" else 1)
    assert min(text.size for text in texts(drawing)) >= 2.5


@pytest.mark.parametrize("names", [[f"Hole {n}" for n in range(10)], AWKWARD])
@pytest.mark.parametrize("paper", ["A3", "A4"])
def test_no_text_overlaps_or_leaves_the_sheet(names, paper):
    for sheet in sheet_drawings(report(analyse(crowded(names))), paper):
        boxes = [text.box for text in texts(sheet)]
        assert not [pair for pair in combinations(boxes, 2) if meet(*pair)]
        assert all(box.left >= 20 and box.right <= sheet.width - 10 for box in boxes)
