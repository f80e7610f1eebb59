"""Which columns of a text table are x, y and z: by their titles, or else by their numbers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.formats.points import base
from TolChartWB.formats.points.layout import Layout, is_number, number, split
from TolChartWB.tolerancing.vectors import Array

_MEASURED = re.compile(
    r"pos(ition)?|co?ord(inate)?s?|koord(inate)?|p(oin)?ts?|axis|achse|value|wert|"
    r"meas(ured)?|act(ual)?|ist"
)
_NO_POSITION = re.compile(r"n|d|normals?|norm|dev(iation)?|delta|err(or)?|tol|dir|vec(tor)?")
_POLAR = (re.compile(r"angle|theta|phi|deg(rees?)?|winkel"), re.compile(r"r|rho|radius|radial"))
_COUNTER = re.compile(r"id|idx|index|no|nr|num(ber)?|n|p(oin)?t|punkt")


@dataclass(frozen=True)
class Choice:
    """`index` is a column that was passed over because it seemed to count the rows."""

    columns: base.Columns | None
    question: str = ""
    index: int | None = None


def find_titles(layout: Layout) -> tuple[str, ...]:
    """Return a title for each column, with the unit from a row of units, or nothing."""
    first = layout.rows[0]
    labels = [cell.rstrip(":=").lower() for cell in first]
    if {"x", "y"} <= set(labels):  # X 1.0 Y 2.0 Z 3.0
        return tuple(first[i - 1] if i and i in layout.numeric else "" for i in range(layout.width))
    units = [""] * layout.width
    found: list[list[str]] = []
    for line in reversed(layout.preamble[-20:]):
        cells = _header_cells(line, layout)
        if _is_unit_row(cells, layout):
            if len(cells) > layout.numeric[-1] or len(cells) == layout.width:
                units = cells + units
            elif len(named := set(filter(None, map(base.unit_named, cells)))) == 1:
                units = [*named] * layout.width
        elif not any(map(is_number, cells)):
            found.append(cells)
    whole = [cells for cells in found if len(cells) >= layout.width]
    header = next(filter(_names_axes, whole + found), None)
    if header is None:
        header = found[0] if found and len(found[0]) == layout.width else []
    if not header and not any(units):
        return ()
    header = header or [""] * layout.width
    return tuple(
        f"{title} ({unit})".strip()
        if i < len(units) and (unit := base.unit_named(units[i]))
        else title
        for i, title in enumerate(header)
    )


def choose_columns(layout: Layout, titles: Sequence[str], suffix: str) -> Choice:
    if _names_axes(titles):
        return _by_titles(layout, titles)
    words = [word for title in titles for word in _words(title)]
    polar = [any(map(pattern.fullmatch, words)) for pattern in _POLAR]
    # Between spaces, one such word may belong to a title line, as in "Angle plate scan".
    if all(polar) or (polar[0] and (layout.delimiter or layout.width == 2)):
        return Choice(None, tr("The titles speak of angles or radii, and not of x, y and z."))
    return _by_numbers(layout, suffix)


def units_of(layout: Layout, titles: Sequence[str], columns: Sequence[int]) -> list[str]:
    """Return each column's unit. One that has none takes the file's, or its neighbours'."""
    if len(titles) != layout.width:
        named = [_title_unit(title) for title in titles if _axis(title)]
        units = [named[0] if len(set(named)) == 1 else ""] * len(columns)
    else:
        units = [_title_unit(titles[i]) for i in columns]
    # 1.0 mm 2.0 mm, or a column of units.
    cells = [base.unit_named(cell) for cell in layout.rows[0]]
    if any(cells) and all(list(map(base.unit_named, row)) == cells for row in layout.rows[1:20]):
        units = [
            unit or next(filter(None, cells[i:]), "")
            for unit, i in zip(units, columns, strict=True)
        ]
    general = base.stated_unit(layout.preamble) or next(filter(None, units), "")
    return [unit or general for unit in units]


def _is_unit_row(cells: Sequence[str], layout: Layout) -> bool:
    units = [unit for unit in map(base.unit_named, cells) if unit]
    sentence = len(units) == 2 and units[0] == "in" != units[1] and not layout.delimiter
    return len(units) >= 2 and not sentence and not _names_axes(cells)


def _header_cells(line: str, layout: Layout) -> list[str]:
    line = re.sub(r"^\s*(?:(?://|[%!'*]|#(?![,;\t]))+ *)?", lambda m: m[0].strip(" #/%!'*"), line)
    line = re.sub(r"^#", "No", re.sub(r"(?i)^(?:columns|fields|format)\s*:\s*", "", line))
    cells = split(line, layout.delimiter)
    if len(cells) < 2 or not layout.delimiter:
        other = next((mark for mark in ";,\t" if mark in line), None)
        cells = split(line, other)
        if other is None and _names_axes(cells):
            joined: list[str] = []
            for cell in cells:
                if joined and (cell[:1] in "([" or base.unit_named(cell)):
                    joined[-1] += f" {cell}"
                else:
                    joined.append(cell)
            return joined
    return cells


def _words(title: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title).casefold())


def _title_unit(title: str) -> str:
    """Return the unit that ends a title. A lone word, or "in" within it, is no unit."""
    words = _words(title)
    if title.endswith(('"', '")')):
        return "in"
    if len(words) > 1 or (words and title.endswith((")", "]"))):
        within = (base.unit_named(word) for word in words[:-1] if word not in ("in", "m"))
        return base.unit_named(words[-1]) or next(filter(None, within), "")
    return ""


def _axis(title: str, plain: bool = False) -> str:
    """Return the axis that a title names. A `plain` one says nothing else, such as "nominal"."""
    words = [word for word in _words(title) if not base.unit_named(word)]
    axes = [word for word in words if word in ("x", "y", "z")]
    others = [word for word in words if word not in axes]
    if len(axes) != 1 or any(map(_NO_POSITION.fullmatch, others)):
        return ""
    return "" if plain and not all(map(_MEASURED.fullmatch, others)) else axes[0]


def _names_axes(titles: Sequence[str]) -> bool:
    return len({_axis(title) for title in titles} - {""}) >= 2


def _by_titles(layout: Layout, titles: Sequence[str]) -> Choice:
    axes = [_axis(title, plain=True) for title in titles]
    if set(axes) - {""} != set(map(_axis, titles)) - {""}:
        axes = [_axis(title) for title in titles]
    if twice := [axis for axis in "xyz" if axes.count(axis) > 1]:
        return Choice(None, tr("More than one column is titled {axis}.", axis=twice[0]))
    named = [axis for axis in axes if axis]
    # Titles with spaces in them, or with some missing, do not line up with the columns.
    if len(titles) < layout.width or (len(titles) > layout.width and not layout.delimiter):
        choice = _by_numbers(layout, "")
        found = [i for i in choice.columns or () if i is not None]
        if len(found) != len(named) or not {"x", "y"} <= set(named):
            return Choice(None, tr("The titles do not line up with the columns."))
        places = dict(zip(named, found, strict=True))
        return Choice((places["x"], places["y"], places.get("z")), index=choice.index)
    places = {axis: i for i, axis in enumerate(axes) if axis}
    if empty := [axis for axis, i in places.items() if i not in layout.numeric]:
        return Choice(None, tr("The column titled {axis} does not hold numbers.", axis=empty[0]))
    spare = [
        i
        for i in layout.numeric
        if not axes[i] and not all(map(_COUNTER.fullmatch, _words(titles[i])))
    ]
    for axis in "xyz" if spare else "xy":
        if axis not in places:
            return Choice(None, tr("No column is titled {axis}.", axis=axis))
    return Choice((places["x"], places["y"], places.get("z")))


def _by_numbers(layout: Layout, suffix: str) -> Choice:
    """Take the first three columns, after any index, if all the others explain themselves."""
    places = list(layout.numeric)
    values = np.array([[number(row[i]) for i in places] for row in layout.rows])
    values = np.nan_to_num(values, posinf=0, neginf=0).clip(-1e100, 1e100)
    whole = [all(row[i].lstrip("+-").isdecimal() for row in layout.rows) for i in places]
    if len(places) == 2:
        return Choice((places[0], places[1], None))
    plain = Choice((places[0], places[1], places[2]))
    if suffix in (".pts", ".ds") and layout.stated is not None and len(places) == 3:
        return plain
    steps = np.diff(values[:, 0])
    index = None
    # A spreadsheet may write an index as 1.0, 2.0.
    counts = whole[0] or (values[0, 0] == 1 and len(places) > 3 and len(steps) > 8)
    if counts and len(steps) and (steps > 0).all() and np.median(steps) == 1:
        if len(places) > 3:
            index, places, values, whole = places[0], places[1:], values[:, 1:], whole[1:]
        elif len(steps) > 2 and values[0, 0] in (0, 1) and not any(whole[1:]):
            return Choice(None, tr("The first column counts up, so it may be an index or x."))
    if len(places) == 3 or _extras_explained(values, whole, suffix, index is not None):
        return Choice((places[0], places[1], places[2]), index=index)
    return Choice(
        None,
        tr(
            "There are {count} columns of numbers, and no titles say which are x, y and z.",
            count=len(layout.numeric),
        ),
    )


def _extras_explained(values: Array, whole: list[bool], suffix: str, indexed: bool) -> bool:
    """Say whether what follows x, y and z is normals, colours, intensity or constants."""
    count = values.shape[1]
    constant = (values == values[0]).all(axis=0)
    if _is_normal(values[:, :3]) and not _is_normal(values[:, 3:6]):
        return False
    if (_is_normal(values[:, 3:6]) and not constant[3]) or (count == 9 and constant[3:].all()):
        return True  # Nine columns are LinuxCNC's axes.
    # A first column of times or labels would make the fourth a coordinate.
    rising = bool((np.diff(values[:, 0]) > 0).all())
    label = whole[0] and not any(whole[1:3]) and (not whole[3] or constant[3])
    if count % 3 and (rising or label) and not (suffix == ".pts" and whole[3] and not whole[0]):
        return False
    if whole[0] and all(whole[3:6]) and not constant[3:].all():
        return count == 6 and _is_colour(values[:, 3:6]) and not _is_colour(values[:, :3])
    at = 3
    while at < count:
        if _is_normal(values[:, at : at + 3]) or _is_colour(values[:, at : at + 3]):
            at += 3
        elif (
            constant[at]
            or whole[at]
            or (at == 3 and not indexed and suffix == ".pts")
            or (at == 3 and count == 7 and _is_colour(values[:, 4:]) and all(whole[4:]))
        ):
            at += 1
        else:
            return at > 5
    return True


def _is_normal(values: Array) -> bool:
    return values.shape[1] == 3 and bool((abs(np.linalg.norm(values, axis=1) - 1) < 0.01).all())


def _is_colour(values: Array) -> bool:
    return values.shape[1] == 3 and bool((values == values.round().clip(0, 255)).all())
