//! Small solids, and writers for every format.

use std::io::Write;

use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::Compression;
use serde_json::{Value, json};

#[derive(Clone, Default)]
pub struct Mesh {
    pub points: Vec<[f64; 3]>,
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// The outside of some unit cubes, with one vertex a lattice point.
    pub fn voxels(cubes: &[[i32; 3]]) -> Self {
        let mut mesh = Self::default();
        for (cube, axis, far) in cubes.iter().flat_map(|&cube| (0..6).map(move |face| (cube, face / 2, face % 2))) {
            let mut neighbour = cube;
            neighbour[axis] += 2 * far as i32 - 1;
            if cubes.contains(&neighbour) {
                continue;
            }
            let [p, q, r, s] = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[u, v]| {
                let mut corner = cube;
                [far as i32, u, v].into_iter().enumerate().for_each(|(k, step)| corner[(axis + k) % 3] += step);
                mesh.vertex(corner.map(f64::from))
            });
            mesh.triangles.extend(if far == 1 { [[p, q, r], [p, r, s]] } else { [[p, r, q], [p, s, r]] });
        }
        mesh
    }

    /// A square ring of genus 1, with volume 8.
    pub fn ring() -> Self {
        Self::voxels(&(0..9).filter(|&k| k != 4).map(|k| [k % 3, k / 3, 0]).collect::<Vec<_>>())
    }

    fn vertex(&mut self, point: [f64; 3]) -> u32 {
        self.points.iter().position(|&known| known == point).unwrap_or_else(|| {
            self.points.push(point);
            self.points.len() - 1
        }) as u32
    }

    pub fn mapped(mut self, map: impl Fn([f64; 3]) -> [f64; 3]) -> Self {
        self.points.iter_mut().for_each(|point| *point = map(*point));
        self
    }

    pub fn and(mut self, other: Self) -> Self {
        self.triangles.extend(other.triangles.iter().map(|t| t.map(|vertex| vertex + self.points.len() as u32)));
        self.points.extend(other.points);
        self
    }

    /// Each triangle with vertices of its own, as exporters write flat shading.
    pub fn split(&self) -> Self {
        let points = self.triangles.as_flattened().iter().map(|&vertex| self.points[vertex as usize]).collect();
        Self { points, triangles: (0..self.triangles.len() as u32).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect() }
    }

    fn point_rows(&self, before: &str, after: &str) -> String {
        self.points.iter().map(|[x, y, z]| format!("{before}{x:?} {y:?} {z:?}{after}\n")).collect()
    }

    fn triangle_rows(&self, before: &str, first: u32) -> String {
        self.triangles.iter().map(|t| format!("{before}{} {} {}\n", t[0] + first, t[1] + first, t[2] + first)).collect()
    }

    fn floats(&self, bytes: fn(f32) -> [u8; 4]) -> Vec<u8> {
        self.points.as_flattened().iter().flat_map(|&x| bytes(x as f32)).collect()
    }

    fn indices(&self, before: &[u8], bytes: fn(u32) -> [u8; 4]) -> Vec<u8> {
        self.triangles.iter().flat_map(|triangle| [before, triangle.map(bytes).as_flattened()].concat()).collect()
    }

    pub fn obj(&self) -> String {
        self.point_rows("v ", "") + &self.triangle_rows("f ", 1)
    }

    pub fn off(&self) -> String {
        let (points, triangles) = (self.point_rows("", ""), self.triangle_rows("3 ", 0));
        format!("OFF\n{} {} 0\n{points}{triangles}", self.points.len(), self.triangles.len())
    }

    pub fn text_stl(&self) -> String {
        let rows = self.split().point_rows("vertex ", "");
        let rows: Vec<&str> = rows.split_inclusive('\n').collect();
        let facet = |rows: &[&str]| format!("facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n", rows.concat());
        format!("solid my part\n{}endsolid my part\n", rows.chunks(3).map(facet).collect::<String>())
    }

    /// With the header that misleads readers.
    pub fn binary_stl(&self) -> Vec<u8> {
        let corners = self.split().floats(f32::to_le_bytes);
        let facets: Vec<u8> = corners.chunks(36).flat_map(|facet| [&[0; 12], facet, &[0; 2]].concat()).collect();
        [format!("{:80}", "solid part").as_bytes(), &(self.triangles.len() as u32).to_le_bytes(), &facets].concat()
    }

    fn ply_header(&self, format: &str, scalar: &str) -> String {
        let (points, triangles) = (self.points.len(), self.triangles.len());
        format!(
            "ply\nformat {format} 1.0\nelement vertex {points}\nproperty {scalar} x\nproperty {scalar} y\n\
             property {scalar} z\nelement face {triangles}\nproperty list uchar int vertex_indices\nend_header\n"
        )
    }

    pub fn text_ply(&self) -> String {
        self.ply_header("ascii", "float") + &self.point_rows("", "") + &self.triangle_rows("3 ", 0)
    }

    pub fn binary_ply(&self) -> Vec<u8> {
        let doubles = self.points.as_flattened().iter().flat_map(|x| x.to_le_bytes()).collect();
        [self.ply_header("binary_little_endian", "double").into(), doubles, self.indices(&[3], u32::to_le_bytes)]
            .concat()
    }

    fn big_endian_ply(&self) -> Vec<u8> {
        let header = self.ply_header("binary_big_endian", "float").into();
        [header, self.floats(f32::to_be_bytes), self.indices(&[3], u32::to_be_bytes)].concat()
    }

    fn vtk_parts(&self, encoding: &str, dataset: &str, cells: &str) -> [String; 2] {
        let (points, triangles) = (self.points.len(), self.triangles.len());
        [
            format!("# vtk DataFile Version 3.0\npart\n{encoding}\nDATASET {dataset}\nPOINTS {points} float\n"),
            format!("\n{cells} {triangles} {}\n", 4 * triangles),
        ]
    }

    pub fn text_vtk(&self) -> String {
        let [head, cells] = self.vtk_parts("ASCII", "POLYDATA", "POLYGONS");
        head + &self.point_rows("", "") + &cells + &self.triangle_rows("3 ", 0)
    }

    fn binary_vtk(&self) -> Vec<u8> {
        let ([head, cells], count) = (self.vtk_parts("BINARY", "UNSTRUCTURED_GRID", "CELLS"), self.triangles.len());
        let (points, corners) = (self.floats(f32::to_be_bytes), self.indices(&[0, 0, 0, 3], u32::to_be_bytes));
        let types = format!("\nCELL_TYPES {count}\n");
        [head.into(), points, cells.into(), corners, types.into(), [0, 0, 0, 5].repeat(count)].concat()
    }

    pub fn gifti(&self) -> String {
        let mut packed = flate2::write::ZlibEncoder::new(Vec::new(), Compression::fast());
        packed.write_all(&self.floats(f32::to_le_bytes)).unwrap();
        let array = |intent: &str, kind: &str, rows: usize, encoding: &str, data: String| {
            format!(
                "<DataArray Intent=\"NIFTI_INTENT_{intent}\" DataType=\"NIFTI_TYPE_{kind}\" Dim0=\"{rows}\" Dim1=\"3\" \
                 Encoding=\"{encoding}\" Endian=\"LittleEndian\"><MetaData/><Data>{data}</Data></DataArray>\n"
            )
        };
        let packed = STANDARD.encode(packed.finish().unwrap());
        let points = array("POINTSET", "FLOAT32", self.points.len(), "GZipBase64Binary", packed);
        let triangles = array("TRIANGLE", "INT32", self.triangles.len(), "ASCII", self.triangle_rows("", 0));
        format!("<?xml version=\"1.0\"?>\n<GIFTI Version=\"1.0\">\n{points}{triangles}</GIFTI>")
    }

    pub fn freesurfer(&self) -> Vec<u8> {
        let counts = [self.points.len(), self.triangles.len()].map(|count| (count as u32).to_be_bytes());
        let (points, triangles) = (self.floats(f32::to_be_bytes), self.indices(&[], u32::to_be_bytes));
        [b"\xff\xff\xfecreated by a test\n\n", counts.as_flattened(), &points, &triangles].concat()
    }

    fn text_freesurfer(&self) -> String {
        let (points, triangles) = (self.point_rows("", " 0"), self.triangle_rows("", 0));
        format!("#!ascii version of lh.white\n{} {}\n{points}{triangles}", self.points.len(), self.triangles.len())
    }

    /// A 3MF object.
    pub fn object(&self, id: u32) -> String {
        let point = |[x, y, z]: &[f64; 3]| format!("<vertex x=\"{x}\" y=\"{y}\" z=\"{z}\"/>\n");
        let triangle = |[p, q, r]: &[u32; 3]| format!("<triangle v1=\"{p}\" v2=\"{q}\" v3=\"{r}\"/>\n");
        let points: String = self.points.iter().map(point).collect();
        let triangles: String = self.triangles.iter().map(triangle).collect();
        format!(
            "<object id=\"{id}\"><mesh><vertices>{points}</vertices><triangles>{triangles}</triangles></mesh></object>"
        )
    }

    /// A document with one node, and its buffer.
    pub fn gltf_parts(&self) -> (Value, Vec<u8>) {
        let buffer = [self.floats(f32::to_le_bytes), self.indices(&[], u32::to_le_bytes)].concat();
        let document = json!({
            "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
            "accessors": [
                {"bufferView": 0, "componentType": 5126, "count": self.points.len(), "type": "VEC3"},
                {"bufferView": 0, "byteOffset": 12 * self.points.len(), "componentType": 5125,
                 "count": 3 * self.triangles.len(), "type": "SCALAR"}],
            "bufferViews": [{"buffer": 0, "byteLength": buffer.len()}], "buffers": [{"byteLength": buffer.len()}],
        });
        (document, buffer)
    }

    pub fn texts(&self) -> Vec<(&'static str, String)> {
        let [obj, off, stl, ply] = [self.obj(), self.off(), self.text_stl(), self.text_ply()];
        vec![("obj", obj), ("off", off), ("stl", stl), ("ply", ply), ("vtk", self.text_vtk())]
    }

    pub fn in_every_format(&self) -> Vec<(&'static str, Vec<u8>)> {
        let (document, buffer) = self.split().gltf_parts();
        let mut files = vec![
            ("binary.stl", self.binary_stl()),
            ("binary.ply", self.binary_ply()),
            ("big.ply", self.big_endian_ply()),
            ("binary.vtk", self.binary_vtk()),
            ("gii", self.gifti().into()),
            ("white", self.freesurfer()),
            ("asc", self.text_freesurfer().into()),
            ("3mf", three_mf(&model("millimeter", &self.object(1), "<item objectid=\"1\"/>"), &[])),
            ("glb", glb(&document, &buffer)),
            ("gltf", gltf(document, &buffer).into()),
            ("stl.gz", gzip(&self.binary_stl())),
        ];
        files.extend(self.texts().into_iter().map(|(name, text)| (name, text.into())));
        files
    }
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), Compression::fast());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}

pub fn model(unit: &str, objects: &str, items: &str) -> String {
    format!("<model unit=\"{unit}\"><resources>{objects}</resources><build>{items}</build></model>")
}

pub fn three_mf(root: &str, others: &[(&str, &str)]) -> Vec<u8> {
    let relationships = "<Relationships><Relationship Target=\"/3D/Root.model\" \
        Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/></Relationships>";
    zip(&[&[("_rels/.rels", relationships), ("3D/root.model", root)], others].concat())
}

pub fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn gltf(mut document: Value, buffer: &[u8]) -> String {
    document["buffers"][0]["uri"] = format!("data:application/octet-stream;base64,{}", STANDARD.encode(buffer)).into();
    document.to_string()
}

fn glb(document: &Value, buffer: &[u8]) -> Vec<u8> {
    let mut json = document.to_string().into_bytes();
    json.resize(json.len().next_multiple_of(4), b' ');
    let [version, total, first, second] =
        [2, 28 + json.len() + buffer.len(), json.len(), buffer.len()].map(|word| (word as u32).to_le_bytes());
    [&b"glTF"[..], &version, &total, &first, b"JSON", &json, &second, b"BIN\0", buffer].concat()
}
