//! Which format some bytes are in, and what to say of those that we cannot read.

use flate2::read::MultiGzDecoder;

use super::draft::Draft;
use super::text::{self, Lines, starts_with_ignoring_case};
use super::unpack::{MAX_UNPACKED, unpack};
use super::{Input, Result, malformed, unsupported};
use super::{freesurfer, geojson, gifti, gltf, obj, off, ply, stl, table, three_mf, vtk, wkt};

const GZIP: &[u8] = b"\x1f\x8b\x08";
const READABLE: &str = "STL, OBJ, PLY, OFF, 3MF, glTF, legacy VTK, GIFTI and FreeSurfer surfaces, \
    and curves as tables, GeoJSON or WKT";
const TESSELLATE: &str = "holds exact geometry, not triangles: tessellate it first, by exporting STL or 3MF from the \
    CAD program or with the Python client";
const EXPORT: &str = "is not read: export the model as STL, PLY, OBJ, 3MF or glTF";
const UNPACK: &str = "is not read: unpack it first, or use gzip";
const CLOUD: &str = "is a point cloud, with no triangles: reconstruct a surface from it first";

/// How files that we know and do not read begin, what they are, and what to do.
const FOREIGN: [(&[u8], &str, &str); 21] = [
    (b"version https://git-lfs", "a Git LFS pointer", "stands in for the real file: fetch that with `git lfs pull`"),
    (b"ISO-10303-21", "a STEP file", TESSELLATE),
    (b"DBRep_DrawableShape", "an Open CASCADE BREP file", TESSELLATE),
    (b"CASCADE Topology", "an Open CASCADE BREP file", TESSELLATE),
    (b"3D Geometry File Format", "a Rhino file", TESSELLATE),
    (b"**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a Parasolid file", TESSELLATE),
    (b"DRACO", "Draco compression", "is not read: decode the file first, with draco_decoder"),
    (b"Kaydara FBX", "FBX", EXPORT),
    (b"; FBX", "FBX", EXPORT),
    (b"BLENDER", "a Blender scene", EXPORT),
    (b"PXR-USDC", "USD", EXPORT),
    (b"#usda", "USD", EXPORT),
    (b"#VRML", "VRML", EXPORT),
    (b"$MeshFormat", "a Gmsh file", EXPORT),
    (b"LASF", "a LAS file", CLOUD),
    (b"ASTM-E57", "an E57 file", CLOUD),
    (b"# .PCD", "a PCD file", CLOUD),
    (b"\x28\xb5\x2f\xfd", "Zstandard compression", UNPACK),
    (b"\xfd7zXZ", "xz compression", UNPACK),
    (b"BZh9", "bzip2 compression", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
];

pub(super) fn read(input: Input<'_>) -> Result<Draft> {
    let name = input.name.to_ascii_lowercase();
    let extension = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
    if input.bytes.starts_with(GZIP) && !stl::has_binary_size(input.bytes) {
        let bytes = unpack(|| MultiGzDecoder::new(input.bytes), MAX_UNPACKED)?;
        return read_unpacked(Input { bytes: &bytes, ..input }, extension);
    }
    read_unpacked(input, extension)
}

fn read_unpacked(input: Input<'_>, extension: &str) -> Result<Draft> {
    let bytes = input.bytes;
    if stl::has_binary_size(bytes) {
        return stl::read_binary(bytes);
    }
    if let Some(draft) = ply::read_binary(bytes) {
        return draft;
    }
    if bytes.starts_with(b"PK\x03\x04") {
        return three_mf::read(bytes);
    }
    if bytes.starts_with(b"glTF") {
        return gltf::read_binary(input);
    }
    if freesurfer::is_binary(bytes) {
        return freesurfer::read_binary(bytes);
    }
    if vtk::is_vtk(bytes) && bytes.windows(7).take(512).any(|word| word.eq_ignore_ascii_case(b"\nbinary")) {
        return vtk::read(bytes);
    }
    if let Some(text) = text::decode(bytes) {
        refuse_foreign(text.trim_start().as_bytes())?;
        return read_text(&text, input, extension);
    }
    if !stl::has_binary_facets(bytes) {
        refuse_foreign(bytes)?;
    }
    if bytes.starts_with(GZIP) {
        Err(unsupported!("the file is compressed twice: unpack it first"))
    } else if bytes.starts_with(b"ply\n") || bytes.starts_with(b"ply\r") {
        Err(ply::explain(bytes))
    } else if bytes.starts_with(b"OFF BINARY") {
        off::read("OFF BINARY")
    } else if extension == "stl" || bytes.starts_with(b"solid") || stl::has_binary_facets(bytes) {
        stl::read_binary(bytes)
    } else if bytes.iter().take(1024).filter(|byte| !byte.is_ascii_graphic() && !byte.is_ascii_whitespace()).count() < 8
    {
        Err(malformed!("the file is text, but damaged: it holds control characters such as NUL"))
    } else {
        Err(unknown())
    }
}

fn refuse_foreign(bytes: &[u8]) -> Result<()> {
    match FOREIGN.iter().find(|(magic, ..)| bytes.starts_with(magic)) {
        Some((_, what, advice)) => Err(unsupported!("{what} {advice}")),
        None => Ok(()),
    }
}

fn unknown() -> super::ReadError {
    unsupported!("the format is unknown. These are read: {READABLE}")
}

fn read_text(text: &str, input: Input<'_>, extension: &str) -> Result<Draft> {
    let start = text.trim_start();
    let head = || Lines::without_comments(text).take(200).map(|(_, line)| line);
    let first = head().next().ok_or_else(|| malformed!("the file is empty"))?;
    let has_word = |wanted: &str| {
        head().any(|line| line.split_ascii_whitespace().take(100).any(|word| word.eq_ignore_ascii_case(wanted)))
    };
    let is_vertex = |line: &str| {
        let mut words = line.split_ascii_whitespace();
        matches!(words.next(), Some("v" | "V")) && words.next().is_some_and(|x| x.contains(char::is_numeric))
    };
    let word = first.split_ascii_whitespace().next().unwrap_or_default();
    let has_late_vertices = || obj::is_keyword(word) && Lines::new(text).any(|(_, line)| is_vertex(line));
    let is_named_solid = starts_with_ignoring_case(first, "solid");
    if first.eq_ignore_ascii_case("ply") {
        ply::read_text(text)
    } else if vtk::is_vtk(text.as_bytes()) {
        vtk::read(text.as_bytes())
    } else if start.starts_with(freesurfer::TEXT_MAGIC) {
        freesurfer::read_text(text)
    } else if start.starts_with('<') {
        read_xml(start, input)
    } else if start.starts_with('{') || start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('[')) {
        let document = text::json(text)?;
        if document.get("asset").is_some() { gltf::read(&document, &[], input) } else { geojson::read(&document) }
    } else if has_word("endfacet") || (is_named_solid && (has_word("facet") || has_word("endsolid"))) {
        stl::read_text(text)
    } else if off::split_keyword(first).is_some() {
        off::read(text)
    } else if wkt::is_wkt(text) {
        wkt::read(text)
    } else if extension == "obj" || head().any(is_vertex) || has_late_vertices() {
        obj::read(text)
    } else if first.get(72..).is_some_and(|end| end.starts_with('S') && end.len() == 8) || first == "S      1" {
        Err(unsupported!("an IGES file {TESSELLATE}"))
    } else if has_word("section") && (has_word("header") || has_word("entities")) {
        Err(unsupported!("DXF {EXPORT}"))
    } else if extension == "off" {
        off::read(text)
    } else if extension == "stl" && is_named_solid {
        stl::read_text(text)
    } else if let Some(draft) = table::read(text) {
        let mut draft = draft?;
        // A bare list of points is a curve or a cloud, and only the name tells which.
        draft.unordered = ["xyz", "pts", "ptx"].contains(&extension);
        Ok(draft)
    } else if extension == "stl" {
        stl::read_binary(input.bytes)
    } else if obj::is_keyword(word) {
        obj::read(text)
    } else if ["csv", "tsv", "txt"].contains(&extension) {
        Err(malformed!("no row holds a point: expected two or more numbers a row"))
    } else {
        Err(unknown())
    }
}

fn read_xml(text: &str, input: Input<'_>) -> Result<Draft> {
    let root = text.split('<').skip(1).find(|tag| !tag.starts_with(['?', '!'])).unwrap_or_default();
    match root.split(|mark: char| mark == '>' || mark.is_whitespace()).next().unwrap_or_default() {
        "GIFTI" => gifti::read(text, input),
        "VTKFile" => Err(unsupported!("VTK's XML formats are not read: save the surface as legacy .vtk or as PLY")),
        "gpx" | "kml" => Err(unsupported!("GPX and KML are not read: convert the track to GeoJSON or CSV")),
        "html" => Err(unsupported!("this is a web page, not a model: download the raw file")),
        "" => Err(malformed!("the XML is truncated")),
        other => Err(unsupported!("XML with the root {} {EXPORT}", text::quoted(other))),
    }
}
