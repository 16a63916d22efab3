//! Which format some bytes are in, and what to say of those that we cannot read.

use flate2::read::MultiGzDecoder;

use super::draft::Draft;
use super::text::{self, Lines, starts_with_ignoring_case};
use super::unpack::{MAX_UNPACKED, unpack};
use super::{Input, Result, malformed, obj, off, ply, stl, unsupported};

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

pub(super) fn unknown() -> super::ReadError {
    unsupported!("the format is unknown. These are read: {READABLE}")
}

fn read_text(text: &str, input: Input<'_>, extension: &str) -> Result<Draft> {
    let Some((_, first)) = Lines::without_comments(text).next() else {
        return Err(malformed!("the file is empty"));
    };
    let head = || Lines::without_comments(text).take(200).map(|(_, line)| line);
    let has_line = |start: &str| head().any(|line| starts_with_ignoring_case(line, start));
    let is_vertex = |line: &str| {
        let mut words = line.split_ascii_whitespace();
        matches!(words.next(), Some("v" | "V")) && words.next().is_some_and(|x| x.contains(char::is_numeric))
    };
    let word = first.split_ascii_whitespace().next().unwrap_or_default();
    if word.eq_ignore_ascii_case("ply") {
        ply::read_text(text)
    } else if (starts_with_ignoring_case(first, "solid") && (extension == "stl" || has_line("endsolid")))
        || head().any(|line| line.to_ascii_lowercase().split_ascii_whitespace().any(|word| word == "endfacet"))
        || has_line("facet normal")
    {
        stl::read_text(text)
    } else if off::split_keyword(first).is_some() {
        off::read(text)
    } else if head().any(is_vertex) || (word.len() > 1 && obj::is_keyword(word)) {
        obj::read(text)
    } else if first.len() == 80 && first.get(72..73) == Some("S") || first.ends_with("S      1") {
        Err(unsupported!("an IGES file {TESSELLATE}"))
    } else {
        match extension {
            "obj" => obj::read(text),
            "off" => off::read(text),
            "stl" if input.bytes.len() <= 84 && !first.contains(char::is_numeric) => stl::read_binary(input.bytes),
            "stl" => stl::read_text(text),
            "dxf" => Err(unsupported!("DXF {EXPORT}")),
            _ => Err(unknown()),
        }
    }
}
