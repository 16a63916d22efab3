"""Checks a certificate in integers, by another argument than the daemon's checker.

In each triangle, faces of one sign whose inner edges cancel and whose other edges go once round the triangle's rim
cover each point exactly once. So the faces give a homeomorphism if, further, no two points share a place.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import pairwise

from daemon import require
from simplices import blend, exact, level_of, minus, power

WHOLE = 2**52


def area(p, q, r):
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def check_side(certificate, side, may_mirror, orientable):
    triangles = certificate["ab"[side]]["triangles"]
    places = [dict(point[side]) for point in certificate["points"]]
    require(all(sum(place.values()) == WHOLE and min(place.values()) > 0 for place in places), "WRONG: weights")
    require(len({frozenset(place.items()) for place in places}) == len(places), "WRONG: two points in one place")
    faces = defaultdict(list)
    for face in certificate["faces"]:
        faces[face[3 + side]].append(face[:3])
    cuts = {}
    for number, triangle in enumerate(triangles):
        local = {p: [places[p].get(vertex, 0) for vertex in triangle] for face in faces[number] for p in face}
        require(all(sum(weights) == WHOLE for weights in local.values()), "WRONG: a face leaves its triangle")
        areas = [area(*(local[p] for p in face)) for face in faces[number]]
        upright = all(x > 0 for x in areas) or (may_mirror and all(x < 0 for x in areas))
        require(upright or (not orientable and all(areas)), "WRONG: a flat or flipped face")
        require(sum(map(abs, areas)) == WHOLE**2, "WRONG: the faces do not add up to their triangle")
        edges = Counter()
        for face, signed in zip(faces[number], areas):
            p, q, r = face if signed > 0 else face[::-1]
            edges.update([(p, q), (q, r), (r, p)])
        for k in range(3):
            rim = sorted((p for p in local if local[p][k - 1] == 0), key=lambda p, k=k: -local[p][k])
            edges.subtract(pairwise(rim))
            ends = frozenset((triangle[k], triangle[k - 2]))
            require(cuts.setdefault(ends, set(rim)) == set(rim), "WRONG: neighbours cut their edge differently")
        require(all(count == edges[q, p] for (p, q), count in edges.items()), "WRONG: the faces do not tile")


def check(certificate, orientable):
    for side in (0, 1):
        check_side(certificate, side, certificate["orientation"] == "any", orientable)
    meshes = [[exact(vertex) for vertex in certificate[name]["vertices"]] for name in "ab"]
    norm = certificate["norm"]
    limit = (Fraction(certificate["upper"]) * WHOLE) ** power(norm)
    for point in certificate["points"]:
        ends = [blend([w for _, w in place], [mesh[v] for v, _ in place]) for place, mesh in zip(point, meshes)]
        require(level_of(minus(*ends), norm) <= limit, "WRONG: the map moves a point farther than it claims")
