//! A certificate as it is sent and saved.

use std::fmt;
use std::sync::Arc;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Norm, Orientation, Table, triangles_of, triples, vertices_of};
use crate::distance::certificate as checked;
use crate::error::{Error, ErrorKind, Result};
use crate::mesh::{Points, Surface};

const CERTIFICATE_VERSION: u32 = 1;

/// A homeomorphism, as one triangulation that subdivides both surfaces. It proves a Fréchet distance of at most `upper`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
pub struct Certificate {
    /// The version of this format: 1, also where it is absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<u32>,
    pub norm: Norm,
    pub orientation: Orientation,
    pub upper: f64,
    pub a: Mesh,
    pub b: Mesh,
    /// Each point's place on `a` and on `b`.
    pub points: Vec<[Place; 2]>,
    /// Three points, then the triangle of `a` and the triangle of `b` that hold the face.
    pub faces: Vec<[u32; 5]>,
    /// No part of the format. It is read so that it cannot stand in a valid certificate unproven.
    #[serde(skip_serializing)]
    #[cfg_attr(feature = "daemon", schemars(skip))]
    lower: Option<f64>,
}

/// A surface, exactly as it is listed.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
pub struct Mesh {
    pub vertices: Table<f64>,
    pub triangles: Table<u32>,
}

/// One to three pairs `[vertex, weight]`, with positive whole weights that add up to 2^52.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "daemon", schemars(transparent))]
pub struct Place(
    #[cfg_attr(feature = "daemon", schemars(with = "Vec<[u64; 2]>", length(min = 1, max = 3)))] pub checked::Place,
);

impl Certificate {
    pub fn new(map: &checked::Certificate, packed: bool) -> Self {
        let mesh = |surface| Mesh { vertices: vertices_of(surface, packed), triangles: triangles_of(surface, packed) };
        Self {
            version: Some(CERTIFICATE_VERSION),
            norm: Norm(map.norm),
            orientation: map.orientation.into(),
            upper: map.upper,
            a: mesh(&map.a),
            b: mesh(&map.b),
            points: map.points.iter().map(|places| places.map(Place)).collect(),
            faces: map.faces.clone(),
            lower: None,
        }
    }

    /// The claim in a saved certificate. The outer error says that the bytes are no certificate that this release
    /// reads, and the inner one that they are a false one.
    pub fn read(bytes: &[u8]) -> Result<std::result::Result<checked::Certificate, String>> {
        let text = decode(bytes);
        let parsed = super::parse::<Self>(&text);
        // The version comes first: a later format need not parse as this one, and is not false for that.
        let version = match &parsed {
            Ok(certificate) => certificate.version,
            Err(_) => serde_json::from_str::<Versioned>(&text).map_err(not_a_certificate)?.version,
        };
        super::check_version("the certificate", version, CERTIFICATE_VERSION)?;
        match parsed.map(Self::into_claim) {
            Ok(Ok(claim)) => Ok(Ok(claim)),
            Ok(Err(error)) if error.kind == ErrorKind::Malformed => Ok(Err(error.message)),
            Ok(Err(error)) => Err(error),
            // A weight of 0 or an index of -1 is a lie about the map, not a fault of the file.
            Err(error) if error.message.starts_with("points[") || error.message.starts_with("faces[") => {
                Ok(Err(error.message))
            }
            Err(error) => Err(not_a_certificate(error)),
        }
    }

    /// The surfaces are taken as they stand, with no welding or turning.
    fn into_claim(self) -> Result<checked::Certificate> {
        if let Some(lower) = self.lower.filter(|&lower| lower > 0.0) {
            return Err(Error::new(
                ErrorKind::Malformed,
                format!("`lower` is {lower}, but a map proves no lower bound"),
            ));
        }
        let surface = |mesh: Mesh| -> Result<_> {
            let points = Points::new(mesh.vertices.columns, mesh.vertices.values)?;
            Ok(Arc::new(Surface::new(points, triples(mesh.triangles)?)?))
        };
        Ok(checked::Certificate {
            norm: self.norm.0,
            orientation: self.orientation.into(),
            upper: self.upper,
            a: surface(self.a).map_err(|error| error.about("a"))?,
            b: surface(self.b).map_err(|error| error.about("b"))?,
            points: self.points.into_iter().map(|places| places.map(|place| place.0)).collect(),
            faces: self.faces,
        })
    }
}

#[derive(Deserialize)]
#[serde(expecting = "a JSON object")]
struct Versioned {
    version: Option<u32>,
}

pub(super) fn not_a_certificate(cause: impl fmt::Display) -> Error {
    Error::new(ErrorKind::Malformed, format!("not a certificate: {cause}"))
}

/// PowerShell saves what it redirects as UTF-16, and some editors add a byte-order mark to UTF-8.
pub(super) fn decode(bytes: &[u8]) -> String {
    match bytes.strip_prefix(b"\xff\xfe") {
        Some(wide) => String::from_utf16_lossy(
            &wide.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair)).collect::<Vec<_>>(),
        ),
        None => String::from_utf8_lossy(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).into_owned(),
    }
}

impl Serialize for Place {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().filter(|(_, weight)| *weight > 0))
    }
}

impl<'de> Deserialize<'de> for Place {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_seq(PlaceVisitor)
    }
}

struct PlaceVisitor;

impl<'de> Visitor<'de> for PlaceVisitor {
    type Value = Place;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("one to three pairs [vertex, weight]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pairs: A) -> std::result::Result<Place, A::Error> {
        let mut place = [(0, 0); 3];
        let mut slots = place.iter_mut();
        while let Some(pair) = pairs.next_element::<(u32, u64)>()? {
            let slot = slots.next().filter(|_| pair.1 > 0);
            *slot.ok_or_else(|| de::Error::custom("a place has at most three weights, all positive"))? = pair;
        }
        Ok(Place(place))
    }
}
