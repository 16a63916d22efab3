//! New places for all inner vertices of a patch at once, from one linear system.
//!
//! The best map of a flat face, a letter or a pocket is nearly a projection: it moves nothing sideways, and presses
//! walls into thin strips. Newton steps get there slowly, since the barrier resists thin faces. But mean-value weights
//! reproduce any flat layout, and keep one that is only nearly one to one from folding.

use crate::distance::frechet::build::{Finder, Proxy, Xyz, in_three_dimensions};
use crate::distance::frechet::map::{Frame, Overlay, Parent, Submesh};
use crate::distance::frechet::plane::embed;
use crate::distance::frechet::xy::{Xy, doubled_area};
use crate::mesh::{Operand, VertexId};

const SOFTNESSES: [f64; 4] = [1e-12, 1e-6, 1e-4, 1e-2];

/// Where the vertices go.
#[derive(Clone, Copy, Debug)]
pub enum Reset {
    /// The moving copy's go to their nearest points on the chart.
    Nearest,
    /// Those of both surfaces are projected along this direction. Heights count for `flatness` of their size.
    Projected { along: Xyz, flatness: f64 },
}

impl Reset {
    /// Takes the chart and the moving copy, of these operands. `None` if a face would be flipped.
    pub fn apply(
        self,
        frame: &Frame,
        disc: &Overlay,
        operands: [Operand; 2],
        submeshes: &mut [Submesh; 2],
        error: f64,
    ) -> Option<()> {
        let points = in_three_dimensions([0, 1].map(|k| submeshes[k].positions(frame, operands[k])));
        match self {
            Self::Nearest => to_nearest(submeshes, points, error),
            Self::Projected { along, flatness } => {
                let middle = |label: VertexId| {
                    let [a, b] = Operand::BOTH.map(|it| frame.position(it, &disc[label].locations[it]));
                    Xyz::from_fn(|k, _| a[k].midpoint(b[k]))
                };
                let outline = Vec::from_iter(disc.boundaries().swap_remove(0).into_iter().map(middle));
                let project = projection(along, flatness, &outline);
                submeshes.iter_mut().zip(points).try_for_each(|(submesh, points)| {
                    let boundary = submesh.boundaries().swap_remove(0);
                    for &vertex in &boundary {
                        let [x, y, _] = project(middle(submesh[vertex].label));
                        submesh[vertex].uv = [x, y];
                    }
                    embed_like(submesh, &boundary, &Vec::from_iter(points.into_iter().map(&project)))
                })
            }
        }
    }
}

/// Twice the area of a face's parent triangle, times its normal as the face runs. For three dimensions.
pub fn area_vector(frame: &Frame, operand: Operand, parent: Parent) -> Xyz {
    let [p, q, r] = frame.surfaces[operand].corners_of(parent.triangle).map(Xyz::from_column_slice);
    ((q - p) / frame.unit).cross(&((r - p) / frame.unit)) * if parent.mirrored { -1.0 } else { 1.0 }
}

/// To about unit size, with the outline running counterclockwise.
fn projection(along: Xyz, flatness: f64, outline: &[Xyz]) -> impl Fn(Xyz) -> [f64; 3] + use<> {
    let (origin, first) = (outline[0], along.cross(&Xyz::ith(along.iamin(), 1.0)).normalize());
    let scale = outline.iter().map(|point| (point - origin).norm()).fold(1e-100, f64::max).recip();
    let mut axes = [first, along.cross(&first), along * flatness].map(|axis| axis * scale);
    let flat = |point: &Xyz| [axes[0].dot(&(point - origin)), axes[1].dot(&(point - origin))];
    let area: f64 = outline.windows(2).map(|two| doubled_area([[0.0; 2], flat(&two[0]), flat(&two[1])])).sum();
    axes[1] *= area.signum();
    move |point| axes.map(|axis| axis.dot(&(point - origin)))
}

fn to_nearest([chart, moving]: &mut [Submesh; 2], [on_chart, on_mover]: [Vec<Xyz>; 2], error: f64) -> Option<()> {
    let (target, source) = (Proxy::new(chart, on_chart, true), Proxy::new(moving, on_mover, true));
    let (finder, boundary) = (Finder::new(&target), moving.boundaries().swap_remove(0));
    let mut places: Vec<Option<Xy>> = vec![None; moving.vertices.len()];
    boundary.iter().for_each(|&vertex| places[vertex] = Some(moving[vertex].uv));
    let nearest = |vertex: VertexId| {
        let image = finder.nearest(source.points[vertex], source.normals[vertex], error / 4.0).0;
        [0, 1].map(|axis| (0..3).map(|k| image.weights[k] * chart[target.faces[image.face][k]].uv[axis]).sum())
    };
    let places = VertexId::enumerate(places).map(|(vertex, place)| place.unwrap_or_else(|| nearest(vertex)));
    embed_like(moving, &boundary, &Vec::from_iter(places))
}

fn embed_like(submesh: &mut Submesh, boundary: &[VertexId], shape: &[impl AsRef<[f64]>]) -> Option<()> {
    let is_embedded = |softness: f64| {
        embed(submesh, boundary, shape, softness);
        submesh.is_embedded()
    };
    SOFTNESSES.into_iter().any(is_embedded).then_some(())
}
