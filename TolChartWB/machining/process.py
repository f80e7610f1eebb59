"""The errors of each setup, drawn for a block of parts and carried into the surfaces cut."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.batch_fits import times
from TolChartWB.machining.fixture import Fixture
from TolChartWB.machining.fixture_contacts import touched
from TolChartWB.machining.study import Locator, SimulationStudy
from TolChartWB.machining.surfaces import FINE_RING, RINGS, Sites, motions, outward, sites_of
from TolChartWB.tolerancing.geometry import Array, Vector
from TolChartWB.tolerancing.part import Feature
from TolChartWB.tolerancing.statistics import check_allowed, check_seed

BLOCK = 1000
"""Parts to a block. Each block has its own random streams, and is always made whole."""
MOST_PARTS = 1_000_000
MOST_POINTS = 400
MOST_ERROR = 1000.0

Kind = Literal["stock", "locators", "clearance", "accuracy", "precision", "noise", "tool"]
KINDS: tuple[Kind, ...] = (
    "stock",
    "locators",
    "clearance",
    "accuracy",
    "precision",
    "noise",
    "tool",
)
Source = tuple[int, Kind]
"""A setup's index and a kind of error. The stock belongs to the first setup."""
STOCK: Source = (0, "stock")

_ALL_ROUND = ("surface_profile", "circular_runout", "total_runout")


@dataclass(frozen=True, eq=False)
class Skin:
    """One surface of each part: moved by `twist`, and grown out of the material by `growth`.

    `noise` is the standard deviation of the points that `setup` left on it. `aim` is the part of
    the growth that is meant, and that a fixture is built for.
    """

    twist: Array
    growth: Array
    noise: float = 0.0
    setup: int = 0
    aim: float = 0.0


class Process:
    """What does not change from part to part. `sites` are the surfaces that the model has."""

    def __init__(self, study: SimulationStudy) -> None:
        _check(study)
        self.study = study
        self.fixtures = [Fixture(study, index) for index in range(len(study.setups))]
        self.faces = {
            each: touched(study, each).name for setup in study.setups for each in setup.locators
        }
        self.cut_by = {
            name: index
            for index, setup in enumerate(study.setups)
            for cut in setup.cuts
            for name in self.surfaces(study.part.feature(cut).name)
        }
        part = study.part
        names = {feature.name for feature in part.features}
        datums = {name for datum in part.datums for name in self.surfaces(datum.feature)}
        dialled = {t.feature for t in part.tolerances if t.characteristic in _ALL_ROUND}
        self.sites: dict[str, Sites] = {}
        for patch in study.nominal.patches:
            if patch.name in names and len(patch.triangles):
                geometry, noisy = part.feature(patch.name).geometry, self.is_noisy(patch.name)
                count = study.points if noisy else 25
                if geometry.is_round and (patch.name in dialled or not noisy):
                    count = max(count, RINGS * FINE_RING)
                self.sites[patch.name] = sites_of(
                    patch, geometry, count, noisy and patch.name in datums
                )
        self.numbers = {name: number for number, name in enumerate(sorted(names))}
        self._raw: dict[str, Array] = {}

    def surfaces(self, name: str) -> tuple[str, ...]:
        return (name, *self.study.sides.get(name, ()))

    def is_cut(self, name: str) -> bool:
        return any(each in self.cut_by for each in self.surfaces(name))

    def is_noisy(self, name: str) -> bool:
        cuts = (self.cut_by[each] for each in self.surfaces(name) if each in self.cut_by)
        return any(self.study.setups[index].machine.noise > 0 for index in cuts)

    def size_of(self, source: Source) -> tuple[float, float]:
        """Return a source's largest length and its largest angle."""
        setup = self.study.setups[source[0]]
        machine = setup.machine
        lengths, angles = {
            "stock": ([self.study.stock], []),
            "locators": ([e for each in setup.locators for e in (each.plus_minus, each.mean)], []),
            "clearance": ([each.clearance for each in setup.locators if each.kind != "point"], []),
            "accuracy": (list(machine.linear_accuracy), list(machine.angular_accuracy)),
            "precision": (list(machine.linear_precision), list(machine.angular_precision)),
            "noise": ([machine.noise], []),
            "tool": ([machine.tool_size], []),
        }[source[1]]
        return max(map(abs, lengths), default=0.0), max(map(abs, angles), default=0.0)

    def sources(self) -> list[Source]:
        found = [(i, kind) for i in range(len(self.fixtures)) for kind in KINDS[1 if i else 0 :]]
        return [source for source in found if any(self.size_of(source))]

    def raw_shapes(self, name: str) -> Array:
        """Return the twists, (k, 6), of a raw surface, each for one standard normal draw.

        The first locators on it find independent errors of one unit. What they leave open has
        that size over the surface.
        """
        if name not in self._raw:
            sites = self.sites[name]
            middle = sites.points.mean(axis=0)
            rows = motions(sites.points - middle, sites.normals) / math.sqrt(len(sites.points))
            _, values, vt = np.linalg.svd(rows, full_matrices=False)
            count = 4 if sites.geometry.is_round else 3
            shapes = vt[:count] / values[:count, None] / math.sqrt(count)
            shapes[:, :3] -= np.cross(shapes[:, 3:], middle)
            for fixture in self.fixtures[: self._first_cut(name) + 1]:
                if contacts := [c for c in fixture.contacts if self.faces[c.locator] == name]:
                    points, normals = zip(*((c.point, c.normal) for c in contacts), strict=True)
                    felt = motions(np.array(points), np.array(normals)) @ shapes.T
                    _, values, vt = np.linalg.svd(felt, full_matrices=False)
                    vt, values = vt[values > 1e-6], values[values > 1e-6]
                    shapes = shapes + vt.T * (1 / values - 1) @ vt @ shapes
                    break
            self._raw[name] = shapes
        return self._raw[name]

    def _first_cut(self, name: str) -> int:
        for index, setup in enumerate(self.study.setups):
            if any(name in self.surfaces(cut) for cut in setup.cuts):
                return index
        return len(self.fixtures)


@dataclass(eq=False)
class Block:
    """The parts from `number` x BLOCK on. `scales` multiply sources, on the same random numbers."""

    process: Process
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
        moved = times(self.skin(name).twist, motions(sites.points, sites.normals).T)
        return moved + self._form(name)

    def points(self, rows: slice) -> dict[str, Array]:
        """Return each surface's points, (parts, n, 3), as the parts lie in the last setup.

        Rough stock tilts all the cut surfaces alike. Left in, that would skew them at second order.
        """
        found, pose = {}, self.poses[-1] if self.poses else 0.0
        for name, sites in self.process.sites.items():
            twist, axis = (
                (self.skin(name).twist + pose)[rows, None],
                np.array(sites.geometry.direction),
            )
            moved = twist[..., :3] + np.cross(twist[..., 3:], sites.points)
            along = (moved * axis).sum(axis=2, keepdims=True) * axis
            moved = moved - along if sites.geometry.is_round else along
            found[name] = sites.points + moved + self._form(name)[rows, :, None] * sites.normals
        return found

    def _form(self, name: str) -> Array:
        skin = self.skin(name)
        if not skin.noise:
            return skin.growth[:, None]
        count, key = len(self.process.sites[name].points), self.process.numbers[name]
        return skin.growth[:, None] + skin.noise * self._draw((skin.setup, "noise"), count, key)

    def _key(self, face: str, setup: int, locator: Locator) -> int:
        """Number a spot of a surface, so that it has the same error whenever it is touched."""
        return self._touched.setdefault((face, setup, locator.point), len(self._touched))

    def _scale(self, source: Source) -> float:
        return self.scales.get(source, 1.0)

    def _draw(self, source: Source, count: int, *key: int) -> Array:
        spawn = (self.number, source[0], KINDS.index(source[1]), *key)
        seed = np.random.SeedSequence(self.process.study.seed, spawn_key=spawn)
        return np.random.default_rng(seed).standard_normal((BLOCK, count))

    def _raw_skin(self, name: str) -> Skin:
        process = self.process
        spread = process.study.stock / 3 * self._scale(STOCK)
        if not spread or name not in process.sites:
            return Skin(np.zeros((BLOCK, 6)), np.zeros(BLOCK))
        shapes = process.raw_shapes(name)
        draws = spread * self._draw(STOCK, len(shapes) + 1, process.numbers[name])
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
        spread = np.array([*machine.linear_precision, *machine.angular_precision]) / 3
        if spread.any():
            twist += (
                spread * self._scale((index, "precision")) * self._draw((index, "precision"), 6)
            )
        noise = machine.noise / 3 * self._scale((index, "noise"))
        wholes = {side: whole for whole, pair in study.sides.items() for side in pair}
        for name in (name for cut in setup.cuts for name in process.surfaces(cut)):
            whole, growth = study.part.feature(wholes.get(name, name)), np.zeros(BLOCK)
            if whole.geometry.has_size and machine.tool_size:
                draws = self._draw((index, "tool"), 1, process.numbers[whole.name])[:, 0]
                growth = -machine.tool_size / 6 * self._scale((index, "tool")) * draws
            aim = _aim(whole)
            self._skins[name] = Skin(twist, growth + aim, noise, index, aim)

    def _contact_errors(self, index: int) -> Array:
        contacts = self.process.fixtures[index].contacts
        errors = np.zeros((BLOCK, len(contacts)))
        # Draws go by name and place, so that the order of the locators changes nothing.
        locators = sorted({c.locator for c in contacts}, key=lambda each: (each.name, each.point))
        for number, locator in enumerate(locators):
            columns = [i for i, contact in enumerate(contacts) if contact.locator == locator]
            points = np.array([contacts[i].point for i in columns])
            normals = np.array([contacts[i].normal for i in columns])
            face = self.process.faces[locator]
            skin = self.skin(face)
            draws = self._draw((index, "locators"), len(columns), number)
            error = (locator.mean + locator.plus_minus / 3 * draws) * self._scale(
                (index, "locators")
            )
            error -= times(skin.twist, motions(points, normals).T)
            if face not in self.process.sites:
                # A face that is no feature is never judged, and so needs no shape.
                stock = self.process.study.stock / 3 * self._scale(STOCK)
                error += stock * self._draw(STOCK, len(columns), self._key(face, -1, locator), 1)
            if locator.kind == "point":
                error += skin.growth[:, None] - skin.aim
                key = self._key(face, skin.setup, locator)
                if skin.noise:
                    error += skin.noise * self._draw((skin.setup, "noise"), 1, key, 1)
            elif clearance := locator.clearance * self._scale((index, "clearance")):
                way = self._draw((index, "clearance"), len(columns), number)
                play = np.maximum(clearance / 2 - skin.growth + skin.aim, 0.0)
                error += (play / np.linalg.norm(way, axis=1))[:, None] * way
            errors[:, columns] = error
        return errors


def _aim(feature: Feature) -> float:
    """Return the growth that puts a cut feature of size at the middle of its limits."""
    if not (feature.geometry.has_size and feature.limits):
        return 0.0
    return feature.limits.shift / (-2 if feature.geometry.is_internal else 2)


def normal_rows(process: Process, name: str, points: Array) -> Array:
    """Return how a surface's twist and growth move its points along their normals, (n, 7)."""
    normals = outward(process.sites[name].geometry, points)
    return np.column_stack([motions(points, normals), np.ones(len(points))])


def _check(study: SimulationStudy) -> None:
    if not 2 <= study.parts <= MOST_PARTS:
        raise InputError(tr("Simulate from 2 to {most:,} parts.", most=MOST_PARTS))
    if not 9 <= study.points <= MOST_POINTS:
        raise InputError(tr("Judge from 9 to {most} points a face.", most=MOST_POINTS))
    check_seed(study.seed)
    check_allowed(study.allowed)
    errors = [(tr("The stock"), [study.stock], [0.0])]
    for setup in study.setups:
        m = setup.machine
        spreads = [*m.linear_precision, *m.angular_precision, m.noise, m.tool_size]
        errors.append((setup.name, spreads, [*m.linear_accuracy, *m.angular_accuracy]))
        errors += [
            (f"{setup.name}, {each.name}", [each.plus_minus, each.clearance], [each.mean])
            for each in setup.locators
        ]
    for name, spreads, means in errors:
        if not all(0 <= error <= MOST_ERROR for error in (*spreads, *map(abs, means))):
            raise InputError(
                tr(
                    "{name}: give each error as a number up to {most:g}, and no ± below zero.",
                    name=name,
                    most=MOST_ERROR,
                )
            )
