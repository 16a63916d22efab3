//! A draft as a model of parts, and one part as a surface.

use std::collections::BTreeSet;
use std::ops::Range;

use nalgebra::Matrix4;
use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::skipped::Skipped;
use super::{Frame, Input, ReadOptions, Result, Unit, affine, assemble, check_options, detect, finish, unsupported};
use crate::mesh::supervision::checkpoint;
use crate::mesh::{Connectivity, Definition, Instance, Model, Points, Surface};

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

/// One instance, placed and welded.
#[derive(Debug)]
pub(crate) struct PlacedPart {
    pub surface: Surface,
    /// How far the file's rounding may have moved a vertex, after the placement and the transform.
    pub rounding: f64,
    /// What welding repaired.
    pub warnings: Vec<String>,
}

/// Reads a file's parts. Its lines and points are in none, and a file without faces is an error.
pub(crate) fn read_model(input: Input<'_>, options: &ReadOptions) -> Result<LoadedModel> {
    check_options(options)?;
    let mut draft = detect::read(input, options)?;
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
    if model.instances.is_empty() {
        return Err(unsupported!("the file has no faces, and so no parts: compare it as a whole"));
    }
    Ok(LoadedModel { model, unit: draft.unit, frame: draft.frame, warnings: draft.warnings, skipped: draft.skipped })
}

fn sectioned(draft: &mut Draft) -> Result<Model> {
    assemble::check(draft)?;
    let mut model = Model::default();
    if !draft.has_faces() {
        return Ok(model);
    }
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
    if let [(name, ranges)] = &parts[..] {
        let name = (!name.is_empty()).then(|| name.to_string());
        model.add(name, Definition { materials: materials(ranges), ..whole });
        return Ok(model);
    }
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

/// Places one instance, then transforms, welds and orients it by itself, as a file of that part alone would be.
pub(crate) fn place(model: &Model, instance: &Instance, options: &ReadOptions) -> Result<PlacedPart> {
    let (definition, matrix) = (&model.definitions[instance.definition], &instance.placement);
    let (mut points, mut triangles) = (definition.points.clone(), definition.triangles.clone());
    let (mut rounding, is_placed) = (definition.rounding, *matrix != Matrix4::identity());
    if is_placed {
        points = Points::new(3, affine::placed(matrix, points.coordinates()).collect())?;
        rounding = affine::placed_rounding(matrix, rounding);
        if affine::mirrors(matrix) {
            triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
        }
    }
    let soup = definition.connectivity == Connectivity::Soup && !affine::mirrors(matrix);
    let mut draft = Draft { triangles, soup, precision: Some(definition.precision), ..Draft::default() };
    let weld = finish::welds(options, definition.connectivity != Connectivity::Complete)?;
    let surface = assemble::surface(&mut draft, points, weld, options)?;
    let rounding = finish::transformed_length(rounding, options, surface.dimension());
    Ok(PlacedPart { surface, rounding, warnings: draft.warnings })
}
