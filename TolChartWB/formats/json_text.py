"""Strict JSON in, readable JSON out."""

import json
from collections import Counter

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, EmptyFileError, TooLargeError

MAX_VALUES = 12_000_000
MAX_OBJECTS = 1_000_000
_WIDTH = 200


class JsonObject(dict[str, object]):
    """An object that remembers its repeated keys, so that its reader can name the place."""

    __slots__ = ("repeated",)

    def __init__(self, pairs: list[tuple[str, object]]) -> None:
        super().__init__(pairs)
        self.repeated: tuple[str, ...] = ()
        if len(self) < len(pairs):
            counts = Counter(key for key, _ in pairs)
            self.repeated = tuple(key for key in self if counts[key] > 1)


def is_crowded(text: str) -> bool:
    """Count before parsing, since a parsed value takes up to fifty times its text."""
    return text.count(",") >= MAX_VALUES or text.count("{") > MAX_OBJECTS


def parse_json(text: str) -> object:
    """Parse JSON. Every number is a float, and the field reader refuses those not finite."""
    if not text.strip():
        raise EmptyFileError(tr("The file is empty."))
    if is_crowded(text):
        raise TooLargeError(
            tr(
                "It holds too much for a study: the limit is {values:,} values and {objects:,} "
                "objects. Put points in files of their own, or split the study.",
                values=MAX_VALUES,
                objects=MAX_OBJECTS,
            ),
            MAX_VALUES,
        )
    try:
        return json.loads(text, object_pairs_hook=JsonObject, parse_int=float)
    except RecursionError:
        raise InputError(tr("The brackets are nested too deeply for a study.")) from None
    except json.JSONDecodeError as error:
        raise DamagedError(
            tr(
                "Not valid JSON at line {line}, column {column}: {problem}",
                line=error.lineno,
                column=error.colno,
                problem=_explain(error),
            ),
            error.lineno,
        ) from None


def _explain(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not rest.strip():
        return tr("the file ends too early. Check for a missing bracket.")
    if (before.endswith(",") and rest[0] in "]}") or "trailing comma" in error.msg:
        return tr("remove the comma before the closing bracket.")
    if rest.startswith(("//", "/*", "#")):
        return tr('JSON has no comments. Use "notes".')
    if rest[0] in "'\u2018\u2019\u201c\u201d":
        return tr('use straight double quotes (").')
    if before[-1:] == "," and before[-2:-1].isdigit() and rest[0].isdigit():
        return tr("write decimals with a point, as in 0.02.")
    if rest[0] in "+." or rest.startswith("-."):
        return tr("write a number with no plus sign and a digit before the point, as in 0.02.")
    return tr("{problem}.", problem=error.msg.removesuffix(" at").removesuffix(" starting"))


def format_json(value: object, indent: str = "") -> str:
    """Write JSON with short objects and lists on one line, so that a feature is a row."""
    flat = json.dumps(value, ensure_ascii=False, allow_nan=False)
    if len(indent) + len(flat) <= _WIDTH or not (value and isinstance(value, dict | list)):
        return flat
    inner = indent + "  "
    if isinstance(value, list) and _is_numbers(value[0]):
        rows, brackets = _packed(value, _WIDTH - len(inner)), "[]"
    elif isinstance(value, list):
        rows, brackets = [format_json(item, inner) for item in value], "[]"
    else:
        rows = [f"{format_json(key)}: {format_json(item, inner)}" for key, item in value.items()]
        brackets = "{}"
    return f"{brackets[0]}\n{inner}" + f",\n{inner}".join(rows) + f"\n{indent}{brackets[1]}"


def _is_numbers(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, int | float) for item in value)


def _packed(items: list[object], width: int) -> list[str]:
    """Put as many items on each line as fit, which keeps a list of points short."""
    rows = [""]
    for text in map(json.JSONEncoder(ensure_ascii=False).encode, items):
        if len(rows[-1]) + len(text) + 2 > width and rows[-1]:
            rows.append("")
        rows[-1] += f", {text}" if rows[-1] else text
    return rows
