"""One setup's fixture: its contacts, and the pose that their errors give the part.

After Feng (2004), with right-handed signs. See docs/fixture-method.md.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.fixture_contacts import (
    Contact,
    check_place,
    check_values,
    contacts_on,
    patches_of,
    touched,
)
from TolChartWB.machining.fixture_freedom import check_located
from TolChartWB.machining.study import Locator, SimulationStudy
from TolChartWB.tolerancing.capacity import check_count
from TolChartWB.tolerancing.geometry import Array
from TolChartWB.tolerancing.twists import influence
from TolChartWB.tolerancing.units import Units

__all__ = ["Contact", "Fixture", "contacts_of", "cutting_setups"]

MOST_LOCATORS = 100
"""Up to so many, a setup is told which of its locators are too many."""


class Fixture:
    """A setup that is known to locate the part. An `InputError` says why one does not.

    `matrix`, (contacts, 6), is G, with rows [n, r × n]. `jacobian`, (6, contacts), is its inverse:
    it takes errors along the normals to tx, ty, tz, rx, ry and rz about the part's origin.
    """

    def __init__(self, study: SimulationStudy, index: int) -> None:
        self.setup = study.setups[index]
        try:
            for feature in self.setup.cuts:
                patches_of(study, feature)
            self.contacts = _checked_contacts(study, index)
            check_located(self.contacts, Units(study.units))
        except InputError as error:
            raise InputError(tr("{name}: {error}", name=self.setup.name, error=error)) from None
        self.matrix = influence(
            np.array([each.point for each in self.contacts]),
            np.array([each.normal for each in self.contacts]),
        )
        self.jacobian: Array = np.linalg.inv(self.matrix).astype(float)


def contacts_of(study: SimulationStudy, locators: Iterable[Locator]) -> tuple[Contact, ...]:
    """Return the contacts of a layout that may be unfinished, less those with no direction yet."""
    listed = tuple(locators)
    found: list[Contact] = []
    for locator in listed:
        with suppress(InputError):
            check_values(locator)
            found += contacts_on(touched(study, locator), locator, listed)
    return tuple(found)


def cutting_setups(study: SimulationStudy, patch: str) -> list[int]:
    """Return the indices of the setups that cut a patch, alone or as a side of a slot or tab."""
    names = {patch, *(name for name, sides in study.sides.items() if patch in sides)}
    return [index for index, setup in enumerate(study.setups) if names.intersection(setup.cuts)]


def _checked_contacts(study: SimulationStudy, index: int) -> tuple[Contact, ...]:
    locators = study.setups[index].locators
    check_count(tr("Locators"), len(locators), MOST_LOCATORS, tr("It takes 6 contacts."))
    _check_names(locators)
    found: dict[str, tuple[Contact, ...]] = {}
    # A diamond pin comes last, so that a fault of the round pin is not laid at its door.
    for locator in sorted(locators, key=lambda each: each.kind == "diamond pin"):
        try:
            check_values(locator)
            patch = touched(study, locator)
            check_place(patch, locator, study.nominal.deflection, Units(study.units))
            _check_made(study, index, locator, cutting_setups(study, patch.name))
            found[locator.name] = contacts_on(patch, locator, locators)
        except InputError as error:
            raise InputError(tr("{name}: {error}", name=locator.name, error=error)) from None
    return tuple(contact for locator in locators for contact in found[locator.name])


def _check_names(locators: Sequence[Locator]) -> None:
    names = [each.name for each in locators]
    for name in names:
        if names.count(name) > 1:
            raise InputError(tr("Two locators are named {name}. Rename one.", name=name))


def _check_made(study: SimulationStudy, index: int, locator: Locator, cutters: list[int]) -> None:
    if not cutters:
        return
    words = {"name": locator.feature, "setup": study.setups[cutters[0]].name}
    if cutters[0] >= index and not locator.on_stock:
        raise InputError(
            tr(
                "{name} is not cut until {setup}. Locate on another face, cut this one earlier, "
                "or mark the locator as on raw stock.",
                **words,
            )
        )
    if cutters[0] < index and locator.on_stock:
        raise InputError(
            tr(
                "It is marked as on raw stock, but {setup} has already cut {name}. Clear the mark.",
                **words,
            )
        )
