//! What a file holds before it is flattened into one surface: named, placed instances of definitions.

use std::collections::BTreeSet;

use nalgebra::Matrix4;

use super::{Points, Precision, StatedFace};

/// Every triangle of a file is in exactly one instance.
#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub definitions: Vec<Definition>,
    /// In the file's order.
    pub instances: Vec<Instance>,
    /// The instances that have no mesh. Only a CAD file has any.
    pub unreadable: Vec<UnreadablePart>,
}

/// An instance of a definition that cannot be read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UnreadablePart {
    pub name: Option<String>,
    pub cause: String,
}

/// A part's mesh as the file gives it, in its own coordinates and not yet welded. It has at least one triangle.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub points: Points,
    pub triangles: Vec<[u32; 3]>,
    pub connectivity: Connectivity,
    /// That of the numbers in the file. It says which gaps welding may close.
    pub precision: Precision,
    /// How far the file's rounding may have moved a point.
    pub rounding: f64,
    /// A bound on the Fréchet distance from the smooth part that the mesh stands for, or 0 if the mesh is the part.
    pub deviation: f64,
    /// The deviation rests on samples, and is no bound.
    pub is_estimated: bool,
    /// A hash of a CAD part's exact shape. With equal hashes two parts are the same, whatever their meshes; with
    /// others they may still be.
    pub exact_shape: Option<[u8; 16]>,
    /// The faces that a CAD file states, indexed among the definition's own.
    pub faces: Vec<StatedFace>,
    /// Its colours and materials, such as `#ff0000` or `extruder 2`. They compare between files of one format.
    pub materials: BTreeSet<String>,
}

/// How far a definition's triangles say which of them are neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connectivity {
    /// Not at all: triangle `k` has the points `3k` to `3k + 2`, as in STL.
    Soup,
    /// They share points, but there may be seams to weld.
    Indexed,
    /// Fully. Such a mesh is welded only on request, so its triangles keep their numbers and its faces hold.
    Complete,
}

/// One occurrence of a definition: a part of the assembly.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Instance {
    /// The path through the assembly, joined by `/`. It need not be unique. `None` in a file without structure.
    pub name: Option<String>,
    /// Its place in [`Model::definitions`].
    pub definition: usize,
    /// An affine map from the definition's coordinates to the model's. It may scale and mirror.
    pub placement: Matrix4<f64>,
    /// The plate of a slicer's project that it lies on, as the slicer numbers them.
    pub plate: Option<u32>,
}

impl Definition {
    /// A mesh whose precision is judged from its coordinates.
    pub fn new(points: Points, triangles: Vec<[u32; 3]>, connectivity: Connectivity) -> Self {
        let precision = Precision::of(points.coordinates());
        let rounding = precision.rounding(points.coordinates());
        let (deviation, is_estimated, exact_shape, faces, materials) = Default::default();
        Self {
            points,
            triangles,
            connectivity,
            precision,
            rounding,
            deviation,
            is_estimated,
            exact_shape,
            faces,
            materials,
        }
    }
}

impl Model {
    /// Adds a definition with one instance, which stands where it is defined.
    pub fn add(&mut self, name: Option<String>, definition: Definition) {
        let (number, placement) = (self.definitions.len(), Matrix4::identity());
        self.definitions.push(definition);
        self.instances.push(Instance { name, definition: number, placement, plate: None });
    }
}
