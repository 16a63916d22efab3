//! The tessellator's requests and answers. Each is a line of JSON, and as many bytes as its member `bytes` says.

use std::io::{BufRead, Read};
use std::ops::Range;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::{Error, ErrorKind, Result};
use crate::mesh::{Analytic, MAX_COORDINATE, Point, Points, StatedFace};

/// Answers are stored under this number, so it rises with any change to what the tessellator reads or proves.
pub const EXCHANGE_VERSION: u32 = 2;

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "do", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Request {
    /// Comes with a file's content, and is answered by a [`Listing`].
    Read { deflection: Option<f64> },
    /// Comes with a definition's shape, and is answered by a [`PartMesh`].
    Mesh { deflection: f64, skip_bad_faces: bool },
}

impl Request {
    pub fn with(self, content: &[u8]) -> Vec<u8> {
        let mut header = serde_json::json!(self);
        header["bytes"] = content.len().into();
        [format!("{header}\n").as_bytes(), content].concat()
    }
}

/// The next message, or `None` at the end. One that breaks off is given as far as it goes, for its reader to refuse.
pub(super) fn next_message(stream: &mut impl BufRead) -> Option<Vec<u8>> {
    #[derive(Deserialize)]
    struct Length {
        bytes: u64,
    }
    let mut message = Vec::new();
    stream.read_until(b'\n', &mut message).ok().filter(|&length| length > 0)?;
    let length = serde_json::from_slice(&message).map_or(0, |Length { bytes }| bytes);
    stream.take(length).read_to_end(&mut message).ok()?;
    Some(message)
}

/// Checks the first message of a process.
pub(super) fn check_greeting(message: &[u8]) -> Result<()> {
    #[derive(Deserialize)]
    struct Greeting {
        version: u32,
    }
    let cause = "the Python package frechetd is of another release than the command: update both";
    match split(message)? {
        (Greeting { version: EXCHANGE_VERSION }, _) => Ok(()),
        _ => Err(Error::new(ErrorKind::Incompatible, cause)),
    }
}

/// A file's parts, before any has a mesh.
#[derive(Deserialize)]
pub struct Listing {
    pub definitions: Vec<ListedDefinition>,
    pub instances: Vec<ListedInstance>,
    /// The one for the whole model.
    pub deflection: f64,
    pub unit: Option<String>,
    pub warnings: Vec<String>,
}

#[derive(Deserialize)]
pub struct ListedDefinition {
    bytes: usize,
    /// Where its exact shape is in the answer. That holds no name, number of an entity, colour or placement.
    #[serde(skip)]
    pub shape: Range<usize>,
    pub deflection: f64,
    /// Why it cannot be read.
    pub fault: Option<String>,
}

#[derive(Deserialize)]
pub struct ListedInstance {
    pub path: Vec<String>,
    pub definition: usize,
    /// Three rows. It may scale and mirror, but keeps angles.
    pub placement: [[f64; 4]; 3],
    pub colours: Vec<String>,
    /// Where its faces are among the whole model's, as runs of a first index and a count.
    pub faces: Vec<(u32, u32)>,
}

impl Listing {
    pub fn parse(answer: &[u8]) -> Result<Self> {
        let (mut listing, shapes): (Self, _) = split(answer)?;
        let mut end = answer.len() - shapes.len();
        for definition in &mut listing.definitions {
            definition.shape = end..end.saturating_add(definition.bytes);
            end = definition.shape.end;
        }
        let is_whole =
            end == answer.len() && listing.instances.iter().all(|it| it.definition < listing.definitions.len());
        if is_whole { Ok(listing) } else { Err(not_understood()) }
    }
}

/// A definition's mesh, in its own coordinates.
pub struct PartMesh {
    pub points: Points,
    pub triangles: Vec<[u32; 3]>,
    /// Those that have triangles, indexed among the definition's own.
    pub faces: Vec<StatedFace>,
    pub deviation: f64,
    pub estimated: bool,
    /// Which face raises the deviation far beyond the deflection.
    pub gap: Option<String>,
    pub warnings: Vec<String>,
}

#[derive(Deserialize)]
struct MeshHeader {
    vertices: u32,
    triangles: u32,
    faces: Vec<Face>,
    deviation: f64,
    estimated: bool,
    gap: Option<String>,
    warnings: Vec<String>,
}

#[derive(Deserialize)]
struct Face {
    triangles: u32,
    surface: Option<Surface>,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
enum Surface {
    Plane { point: [f64; 3], normal: [f64; 3] },
    Cylinder { point: [f64; 3], axis: [f64; 3], radius: f64 },
    Cone { apex: [f64; 3], axis: [f64; 3], half_angle: f64 },
    Sphere { centre: [f64; 3], radius: f64 },
    Torus { centre: [f64; 3], axis: [f64; 3], major: f64, minor: f64 },
}

impl From<Surface> for Analytic {
    fn from(surface: Surface) -> Self {
        let v = Point::from;
        match surface {
            Surface::Plane { point, normal } => Self::Plane { point: v(point), normal: v(normal) },
            Surface::Cylinder { point, axis, radius } => Self::Cylinder { point: v(point), axis: v(axis), radius },
            Surface::Cone { apex, axis, half_angle } => Self::Cone { apex: v(apex), axis: v(axis), half_angle },
            Surface::Sphere { centre, radius } => Self::Sphere { centre: v(centre), radius },
            Surface::Torus { centre, axis, major, minor } => {
                Self::Torus { centre: v(centre), axis: v(axis), major, minor }
            }
        }
    }
}

impl PartMesh {
    pub fn parse(answer: &[u8]) -> Result<Self> {
        let (MeshHeader { vertices, triangles, faces: listed, deviation, estimated, gap, warnings }, arrays) =
            split(answer)?;
        let (coordinates, indices) = arrays.split_at_checked(24 * vertices as usize).ok_or_else(not_understood)?;
        let (mut faces, mut end) = (Vec::new(), 0u32);
        for (index, face) in (0..).zip(listed).filter(|(_, face)| face.triangles > 0) {
            let triangles = end..end.saturating_add(face.triangles);
            end = triangles.end;
            faces.push(StatedFace { index, surface: face.surface.map(Analytic::from), triangles });
        }
        let is_whole = indices.len() == 12 * triangles as usize && end == triangles && end > 0;
        let indices: Vec<_> = indices.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)).collect();
        if !is_whole || indices.iter().any(|&index| index >= vertices) || !(0.0..=MAX_COORDINATE).contains(&deviation) {
            return Err(not_understood());
        }
        let coordinates = coordinates.as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes));
        let (points, triangles) = (Points::new(3, coordinates.collect())?, indices.as_chunks().0.to_vec());
        Ok(Self { points, triangles, faces, deviation, estimated, gap, warnings })
    }
}

/// An answer's line and what follows it, or the error that it is.
fn split<Header: DeserializeOwned>(answer: &[u8]) -> Result<(Header, &[u8])> {
    #[derive(Deserialize)]
    struct Outcome {
        error: Option<Refusal>,
    }
    let (line, rest) = answer.split_at(answer.iter().position(|&byte| byte == b'\n').ok_or_else(not_understood)? + 1);
    match serde_json::from_slice(line) {
        Ok(Outcome { error: Some(refusal) }) => Err(refusal.into()),
        _ => Ok((serde_json::from_slice(line).map_err(|_| not_understood())?, rest)),
    }
}

fn not_understood() -> Error {
    Error::new(ErrorKind::Incompatible, "the tessellator's answer is not understood")
}

#[derive(Deserialize)]
struct Refusal {
    kind: String,
    message: String,
}

impl From<Refusal> for Error {
    fn from(Refusal { kind, message }: Refusal) -> Self {
        let kind = match kind.as_str() {
            "invalid-params" => ErrorKind::Invalid,
            "unsupported" => ErrorKind::Unsupported,
            "limit" => ErrorKind::Limit,
            _ => ErrorKind::Malformed,
        };
        Self::new(kind, message)
    }
}
