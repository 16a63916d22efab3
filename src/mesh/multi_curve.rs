//! Several separate polylines.

use std::sync::Arc;

use super::{Curve, MeshError, Points, Surface};

/// Several separate polylines, such as a track with pauses. Each is a part for the weak Fréchet distance. It has no
/// Fréchet distance, since nothing says how to get from one to the next.
#[derive(Debug)]
pub struct MultiCurve {
    /// The curves' [ribbons](Curve::ribbon), one after the other.
    pub(super) ribbon: Arc<Surface>,
    /// How many vertices each has, and whether it is closed.
    outlines: Vec<(u32, bool)>,
}

impl MultiCurve {
    /// Takes at least one curve. All must have one dimension.
    pub fn new(curves: &[Curve]) -> Result<Self, MeshError> {
        let expected = curves.first().ok_or(MeshError::NoVertices)?.points().dimension();
        let (mut coordinates, mut triangles) = (Vec::new(), Vec::new());
        for curve in curves {
            let (vertex, found) = (coordinates.len() / expected, curve.points().dimension());
            if found != expected {
                return Err(MeshError::Ragged { vertex, found, expected });
            } else if vertex > super::MAX_TRIANGLES {
                return Err(MeshError::TooLarge);
            }
            coordinates.extend_from_slice(curve.points().coordinates());
            triangles.extend(curve.ribbon().triangles().iter().map(|triangle| triangle.map(|k| vertex as u32 + k)));
        }
        let outlines = curves.iter().map(|curve| (curve.points().count() as u32, curve.is_closed())).collect();
        Ok(Self { ribbon: Surface::new(Points::new(expected, coordinates)?, triangles)?.into(), outlines })
    }

    /// The same from all the vertices, and each curve's count of them and whether it is closed. `None` unless they fit.
    pub(crate) fn from_outlines(points: &Points, outlines: &[(u32, bool)]) -> Option<Self> {
        let fits = outlines.iter().map(|outline| outline.0 as usize).sum::<usize>() == points.count();
        Self::new(&split(points, outlines).collect::<Option<Vec<_>>>().filter(|_| fits)?).ok()
    }

    pub(super) fn with_points(&self, points: Points) -> Self {
        Self { ribbon: self.ribbon.with_points(points).into(), outlines: self.outlines.clone() }
    }

    pub(crate) fn outlines(&self) -> &[(u32, bool)] {
        &self.outlines
    }

    /// A copy of each curve, in order.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = Curve> {
        split(self.ribbon.points(), &self.outlines).map(|curve| curve.expect("it was a curve before"))
    }
}

fn split(points: &Points, outlines: &[(u32, bool)]) -> impl ExactSizeIterator<Item = Option<Curve>> {
    let mut rest = points.coordinates();
    outlines.iter().map(move |&(count, closed)| {
        let coordinates = rest.split_off(..count as usize * points.dimension())?;
        Curve::new(Points::new(points.dimension(), coordinates.to_vec()).ok()?, closed).ok()
    })
}
