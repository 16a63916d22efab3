//! Which format some bytes are in, and what to say of those that we cannot read.

use flate2::read::MultiGzDecoder;

use super::archive::Archive;
use super::draft::Draft;
use super::text::{self, Lines, Names, starts_with_ignoring_case};
use super::unpack::{MAX_UNPACKED, unpack};
use super::{Frame, Input, ReadOptions, Result, malformed, unsupported};
use super::{
    draco, freesurfer, geojson, gifti, gltf, gpx, kml, las, markups, obj, off, pcd, ply, ptx, stl, table, three_mf,
    vtk, wkt,
};

const GZIP: &[u8] = b"\x1f\x8b\x08";
const READABLE: &str = "STL, OBJ, PLY, OFF, 3MF, glTF, Draco, VTK, GIFTI and FreeSurfer surfaces; curves as tables, \
    GeoJSON, WKT, GPX or KML; and point clouds as PLY, XYZ, PCD, LAS or LAZ";
/// How far into a file a comment may name its frame.
const HEAD: usize = 2048;
const TESSELLATE: &str = "holds exact geometry, not triangles: tessellate it first, by exporting STL or 3MF from the \
    CAD program or with the Python client";
const EXPORT: &str = "is not read: export the model as STL, PLY, OBJ, 3MF or glTF";
const UNPACK: &str = "is not read: unpack it first, or use gzip";

/// How files that we know and do not read begin, what they are, and what to do.
const FOREIGN: [(&[u8], &str, &str); 18] = [
    (b"version https://git-lfs", "a Git LFS pointer", "stands in for the real file: fetch that with `git lfs pull`"),
    (b"ISO-10303-21", "a STEP file", TESSELLATE),
    (b"DBRep_DrawableShape", "an Open CASCADE BREP file", TESSELLATE),
    (b"CASCADE Topology", "an Open CASCADE BREP file", TESSELLATE),
    (b"3D Geometry File Format", "a Rhino file", TESSELLATE),
    (b"**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a Parasolid file", TESSELLATE),
    (b"Kaydara FBX", "FBX", EXPORT),
    (b"; FBX", "FBX", EXPORT),
    (b"BLENDER", "a Blender scene", EXPORT),
    (b"PXR-USDC", "USD", EXPORT),
    (b"#usda", "USD", EXPORT),
    (b"#VRML", "VRML", EXPORT),
    (b"$MeshFormat", "a Gmsh file", EXPORT),
    (b"ASTM-E57", "an E57 file", "is not read: export the points as PLY, LAS or LAZ"),
    (b"\x28\xb5\x2f\xfd", "Zstandard compression", UNPACK),
    (b"\xfd7zXZ", "xz compression", UNPACK),
    (b"BZh9", "bzip2 compression", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
];

pub(super) fn read(input: Input<'_>, options: &ReadOptions) -> Result<Draft> {
    let name = input.name.to_ascii_lowercase();
    let extension = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
    if input.bytes.starts_with(GZIP) && !stl::has_binary_size(input.bytes) {
        let bytes = unpack(|| MultiGzDecoder::new(input.bytes), MAX_UNPACKED)?;
        return read_unpacked(Input { bytes: &bytes, ..input }, extension, options);
    }
    read_unpacked(input, extension, options)
}

fn read_unpacked(input: Input<'_>, extension: &str, options: &ReadOptions) -> Result<Draft> {
    let mut draft = read_content(input, extension, options)?;
    if draft.frame.is_none() && draft.dimension == 3 {
        let head = &input.bytes[..input.bytes.len().min(HEAD)];
        draft.frame = Frame::in_comment(head).or_else(|| Frame::in_comment(text::decode(head)?.as_bytes()));
    }
    Ok(draft)
}

fn read_content(input: Input<'_>, extension: &str, options: &ReadOptions) -> Result<Draft> {
    let bytes = input.bytes;
    if stl::has_binary_size(bytes) {
        return stl::read_binary(bytes);
    }
    if let Some(draft) = ply::read_binary(bytes) {
        return draft;
    }
    if bytes.starts_with(b"PK\x03\x04") {
        let mut archive = Archive::new(bytes)?;
        let track = archive.parts(|name| name.ends_with(".kml")).next();
        return match track.filter(|_| archive.parts(|name| name.ends_with(".model")).next().is_none()) {
            Some(part) => archive.read(part, |written| kml::read(&text::plain(written))),
            None => three_mf::read(&mut archive),
        };
    }
    // A version number follows both marks, which sets them apart from text and from the header of an STL file.
    if let [b'D', b'R', b'A', b'C', b'O', 0..=8, ..] = bytes {
        return draco::read(bytes);
    }
    if bytes.starts_with(b"LASF") && bytes.get(24).is_none_or(|&major| major == 1) {
        return las::read(bytes);
    }
    if pcd::is_pcd(bytes) {
        return pcd::read(bytes);
    }
    if vtk::is_xml(bytes) {
        return vtk::read_xml(bytes);
    }
    if bytes.starts_with(b"glTF") {
        return gltf::read_binary(input);
    }
    if freesurfer::is_binary(bytes) {
        return freesurfer::read_binary(bytes);
    }
    if vtk::is_legacy(bytes) && bytes.windows(7).take(512).any(|word| word.eq_ignore_ascii_case(b"\nbinary")) {
        return vtk::read_legacy(bytes);
    }
    if let Some(text) = text::decode(bytes) {
        refuse_foreign(text.trim_start().as_bytes())?;
        return read_text(&text, input, extension, options);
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

fn read_text(written: &str, input: Input<'_>, extension: &str, options: &ReadOptions) -> Result<Draft> {
    let text = &*text::plain(written);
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
    } else if vtk::is_legacy(text.as_bytes()) {
        vtk::read_legacy(text.as_bytes())
    } else if pcd::is_pcd(text.as_bytes()) {
        pcd::read(text.as_bytes())
    } else if start.starts_with(freesurfer::TEXT_MAGIC) {
        freesurfer::read_text(text)
    } else if start.starts_with('<') {
        read_xml(start, input)
    } else if is_json(start) {
        let document = text::json(written)?;
        match document["markups"].as_array() {
            Some(markups) => markups::read(markups),
            None if document.get("asset").is_some() => gltf::read(&document, &[], input),
            None => geojson::read(&document, options.points),
        }
    } else if has_word("endfacet") || (is_named_solid && (has_word("facet") || has_word("endsolid"))) {
        stl::read_text(text, Names::new(written))
    } else if off::split_keyword(first).is_some() {
        off::read(text)
    } else if wkt::is_wkt(text) {
        wkt::read(text)
    } else if extension == "obj" || head().any(is_vertex) || has_late_vertices() {
        obj::read(text, Names::new(written))
    } else if first.get(72..).is_some_and(|end| end.starts_with('S') && end.len() == 8) || first == "S      1" {
        Err(unsupported!("an IGES file {TESSELLATE}"))
    } else if has_word("section") && (has_word("header") || has_word("entities")) {
        Err(unsupported!("DXF {EXPORT}"))
    } else if extension == "off" {
        off::read(text)
    } else if extension == "stl" && is_named_solid {
        stl::read_text(text, Names::new(written))
    } else if ptx::is_ptx(text) {
        ptx::read(text)
    } else if let Some(draft) = table::read(text, extension, options) {
        draft
    } else if extension == "stl" {
        stl::read_binary(input.bytes)
    } else if obj::is_keyword(word) {
        obj::read(text, Names::new(written))
    } else if ["csv", "tsv", "txt"].contains(&extension) {
        Err(malformed!("no row holds a point: expected the same columns of numbers in each row"))
    } else {
        Err(unknown())
    }
}

/// An object, a list of lists, or a list of numbers. A table's title may begin with a bracket too.
fn is_json(text: &str) -> bool {
    let is_numbers =
        |rest: &str| rest.bytes().all(|byte| byte.is_ascii_whitespace() || b"0123456789+-.,eE]".contains(&byte));
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('[') || is_numbers(rest))
}

fn read_xml(text: &str, input: Input<'_>) -> Result<Draft> {
    let root = text.split('<').skip(1).find(|tag| !tag.starts_with(['?', '!'])).unwrap_or_default();
    match root
        .split(|mark: char| mark == '>' || mark.is_whitespace())
        .next()
        .and_then(|name| name.rsplit(':').next())
        .unwrap_or_default()
    {
        "GIFTI" => gifti::read(text, input),
        "VTKFile" => vtk::read_xml(text.as_bytes()),
        "gpx" | "TrainingCenterDatabase" => gpx::read(text),
        "kml" => kml::read(text),
        "html" => Err(unsupported!("this is a web page, not a model: download the raw file")),
        "" => Err(malformed!("the XML is truncated")),
        other => Err(unsupported!("XML with the root {} {EXPORT}", text::quoted(other))),
    }
}
