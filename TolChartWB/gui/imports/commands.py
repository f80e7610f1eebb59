"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "ImportDrawings",
            "import-drawing",
            tr("Tolerances from drawings"),
            tr("Take the toleranced dimensions of the TechDraw pages, and keep them linked"),
            _from_drawings,
            stage="imports",
        ),
        Command(
            "ImportPmi",
            "import-pmi",
            tr("Tolerances from STEP…"),
            tr("Take the datums, tolerances and GD&T (PMI) of a STEP AP242 file"),
            _from_pmi,
            stage="imports",
            needs_document=False,
        ),
        Command(
            "ImportTable",
            "import-table",
            tr("Tolerances from a table…"),
            tr("Take back the tolerance table, as edited in a spreadsheet"),
            _from_table,
            stage="imports",
        ),
        Command(
            "ImportRevision",
            "import-revision",
            tr("New revision from STEP…"),
            tr("Replace an imported model with its next revision, and keep its tolerances"),
            _from_revision,
            stage="imports",
        ),
        Example(
            "Revision",
            tr("New revision of a cover"),
            tr("A larger bore, a moved hole and another origin: see what carries over"),
            _cover,
            _revise_cover,
        ),
    ]


def _from_drawings() -> None:
    from TolChartWB.gui.imports.panel import from_drawings

    from_drawings()


def _from_pmi() -> None:
    from TolChartWB.gui.imports.panel import from_pmi

    from_pmi()


def _from_table() -> None:
    from TolChartWB.gui.imports.panel import from_table

    from_table()


def _from_revision() -> None:
    from TolChartWB.gui.imports.revision import from_revision

    from_revision()


def _cover() -> Document:
    from TolChartWB.document.examples.revision import build

    return build()


def _revise_cover(document: Document) -> None:
    from TolChartWB.gui.imports.revision import show_example

    show_example(document)
