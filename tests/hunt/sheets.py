"""Makes manifolds of any size, as grids over a formula."""

import math
from math import cos, pi, sin


def grid(chance, rows, columns, place, gluing):
    """`gluing` joins the sides of the unit square."""

    def name(i, j):
        if gluing == "sphere" and j in (0, columns):
            return 0, j
        if i == rows and gluing != "disc":
            i, j = 0, columns - j if gluing == "band" else j
        return i, j % columns if gluing == "torus" else j

    numbers, triangles, mixed = {}, [], chance.random() < 0.5
    for i in range(rows):
        for j in range(columns):
            corners = [name(i, j), name(i + 1, j), name(i + 1, j + 1), name(i, j + 1)]
            p, q, r, s = (numbers.setdefault(corner, len(numbers)) for corner in corners)
            halves = [[p, q, s], [q, r, s]] if mixed and chance.random() < 0.5 else [[p, q, r], [p, r, s]]
            triangles += [half for half in halves if len(set(half)) == 3]
    return {"vertices": [list(place(i / rows, j / columns)) for i, j in numbers], "triangles": triangles}


def swing(chance):
    """The turns made by time `u`, to and fro, so that each point has many partners on another swing."""
    laps, reach, beats = 2.5 * chance.random(), 0.6 * chance.random(), 4 * chance.random()
    return lambda u: laps * u + reach * sin(2 * pi * beats * u)


def formula(chance, gluing):
    """A surface with that gluing. Two calls give relatives that differ by folds, seams and turns."""
    turn, depth = chance.choice([0, 0.5, chance.random()]), chance.choice([0, 0.1, 0.3 * chance.random()])
    gap, laps = chance.choice([0, 1e-9, 0.01, 0.1]), chance.choice([1, 1, 1, 0.98, 2])
    turns = swing(chance)

    def ring(u, radius, height):
        return radius * cos(2 * pi * (u + turn)), radius * sin(2 * pi * (u + turn)), height

    discs = [
        lambda u, v: (u, v, gap),
        lambda u, v: (u + depth * sin(4 * pi * u), v, gap * u),
        lambda u, v: (u + depth * sin(4 * pi * u), v + depth * sin(4 * pi * v), gap * (u + v)),
        lambda u, v: (u, v, depth * sin(7 * u + turn) * cos(5 * v)),
        lambda u, v: (abs(2 * u - 1), v, gap * u),
    ]
    tubes = [
        lambda u, v: ring(laps * u, 0.5 + gap * u, v),
        lambda u, v: ring(laps * u + depth * v, 0.5 + gap, v),
        lambda u, v: ring(laps * u, 0.2 + depth + v, gap * u),
    ]
    return chance.choice(
        {
            "disc": discs,
            "slit": [*tubes, *[lambda u, v: ring(turns(u), 1 + depth + gap * u, 0.5 * v)] * 3],
            "tube": tubes,
            "band": [lambda u, v: ring(u, 1 + (v - 0.5) * cos(pi * u), (v - 0.5) * sin(pi * u))],
            "torus": [lambda u, v: ring(u, 1 + (0.3 + depth) * cos(2 * pi * v), 0.3 * sin(2 * pi * v))],
            "sphere": [
                lambda u, v: ring(u, sin(pi * v), (1 + gap) * cos(pi * v)),
                lambda u, v: ring(u, sin(pi * v), cos(pi * v) + 2 * depth * sin(4 * pi * v)),
                lambda u, v: ring(-u, (1 + depth) * sin(pi * v), cos(pi * v)),
            ],
        }[gluing]
    )


def gluing(chance):
    return chance.choice(["disc"] * 4 + ["slit", "slit", "slit", "slit", "tube", "sphere", "sphere", "torus", "band"])


def manifold(chance, kind, side):
    rows, columns = (chance.randint(max(3, side // 2), max(3, side)) for _ in range(2))
    return grid(chance, rows, columns, formula(chance, kind), "disc" if kind == "slit" else kind)


def mapped(shape, move):
    return shape | {"vertices": [[float(x) for x in move(vertex)] for vertex in shape["vertices"]]}


def deformed(chance, shape):
    """The same triangles or segments: shifted, turned, rippled, shaken or squeezed."""
    size, count = chance.choice([1e-12, 1e-3, 0.03, 0.1, 0.25, 0.25, 1]), len(shape["vertices"][0])
    direction = [chance.choice([0, 1, chance.uniform(-1, 1)]) for _ in range(count)]
    moves = [
        lambda p: [x + size * d for x, d in zip(p, direction)],
        lambda p: [p[0] * cos(size) - p[1] * sin(size), p[0] * sin(size) + p[1] * cos(size), *p[2:]],
        lambda p: [x + size * d * sin(9 * p[0] + 4 * p[1] * d) for x, d in zip(p, direction)],
        lambda p: [x + size * chance.uniform(-0.3, 0.3) for x in p],
        lambda p: [x * (1 - size * d) for x, d in zip(p, direction)],
        lambda p: [x + size * d * math.exp(-20 * math.dist(p, shape["vertices"][0])) for x, d in zip(p, direction)],
    ]
    return mapped(shape, chance.choice(moves))


def embedding(chance, most=12):
    """A move for both operands: into other dimensions, and often onto a lattice, which makes ties."""
    size = chance.choice([3] * 12 + [2, 2, 4, 7, most])
    rows = [[float(i == j) for j in range(3)] for i in range(size)]
    if size > 3 or chance.random() < 0.3:
        rows = [[chance.uniform(-1, 1) for _ in range(3)] for _ in range(size)]
    step = chance.choice([2.0**-4, 2.0**-8, 2.0**-30, 2.0**-30, 2.0**-70])
    return lambda p: [round(sum(x * y for x, y in zip(row, p)) / step) * step for row in rows]


def joined(shapes):
    vertices, triangles = [], []
    for shape in shapes:
        triangles += [[vertex + len(vertices) for vertex in triangle] for triangle in shape["triangles"]]
        vertices += shape["vertices"]
    return {"vertices": vertices, "triangles": triangles}


def punctured(chance, shape, holes):
    gone = chance.sample(range(len(shape["triangles"])), holes)
    return shape | {"triangles": [triangle for at, triangle in enumerate(shape["triangles"]) if at not in gone]}


def trail(chance, count, closed):
    """A long curve that goes round and doubles back."""
    laps, back, noise = chance.choice([1, 1, 2]), chance.choice([0, 0.02, 0.1]), chance.choice([0, 1e-3, 0.05])
    turns = chance.choice([lambda u: laps * (u + back * sin(10 * pi * u)), swing(chance)])
    phase = chance.choice([0, chance.random()])
    angles = (2 * pi * (phase + turns(i / count)) for i in range(count))
    return {"vertices": [[cos(t), sin(t), noise * chance.random()] for t in angles], "closed": closed}
