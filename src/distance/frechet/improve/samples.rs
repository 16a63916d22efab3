//! The errors that result when one submesh, the moving copy, lies on another, the chart.
//!
//! The map is linear between their edges. So its error is largest at a vertex of either or where two edges cross, and
//! samples at those points find it exactly.

use nalgebra::{Matrix2, Vector2};

use crate::distance::frechet::map::Position;
use crate::distance::frechet::plane::{Layout, Traversal};
use crate::distance::frechet::xy::{barycentric, crossing_parameter, minus};
use crate::kernel::Norm;
use crate::mesh::{HalfEdge, VertexId};

const CHART: usize = 0;
const MOVING: usize = 1;

/// One place where the error may be largest.
#[derive(Clone)]
pub struct Sample {
    /// The moving copy's vertices that carry it, and their weights.
    pub carriers: [(VertexId, f64); 3],
    /// From the moving copy's point to the chart's.
    residual: Position,
    pub error: f64,
    /// How many terms of the merit it stands for.
    pub count: f64,
    /// An error that is there anyway, at the pinned end of its edge.
    pub floor: f64,
    pub is_vertex: bool,
    /// Two edges, each as `CHART` or `MOVING` and a half-edge. Shifting the moving copy along one changes the residual by
    /// that edge in space.
    axes: [(usize, HalfEdge); 2],
}

pub struct Sampler {
    /// The chart, then the moving copy.
    pub layouts: [Layout; 2],
    pub positions: [Vec<Position>; 2],
    traversals: [Traversal; 2],
    /// That of the norm, kept to where the norm is smooth.
    exponent: f64,
}

impl Sampler {
    pub fn new(
        layouts: [Layout; 2],
        positions: [Vec<Position>; 2],
        is_pinned: [&[bool]; 2],
        norm: Norm,
    ) -> Option<Self> {
        let traversal = |own: usize| Traversal::new(&layouts[own], &layouts[1 - own], |vertex| is_pinned[own][vertex]);
        let exponent = match norm {
            Norm::L1 => 1.005,
            Norm::L2 => 2.0,
            Norm::Lp(p) => f64::from(p.min(128)),
            Norm::Linf => 128.0,
        };
        Some(Self { traversals: [traversal(CHART)?, traversal(MOVING)?], layouts, positions, exponent })
    }

    fn length(&self, residual: &[f64]) -> f64 {
        if self.exponent == 2.0 {
            return residual.iter().map(|x| x * x).sum::<f64>().sqrt();
        }
        let largest = residual.iter().fold(1e-300, |largest: f64, x| largest.max(x.abs()));
        largest
            * residual.iter().map(|x| (x.abs() / largest).powf(self.exponent)).sum::<f64>().powf(self.exponent.recip())
    }

    fn sample<const N: usize, const M: usize>(
        &self,
        on_chart: [(VertexId, f64); N],
        on_mover: [(VertexId, f64); M],
        axes: [(usize, HalfEdge); 2],
    ) -> Sample {
        let mut residual = Position::from_elem(0.0, self.positions[CHART][0].len());
        let mut add = |submesh: usize, vertex: VertexId, weight: f64| {
            residual.iter_mut().zip(&self.positions[submesh][vertex]).for_each(|(sum, x)| *sum += weight * x);
        };
        on_chart.into_iter().for_each(|(vertex, weight)| add(CHART, vertex, weight));
        on_mover.into_iter().for_each(|(vertex, weight)| add(MOVING, vertex, -weight));
        let carriers = [0, 1, 2].map(|k| on_mover.get(k).copied().unwrap_or((VertexId::NONE, 0.0)));
        Sample { carriers, error: self.length(&residual), residual, count: 1.0, floor: 0.0, is_vertex: N != M, axes }
    }

    /// A sample for each free vertex, and for each of the moving copy's edges whose worst point is a crossing.
    /// `None` if the submeshes are not in general position.
    pub fn measure(&mut self) -> Option<Vec<Sample>> {
        let [chart, moving] = &self.layouts;
        let (mut exits, mut ranges) = (Vec::new(), Vec::new());
        for k in 0..self.traversals[MOVING].half_edges.len() {
            let start = exits.len();
            self.traversals[MOVING].follow(k, moving, chart, |exit| exits.push(exit))?;
            ranges.push(start..exits.len());
        }
        for k in 0..self.traversals[CHART].half_edges.len() {
            if self.traversals[CHART].half_edges[k].1 {
                self.traversals[CHART].follow(k, chart, moving, |_| ())?;
            }
        }
        let vertex_sample = |own: usize, vertex: VertexId| {
            let (other, face) = (1 - own, self.traversals[own].holders[vertex]);
            let barycentric = barycentric(self.layouts[other].triangle(face), self.layouts[own].uv[vertex]);
            let partner = [0, 1, 2].map(|k| (self.layouts[other].faces[face][k], barycentric[k]));
            let axes = [(other, face.half_edge(0)), (other, face.half_edge(1))];
            if own == MOVING {
                self.sample(partner, [(vertex, 1.0)], axes)
            } else {
                self.sample([(vertex, 1.0)], partner, axes)
            }
        };
        let is_free = |own: usize, vertex: VertexId| self.traversals[own].shared[vertex] == VertexId::NONE;
        let mut samples: Vec<Sample> =
            VertexId::range(moving.uv.len()).map(|vertex| vertex_sample(MOVING, vertex)).collect();
        for (&(half_edge, _), range) in self.traversals[MOVING].half_edges.iter().zip(ranges) {
            let ([p, q], segment) = (moving.ends(half_edge), moving.segment(half_edge));
            let crossing = |&exit: &HalfEdge| {
                let ([u, v], other) = (chart.ends(exit), chart.segment(exit));
                let (s, t) = (crossing_parameter(other, segment), crossing_parameter(segment, other));
                self.sample([(u, 1.0 - s), (v, s)], [(p, 1.0 - t), (q, t)], [(CHART, exit), (MOVING, half_edge)])
            };
            let worst = exits[range].iter().map(crossing).max_by(|x, y| x.error.total_cmp(&y.error));
            // The edge counts once, by its worst point, which keeps the merit continuous as crossings come and go.
            let end = if samples[p].error > samples[q].error { p } else { q };
            match worst.filter(|worst| worst.error > samples[end].error) {
                Some(worst) => samples.push(worst),
                None => samples[end].count += 1.0,
            }
            let pinned = [p, q].into_iter().filter(|&vertex| !is_free(MOVING, vertex));
            let floor = pinned.map(|vertex| samples[vertex].error).fold(0.0, f64::max);
            if let Some(last) = samples.last_mut().filter(|last| last.axes[1] == (MOVING, half_edge) && !last.is_vertex)
            {
                last.floor = floor;
            }
        }
        samples.retain(|sample| !sample.is_vertex || is_free(MOVING, sample.carriers[0].0));
        samples.extend(VertexId::range(chart.uv.len()).filter(|&v| is_free(CHART, v)).map(|v| vertex_sample(CHART, v)));
        Some(samples)
    }

    /// The gradient of a sample's error as the moving copy is shifted under it, and a model of its curvature.
    pub fn slope(&self, sample: &Sample) -> (Vector2<f64>, Matrix2<f64>) {
        let [first, second] = sample.axes.map(|(submesh, half_edge)| {
            let ([from, to], [p, q]) =
                (self.layouts[submesh].segment(half_edge), self.layouts[submesh].ends(half_edge));
            (Vector2::from(minus(to, from)), &self.positions[submesh][p], &self.positions[submesh][q])
        });
        let mut area = first.0.perp(&second.0);
        if !sample.is_vertex {
            // Where edges are nearly parallel their crossing races along them, and the true slope holds for no
            // distance.
            area = area.abs().max(1e-3 * first.0.norm() * second.0.norm()).copysign(area);
        }
        let duals = [Vector2::new(second.0.y, -second.0.x) / area, Vector2::new(-first.0.y, first.0.x) / area];
        let (mut gradient, mut curvature) = (Vector2::zeros(), Matrix2::zeros());
        let error = sample.error.max(1e-100);
        for (k, &x) in sample.residual.iter().enumerate() {
            let row = duals[0] * (first.2[k] - first.1[k]) + duals[1] * (second.2[k] - second.1[k]);
            let weight = (x / error).abs();
            let (pull, bend) = match self.exponent {
                2.0 => (weight, 1.0),
                q => (weight.powf(q - 1.0), (q - 1.0).max(0.3) * weight.max(0.02).powf(q - 2.0) + 0.1),
            };
            gradient += row * pull.copysign(x);
            curvature += row * row.transpose() * (bend / error);
        }
        (gradient, curvature)
    }
}
