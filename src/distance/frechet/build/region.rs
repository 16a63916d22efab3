//! A fresh start in one region of a map, which keeps what has been gained elsewhere.
//!
//! The region may hold handles and holes. On the two surfaces it is a pair of residual regions, so it is cut to discs
//! and filled. That can undo a twist or a wrong pairing of handles, which no move inside a disc can.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::fill::fill;
use crate::distance::frechet::error_goal::ErrorGoal;
use crate::distance::frechet::map::{Frame, LocationIndex, Overlay, euclidean};
use crate::distance::frechet::resumable::pause;
use crate::mesh::{Operand, TriangleId, VertexId};

/// A larger region is better served by a whole new map.
const MOST_FACES: usize = 30_000;

/// The map with a region round its worst vertex made anew. The seed chooses the region's size and the cuts.
pub async fn redo_worst_region(frame: Arc<Frame>, mut map: Overlay, goal: ErrorGoal, seed: u64) -> Option<Overlay> {
    let mut random = fastrand::Rng::with_seed(seed);
    let (centre, operand) = (map.worst()?, Operand::b_if(random.usize(..2) == 1));
    let faces = faces_near(&frame, &map, centre, map[centre].error * (3.0 * random.f64().powi(2)).exp2());
    let (region, vertices) = map.excerpt(&faces)?;
    faces.into_iter().for_each(|face| _ = map.remove_face(face));
    pause(region.face_count() + map.face_count() / 20).await;
    let label = |vertex: VertexId| if region.is_on_boundary(vertex) { vertex } else { VertexId::NONE };
    let source = region.submesh(operand, label).without_inner_nodes(&frame, operand).await;
    let target = region.submesh(operand.other(), label).without_inner_nodes(&frame, operand.other()).await;
    let piece = fill(&frame, operand, &[source, target], goal, 2 * MOST_FACES, &mut random).await?;
    let mut index: LocationIndex = vertices.into_iter().map(|vertex| (map[vertex].locations, vertex)).collect();
    let known = map.vertices.len() as u32;
    map.absorb(&piece, &mut index);
    map.simplify(&frame, &(known..map.vertices.len() as u32).map(VertexId).collect::<Vec<_>>());
    Some(map)
}

/// Connected faces, each with a corner that is within `reach` of the centre on one of the surfaces.
fn faces_near(frame: &Frame, map: &Overlay, centre: VertexId, reach: f64) -> Vec<TriangleId> {
    let place = |vertex: VertexId, operand: Operand| frame.position(operand, &map[vertex].locations[operand]);
    let middles = Operand::BOTH.map(|operand| place(centre, operand));
    let is_near = |vertex: VertexId| {
        Operand::BOTH.into_iter().any(|operand| euclidean(&place(vertex, operand), &middles[operand]) <= reach)
    };
    let (mut vertices, mut seen) = (vec![centre], FxHashSet::from_iter([centre]));
    let (mut faces, mut next) = (FxHashSet::default(), 0);
    while let Some(&vertex) = vertices.get(next).filter(|_| faces.len() < MOST_FACES) {
        next += 1;
        faces.extend(map.star(vertex));
        vertices.extend(map.neighbours(vertex).into_iter().filter(|&other| seen.insert(other) && is_near(other)));
    }
    faces.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::distance::Orientation;
    use crate::distance::frechet::{build::PartPair, proven::Proven, resumable::finish};
    use crate::kernel::Norm;
    use crate::mesh::{Points, Surface};

    /// A torus less its last `holes` triangles.
    fn torus(shift: f64, holes: usize) -> Arc<Surface> {
        let point = |k: u32| {
            let [u, v] = [f64::from(k / 6) / 12.0, f64::from(k % 6) / 6.0].map(|turns| TAU * turns);
            [(2.0 + v.cos()) * u.cos() + shift, (2.0 + v.cos()) * u.sin(), v.sin()]
        };
        let quad = |k: u32| [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[i, j]| (k / 6 + i) % 12 * 6 + (k + j) % 6);
        let triangles = (0..72).map(quad).flat_map(|[p, q, r, s]| [[p, q, r], [p, r, s]]).take(144 - holes);
        let points = Points::from_rows(&(0..72).map(point).collect::<Vec<_>>()).unwrap();
        Arc::new(Surface::new(points, triangles.collect()).unwrap())
    }

    #[test]
    fn a_region_of_any_topology_is_made_anew_as_a_homeomorphism() {
        let mut changed = 0;
        for seed in 0..40 {
            let holes = seed as usize % 2;
            let frame = Arc::new(Frame::new([torus(0.0, holes), torus(0.9, holes)], Norm::L2));
            let triangles = [(); 2].map(|()| TriangleId::range(144 - holes).collect());
            let old = PartPair { triangles, oriented: true, may_mirror: false }.direct_map(&frame).unwrap();
            let Some(new) = finish(redo_worst_region(
                frame.clone(),
                old.clone(),
                ErrorGoal { enough: 1.0 / frame.unit, lower: 0.9 / frame.unit },
                seed,
            )) else {
                continue;
            };
            let mut certificate = Proven::new(frame, Orientation::Preserve).blank();
            new.write_into(&mut certificate);
            assert!(certificate.verify().unwrap() >= 0.9, "seed {seed}");
            changed += usize::from(new.face_count() != old.face_count());
        }
        assert!(changed >= 30, "{changed}");
    }
}
