"""The release check on the model: a flag for each study, and the faces that fail."""

from collections.abc import Iterator

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.release.objects import board_of
from TolChartWB.document.release.parts import marks_of, parts_of
from TolChartWB.document.shapes.tree import Placed
from TolChartWB.gui.parts.overlay import spot_on
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import paint_faces
from TolChartWB.reports.graphics.palette import TONE_COLOURS
from TolChartWB.reports.marks import STATE_COLOURS, state_name
from TolChartWB.reports.release.board import Entry, tally

_MOST_FACES = 200


def draw(obj: DocumentObject, focus: object) -> Picture:
    document, release = obj.Document, board_of(obj.Document)
    picture = Picture(keys=[heading(obj.Label, release.verdict)])
    if release.entries:
        picture.keys.append(Key(tally(release.entries)))
    for entry in (entry for entry in release.board if entry.result is not None):
        faces = list(_faces(document, entry))[:_MOST_FACES]
        for placed, surface in faces if entry.state != "pass" else ():
            paint_faces(picture.scene, placed, surface.faces, STATE_COLOURS[entry.state], 0.3)
        centres = (
            placed.pose.point(design.solid.centre)
            for _, design, placed in parts_of(document, entry)
        )
        if point := spot_on(*faces[0]) if faces else next(centres, None):
            text = f"{entry.name}: {state_name(entry.state)}"
            picture.flags.append(Flag(point, text, TONE_COLOURS[entry.report.verdict]))
    return picture


def _faces(document: Document, entry: Entry) -> Iterator[tuple[Placed, Surface]]:
    """Yield the features that a study's own picture marks in the colour of its state."""
    marks = marks_of(document, entry)
    places = {p for each in marks if each.colour == STATE_COLOURS[entry.state] for p in each.places}
    for name, design, placed in parts_of(document, entry):
        for feature, surface in design.by_name.items():
            if (name, feature) in places:
                yield placed, surface
