"""Documents that release 0.2.0 saved from the window open in it with all that they show."""

import shutil

import FreeCAD as App
import pytest
import user

from tests.released import promises
from tests.released.figures import (
    differences,
    documents,
    expected,
    fixture_name,
    object_types,
    type_tag,
)

# The release example holds the mould base, with the studies that these add to it.
REPEATS = ("example_mould_base", "example_four_guides", "example_planned_plate")
SAVED = [path for path in documents(App.Version()) if path.stem not in REPEATS]


@pytest.mark.parametrize("path", SAVED, ids=fixture_name)
def test_every_object_has_its_proxy_and_view_provider(path, tmp_path, capfd):
    document = App.openDocument(str(shutil.copy(path, tmp_path)))
    user.settle()
    assert list(differences(expected(path)["objects"], object_types(document))) == []
    ours = list(filter(type_tag, document.Objects))
    assert ours
    for obj in ours:
        for proxy in (obj.Proxy, obj.ViewObject.Proxy):
            assert type(proxy).__module__.startswith("TolChartWB."), obj.Name
    # A proxy that failed to load is given again from the type tag, so only the log tells.
    printed = user.report_view().toPlainText() + "".join(capfd.readouterr())
    assert "Error" not in printed and "TolChartWB." not in printed, printed


@pytest.mark.parametrize("name", promises.callables_needing("window"))
def test_the_signature_is_kept(name):
    assert promises.signature_faults(name) == []
