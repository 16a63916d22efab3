//! The elements and properties that a PLY file declares.

use crate::formats::binary::Scalar;
use crate::formats::limits::{MAX_VERTICES, within_limit};
use crate::formats::text::{Lines, count, expected};
use crate::formats::{Result, malformed};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Text,
    Binary { big_endian: bool },
}

/// What a property means to us.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Axis(usize),
    Face,
    Strips,
    LineEnd(usize),
    Other,
}

pub(super) struct Property {
    pub role: Role,
    pub scalar: Scalar,
    /// The type of the length, if the property is a list.
    pub list: Option<Scalar>,
}

pub(super) struct Element {
    pub name: String,
    pub count: usize,
    pub properties: Vec<Property>,
}

impl Element {
    /// Whether it has rows, is not read, and is not known to leave the shape as it is.
    pub fn is_unknown(&self) -> bool {
        const HARMLESS: [&str; 8] = [
            "material",
            "camera",
            "range_grid",
            "multi_texture_vertex",
            "multi_texture_face",
            "texture",
            "extrinsic",
            "intrinsic",
        ];
        self.count > 0
            && self.properties.iter().all(|it| it.role == Role::Other)
            && !HARMLESS.contains(&self.name.as_str())
    }
}

pub(super) struct Header {
    pub encoding: Encoding,
    pub elements: Vec<Element>,
    pub vertices: usize,
    pub dimension: usize,
}

impl Header {
    /// Reads up to and including `end_header`.
    pub fn read(lines: &mut Lines<'_>) -> Result<Self> {
        let mut header = Self { encoding: Encoding::Text, elements: Vec::new(), vertices: 0, dimension: 3 };
        loop {
            let (_, line) = lines.next().ok_or_else(|| malformed!("the file is truncated: the header has no end"))?;
            if line.eq_ignore_ascii_case("end_header") {
                break;
            }
            header.statement(&line.to_ascii_lowercase()).map_err(|error| lines.blame(error))?;
        }
        let mut of_vertices = header.elements.iter().filter(|element| element.name == "vertex");
        let (Some(vertices), None) = (of_vertices.next(), of_vertices.next()) else {
            return Err(malformed!("the header must declare one element \"vertex\""));
        };
        let has = |element: &Element, role: Role| element.properties.iter().any(|property| property.role == role);
        if !has(vertices, Role::Axis(0)) || !has(vertices, Role::Axis(1)) {
            return Err(malformed!("the vertices have no properties x and y"));
        }
        if header.elements.iter().any(|faces| faces.name == "face" && faces.count > 0 && !has(faces, Role::Face)) {
            return Err(malformed!("the faces have no list \"vertex_indices\""));
        }
        (header.vertices, header.dimension) = (vertices.count, 2 + usize::from(has(vertices, Role::Axis(2))));
        Ok(header)
    }

    fn statement(&mut self, line: &str) -> Result<()> {
        let mut words = line.split_ascii_whitespace();
        match words.next() {
            Some("format") => {
                self.encoding = match words.next() {
                    Some("ascii") => Encoding::Text,
                    Some("binary_little_endian") => Encoding::Binary { big_endian: false },
                    Some("binary_big_endian") => Encoding::Binary { big_endian: true },
                    other => return Err(expected("ascii, binary_little_endian or binary_big_endian", other)),
                }
            }
            Some("element") => {
                let name = words.next().ok_or_else(|| expected("the element's name", None))?.to_owned();
                let count = within_limit(count(words.next(), "a count")?, MAX_VERTICES, "elements")?;
                self.elements.push(Element { name, count, properties: Vec::new() });
            }
            Some("property") => {
                let element = self.elements.last_mut().ok_or_else(|| malformed!("a property precedes all elements"))?;
                let (list, scalar) = match words.next() {
                    Some("list") => (Some(scalar(words.next())?), scalar(words.next())?),
                    name => (None, scalar(name)?),
                };
                let role = match (element.name.as_str(), words.next().unwrap_or_default(), list.is_some()) {
                    ("vertex", "x", false) => Role::Axis(0),
                    ("vertex", "y", false) => Role::Axis(1),
                    ("vertex", "z", false) => Role::Axis(2),
                    ("face", "vertex_indices" | "vertex_index" | "vertex_indexes" | "vertices", true) => Role::Face,
                    ("tristrips", "vertex_indices" | "vertex_index", true) => Role::Strips,
                    ("edge", "vertex1", false) => Role::LineEnd(0),
                    ("edge", "vertex2", false) => Role::LineEnd(1),
                    _ => Role::Other,
                };
                element.properties.push(Property { role, scalar, list });
            }
            // Besides `comment` and `obj_info`, some writers put bare remarks here.
            _ => {}
        }
        Ok(())
    }
}

fn scalar(name: Option<&str>) -> Result<Scalar> {
    Ok(match name {
        Some("char" | "int8") => Scalar::I8,
        Some("uchar" | "uint8") => Scalar::U8,
        Some("short" | "int16") => Scalar::I16,
        Some("ushort" | "uint16") => Scalar::U16,
        Some("int" | "int32") => Scalar::I32,
        Some("uint" | "uint32") => Scalar::U32,
        Some("int64") => Scalar::I64,
        Some("uint64") => Scalar::U64,
        Some("float" | "float32") => Scalar::F32,
        Some("double" | "float64") => Scalar::F64,
        _ => return Err(expected("a type such as float or int", name)),
    })
}
