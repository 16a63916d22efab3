//! Triangles that both shapes have. They are at distance 0, and an exporter or an editor leaves most triangles so.

use std::hash::BuildHasher;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::kernel::{Norm, Space, are_all_within};
use crate::mesh::{Operand, Surface, TriangleId};

/// How many triangles of `a` are looked up in `b` first. Unless a quarter are there, looking up all would not pay.
const TRIALS: usize = 32;

/// Whether each corner of a triangle is a corner of another, so that all of it lies in that one.
pub(super) fn lies_in(own: [&[f64]; 3], other: [&[f64]; 3]) -> bool {
    own.iter().all(|corner| other.contains(corner))
}

/// The triangles of each shape that the other may lack, in the order of its BVH. `None` where that is most of them.
pub(super) fn differing(surfaces: [&Surface; 2]) -> Option<[Vec<TriangleId>; 2]> {
    if !share_many(surfaces) {
        return None;
    }
    let ([a, b], key) = (surfaces, |surface: &Surface, it: TriangleId| key(surface.corners_of(it)));
    let in_b = FxHashMap::from_iter(b.triangle_ids().map(|triangle| (key(b, triangle), triangle)));
    let twin = |triangle: u32| {
        let (own, &twin) = (a.corners(triangle), in_b.get(&key(a, TriangleId(triangle)))?);
        (lies_in(own, b.corners_of(twin)) && lies_in(b.corners_of(twin), own)).then_some(twin)
    };
    let twins: Vec<_> = (0..a.triangles().len() as u32).into_par_iter().with_min_len(4096).map(twin).collect();
    let mut has_twin = [twins.iter().map(Option::is_some).collect(), vec![false; b.triangles().len()]];
    twins.into_iter().flatten().for_each(|twin| has_twin[Operand::B][twin] = true);
    let lone = |it: Operand| surfaces[it].bvh().order().iter().copied().filter(|&own| !has_twin[it][own]).collect();
    Some(Operand::BOTH.map(lone))
}

/// The triangles with a corner farther than `radius` from that of the other shape's triangle of the same number, in
/// the order of the BVH. Equal weights pair the points of any other within the radius. `None` where that is most of
/// them.
pub(super) fn displaced([a, b]: [&Surface; 2], radius: f64) -> Option<[Vec<TriangleId>; 2]> {
    let count = Some(a.triangles().len()).filter(|&count| count == b.triangles().len())?;
    let is_displaced = |&triangle: &TriangleId| {
        let mut corners = a.corners_of(triangle).into_iter().zip(b.corners_of(triangle));
        !corners.all(|(p, q)| are_all_within(Norm::L2, [p; 2], [q; 2], radius))
    };
    let trials = (0..TRIALS).map(|trial| TriangleId((trial * count / TRIALS) as u32));
    (2 * trials.filter(is_displaced).count() < TRIALS).then(|| {
        let all = Vec::from_iter(a.bvh().order().iter().copied().filter(is_displaced));
        [all.clone(), all]
    })
}

/// Equal for the same corners in any order.
fn key(corners: [&[f64]; 3]) -> u64 {
    let of_corner = |corner: &[f64]| FxBuildHasher.hash_one(bytemuck::cast_slice::<_, u8>(corner));
    corners.into_iter().map(of_corner).fold(0, u64::wrapping_add)
}

fn share_many([a, b]: [&Surface; 2]) -> bool {
    let bounds = a.bounding_box().joined(b.bounding_box());
    let is_in_b = |&trial: &usize| {
        let own = a.corners((trial * a.triangles().len() / TRIALS) as u32);
        let (space, mut is_found) = (Space::<3>::around(Norm::L2, &bounds.min, &bounds.max), false);
        b.bvh().search(&space, [space.local(own[0]); 2], 0.0, |triangle| {
            is_found |= lies_in(own, b.corners_of(triangle));
            if is_found { f64::NEG_INFINITY } else { 0.0 }
        });
        is_found
    };
    a.dimension() <= 3 && 4 * (0..TRIALS).filter(is_in_b).count() >= TRIALS
}
