"""Making form checks, and giving them points. Each function is one undo step."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import delete, transaction
from TolChartWB.document.form.objects import FormCheck
from TolChartWB.document.inspection import clouds, objects
from TolChartWB.document.inspection.editing import as_loaded
from TolChartWB.document.parts.editing import (
    edit,
)


def add_form_check(
    document: Document, source: Any, shape: str = "plane", limit: str = "", **reading: Any
) -> DocumentObject:
    """Check one cloud that has no model. `source` and `reading` are as in `add_points`."""
    loaded = as_loaded(source, reading)
    with transaction(document, tr("Add form check")):
        obj = FormCheck.create(document, tr("{name} form", name=loaded.name))
        edit(obj, Form=shape, Limit=limit)
        set_form_points(obj, loaded)
    return obj


def set_form_points(
    check: DocumentObject, source: Any, *, datum: bool = False, **reading: Any
) -> None:
    """Replace a form check's points, or those of its datum plane."""
    loaded = as_loaded(source, reading)
    with transaction(check.Document, tr("Load points")):
        delete(old for old in objects.clouds_of(check) if old.IsDatum == datum)
        check.addObject(clouds.store(check.Document, loaded, IsDatum=datum))
