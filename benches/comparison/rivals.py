"""Timing the peers. Each starts from arrays in memory, and works in both directions."""

import os
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import open3d
from cascading_upper_bounds import pompeiu_hausdorff
from numpy.typing import NDArray

from .meshes import Floats, Mesh, welded
from .tracks import Pair

SAMPLES = 100_000


def best_time(work: Callable[[], float]) -> tuple[float, float]:
    """The best of three runs, or of those that begin within two seconds, and what the work gives."""
    runs: list[tuple[float, float]] = []
    while len(runs) < 3 and sum(seconds for seconds, _ in runs) < 2:
        started = time.perf_counter()
        value = work()
        runs.append((time.perf_counter() - started, value))
    return min(runs)


def read_stl(path: Path) -> Mesh:
    mesh = open3d.io.read_triangle_mesh(path)
    return welded(np.asarray(mesh.vertices)[np.asarray(mesh.triangles)])


def certified(a: Mesh, b: Mesh, tolerance: float) -> float:
    """The lower bound of cascading-upper-bounds."""
    return max(float(pompeiu_hausdorff(*x, *y, tolerance, 1e6, False)[0]) for x, y in ((a, b), (b, a)))


def farthest(points: Floats, mesh: Mesh) -> float:
    scene = open3d.t.geometry.RaycastingScene()
    tensor = open3d.core.Tensor.from_numpy
    scene.add_triangles(tensor(mesh.vertices.astype(np.float32)), tensor(mesh.triangles.astype(np.uint32)))
    distances: NDArray[np.float32] = scene.compute_distance(tensor(points.astype(np.float32))).numpy()
    return float(distances.max())


def from_vertices(a: Mesh, b: Mesh) -> float:
    """Open3D's largest distance of a vertex, in single precision."""
    return max(farthest(a.vertices, b), farthest(b.vertices, a))


def from_samples(a: Mesh, b: Mesh) -> float:
    """The same for points that are spread by area."""

    def samples(mesh: Mesh) -> Floats:
        vertices = open3d.utility.Vector3dVector(mesh.vertices)
        triangles = open3d.utility.Vector3iVector(mesh.triangles.astype(np.int32))
        return np.asarray(open3d.geometry.TriangleMesh(vertices, triangles).sample_points_uniformly(SAMPLES).points)

    return max(farthest(samples(a), b), farthest(samples(b), a))


class CgalTiming(NamedTuple):
    computing: float
    deciding: float
    # For each pair: the lower bound, the upper bound, and 1 if the distance is at most its epsilon.
    answers: list[list[float]]


def build_cgal(prefix: Path, folder: Path) -> Path:
    """Compiles CGAL's side, unless that has been done."""
    source, program = Path(__file__).with_name("cgal_frechet.cpp"), folder / "cgal_frechet"
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        folder.mkdir(parents=True, exist_ok=True)
        include, lib = prefix / "include", prefix / "lib"
        flags = ["-std=c++17", "-O3", "-DNDEBUG", f"-I{include}", f"-I{include / 'eigen3'}"]
        libraries = [f"-L{lib}", f"-Wl,-rpath,{lib}", "-lmpfr", "-lgmp"]
        subprocess.run([os.environ.get("CXX", "c++"), *flags, source, "-o", program, *libraries], check=True)
    return program


def cgal(program: Path, pairs: list[Pair], tolerances: list[float], epsilons: list[float]) -> CgalTiming:
    lines = []
    for pair, tolerance, epsilon in zip(pairs, tolerances, epsilons):
        lines.append(f"{tolerance!r} {epsilon!r}")
        lines += [" ".join(map(repr, [len(track), *track.ravel().tolist()])) for track in pair]
    output = subprocess.run([program], input="\n".join(lines), text=True, stdout=subprocess.PIPE, check=True).stdout
    (computing, deciding), *answers = ([float(word) for word in line.split()] for line in output.splitlines())
    return CgalTiming(computing, deciding, answers)
