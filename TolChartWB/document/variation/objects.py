"""The assembly's variation, as a document object on an assembly check."""

from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.base.translation import tr_later
from TolChartWB.document.assembly.objects import (
    CHECK,
    TARGET,
    OnCheck,
    model_behind,
    with_requirements,
)
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import HIDDEN, Property


class Variation(OnCheck):
    TAG = "Variation"
    PROPERTIES = (
        CHECK,
        Property("Samples", "Integer", tr_later("How many assemblies"), VariationStudy.samples),
        Property(
            "Seed", "Integer", tr_later("The same seed gives the same parts"), VariationStudy.seed
        ),
        Property(
            "Allowed",
            "Float",
            tr_later("The fraction that may not fit"),
            VariationStudy.allowed,
        ),
        Property(
            "Aim",
            "Enumeration",
            tr_later("What new tolerances should be"),
            choices=("loosest", "cheapest"),
        ),
        TARGET,
        Property(
            "Together", "Bool", tr_later("New tolerances must also let every assembly fit"), True
        ),
        Property("Bought", "StringList", tr_later("Parts whose tolerances stay"), flags=HIDDEN),
    )

    def study(self, obj: DocumentObject) -> VariationStudy:
        assembly = with_requirements(obj.Document, model_behind(obj))
        return VariationStudy(
            obj.Label, assembly, obj.Samples, obj.Seed, obj.Allowed, display_unit()
        )
