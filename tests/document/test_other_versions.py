"""A model that FreeCAD 1.1.3 saved.

Its sub-assembly is a plate with holes at x = 15 and 85, each joined to a pin of a link array. That
stands 7 up in the main assembly, under a lid that is joined to the plate and to both pins, with
the far pin's joint suppressed. The whole is turned 90° about X and moved to (200, 50, -30).
"""

from pathlib import Path

import FreeCAD as App
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document import files

MODEL = Path(__file__).parent.parent / "fixtures" / "freecad-1.1" / "joints.FCStd"
HAS_ASSEMBLIES = int(App.Version()[0]) >= 1


@pytest.mark.skipif(not HAS_ASSEMBLIES, reason="joints came with FreeCAD 1.0")
@pytest.mark.filterwarnings("ignore:.*(PyType_Spec|has no __module__):DeprecationWarning")
def test_its_joints_mate_the_parts_where_they_stand():
    import JointObject  # noqa: F401  (FreeCAD restores only the proxies of loaded modules)

    study = files.assembly_study(files.open_model(MODEL))
    found = {tuple(round(c, 1) for c in m.contact.point): m.sources for m in study.mates}
    # The pins run from 8 to 26 above the assembly's origin, and the plates meet at 17.
    assert found == {
        (215, 50 - 12.5, -10): ("geometry", "joint"),
        (285, 50 - 12.5, -10): ("geometry", "joint"),
        (250, 50 - 17, -10): ("geometry", "joint"),
        (215, 50 - 21.5, -10): ("geometry", "joint"),
        (285, 50 - 21.5, -10): ("geometry",),
    }
    assert sum("joint" in mate.sources for mate in study.mates) == 4


@pytest.mark.skipif(HAS_ASSEMBLIES, reason="only FreeCAD 0.20 and 0.21 lose an assembly")
def test_a_freecad_without_assemblies_refuses_it_and_what_links_to_it(doc, tmp_path):
    model = files.open_model(MODEL)
    doc.saveAs(str(tmp_path / "outer.FCStd"))
    doc.addObject("App::Link", "Link").LinkedObject = model.Lid
    for document in (model, doc):
        with pytest.raises(InputError, match=r"joints\.FCStd"):
            files.assembly_study(document)
