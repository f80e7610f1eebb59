"""What a STEP file says of its parts besides the datums, dimensions and frames that were read.

It is found by subtraction: of all that hangs on a part's shape, only what is known to ask
nothing is passed over. So a kind of PMI that nobody foresaw is still listed.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.formats.step.geometry import measure
from TolChartWB.formats.step.model import number
from TolChartWB.formats.step.part21 import Entity, Exchange, Ref, Typed

_PMI = re.compile("TOLERANCE|DIMENSION(?!AL_EXPONENTS)|DATUM|LIMITS_AND_FITS")
_ASKS_NOTHING = re.compile(
    "DRAUGHTING|ANNOTATION|CALLOUT|STYLE|^PRESENTATION|VIEW|^CHARACTERIZED|^APPLIED_|^CC_DESIGN"
    "|_ATTRIBUTE$|_USAGE$|^(GENERAL_)?PROPERTY|SHAPE_DEFINITION|SHAPE_REPRESENTATION$"
    "|^SHAPE_ASPECT_(DERIVING_)?RELATIONSHIP$|^PRODUCT|^MATERIAL_PROPERTY|^FEATURE_FOR_DATUM"
    # Geometry is only here for speed: it refers to no PMI.
    "|^(CARTESIAN_POINT|DIRECTION|VECTOR|LINE|ORIENTED_EDGE|EDGE_CURVE|VERTEX_POINT|PCURVE)$"
)
_PLACES = re.compile(
    "SHAPE_ASPECT$|^(DATUM_FEATURE|CENTRE_OF_SYMMETRY|APEX|EXTENSION|TANGENT|PARALLEL_OFFSET"
    "|GEOMETRIC_(ALIGNMENT|INTERSECTION|CONTACT)|PERPENDICULAR_TO)$"
)
"""Kinds that only say where something applies."""
_PIECES = re.compile(
    "^(DATUM_(SYSTEM|REFERENCE.*|TARGET)|PLACED_DATUM_TARGET_FEATURE|GENERAL_DATUM_REFERENCE"
    "|REFERENCED_MODIFIED_DATUM|COMMON_DATUM(_LIST)?|TOLERANCE_ZONE_FORM|.*_MODIFIER"
    "|DEFAULT_TOLERANCE_TABLE_CELL)$"
)
"""Kinds that ask nothing until a callout takes them up."""
_BOOKKEEPING = re.compile("validation|attribute|material|mass|density|volume|area|centroid")
_REQUIRES = re.compile(
    "toleran|2768|22081|roughness|requirement|semantic text|surface.(texture|condition|finish)"
)
_DEFAULTS = re.compile("(default|general).tolerance|tolerance.class")
ISO_2768 = re.compile(r"ISO[ _]?2?2768", re.IGNORECASE)
_COUNT = re.compile(r"\s*([0-9]+\s*[xX\u00d7])?\s*")
_MAX_DEPTH, _MAX_TEXT = 3, 240


@dataclass(frozen=True)
class Leftover:
    """`on` are the instances that it refers to. `defaults` are a default tolerance's words."""

    text: str
    on: tuple[int, ...]
    defaults: tuple[str, ...] = ()


def leftovers(file: Exchange, read: set[int]) -> list[Leftover]:
    """Return what is not among the instances `read`, nor a piece of one."""
    search = _Search(file, read)
    return [*search.instances(), *search.properties()]


class _Search:
    def __init__(self, file: Exchange, read: set[int]) -> None:
        self.file, self.read = file, read
        self.shapes = set(file.numbers("PRODUCT_DEFINITION_SHAPE"))
        self.named = set(file.numbers(*filter(_PMI.search, file.names)))
        silent = set(file.numbers(*filter(_ASKS_NOTHING.search, file.names)))
        loud = (name for name in file.names if not _ASKS_NOTHING.search(name))
        stating = (name for name in file.names if name.endswith("TOLERANCE"))
        others = set(file.numbers(*loud)) - silent | set(file.numbers(*stating))
        self.users: dict[int, list[int]] = defaultdict(list)
        for each in sorted(others):
            for other in file.references(each):
                self.users[other].append(each)
        self.hanging = self.named & others | read
        queue = [*self.shapes, *self.hanging]
        for each in queue:
            fresh = [user for user in self.users.get(each, ()) if user not in self.hanging]
            self.hanging.update(fresh)
            queue += fresh

    def instances(self) -> Iterator[Leftover]:
        file, unread = self.file, {}
        for each in sorted(self.hanging - self.read):
            file.place = each
            kinds = file[Ref(each)].parts
            if not all(_PLACES.search(kind) or _PIECES.search(kind) for kind in kinds):
                unread[each] = file[Ref(each)]
        # A dimension's values are told with it, and not once more by themselves.
        links = {
            each: entity
            for each, entity in unread.items()
            if entity.name in ("PLUS_MINUS_TOLERANCE", "DIMENSIONAL_CHARACTERISTIC_REPRESENTATION")
        }
        values = {"TOLERANCE_VALUE", "LIMITS_AND_FITS", "SHAPE_DIMENSION_REPRESENTATION"}
        told = {other for link in links for other in file.references(link)}
        for each, entity in unread.items():
            file.place = each
            is_value = entity.name in values and (each in told or each in self._pieces)
            if is_value or (each in links and self._is_told(each, unread, values)):
                continue
            own = [links[user] for user in self.users.get(each, ()) if user in links]
            said = [word for source in (entity, *own) for word in self._said(source.parts, 0)]
            names = (kind for kind in entity.parts if not _PLACES.search(kind))
            title = ", ".join(name.lower().replace("_", " ") for name in names)
            yield Leftover(_text(title, said), (each,))

    @cached_property
    def _pieces(self) -> set[int]:
        return {other for each in self.read for other in self.file.references(each)}

    def _is_told(self, link: int, unread: dict[int, Entity], values: set[str]) -> bool:
        ends = self.file.references(link)
        return any(end in unread and unread[end].name not in values for end in ends)

    def properties(self) -> Iterator[Leftover]:
        file, told = self.file, set()
        attributes = {
            other
            for link in file.numbers("GENERAL_PROPERTY_ASSOCIATION")
            for other in file.references(link)
        }
        for link in file.each("PROPERTY_DEFINITION_REPRESENTATION"):
            definition, representation = link.attributes(link.name)[:2]
            if not (definition and representation):
                continue
            told.add(representation.number)
            heading = file[definition].attributes("PROPERTY_DEFINITION")[:2]
            words = " ".join(each for each in heading if isinstance(each, str)).lower()
            if "validation" in words:
                continue
            on = tuple(file.references(definition.number))
            is_attribute = definition.number in attributes or _BOOKKEEPING.search(words)
            is_pmi = not is_attribute and not self.hanging.isdisjoint(on)
            yield from self._property(words, file[representation], on, is_pmi=is_pmi)
        for each in file.numbers("REPRESENTATION"):
            if each not in told and each not in self.hanging:
                yield from self._property("", file[Ref(each)], (), is_pmi=False)

    def _property(
        self, heading: str, representation: Entity, on: tuple[int, ...], *, is_pmi: bool
    ) -> Iterator[Leftover]:
        if len(representation.parts) > 1 or representation.name.endswith("_TABLE"):
            return
        name, items, *_ = representation.attributes("")
        items = [self.file[each] for each in items or () if isinstance(each, Ref)]
        notes = [each.attributes("") for each in items if each.name.startswith("DESCRIPTIVE")]
        about = f"{heading} {name} {' '.join(str(note[0]) for note in notes)}".lower()
        texts = tuple(str(note[1] or "") for note in notes)
        said = [word for item in items for word in self._said(_content(item), 1)]
        title = heading.strip() or str(name or "")
        if _DEFAULTS.search(about):
            is_words = len(notes) == len(items)
            yield Leftover(_text(title, said), on, texts if is_words else ())
        elif is_pmi or _REQUIRES.search(about) or any(map(ISO_2768.search, texts)):
            is_count = len(notes) == len(items) and all(map(_COUNT.fullmatch, texts))
            if said and not is_count:
                yield Leftover(_text(title, said), on)

    def _said(self, value: Any, depth: int) -> Iterator[str]:
        """Yield the words and figures in a value, and in the values that it refers to."""
        if isinstance(value, Ref) and value.number:
            entity = self.file[value]
            if measured := self._measured(entity):
                yield measured
            elif depth < _MAX_DEPTH and _is_value(entity):
                yield from self._said(entity.parts, depth + 1)
        elif isinstance(value, dict):
            yield from self._said(list(value.values()), depth)
        elif isinstance(value, list | Typed):
            for each in value if isinstance(value, list) else value.values:
                yield from self._said(each, depth)
        elif isinstance(value, float):
            yield number(value)
        elif isinstance(value, str) and value.strip() not in ("", "T", "F", "U", "/n"):
            yield " ".join(value.split())

    def _measured(self, entity: Entity) -> str:
        if any("MEASURE_" in kind for kind in entity.parts):
            with suppress(InputError, LookupError, TypeError, AttributeError, ValueError):
                return number(measure(self.file, Ref(entity.number)))
        return ""


def _content(item: Entity) -> Any:
    """A note's name is only its exporter's label, and a measure is told in mm."""
    if item.name.startswith("DESCRIPTIVE"):
        return item.attributes("")[1:]
    if "MEASURE_REPRESENTATION_ITEM" in item.parts:
        return [item.attributes("REPRESENTATION_ITEM")[0], Ref(item.number)]
    return item.parts


def _is_value(entity: Entity) -> bool:
    return any(
        re.search("_ITEM$|VALUE$|_FITS$|DIMENSION_REPRESENTATION$|MEASURE_|^DOCUMENT$", kind)
        for kind in entity.parts
    )


def _text(title: str, said: list[str]) -> str:
    words = " ".join(said)
    text = f"{title.capitalize()}: {words}" if title and words else title.capitalize() or words
    return text if len(text) <= _MAX_TEXT else text[:_MAX_TEXT] + "…"
