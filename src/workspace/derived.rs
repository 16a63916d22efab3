//! Shapes that are made from loaded ones: edited and subdivided.

use super::origin::Origin;
use super::{CachedShape, Deviation, Error, ErrorKind, Id, Result, Workspace};
use crate::mesh::{MAX_TRIANGLES, Points, Shape, VertexId};
use crate::pair::Revision;

impl Workspace {
    /// The shape with some vertices in new places.
    pub fn edit(&self, cached: &CachedShape, moves: &[(u32, Vec<f64>)]) -> Result<CachedShape> {
        let (dimension, count) = (cached.shape.dimension(), cached.shape.points().count());
        let mut coordinates = cached.shape.points().coordinates().to_vec();
        for (k, (vertex, to)) in moves.iter().enumerate() {
            if *vertex as usize >= count {
                let cause = format!("there is no vertex {vertex}: there are {count}, counted from 0");
                return Err(Error::invalid(format!("moves[{k}].vertex: {cause}")));
            } else if to.len() != dimension {
                return Err(Error::invalid(format!("moves[{k}].to: has {} coordinates, not {dimension}", to.len())));
            }
            coordinates[*vertex as usize * dimension..][..dimension].copy_from_slice(to);
        }
        let notes = cached.notes.inherited();
        let deviation = Deviation { model: None, ..cached.deviation };
        // First, so that the edited surface shares the stars that this builds.
        let vertices = moves.iter().map(|&(vertex, _)| VertexId(vertex));
        let moved = cached.shape.as_surface().map(|surface| surface.triangles_at(vertices)).unwrap_or_default();
        let (shape, charge) = (cached.shape.with_points(Points::new(dimension, coordinates)?), self.budget.charge());
        let mut edited =
            CachedShape::with_connectivity(cached.connectivity, cached.edited(shape, deviation, notes), charge);
        if let (Shape::Surface(old), Shape::Surface(new)) = (&cached.shape, &edited.shape) {
            let origin = cached.origin.clone().unwrap_or_else(|| Origin::own(cached.id, old).into());
            new.inherit_totals(old, &moved);
            edited.origin = origin.after(new, &moved);
        }
        Ok(self.keep(edited))
    }

    /// The barycentric subdivision, `levels` deep.
    pub fn subdivide(&self, cached: &CachedShape, levels: u32) -> Result<CachedShape> {
        let Shape::Surface(surface) = &cached.shape else {
            return Err(Error::new(ErrorKind::Incompatible, "a curve or a point cloud has no barycentric subdivision"));
        };
        let notes = cached.notes.inherited();
        let recipe = Id::of(&[b"subdivide", &cached.id.0, &levels.to_le_bytes()]);
        if let Some(finer) = self.made_by(recipe) {
            return Ok(finer.with_notes(notes));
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
        let deviation = if levels == 0 { cached.deviation } else { cached.deviation.after_rounding(&shape, levels) };
        let finer = self.register(Revision::new(shape, deviation, notes));
        self.shapes.remember(recipe, &finer);
        Ok(finer)
    }
}
