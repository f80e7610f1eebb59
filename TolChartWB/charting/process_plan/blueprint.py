"""What the blueprint fixes: the finished positions, and whether it fixes each just once."""

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.forest import SpanningForest, solve_positions
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartStudy
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS

COPLANAR = 1e-6
"""Faces modelled closer than this, in mm, have no order."""


def dimension_name(dimension: BlueprintDimension) -> str:
    name = f"{dimension.start}-{dimension.end}"
    if dimension.characteristic:
        return f"{name} ({CHARACTERISTICS[dimension.characteristic].title})"
    return name


class Blueprint:
    """`finished` puts each dimension at its mean. `faults` names missing and redundant ones.

    `unstated` has those with assumed limits. One beside a zone is basic, and is not among them.
    """

    def __init__(self, study: ChartStudy) -> None:
        self.faces = {face.name: face for face in study.faces}
        self.faults: list[str] = []
        names = list(self.faces)
        index = {name: i for i, name in enumerate(names)}
        # In a loop the stated and the tight dimensions place the faces.
        self.ranked = sorted(study.blueprint, key=lambda d: (d.assumed, round(d.limits.band, 9)))
        equations = [
            (index[d.start], index[d.end], self.direction(d) * d.limits.shift) for d in self.ranked
        ]
        shifts, self.forest = solve_positions(len(names), equations)
        self.finished = {
            face.name: face.position + shift
            for face, shift in zip(study.faces, shifts, strict=True)
        }
        zoned = [{d.start, d.end} for d in study.blueprint if d.characteristic]
        self.unstated = [d for d in study.blueprint if d.assumed and {d.start, d.end} not in zoned]
        self._find_missing(names)
        self._find_redundant(index)

    def direction(self, dimension: BlueprintDimension) -> int:
        """-1 if it runs from right to left."""
        gap = self.faces[dimension.end].position - self.faces[dimension.start].position
        return -1 if gap < -COPLANAR else 1

    def nominal(self, dimension: BlueprintDimension) -> float:
        return abs(self.faces[dimension.end].position - self.faces[dimension.start].position)

    def distance(self, first: str, second: str) -> float:
        return abs(self.finished[first] - self.finished[second])

    def _find_missing(self, names: list[str]) -> None:
        groups: list[list[str]] = []
        for node in self.forest.order:
            if self.forest.parents[node] < 0:
                groups.append([])
            groups[-1].append(names[node])
        groups.sort(key=len, reverse=True)
        self.faults += [
            tr(
                "A dimension is missing: nothing joins {faces} to {others}. Add one.",
                faces=shortlist(group),
                others=shortlist(groups[0][:8]),
            )
            for group in groups[1:]
        ]

    def _find_redundant(self, index: dict[str, int]) -> None:
        """A zone may refine the dimensions, so only a loop of dimensions is one too many."""
        plain = [each for each in self.ranked if not each.characteristic]
        forest = self.forest
        if len(plain) < len(self.ranked):
            forest = SpanningForest(len(index), [(index[d.start], index[d.end]) for d in plain])
        for edge in forest.left_out[:100]:
            dimension = plain[edge]
            up, down = forest.path(index[dimension.start], index[dimension.end])
            loop = (dimension_name(plain[forest.edges[node]]) for node in up + down)
            self.faults.append(
                tr(
                    "Dimension {name} is redundant: it follows from {others}. Remove one of them.",
                    name=dimension_name(dimension),
                    others=shortlist(loop),
                )
            )
