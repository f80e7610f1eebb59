"""What holds for all the parts of a simulation: fixtures, judged points, sources of error."""

import math
from typing import Literal

import numpy as np

from TolChartWB.machining.batch.surfaces import FINE_RING, RINGS, JudgedSites, sites_of
from TolChartWB.machining.fixtures.contacts import touched
from TolChartWB.machining.fixtures.fixture import Fixture
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.machining.validation import check_study
from TolChartWB.tolerancing.drawing.controls import Control, ZoneControl
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.twists import influence
from TolChartWB.tolerancing.vectors import Array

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


class Machining:
    """What does not change from part to part. `sites` are the surfaces that the model has."""

    def __init__(self, study: SimulationStudy) -> None:
        check_study(study)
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
        datums = {name for d in part.controls.datums for name in self.surfaces(d.feature.name)}
        all_round = (zone for zone in part.controls.zones if zone.characteristic.bounds_surface)
        dialled = {feature.name for zone in all_round for feature in zone.features}
        self.sites: dict[str, JudgedSites] = {}
        for patch in study.nominal.patches:
            if patch.name in names and len(patch.triangles):
                feature, noisy = part.feature(patch.name), self.is_noisy(patch.name)
                count = study.points if noisy else 25
                if feature.geometry.is_round and (patch.name in dialled or not noisy):
                    count = max(count, RINGS * FINE_RING)
                self.sites[patch.name] = sites_of(
                    patch, feature, count, noisy and patch.name in datums
                )
        self.ids = {feature.name: feature.id for feature in part.features}
        self._raw: dict[str, Array] = {}

    def surfaces(self, name: str) -> tuple[str, ...]:
        return (name, *self.study.sides.get(name, ()))

    def is_cut(self, name: str) -> bool:
        return any(each in self.cut_by for each in self.surfaces(name))

    def cuts_face_of(self, control: Control) -> bool:
        """A callout whose features are not known may be on any face."""
        if not control.features:
            return bool(self.cut_by)
        return any(self.is_cut(feature.name) for feature in control.features)

    def makes(self, control: Control) -> bool:
        """Tell whether the setups decide a control: they cut its face, or its datum from it."""
        if self.cuts_face_of(control):
            return True
        if not isinstance(control, ZoneControl):
            return False
        faces = {name for each in control.features for name in self.surfaces(each.name)}
        datums = (each.name for datum in control.datums for each in datum.features)
        cuts = {self.cut_by.get(name) for each in datums for name in self.surfaces(each)}
        return any(
            self.faces[locator] in faces
            for index, setup in enumerate(self.study.setups)
            if index in cuts
            for locator in setup.locators
        )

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
        """Return the twists, (k, 6), of a raw surface, each for one unit of error.

        The first locators on it find independent errors of one unit. What they leave open has
        that size over the surface.
        """
        if name not in self._raw:
            sites = self.sites[name]
            middle = sites.points.mean(axis=0)
            rows = influence(sites.points - middle, sites.normals) / math.sqrt(len(sites.points))
            _, values, vt = np.linalg.svd(rows, full_matrices=False)
            count = len(motions := _motions(sites.geometry))
            # The SVD's signs and order hang on rounding, and a seed must give the same parts.
            left, _, right = np.linalg.svd(motions @ vt[:count].T)
            shapes = left @ right @ (vt[:count] / values[:count, None]) / math.sqrt(count)
            shapes[:, :3] -= np.cross(shapes[:, 3:], middle)
            for fixture in self.fixtures[: self._first_cut(name) + 1]:
                if contacts := [c for c in fixture.contacts if self.faces[c.locator] == name]:
                    points, normals = zip(*((c.point, c.normal) for c in contacts), strict=True)
                    felt = influence(np.array(points), np.array(normals)) @ shapes.T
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


def _motions(geometry: Geometry) -> Array:
    """Return the shifts and tilts, (k, 6), that a surface feels."""
    shifts = [(*way, 0, 0, 0) for way in geometry.normals]
    return np.array(shifts + [(0, 0, 0, *axis) for axis in geometry.tilts])


def normal_rows(process: Machining, name: str, points: Array) -> Array:
    """Return how a surface's twist and growth move its points along their normals, (n, 7)."""
    normals = process.sites[name].geometry.outward(points)
    return np.column_stack([influence(points, normals), np.ones(len(points))])
