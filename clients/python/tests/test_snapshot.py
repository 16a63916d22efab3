"""The fixture `shape_snapshot`, in projects of its own."""

from __future__ import annotations

import base64
import hashlib
import json
import os
import re
import shutil
import struct
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest
import trimesh

import frechetd
from frechetd.pytest_plugin._baseline import Baseline
from samples import EXAMPLES, plate, square

STORED = EXAMPLES.parent / "tests/stored"


class Project:
    """A folder with `test_parts.py`, whose tests can use the samples."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.baselines = folder, folder / "__shapes__/test_parts"
        shutil.copy(Path(__file__).with_name("samples.py"), folder)

    def write(self, code: str) -> None:
        (self.folder / "test_parts.py").write_text(
            f"import frechetd, pytest\nfrom samples import *\n{textwrap.dedent(code)}"
        )

    def checks(self, arguments: str) -> None:
        self.write(f"def test_plate(shape_snapshot): shape_snapshot.check({arguments})")

    def run(self, status: int, *flags: str) -> str:
        # An installed wheel needs no `-p`, and does not mind it.
        command = [sys.executable, "-B", "-m", "pytest", "-p", "frechetd.pytest_plugin", *flags]
        environment = os.environ | {"PYTHONUTF8": "1"}
        done = subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    def files(self) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in self.baselines.glob("*.*")}


@pytest.fixture
def project(tmp_path: Path) -> Project:
    (tmp_path / "project").mkdir()
    return Project(tmp_path / "project")


def test_a_baseline_is_written_held_to_and_accepted(project: Project) -> None:
    project.checks("plate(5)")
    assert "there is no baseline" in project.run(1) and project.files() == {}
    assert "written: " in project.run(0, "--shape-update")
    first = project.files()
    assert first.keys() == {"test_plate.baseline", "test_plate.off"}
    project.run(0)

    project.checks("plate(5.2)")
    output = project.run(1)
    left = {name: Path(path) for name, path in re.findall(r"^E +(received|picture|page): (.*)$", output, re.MULTILINE)}
    assert "Ø5 → Ø5.2" in output and project.files() == first
    assert left["picture"].read_bytes().startswith(b"\x89PNG") and "Ø5 → Ø5.2" in left["page"].read_text("utf-8")
    frechetd.assert_unchanged(left["received"], plate(5.2))

    project.run(0, "--shape-update")
    project.run(0)
    assert project.files() != first and not left["page"].exists()


def test_a_misplaced_part_fails_unless_it_may_be_aligned(project: Project) -> None:
    project.checks("plate(x=8)")
    project.run(0, "--shape-update")
    project.checks("plate(x=-8)")
    assert "the shape has changed" in project.run(1)
    project.checks("plate(x=-8), align=True")
    project.run(0)


def test_allowed_changes_pass_and_only_real_ones_are_written(project: Project) -> None:
    project.checks("plate(5)")
    project.run(0, "--shape-update")
    first = project.files()
    project.checks("(plate(5)[0], plate(5)[1][::-1])")
    assert "written" not in project.run(0, "--shape-update") and project.files() == first
    project.checks("plate(6), allow=[((-4, -4, -1), (4, 4, 5))]")
    project.run(0)
    assert "written" in project.run(0, "--shape-update")
    project.checks("plate(6), treshold=1")
    assert "no option treshold" in project.run(1)


def test_an_assembly_goes_part_by_part_on_request(project: Project) -> None:
    project.checks("assembly(Path('a.obj'))")
    project.run(0, "--shape-update")
    project.checks("assembly(Path('a.obj'), bore=5.2), allow_parts=['base']")
    output = project.run(1)
    assert re.search(r"changed +lid", output) and "page: " in output
    project.checks("assembly(Path('a.obj'), bore=5.2), allow_parts=['lid']")
    project.run(0)


def test_each_check_has_its_own_baseline_under_xdist(project: Project) -> None:
    project.write("""
        @pytest.mark.parametrize("z, label", enumerate(["a/b", "a:b", "A:b", "x" * 300]))
        def test_each(shape_snapshot, z, label):
            shape_snapshot.check(square(z))

        class TestGroup:
            def test_several(self, shape_snapshot):
                shape_snapshot.check(square(10))
                shape_snapshot.check(square(11), "lid")
                shape_snapshot.check(square(12))
    """)
    assert project.run(0, "-n2", "--shape-update").count("written: ") == 7
    assert len({name.lower() for name in project.files()}) == 14
    # Names are part of the stored format.
    assert {"TestGroup.test_several.2.off", "TestGroup.test_several.lid.off"} <= project.files().keys()
    assert f"test_each[0-a_b]-{hashlib.sha256(b'test_each[0-a/b]').hexdigest()[:8]}.off" in project.files()
    (project.baselines / "test_gone.baseline").touch()
    assert re.findall(r"no test uses: .*?(\w+)\.baseline", project.run(0, "-n2")) == ["test_gone"]
    assert "no test uses" not in project.run(0, "-k", "several")


def test_the_first_baselines_are_read_and_later_ones_left_alone(project: Project) -> None:
    shutil.copytree(STORED / "baselines-1", project.baselines)
    # Both are given otherwise than they are stored, so that they must really be read.
    code = """
        def test_square(shape_snapshot): shape_snapshot.check(square({}))
        def test_loop(shape_snapshot): shape_snapshot.check([[0, 0], [3, 0], [3, 4], [0, 0]])
    """
    project.write(code.format(2))
    assert "2 passed" in project.run(0)
    project.write(code.format(0))
    assert "1 failed, 1 passed" in project.run(1)
    (project.baselines / "test_square.baseline").write_text('{"version": 2}')
    before = project.files()
    assert "has version 2" in project.run(1, "--shape-update") and project.files() == before


def test_what_cannot_be_read_becomes_no_baseline(project: Project) -> None:
    (project.folder / "part.stl").write_bytes((EXAMPLES / "bracket.stl").read_bytes()[:1000])
    project.checks("'part.stl'")
    assert "frechetd._errors.Error" in project.run(1, "--shape-update") and project.files() == {}


def test_a_baseline_keeps_every_bit_of_every_operand(tmp_path: Path) -> None:
    (tmp_path / "a b.bin").write_bytes(struct.pack("<9f", 0, 0, 0, 1, 0, 0, 0, 1, 0))
    document = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"uri": "a%20b.bin", "byteLength": 36}],
    }
    (tmp_path / "sheet.gltf").write_text(json.dumps(document))
    vertices, triangles = plate(x=0.1)
    points = np.random.default_rng(1).normal(size=(4, 5))
    operands = [
        (vertices, triangles),
        (np.array(vertices, dtype=np.float32), np.array(triangles, dtype=np.int32)),
        (points, square(0)[1]),
        (points[:, :2], [[0, 1, 2]]),
        trimesh.load(EXAMPLES / "bracket.stl", process=False),
        points,
        frechetd.curve(points[:, :2], closed=True),
        frechetd.cloud(points[:, :3]),
        frechetd.source(square(0), scale=3, deviation=0.25),
        EXAMPLES / "bracket.stl",
        tmp_path / "sheet.gltf",
        {"data": base64.b64encode((EXAMPLES / "bracket.stl").read_bytes()).decode(), "format": "stl"},
    ]
    path = tmp_path / "kept/one.baseline"
    with frechetd.Client() as client:
        for number, operand in enumerate(operands):
            Baseline.of(operand).write(path)
            kept = Baseline.read(path)
            assert kept and kept == Baseline.of(operand) and len(os.listdir(path.parent)) == 2
            assert client.load(kept.as_source()) == client.load(operand), number
