"""The rooted tree: a node for each state of a face, and an edge for each row that makes one."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.forest import Forest
from TolChartWB.charting.process_plan.study import ChartStudy, Cut
from TolChartWB.charting.process_plan.validation import MOST_LINKS, row_error


class RootedTree(Forest):
    """States are numbered as they are made, the root first. Lists are indexed by state.

    `rows` holds the row that makes each, and `previous` the state that it replaces, or -1.
    `final` holds each made face's last state.
    """

    def __init__(self, study: ChartStudy) -> None:
        super().__init__([], [])
        self.faces: list[str] = []
        self.rows: list[int] = []
        self.previous: list[int] = []
        self.final: dict[str, int] = {}
        self._cuts = study.cuts
        self._axes = {face.name for face in study.faces if not face.outward}
        self._walked = 0
        for row, cut in enumerate(study.cuts):
            if cut.action == "other":
                continue
            if not self.faces and cut.action != "plate" and cut.locating_face != cut.cut_face:
                self._add_state(cut.locating_face, -1, -1)
            self._add_state(cut.cut_face, row, self._locating_state(row, cut))

    def path(self, start: int, end: int) -> tuple[list[int], list[int]]:
        up, down = super().path(start, end)
        self._walked += len(up) + len(down)
        if self._walked > MOST_LINKS:
            raise InputError(
                tr(
                    "The chains have more than {most} links in all. Locate more cuts on the same "
                    "face, or split the chart.",
                    most=MOST_LINKS,
                )
            )
        return up, down

    def links(self, start: int, end: int) -> list[int]:
        """Return the rows on the way from one state to another."""
        up, down = self.path(start, end)
        rows = self.rows
        return [rows[state] for state in up + down]

    def _add_state(self, face: str, row: int, parent: int) -> None:
        self.faces.append(face)
        self.rows.append(row)
        self.previous.append(self.final.get(face, -1))
        self.final[face] = self.add(parent)

    def _locating_state(self, row: int, cut: Cut) -> int:
        face = cut.cut_face if cut.action == "plate" else cut.locating_face
        if cut.action != "plate" and face == cut.cut_face:
            self._check_self_location(row, cut)
        if face not in self.final:
            raise row_error(
                row,
                tr(
                    "Face {face} does not exist yet. Cut it in an earlier row, list it as a face "
                    "of the blank, or choose another face.",
                    face=face,
                ),
            )
        state = self.final[face]
        if cut.action == "blank":
            self._check_blank(row, cut, state)
        return state

    def _check_self_location(self, row: int, cut: Cut) -> None:
        """A skim of a stated depth is located on its own face, and so is a floating reamer."""
        face = cut.cut_face
        if cut.action == "blank" or face not in self.final:
            text = tr(
                "Face {face} is located from itself. Choose another locating face.", face=face
            )
            raise row_error(row, text)
        if cut.working is None and face not in self._axes:
            text = tr(
                "Face {face} is located from itself. Choose another locating face, or give the "
                "depth of cut as the working dimension.",
                face=face,
            )
            raise row_error(row, text)

    def _check_blank(self, row: int, cut: Cut, locating: int) -> None:
        if cut.cut_face in self.final:
            text = tr(
                "Face {face} exists already, so the blank cannot supply it here. List each face "
                "of the blank once, before the cuts.",
                face=cut.cut_face,
            )
            raise row_error(row, text)
        if locating and self._cuts[self.rows[locating]].action != "blank":
            text = tr(
                "A face of the blank is measured from {face}, which has been machined. Move this "
                "row above the cuts.",
                face=cut.locating_face,
            )
            raise row_error(row, text)
