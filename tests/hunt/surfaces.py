"""Encloses the Hausdorff and weak Fréchet levels of small surfaces in rationals, by Alt and Buchin's Algorithm 2.

The graph is exact. Covering is bounded from below by sample points, and from above by pieces whose corners all have
one partner. Where the distance is decided at a link or a sample, the lower end is the true level.
"""

from functools import cache
from itertools import combinations, product

from simplices import blend, exact, level_between, minus, nearest_to_origin


def labels(items, links):
    """Each item's connected component."""
    label = {item: item for item in items}
    for one, other in links:
        old, new = label[one], label[other]
        if old != new:
            label = {item: new if name == old else name for item, name in label.items()}
    return label


class Side:
    def __init__(self, shape, hints):
        self.points = [exact(vertex) for vertex in shape["vertices"]]
        self.triangles = shape["triangles"]
        self.numbers = range(len(self.triangles))
        self.joints = [
            (s, t, self.corners(shared))
            for s, t in combinations(self.numbers, 2)
            if (shared := set(self.triangles[s]) & set(self.triangles[t]))
        ]
        part = labels(self.numbers, [joint[:2] for joint in self.joints])
        self.parts = [[t for t in self.numbers if part[t] == name] for name in set(part.values())]
        self.pieces, self.samples = [], []
        for triangle in self.triangles:
            p, q, r = corners = self.corners(triangle)
            u, v, w = (blend(exact([0.5, 0.5]), edge) for edge in ((p, q), (q, r), (r, p)))
            self.pieces.append([(p, u, w), (u, q, v), (w, v, r), (u, v, w)])
            feet = [blend([1, 1], [hint, nearest_to_origin([minus(c, hint) for c in corners])]) for hint in hints]
            self.samples.append([(point,) for point in (p, q, r, u, v, w, *feet)])

    def corners(self, vertices):
        return tuple(self.points[vertex] for vertex in vertices)


class Reference:
    """`hints` are points of `a` and of `b` near which to sample: they can only make the enclosure tighter."""

    def __init__(self, a, b, norm, hints):
        self.sides = [Side(shape, [exact(hint) for hint in near]) for shape, near in zip((a, b), hints)]
        self.level = cache(lambda one, other: level_between(one, other, norm))

    def to_triangle(self, simplex, side, triangle):
        return self.level(simplex, self.sides[side].corners(self.sides[side].triangles[triangle]))

    def covering(self, side, partners, above):
        """The level at which each triangle in `partners` is covered by its list."""
        groups = self.sides[side].pieces if above else self.sides[side].samples
        return max(
            min(max(self.to_triangle((point,), 1 - side, other) for point in group) for other in others)
            for triangle, others in partners.items()
            for group in groups[triangle]
        )

    def directed(self, side, above):
        return self.covering(side, dict.fromkeys(self.sides[side].numbers, self.sides[1 - side].numbers), above)

    def weak_of_parts(self, part_a, part_b, above):
        a, b = self.sides
        links = [(self.to_triangle(j, 1, t), (r, t), (s, t)) for r, s, j in a.joints if r in part_a for t in part_b]
        links += [(self.to_triangle(j, 0, t), (t, r), (t, s)) for r, s, j in b.joints if r in part_b for t in part_a]
        cells, levels = list(product(part_a, part_b)), []
        for opened in {0, *(link[0] for link in links)}:
            label = labels(cells, [link[1:] for link in links if link[0] <= opened])
            for name in set(label.values()):
                over_a = {s: [t for t in part_b if label[s, t] == name] for s in part_a}
                over_b = {t: [s for s in part_a if label[s, t] == name] for t in part_b}
                if all(over_a.values()) and all(over_b.values()):
                    levels.append(max(opened, self.covering(0, over_a, above), self.covering(1, over_b, above)))
        return min(levels)

    def bound(self, question, above):
        if question == "directed":
            return self.directed(0, above)
        if question == "hausdorff":
            return max(self.directed(0, above), self.directed(1, above))
        a, b = self.sides
        table = [[self.weak_of_parts(part_a, part_b, above) for part_b in b.parts] for part_a in a.parts]
        return max(map(min, [*table, *zip(*table)]))
