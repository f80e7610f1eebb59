"""Trees kept as lists of parents, and the paths through them."""

from collections.abc import Sequence

Equation = tuple[int, int, float]
"""Two nodes, and how far the second lies to the right of the first."""


class Forest:
    """Nodes are numbered from 0. A root's parent is -1."""

    def __init__(self, parents: list[int], depths: list[int]) -> None:
        self.parents = parents
        self.depths = depths

    def add(self, parent: int) -> int:
        self.parents.append(parent)
        self.depths.append(self.depths[parent] + 1 if parent >= 0 else 0)
        return len(self.parents) - 1

    def path(self, start: int, end: int) -> tuple[list[int], list[int]]:
        """Return the nodes left on the climb from `start`, and those entered going down to `end`.

        Each stands for the edge to its parent. The two nodes must be in one tree.

        >>> Forest([-1, 0, 1, 1, 3], [0, 1, 2, 2, 3]).path(2, 4)
        ([2], [3, 4])
        """
        parents, depths = self.parents, self.depths
        up, down = [], []
        while start != end:
            if depths[start] >= depths[end]:
                up.append(start)
                start = parents[start]
            else:
                down.append(end)
                end = parents[end]
        down.reverse()
        return up, down


class SpanningForest(Forest):
    """Takes edges in turn, and leaves out each that would close a loop.

    `edges[node]` is the index of the edge to its parent. `order` lists parents before children.
    Each tree is rooted at its lowest node.
    """

    def __init__(self, count: int, pairs: Sequence[tuple[int, int]]) -> None:
        super().__init__([-1] * count, [0] * count)
        self.edges = [-1] * count
        self.left_out: list[int] = []
        self.order: list[int] = []
        neighbours = self._neighbours(count, pairs)
        for root in range(count):
            if self.parents[root] >= 0:
                continue
            reached = [root]
            for node in reached:
                for other, edge in neighbours[node]:
                    if edge != self.edges[node]:
                        self.parents[other], self.edges[other] = node, edge
                        self.depths[other] = self.depths[node] + 1
                        reached.append(other)
            self.order += reached

    def _neighbours(
        self, count: int, pairs: Sequence[tuple[int, int]]
    ) -> list[list[tuple[int, int]]]:
        leaders = list(range(count))

        def leader(node: int) -> int:
            while leaders[node] != node:
                leaders[node] = leaders[leaders[node]]
                node = leaders[node]
            return node

        neighbours: list[list[tuple[int, int]]] = [[] for _ in range(count)]
        for edge, (start, end) in enumerate(pairs):
            first, second = leader(start), leader(end)
            if first == second:
                self.left_out.append(edge)
            else:
                leaders[first] = second
                neighbours[start].append((end, edge))
                neighbours[end].append((start, edge))
        return neighbours


def solve_positions(
    count: int, equations: Sequence[Equation]
) -> tuple[list[float], SpanningForest]:
    """Place the nodes, with each root at zero. An equation that closes a loop is left out."""
    forest = SpanningForest(count, [equation[:2] for equation in equations])
    positions = [0.0] * count
    for node in forest.order:
        if forest.parents[node] >= 0:
            _, second, gap = equations[forest.edges[node]]
            positions[node] = positions[forest.parents[node]] + (gap if node == second else -gap)
    return positions, forest
