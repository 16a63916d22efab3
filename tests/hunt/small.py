"""Makes awkward little shapes: the sort that rationals can still measure."""

import math


def norm(chance):
    return chance.choice(["l2"] * 5 + ["l1", "l1", "linf", "linf", "l3", "l4", "l17"])


def dimension(chance):
    return chance.choice([2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 5, 8, 9, 64])


def scatter(chance, size):
    """A source of points for both operands, so that they share vertices, lines and planes."""
    coordinate = chance.choice(
        [
            lambda: float(chance.randint(0, 2)),
            lambda: float(chance.randint(-6, 6)),
            lambda: chance.randint(0, 5) / 10,
            lambda: chance.uniform(-1, 1),
            lambda: chance.uniform(-1, 1),
            lambda: chance.randint(0, 2) + chance.uniform(-1, 1) * 10.0 ** -chance.randint(6, 16),
            lambda: chance.uniform(-1, 1) * 10.0 ** chance.randint(-3, 3),
        ]
    )
    if chance.random() < 0.03:

        def coordinate():
            return chance.uniform(-1, 1) * 10.0 ** chance.randint(-30, 30)

    whole = chance.choice([1, 1, 1, 10.0 ** chance.randint(-30, 9)])
    stretch = [whole * chance.choice([1] * 12 + [0, 1e-7, 1e-14]) for _ in range(size)]
    shift = whole * chance.choice([0, 0, 0, 0, 1e3, 1e9, 2.0**45])
    awkward, made = chance.choice([0, 0.2, 0.5]), []

    def point():
        if len(made) < 2 or chance.random() >= awkward:
            made.append([clamped(coordinate() * factor + shift) for factor in stretch])
        else:
            share = chance.choice([0, 0, 0.5, 0.25, 2, chance.random(), 1e-9])
            between = [clamped(x + share * (y - x)) for x, y in zip(*chance.sample(made, 2))]
            if chance.random() < 0.2:
                axis = chance.randrange(size)
                between[axis] = math.nextafter(between[axis], 0)
            made.append(between)
        return made[-1]

    return point


def clamped(x):
    return max(-1e30, min(x, 1e30))


def curve(chance, point, closed, longest=7):
    return {"vertices": [point() for _ in range(chance.randint(1, longest))], "closed": closed}


def complex_of(chance, point, most=5):
    """Triangles that meet in strips, fins and pinches, or not at all."""
    triangles, count = [[0, 1, 2]], 3
    for _ in range(chance.randrange(most)):
        shared = chance.sample(chance.choice(triangles), chance.choice([2] * 8 + [1, 1, 0]))
        if len(shared) == 2 and chance.random() < 0.2:
            shared.append(chance.choice([vertex for vertex in range(count) if vertex not in shared]))
        fresh = list(range(count, count + 3 - len(shared)))
        triangles.append(shared + fresh)
        count += len(fresh)
    return {"vertices": [point() for _ in range(count)], "triangles": triangles}


def relative(chance, shape, point):
    """The same triangles or segments with a few vertices elsewhere."""
    return shape | {"vertices": [point() if chance.random() < 0.3 else vertex for vertex in shape["vertices"]]}
