//! Newton steps on a high power of the errors, with a barrier against flips.

use std::ops::Range;

use nalgebra::{Matrix2, Vector2};

use super::samples::{Sample, Sampler};
use crate::distance::frechet::map::euclidean;
use crate::distance::frechet::plane::{NO_UNKNOWN, Pattern, Unknown};
use crate::distance::frechet::xy::{Xy, doubled_area};
use crate::mesh::{TriangleId, VertexId};

/// The weight of the squared errors, which keep the other vertices near their best partners.
const SQUARES: f64 = 0.03;
/// The weight of each face's barrier: the logarithm of its conformal distortion.
const BARRIER: f64 = 0.003;
/// What a dragged vertex gains by arriving: far more than the errors on its way.
const SPRING: f64 = 300.0;
const HIGHEST_POWER: f64 = 200.0;

/// The merit function, which is being lowered: the sum of each error over `scale`, to the `power`.
#[derive(Clone, Copy)]
struct Merit {
    scale: f64,
    power: f64,
    /// A vertex, the place that it is pulled to, and how hard.
    spring: Option<(VertexId, Vector2<f64>, f64)>,
}

pub struct Descent {
    sampler: Sampler,
    /// For each of the moving copy's vertices, its number among the unknowns, or `NO_UNKNOWN`.
    unknown: Vec<Unknown>,
    /// For each unknown, whether it is kept on the x axis.
    slides: Vec<bool>,
    pattern: Pattern,
    /// For each face and edge, the weight of the edge's square in the face's Dirichlet energy.
    stiffness: Vec<[f64; 3]>,
    /// For each unknown, its last step and the extra stiffness that holds it.
    dampers: Vec<(Vector2<f64>, Matrix2<f64>)>,
    /// The share of a Newton step that is tried first.
    step_scale: f64,
}

/// The gradient and the model of the Hessian.
struct System {
    entries: Vec<Matrix2<f64>>,
    downhill: Vec<Vector2<f64>>,
}

impl Descent {
    /// `freedom` gives 1 or 0 for each axis of each of the moving copy's vertices.
    pub fn new(sampler: Sampler, freedom: &[Xy]) -> Self {
        let (mut unknown, mut slides) = (vec![NO_UNKNOWN; freedom.len()], Vec::new());
        for (vertex, axes) in freedom.iter().enumerate().filter(|(_, axes)| axes[0] > 0.0) {
            unknown[vertex] = slides.len() as u32;
            slides.push(axes[1] == 0.0);
        }
        let faces = &sampler.layouts[1].faces;
        let links = faces.iter().map(|face| face.map(|v| unknown[v])).flat_map(|[p, q, r]| [[p, q], [q, r], [r, p]]);
        let pattern = Pattern::new(slides.len(), links.filter(|link| !link.contains(&NO_UNKNOWN)));
        let cotangents = |face: &[VertexId; 3]| {
            let corner = |k: usize| &sampler.positions[1][face[k % 3]];
            let squares = [0, 1, 2].map(|k| euclidean(corner(k), corner(k + 1)).powi(2));
            let sum = squares.iter().sum::<f64>() + 1e-100;
            squares.map(|square| 1.0001 - 2.0 * square / sum)
        };
        let stiffness = faces.iter().map(cotangents).collect();
        let dampers = vec![(Vector2::zeros(), Matrix2::zeros()); slides.len()];
        Self { sampler, unknown, slides, pattern, stiffness, dampers, step_scale: 1.0 }
    }

    /// Pulls a vertex to a place, over whatever lies between, while the others make way.
    pub fn drag(&mut self, vertex: VertexId, to: Xy) -> Option<()> {
        let way = Vector2::from(to) - Vector2::from(self.places()[vertex]);
        let spring = Some((vertex, Vector2::from(to), SPRING / way.norm_squared()));
        let mut samples = self.sampler.measure()?;
        let merit = Merit { scale: largest(&samples), power: 4.0, spring };
        for _ in 0..15 {
            samples = self.step(&samples, merit)?;
        }
        Some(())
    }

    /// The least largest error on the way down from the given power, and its places. It ends early below `wanted`, or
    /// when it is too slow to get there.
    pub fn minimise(mut self, mut power: f64, wanted: Range<f64>, steps: usize) -> Option<(f64, Vec<Xy>)> {
        let (enough, mut history) = (wanted.start, Vec::new());
        let mut samples = self.sampler.measure()?;
        let (mut best, mut idle) = ((largest(&samples), self.places().to_vec()), 0);
        for _ in 0..if best.0 <= enough { 0 } else { steps } {
            let Some(moved) = self.step(&samples, Merit { scale: largest(&samples), power, spring: None }) else {
                break;
            };
            samples = moved;
            let error = largest(&samples);
            idle = if error < best.0 * (1.0 - 0.03 / power) { 0 } else { idle + 1 };
            if error > best.0 * (1.0 - 0.1 / power) {
                power = (power * 1.25).min(HIGHEST_POWER);
            }
            if error < best.0 {
                best = (error, self.places().to_vec());
            }
            history.push(best.0);
            let gain = history.len().checked_sub(7).map_or(f64::INFINITY, |then| history[then] / best.0);
            if best.0 <= enough || idle > 8 || best.0 > wanted.end * gain.powi(4) {
                break;
            }
        }
        Some(best)
    }

    /// One Newton step, and the samples after it.
    fn step(&mut self, samples: &[Sample], merit: Merit) -> Option<Vec<Sample>> {
        let System { mut entries, downhill: mut step } = self.linearise(samples, merit);
        for (node, (_, damper)) in (0..).zip(&self.dampers) {
            let diagonal = &mut entries[self.pattern.slot(node, node)];
            *diagonal += (damper + Matrix2::identity() * 1e-9) * diagonal.trace();
            diagonal.m22 *= if self.slides[node as usize] { 1e30 } else { 1.0 };
        }
        self.pattern.solve(&mut entries, &mut step);
        if !step.iter().all(|step| step.norm_squared().is_finite()) {
            return None;
        }
        update_dampers(&mut self.dampers, &step);
        let (start, before) = (self.places().to_vec(), self.value(samples, merit));
        for tries in 0..6 {
            self.advance(&start, &step, self.step_scale);
            // A crease of either surface is a kink in the merit, so a last short step is taken even uphill.
            if let Some(trial) = self.sampler.measure().filter(|trial| tries >= 3 || self.value(trial, merit) < before)
            {
                self.step_scale = (self.step_scale * 1.6).clamp(0.1, 2.5);
                return Some(trial);
            }
            self.step_scale *= 0.4;
        }
        None
    }

    fn places(&self) -> &[Xy] {
        &self.sampler.layouts[1].uv
    }

    /// Takes the step, but shortens it at the corners of faces that it would flatten.
    fn advance(&mut self, start: &[Xy], step: &[Vector2<f64>], step_scale: f64) {
        let moving = &mut self.sampler.layouts[1];
        let mut shares = vec![step_scale; start.len()];
        for round in 0..40 {
            for (vertex, &node) in self.unknown.iter().enumerate().filter(|(_, node)| **node != NO_UNKNOWN) {
                let step = step[node as usize] * shares[vertex];
                moving.uv[vertex] = [
                    start[vertex][0] + step.x,
                    start[vertex][1] + if self.slides[node as usize] { 0.0 } else { step.y },
                ];
            }
            let area = |at: &[Xy], face: &[VertexId; 3]| doubled_area(face.map(|vertex| at[vertex]));
            let crushed: Vec<_> =
                moving.faces.iter().filter(|face| area(&moving.uv, face) <= 0.15 * area(start, face)).collect();
            if crushed.is_empty() {
                return;
            }
            for face in crushed {
                let least = face.iter().map(|&vertex| shares[vertex]).fold(f64::MAX, f64::min);
                let most = face.iter().map(|&vertex| shares[vertex]).fold(0.0, f64::max);
                face.iter().for_each(|&vertex| shares[vertex] = if least < most { least } else { least / 2.0 });
            }
            if round >= 10 {
                let least = shares.iter().copied().fold(f64::MAX, f64::min);
                shares.iter_mut().for_each(|share| *share = (*share / 2.0).max(least));
            }
        }
        moving.uv.copy_from_slice(start);
    }

    /// A face's Dirichlet energy and twice its area, with its edges.
    fn shape(&self, face: usize) -> (f64, f64, [Vector2<f64>; 3]) {
        let corners = self.sampler.layouts[1].triangle(TriangleId(face as u32));
        let edges = [0, 1, 2].map(|k| Vector2::from(corners[(k + 1) % 3]) - Vector2::from(corners[k]));
        ((0..3).map(|k| self.stiffness[face][k] * edges[k].norm_squared()).sum(), doubled_area(corners), edges)
    }

    fn value(&self, samples: &[Sample], Merit { scale, power, spring }: Merit) -> f64 {
        let high = |error: f64| if error < 0.5 * scale && power > 24.0 { 0.0 } else { (error / scale).powf(power) };
        let term = |sample: &Sample| {
            let square = if sample.is_vertex { SQUARES * (sample.error / scale).powi(2) } else { -high(sample.floor) };
            sample.count * high(sample.error) + square
        };
        let distortions =
            (0..self.stiffness.len()).map(|face| self.shape(face)).map(|(energy, area, _)| (energy / area).ln());
        let tension =
            spring.map_or(0.0, |(vertex, to, rate)| rate * (to - Vector2::from(self.places()[vertex])).norm_squared());
        tension + samples.iter().map(term).sum::<f64>() + BARRIER * distortions.sum::<f64>()
    }

    fn linearise(&self, samples: &[Sample], Merit { scale, power, spring }: Merit) -> System {
        let mut system = System { entries: self.pattern.zeros(), downhill: vec![Vector2::zeros(); self.slides.len()] };
        let node = |vertex: VertexId| self.unknown.get(vertex.index()).copied().filter(|&node| node != NO_UNKNOWN);
        if let Some((vertex, to, rate)) = spring
            && let Some(row) = node(vertex)
        {
            system.downhill[row as usize] += (to - Vector2::from(self.places()[vertex])) * (2.0 * rate);
            system.entries[self.pattern.slot(row, row)] += Matrix2::identity() * (2.0 * rate);
        }
        for sample in samples {
            let ratio = sample.error / scale;
            let high = sample.count * power * ratio.powf(power - 2.0) / (scale * scale);
            let low = if sample.is_vertex { 2.0 * SQUARES / (scale * scale) } else { 0.0 };
            if (high + low) * scale * scale < 1e-5 {
                continue;
            }
            let (slope, curvature) = self.sampler.slope(sample);
            let gradient = slope * ((high + low) * sample.error);
            let hessian =
                slope * slope.transpose() * (high * (power - 2.0)) + curvature * ((high + low) * sample.error);
            let carriers = sample.carriers.iter().filter_map(|&(vertex, share)| Some((node(vertex)?, share)));
            for (row, row_share) in carriers.clone() {
                system.downhill[row as usize] -= gradient * row_share;
                for (column, share) in carriers.clone() {
                    system.entries[self.pattern.slot(row, column)] += hessian * (row_share * share);
                }
            }
        }
        for (face, corners) in self.sampler.layouts[1].faces.iter().enumerate() {
            let ((energy, area, edges), weights) = (self.shape(face), self.stiffness[face]);
            let growth = [1, 2, 0].map(|opposite| Vector2::new(-edges[opposite].y, edges[opposite].x) / area);
            for (i, row) in (0..3).filter_map(|i| Some((i, node(corners[i])?))) {
                let before = (i + 2) % 3;
                let stretch = (edges[before] * weights[before] - edges[i] * weights[i]) * (2.0 / energy);
                system.downhill[row as usize] -= (stretch - growth[i]) * BARRIER;
                for (j, column) in (0..3).filter_map(|j| Some((j, node(corners[j])?))) {
                    let spring =
                        if i == j { weights[i] + weights[before] } else { -weights[if j == before { j } else { i }] };
                    let hessian = Matrix2::identity() * (2.0 * spring / energy) + growth[i] * growth[j].transpose();
                    system.entries[self.pattern.slot(row, column)] += hessian * BARRIER;
                }
            }
        }
        system
    }
}

/// A vertex that turns back is straddling a kink. It is held more firmly across it, and stays free along it.
fn update_dampers(dampers: &mut [(Vector2<f64>, Matrix2<f64>)], step: &[Vector2<f64>]) {
    for ((last, damper), step) in dampers.iter_mut().zip(step) {
        if last.dot(step) < 0.0 {
            let across = (step - *last).normalize();
            *damper = *damper * 0.7 + across * across.transpose() * (damper.trace() + 0.3);
        } else {
            *damper *= 0.4;
        }
        *last = *step;
    }
}

fn largest(samples: &[Sample]) -> f64 {
    samples.iter().map(|sample| sample.error).fold(1e-100, f64::max)
}
