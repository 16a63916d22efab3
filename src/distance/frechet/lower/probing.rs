//! The search for a good probe point: start where the best map is worst, and go uphill by random steps.

use std::sync::Arc;

use super::{Proof, persistence, winding};
use crate::distance::frechet::resumable::{Effort, Resumable};
use crate::distance::{LowerBy, Orientation, Question, Witness};
use crate::kernel::{Lower, Norm};
use crate::mesh::{Operand, Surface, TriangleId};

/// How many starting points are tried before the best of them is climbed from.
const STARTS: usize = 8;

#[derive(Clone)]
struct Probe {
    point: Vec<f64>,
    bound: f64,
}

pub struct Probing {
    surfaces: [Arc<Surface>; 2],
    norm: Norm,
    random: fastrand::Rng,
    /// Whether winding numbers give a bound.
    winds: bool,
    running: Option<(Vec<f64>, Resumable<Proof>)>,
    best: Option<Probe>,
    /// The best of the current climb, the starts that it has tried, and its step as a share of the scale.
    climber: Option<Probe>,
    starts: usize,
    step: f64,
    /// A step that has just paid off, and is taken again.
    momentum: Option<Vec<f64>>,
    tries: usize,
}

impl Probing {
    pub fn new(surfaces: [Arc<Surface>; 2], question: &Question, first: Option<Vec<f64>>) -> Self {
        let mut probing = Self {
            winds: question.orientation == Orientation::Preserve
                && winding::applies([&surfaces[Operand::A], &surfaces[Operand::B]]),
            surfaces,
            norm: question.norm,
            random: fastrand::Rng::with_seed(1),
            running: None,
            best: None,
            climber: None,
            starts: 0,
            step: 0.3,
            momentum: None,
            tries: 0,
        };
        first.into_iter().for_each(|point| probing.start(point));
        probing
    }

    fn start(&mut self, point: Vec<f64>) {
        let (surfaces, norm, winds, key) = (self.surfaces.clone(), self.norm, self.winds, point.clone());
        let task = Resumable::new(async move {
            let by_winding = if winds {
                winding::bound([&surfaces[Operand::A], &surfaces[Operand::B]], norm, &point)
            } else {
                Lower::ZERO
            };
            let by_diagrams = persistence::bound(surfaces, norm, point.clone()).await;
            let by = if by_winding > by_diagrams { LowerBy::Winding { point } } else { LowerBy::Probe { point } };
            Proof { lower: by_winding.max(by_diagrams), by, witness: None }
        });
        self.running = Some((key, task));
    }

    pub fn best_point(&self) -> Option<&[f64]> {
        self.best.as_ref().map(|best| best.point.as_slice())
    }

    /// Whether more tries seem likely to beat `lower`.
    pub fn is_promising(&self, lower: f64) -> bool {
        self.tries < 2 * STARTS || self.best.as_ref().is_some_and(|best| best.bound > 0.9 * lower)
    }

    /// Works on one probe. `worst` is where the best map is worst, if there is a map.
    pub fn work(&mut self, worst: Option<&Witness>, lower: f64, spent: &mut Effort) -> Option<Proof> {
        if self.running.is_none() {
            let point = self.propose(worst);
            self.start(point);
        }
        let proof = self.running.as_mut()?.1.run(spent)?;
        let bound = proof.lower.get();
        let probe = Probe { point: self.running.take()?.0, bound };
        self.tries += 1;
        if self.best.as_ref().is_none_or(|best| bound > best.bound) {
            self.best = Some(probe.clone());
        }
        self.climb(&probe, lower, worst.map_or(lower, |worst| self.norm.distance(&worst.a, &worst.b)));
        Some(proof)
    }

    fn climb(&mut self, probe: &Probe, lower: f64, upper: f64) {
        let beaten = self.climber.as_ref().filter(|climber| probe.bound > climber.bound * (1.0 + 1e-9));
        self.momentum = None;
        if self.starts < STARTS {
            self.starts += 1;
        } else if let Some(from) = beaten {
            self.momentum = Some(probe.point.iter().zip(&from.point).map(|(to, from)| 1.5 * (to - from)).collect());
            self.step = (self.step * 1.3).min(1.0);
        } else {
            self.step *= 0.9;
        }
        if beaten.is_some() || self.climber.is_none() {
            self.climber = Some(probe.clone());
        }
        // A climb is carried to a fine step only while it is in sight of both bounds.
        let short_of = |bound: f64| {
            self.climber.as_ref().map_or(1.0, |climber| 1.0 - climber.bound / bound.max(f64::MIN_POSITIVE))
        };
        if self.step < (0.2 * short_of(lower)).max(0.2 * short_of(upper).powi(4)).max(1e-4) {
            (self.climber, self.starts, self.step) = (None, 0, 0.3);
        }
    }

    fn propose(&mut self, worst: Option<&Witness>) -> Vec<f64> {
        let diagonal = self.surfaces[Operand::A].bounding_box().diagonal();
        let scale = worst.map_or(0.1 * diagonal, |worst| Norm::L2.distance(&worst.a, &worst.b));
        let random = &mut self.random;
        let scattered = |point: &[f64], reach: f64, random: &mut fastrand::Rng| {
            point.iter().map(|x| x + reach * (random.f64() + random.f64() - 1.0)).collect()
        };
        if let Some(climber) = self.climber.as_ref().filter(|_| self.starts >= STARTS) {
            return match &self.momentum {
                Some(step) => climber.point.iter().zip(step).map(|(x, step)| x + step).collect(),
                None => scattered(&climber.point, self.step * scale, random),
            };
        }
        let surface = &self.surfaces[random.usize(..2)];
        let mut vertex =
            || surface.corners_of(TriangleId(random.u32(..surface.triangles().len() as u32)))[random.usize(..3)];
        let Some(worst) = worst.filter(|_| self.starts < STARTS - 1) else { return vertex().to_vec() };
        let along = |share: f64| worst.a.iter().zip(&worst.b).map(|(a, b)| a + share * (b - a)).collect::<Vec<_>>();
        match self.starts {
            0..4 => along([0.0, 1.0, -1.0, 2.0][self.starts]),
            4 => scattered(&along(0.5), 2.0 * scale * random.f64().powi(3), random),
            _ => {
                let end = along((self.starts % 2) as f64);
                let choices = (0..1 + surface.triangles().len().min(3000) / 8).map(|_| vertex());
                let near = choices.min_by(|p, q| Norm::L2.distance(p, &end).total_cmp(&Norm::L2.distance(q, &end)));
                near.map_or(end, <[f64]>::to_vec)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mesh::Points;

    #[test]
    fn winding_counts_only_where_the_orientation_is_kept() {
        let corners = Points::from_rows(&[[0.0, 0.0, 0.0], [9.0, 0.0, 0.0], [0.0, 9.0, 0.0], [0.0, 0.0, 9.0]]).unwrap();
        let faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]];
        let inside_out = faces.map(|[p, q, r]| [p, r, q]);
        let surfaces = [faces, inside_out].map(|faces| Arc::new(Surface::new(corners.clone(), faces.into()).unwrap()));
        for (orientation, proven) in [(Orientation::Preserve, 2.0), (Orientation::Any, 0.0)] {
            let question = Question { orientation, ..Question::default() };
            let mut probing = Probing::new(surfaces.clone(), &question, Some(vec![1.0, 2.0, 3.0]));
            let lower = probing.work(None, 0.0, &mut 0).unwrap().lower.get();
            assert!(proven - 1e-9 < lower && lower <= proven, "{lower} with {orientation:?}");
        }
    }
}
