//! The evidence for a lower bound: a point, and a direction that parts it from each triangle near it.

use super::cut::position;
use super::geometry::{Geometry, shares, whole};
use crate::distance::Witness;
use crate::distance::checker::{FarPoint, UNIT};
use crate::kernel::{EarlyOut, LinearProgramme, Norm, Vector};
use crate::mesh::Operand;

/// The end of the witness that is farther from the other mesh, and about how far that is.
pub(super) fn find<const N: usize>(geometry: &Geometry<N>, witness: &Witness, directed: bool) -> (FarPoint, f64) {
    let space = &geometry.space;
    let locate = |operand: Operand| {
        let end = space.local([&witness.a, &witness.b][operand]);
        let (triangle, _) = geometry.nearest(operand, geometry.surfaces[operand].bvh(), end, 0.0);
        let corners = geometry.corners(operand, triangle);
        let weights = whole(space.separation(&[end], &corners, EarlyOut::TIGHT).weights[1], UNIT);
        let (point, other) = (position(&corners, &shares(weights.map(|it| it as f64))), operand.other());
        let (_, distance) = geometry.nearest(other, geometry.surfaces[other].bvh(), point, 0.0);
        (FarPoint { on_b: operand == Operand::B, triangle, weights, directions: Vec::new() }, point, distance)
    };
    let ends = Operand::BOTH.into_iter().take(if directed { 1 } else { 2 }).map(locate);
    let (mut far, point, distance) = ends.max_by(|one, other| one.2.total_cmp(&other.2)).expect("there is an end");
    // The checker finds the directions in `l2` by itself.
    if space.norm != Norm::L2 && distance > 0.0 {
        let (other, radius) = (Operand::b_if(!far.on_b), distance + geometry.slack());
        geometry.surfaces[other].bvh().search(space, [point; 2], radius, |triangle| {
            let normal = best_normal(geometry, geometry.corners(other, triangle.0).map(|corner| point - corner));
            far.directions.push((triangle.0, direction(space.norm, &normal.0[..space.dimension])));
            radius
        });
    }
    (far, distance)
}

/// The normal of dual length 1 whose least product with the three steps is greatest. It is a mixture of the norm's
/// gradients, and each round adds the gradient at the point that the mixture so far serves worst.
fn best_normal<const N: usize>(geometry: &Geometry<N>, steps: [Vector<N>; 3]) -> Vector<N> {
    let space = &geometry.space;
    let scale = steps.iter().map(|step| step.largest()).fold(1e-290, f64::max).recip();
    let products = |normal: Vector<N>| steps.map(|step| step.dot(normal) * scale);
    let least = |normal: Vector<N>| products(normal).into_iter().fold(f64::INFINITY, f64::min);
    let nearest = space.separation(&[Vector::ZERO], &steps, EarlyOut::TIGHT).weights[1];
    let mut best = gradient(geometry, Vector::barycentric(&steps, &nearest));
    let mut programme = LinearProgramme::new(best, &products(best)[..]);
    for _ in 0..200 + 8 * space.dimension {
        let step = programme.weights().iter().zip(steps).fold(Vector::ZERO, |sum, (&weight, it)| sum + it * weight);
        let normal = gradient(geometry, step);
        if normal.dot(step) * scale <= programme.value() + 1e-15 || !programme.add_column(normal, &products(normal)[..])
        {
            break;
        }
        let mixture = programme.combination().fold(Vector::ZERO, |sum, (&share, &part)| sum + part * share);
        best = if least(mixture) > least(best) { mixture } else { best };
    }
    best
}

fn gradient<const N: usize>(geometry: &Geometry<N>, step: Vector<N>) -> Vector<N> {
    let (length, longest) = (geometry.space.length(step), step.0.iter().position(|x| x.abs() == step.largest()));
    Vector::from_fn(|k| match geometry.space.norm {
        _ if step.0[k] == 0.0 => 0.0,
        Norm::L1 => step.0[k].signum(),
        Norm::L2 => step.0[k] / length,
        Norm::Lp(p) => step.0[k].signum() * (step.0[k].abs() / length).powi(p as i32 - 1),
        Norm::Linf => f64::from(Some(k) == longest) * step.0[k].signum(),
    })
}

/// A normal as a certificate writes it, a little shorter than 1 unless it is along an axis.
fn direction(norm: Norm, normal: &[f64]) -> Vec<i64> {
    let (root, measure) = match norm {
        Norm::L1 => (1.0, Norm::Linf),
        Norm::Linf => (1.0, Norm::L1),
        Norm::L2 => (1.0, norm),
        Norm::Lp(p) => (f64::from(p - 1).recip(), norm),
    };
    let entries = Vec::from_iter(normal.iter().map(|x| x.abs().powf(root).copysign(*x)));
    let used = entries.iter().filter(|&&x| x != 0.0).count();
    let shortening = if used == 1 || norm == Norm::L1 { 0.0 } else { (8 + used) as f64 * 2e-16 };
    let length = measure.distance(&entries, &vec![0.0; entries.len()]) * (1.0 + shortening);
    entries.iter().map(|x| (x / length * UNIT as f64) as i64).collect()
}
