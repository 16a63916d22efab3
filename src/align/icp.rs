//! Polishing a motion by iterated closest points (ICP), point to plane.
//!
//! The weights are Cauchy's, and their scale shrinks to a low quantile of the distances, so changed regions lose
//! their say.

use super::fit::{Fit, quantile};
use super::motion::Motion;
use super::step::{Freedom, Step};
use crate::mesh::{Operand, Point};

/// Steps and scales below this share of the diagonal are rounding.
const SETTLED: f64 = 1e-8;

pub fn polish(fit: &Fit, start: Motion, samples: &[(Operand, Point)], steps: usize, freedom: Freedom) -> Motion {
    // A translation has no centre, so the moments are not worked out for it.
    let centre = if freedom == Freedom::Rigid { fit.shapes[0].moments().centroid } else { Point::zeros() };
    let floor = SETTLED * fit.size;
    let (mut motion, mut hints, mut scale) = (start, vec![None; samples.len()], None::<f64>);
    for _ in 0..steps {
        let (ways, mut rows, mut distances) = (Fit::both_ways(&motion), Vec::new(), Vec::new());
        let radius = scale.map_or(f64::INFINITY, |scale| (30.0 * scale).max(fit.far() / 5.0));
        for (&(operand, point), hint) in samples.iter().zip(&mut hints) {
            let there = ways[operand].apply(point);
            let closest = fit.shapes[operand.other()].locator.closest(there, *hint, floor, radius);
            distances.push(closest.map_or(radius, |closest| closest.distance));
            let Some(closest) = closest else { continue };
            *hint = Some(closest.triangle);
            // In the frame of `a`: where the sample is, and the way in which moving `b` raises its height.
            let (at, way) = match operand {
                Operand::A => (point, -(motion.rotation * closest.normal)),
                Operand::B => (there, closest.normal),
            };
            rows.push((at, way, closest.height));
        }
        let least = (2.0 * quantile(&distances, 0.25)).max(floor);
        // Faces that slide in their own planes fit from the start, so the scale starts high among the distances.
        let next = scale.unwrap_or_else(|| quantile(&distances, 0.8).max(fit.fine() / 10.0)).max(least);
        let mut step = Step::new(centre, fit.size, freedom);
        rows.into_iter()
            .for_each(|(at, way, height)| step.add(at, way, height, (1.0 + (height / next).powi(2)).recip()));
        let Some((step, length)) = step.solve(1e-6) else { break };
        motion = motion.then(&step);
        if length < (0.01 * next).max(floor) && next <= (2.0 * least).max(10.0 * floor) {
            break;
        }
        scale = Some(if length < next { next / 3.0 } else { next });
    }
    motion
}
