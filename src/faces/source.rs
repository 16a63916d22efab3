//! Where a revision's faces come from. They are found on first use.

use std::sync::{Arc, OnceLock};

use super::face::{Face, Faces};
use super::geometry::Similarity;
use super::recognition::{recognise, recognise_one};
use crate::mesh::{Precision, StatedFace, Surface, TriangleId};

/// A CAD file's surfaces are taken as exact to this share of the diagonal. Their numbers have some twelve digits.
const STATED: f64 = 1e-8;

#[derive(Debug)]
pub struct FaceSource {
    mesh: Arc<Surface>,
    origin: Origin,
    faces: OnceLock<Arc<Faces>>,
}

#[derive(Debug)]
enum Origin {
    /// With how far the file's rounding may have moved a vertex, where that is known.
    Fitted(Option<f64>),
    Stated(Vec<StatedFace>),
    /// A rotation hides the digits that a file had, so the faces are found before it.
    Mapped(Arc<FaceSource>, Similarity),
}

impl FaceSource {
    /// Without a `rounding`, it is judged from the digits of the coordinates.
    pub fn fitted(mesh: &Arc<Surface>, rounding: Option<f64>) -> Arc<Self> {
        Self::new(mesh, Origin::Fitted(rounding))
    }

    /// For the mesh of a CAD file, whose triangles the faces number.
    pub fn stated(mesh: &Arc<Surface>, faces: Vec<StatedFace>) -> Arc<Self> {
        Self::new(mesh, Origin::Stated(faces))
    }

    /// For the same triangles after a map.
    pub fn mapped(self: &Arc<Self>, image: &Arc<Surface>, map: Similarity) -> Arc<Self> {
        Self::new(image, Origin::Mapped(self.clone(), map))
    }

    fn new(mesh: &Arc<Surface>, origin: Origin) -> Arc<Self> {
        Arc::new(Self { mesh: mesh.clone(), origin, faces: OnceLock::new() })
    }

    /// Whether nothing is known but the numbers of the mesh.
    pub fn is_guessed(&self) -> bool {
        matches!(self.origin, Origin::Fitted(None))
    }

    /// How far the file's rounding may have moved a vertex.
    pub fn rounding(&self) -> f64 {
        match &self.origin {
            Origin::Fitted(Some(rounding)) => *rounding,
            Origin::Fitted(None) => {
                let bounds = self.mesh.bounding_box();
                Precision::of(self.mesh.points().coordinates()).rounding(bounds.min.iter().chain(&bounds.max))
            }
            Origin::Stated(_) => STATED * self.mesh.bounding_box().diagonal(),
            Origin::Mapped(source, map) => source.rounding() * map.factor(),
        }
    }

    /// The work is on one thread, so a rayon thread that waits here waits for no work of its own pool.
    pub fn faces(&self) -> &Arc<Faces> {
        self.faces.get_or_init(|| {
            Arc::new(match &self.origin {
                _ if self.mesh.dimension() != 3 => Faces::default(),
                Origin::Fitted(_) => Faces::checked(&self.mesh, recognise(&self.mesh, self.rounding())),
                Origin::Stated(faces) => {
                    Faces::checked(&self.mesh, faces.iter().filter_map(|it| self.face(it)).collect())
                }
                Origin::Mapped(source, map) => source.faces().mapped(&self.mesh, map),
            })
        })
    }

    /// Both revisions' faces, if both have some. Beside one that is known to have none, the other's are not looked for.
    pub fn of_both(sources: [&Self; 2]) -> Option<[&Arc<Faces>; 2]> {
        let may_have = || sources.iter().all(|source| source.faces.get().is_none_or(|faces| !faces.is_empty()));
        may_have().then(|| rayon::join(|| sources[0].faces(), || sources[1].faces()).into()).filter(|_| may_have())
    }

    /// Exporters write some planes and cylinders as splines, and those are fitted.
    fn face(&self, stated: &StatedFace) -> Option<Face> {
        let triangles = Vec::from_iter(stated.triangles.clone().map(TriangleId));
        let face = match stated.surface {
            Some(surface) => Face::new(surface, triangles, self.rounding()),
            None => recognise_one(&self.mesh, triangles)?,
        };
        Some(Face { index: Some(stated.index), ..face })
    }

    /// About how many bytes it holds beside its mesh.
    pub fn memory(&self) -> usize {
        self.faces.get().map_or(0, |faces| faces.memory())
    }
}
