"""Started by scripts/gui-run inside FreeCAD: run a file as a program and exit with its status."""

import os
import sys
import traceback
from pathlib import Path

import FreeCADGui
from PySide import QtCore


def run_program() -> int:
    arguments = Path(os.environ["FREECAD_USER_TEMP"], "arguments").read_bytes()
    sys.argv = [os.fsdecode(argument) for argument in arguments.split(b"\0")[:-1]]
    program = Path(sys.argv[0]).resolve()
    sys.path.insert(0, str(program.parent))
    try:
        # Not runpy: it would displace the `__main__` module, where commands find App and Gui.
        code = compile(program.read_bytes(), program, "exec")
        exec(code, {"__name__": "__main__", "__file__": str(program)})
    except SystemExit as stop:
        if isinstance(stop.code, int | None):
            return stop.code or 0
        print(stop.code, file=sys.stderr)
        return 1
    return 0


def main() -> None:
    status = 1
    # FreeCAD sends both streams to its Report view, and may have started in the C locale.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    try:
        for stream in (sys.stdout, sys.stderr):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
        # A virtual screen has no window manager to maximise the window.
        window = FreeCADGui.getMainWindow()
        window.showNormal()
        window.setGeometry(0, 0, 1600, 1000)
        FreeCADGui.updateGui()
        status = run_program()
    except BaseException:
        traceback.print_exc()
    finally:
        try:
            sys.stdout.flush()
            sys.stderr.flush()
        finally:
            os._exit(status)  # a normal exit would ask about unsaved documents


QtCore.QTimer.singleShot(0, main)
