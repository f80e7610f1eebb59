import re
from collections import Counter
from itertools import combinations

import pytest

from tests.support.report_cases import (
    CASES,
    box_of,
    collisions,
    meet,
    mould_base,
    outside,
    segments,
    texts,
)
from TolChartWB.reports.assembly.mating_map import mating_map
from TolChartWB.reports.graphics.drawing import Box, Path
from TolChartWB.reports.graphics.palette import FIT_COLOURS, PAPER
from TolChartWB.tolerancing.units import Units

SIZES = [(176, 240), (242, 150), (236, 1e6)]
LABEL = re.compile(r"(\d+)[!?]?(?: →#(\d+))?")


def paths(piece):
    return [shape for shape in piece.shapes() if isinstance(shape, Path)]


def frames(piece):
    return [box_of(path.points) for path in paths(piece) if path.fill == PAPER]


def wires(piece):
    coloured = [p for p in paths(piece) if p.pen and p.pen.colour in FIT_COLOURS.values()]
    return [path for path in coloured if len(path.points) == 4]


def labels(piece):
    return [(text, match) for text in texts(piece) if (match := LABEL.fullmatch(text.text))]


def grown(box, by):
    return Box(box.left - by, box.top - by, box.right + by, box.bottom + by)


@pytest.fixture(scope="module", params=[(n, s) for n in CASES for s in SIZES], ids=str)
def drawn(request):
    name, size = request.param
    result = CASES[name]()
    return result, size, mating_map(result, Units(), *size)


def test_nothing_overlaps_or_leaves_its_piece(drawn):
    _, (width, height), pieces = drawn
    for piece in pieces:
        assert piece.width <= width + 1e-6 and piece.height <= height
        assert outside(piece, piece.width, piece.height) == []
        assert collisions(piece) == []
        assert not any(meet(a, b) for a, b in combinations(frames(piece), 2))


def test_no_line_crosses_a_frame_or_runs_along_another(drawn):
    for piece in drawn[2]:
        lines = [(n, box) for n, wire in enumerate(wires(piece)) for box in segments(wire)]
        insides = [grown(frame, -0.01) for frame in frames(piece)]
        assert not any(meet(box, inside) for _, box in lines for inside in insides)
        for (m, a), (n, b) in combinations(lines, 2):
            if m != n and (a.left == a.right) == (b.left == b.right):
                assert not meet(grown(a, 0.6), grown(b, 0.6))


def test_every_mate_is_a_line_between_its_rows_or_a_pair_of_references(drawn):
    result, _, pieces = drawn
    ends, references = Counter(), {}
    for piece in pieces:
        marks, boxes = labels(piece), frames(piece)

        def number_at(x, y, marks=marks):
            return min(marks, key=lambda m: abs(m[0].x - x) + abs(m[0].y - 0.9 - y))[1][1]

        for wire in wires(piece):
            assert number_at(*wire.points[0]) == number_at(*wire.points[-1])
            ends[int(number_at(*wire.points[0]))] += 2
        numbers = [text for text in texts(piece) if text.text.startswith("#")]
        for text, match in marks:
            if match[2]:
                frame = next(box for box in boxes if meet(box, text.box))
                own = next(number.text[1:] for number in numbers if meet(frame, number.box))
                references[match[1], own] = match[2]
                ends[int(match[1])] += 1
    assert ends == {mate.number: 2 for mate in result.mates}
    assert all(references[mate, other] == own for (mate, own), other in references.items())


def test_the_mould_base_is_one_piece_with_its_critical_loop_marked():
    (piece,) = mating_map(mould_base(), Units(), 188, 240)
    written = {text.text.replace("\u00a0", " ") for text in texts(piece)}
    assert {"★ top_plate", "● T1", "● B11", "● B13", "● P11", "● L1", "1!", "press fit"} <= written
    assert len(frames(piece)) == 10
    assert sorted(Counter(wire.pen.width for wire in wires(piece)).values()) == [3, 17]


def test_fifty_parts_keep_their_groups_and_most_of_their_lines():
    result = CASES["50 parts"]()
    pieces = mating_map(result, Units(), 188, 240)
    assert len(pieces) <= 3
    assert sum(len(frames(piece)) for piece in pieces) == 50
    assert sum(len(wires(piece)) for piece in pieces) > 0.75 * len(result.mates)
    assert "Gearbox 1 › Stage 2" in {text.text for piece in pieces for text in texts(piece)}


def test_a_part_with_200_features_is_split_and_keeps_them_all():
    pieces = mating_map(CASES["200 holes"](), Units(), 188, 240)
    written = Counter(text.text for piece in pieces for text in texts(piece))
    assert len(pieces) > 1
    assert [written[f"Bore{n}"] for n in range(200)] == [1] * 200
