"""Changes a pair so that its distance changes in a known way. Where a change rounds, its drift says by how much."""

from fractions import Fraction

from ledger import Pair
from sheets import mapped


def rounded(points):
    """The nearest doubles, and the longest move that this takes in `l1`, which bounds it in every norm."""
    doubles = [[float(x) for x in point] for point in points]
    return doubles, max(sum(abs(x - Fraction(y)) for x, y in zip(*both)) for both in zip(points, doubles))


def extent(pair):
    return max(abs(x) for shape in (pair.a, pair.b) for vertex in shape["vertices"] for x in vertex) or 1


def placed(pair, name, scale, shift):
    shapes, drift = [], 0
    for shape in (pair.a, pair.b):
        vertices, moved = rounded([[Fraction(x) * scale + shift for x in vertex] for vertex in shape["vertices"]])
        shapes.append(shape | {"vertices": vertices})
        drift += moved / scale
    return Pair(*shapes, name, scale, drift)


def rescaled(chance, pair):
    present = Fraction(extent(pair))
    power = chance.randint(-100, 100) - present.numerator.bit_length() + present.denominator.bit_length()
    return placed(pair, f"a copy times 2^{power}", Fraction(2) ** power, 0)


def far_away(chance, pair):
    shift = min(extent(pair) * 2.0 ** chance.randint(1, 40), 1e35)
    return placed(pair, f"a copy {shift} away", Fraction(1), Fraction(shift))


def reflected(chance, pair):
    """The axes in another order and direction, and perhaps more of them."""
    size = len(pair.a["vertices"][0])
    axes = list(range(min(64, size + chance.choice([0, 0, 1, 6]))))
    chance.shuffle(axes)
    signs = [chance.choice([-1, 1]) for _ in axes]

    def move(point):
        return [sign * point[axis] if axis < size else 0 for axis, sign in zip(axes, signs)]

    return Pair(mapped(pair.a, move), mapped(pair.b, move), "other axes")


def renumbered_shape(chance, shape):
    vertices = shape["vertices"]
    if "triangles" not in shape:
        start = chance.randrange(len(vertices)) if shape["closed"] else 0
        return shape | {"vertices": vertices[start:] + vertices[:start]}
    order = chance.sample(range(len(vertices)), len(vertices))
    number = {old: new for new, old in enumerate(order)}
    triangles = []
    for triangle in chance.sample(shape["triangles"], len(shape["triangles"])):
        first = chance.randrange(3)
        triangles.append([number[vertex] for vertex in triangle[first:] + triangle[:first]])
    return {"vertices": [vertices[old] for old in order], "triangles": triangles}


def renumbered(chance, pair):
    return Pair(renumbered_shape(chance, pair.a), renumbered_shape(chance, pair.b), "other numbers")


def split_shape(chance, shape):
    """Cuts some edges in the middle. Returns the shape and its drift."""
    points = [[Fraction(x) for x in vertex] for vertex in shape["vertices"]]

    def middle(p, q):
        return [(x + y) / 2 for x, y in zip(points[p], points[q])]

    if "triangles" not in shape:
        finer = []
        for at, point in enumerate(points):
            last = at + 1 == len(points) and not shape["closed"]
            finer += [point] if last or chance.random() < 0.5 else [point, middle(at, (at + 1) % len(points))]
        vertices, drift = rounded(finer)
        return shape | {"vertices": vertices}, drift
    edges = sorted({(min(t[k], t[k - 1]), max(t[k], t[k - 1])) for t in shape["triangles"] for k in range(3)})
    cuts = {}
    for p, q in chance.sample(edges, 1 + len(edges) // 3):
        cuts[p, q] = cuts[q, p] = len(points)
        points.append(middle(p, q))
    triangles, waiting = [], list(shape["triangles"])
    while waiting:
        p, q, r = waiting.pop()
        for u, v, w in ((p, q, r), (q, r, p), (r, p, q)):
            if (u, v) in cuts:
                waiting += [[u, cuts[u, v], w], [cuts[u, v], v, w]]
                break
        else:
            triangles.append([p, q, r])
    vertices, drift = rounded(points)
    return {"vertices": vertices, "triangles": triangles}, drift


def split(chance, pair):
    shape, drift = split_shape(chance, pair.a)
    return Pair(shape, pair.b, "a with edges split", drift=drift)


def swapped(_, pair):
    return Pair(pair.b, pair.a, "swapped operands")


def unchanged(_, pair):
    return pair


COPIES = [rescaled, far_away, reflected, renumbered, split, swapped, unchanged]
