//! A certificate as it is sent and saved.

use std::fmt;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::shape::{triangles_of, vertices_of};
use super::source::triples;
use super::{Norm, Orientation, Table};
use crate::distance::frechet;
use crate::mesh::{Points, Surface};
use crate::workspace::{Error, ErrorKind, Result};

const CERTIFICATE_VERSION: u32 = 1;

/// A homeomorphism, as one triangulation that subdivides both surfaces. It proves a Fréchet distance of at most `upper`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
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
}

/// A surface, exactly as it is listed.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Mesh {
    pub vertices: Table<f64>,
    pub triangles: Table<u32>,
}

/// One to three pairs `[vertex, weight]`, with positive whole weights that add up to 2^52.
#[derive(Clone, Copy, Debug, JsonSchema)]
#[schemars(transparent)]
pub struct Place(#[schemars(with = "Vec<[u64; 2]>", length(min = 1, max = 3))] pub frechet::Place);

impl Certificate {
    pub fn new(map: &frechet::Certificate, packed: bool) -> Self {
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
        }
    }

    /// The claim, for the checker. The surfaces are taken as they stand, with no welding or turning.
    pub fn into_claim(self) -> Result<frechet::Certificate> {
        if let Some(version) = self.version.filter(|&version| version != CERTIFICATE_VERSION) {
            let message =
                format!("the certificate has version {version}, and this release reads {CERTIFICATE_VERSION}");
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let surface = |mesh: Mesh| -> Result<_> {
            let points = Points::new(mesh.vertices.columns, mesh.vertices.values)?;
            Ok(Arc::new(Surface::new(points, triples(mesh.triangles)?)?))
        };
        Ok(frechet::Certificate {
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
