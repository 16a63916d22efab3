//! One point is far from all of the other mesh.
//!
//! By Hölder's inequality, `n · (x − y)` is at most the distance from `x` to `y` times the dual length of `n`. It is
//! linear in `y`, so its least value on a triangle is at a corner.

use std::collections::HashMap;

use dashu::base::Abs;
use dashu::integer::IBig;
use rayon::prelude::*;

use super::certificate::{FarPoint, UNIT};
use super::exact::{Checked, Point, Space, Vector, dot, name};

/// Checks that the point is at least `lower` from each triangle of the other mesh.
pub fn check(space: &Space, far: &FarPoint, lower: &IBig) -> Checked {
    let (own, other) = (usize::from(far.on_b), usize::from(!far.on_b));
    let point = Point::on(space.corners(own, far.triangle)?, far.weights)?;
    let directions: HashMap<_, _> = far.directions.iter().map(|(triangle, it)| (*triangle, it)).collect();
    // The steps below are multiplied by the denominator, so the bound is too.
    let bound = lower * &point.denominator;
    let level = space.level(std::slice::from_ref(&bound));
    let is_far = |triangle: u32, corners: [&[IBig]; 3]| {
        let steps = corners.map(|corner| point.minus(corner));
        let gap = |normal: &[IBig]| steps.iter().map(|step| dot(normal, step)).min().unwrap_or_default();
        let along_given = |direction: &&Vec<i64>| {
            normal(space, direction).is_some_and(|(normal, dual_length)| gap(&normal) >= &bound * dual_length)
        };
        let along_projection = |nearest: Point| {
            let pairs = point.coordinates.iter().zip(&nearest.coordinates);
            let normal: Vector = pairs.map(|(x, y)| x * &nearest.denominator - y * &point.denominator).collect();
            let gap = gap(&normal);
            gap > IBig::ZERO && &gap * &gap >= &level * dot(&normal, &normal)
        };
        let to_box = step_to_box(&steps);
        to_box.iter().any(|size| *size >= bound)
            || directions.get(&triangle).is_some_and(along_given)
            || space.level(&to_box) >= level
            || (space.exponent == Some(2) && point.projections(corners).any(along_projection))
    };
    let triangles = (0..space.meshes[other].triangles.len() as u32).into_par_iter();
    match triangles.find_first(|&it| !space.corners(other, it).is_ok_and(|corners| is_far(it, corners))) {
        Some(near) => Err(format!("the far point is not shown to be `lower` from triangle {near} of {}", name(other))),
        None => Ok(()),
    }
}

/// How far the point is outside the triangle's bounding box along each axis, from its steps to the corners.
fn step_to_box([p, q, r]: &[Vector; 3]) -> Vector {
    let outside = |k: usize| {
        let (least, most) = ((&p[k]).min(&q[k]).min(&r[k]), (&p[k]).max(&q[k]).max(&r[k]));
        least.clone().max(-most).max(IBig::ZERO)
    };
    (0..p.len()).map(outside).collect()
}

/// The normal that a direction stands for, and a positive bound on its dual length. `None` if the direction is too long.
///
/// The dual of `lp` has the exponent `q = p / (p − 1)`, which is no integer. So the direction `v` stands for the normal
/// with the entries `±|v|^(p − 1)`, whose `q`-th powers are the `p`-th powers of those of `v`.
fn normal(space: &Space, direction: &[i64]) -> Option<(Vector, IBig)> {
    let (given, unit) = (Vector::from_iter(direction.iter().map(|&x| IBig::from(x))), IBig::from(UNIT));
    let sizes = || given.iter().map(|x| x.clone().abs());
    let (is_short, power) = match space.exponent {
        None => (sizes().sum::<IBig>() <= unit, 1),
        Some(1) => (sizes().all(|size| size <= unit), 1),
        Some(p) => (space.level(&given) <= unit.pow(p as usize), p as usize - 1),
    };
    let normal = sizes().zip(direction).map(|(size, x)| size.pow(power) * IBig::from(x.signum())).collect();
    is_short.then(|| (normal, unit.pow(power)))
}
