//! The errors that result when one sheet, the mover, lies on another, the chart.
//!
//! The error is largest at a vertex of either sheet or where two edges cross, so these samples find it exactly.

use nalgebra::{Matrix2, Vector2};

use crate::distance::frechet::map::{NONE, Position};
use crate::distance::frechet::plane::{Layout, Tour, meeting, minus, shares};
use crate::kernel::Norm;

const CHART: usize = 0;
const MOVER: usize = 1;

/// One place where the error may be largest.
#[derive(Clone)]
pub struct Sample {
    /// The mover's vertices that carry it, and their shares.
    pub carriers: [(u32, f64); 3],
    /// From the mover's point to the chart's.
    residual: Position,
    pub error: f64,
    /// How many terms of the merit it stands for.
    pub count: f64,
    /// An error that is there anyway, at the pinned end of its edge.
    pub floor: f64,
    pub is_vertex: bool,
    /// Two edges, each as a sheet and a side. Carrying the mover along one changes the residual by that edge in space.
    frame: [(usize, u32); 2],
}

pub struct Sampler {
    /// The chart, then the mover.
    pub layouts: [Layout; 2],
    pub positions: [Vec<Position>; 2],
    tours: [Tour; 2],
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
        let tour = |own: usize| Tour::new(&layouts[own], &layouts[1 - own], |vertex| is_pinned[own][vertex as usize]);
        let exponent = match norm {
            Norm::L1 => 1.005,
            Norm::L2 => 2.0,
            Norm::Lp(p) => f64::from(p.min(128)),
            Norm::Linf => 128.0,
        };
        Some(Self { tours: [tour(CHART)?, tour(MOVER)?], layouts, positions, exponent })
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
        on_chart: [(u32, f64); N],
        on_mover: [(u32, f64); M],
        frame: [(usize, u32); 2],
    ) -> Sample {
        let mut residual = Position::from_elem(0.0, self.positions[CHART][0].len());
        let mut add = |sheet: usize, vertex: u32, share: f64| {
            residual.iter_mut().zip(&self.positions[sheet][vertex as usize]).for_each(|(sum, x)| *sum += share * x);
        };
        on_chart.into_iter().for_each(|(vertex, share)| add(CHART, vertex, share));
        on_mover.into_iter().for_each(|(vertex, share)| add(MOVER, vertex, -share));
        let carriers = [0, 1, 2].map(|k| on_mover.get(k).copied().unwrap_or((NONE, 0.0)));
        Sample { carriers, error: self.length(&residual), residual, count: 1.0, floor: 0.0, is_vertex: N != M, frame }
    }

    /// A sample for each free vertex, and for each of the mover's edges whose worst point is a crossing.
    /// `None` if the sheets are not in general position.
    pub fn measure(&mut self) -> Option<Vec<Sample>> {
        let [chart, mover] = &self.layouts;
        let (mut exits, mut ranges) = (Vec::new(), Vec::new());
        for k in 0..self.tours[MOVER].sides.len() {
            let start = exits.len();
            self.tours[MOVER].follow(k, mover, chart, |exit| exits.push(exit))?;
            ranges.push(start..exits.len());
        }
        for k in 0..self.tours[CHART].sides.len() {
            if self.tours[CHART].sides[k].1 {
                self.tours[CHART].follow(k, chart, mover, |_| ())?;
            }
        }
        let vertex_sample = |own: usize, vertex: u32| {
            let (other, face) = (1 - own, self.tours[own].holders[vertex as usize]);
            let shares = shares(self.layouts[other].triangle(face), self.layouts[own].at[vertex as usize]);
            let partner = [0, 1, 2].map(|k| (self.layouts[other].faces[face as usize][k], shares[k]));
            let frame = [(other, 3 * face), (other, 3 * face + 1)];
            if own == MOVER {
                self.sample(partner, [(vertex, 1.0)], frame)
            } else {
                self.sample([(vertex, 1.0)], partner, frame)
            }
        };
        let is_free = |own: usize, vertex: u32| self.tours[own].shared[vertex as usize] == NONE;
        let mut samples: Vec<Sample> = (0..mover.at.len() as u32).map(|vertex| vertex_sample(MOVER, vertex)).collect();
        for (&(side, _), range) in self.tours[MOVER].sides.iter().zip(ranges) {
            let ([p, q], segment) = (mover.ends(side), mover.segment(side));
            let crossing = |&exit: &u32| {
                let ([u, v], other) = (chart.ends(exit), chart.segment(exit));
                let (s, t) = (meeting(other, segment), meeting(segment, other));
                self.sample([(u, 1.0 - s), (v, s)], [(p, 1.0 - t), (q, t)], [(CHART, exit), (MOVER, side)])
            };
            let worst = exits[range].iter().map(crossing).max_by(|x, y| x.error.total_cmp(&y.error));
            // The edge counts once, by its worst point, which keeps the merit continuous as crossings come and go.
            let end = if samples[p as usize].error > samples[q as usize].error { p } else { q };
            match worst.filter(|worst| worst.error > samples[end as usize].error) {
                Some(worst) => samples.push(worst),
                None => samples[end as usize].count += 1.0,
            }
            let pinned = [p, q].into_iter().filter(|&vertex| !is_free(MOVER, vertex));
            let floor = pinned.map(|vertex| samples[vertex as usize].error).fold(0.0, f64::max);
            if let Some(last) = samples.last_mut().filter(|last| last.frame[1] == (MOVER, side) && !last.is_vertex) {
                last.floor = floor;
            }
        }
        samples.retain(|sample| !sample.is_vertex || is_free(MOVER, sample.carriers[0].0));
        samples.extend((0..chart.at.len() as u32).filter(|&v| is_free(CHART, v)).map(|v| vertex_sample(CHART, v)));
        Some(samples)
    }

    /// The gradient of a sample's error as the mover is carried along under it, and a model of its curvature.
    pub fn slope(&self, sample: &Sample) -> (Vector2<f64>, Matrix2<f64>) {
        let [first, second] = sample.frame.map(|(sheet, side)| {
            let ([from, to], [p, q]) = (self.layouts[sheet].segment(side), self.layouts[sheet].ends(side));
            (Vector2::from(minus(to, from)), &self.positions[sheet][p as usize], &self.positions[sheet][q as usize])
        });
        let mut area = first.0.perp(&second.0);
        if !sample.is_vertex {
            // Where edges are nearly parallel their crossing races along them, and the true slope holds for no distance.
            area = area.abs().max(1e-3 * first.0.norm() * second.0.norm()).copysign(area);
        }
        let duals = [Vector2::new(second.0.y, -second.0.x) / area, Vector2::new(-first.0.y, first.0.x) / area];
        let (mut gradient, mut curvature) = (Vector2::zeros(), Matrix2::zeros());
        let error = sample.error.max(1e-100);
        for (k, &x) in sample.residual.iter().enumerate() {
            let row = duals[0] * (first.2[k] - first.1[k]) + duals[1] * (second.2[k] - second.1[k]);
            let share = (x / error).abs();
            let (pull, bend) = match self.exponent {
                2.0 => (share, 1.0),
                q => (share.powf(q - 1.0), (q - 1.0).max(0.3) * share.max(0.02).powf(q - 2.0) + 0.1),
            };
            gradient += row * pull.copysign(x);
            curvature += row * row.transpose() * (bend / error);
        }
        (gradient, curvature)
    }
}
