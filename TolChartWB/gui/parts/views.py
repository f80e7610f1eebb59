"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.parts.objects import (
    DatumObject,
    DimensionObject,
    DistanceProcess,
    FeatureObject,
    GeometricToleranceObject,
    PartObject,
    Tolerances,
)
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.parts import overlay
from TolChartWB.gui.parts.forms import DatumForm, DimensionForm, FeatureForm, FrameForm
from TolChartWB.gui.parts.panel import TolerancePanel

VIEWS: Views = {
    Tolerances: ObjectView("tolerances", TolerancePanel, overlay.draw),
    PartObject: ObjectView("part", TolerancePanel),
    FeatureObject: ObjectView("feature", FeatureForm),
    DatumObject: ObjectView("datum", DatumForm),
    DimensionObject: ObjectView("dimension", DimensionForm),
    DistanceProcess: ObjectView("tolerances", TolerancePanel),
    GeometricToleranceObject: ObjectView("geometric-tolerance", FrameForm),
}
