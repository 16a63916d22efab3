//! A fresh start in one region of a map, which keeps what has been gained elsewhere.
//!
//! The region may hold handles and holes. Its two sides are a gap like any other, so it is cut to discs and filled.
//! That can undo a twist or a wrong pairing of handles, which no move inside a disc can.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{fill, surgery};
use crate::distance::frechet::map::{NONE, Overlay, SiteIndex, Stage, euclidean};
use crate::distance::frechet::task::breathe;

/// A larger region is better served by a whole new map.
const MOST_FACES: usize = 30_000;

/// The map with a region round its worst knot made anew. The seed chooses the region's size and the cuts.
pub async fn redo_worst_region(stage: Arc<Stage>, mut map: Overlay, seed: u64) -> Option<Overlay> {
    let mut random = fastrand::Rng::with_seed(seed);
    let (centre, side) = (map.worst()?, random.usize(..2));
    let faces = faces_near(&stage, &map, centre, map[centre].error * (3.0 * random.f64().powi(2)).exp2());
    let (region, knots) = map.excerpt(&faces)?;
    faces.into_iter().for_each(|face| _ = map.remove_face(face));
    breathe().await;
    let name = |knot: u32| if region.is_on_rim(knot) { knot } else { NONE };
    let guest = region.sheet(side, name).without_marks(&stage, side).await;
    let host = region.sheet(1 - side, name).without_marks(&stage, 1 - side).await;
    let discs = surgery::cut_to_discs(&stage, side, [guest, host], &mut random).await?;
    let piece = fill::fill(&stage, side, discs, 2 * MOST_FACES, &mut random)?;
    breathe().await;
    let mut index: SiteIndex = knots.into_iter().map(|knot| (map[knot].sites, knot)).collect();
    let known = map.vertices.len() as u32;
    map.absorb(&piece, &mut index);
    map.simplify(&stage, &(known..map.vertices.len() as u32).collect::<Vec<_>>());
    Some(map)
}

/// Connected faces, each with a corner that is within `reach` of the centre on one of the surfaces.
fn faces_near(stage: &Stage, map: &Overlay, centre: u32, reach: f64) -> Vec<u32> {
    let place = |knot: u32, side: usize| stage.position(side, &map[knot].sites[side]);
    let middles = [place(centre, 0), place(centre, 1)];
    let is_near = |knot: u32| (0..2).any(|side| euclidean(&place(knot, side), &middles[side]) <= reach);
    let (mut knots, mut seen) = (vec![centre], FxHashSet::from_iter([centre]));
    let (mut faces, mut next) = (FxHashSet::default(), 0);
    while let Some(&knot) = knots.get(next).filter(|_| faces.len() < MOST_FACES) {
        next += 1;
        faces.extend(map.star(knot));
        knots.extend(map.neighbours(knot).into_iter().filter(|&other| seen.insert(other) && is_near(other)));
    }
    faces.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::distance::Orientation;
    use crate::distance::frechet::{build::PartPair, proven::Proven, task::finish};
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
            let stage = Arc::new(Stage::new([torus(0.0, holes), torus(0.9, holes)], Norm::L2));
            let triangles = [(); 2].map(|()| (0..144 - holes as u32).collect());
            let old = PartPair { triangles, oriented: true, may_mirror: false }.direct_map(&stage).unwrap();
            let Some(new) = finish(redo_worst_region(stage.clone(), old.clone(), seed)) else { continue };
            let mut certificate = Proven::new(stage, Orientation::Preserve).blank();
            new.write_into(&mut certificate);
            assert!(certificate.verify().unwrap() >= 0.9, "seed {seed}");
            changed += usize::from(new.face_count() != old.face_count());
        }
        assert!(changed >= 30, "{changed}");
    }
}
