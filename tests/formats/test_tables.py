import datetime as dt
import re
import sys
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.formats.errors import (
    AmbiguousError,
    DamagedError,
    EmptyFileError,
    FileError,
    ForeignFileError,
    TooLargeError,
)
from TolChartWB.formats.tables import cells, samples, xlsx
from TolChartWB.formats.tables import files as tables
from TolChartWB.formats.tables.files import (
    Heading,
    read_table,
    read_tables,
    table_from_text,
    table_to_text,
    write_table,
)

HEADINGS = [Heading("name", ("Name", "Feature"), True), Heading("size", ("Size", "Dia"), True)]


def content(table):
    return [(row.text("name"), row.length("size", "mm")) for row in table.rows]


def save(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "Old" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "text",
    [
        "Name,Size\nØa,12.7",
        "sep=;\nBores, plate 7; rev. B\n\n DIA ;x;feature\n\n12,7;;Øa\n;;\n",
        'Name,Size,\r\n"Øa" , "12,7",\r\nName,Size,\r\n',
        "Name\tSize [in]\nØa\t.5",
        'Name;"Size\n(µm)"\nØa;1,27E+4',
        "Name|Size\n|(inch)\nØa|0,5",
        "Name;Size\n-;in\nØa;0,5",
        "Units:;inches\nName;Size\nØa;0.5",
        "Name;Size;Depth (in)\nØa;0.5;1",
        "Name;Size in inches\nØa;12,7 mm",
        "Name;Size\nØa;12,700",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_tables_as_people_keep_them(text, encoding, tmp_path):
    (tmp_path / "a.csv").write_bytes(text.encode(encoding))
    assert content(read_table(tmp_path / "a.csv", HEADINGS)) == [("Øa", pytest.approx(12.7))]


@pytest.mark.parametrize(
    ("text", "kind", "row", "shown"),
    [
        ("T\n\nName;Size\na;1\nb;big", DamagedError, 5, r'a\.csv.* 5.* B "Size".*"big"'),
        ("Name;Size\na;nan", DamagedError, 2, '"nan"'),
        ("Name;Size\na;1e999", DamagedError, 2, '"1e999"'),
        ("Name;Size\na;1.234,5", DamagedError, 2, '"1.234,5"'),
        ("Name;Size\na;±1", DamagedError, 2, '"±1"'),
        ("Name;Size\na;1.234\nb;0,5", AmbiguousError, 2, '"1.234"'),
        ('Name,Size\na,"1,234"', AmbiguousError, 2, '"1,234"'),
        ("Name,Size\na,1,5", DamagedError, 2, " 2:"),
        ("Name,Size,Note\na,1,5,", DamagedError, 2, " 2:"),
        ("Name,Size,Note\na,0,05", DamagedError, 2, " 2:"),
        ('Name,Size\n"a,1\nb,2', DamagedError, 2, " 2 "),
        ("Name;Size;size\na;1;2", AmbiguousError, 0, " B .* C "),
        ("Name;Sise\na;1", InputError, 0, "Size / Dia"),
        ("\n", EmptyFileError, 0, r"a\.csv"),
        ("PK\x03\x04 and no more", ForeignFileError, 0, r"\.xlsx"),
        ("\xd0\xcf\x11\xe0", ForeignFileError, 0, r"\.xls\b"),
    ],
)
def test_bad_tables_are_refused_by_place(text, kind, row, shown, tmp_path):
    (tmp_path / "a.csv").write_bytes(text.encode("latin-1"))
    with pytest.raises(kind, match=shown) as caught:
        content(read_table(tmp_path / "a.csv", HEADINGS))
    assert getattr(caught.value, "line", 0) == row


def test_the_table_is_found_among_worksheets(tmp_path):
    rows = [["Title"], [], [None, "size", "NAME"], [None, 2.5, 10], [None, "3,5", "b"]]
    path = save(tmp_path / "a.xlsx", Cover=[["Name"]], Old=rows[:4], Data=rows)
    assert content(read_table(path, HEADINGS)) == [("10", 2.5), ("b", 3.5)]
    save(path, One=rows, Two=rows[:4])
    assert [table.name for table in read_tables(path, HEADINGS)] == ["One", "Two"]
    assert content(read_table(path, HEADINGS, "Two")) == [("10", 2.5)]
    with pytest.raises(AmbiguousError, match="One, Two"):
        read_table(path, HEADINGS)


@pytest.mark.parametrize(
    ("value", "kind"),
    [("=1+1", FileError), (dt.date(2020, 5, 1), DamagedError), (True, DamagedError)],
)
def test_a_cell_that_is_no_number_does_not_pass_for_one(value, kind, tmp_path):
    path = save(tmp_path / "a.xlsx", Data=[["Name", "Size"], [], ["a", value]])
    with pytest.raises(InputError, match=r'"Data".* 3.* B ') as caught:
        content(read_table(path, HEADINGS))
    assert (type(caught.value), caught.value.line) == (kind, 3)


def test_a_formula_gives_its_saved_result(tmp_path):
    source = save(tmp_path / "a.xlsx", Data=[["Name", "Size"], ["a", "=1+1"], ["b", 3]])
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>2</v>", old.read(name)))
    assert content(read_table(tmp_path / "b.xlsx", HEADINGS)) == [("a", 2), ("b", 3)]


def test_limits_on_size(tmp_path, monkeypatch):
    with zipfile.ZipFile(
        tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as bomb:
        bomb.writestr("xl/sharedStrings.xml", bytes(xlsx.MAX_UNPACKED + 1))
    with (tmp_path / "big.csv").open("wb") as big:
        big.truncate(tables.MAX_BYTES + 1)
    write_table(tmp_path / "long.csv", ["Name", "Size"], [["a", 1]] * 10)
    write_table(tmp_path / "long.xlsx", ["Name", "Size"], [["a", 1]] * 10)
    monkeypatch.setattr(cells, "MAX_ROWS", 10)
    for path in tmp_path.iterdir():
        with pytest.raises(TooLargeError, match=path.name):
            read_table(path, HEADINGS)


@pytest.mark.parametrize("name", ["a.csv", "a.TSV", "a.xlsx"])
def test_text_stays_text_and_reads_back(name, tmp_path):
    names = ["=1+1", "+A", "-2", "@x", "'=y", "'z", "#N/A", "007", 'a;=b,"c"\n軸\td']
    write_table(tmp_path / name, ["Name", "Size"], [[text, -5e-5] for text in names], "a/b")
    assert content(read_table(tmp_path / name, HEADINGS)) == [(text, -5e-5) for text in names]
    if name.endswith("xlsx"):
        assert {cell.data_type for cell in openpyxl.load_workbook(tmp_path / name).active["A"]} == {
            "s"
        }
    else:
        lines = (tmp_path / name).read_text("utf-8-sig").splitlines()
        assert not [line for line in lines if line.lstrip('"')[0] in "=+-@"]


@given(st.text("ab'\"=+@ ,;|\t\n0").map(str.strip), st.floats(-1e9, 1e9))
def test_any_row_survives_the_clipboard(text, number):
    table = table_from_text(table_to_text(["Name", "Size"], [[text, number]]), HEADINGS)
    assert content(table) == [(text, number)]


def test_without_openpyxl_there_is_one_message_and_no_file(tmp_path, monkeypatch):
    path = save(tmp_path / "a.xlsx")
    before = path.read_bytes()
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    for job in (lambda: read_table(path, HEADINGS), lambda: write_table(path, ["Name"], [])):
        with pytest.raises(TolChartError, match="pip install openpyxl"):
            job()
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == before


def test_an_unknown_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"a\.xls.*\.csv.*\.xlsx"):
        write_table(tmp_path / "a.xls", ["Name"], [])


def with_result(path, result, flag):
    """Store a result for each formula, and say whether a spreadsheet has yet to work them out."""
    with zipfile.ZipFile(path) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    with zipfile.ZipFile(path, "w") as new:
        for name, part in parts.items():
            filled = re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>%d</v>" % result, part)
            new.writestr(name, filled.replace(b'fullCalcOnLoad="1"', flag))
    return path


@pytest.mark.parametrize("flag", [b'fullCalcOnLoad="1"', b"fullCalcOnLoad='true'"])
@pytest.mark.parametrize(
    ("row", "cell"), [(["a", "=AVERAGE(10.01,10.03)"], "B2"), (['="a"', 1], "A2")]
)
def test_the_zero_of_a_formula_that_was_never_calculated(tmp_path, flag, row, cell):
    path = with_result(save(tmp_path / "a.xlsx", Data=[["Name", "Size"], row]), 0, flag)
    with pytest.raises(FileError, match=cell):
        content(read_table(path, HEADINGS))


@pytest.mark.parametrize("flag", [b"", b'fullCalcOnLoad="0"'])
def test_a_calculated_zero_is_a_number(tmp_path, flag):
    path = save(tmp_path / "a.xlsx", Data=[["Name", "Size"], ["a", "=1-1"]])
    assert content(read_table(with_result(path, 0, flag), HEADINGS)) == [("a", 0)]


@pytest.mark.parametrize("titles", [[], [["Measured"]]])
def test_uncalculated_samples_are_not_passed_over(tmp_path, titles):
    path = save(tmp_path / "a.xlsx", Data=[*titles, ["=5*2"], ["=5*2"], [10.1], [10.2]])
    with pytest.raises(FileError, match=f"A{len(titles) + 1}"):
        samples.read_samples(with_result(path, 0, b'fullCalcOnLoad="1"'), "mm")


def test_the_zeros_that_fill_an_uncalculated_array_formula(tmp_path):
    source = save(tmp_path / "a.xlsx", Data=[["Name", "Size"], ["a", "=C1:C2"], ["b", 0]])
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<f>", b'<f t="array" ref="B2:B3">'))
    with pytest.raises(FileError, match="B3"):
        content(read_table(with_result(tmp_path / "b.xlsx", 2, b'fullCalcOnLoad="1"'), HEADINGS))
