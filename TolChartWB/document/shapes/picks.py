"""From a click in the 3D view to a face of a part."""

import re
from dataclasses import dataclass
from itertools import chain

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject, Shape
from TolChartWB.document.shapes.history import History, is_linked
from TolChartWB.document.shapes.survey import Survey, survey_of
from TolChartWB.document.shapes.tree import Path, children, is_folder, locate, step_name
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Pose

Selected = tuple[DocumentObject, str]
"""An object and a sub-name, as the selection gives them: (assembly, "Link.Pad.Face3")."""


@dataclass(frozen=True, eq=False)
class Pick:
    """`element` is the picked face, edge or vertex, in the coordinates of `source`."""

    path: Path
    source: DocumentObject
    pose: Pose
    element: Shape
    element_name: str

    @property
    def survey(self) -> Survey:
        return survey_of(self.source)

    @property
    def face(self) -> int:
        """The number of the picked face on the finished part."""
        named = re.fullmatch(r"Face([0-9]+)", self.element_name)
        if not named or self.element is None:
            raise InputError(tr("Pick a face of {part}, not an edge or corner.", **self._names))
        shape = self.survey.shape
        numbers = range(1, len(self.survey.topology) + 1)
        # The pick may be on an earlier feature of a body, whose faces are numbered otherwise.
        for number in chain([int(named[1])] if int(named[1]) in numbers else [], numbers):
            face = shape.getElement(f"Face{number}")
            if (
                abs(face.Area - self.element.Area) <= 1e-6 * face.Area
                and (face.CenterOfMass - self.element.CenterOfMass).Length <= DISTANCE_SLACK
            ):
                return number
        raise InputError(
            tr(
                "{face} is not a face of the finished {part}. Show its last feature and pick it.",
                **self._names,
            )
        )

    @property
    def surface(self) -> Surface:
        found = self.survey.by_face.get(self.face)
        if found is None:
            raise InputError(
                tr(
                    "{face} of {part} is not analysed. Pick a plane of a solid, or a cylinder "
                    "that goes at least half way round.",
                    **self._names,
                )
            )
        return found

    @property
    def _names(self) -> dict[str, str]:
        return {"face": self.element_name, "part": self.source.Label}


def pick(root: DocumentObject, subname: str) -> Pick:
    """Follow a selection down to the part that was clicked."""
    *tokens, element_name = subname.split(".")
    # FreeCAD 1.0 puts its own name for the element, which starts with ";", before the plain one.
    tokens = tokens[: next((i for i, t in enumerate(tokens) if t.startswith(";")), len(tokens))]
    while tokens and is_folder(root) and (inner := root.getSubObject(f"{tokens[0]}.", 1)):
        root, tokens = inner, tokens[1:]
    body = root.getParentGeoFeatureGroup()
    if body is not None and body.isDerivedFrom("Part::BodyBase"):
        root, tokens = body, [root.Name, *tokens]
    obj, path = root, [root.Name]
    while tokens and (names := children(obj)):
        token = tokens.pop(0)
        child = obj.getSubObject(f"{token}.", 1)
        if child is None:
            break
        is_element = names[0].isdigit()
        if is_element or not is_folder(child):
            # A link group answers to an index too, but only an array is stored by it.
            path.append(step_name(obj, token if is_element else child.Name, child))
            obj = child
    source, pose = locate(root, "".join(f"{token}." for token in path[1:]))
    if not source.isDerivedFrom("Part::Feature"):
        raise InputError(tr("{name} is not a solid. Pick a face of a part.", name=obj.Label))
    is_bundle = source.isDerivedFrom("Part::Compound") and not is_linked(source)
    if is_bundle and History(source.Document).is_aside(source):
        message = tr("{name} only repeats other parts. Hide it, and pick the part itself.")
        raise InputError(message.format(name=source.Label))
    element = None
    if element_name:
        try:
            element = source.getSubObject(".".join([*tokens, element_name]), 0, transform=False)
        except (ValueError, IndexError, RuntimeError):
            element = None
        if element is None or element.isNull():
            raise InputError(tr("{part} has no {face}.", part=source.Label, face=element_name))
    return Pick(tuple(path), source, pose, element, element_name)
