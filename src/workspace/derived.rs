//! Shapes that are made from loaded ones: edited, subdivided and scaled.

use super::model::Notes;
use super::{Error, ErrorKind, Id, Model, Result, Workspace};
use crate::mesh::{Curve, MAX_TRIANGLES, Points, Shape};

impl Workspace {
    /// The shape with some vertices in new places.
    pub fn edit(&self, model: &Model, moves: &[(u32, Vec<f64>)]) -> Result<Model> {
        let (dimension, count) = (model.shape.dimension(), model.shape.points().count());
        let mut coordinates = model.shape.points().coordinates().to_vec();
        for (k, (vertex, to)) in moves.iter().enumerate() {
            if *vertex as usize >= count {
                let cause = format!("there is no vertex {vertex}: there are {count}, counted from 0");
                return Err(Error::invalid(format!("moves[{k}].vertex: {cause}")));
            } else if to.len() != dimension {
                return Err(Error::invalid(format!("moves[{k}].to: has {} coordinates, not {dimension}", to.len())));
            }
            coordinates[*vertex as usize * dimension..][..dimension].copy_from_slice(to);
        }
        let notes = Notes { unit: model.notes.unit, warnings: Vec::new() };
        Ok(self.register(with_coordinates(&model.shape, coordinates)?, model.deviation, notes))
    }

    /// The barycentric subdivision, `levels` deep.
    pub fn subdivide(&self, model: &Model, levels: u32) -> Result<Model> {
        let Shape::Surface(surface) = &model.shape else {
            return Err(Error::new(ErrorKind::Incompatible, "a curve has no barycentric subdivision"));
        };
        let notes = Notes { unit: model.notes.unit, warnings: Vec::new() };
        let recipe = Id::of(&[b"subdivide", &model.id.0, &levels.to_le_bytes()]);
        if let Some(finer) = self.made_by(recipe) {
            return Ok(Model { notes, ..finer });
        }
        // Past the limit of triangles, the subdivision itself says so.
        let triangles = surface.triangles().len().saturating_mul(6usize.saturating_pow(levels));
        if triangles <= MAX_TRIANGLES && triangles * (12 + 4 * surface.dimension()) > self.budget.limit() {
            let limit = self.budget.limit() >> 20;
            let message = format!("{triangles} triangles would pass the memory limit of {limit} MiB");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let about = |error| Error::from(error).about(format_args!("{levels} levels of subdivision"));
        let shape: Shape = surface.subdivided(levels).map_err(about)?.into();
        let deviation = if levels == 0 { model.deviation } else { after_rounding(model.deviation, &shape, levels) };
        let finer = self.register(shape, deviation, notes);
        self.models.remember(recipe, &finer);
        Ok(finer)
    }
}

/// A deviation that still holds after `steps` computations have each rounded the vertices of `shape` by a few units.
/// Without a deviation, intervals are about the rounded shape itself.
pub fn after_rounding(deviation: f64, shape: &Shape, steps: u32) -> f64 {
    if deviation == 0.0 {
        return 0.0;
    }
    let largest = shape.points().coordinates().iter().fold(f64::MIN_POSITIVE, |largest, x| largest.max(x.abs()));
    let rounding = f64::from(steps) * 8.0 * f64::EPSILON * (shape.dimension() as f64).sqrt() * largest;
    (deviation + rounding) * (1.0 + 4.0 * f64::EPSILON)
}

/// The shape with every coordinate multiplied by `times` and then divided by `over`.
pub(super) fn scaled(shape: &Shape, times: f64, over: f64) -> Result<Shape> {
    with_coordinates(shape, shape.points().coordinates().iter().map(|x| x * times / over).collect())
}

fn with_coordinates(shape: &Shape, coordinates: Vec<f64>) -> Result<Shape> {
    let points = Points::new(shape.dimension(), coordinates)?;
    Ok(match shape {
        Shape::Surface(surface) => surface.with_points(points).into(),
        Shape::Curve(curve) => Curve::new(points, curve.is_closed())?.into(),
    })
}
