"""Decides the Fréchet distance of curves exactly, in `l1`, `l2` and `linf`, from their whole free space."""

from fractions import Fraction
from functools import total_ordering
from itertools import pairwise, product

from simplices import dot, exact, minus


def sign(x):
    return (x > 0) - (x < 0)


def sign_with_root(rational, factor, square):
    """Of rational + factor √square."""
    return sign(rational * abs(rational) + factor * abs(factor) * square)


@total_ordering
class Surd:
    """centre + side √square"""

    def __init__(self, centre, side=0, square=0):
        self.centre, self.side, self.square = centre, side, square

    def compare(self, other):
        shift = self.centre - other.centre
        left, right = sign_with_root(shift, self.side, self.square), other.side * sign(other.square)
        if left != right:
            return sign(left - right)
        return left * sign_with_root(shift**2 + self.square - other.square, 2 * shift * self.side, self.square)

    def __eq__(self, other):
        return self.compare(other) == 0

    def __lt__(self, other):
        return self.compare(other) < 0


START, END = Surd(0), Surd(1)


def chord(point, segment, norm, epsilon):
    """The part of the segment within epsilon of the point, or None."""
    start, step = minus(segment[0], point), minus(segment[1], segment[0])
    low, high = START, END
    if norm == "l2" and any(step):
        centre = -dot(start, step) / dot(step, step)
        square = centre**2 - (dot(start, start) - epsilon**2) / dot(step, step)
        if square < 0:
            return None
        low, high = max(low, Surd(centre, -1, square)), min(high, Surd(centre, 1, square))
    elif norm == "l2":
        return (low, high) if dot(start, start) <= epsilon**2 else None
    else:
        if norm == "linf":
            facets = [(side * x, side * y) for x, y in zip(start, step) for side in (-1, 1)]
        else:
            facets = [(dot(sides, start), dot(sides, step)) for sides in product((-1, 1), repeat=len(start))]
        for value, slope in facets:
            if slope > 0:
                high = min(high, Surd((epsilon - value) / slope))
            elif slope < 0:
                low = max(low, Surd((epsilon - value) / slope))
            elif value > epsilon:
                return None
    return (low, high) if low <= high else None


def above(free, floor):
    """The lowest point of a chord at or above `floor`."""
    return max(free[0], floor) if free and floor is not None and floor <= free[1] else None


def walk(curve):
    points = [exact(vertex) for vertex in curve["vertices"]]
    return points + points[:1] if curve["closed"] or len(points) == 1 else points


class FreeSpace:
    def __init__(self, a, b, norm, epsilon):
        self.curves, p, q = (a, b), walk(a), walk(b)
        self.upright = [[chord(point, side, norm, Fraction(epsilon)) for side in pairwise(q)] for point in p]
        self.level = [[chord(point, side, norm, Fraction(epsilon)) for point in q] for side in pairwise(p)]
        self.n, self.m = len(p) - 1, len(q) - 1

    def reaches(self, row, start, rows, end):
        """Whether a monotone path leads from `start` on the left of `row` to `end` on the right, `rows` rows up."""
        left = [start] + [None] * rows
        for i in range(self.n):
            below = None
            for k in range(rows + 1):
                j, entry = (row + k) % self.m, left[k]
                left[k] = above(self.upright[i + 1][j], START if below is not None else entry)
                below = above(self.level[i][j + 1], START if entry is not None else below)
        free = self.upright[self.n][(row + rows) % self.m]
        return left[rows] is not None and left[rows] <= end <= free[1]

    def frechet(self):
        a, b = self.curves
        if not (a["closed"] and b["closed"]):
            first = self.upright[0][0]
            return bool(first) and first[0] == START and self.reaches(0, START, self.m - 1, END)
        # The lowest closed path starts at a vertex, or as high as some chord does.
        return any(
            above(self.upright[0][j], start) is not None
            and self.upright[0][j][0] <= start
            and self.reaches(j, start, self.m, start)
            for j in range(self.m)
            for start in [column[j][0] for column in self.upright if column[j]]
        )


def within(a, b, norm, epsilon, question):
    backwards = b | {"vertices": b["vertices"][::-1]}
    return any(FreeSpace(a, way, norm, epsilon).frechet() for way in ([b, backwards] if question == "any" else [b]))
