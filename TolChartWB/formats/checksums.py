"""SHA-256 of a file, and of what a study reads."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass
from pathlib import Path

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr

_NO_BEARING = frozenset(
    {"notes", "units", "nominal", "section", "views", "rims", "description", "text"}
)
"""Words and pictures. A part's mesh counts through its features, since meshers differ."""
_DECIMALS = 7
_WORDS, _NUMBERS = (str, bool, type(None)), (float, int, np.number)


def file_checksum(path: Path) -> str:
    digest = hashlib.sha256()
    try:
        with path.open("rb") as file:
            while block := file.read(1 << 20):
                digest.update(block)
    except OSError as error:
        message = tr("Cannot read {path}: {reason}.", path=path, reason=error.strerror)
        raise InputError(message) from None
    return digest.hexdigest()


def study_checksum(study: object) -> str:
    """Return 16 hex digits that change with any name or figure that goes into the result."""
    return _digest(study, {}).hex()[:16]


def _digest(value: object, known: dict[int, tuple[object, bytes]]) -> bytes:
    if isinstance(value, _WORDS):
        return repr(value).encode()
    if isinstance(value, _NUMBERS):
        return repr(round(float(value), _DECIMALS) + 0.0).encode()
    if isinstance(value, np.ndarray):
        return hashlib.sha256((np.round(value, _DECIMALS) + 0.0).tobytes()).digest()
    # Instances share their part. It is kept here, so that its id is not reused.
    if id(value) not in known:
        members = (_digest(member, known) for member in _members(value))
        known[id(value)] = value, hashlib.sha256(b",".join(members)).digest()
    return known[id(value)][1]


def _members(value: object) -> Sequence[object]:
    if isinstance(value, (tuple, list)):
        return value
    if is_dataclass(value):
        named = ((field.name, getattr(value, field.name)) for field in fields(value))
        # What has a key is known by it. Its name is made of labels, which follow the units.
        words = _NO_BEARING | {"name"} if getattr(value, "key", "") else _NO_BEARING
        return [v for name, v in named if name not in words or isinstance(v, int | float)]
    if isinstance(value, Mapping):
        return sorted(value.items())
    raise TypeError(type(value))
