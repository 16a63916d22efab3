"""Writes the torus of ../reference.rs with each format's own encoder. Then run make.mjs.

Needs: pip install DracoPy "laspy[laszip]" numpy pypcd4 pyproj vtk
"""

from pathlib import Path

import DracoPy
import laspy
import numpy as np
import pypcd4
import pyproj
import vtk
from vtk.util.numpy_support import numpy_to_vtk

AROUND, ACROSS = 20, 14
u, v = np.divmod(np.arange(AROUND * ACROSS), ACROSS)
radius = 3 + np.cos(2 * np.pi * v / ACROSS)
turn = 2 * np.pi * u / AROUND
POINTS = np.round(np.c_[radius * np.cos(turn), radius * np.sin(turn), np.sin(2 * np.pi * v / ACROSS)] * 256) / 256
p, q, r, s = ((u + i) % AROUND * ACROSS + (v + j) % ACROSS for i, j in ((0, 0), (1, 0), (1, 1), (0, 1)))
TRIANGLES = np.c_[p, q, r, p, r, s].reshape(-1, 3)


def draco():
    for name, level in (("sequential", 0), ("edgebreaker", 7), ("valence", 10)):
        Path(f"{name}.drc").write_bytes(DracoPy.encode(POINTS, TRIANGLES, 16, level))
    Path("cloud.drc").write_bytes(DracoPy.encode(POINTS, None, 16, 7))


def lidar():
    for name, point_format in (("cloud.las", 0), ("pointwise.laz", 3), ("layered.laz", 8)):
        header = laspy.LasHeader(point_format=point_format, version="1.4" if point_format > 5 else "1.2")
        header.scales, header.offsets = [1 / 256] * 3, [100, -200, 300]
        header.add_crs(pyproj.CRS("EPSG:32632+5773" if point_format > 5 else "EPSG:32632"))
        header.add_extra_dim(laspy.ExtraBytesParams("more", "u2"))
        data = laspy.LasData(header)
        data.x, data.y, data.z = np.r_[POINTS, [[9, 9, 9]]].T
        data.withheld = np.arange(len(POINTS) + 1) == len(POINTS)
        data.write(name, laz_backend=laspy.LazBackend.Laszip)
    # More points than one chunk holds.
    for name, point_format in (("pointwise-line.laz", 0), ("layered-line.laz", 6)):
        data = laspy.LasData(laspy.LasHeader(point_format=point_format, version="1.4"))
        data.header.scales = [1] * 3
        data.x, data.y, data.z = np.outer([1, 2, -1], np.arange(50_100))
        data.write(name, laz_backend=laspy.LazBackend.Laszip)


def pcd():
    rows = np.c_[np.ones(len(POINTS) + 1), np.r_[POINTS, [[np.nan] * 3]]]
    cloud = pypcd4.PointCloud.from_points(rows, ("label", "x", "y", "z"), (np.uint16, np.float32, np.float32, np.float64))
    for encoding in (pypcd4.Encoding.BINARY, pypcd4.Encoding.BINARY_COMPRESSED):
        cloud.save(f"{encoding.value}.pcd", encoding)


def visualization_toolkit():
    surface, points, cells = vtk.vtkPolyData(), vtk.vtkPoints(), vtk.vtkCellArray()
    points.SetData(numpy_to_vtk(POINTS.astype(np.float32), deep=True))
    points.GetData().SetComponentName(2, "up")
    for triangle in TRIANGLES.tolist():
        cells.InsertNextCell(3, triangle)
    cells.ConvertTo32BitStorage()
    surface.SetPoints(points)
    surface.SetPolys(cells)
    for array, name, values in ((vtk.vtkBitArray(), "bits", [1, 0, 1] * 3), (vtk.vtkStringArray(), "SPACE", ["LPS"])):
        array.SetName(name)
        for value in values:
            array.InsertNextValue(value)
        surface.GetFieldData().AddArray(array)
    merge = vtk.vtkAppendFilter()
    merge.AddInputData(surface)
    merge.Update()
    grid = merge.GetOutput()
    grid.SetFieldData(surface.GetFieldData())
    for name, settings in {
        "text.vtp": "DataModeToAscii",
        "inline.vtp": "DataModeToBinary CompressorTypeToZLib HeaderTypeToUInt64",
        "lz4.vtp": "CompressorTypeToLZ4 ByteOrderToBigEndian",
        "lzma.vtu": "CompressorTypeToLZMA",
        "raw.vtu": "CompressorTypeToNone",
    }.items():
        writer = vtk.vtkXMLPolyDataWriter() if name.endswith("p") else vtk.vtkXMLUnstructuredGridWriter()
        writer.SetInputData(surface if name.endswith("p") else grid)
        for setting in settings.split():
            getattr(writer, f"Set{setting}")()
        writer.SetEncodeAppendedData(name == "lz4.vtp")
        writer.SetBlockSize(2048)
        writer.SetCompressionLevel(1)
        writer.SetFileName(name)
        writer.Write()
    variants = vtk.vtkVariantArray()
    variants.SetName("variants")
    for value in (1, "two words", "", 2.5):
        variants.InsertNextValue(vtk.vtkVariant(value))
    surface.GetFieldData().AddArray(variants)
    for name, kind in (("text.vtk", vtk.VTK_ASCII), ("binary.vtk", vtk.VTK_BINARY)):
        writer = vtk.vtkPolyDataWriter()
        writer.SetInputData(surface)
        writer.SetFileType(kind)
        writer.SetFileName(name)
        writer.Write()


draco()
lidar()
pcd()
visualization_toolkit()
np.savetxt("torus.txt", np.r_[POINTS, TRIANGLES])
