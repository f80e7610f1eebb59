"""What to say when a Python package is not installed."""

from TolChartWB.packages import missing_package

__all__ = ["missing_package"]
