"""Exact distances between simplices. In `l2` a distance is held as its square, and so called a level."""

from fractions import Fraction


def exact(point):
    return tuple(Fraction(x) for x in point)


def dot(p, q):
    return sum(x * y for x, y in zip(p, q))


def minus(p, q):
    return tuple(x - y for x, y in zip(p, q))


def blend(weights, points):
    return tuple(dot(weights, column) for column in zip(*points))


def power(norm):
    return 1 if norm == "linf" else int(norm[1:])


def level_of(vector, norm):
    """The vector's length to the norm's power, which is rational."""
    return max(map(abs, vector)) if norm == "linf" else sum(abs(x) ** power(norm) for x in vector)


def length(vector, norm):
    """To about the nearest double."""
    longest = max(map(abs, vector))
    return (
        float(level_of([x / longest for x in vector], norm)) ** (1 / power(norm)) * float(longest) if longest else 0.0
    )


def pivot(rows, row, column):
    rows[row] = [x / rows[row][column] for x in rows[row]]
    for at, other in enumerate(rows):
        if at != row and other[column]:
            rows[at] = [x - other[column] * y if y else x for x, y in zip(other, rows[row])]


def affine_weights(points):
    """Of the point nearest the origin in the span of affinely independent points."""
    edges = [minus(point, points[0]) for point in points[1:]]
    rows = [[dot(edge, other) for other in edges] + [-dot(edge, points[0])] for edge in edges]
    for at in range(len(rows)):
        pivot(rows, at, at)
    weights = [row[-1] for row in rows]
    return [1 - sum(weights), *weights]


def nearest_to_origin(points):
    """In the points' convex hull, under `l2`, by Wolfe's algorithm."""
    support, weights = [min(points, key=lambda point: dot(point, point))], [Fraction(1)]
    while True:
        nearest = blend(weights, support)
        entering = min(points, key=lambda point: dot(point, nearest))
        if dot(entering, nearest) >= dot(nearest, nearest):
            return nearest
        support, weights = [*support, entering], [*weights, Fraction(0)]
        while min(goal := affine_weights(support)) <= 0:
            step = min(w / (w - g) for w, g in zip(weights, goal) if g <= 0)
            moved = [w + step * (g - w) for w, g in zip(weights, goal)]
            support, weights = [p for p, w in zip(support, moved) if w], [w for w in moved if w]
        weights = goal


def widest_margin(points, norm):
    """The distance of the points' hull from the origin in `l1` or `linf`, by the dual linear programme.

    It maximises m such that m ≤ u·p for each point, with u = u⁺ - u⁻ in the dual unit ball. Bland's rule ends it.
    """
    size = len(points[0])
    limits = [([1, *(-x for x in point), *point], 0) for point in points]
    if norm == "linf":
        limits.append(([0] + [1] * 2 * size, 1))
    else:
        limits += [([0] + [int(k == axis) for k in range(size)] * 2, 1) for axis in range(size)]
    count, width = len(limits), 1 + 2 * size
    rows = [[*row, *(int(k == at) for k in range(count)), bound] for at, (row, bound) in enumerate(limits)]
    rows = [list(exact(row)) for row in [*rows, [-1] + [0] * (width + count)]]
    basis = list(range(width, width + count))
    while (column := next((k for k, cost in enumerate(rows[-1][:-1]) if cost < 0), None)) is not None:
        _, _, row = min((r[-1] / r[column], basis[at], at) for at, r in enumerate(rows[:-1]) if r[column] > 0)
        pivot(rows, row, column)
        basis[row] = column
    return rows[-1][-1]


def level_between(one, other, norm):
    differences = list({minus(p, q) for p in one for q in other})
    return level_of(nearest_to_origin(differences), norm) if norm == "l2" else widest_margin(differences, norm)
