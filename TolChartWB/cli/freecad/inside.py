"""The script that FreeCAD runs for `process`: read the request, write the reply.

It must itself run on a Python too old for TolChart, in order to say so.
"""

from __future__ import annotations

import dataclasses
import importlib.util
import json
import os
import sys
from pathlib import Path
from typing import Any

_NAME = "TolChartWB"


def load_package(folder: Path) -> None:
    """Load TolChart alone: its neighbours in site-packages were built for another Python."""
    for name in [name for name in sys.modules if name.partition(".")[0] == _NAME]:
        del sys.modules[name]  # a copy in FreeCAD's own Mod folder may be another version
    spec = importlib.util.spec_from_file_location(_NAME, folder / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(folder)
    sys.modules[_NAME] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[_NAME])


def add_user_packages(folders: list[str]) -> None:
    """Restore what the Addon Manager installed, which the temporary profile hides."""
    for folder in folders:
        sys.path += [str(Path(folder, f"py{sys.version_info[0]}{sys.version_info[1]}")), folder]


def reply_to(request: dict[str, Any]) -> str:
    try:
        load_package(Path(request["package"]))
    except ImportError as error:
        return json.dumps({"error": str(error)})
    add_user_packages(request["user_packages"])
    from TolChartWB.cli.failures import describe

    try:
        function = getattr(importlib.import_module(request["module"]), request["function"])
        answer = function(*map(Path, request["paths"]), **request["options"])
        return json.dumps({"answer": dataclasses.asdict(answer)})
    except Exception as error:
        return json.dumps({"error": describe(error)})


def serve(folder: Path) -> None:
    reply = reply_to(json.loads((folder / "request.json").read_bytes()))
    (folder / "reply.json").write_text(reply, encoding="ascii")
    os._exit(0)  # closing a large document is slow, and nothing is to be saved


# FreeCAD imports a script under its file name instead of running it as `__main__`.
if __name__ in ("tolchart_job", "__main__"):
    serve(Path(os.environ["TOLCHART_JOB"]))
