"""The ways in which an assembly is meant to move, in words."""

from dataclasses import dataclass

import networkx as nx
import numpy as np

from TolChartWB.assembly.model.blocks import NOTHING, Model, split
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.vectors import Array, direction_name, unit, vector


@dataclass(frozen=True, eq=False)
class FreeMotion:
    """`motions` are the parts' displacements that it allows, as columns."""

    text: str
    motions: Array


def free_motions(model: Model) -> list[FreeMotion]:
    """Name what no mate holds. Each motion is named once, at the first mate where it shows."""
    linkage = model.linkage
    held = model.motions([row for joint in model.loose for row in joint.rows]) @ model.free
    left = model.free @ split(held)[1]
    pairs = [(joint.mate.first.part, joint.mate.second.part) for joint in linkage.joints]
    graph = nx.Graph(pairs)
    graph.add_nodes_from(linkage.starts)
    main, *others = (min(g, key=linkage.starts.__getitem__) for g in nx.connected_components(graph))
    found = []
    for base, part in [*dict.fromkeys(pairs), *((main, other) for other in others)]:
        a, b = linkage.starts[base], linkage.starts[part]
        relative = left[b : b + 6] - left[a : a + 6]
        if not (np.abs(relative) > NOTHING).any():
            continue
        inverse, rest = split(relative)
        if graph.has_edge(base, part):
            text = tr("{part} can {move} on {base}.", part=part, move=_moves(relative), base=base)
        else:
            text = tr("No mates join {part} to {base}.", part=part, base=base)
        found.append(FreeMotion(text, left @ inverse))
        left = left @ rest
    return found


def _moves(relative: Array) -> str:
    slides, turns = _axes(relative[:3] @ split(relative[3:])[1]), _axes(relative[3:])
    words = [tr("slide along {axes}", axes=slides)] if slides else []
    words += [tr("turn about {axes}", axes=turns)] if turns else []
    return words[0] if len(words) == 1 else tr("{one} and {other}", one=words[0], other=words[1])


def _axes(columns: Array) -> str:
    """Name directions that span the columns, as near to X, Y and Z as may be."""
    onto, names = columns @ split(columns)[0], []
    while np.trace(onto) > 0.5:
        axis = np.array(unit(vector(onto[np.diag(onto).round(6).argmax()])))
        names.append(direction_name(vector(axis)))
        onto = onto - np.outer(axis, axis)
    return ", ".join(names)
