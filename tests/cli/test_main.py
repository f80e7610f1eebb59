import json
import os
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest

from TolChartWB import __version__
from TolChartWB.assembly.study import AssemblyStudy, Contact, FeatureRef, Instance, Mate
from TolChartWB.base.paths import ADDON, EXAMPLES
from TolChartWB.cli.failures import describe
from TolChartWB.cli.freecad.finding import freecad_command
from TolChartWB.cli.main import main
from TolChartWB.cli.mate_list import mate_list
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.vectors import ORIGIN, Z

MOULD_BASE = str(EXAMPLES / "mould_base.json")


def start(*arguments, stdout=subprocess.PIPE, **variables):
    return subprocess.run(
        [sys.executable, "-m", "TolChartWB", *arguments],
        cwd=ADDON,
        env=os.environ | variables,
        stdout=stdout,
        stderr=subprocess.PIPE,
        check=False,
    )


def test_version():
    process = start("--version")
    assert (process.returncode, process.stdout.split()) == (0, [b"tolchart", __version__.encode()])


def test_the_contracts_study_as_json(contract, capsys):
    status = main(["check", str(contract / "assembly.json"), "--json"])
    output = capsys.readouterr()
    (study,) = json.loads(output.out)["studies"]
    assert (status, output.err) == (0 if study["passed"] else 1, "")
    assert (study["kind"], study["name"]) == ("assembly", "Mould base")
    assert study["critical_loop"]["features"] == ["T1", "B11", "B13", "P11", "L1"]
    assert study["critical_loop"]["score"] == pytest.approx(0.0050326, abs=1e-7)
    assert study["critical_part"] == "top_plate"
    assert study["measuring_datums"]["top_plate"] == "T1"
    assert {"features", "min_clearance", "max_clearance", "fit"} <= set(study["mates"][0])


def test_a_failed_fit_exits_1_with_the_report(capsys):
    assert main(["check", MOULD_BASE]) == 1
    assert "0.0098766" in capsys.readouterr().out


def test_a_study_that_asks_nothing_of_its_fits_exits_0(tmp_path, capsys):
    study = json.loads((EXAMPLES / "mould_base.json").read_bytes())
    study["mates"] = [{"features": mate["features"]} for mate in study["mates"]]
    (tmp_path / "study.json").write_text(json.dumps(study), encoding="utf-8")
    assert main(["check", str(tmp_path / "study.json"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["studies"][0]["passed"] is True


def test_a_study_file_needs_no_freecad():
    process = start("check", MOULD_BASE, TOLCHART_FREECAD="nowhere", PYTHONPROFILEIMPORTTIME="1")
    assert process.returncode == 1
    assert b"TolChartWB.assembly.check" in process.stderr
    assert b"FreeCAD" not in process.stderr


def test_sheets_are_numbered_from_the_given_name(tmp_path, capsys):
    main(["check", MOULD_BASE, "--json", "--svg", str(tmp_path / "base.svg")])
    assert json.loads(capsys.readouterr().out)["studies"]
    written = {path.name for path in tmp_path.iterdir()}
    assert written == {"base.svg", "base-2.svg"} | {
        f"base-{n + 1}.svg" for n in range(1, len(written))
    }
    assert "Mould base" in "".join(ET.parse(tmp_path / "base.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", "tolchart --help"),
        ("chek good.json", "chek"),
        ("check", "tolchart check --help"),
        ("check good.json --jsn", "--jsn"),
        ("check absent.json --json", "absent.json"),
        ("check folder.json", "folder.json"),
        ("check broken.json --json", "broken.json"),
        ("check binary.json", "binary.json"),
        ("check model.stl", "model.stl"),
        ("check good.json --gap 0.1", "--gap"),
        ("check good.json --svg good.json", ".svg"),
        ("check good.json --svg absent/sheet.svg", "absent"),
        ("check model.step --direction W", "--direction"),
        ("mates good.json", "good.json"),
        ("mates model.step --gap wide", "--gap"),
        ("mates model.step --gap nan", "--gap"),
        ("mates model.step --plane-gap=-1", "--plane-gap"),
        ("mates model.step", "TOLCHART_FREECAD"),
    ],
)
def test_bad_input_exits_2_with_one_message(command, words, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TOLCHART_FREECAD", "nowhere")
    shutil.copy(MOULD_BASE, "good.json")
    (tmp_path / "folder.json").mkdir()
    (tmp_path / "broken.json").write_bytes(b'{"kind": ')
    for name in ("binary.json", "model.stl", "model.step"):
        (tmp_path / name).write_bytes(bytes(range(256)))
    assert main(command.split()) == 2
    output = capsys.readouterr()
    (line,) = output.err.splitlines()
    assert words in line
    assert "TOLCHART_DEBUG" not in line
    assert output.out == ""


@pytest.mark.parametrize(("encoding", "sign"), [("ascii", "+/-"), ("cp1252", "±"), ("utf-8", "±")])
def test_any_console_gets_the_report(encoding, sign):
    process = start("check", MOULD_BASE, PYTHONIOENCODING=encoding)
    assert (process.returncode, process.stderr) == (1, b"")
    assert f"{sign}0.010" in process.stdout.decode(encoding)
    assert b"\\u" not in process.stdout


def test_a_closed_pipe_is_silent_and_keeps_the_status():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        process = start("check", MOULD_BASE, stdout=pipe)
    assert (process.returncode, process.stderr) == (1, b"")


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (ModuleNotFoundError(name="networkx"), "pip install networkx"),
        (PermissionError(13, "Permission denied", "a.json"), "a.json: Permission denied."),
        (KeyError("x"), "TOLCHART_DEBUG=1"),
    ],
)
def test_other_failures_get_a_sentence(error, words, monkeypatch):
    monkeypatch.delenv("TOLCHART_DEBUG", raising=False)
    assert words in describe(error)


@pytest.mark.parametrize(
    ("given", "program"),
    [
        ("FreeCAD 1.0", "FreeCAD 1.0/bin/FreeCADCmd.exe"),
        ("FreeCAD.app", "FreeCAD.app/Contents/Resources/bin/freecadcmd"),
        ("bin/freecad", "bin/freecadcmd"),
        ("bin/freecadcmd-daily", "bin/freecadcmd-daily"),
    ],
)
def test_the_console_program_is_found_from_a_folder_or_file(given, program, tmp_path, monkeypatch):
    (tmp_path / program).parent.mkdir(parents=True)
    (tmp_path / program).touch(0o755)
    (tmp_path / given).touch(0o755)
    monkeypatch.setenv("TOLCHART_FREECAD", str(tmp_path / given))
    (found,) = freecad_command()
    assert (tmp_path / program).samefile(found)


def test_holes_round_an_assumed_pin_are_listed_as_one_mate():
    def instance(name, kind, size, assumed=False):
        feature = Feature(kind, FEATURE_TYPES[kind](ORIGIN, Z, size, 5, 100))
        return Instance(name, Part(name, (feature,)), assumed=assumed)

    pin = FeatureRef("Pin", "shaft")
    instances = [instance(name, "hole", size) for name, size in (("A", 8), ("B", 8.2), ("C", 3))]
    mates = (
        Mate(FeatureRef("A", "hole"), pin, contact=Contact(ORIGIN, 0.0), sources=("joint",)),
        Mate(pin, FeatureRef("B", "hole"), contact=Contact(ORIGIN, 0.1), sources=("joint",)),
    )
    answer = mate_list(AssemblyStudy("", (*instances, instance("Pin", "shaft", 8, True)), mates))
    assert answer.data["parts"] == ["A", "B", "C"]
    assert answer.data["mates"] == [
        {
            "parts": ["A", "B"],
            "features": ["hole", "hole"],
            "labels": ["hole", "hole"],
            "type": "cylindrical",
            "gap": 0.1,
            "sizes": [8, 8.2],
            "sources": ["joint"],
            "assumed_pin": True,
        }
    ]
    assert "8 / 8.2" in answer.text
    assert " C." in answer.text
