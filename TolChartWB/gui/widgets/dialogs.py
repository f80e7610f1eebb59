"""Asking for a file."""

from collections.abc import Callable, Mapping
from pathlib import Path

import FreeCADGui as Gui

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.gui.qt import QtWidgets, Widget, run_modal

Writers = Mapping[str, tuple[str, Callable[[Path], object]]]
"""For each suffix, the title of its kind of file and what writes it."""


def _dialog(document: Document, title: str, filters: list[str]) -> Widget:
    folder = Path(document.FileName).parent if document.FileName else Path.home()
    dialog = QtWidgets.QFileDialog(Gui.getMainWindow(), title, str(folder))
    dialog.setNameFilters(filters)
    return dialog


def _run(dialog: Widget) -> list[Path]:
    accepted = run_modal(dialog)
    dialog.deleteLater()
    return list(map(Path, dialog.selectedFiles())) if accepted else []


def table_writers(write: Callable[[Path], object]) -> Writers:
    return {".csv": (tr("CSV table"), write), ".xlsx": (tr("Excel workbook"), write)}


def ask_to_save(obj: DocumentObject | Document, writers: Writers) -> None:
    suffixes = {f"{title} (*{suffix})": suffix for suffix, (title, _) in writers.items()}
    document: Document = getattr(obj, "Document", obj)
    dialog = _dialog(document, tr("Export"), list(suffixes))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(next(iter(writers)))
    dialog.filterSelected.connect(lambda title: dialog.setDefaultSuffix(suffixes[title]))
    name = obj.Label if document.Label in obj.Label else f"{document.Label} {obj.Label}"
    dialog.selectFile("".join(c if c.isalnum() or c in " -" else "_" for c in name))
    for path in _run(dialog):
        if path.suffix.lower() not in writers:
            raise InputError(tr("End the name in one of: {names}.", names=", ".join(writers)))
        writers[path.suffix.lower()][1](path)
        Gui.getMainWindow().statusBar().showMessage(tr("Saved {path}", path=path), 8000)


def ask_to_open(
    document: Document, title: str, suffixes: tuple[str, ...], *, several: bool = False
) -> list[Path]:
    patterns = " ".join(f"*{suffix}" for suffix in suffixes)
    dialog = _dialog(document, title, [f"{title} ({patterns})", tr("All files") + " (*)"])
    modes = QtWidgets.QFileDialog
    dialog.setFileMode(modes.ExistingFiles if several else modes.ExistingFile)
    return _run(dialog)
