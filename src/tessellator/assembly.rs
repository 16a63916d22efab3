//! All the answers for a file, as one mesh or as a model.

use std::collections::HashMap;
use std::sync::Arc;

use nalgebra::{Matrix4, Point3};

use super::messages::{ListedInstance, Listing, PartMesh};
use crate::error::{Error, ErrorKind, Result};
use crate::formats::{LoadedModel, Unit};
use crate::kernel::Upper;
use crate::mesh::supervision::{Need, reserve};
use crate::mesh::{
    Analytic, Connectivity, Definition, Instance, MAX_TRIANGLES, Model, Point, Points, StatedFace, UnreadablePart,
};

/// Far more than the rounding in a placement's scale.
const SCALE_MARGIN: f64 = 1e-12;
/// Warnings about single parts past this many are only counted.
const MOST_WARNINGS: usize = 8;

pub struct Assembly {
    pub listing: Listing,
    /// For each of the listing's definitions, its mesh or why it has none.
    pub meshes: Vec<Result<Arc<PartMesh>>>,
    /// And a hash of its exact shape.
    pub hashes: Vec<[u8; 16]>,
}

/// A whole model as one mesh.
pub struct Tessellation {
    pub points: Points,
    pub triangles: Vec<[u32; 3]>,
    /// One for every placed face that has triangles, in their order.
    pub faces: Vec<StatedFace>,
    pub deviation: f64,
    pub estimated: bool,
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}

impl Assembly {
    /// It refuses a model of which a part cannot be read.
    pub fn flatten(&self) -> Result<Tessellation> {
        let parts = self.listing.instances.iter().map(|instance| match &self.meshes[instance.definition] {
            Ok(mesh) => Ok((instance, &**mesh)),
            Err(error) => Err(Error::new(error.kind, self.about(instance, &error.message))),
        });
        let parts = parts.collect::<Result<Vec<_>>>()?;
        let [vertex_count, count] = [|it: &PartMesh| it.points.count(), |it: &PartMesh| it.triangles.len()]
            .map(|size| parts.iter().map(|(_, mesh)| size(mesh)).sum::<usize>());
        if count > MAX_TRIANGLES {
            let message = format!("its parts have {count} triangles, past the limit of {MAX_TRIANGLES}");
            return Err(Error::new(ErrorKind::Limit, format!("{message}: give a larger deflection")));
        }
        let arrays = 24 * vertex_count + 12 * count;
        reserve(Need::Geometry { arrays, shape: arrays })?;
        let (mut coordinates, mut triangles, mut faces) = (Vec::new(), Vec::new(), Vec::new());
        let mut worst: Option<(f64, &ListedInstance, &PartMesh)> = None;
        for &(instance, mesh) in &parts {
            let (placement, (points, deviation)) = (instance.matrix(), placed_points(instance, mesh)?);
            let (first_vertex, first) = ((coordinates.len() / 3) as u32, triangles.len() as u32);
            let order = if placement.determinant() < 0.0 { [2, 1, 0] } else { [0, 1, 2] };
            coordinates.extend(points.coordinates());
            triangles.extend(mesh.triangles.iter().map(|corners| order.map(|k| first_vertex + corners[k])));
            let indices: Vec<_> = instance.faces.iter().flat_map(|&(first, count)| first..first + count).collect();
            faces.extend(mesh.faces.iter().map(|face| StatedFace {
                index: indices.get(face.index as usize).copied().unwrap_or(face.index),
                surface: face.surface.map(|surface| placed_surface(surface, &placement)),
                triangles: first + face.triangles.start..first + face.triangles.end,
            }));
            worst = worst.filter(|(other, ..)| *other >= deviation).or(Some((deviation, instance, mesh)));
        }
        let mut warnings = self.warnings();
        let far = worst.filter(|(deviation, ..)| *deviation > 2.0 * self.listing.deflection);
        warnings.extend(far.and_then(|(_, instance, mesh)| Some(self.about(instance, mesh.gap.as_ref()?))));
        Ok(Tessellation {
            points: Points::new(3, coordinates)?,
            triangles,
            faces,
            deviation: worst.map_or(0.0, |(deviation, ..)| deviation),
            estimated: parts.iter().any(|(_, mesh)| mesh.estimated),
            unit: self.unit(),
            warnings,
        })
    }

    /// Instances of one shape in the same colours share a definition, even where the file repeats it.
    pub fn model(&self) -> LoadedModel {
        let (mut model, mut numbers) = (Model::default(), HashMap::new());
        for instance in &self.listing.instances {
            let (name, hash) = (instance.name(), self.hashes[instance.definition]);
            let mesh = match &self.meshes[instance.definition] {
                Ok(mesh) => mesh,
                Err(error) => {
                    model.unreadable.push(UnreadablePart { name, cause: error.message.clone() });
                    continue;
                }
            };
            let definition = *numbers.entry((Arc::as_ptr(mesh), &instance.colours)).or_insert_with(|| {
                model.definitions.push(Definition {
                    deviation: mesh.deviation,
                    is_estimated: mesh.estimated,
                    exact_shape: Some(hash),
                    faces: mesh.faces.clone(),
                    materials: instance.colours.iter().cloned().collect(),
                    ..Definition::new(mesh.points.clone(), mesh.triangles.clone(), Connectivity::Complete)
                });
                model.definitions.len() - 1
            });
            model.instances.push(Instance { name, definition, placement: instance.matrix(), plate: None });
        }
        LoadedModel { skipped: Vec::new(), model, unit: self.unit(), frame: None, warnings: self.warnings() }
    }

    fn unit(&self) -> Option<Unit> {
        self.listing.unit.as_deref().and_then(Unit::named)
    }

    /// The file's, and then each definition's, with the name of its first instance.
    fn warnings(&self) -> Vec<String> {
        let (mut is_new, mut of_parts) = (vec![true; self.meshes.len()], Vec::new());
        for instance in self.listing.instances.iter().filter(|it| std::mem::take(&mut is_new[it.definition])) {
            let own = self.meshes[instance.definition].iter().flat_map(|mesh| &mesh.warnings);
            of_parts.extend(own.map(|warning| self.about(instance, warning)));
        }
        if of_parts.len() > MOST_WARNINGS + 1 {
            let more = of_parts.split_off(MOST_WARNINGS).len();
            of_parts.push(format!("there are {more} more warnings about its parts"));
        }
        [self.listing.warnings.clone(), of_parts].concat()
    }

    /// The tessellator counts and places faces within their part.
    fn about(&self, instance: &ListedInstance, remark: &str) -> String {
        let is_moved = instance.matrix() != Matrix4::identity();
        match instance.name().filter(|_| is_moved || self.listing.instances.len() > 1) {
            Some(name) if is_moved && remark.contains("near (") => {
                format!("the part {name:?}, in its own coordinates: {remark}")
            }
            Some(name) => format!("the part {name:?}: {remark}"),
            None => remark.to_owned(),
        }
    }
}

impl ListedInstance {
    fn name(&self) -> Option<String> {
        Some(self.path.join("/")).filter(|name| !name.is_empty())
    }

    fn matrix(&self) -> Matrix4<f64> {
        Matrix4::from_fn(|row, column| self.placement.get(row).map_or(f64::from(column == 3), |row| row[column]))
    }
}

/// With the deviation that holds for them.
fn placed_points(instance: &ListedInstance, mesh: &PartMesh) -> Result<(Points, f64)> {
    if instance.matrix() == Matrix4::identity() {
        return Ok((mesh.points.clone(), mesh.deviation));
    }
    let points = mesh.points.transformed(&instance.placement.map(Vec::from))?;
    // The deviation has a margin for rounding at the size of the part's own coordinates.
    let scaled = Upper::proven(mesh.deviation * scale_of(&instance.matrix()) * (1.0 + SCALE_MARGIN));
    let deviation = points.after_rounding(scaled, 2).get();
    Ok((points, deviation))
}

fn scale_of(placement: &Matrix4<f64>) -> f64 {
    placement.transform_vector(&Point::x()).norm()
}

fn placed_surface(surface: Analytic, placement: &Matrix4<f64>) -> Analytic {
    let at = |point: Point| placement.transform_point(&Point3::from(point)).coords;
    let along = |direction: Point| placement.transform_vector(&direction).normalize();
    // A rotation must leave a radius as it was designed.
    let scale = Some(scale_of(placement)).filter(|scale| (scale - 1.0).abs() > SCALE_MARGIN).unwrap_or(1.0);
    match surface {
        Analytic::Plane { point, normal } => Analytic::Plane { point: at(point), normal: along(normal) },
        Analytic::Cylinder { point, axis, radius } => {
            Analytic::Cylinder { point: at(point), axis: along(axis), radius: scale * radius }
        }
        Analytic::Cone { apex, axis, half_angle } => Analytic::Cone { apex: at(apex), axis: along(axis), half_angle },
        Analytic::Sphere { centre, radius } => Analytic::Sphere { centre: at(centre), radius: scale * radius },
        Analytic::Torus { centre, axis, major, minor } => {
            Analytic::Torus { centre: at(centre), axis: along(axis), major: scale * major, minor: scale * minor }
        }
    }
}
