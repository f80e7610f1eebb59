"""The form that loads a form check's points."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.form.editing import add_form_check, set_form_points
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.inspection.point_source import PointSource
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.widgets import basic as widgets


def shape_options() -> list[tuple[str, str]]:
    return [
        ("plane", tr("A plane: flatness")),
        ("line", tr("A line: straightness")),
        ("circle", tr("A circle: roundness")),
        ("cylinder", tr("A cylinder: cylindricity")),
    ]


class FormPointsForm(PickForm):
    """Starts a form check, or with `check` replaces its points or those of its datum."""

    def __init__(
        self, document: Document, check: DocumentObject = None, datum: bool = False
    ) -> None:
        title = tr("Datum points") if datum else tr("Check form")
        super().__init__(document or App.newDocument(), None, title, "points", ())
        self._check, self._datum = check, datum
        self.shape = widgets.DropDown("shape", shape_options())
        if check is None:
            self.rows.addRow(tr("The points are of"), self.shape)
        self.source = PointSource(self, self.rows)

    def picked(self, face: Selected) -> None:
        """There is no model to pick from."""

    def apply(self) -> None:
        (loaded,) = self.source.load()
        if self._check is not None:
            set_form_points(self._check, loaded, datum=self._datum)
            return
        check = add_form_check(self.document, loaded, self.shape.value)
        self.then_open(check)
