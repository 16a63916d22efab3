"""Scans and CAD-like parts, and revisions of both."""

from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]


class Mesh(NamedTuple):
    vertices: Floats
    triangles: Indices

    def write_ply(self, path: Path) -> None:
        faces = np.zeros(len(self.triangles), [("count", "u1"), ("corners", "<i4", 3)])
        faces["count"], faces["corners"] = 3, self.triangles
        header = ["ply", "format binary_little_endian 1.0", f"element vertex {len(self.vertices)}"]
        header += [f"property double {axis}" for axis in "xyz"]
        header += [f"element face {len(faces)}", "property list uchar int vertex_indices", "end_header", ""]
        path.write_bytes("\n".join(header).encode() + self.vertices.astype("<f8").tobytes() + faces.tobytes())

    def placed_elsewhere(self) -> "Mesh":
        """Turned about a skew axis and shifted, as by another export."""
        turn = np.array([[0.36, 0.48, -0.8], [-0.8, 0.6, 0.0], [0.48, 0.64, 0.6]])
        return Mesh(self.vertices @ turn.T + np.ptp(self.vertices, axis=0) / 3, self.triangles)


def welded(corners: Floats) -> Mesh:
    """From three corners a triangle, without those that have collapsed."""
    vertices, numbers = np.unique(corners.reshape(-1, 3) + 0.0, axis=0, return_inverse=True)
    triangles = numbers.reshape(-1, 3).astype(np.int64)
    return Mesh(vertices, triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)])


def band(lower: Floats, upper: Floats) -> Floats:
    """The corners of the triangles between two closed rings of as many points."""
    lower_next, upper_next = np.roll(lower, -1, axis=0), np.roll(upper, -1, axis=0)
    return np.stack([lower, lower_next, upper_next, lower, upper_next, upper], axis=1).reshape(-1, 3, 3)


def scan(triangles: int, seed: int, dents: int = 0) -> Mesh:
    """A rippled torus, sampled unevenly and with noise. Another seed gives another scan of the same thing."""
    random, size = np.random.default_rng(seed), round((triangles / 4) ** 0.5)
    i, j = (index.ravel() for index in np.meshgrid(np.arange(2 * size), np.arange(size), indexing="ij"))
    u = np.pi * (i + random.uniform(-0.3, 0.3, len(i))) / size
    v = 2 * np.pi * (j + random.uniform(-0.3, 0.3, len(j))) / size
    tube = 0.4 + 0.05 * np.sin(3 * u + 2 * np.sin(v)) + 0.01 * np.sin(23 * u + 5 * v) * np.sin(11 * v - 7 * u)
    tube += random.normal(0, 0.01 / size, len(tube))
    for dent in range(dents):
        tube -= 0.03 * np.exp(-((u - 1 - 1.7 * dent) ** 2 + (0.4 * (v - 2 - dent)) ** 2) / 0.005)
    vertices = np.stack([(1 + tube * np.cos(v)) * np.cos(u), (1 + tube * np.cos(v)) * np.sin(u), tube * np.sin(v)], 1)
    p, q, r, s = ((i + di) % (2 * size) * size + (j + dj) % size for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
    halves = np.where(
        random.random((len(p), 1)) < 0.5, np.stack([p, q, r, p, r, s], 1), np.stack([p, q, s, q, r, s], 1)
    )
    return Mesh(vertices, halves.reshape(-1, 3))


def shaft(facets: int, seat: float = 9.0) -> Mesh:
    """A turned shaft with three filleted shoulders: long slivers on its walls, and fans on its ends."""
    profile = [(0.0, 0.0), (5.5, 0.0), (6.0, 0.5)]
    for radius, height, outer in ((6.0, 40.0, seat), (seat, 75.0, 13.0), (13.0, 110.0, 22.0)):
        angles = np.linspace(0, np.pi / 2, max(3, facets // 16))
        profile += zip(radius + 1.5 * (1 - np.cos(angles)), height - 1.5 * (1 - np.sin(angles)))
        profile.append((outer, height))
    profile += [(22.0, 118.0), (0.0, 118.0)]
    around = 2 * np.pi * np.arange(facets) / facets
    rings = [np.stack([r * np.cos(around), r * np.sin(around), np.full(facets, z)], 1) for r, z in profile]
    return welded(np.concatenate([band(lower, upper) for lower, upper in pairwise(rings)]))


def plate(facets: int, is_revised: bool = False) -> Mesh:
    """A plate with 8 by 5 bores, whose faces are fans of slivers. A revision moves one bore and widens another."""
    columns, rows, pitch, thickness = 8, 5, 20.0, 6.0
    steps = np.arange(4 * (facets // 4))
    around = 2 * np.pi * (steps + 0.5) / len(steps)
    nearest_corner = np.array([[1, 1], [0, 1], [0, 0], [1, 0]])[steps // (facets // 4)]

    def at(points: Floats, height: float) -> Floats:
        return np.column_stack([points, np.full(len(points), height)])

    bands = []
    for column, row in np.ndindex(columns, rows):
        centre, radius = pitch * np.array([column + 0.5, row + 0.5]), 3.0 + (column + 2 * row) % 4
        centre += 2.0 * (is_revised and (column, row) == (2, 1))
        radius += 0.25 * (is_revised and (column, row) == (5, 3))
        bore = centre + radius * np.stack([np.cos(around), np.sin(around)], 1)
        cell = pitch * (nearest_corner + np.array([column, row]))
        rings = [at(cell, thickness), at(bore, thickness), at(bore, 0), at(cell, 0)]
        bands += [band(rings[k], rings[k + 1]) for k in range(3)]
    rim = [(k, 0) for k in range(columns)] + [(columns, k) for k in range(rows)]
    outline = pitch * np.array(rim + [(columns - x, rows - y) for x, y in rim], dtype=np.float64)
    return welded(np.concatenate([*bands, band(at(outline, 0), at(outline, thickness))]))
