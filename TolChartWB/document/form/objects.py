"""The form check of one cloud, as a document object."""

import math
from functools import partial

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.changes import kept
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import (
    GROUP,
    Property,
    Unfinished,
)
from TolChartWB.document.inspection.objects import (
    JUDGING,
    clouds_of,
    read_cloud,
    reading_notes,
    settings_of,
)
from TolChartWB.document.study import StudyObject
from TolChartWB.metrology import study as metrology
from TolChartWB.tolerancing.notation.parsing import parse_length


class FormCheck(StudyObject):
    """Holds its cloud, and perhaps that of a datum."""

    TAG = "FormCheck"
    EXTENSION = GROUP
    PROPERTIES = (
        Property(
            "Form", "Enumeration", tr_later("What the points are of"), choices=metrology.SHAPES
        ),
        Property("Limit", "String", tr_later("The tolerance zone, or blank")),
        Property("Angle", "Angle", tr_later("The basic angle to the datum plane")),
        Property(
            "Side",
            "Enumeration",
            tr_later("Whether it is a bore or a boss, which a probe radius needs"),
            choices=("unknown", "bore", "boss"),
        ),
        *JUDGING,
    )

    def update(self, obj: DocumentObject) -> None:
        settings_of(obj)
        _limit(obj)

    def study(self, obj: DocumentObject) -> metrology.FormStudy:
        own, datums = ([c for c in clouds_of(obj) if c.IsDatum == role] for role in (False, True))
        if len(own) != 1 or len(datums) > 1:
            raise Unfinished(tr("{name} needs one cloud of points. Load it.", name=obj.Label))
        datum = read_cloud(datums[0]) if datums and obj.Form == "plane" else None
        values = (
            *(
                obj.Label,
                read_cloud(own[0]),
                obj.Form,
                datum,
                math.radians(obj.Angle.Value),
                _limit(obj),
            ),
            {"bore": True, "boss": False}.get(obj.Side),
            *(settings_of(obj), display_unit(), reading_notes([*own, *datums] if datum else own)),
        )
        return kept(obj, "study", values, partial(metrology.FormStudy, needs_limit=True))


def _limit(obj: DocumentObject) -> float | None:
    limit = parse_length(obj.Limit) if obj.Limit.strip() else None
    if limit is not None and limit <= 0:
        raise InputError(tr("The zone must be wider than zero."))
    return limit
