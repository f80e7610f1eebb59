"""The panel of a study's TechDraw sheets."""

import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.sheets.objects import pages_of
from TolChartWB.gui.output import actions
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.qt import QtCore, QtWidgets, fit_view
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.reports.output.sheets import PAPERS

_SETTLING_MS = 300


class SheetsPanel(Panel):
    ON_MODEL = False

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("TechDraw sheets"), "sheet")
        self.paper = widgets.DropDown(
            "paper", ((p, p) for p in PAPERS), lambda paper: self.attempt(edit, obj, Paper=paper)
        )
        self.author = widgets.TextBox(
            "author", "", lambda text: self.attempt(edit, obj, Author=text)
        )
        self.pages = QtWidgets.QListWidget(objectName="pages")
        self.pages.itemClicked.connect(lambda item: self._open(self.pages.row(item)))
        self.add(
            widgets.form((tr("Paper"), self.paper), (tr("Prepared by"), self.author)),
            widgets.label(tr("Click a sheet to see it. The sheets follow the model.")),
            self.pages,
            widgets.button(
                tr("Export…"), "export", lambda: self.attempt(actions.export, obj.Study), "export"
            ),
        )

    def start(self) -> None:
        self.refresh()
        self._open(0)

    def refresh(self) -> None:
        self.paper.choose(self.obj.Paper)
        self.author.setText(self.obj.Author)
        self.pages.clear()
        self.pages.addItems([page.Label for page in pages_of(self.obj)])

    def _open(self, index: int) -> None:
        for page in pages_of(self.obj)[index : index + 1]:
            workbench = Gui.activeWorkbench().name()
            page.ViewObject.doubleClicked()
            Gui.updateGui()
            # Opening a page switches to the TechDraw workbench.
            Gui.activateWorkbench(workbench)
            fit_view()
            # A page that opens for the first time gets its size only later.
            QtCore.QTimer.singleShot(_SETTLING_MS, fit_view)
