"""The TolChart page in FreeCAD's preferences."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core import preferences
from TolChartWB.gui.qt import QtWidgets, Widget
from TolChartWB.tolerancing.standards.iso2768 import GENERAL_CLASSES


class _Gap(QtWidgets.QLineEdit):
    """Not a spin box, which drops the decimal mark of another locale and reads 0.05 as 5."""

    def __init__(self, preference: preferences.Preference) -> None:
        super().__init__()
        self._preference, self._mm = preference, preference.number
        self.editingFinished.connect(self._read)

    def load(self) -> None:
        self._mm = self._preference.number
        self._read()

    def _read(self) -> None:
        """Take what was typed, or say why not. Then show the length that will be saved."""
        from TolChartWB.document.assembly.gaps import check_gaps
        from TolChartWB.gui.widgets import basic as widgets
        from TolChartWB.gui.widgets import typed

        try:
            if self.isModified():
                check_gaps(gap := typed.size(self.text()))
                self._mm = gap
        except InputError as error:
            place = self.mapToGlobal(self.rect().bottomLeft())
            QtWidgets.QToolTip.showText(place, widgets.tooltip(str(error)), self)
        self.setText(typed.units().amount(self._mm))

    def save(self) -> None:
        self._read()
        self._preference.set(self._mm)


class PreferencePage:
    def __init__(self, parent: Widget = None) -> None:
        from TolChartWB.reports.output.sheets import PAPERS

        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(tr("General"))
        self.general_class, self.paper = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.general_class.addItems(list(GENERAL_CLASSES))
        self.paper.addItems(list(PAPERS))
        self.gap, self.plane_gap = _Gap(preferences.GAP), _Gap(preferences.PLANE_GAP)
        self.author = QtWidgets.QLineEdit()
        layout = QtWidgets.QVBoxLayout(self.form)
        groups = {
            tr("New assembly checks"): (
                (tr("General tolerances, ISO 2768"), self.general_class),
                (tr("Widest gap on each side of a shaft"), self.gap),
                (tr("Widest gap between planes"), self.plane_gap),
            ),
            tr("New sheets"): ((tr("Paper"), self.paper), (tr("Prepared by"), self.author)),
        }
        for title, rows in groups.items():
            group = QtWidgets.QGroupBox(title)
            form = QtWidgets.QFormLayout(group)
            for label, widget in rows:
                form.addRow(label, widget)
            layout.addWidget(group)
        layout.addStretch()

    def loadSettings(self) -> None:
        self.general_class.setCurrentText(preferences.GENERAL_CLASS.text)
        self.gap.load()
        self.plane_gap.load()
        self.paper.setCurrentText(preferences.PAPER.text)
        self.author.setText(preferences.AUTHOR.text)

    def saveSettings(self) -> None:
        preferences.GENERAL_CLASS.set(self.general_class.currentText())
        self.gap.save()
        self.plane_gap.save()
        preferences.PAPER.set(self.paper.currentText())
        preferences.AUTHOR.set(self.author.text())
