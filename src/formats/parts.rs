//! A draft as a model of parts, and one definition as a surface.

use std::collections::BTreeSet;
use std::ops::Range;

use nalgebra::Matrix4;
use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::scene::Scene;
use super::skipped::Skipped;
use super::{Frame, Input, Loaded, ReadOptions, Result, Unit, affine, assemble, check_options, detect, finish};
use crate::mesh::supervision::checkpoint;
use crate::mesh::{Connectivity, Definition, Model, Points, Surface};

/// A file's parts, and what the user should know about how they were read.
#[derive(Clone, Debug)]
pub(crate) struct LoadedModel {
    pub model: Model,
    pub unit: Option<Unit>,
    pub frame: Option<Frame>,
    pub warnings: Vec<String>,
    /// What is in no part though it may be geometry.
    pub skipped: Vec<Skipped>,
}

/// A file as it is read for its parts.
pub(crate) enum Structure {
    /// It has several.
    Parts(LoadedModel),
    /// It has one, which is named, or no structure.
    Whole { loaded: Loaded, name: Option<String>, materials: BTreeSet<String> },
}

/// Parses a file once, whatever it turns out to hold. The options' transform applies only to a whole.
pub(crate) fn read_structure(input: Input<'_>, options: &ReadOptions) -> Result<Structure> {
    check_options(options)?;
    let draft = detect::read(input, options)?;
    let triangles = if draft.soup { draft.vertices() / 3 } else { draft.triangles.len() };
    let sections = draft.sections.parts(triangles);
    let count = draft.scene.as_ref().map_or(sections.len(), |scene| scene.size().parts as usize);
    if count > 1 && draft.dimension == 3 && !options.curve && !options.geographic {
        return model(draft).map(Structure::Parts);
    }
    let (name, materials) = match draft.scene.as_ref().filter(|_| count == 1).map(Scene::model).transpose()? {
        Some(mut only) => (only.instances.remove(0).name, only.definitions.remove(0).materials),
        None => (
            sections.first().map(|it| it.0.to_owned()).filter(|name| count == 1 && !name.is_empty()),
            draft.materials.within(&(0..triangles)).cloned().collect(),
        ),
    };
    Ok(Structure::Whole { loaded: assemble::shape(draft, options)?, name, materials })
}

/// The parts of a draft that has faces. Its lines and points are in none.
pub(super) fn model(mut draft: Draft) -> Result<LoadedModel> {
    let model = match draft.scene.take() {
        Some(scene) => {
            if scene.has_lines_or_points() {
                draft.flatten(&scene)?;
                let points = Points::new(3, std::mem::take(&mut draft.coordinates))?;
                assemble::leave_out(&mut draft, &points, true);
            }
            scene.model()?
        }
        None => sectioned(&mut draft)?,
    };
    Ok(LoadedModel { model, unit: draft.unit, frame: draft.frame, warnings: draft.warnings, skipped: draft.skipped })
}

fn sectioned(draft: &mut Draft) -> Result<Model> {
    assemble::check(draft)?;
    let mut model = Model::default();
    let points = Points::new(draft.dimension, std::mem::take(&mut draft.coordinates))?;
    assemble::cut_polygons(draft, &points)?;
    assemble::leave_out(draft, &points, true);
    let (connectivity, triangles) = match draft.soup {
        true => (Connectivity::Soup, (0..points.count() as u32 / 3).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect()),
        false => (Connectivity::Indexed, std::mem::take(&mut draft.triangles)),
    };
    // The triangles' vertices are checked here, before they are looked up.
    if connectivity == Connectivity::Indexed {
        Surface::new(points.clone(), triangles.clone())?;
    }
    let (parts, whole) = (draft.sections.parts(triangles.len()), Definition::new(points, triangles, connectivity));
    let materials = |ranges: &[Range<usize>]| -> BTreeSet<String> {
        ranges.iter().flat_map(|range| draft.materials.within(range)).cloned().collect()
    };
    for (number, (name, ranges)) in parts.iter().enumerate() {
        checkpoint()?;
        let name = if name.is_empty() { format!("object {}", number + 1) } else { name.to_string() };
        model.add(Some(name), Definition { materials: materials(ranges), ..extract(&whole, ranges)? });
    }
    Ok(model)
}

/// Some of a mesh's triangles, with the points that they use, in the order of their first use.
fn extract(whole: &Definition, ranges: &[Range<usize>]) -> Result<Definition> {
    let (dimension, mut numbers, mut coordinates) = (whole.points.dimension(), FxHashMap::default(), Vec::new());
    let mut renumber = |vertex: u32| {
        *numbers.entry(vertex).or_insert_with(|| {
            coordinates.extend_from_slice(&whole.points.coordinates()[vertex as usize * dimension..][..dimension]);
            (coordinates.len() / dimension - 1) as u32
        })
    };
    let triangles = ranges.iter().flat_map(|range| &whole.triangles[range.clone()]);
    let triangles = triangles.map(|triangle| triangle.map(&mut renumber)).collect();
    let (connectivity, precision, rounding) =
        (whole.connectivity, whole.precision, whole.precision.rounding(&coordinates));
    let (points, (faces, materials)) = (Points::new(dimension, coordinates)?, Default::default());
    Ok(Definition {
        points,
        triangles,
        connectivity,
        precision,
        rounding,
        deviation: 0.0,
        is_estimated: false,
        exact_shape: None,
        faces,
        materials,
    })
}

/// Welds and orients one definition by itself, in its own coordinates. Gives the repairs too.
pub(crate) fn welded(
    definition: &Definition,
    placement: &Matrix4<f64>,
    options: &ReadOptions,
) -> Result<(Surface, Vec<String>)> {
    let (triangles, soup) = (definition.triangles.clone(), definition.connectivity == Connectivity::Soup);
    let mut draft = Draft { triangles, soup, precision: Some(definition.precision), ..Draft::default() };
    let weld = finish::welds(options, definition.connectivity != Connectivity::Complete)?;
    // The caller's tolerance is about the placed part.
    let weld_tolerance = options.weld_tolerance.map(|tolerance| tolerance / affine::placed_stretch(placement));
    let options = ReadOptions { transform: None, weld_tolerance, ..options.clone() };
    Ok((assemble::surface(&mut draft, definition.points.clone(), weld, &options)?, draft.warnings))
}

/// The options' transform, for points in space.
pub(crate) fn transform_of(options: &ReadOptions) -> Result<Matrix4<f64>> {
    let Some(rows) = &options.transform else { return Ok(Matrix4::identity()) };
    affine::transform(&Points::new(3, vec![0.0; 3])?, rows)?;
    Ok(affine::matrix(rows))
}
