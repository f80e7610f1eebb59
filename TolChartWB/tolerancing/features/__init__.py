"""Feature types, a module a type. Each answers for itself, and is known once it is imported."""

from TolChartWB.tolerancing.features import cylinder, plane, width

__all__ = ["cylinder", "plane", "width"]
