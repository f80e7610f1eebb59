"""The errors of each setup, drawn for a block of parts and carried into the surfaces cut."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from TolChartWB.machining.batch.process import STOCK, Machining, Source
from TolChartWB.machining.study import Locator
from TolChartWB.optimize.arrays import times
from TolChartWB.tolerancing.drawing.controls import SizeControl
from TolChartWB.tolerancing.statistics.sampling import draw_errors
from TolChartWB.tolerancing.statistics.streams import Stream
from TolChartWB.tolerancing.twists import influence
from TolChartWB.tolerancing.vectors import Array, Vector

BLOCK = 1000
"""Parts to a block. Each block has its own random streams, and is always made whole."""


@dataclass(frozen=True, eq=False)
class Skin:
    """One surface of each part: moved by `twist`, and grown out of the material by `growth`.

    `noise` is the ± of the points that `setup` left on it. `aim` is the part of
    the growth that is meant, and that a fixture is built for.
    """

    twist: Array
    growth: Array
    noise: float = 0.0
    setup: int = 0
    aim: float = 0.0


@dataclass(eq=False)
class PartBlock:
    """The parts from `number` x BLOCK on. `scales` multiply sources, on the same random numbers."""

    process: Machining
    number: int
    scales: Mapping[Source, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.poses: list[Array] = []
        self._skins: dict[str, Skin] = {}
        self._touched: dict[tuple[str, int, Vector], int] = {}
        for index in range(len(self.process.fixtures)):
            self._machine(index)

    def skin(self, name: str) -> Skin:
        return self._skins.get(name) or self._raw_skin(name)

    def deviations(self, name: str) -> Array:
        """Return how far each site of each part stands out of the nominal material."""
        sites = self.process.sites[name]
        moved = times(self.skin(name).twist, influence(sites.points, sites.normals).T)
        return moved + self._form(name)

    def points(self, rows: slice) -> dict[str, Array]:
        """Return each surface's points, (parts, n, 3), as the parts lie in the last setup.

        Rough stock tilts all the cut surfaces alike. Left in, that would skew them at second order.
        """
        found, pose = {}, self.poses[-1] if self.poses else 0.0
        for name, sites in self.process.sites.items():
            twist = (self.skin(name).twist + pose)[rows, None]
            moved = twist[..., :3] + np.cross(twist[..., 3:], sites.points)
            ways = np.array(sites.geometry.normals)
            moved = times(moved.reshape(-1, 3), ways.T @ ways).reshape(moved.shape)
            found[name] = sites.points + moved + self._form(name)[rows, :, None] * sites.normals
        return found

    def _form(self, name: str) -> Array:
        skin = self.skin(name)
        if not skin.noise:
            return skin.growth[:, None]
        count, key = len(self.process.sites[name].points), self.process.ids[name]
        return skin.growth[:, None] + self._draw((skin.setup, "noise"), skin.noise, count, key)

    def _key(self, face: str, setup: int, locator: Locator) -> int:
        """Number a spot of a surface, so that it has the same error whenever it is touched."""
        return self._touched.setdefault((face, setup, locator.point), len(self._touched))

    def _scale(self, source: Source) -> float:
        return self.scales.get(source, 1.0)

    def _draw(
        self, source: Source, plus_minus: Array | float, width: int, *key: str | int
    ) -> Array:
        stream = Stream(self.process.study.seed, self.number, *source, *key)
        return draw_errors(plus_minus, stream, BLOCK, width)

    def _raw_skin(self, name: str) -> Skin:
        process = self.process
        spread = process.study.stock * self._scale(STOCK)
        if not spread or name not in process.sites:
            return Skin(np.zeros((BLOCK, 6)), np.zeros(BLOCK))
        shapes = process.raw_shapes(name)
        draws = self._draw(STOCK, spread, len(shapes) + 1, process.ids[name])
        sized = process.sites[name].geometry.has_size
        self._skins[name] = Skin(times(draws[:, 1:], shapes), draws[:, 0] * sized)
        return self._skins[name]

    def _machine(self, index: int) -> None:
        process = self.process
        study, setup = process.study, process.study.setups[index]
        machine = setup.machine
        pose = times(self._contact_errors(index), np.array(process.fixtures[index].jacobian).T)
        self.poses.append(pose)
        mean = np.array([*machine.linear_accuracy, *machine.angular_accuracy])
        twist = mean * self._scale((index, "accuracy")) - pose
        spread = np.array([*machine.linear_precision, *machine.angular_precision])
        if spread.any():
            twist += self._draw((index, "precision"), spread * self._scale((index, "precision")), 6)
        noise = machine.noise * self._scale((index, "noise"))
        wholes = {side: whole for whole, pair in study.sides.items() for side in pair}
        for name in (name for cut in setup.cuts for name in process.surfaces(cut)):
            whole, growth = study.part.feature(wholes.get(name, name)), np.zeros(BLOCK)
            if whole.geometry.has_size and machine.tool_size:
                radial = machine.tool_size / 2 * self._scale((index, "tool"))
                growth = -self._draw((index, "tool"), radial, 1, process.ids[whole.name])[:, 0]
            aim = _aim(study.part.controls.size_of(whole.name))
            self._skins[name] = Skin(twist, growth + aim, noise, index, aim)

    def _contact_errors(self, index: int) -> Array:
        contacts = self.process.fixtures[index].contacts
        errors = np.zeros((BLOCK, len(contacts)))
        # Draws go by id and place, so that the order of the locators changes nothing.
        locators = sorted({c.locator for c in contacts}, key=lambda each: (each.id, each.point))
        for number, locator in enumerate(locators):
            columns = [i for i, contact in enumerate(contacts) if contact.locator == locator]
            points = np.array([contacts[i].point for i in columns])
            normals = np.array([contacts[i].normal for i in columns])
            face = self.process.faces[locator]
            skin = self.skin(face)
            draws = self._draw((index, "locators"), locator.plus_minus, len(columns), number)
            error = (locator.mean + draws) * self._scale((index, "locators"))
            error -= times(skin.twist, influence(points, normals).T)
            if face not in self.process.sites:
                # A face that is no feature is never judged, and so needs no shape.
                stock = self.process.study.stock * self._scale(STOCK)
                error += self._draw(STOCK, stock, len(columns), self._key(face, -1, locator), 1)
            if locator.kind == "point":
                error += skin.growth[:, None] - skin.aim
                key = self._key(face, skin.setup, locator)
                if skin.noise:
                    error += self._draw((skin.setup, "noise"), skin.noise, 1, key, 1)
            elif clearance := locator.clearance * self._scale((index, "clearance")):
                way = self._draw((index, "clearance"), 1.0, len(columns), number)
                gap = np.maximum(clearance / 2 - skin.growth + skin.aim, 0.0)
                error += (gap / np.linalg.norm(way, axis=1))[:, None] * way
            errors[:, columns] = error
        return errors


def _aim(size: SizeControl | None) -> float:
    """Return the growth that puts a cut feature of size at the middle of its limits."""
    return size.limits.shift / (-2 if size.feature.geometry.is_internal else 2) if size else 0.0
