"""The clear-text encoding of STEP, ISO 10303-21.

One pass finds where each instance stands. An instance is parsed when it is first asked for.
"""

import hashlib
import math
import re
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.model_files import MAX_STEP_BYTES, check_step, cut_short, not_step
from TolChartWB.formats.text import out_of_memory, read_bytes

MAX_DEPTH = 32

_found_sound: deque[bytes] = deque(maxlen=8)
"""Checksums of files that passed `check`. One file is read for its solids, then for its PMI."""

_MARK = re.compile(r"[';]|/\*")
_HEAD = re.compile(r"\s*#([0-9]{1,18})\s*=\s*(?:(!?[A-Za-z_]\w*)|(?=\())")
_PART = re.compile(r"\b([A-Za-z_]\w*)\s*\(")
_TOKEN = re.compile(
    r"""\s*(?:\#(?P<ref>[0-9]{1,18})
    |(?P<number>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?)
    |(?P<text>(?:'[^']*')+)|\.(?P<enum>\w+)\.|(?P<name>!?[A-Za-z_]\w*)
    |"(?P<binary>[0-9A-Fa-f]*)"|(?P<mark>[(),$*]))""",
    re.VERBOSE,
)
_REFERENCE = re.compile(r"#([0-9]{1,18})")
_ZEROS = str.maketrans("123456789", "0" * 9)
_SECTION = re.compile(r"\s*(?:ENDSEC\s*$|DATA\b|SIGNATURE\b)", re.IGNORECASE)
# Each token, where what follows it may. Strings have become $ by then, and spaces are gone.
_IN_ORDER = re.compile(
    r"""(?:\#[0-9]+|[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?|\$+|\*
    |\.[A-Za-z_]\w*\.|"[0-9A-Fa-f]*")(?:,(?![,)])|(?=\)))
    |(?:!?[A-Z_][A-Z_0-9]*)?\((?!,)|\)(?:,(?![,)])|(?=[)A-Z!]|$))|(?P<wrong>.)""",
    re.VERBOSE | re.ASCII,
)
_ESCAPE = re.compile(
    r"\\(?:\\|X\\([0-9A-F]{2})|X([24])\\([0-9A-F]*)\\X0\\|S\\(.)|P([A-I])\\)", re.IGNORECASE
)


@dataclass(frozen=True)
class Ref:
    number: int


@dataclass(frozen=True)
class Typed:
    """A value with its type's name, such as LENGTH_MEASURE(2.)."""

    name: str
    values: list[Any]


@dataclass(frozen=True, eq=False)
class Entity:
    """An instance. A simple one has one part, which holds its inherited attributes too.

    A value is a float, str, Ref, Typed, list or None. An enumeration is its name in capitals.
    """

    number: int
    parts: dict[str, list[Any]]

    @property
    def name(self) -> str:
        return next(iter(self.parts))

    def attributes(self, part: str, inherited: int = 0) -> list[Any]:
        """Return one supertype's attributes. In a simple instance `inherited` come before them."""
        if len(self.parts) == 1:
            return self.parts[self.name][inherited:]
        return self.parts.get(part, [])


class Exchange:
    """The instances of a file.

    >>> Exchange("ISO-10303-21;#1=A('it''s',(2.,$));END-ISO-10303-21;")[Ref(1)].parts
    {'A': ["it's", [2.0, None]]}
    """

    def __init__(self, text: str, name: str = "") -> None:
        self.name = name
        self.place = 0
        self._bodies: dict[int, str] = {}
        self._parsed: dict[int, Entity] = {}
        self._by_name: dict[str, list[int]] = defaultdict(list)
        if "ISO-10303-21" not in text[:4096].upper():
            raise not_step(name)
        # Line ends mean nothing, and exporters wrap inside strings and numbers.
        for statement in _statements(text.replace("\r", "").replace("\n", "")):
            if head := _HEAD.match(statement):
                self._index(int(head[1]), head[2], statement[statement.index("=") + 1 :])
            elif statement.strip().upper() == "END-ISO-10303-21":
                return
            elif statement.lstrip().startswith("#") or (
                self._bodies and statement.strip() and not _SECTION.match(statement)
            ):
                raise self.damaged(statement.strip()[:20])
        raise cut_short(name)

    def _index(self, number: int, name: str | None, body: str) -> None:
        if number in self._bodies:
            raise self.damaged(f"#{number}")
        self._bodies[number] = body
        names = [name] if name else _PART.findall(" ".join(body.split("'")[::2]))
        for each in names:
            self._by_name[each.upper()].append(number)

    def damaged(self, place: str) -> InputError:
        message = tr("{path} is damaged at {place}. Export it again.", path=self.name, place=place)
        return DamagedError(message)

    def check(self) -> None:
        """Refuse an instance that breaks the syntax, or refers to one that is not there.

        FreeCAD passes over both, and leaves out whatever rests on them.
        """
        sound: set[str] = set()
        for number, body in self._bodies.items():
            bare = _bare(body)
            # Most instances differ from an earlier one only in their digits.
            if (form := bare.translate(_ZEROS)) not in sound:
                if not _is_in_order(form):
                    raise self.damaged(f"#{number}")
                sound.add(form)
            for other in map(int, _REFERENCE.findall(bare)):
                # Some exporters write #0 for nothing.
                if other and other not in self._bodies:
                    place = tr("#{number}: #{other} is missing", number=number, other=other)
                    raise self.damaged(place)

    @contextmanager
    def checked(self) -> Iterator[None]:
        """Name the instance whose attributes are not those of the schema."""
        try:
            yield
        except InputError:
            raise
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            raise self.damaged(f"#{self.place}") from None

    def each(self, *names: str) -> Iterator[Entity]:
        """Yield `all`, and keep the place for a message."""
        for entity in self.all(*names):
            self.place = entity.number
            yield entity

    def references(self, number: int) -> list[int]:
        """Return the instances that one refers to, without parsing it."""
        found = map(int, _REFERENCE.findall(_bare(self._bodies[number])))
        return [other for other in found if other in self._bodies]

    def numbers(self, *names: str) -> list[int]:
        return sorted({number for name in names for number in self._by_name.get(name, ())})

    def __getitem__(self, ref: Ref) -> Entity:
        number = ref.number
        if number not in self._parsed:
            try:
                self._parsed[number] = Entity(number, _parts(self._bodies[number]))
            except RecursionError:
                raise self.damaged(
                    tr("#{number}, nested over {limit} deep", number=number, limit=MAX_DEPTH)
                ) from None
            except (KeyError, ValueError):
                raise self.damaged(f"#{number}") from None
        return self._parsed[number]

    @property
    def names(self) -> list[str]:
        return list(self._by_name)

    def all(self, *names: str) -> list[Entity]:
        """Return the instances that have a part of one of these names, by their numbers."""
        found = (self[Ref(number)] for number in self.numbers(*names))
        return [entity for entity in found if not entity.parts.keys().isdisjoint(names)]


def read_exchange(path: str | Path) -> Exchange:
    encoding = check_step(Path(path))
    try:
        data = read_bytes(path, MAX_STEP_BYTES)
        digest, text = hashlib.sha256(data).digest(), _decoded(data, encoding)
        del data
        file = Exchange(text, str(path))
        if digest not in _found_sound:
            file.check()
            _found_sound.append(digest)
    except MemoryError as error:
        raise out_of_memory(path, error) from None
    return file


def _bare(body: str) -> str:
    return "$".join(body.split("'")[::2])


def _is_in_order(form: str) -> bool:
    if re.search(r"\w\s+\w", form):
        return False
    form = "".join(form.split())
    is_closed = form.endswith(")") and form.count("(") == form.count(")")
    return is_closed and not any(token["wrong"] for token in _IN_ORDER.finditer(form))


def _decoded(data: bytes, encoding: str) -> str:
    if encoding:
        return data.decode(encoding, "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _statements(text: str) -> Iterator[str]:
    """Yield what stands before each semicolon, without its comments."""
    pieces: list[str] = []
    start = at = 0
    while mark := _MARK.search(text, at):
        at = mark.end()
        if mark[0] == ";":
            yield "".join(pieces) + text[start : at - 1]
            pieces, start = [], at
            continue
        closer = "'" if mark[0] == "'" else "*/"
        end = text.find(closer, at)
        if end < 0:
            return
        at = end + len(closer)
        if closer == "*/":
            pieces.append(text[start : mark.start()] + " ")
            start = at


def _parts(body: str) -> dict[str, list[Any]]:
    values = _values(body.strip())
    if len(values) == 1 and isinstance(values[0], list):
        values = values[0]
    if not values or not all(isinstance(value, Typed) for value in values):
        raise ValueError(body)
    return {value.name: value.values for value in values}


def _values(body: str) -> list[Any]:
    stack: list[list[Any]] = [[]]
    at, name = 0, ""
    while at < len(body):
        token = _TOKEN.match(body, at)
        if token is None or (name and token["mark"] != "("):
            raise ValueError(body)
        at, kind = token.end(), str(token.lastgroup)
        text = token[kind]
        if kind == "name":
            name = text.upper()
        elif kind != "mark":
            stack[-1].append(_value(kind, text))
        elif text == "(":
            inner: list[Any] = []
            stack[-1].append(Typed(name, inner) if name else inner)
            stack.append(inner)
            name = ""
        elif text == ")":
            stack.pop()
        elif text != ",":
            stack[-1].append(None)
        if not stack:
            raise ValueError(body)
        if len(stack) > MAX_DEPTH:
            raise RecursionError
    if name or len(stack) > 1:
        raise ValueError(body)
    return stack[0]


def _value(kind: str, text: str) -> Any:
    if kind == "ref":
        return Ref(int(text))
    if kind == "number":
        if not math.isfinite(number := float(text)):
            raise ValueError(text)
        return number
    return _unescaped(text[1:-1].replace("''", "'")) if kind == "text" else text.upper()


def _unescaped(text: str) -> str:
    page = 1

    def character(escape: re.Match[str]) -> str:
        nonlocal page
        byte, width, digits, shifted, letter = escape.groups()
        if letter:
            page = ord(letter.upper()) - ord("A") + 1
            return ""
        if width:
            encoding = "utf-16-be" if width == "2" else "utf-32-be"
            return bytes.fromhex(digits[: len(digits) // 2 * 2]).decode(encoding, "replace")
        if shifted:
            return bytes([ord(shifted) % 128 + 128]).decode(f"iso8859-{page}", "replace")
        return chr(int(byte, 16)) if byte else "\\"

    return _ESCAPE.sub(character, text)
