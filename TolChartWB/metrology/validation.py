"""Refusing an inspection that is too large, or whose settings would bend its verdict."""

import math

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.study import MAX_POINTS, Heights, InspectionStudy, MeasuredPart, Settings

MAX_PIECES = 10_000
MAX_ALL_POINTS = 100_000_000
MAX_FINDINGS = 1_000_000
"""Pieces times characteristics."""

MAX_COMPARED = 100_000_000_000
"""Points times faces and characteristics."""

_LEAST_CLOUD = 1_000
"""A smaller cloud takes as long to compare as one of so many points."""


def check_inspection(study: InspectionStudy) -> None:
    check_settings(study.settings)
    part, pieces, fix = (
        study.part,
        study.samples,
        tr("Divide the pieces among several inspections."),
    )
    check_count(tr("Pieces"), len(pieces), MAX_PIECES, fix)
    for piece in pieces:
        check_piece(piece)
        for cloud in piece.clouds:
            is_round = bool(cloud.feature) and part.feature(cloud.feature).geometry.is_round
            check_z(cloud.name, cloud.z, may_drop=is_round)
    counts = [len(cloud.points) for piece in pieces for cloud in piece.clouds]
    check_count(tr("Points of all the pieces"), sum(counts), MAX_ALL_POINTS, fix)
    judged = sum(1 for _ in part.controls)
    check_count(tr("Pieces times characteristics"), len(pieces) * judged, MAX_FINDINGS, fix)
    faces = len(study.nominal.patches) if study.nominal else 0
    check_count(
        tr("Points times faces and characteristics"),
        sum(max(count, _LEAST_CLOUD) for count in counts) * (faces + judged),
        MAX_COMPARED,
        tr("Thin the scans, or inspect fewer pieces at a time."),
    )


def check_piece(piece: MeasuredPart) -> None:
    total = sum(len(cloud.points) for cloud in piece.clouds)
    if total > MAX_POINTS:
        raise InputError(
            tr(
                "{name} has {count} points, and the limit is {limit}. Thin the scan.",
                name=piece.name,
                count=f"{total:,}",
                limit=f"{MAX_POINTS:,}",
            )
        )
    for cloud in piece.clouds:
        if not 0 <= cloud.probe_radius < math.inf:
            raise InputError(
                tr("The probe radius of {name} must be zero or more.", name=cloud.name)
            )


def check_z(name: str, z: Heights, *, may_drop: bool = True) -> None:
    """Refuse points whose z is made up: they lie in a perfect plane, whatever was measured."""
    if z == "missing" or (z == "dropped" and not may_drop):
        raise InputError(
            tr(
                "{name} has x and y but no z, which a plane or a cylinder needs. Export the "
                "points with z, or check their form as a circle or a line.",
                name=name,
            )
        )


def check_settings(settings: Settings) -> None:
    check_amount(tr("The measuring uncertainty"), settings.uncertainty)
    check_amount(tr("The outlier threshold"), settings.outlier_sigma)


def check_amount(name: str, amount: float) -> None:
    if not 0 <= amount < math.inf:
        raise InputError(tr("{name} must be a finite number, zero or more.", name=name))
