"""The result of a study object. It is worked out when asked for, and never stored."""

from dataclasses import replace
from typing import Any

from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError, TolChartError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.base.verdicts import worst
from TolChartWB.document.core.changes import drop_kept, forget, kept, remembered
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.stored import (
    READ_ONLY,
    Property,
    Unfinished,
    adopt,
    check_current,
    check_document,
    check_schema,
    tag,
    tagged,
    upgrade,
)
from TolChartWB.reports import analyses
from TolChartWB.reports.model import Report

LACKS = Property("PastedWithout", "String", tr_later("What this copy lacks"), flags=READ_ONLY)

_held: set[str] = set()
_asked: set[str] = set()
_waiting: set[str] = set()


class NotRun(Cancelled):
    """A held study waits to be asked for."""


class PartlyPasted(InputError):
    """A copy of a study that lacks some of what it rests on."""


def is_study(obj: DocumentObject) -> bool:
    return hasattr(getattr(obj, "Proxy", None), "study") and bool(tag(obj))


def study_objects(document: Document) -> list[DocumentObject]:
    check_document(document)
    upgrade()
    found = tagged(document)
    for obj in found:
        adopt(obj)
    return list(filter(is_study, found))


def study_of(obj: DocumentObject) -> Any:
    """Return the study that an object describes, as the model stands now."""
    if tag(obj):
        check_whole(obj)
    if not is_study(obj):
        raise InputError(tr("{name} is not a study.", name=obj.Label))
    try:
        return obj.Proxy.study(obj)
    except InputError as error:
        raise _explained(error, obj.Proxy.doubts(obj)) from None


def _explained(error: InputError, doubts: tuple[str, ...]) -> InputError:
    """A deleted part is the likely cause of whatever else is wrong, so it comes first."""
    return InputError(" ".join((*doubts, str(error)))) if doubts else error


def check_whole(obj: DocumentObject) -> None:
    """Refuse a study from a newer version, and one that was only partly pasted."""
    check_schema(obj)
    check_current(obj)
    if lacks := getattr(obj, LACKS.name, ""):
        raise PartlyPasted(
            tr(
                "{name} was pasted without {objects}. Delete it. Then copy it together with "
                "those and its dependencies, and paste it while their document is open.",
                name=obj.Label,
                objects=lacks,
            )
        )


def result_of(obj: DocumentObject) -> Any:
    """Analyse a study object. Raises `InputError` while anything that it rests on is in error."""

    def analyse(study: Any, doubts: tuple[str, ...]) -> Any:
        # A refusal or a Cancel is kept too, so that each view of the result does not start again.
        try:
            if name in _held and name not in _asked:
                obj.Proxy.check(study)
                _waiting.add(name)
                raise NotRun(tr("It is run when you ask, or when its panel closes."))
            _waiting.discard(name)
            job = obj.Proxy.prepare(obj, study) or (lambda: analyses.analyse(study))
            return doubted(progress.run(job), doubts)
        except progress.Closed:
            raise
        except InputError as error:
            return _explained(error, doubts)
        except TolChartError as error:
            return error

    def compute() -> Any:
        try:
            return kept(obj, "result", (study_of(obj), obj.Proxy.doubts(obj)), analyse)
        finally:
            _asked.discard(name)

    name = obj.FullName
    outcome = remembered(("result", name, display_unit()), compute)
    if isinstance(outcome, TolChartError):
        raise outcome.with_traceback(None)
    return outcome


def with_doubts(result: Any, obj: DocumentObject | None) -> Any:
    """Add what the document knows against a result that was worked out from an object's study."""
    return result if obj is None else doubted(result, obj.Proxy.doubts(obj))


def doubted(result: Any, doubts: tuple[str, ...]) -> Any:
    if not doubts:
        return result
    verdict = worst((result.verdict, "undecided"))
    return replace(result, verdict=verdict, reasons=(*doubts, *result.reasons))


def try_again(name: str) -> None:
    """Run the study with this full name, though it was cancelled or is held."""
    # What was cancelled may be another study, which this one rests on.
    drop_kept("result", lambda outcome: isinstance(outcome, Cancelled))
    _asked.add(name)
    forget()


def hold(name: str, *, held: bool) -> None:
    """Keep a slow study from running at each edit. Its proxy's `check` then runs instead."""
    (_held.add if held else _held.discard)(name)
    if not held and name in _waiting:
        try_again(name)


def report_of(obj: DocumentObject) -> Report:
    def compute() -> Report:
        result = result_of(obj)

        def make(_: int) -> tuple[object, Report]:
            return result, progress.run(lambda: analyses.report(result))

        # The result is kept with its report, so that its id is not reused.
        return kept(obj, "report", (id(result),), make)[1]

    return remembered(("report", obj.FullName, display_unit()), compute)


def out_of_date(obj: DocumentObject, error: Exception) -> Report:
    """Return what stands in for a result that cannot be worked out, so no old figure is shown."""
    state = state_of(error)
    return Report(state, obj.Label, "undecided", (), (f"{state}. {error}",), (), ())


def state_of(error: Exception) -> str:
    """Name the state of a study that has no result."""
    if isinstance(error, Unfinished):
        return tr("Not filled in yet")
    return tr("Not run yet") if isinstance(error, NotRun) else tr("Out of date")
