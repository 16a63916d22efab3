//! A file's placed parts.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, OnceLock};

use nalgebra::{Matrix3, Matrix4, Vector3};

use super::bodies::bodies;
use crate::align::Moments;
use crate::digits;
use crate::error::{Error, ErrorKind, Result};
use crate::faces::{FaceSource, Similarity};
use crate::formats::{self, LoadedModel, ReadOptions};
use crate::mesh::{BoundingBox, Point, Shape, Surface, UnreadablePart, point_of};
use crate::pair::{Deviation, Notes, Revision};

const MAX_PARTS: usize = 50_000;
const WHOLE: &str = "list the changes of the whole instead";
/// A shell that is thinner than this share of the whole may be debris.
const THIN: f64 = 3e-4;

/// The parts of a file, each with its name and its place. Every triangle is in exactly one.
#[derive(Clone, Debug)]
pub struct Assembly {
    pub(crate) parts: Vec<Part>,
    pub(crate) unreadable: Vec<UnreadablePart>,
    pub(crate) notes: Notes,
    /// Whether the file names its parts. Otherwise they are its bodies.
    pub(crate) has_structure: bool,
    /// Colours and materials compare only within one format.
    pub(crate) format: String,
}

/// One placed occurrence of a prototype.
#[derive(Clone, Debug)]
pub struct Part {
    pub name: String,
    pub prototype: Arc<Prototype>,
    /// Rigid, as nearly as files write that. Any scale or mirror is in the prototype.
    pub placement: Matrix4<f64>,
    pub plate: Option<u32>,
}

/// What equal parts share, in its own coordinates.
#[derive(Debug)]
pub struct Prototype {
    pub revision: Revision,
    /// With equal hashes, two prototypes stand for one smooth shape.
    pub exact_shape: Option<[u8; 16]>,
    pub materials: BTreeSet<String>,
    /// The file had it so. The revision has been turned right.
    pub is_inside_out: bool,
    moments: OnceLock<Moments>,
}

impl Assembly {
    /// The parts that a file names. Each definition is welded by itself.
    pub(crate) fn of_model(loaded: LoadedModel, options: &ReadOptions) -> Result<Self> {
        let LoadedModel { model, unit, frame, mut warnings, skipped } = loaded;
        let transform = formats::transform_of(options)?;
        within_limit(model.instances.len())?;
        let (mut prototypes, mut parts, mut repairs) = (vec![None; model.definitions.len()], Vec::new(), Vec::new());
        for (number, instance) in (1..).zip(&model.instances) {
            let name = instance.name.clone().filter(|it| !it.is_empty()).unwrap_or_else(|| format!("part {number}"));
            let (definition, known) = (&model.definitions[instance.definition], &mut prototypes[instance.definition]);
            if known.is_none() {
                let (surface, said) = formats::welded(definition, &(transform * instance.placement), options)?;
                repairs.extend((!said.is_empty()).then(|| format!("the part {name:?}: {}", said.join("; "))));
                let is_intact = !definition.faces.is_empty() && surface.triangles() == definition.triangles;
                let shape = Shape::from(surface);
                let faces = match is_intact {
                    true => FaceSource::stated(shape.as_triangles(), definition.faces.clone()),
                    false => FaceSource::fitted(shape.as_triangles(), Some(definition.rounding)),
                };
                let deviation = Deviation::given(definition.deviation, definition.is_estimated);
                let revision = Revision { shape, deviation, notes: Notes::default(), faces };
                *known = Some(Prototype::new(revision, definition.exact_shape, definition.materials.clone()));
            }
            let prototype = known.clone().expect("it has just been made");
            parts.push(Part { name, prototype, placement: instance.placement, plate: instance.plate });
        }
        let others = (repairs.len() > 1).then(|| format!(". In all, {} parts had such repairs", repairs.len()));
        warnings.extend(repairs.into_iter().next().map(|first| first + &others.unwrap_or_default()));
        let notes = Notes { unit, frame, skipped, warnings, ..Notes::default() };
        let assembly = Self { parts, unreadable: model.unreadable, notes, has_structure: true, format: String::new() };
        assembly.transformed(&transform)
    }

    /// A shape that is one part if it has a `name`, and otherwise falls into its bodies.
    pub(crate) fn of_shape(revision: &Revision, name: Option<String>, mut materials: BTreeSet<String>) -> Result<Self> {
        let (notes, has_structure) = (revision.notes.clone(), name.is_some());
        let revision = Revision { notes: Notes::default(), ..revision.clone() };
        let Some(surface) = revision.shape.as_surface().filter(|surface| surface.dimension() == 3) else {
            return Err(Error::new(ErrorKind::Incompatible, format!("only a surface in space has parts: {WHOLE}")));
        };
        within_limit(if has_structure { 1 } else { surface.topology().part_count() })?;
        let mut revisions = vec![revision.clone()];
        if !has_structure && let bodies @ [_, _, ..] = &bodies(surface)[..] {
            let (deviation, rounding) = (Deviation { model: None, ..revision.deviation }, revision.faces.rounding());
            let cut_out = |triangles: &Vec<_>| {
                let shape = Shape::from(surface.cut_out(triangles));
                let faces = FaceSource::fitted(shape.as_triangles(), Some(rounding));
                Revision { shape, deviation, notes: Notes::default(), faces }
            };
            revisions = bodies.iter().map(cut_out).collect();
            materials.clear();
        }
        let part = |(number, revision): (usize, Revision)| Part {
            name: name.clone().unwrap_or_else(|| format!("body {number}")),
            prototype: Prototype::new(revision, None, materials.clone()),
            placement: Matrix4::identity(),
            plate: None,
        };
        let parts = (1..).zip(revisions).map(part).collect();
        Ok(Self { parts, unreadable: Vec::new(), notes, has_structure, format: String::new() })
    }

    /// Takes the format from the file's name.
    pub(crate) fn named(self, file: &str) -> Self {
        let name = file.to_lowercase();
        let format = match name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default() {
            "glb" => "gltf",
            "stp" | "stpz" => "step",
            other => other,
        };
        Self { format: format.to_owned(), ..self }
    }

    /// The assembly after an affine map. What is not rigid in a placement goes into a prototype of its own.
    pub(crate) fn transformed(mut self, map: &Matrix4<f64>) -> Result<Self> {
        let mut distorted = HashMap::new();
        for part in &mut self.parts {
            part.placement = map * part.placement;
            let Some((distortion, rest)) = factorised(&part.placement) else { continue };
            let key = (Arc::as_ptr(&part.prototype), distortion.map(f64::to_bits));
            // The old prototype is kept, so that no other can take its address.
            let (_, prototype) = match distorted.entry(key) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(place) => {
                    let revision = part.prototype.revision.placed(&distortion.to_homogeneous())?;
                    place.insert((part.prototype.clone(), part.prototype.with_revision(revision)))
                }
            };
            (part.prototype, part.placement) = (Arc::clone(prototype), rest);
        }
        Ok(self)
    }

    /// The assembly with a bound that the caller gives, beside the deviation that each part has.
    pub(crate) fn with_deviation(mut self, deviation: Deviation) -> Self {
        for part in self.parts.iter_mut().filter(|_| deviation.length > 0.0) {
            let old = &part.prototype;
            let revision = Revision { deviation: old.revision.deviation.plus(deviation), ..old.revision.clone() };
            part.prototype = old.with_revision(revision);
        }
        self
    }

    /// Whether its parts are such as a designer would name. Exporters also write each face as a group, and leave cracks
    /// and debris. Those are better told as changes of the whole.
    pub(crate) fn has_proper_parts(&self) -> bool {
        let size = self.bounding_box().map_or(0.0, |bounds| bounds.diagonal());
        let is_thick = |part: &Part| {
            let totals = part.prototype.surface().totals();
            part.is_solid() && totals.volume / 3.0 >= THIN * size * totals.area
        };
        match self.has_structure {
            true if self.format == "obj" || self.format == "stl" => {
                2 * self.parts.iter().filter(|part| part.is_solid()).count() >= self.parts.len()
            }
            true => true,
            false => self.parts.iter().all(is_thick),
        }
    }

    /// `None` if no part can be read.
    pub(crate) fn bounding_box(&self) -> Option<BoundingBox> {
        self.parts.iter().map(Part::bounding_box).reduce(BoundingBox::grown)
    }

    /// The names of the parts, each a path through the assembly that is joined by `/`.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.parts.iter().map(|part| part.name.as_str())
    }

    /// About how many bytes it holds.
    pub(crate) fn memory(&self) -> usize {
        let distinct: HashMap<_, _> = self.parts.iter().map(|it| (Arc::as_ptr(&it.prototype), &it.prototype)).collect();
        let own = |it: &Arc<Prototype>| it.revision.shape.memory() + it.revision.faces.memory();
        256 * self.parts.len() + distinct.into_values().map(own).sum::<usize>()
    }
}

fn within_limit(parts: usize) -> Result<()> {
    let cause = format!("it has {parts} parts, past the limit of {MAX_PARTS}: {WHOLE}");
    if parts > MAX_PARTS { Err(Error::new(ErrorKind::Incompatible, cause)) } else { Ok(()) }
}

/// A placement as a linear map and then a rigid one, unless it is rigid itself.
fn factorised(placement: &Matrix4<f64>) -> Option<(Matrix3<f64>, Matrix4<f64>)> {
    let linear: Matrix3<f64> = placement.fixed_view::<3, 3>(0, 0).into();
    // Copies at one scale share a prototype, though their rotations round differently.
    let scale = Similarity::new(linear, Point::zeros()).map(|it| digits::significant(it.factor(), 6));
    let mut rest = *placement;
    match scale.map(|scale| Vector3::new(scale, scale, scale.copysign(linear.determinant()))) {
        Some(scales) if scales == Vector3::repeat(1.0) => None,
        Some(scales) => {
            (0..3).for_each(|k| rest.column_mut(k).unscale_mut(scales[k]));
            Some((Matrix3::from_diagonal(&scales), rest))
        }
        None => {
            rest.fixed_view_mut::<3, 3>(0, 0).fill_with_identity();
            Some((linear, rest))
        }
    }
}

impl Prototype {
    fn new(mut revision: Revision, exact_shape: Option<[u8; 16]>, materials: BTreeSet<String>) -> Arc<Self> {
        let surface = revision.shape.as_triangles();
        let is_inside_out =
            exact_shape.is_none() && surface.totals().volume < 0.0 && surface.topology().is_watertight();
        if is_inside_out {
            let shape = Shape::from(surface.reversed());
            let faces = FaceSource::fitted(shape.as_triangles(), Some(revision.faces.rounding()));
            revision = Revision { shape, faces, ..revision };
        }
        Arc::new(Self { revision, exact_shape, materials, is_inside_out, moments: OnceLock::new() })
    }

    fn with_revision(&self, revision: Revision) -> Arc<Self> {
        let (materials, moments) = (self.materials.clone(), OnceLock::new());
        Arc::new(Self { revision, exact_shape: None, materials, is_inside_out: self.is_inside_out, moments })
    }

    pub fn surface(&self) -> &Surface {
        self.revision.shape.as_triangles()
    }

    pub fn moments(&self) -> &Moments {
        self.moments.get_or_init(|| Moments::of_surface(self.surface()))
    }

    /// Those of a box that holds the shape for which the mesh stands.
    pub fn corners(&self) -> [Point; 8] {
        let (bounds, margin) = (self.surface().bounding_box(), Point::repeat(self.revision.deviation.length));
        let ends = [point_of(&bounds.min) - margin, point_of(&bounds.max) + margin];
        std::array::from_fn(|corner| Point::from_fn(|axis, _| ends[corner >> axis & 1][axis]))
    }
}

impl Part {
    /// The part where it lies.
    pub fn placed(&self) -> Result<Revision> {
        self.prototype.revision.placed(&self.placement)
    }

    pub fn place(&self, point: Point) -> Point {
        self.placement.transform_point(&point.into()).coords
    }

    /// A box that holds it where it lies.
    pub fn bounding_box(&self) -> BoundingBox {
        let corners = self.prototype.corners().map(|corner| self.place(corner));
        BoundingBox::around(3, corners.iter().map(Point::as_slice))
    }

    pub fn is_solid(&self) -> bool {
        self.prototype.surface().topology().is_watertight()
    }
}
