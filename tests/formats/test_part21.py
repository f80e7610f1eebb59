import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from TolChartWB.base.errors import InputError
from TolChartWB.formats.errors import (
    DamagedError,
    ForeignFileError,
    TruncatedError,
)
from TolChartWB.formats.model_files import importable_step
from TolChartWB.formats.step.part21 import Exchange, Ref, Typed, read_exchange


def exchange(data):
    return Exchange(f"ISO-10303-21;HEADER;ENDSEC;DATA;{data}ENDSEC;END-ISO-10303-21;", "a.stp")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-1.5E-2", -0.015),
        ("1\r\n2.", 12),
        ("#7", Ref(7)),
        (".t.", "T"),
        ("*", None),
        ("( (1,$) /* it's; */ ,() )", [[1, None], []]),
        ("LENGTH_MEASURE (2.)", Typed("LENGTH_MEASURE", [2])),
        ("'a;/*''#2=('", "a;/*'#2=("),
        (r"'\X\D8\X2\00B1D83DDE00\X0\\X4\00002300\X0\\\'", "Ø±😀⌀\\"),
        (r"'\S\D\PE\\S\D'", "ÄФ"),
    ],
)
def test_values(text, value):
    assert exchange(f"#1 = a({text});")[Ref(1)].parts == {"A": [value]}


def test_a_complex_instance_is_found_by_each_part_and_by_nothing_inside():
    file = exchange("#1=(A('C(')B(D(1)));#2=B();")
    assert [entity.number for entity in file.all("B")] == [1, 2]
    assert file.all("C", "D") == []


@pytest.mark.parametrize(
    "data", ["#1=A(1;", "#1=A());", "#1=A(1E999);", "#1=A();#1=B();", "#2=A();", "#1=A(?);"]
)
def test_damage_is_named(data):
    with pytest.raises(DamagedError, match=r"a\.stp.*#1"):
        exchange(data)[Ref(1)]


def test_nesting_is_bounded_and_parsing_lazy():
    file = exchange("#1=A" + "(" * 100_000 + ")" * 100_000 + ";#2=B(1);")
    assert file[Ref(2)].parts == {"B": [1]}
    with pytest.raises(DamagedError, match="#1"):
        file[Ref(1)]


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (b"", ForeignFileError),
        (b"PK\x03\x04\xff", ForeignFileError),
        (b"ISO-10303-21;DATA;#1=A(", TruncatedError),
        (b"ISO-10303-21;#1=A('x);END-ISO-10303-21;", TruncatedError),
    ],
)
def test_foreign_and_truncated_files(tmp_path, content, kind):
    (tmp_path / "a.stp").write_bytes(content)
    with pytest.raises(kind, match=r"a\.stp"):
        read_exchange(tmp_path / "a.stp")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_wide_and_marked_text_is_read_and_copied_plain_for_freecad(tmp_path, encoding):
    text, path = "ISO-10303-21;\n#1=A('Büchse 軸');\nEND-ISO-10303-21;\n", tmp_path / "a.stp"
    path.write_text(text, encoding=encoding)
    assert read_exchange(path)[Ref(1)].parts == {"A": ["Büchse 軸"]}
    with importable_step(path) as copy:
        assert (copy.name, copy.read_text(encoding="utf-8")) == ("a.stp", text)
    assert not copy.exists()


@given(st.text())
def test_any_string_comes_back(text):
    encoded = "\\X2\\" + text.encode("utf-16-be").hex().upper() + "\\X0\\"
    assert exchange(f"#1=A('{encoded}');")[Ref(1)].parts["A"] == [text]


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*"()',;$*.#=1AE-\\\" ", "/*", "*/", "\\X2\\", "\\S\\", "é"])))
def test_noise_is_parsed_or_refused(pieces):
    with contextlib.suppress(InputError):
        assert exchange(f"#1=A({''.join(pieces)});")[Ref(1)].name == "A"
