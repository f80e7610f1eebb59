"""A class's name finds one class. A private name is its module's own business."""

import ast
from collections import defaultdict

from TolChartWB.base.paths import ADDON


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path in (ADDON / "TolChartWB").rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(path.relative_to(ADDON).as_posix())
    shared = {name: paths for name, paths in homes.items() if len(paths) > 1}
    assert shared == {}
