"""The blueprint of a chart: those of a part's controls that are lengths along its axis."""

from collections.abc import Iterable, Mapping, Sequence

from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, Cut
from TolChartWB.charting.process_plan.unjudged import Sides, unjudged
from TolChartWB.tolerancing.drawing.controls import (
    Control,
    Controls,
    DistanceControl,
    SizeControl,
    ZoneControl,
)
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Vector, is_parallel, is_perpendicular


class DrawnLengths:
    """`rows` has each blueprint dimension, with the first control that gave it.

    `letters` has the chart's face for each feature that is one, by the feature's name.
    """

    def __init__(
        self,
        controls: Controls,
        axis: Vector,
        faces: Sequence[ChartFace],
        letters: Mapping[str, str],
        sides: Sides,
    ) -> None:
        self._axis, self._letters, self._sides = axis, letters, sides
        self._positions = {face.name: face.position for face in faces}
        self._usage = Usage(controls)
        self.rows: dict[BlueprintDimension, Control] = {}
        for distance in controls.distances:
            self._read_distance(distance)
        for size in controls.sizes:
            self._read_width(size)
        for zone in controls.zones:
            self._read_zone(zone)

    def unused(self, cuts: Iterable[Cut], units: Units) -> tuple[UnusedControl, ...]:
        """A face of the blank is supplied, not cut. A plated one counts as cut."""
        made = {cut.cut_face for cut in cuts if cut.action in ("cut", "plate")}
        names = (name for name, letter in self._letters.items() if letter in made)
        return unjudged(self._usage, names, self._sides, (self._axis,), units)

    def _read_distance(self, control: DistanceControl) -> None:
        if is_perpendicular(control.direction, self._axis):
            self._usage.pass_over(control, tr("It runs across the axis. Chart that direction too."))
        elif not is_parallel(control.direction, self._axis):
            self._usage.pass_over(control, tr("It is oblique to the axis. Use a plan in a plane."))
        elif control.start is not None:
            backward = control.nominal < -DISTANCE_SLACK
            limits = control.limits.negated() if backward else control.limits
            if self._add(control, (control.start.name, control.end.name), limits):
                self._usage.use(control)

    def _read_width(self, control: SizeControl) -> None:
        feature = control.feature
        along = feature.name in self._sides and feature.geometry.locates(self._axis)
        if along and self._add(control, self._sides[feature.name], control.limits):
            self._usage.use(control)

    def _read_zone(self, control: ZoneControl) -> None:
        """A plane's profile or position keeps it within half the zone of its basic distance."""
        if not control.is_plain or control.holds != "location":
            return
        feature = control.feature
        if feature.geometry.has_size or feature.name not in self._letters:
            return
        locating = (
            datum.feature
            for datum in control.datums
            if not all(
                is_perpendicular(each, self._axis) for each in datum.feature.geometry.normals
            )
        )
        datum = next(locating, None)
        if datum is None or datum.name in self._sides or not datum.geometry.locates(self._axis):
            return
        limits = Limits.symmetric(control.width / 2)
        if not self._add(control, (datum.name, feature.name), limits, control.characteristic.key):
            return
        if datum is control.datums[0].feature and datum.geometry.is_flat:
            self._usage.use(control)
        else:
            # Too long a chain fails it, but a short one does not show that it holds.
            reason = tr(
                "Its distance is charted, but not its orientation to datum {letter}. Simulate or "
                "inspect the part.",
                letter=control.datums[0].text,
            )
            self._usage.pass_over(control, reason)

    def _add(
        self, control: Control, names: tuple[str, str], limits: Limits, characteristic: str = ""
    ) -> bool:
        if not all(name in self._letters for name in names):
            reason = tr("One of its faces is not in the chart. Add it under Faces.")
            self._usage.pass_over(control, reason)
            return False
        start, end = sorted(map(self._letters.__getitem__, names), key=self._positions.__getitem__)
        if start == end:
            reason = tr("Both faces are {letter}. Give each a letter of its own.", letter=start)
            self._usage.pass_over(control, reason)
            return False
        # Faces in one plane share a letter, so four pockets of one depth are one dimension.
        dimension = BlueprintDimension(start, end, limits, control.assumed, characteristic)
        self.rows.setdefault(dimension, control)
        return True
