"""With no PuLP and no openpyxl: open and save every example, balance, allot and export."""

import sys
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from fresh_start import finish, start, user

start()
sys.modules.update(pulp=None, openpyxl=None, networkx=None)
user.run("ExampleMouldBase")
(box,) = user.message_boxes()
assert box.text().count("pip install networkx") == 1 and not App.listDocuments()
user.close_all()
del sys.modules["networkx"]


def refusal(button, name):
    """Return all that the user is told on trying to write this file."""
    user.answer_file_dialog(Path(name).absolute())
    user.press(button)
    assert not Path(name).exists() and not user.message_boxes()
    return user.text("message")


def balance_and_export():
    user.choose("aim", "The least cost, choosing machines")
    assert user.text("outcome").startswith("The cost goes from")
    user.press("apply")
    assert user.text("verdict").startswith("Pass")
    assert refusal("program", "plug.lp").count("pip install pulp") == 1
    assert refusal("export", "plug.xlsx").count("pip install openpyxl") == 1
    user.answer_file_dialog(Path("plug.pdf").absolute())
    user.press("export")
    assert Path("plug.pdf").read_bytes().startswith(b"%PDF")


def allot_grades():
    user.press("find")
    user.press("apply")
    assert ": 100%" in user.text("summary")


examples = [name for name in Gui.listCommands() if name.startswith("TolChart_Example")]
for command in examples:
    name = command.removeprefix("TolChart_Example")
    user.run(f"Example{name}")
    if name == "Revision":  # It opens on a preview, and has no study until one is run.
        user.press("accept all")
        user.finish()
        user.run("AssemblyCheck")
    assert not user.message_boxes() and user.panel().obj.Document == App.ActiveDocument, name
    assert user.text("verdict") and "Out of date" not in user.text("verdict"), name
    App.ActiveDocument.saveAs(str(Path(f"{name}.FCStd").absolute()))
    {"SteelPlug": balance_and_export, "FourGuides": allot_grades}.get(name, user.settle)()
    user.close_all()

finish(f"{len(examples)} examples")
