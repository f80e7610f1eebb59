"""The study file of a machining simulation."""

from TolChartWB.formats.studies.simulation.file import FORMAT

__all__ = ["FORMAT"]
