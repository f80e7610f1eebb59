"""Run a function in FreeCAD's own Python, which need not be the one that runs this program.

The request and the reply go through files: FreeCAD prints freely, and exits 0 after an error.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.paths import PACKAGE
from TolChartWB.base.translation import tr
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.freecad.finding import freecad_command
from TolChartWB.cli.freecad.mod_folders import user_package_folders
from TolChartWB.formats.model_files import check_model_file

_FOREIGN = ("PYTHON", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")
"""Variables that start so would give FreeCAD this Python's packages."""
_PROFILE = (
    "FREECAD_USER_HOME",
    "FREECAD_USER_DATA",
    "FREECAD_USER_TEMP",
    "XDG_CONFIG_HOME",
    "XDG_CACHE_HOME",
)
_ASKING_SECONDS = 120


def run_in_freecad(function: Callable[..., Answer], model: Path, **options: object) -> Answer:
    """Return `function(model, **options)`. The options must be what JSON can hold.

    FreeCAD gets a temporary profile and working folder, so it writes nothing of its own elsewhere.
    """
    return _run(function, model, options)


def ask_users_freecad(function: Callable[[], Answer]) -> Answer:
    """Return `function()` from FreeCAD as its user starts it, with their profile and add-ons."""
    try:
        return _run(function, None, {})
    except subprocess.TimeoutExpired as error:
        message = tr("{program} gave no answer in {n} s.", program=error.cmd[0], n=error.timeout)
        raise TolChartError(message) from None


def _run(function: Callable[..., Answer], model: Path | None, options: dict[str, object]) -> Answer:
    command = freecad_command()
    if model:
        check_model_file(model)
    request = {
        "package": str(PACKAGE),
        "user_packages": [str(folder) for folder in user_package_folders()] if model else [],
        "module": function.__module__,
        "function": function.__name__,
        "paths": [str(model.absolute())] if model else [],
        "options": options,
    }
    with tempfile.TemporaryDirectory(prefix="tolchart-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "request.json").write_text(json.dumps(request), encoding="ascii")
        # A copy, because FreeCAD puts a script's folder on its module path.
        script = shutil.copyfile(Path(__file__).with_name("inside.py"), folder / "tolchart_job.py")
        variables = dict.fromkeys(_PROFILE, name) if model else _own_profile()
        try:
            process = subprocess.run(
                [*command, str(script)],
                cwd=folder,
                env=_environment(Path(command[0]).parent) | variables | {"TOLCHART_JOB": name},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=None if model else _ASKING_SECONDS,
                check=False,
            )
        except OSError as error:
            message = tr("Cannot start {path}: {reason}.", path=command[0], reason=error.strerror)
            raise TolChartError(message) from None
        try:
            reply = json.loads((folder / "reply.json").read_bytes())
        except (OSError, ValueError):
            raise TolChartError(_with_output(_no_reply(model, process), process.stdout)) from None
    if "error" in reply:
        raise TolChartError(reply["error"])
    return Answer(**reply["answer"])


def _own_profile() -> dict[str, str]:
    """A relative folder would be taken from the temporary one that FreeCAD starts in."""
    return {key: str(Path(os.environ[key]).absolute()) for key in _PROFILE if os.environ.get(key)}


def _environment(programs: Path) -> dict[str, str]:
    kept = {key: value for key, value in os.environ.items() if not key.startswith(_FOREIGN)}
    # An embedded Python looks for its library beside the first `python3` on the PATH.
    path = [str(programs), *os.get_exec_path()]
    if sys.prefix != sys.base_prefix:
        path = [entry for entry in path if Path(entry) != Path(sys.executable).parent]
    kept["PATH"] = os.pathsep.join(path)
    if sys.platform == "linux" and sys.getfilesystemencoding() in ("utf-8", "ascii"):
        kept["LC_ALL"] = "C.UTF-8"  # in the C locale FreeCAD cannot open an accented file name
    return kept


def _no_reply(model: Path | None, process: subprocess.CompletedProcess[bytes]) -> str:
    program, status = process.args[0], process.returncode
    if model is None:
        return tr("{program} gave no answer, and status {status}.", program=program, status=status)
    if status == 0:
        return tr(
            "{program} ended without an answer for {model}. Is it FreeCAD 0.20 or later?",
            program=program,
            model=model,
        )
    return tr(
        "FreeCAD ({program}) stopped with status {status} while working on {model}. "
        "See whether FreeCAD itself can open the file.",
        program=program,
        status=status,
        model=model,
    )


def _with_output(message: str, printed: bytes) -> str:
    output = printed.decode(errors="replace").strip()
    if not output:
        return message
    if os.environ.get("TOLCHART_DEBUG"):
        return f"{message}\n{output}"
    last_line = output.splitlines()[-1].strip()[:200]
    return tr("{message} Its last output: {line}", message=message, line=last_line)
