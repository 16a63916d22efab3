//! Which prototypes are one shape. Where two meshes list the same triangles, the map that is linear on each moves no
//! point farther than it moves a vertex. So the vertices bound the distance, and no search is needed.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::sync::Arc;

use nalgebra::{Matrix3, Matrix4};
use rustc_hash::FxBuildHasher;

use super::assembly::Prototype;
use crate::align::Motion;
use crate::mesh::{Point, point_of};

/// Exporters' arithmetic moves a vertex by up to this share of a part's size.
const ARITHMETIC: f64 = 1e-6;
/// A file's rounding is judged from all its numbers, so it may be far above a small part's own.
const MOST_NOISE: f64 = 4e-4;
/// Far more than what products of a few rigid matrices round by, as a share of the coordinates.
pub const MATRIX_ROUNDING: f64 = 1e-13;

/// How a prototype relates to the first of its class.
#[derive(Clone, Copy)]
pub struct Membership {
    pub class: usize,
    /// Takes its coordinates to those of the first.
    pub to_first: Matrix4<f64>,
    /// At least how far the two shapes are apart then. It is 0 for one definition.
    pub error: f64,
}

/// The classes of all prototypes that have been seen.
#[derive(Default)]
pub struct Classes {
    pub firsts: Vec<Arc<Prototype>>,
    by_address: HashMap<*const Prototype, Membership>,
    by_exact_shape: HashMap<[u8; 16], Membership>,
    by_triangles: HashMap<u64, Vec<usize>>,
}

impl Classes {
    pub fn membership(&mut self, prototype: &Arc<Prototype>) -> Membership {
        let by_exact_shape = || self.by_exact_shape.get(&prototype.exact_shape?);
        if let Some(known) = self.by_address.get(&Arc::as_ptr(prototype)).or_else(by_exact_shape) {
            return *known;
        }
        let candidates = self.by_triangles.entry(FxBuildHasher.hash_one(prototype.surface().triangles())).or_default();
        let joined = candidates.iter().find_map(|&class| {
            congruence(&self.firsts[class], prototype).map(|(to_first, error)| Membership { class, to_first, error })
        });
        let membership = joined.unwrap_or_else(|| {
            candidates.push(self.firsts.len());
            self.firsts.push(prototype.clone());
            Membership { class: self.firsts.len() - 1, to_first: Matrix4::identity(), error: 0.0 }
        });
        self.by_address.insert(Arc::as_ptr(prototype), membership);
        self.by_exact_shape.extend(prototype.exact_shape.map(|hash| (hash, membership)));
        membership
    }
}

/// How far apart two copies of one vertex may be.
pub fn noise(one: &Prototype, other: &Prototype) -> f64 {
    let rounding = one.revision.faces.rounding() + other.revision.faces.rounding();
    let size = one.surface().bounding_box().diagonal();
    (2.0 * rounding + ARITHMETIC * size).min(MOST_NOISE * size)
}

/// The map that takes each vertex of `other` to that of `first`, if rounding explains the rest, and the distance then.
fn congruence(first: &Prototype, other: &Prototype) -> Option<(Matrix4<f64>, f64)> {
    let (to, from) = (first.surface(), other.surface());
    let deviation = first.revision.deviation.length + other.revision.deviation.length;
    let (noise, size) = (noise(first, other), to.bounding_box().diagonal());
    if (to.area() - from.area()).abs() > 1e-3 * to.area() + 10.0 * noise * size || to.triangles() != from.triangles() {
        return None;
    } else if to.points() == from.points() {
        return Some((Matrix4::identity(), deviation));
    }
    let corners = to.vertex_triples().as_flattened();
    let pairs = || corners.iter().map(|&vertex| [to, from].map(|it| point_of(it.points().get(vertex))));
    let centres = [0, 1].map(|k| pairs().map(|pair| pair[k]).sum::<Point>() / corners.len() as f64);
    // The simplest motion that fits is the one to tell.
    let simplest = [Motion::identity(), Motion::translating(centres[0] - centres[1])];
    let fitted = std::iter::once_with(|| {
        let products: Matrix3<f64> = pairs().map(|[p, q]| (p - centres[0]) * (q - centres[1]).transpose()).sum();
        Motion::nearest(products, centres[1], centres[0])
    });
    simplest.into_iter().chain(fitted.flatten()).find_map(|motion| {
        let mut gaps = pairs().map(|[p, q]| (p - motion.apply(q)).norm());
        let widest = gaps.try_fold(0.0, |widest, gap| (gap <= noise).then(|| gap.max(widest)))?;
        let rounding = MATRIX_ROUNDING * (centres[0].norm() + centres[1].norm() + size);
        Some((motion.matrix(), widest + deviation + rounding))
    })
}
