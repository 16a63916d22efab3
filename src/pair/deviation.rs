//! How far a mesh may be from the smooth shape that it stands for.

use crate::kernel::Upper;
use crate::mesh::Shape;

/// It is part of a shape's id, so whoever names the shape by that gets the same answers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Deviation {
    /// A bound on the `l2` Fréchet distance. Without one, intervals are about the mesh itself.
    pub length: f64,
    /// The length was only measured at samples, so intervals are proven about the mesh alone.
    pub estimated: bool,
    /// The hash of the CAD model that the mesh was made from, while it stands for nothing else.
    pub model: Option<[u8; 16]>,
}

impl Deviation {
    /// One that a caller vouches for, or has estimated.
    pub fn given(length: f64, estimated: bool) -> Self {
        Self { length, estimated: estimated && length > 0.0, model: None }
    }

    /// Whoever gave the length vouches for it.
    pub fn bound(self) -> Upper {
        Upper::proven(self.length)
    }

    /// For the shape after every length in it has grown by at most this factor, to within a few roundings.
    pub fn scaled(self, factor: f64) -> Self {
        Self { length: self.length * factor, ..self }
    }

    /// One that still holds after `steps` computations have each rounded the vertices of `shape` by a few units.
    pub fn after_rounding(self, shape: &Shape, steps: u32) -> Self {
        if self.length == 0.0 {
            return self;
        }
        Self { length: shape.points().after_rounding(self.bound(), steps).get(), ..self }
    }

    /// The two, one after the other.
    pub fn plus(self, other: Self) -> Self {
        match other.length {
            0.0 => self,
            _ => Self::given(self.bound().plus_stepping_up(other.bound()).get(), self.estimated || other.estimated),
        }
    }

    /// What an id is made of. A plain bound is its number alone, as in the ids that users have stored.
    pub fn to_bytes(self) -> Vec<u8> {
        let mut bytes = self.length.abs().to_le_bytes().to_vec();
        bytes.extend(self.estimated.then_some(1));
        bytes.extend(self.model.iter().flatten());
        bytes
    }
}
