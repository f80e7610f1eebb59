import ast
import runpy
import string
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest

from TolChartWB.base.paths import ADDON, PACKAGE, RESOURCES

SCRIPT = ADDON / "scripts" / "translations"
TOOL = runpy.run_path(str(SCRIPT))


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name is not None}


def formatted_later(tree):
    """Map each node to the names that its function hands to `str.format`."""
    names = {}
    for function in ast.walk(tree):
        if isinstance(function, ast.FunctionDef):
            nodes = list(ast.walk(function))
            calls = [n for n in nodes if isinstance(n, ast.Call)]
            formats = [call for call in calls if getattr(call.func, "attr", "") == "format"]
            names |= dict.fromkeys(nodes, frozenset(k.arg for f in formats for k in f.keywords))
    return names


def faulty_lines(source):
    tree = ast.parse(source)
    later = formatted_later(tree)
    for call in TOOL["marked_calls"](tree):
        text = call.args[0]
        if isinstance(text, ast.JoinedStr | ast.BinOp):
            yield call.lineno  # a built string is in no catalogue
        elif isinstance(text, ast.Constant) and not ast.unparse(call.func).endswith("tr_later"):
            wanted, given = placeholders(text.value), {keyword.arg for keyword in call.keywords}
            if None in given:  # `**names` may supply the rest
                sound = given - {None} <= wanted
            else:
                sound = given == wanted or (not given and wanted <= later.get(call, set()))
            if not sound:
                yield call.lineno


@pytest.mark.parametrize(
    ("source", "faulty"),
    [
        ('tr("{a} and {b:.3f}", a=1, b=2)', False),
        ('tr("{a} and {b}", a=1, **rest)', False),
        ('tr_later("{a}")', False),
        ('def f(): return tr("{a}").format(a=1)', False),
        ('tr("{a}")', True),
        ('tr("{a}", b=1)', True),
        ('tr("{a}", a=1, b=1)', True),
        ('tr("{a}", b=1, **rest)', True),
        ('tr(f"{a}")', True),
    ],
)
def test_faults_in_a_call_are_recognised(source, faulty):
    assert bool(list(faulty_lines(source))) == faulty


def test_every_call_fills_exactly_its_placeholders():
    faults = [
        f"{path.relative_to(PACKAGE)}:{line}"
        for path in PACKAGE.rglob("*.py")
        for line in faulty_lines(path.read_bytes())
    ]
    assert faults == []


def entries(path):
    return {
        message.findtext("source"): (found.text, found.get("type"))
        for message in ET.parse(path).iter("message")
        for found in message.findall("translation")
    }


def test_translations_keep_their_placeholders():
    files = list((RESOURCES / "translations").glob("*.ts"))
    assert files
    for path in files:
        for source, (translation, _) in entries(path).items():
            assert placeholders(translation or source) == placeholders(source), path.name


def test_only_marked_literals_are_extracted(tmp_path):
    source = 'tr("b " "<c>"); language.tr_later("Ø a"); tr(name); str("no")  # tr("no")'
    (tmp_path / "module.py").write_text(source, encoding="utf-8")
    assert TOOL["extract"](tmp_path) == ["b <c>", "Ø a"]


def test_merging_loses_no_translation(tmp_path):
    path = tmp_path / "TolChart_de.ts"
    path.write_text(
        """<TS version="2.1" language="de"><context><name>TolChart</name>
        <message><source>Pass</source><translation>Erfüllt</translation></message>
        <message><source>Gone</source><translation>Weg</translation></message>
        <message><source>Back</source><translation type="vanished">Zurück</translation></message>
        <message><source>Never done</source><translation type="unfinished"/></message>
        </context></TS>""",
        encoding="utf-8",
    )
    TOOL["merge"](path, ["Back", "New", "Pass"])
    assert entries(path) == {
        "Back": ("Zurück", "unfinished"),
        "Gone": ("Weg", "vanished"),
        "New": (None, "unfinished"),
        "Pass": ("Erfüllt", None),
    }
    merged = path.read_bytes()
    TOOL["merge"](path, ["Back", "New", "Pass"])
    assert path.read_bytes() == merged


def test_the_script_starts_a_language(tmp_path):
    subprocess.run([sys.executable, SCRIPT, "--folder", tmp_path, "pt-BR"], check=True)
    started = tmp_path / "TolChart_pt-BR.ts"
    assert ET.parse(started).getroot().get("language") == "pt_BR"
    assert "Undecided" in entries(started)
    assert entries(started) == entries(tmp_path / "TolChart.ts")
