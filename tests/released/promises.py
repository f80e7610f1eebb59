"""The names, signatures, attributes and commands that a release promised, read from its record."""

import contextlib
import importlib
import inspect
import io
import json
import shutil

from tests.released.figures import V1, corrected, differences
from TolChartWB.cli.main import main

FOLDER = V1 / "promises"
_POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
_BY_NAME = ("POSITIONAL_OR_KEYWORD", "KEYWORD_ONLY")


def record(name):
    return json.loads((FOLDER / f"{name}.json").read_text("utf-8"))


def resolve(name):
    module, _, attribute = name.rpartition(".")
    return getattr(importlib.import_module(f"TolChartWB.{module}"), attribute)


def parameters(function):
    """Return [name, kind] for each, and the `repr` of its default where it has one."""
    return [
        [each.name, each.kind.name, *([] if each.default is each.empty else [repr(each.default)])]
        for each in inspect.signature(function).parameters.values()
    ]


def callables_needing(need):
    return [name for name, entry in record("signatures").items() if entry["needs"] == need]


def signature_faults(name):
    promised, today = record("signatures")[name], resolve(name)
    if "bases" in promised:
        return [base for base in promised["bases"] if not issubclass(today, resolve(base))]
    return list(incompatibilities(promised["parameters"], parameters(today)))


def incompatibilities(old, new):
    """Yield each parameter for which a call that worked would fail, or do something else."""
    known = {name: (index, kind, default) for index, (name, kind, *default) in enumerate(new)}
    for index, (name, kind, *default) in enumerate(old):
        if kind.startswith("VAR_"):
            # New positional parameters before *args would take its values.
            same = [at for at, other, _ in known.values() if other == kind]
            if not same or (kind == "VAR_POSITIONAL" and same != [index]):
                yield name
            continue
        at, now, given = known.get(name, (None, "", []))
        if (
            (kind in _POSITIONAL and (at != index or now not in _POSITIONAL))
            or (kind in _BY_NAME and now not in _BY_NAME)
            or (default and given != default)
        ):
            yield name
    for name, (_, kind, default) in known.items():
        if not (default or kind.startswith("VAR_") or any(name == each[0] for each in old)):
            yield name


def missing_attributes(subject, value):
    return [path for path in record("attributes")[subject] if not has_path(value, path)]


def has_path(value, path):
    """`board[].name` asks for a list that is not empty, and the name of each entry."""
    step, _, rest = path.partition(".")
    name = step.removesuffix("[]")
    if name and not hasattr(value, name):
        return False
    found = getattr(value, name) if name else value
    members = list(found) if step.endswith("[]") else [found]
    return bool(members) and (not rest or all(has_path(each, rest) for each in members))


def lay_out_inputs(folder):
    """Put the files that the recorded commands and snippets name in a folder."""
    shutil.copytree(FOLDER / "inputs", folder, dirs_exist_ok=True)
    shutil.copytree(V1 / "studies", folder / "examples")
    for name in ("edited_mates", "stale_keys"):
        shutil.copy(V1 / "freecad-0.20" / f"{name}.FCStd", folder)


def run(words):
    """Return a command's exit status, and what it wrote to each stream."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main(list(words))
        except SystemExit as stop:
            status = stop.code
    return status, out.getvalue(), err.getvalue()


def figures_of_command(line, folder):
    """Run a command in `folder`, the current one. Return its status, its JSON and its new files."""
    before = set(folder.iterdir())
    status, out, err = run([*line.split(), "--json"])
    assert out, err
    written = {path.name: True for path in sorted(set(folder.iterdir()) - before)}
    return {"status": status, "json": json.loads(out), "written": written}


def commands(*, freecad):
    return [name for name, each in record("commands").items() if each["freecad"] == freecad]


def snippets(*, freecad):
    found = record("snippets").items()
    return [name for name, lines in found if ("import FreeCAD as App" in lines) == freecad]


def command_faults(name, folder):
    command = record("commands")[name]
    lay_out_inputs(folder)
    wanted = corrected(f"commands/{name}", command["figures"])
    return list(differences(wanted, figures_of_command(command["line"], folder)))


def run_snippet(name, **given):
    """Run one of the manual's snippets, and return the names that it set."""
    exec(compile("\n".join(record("snippets")[name]), name, "exec"), given)
    return given
