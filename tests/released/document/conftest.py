import sys
from pathlib import Path

import pytest

try:
    import FreeCAD
except ImportError:
    sys.path.append("/usr/lib/freecad/lib")
    import FreeCAD

# Debian leaves the workbenches off the path of a Python that imports FreeCAD.
sys.path += [str(Path(FreeCAD.getResourceDir(), p)) for p in ("Ext", "Mod", "Mod/Assembly")]


@pytest.fixture(autouse=True)
def _tidy(capfd):
    yield
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    assert "Traceback" not in "".join(capfd.readouterr())
