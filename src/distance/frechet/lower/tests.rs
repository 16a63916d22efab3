//! Moving a mesh's vertices is a homeomorphism, so no kind of lower bound may pass the longest move.

use std::f64::consts::TAU;
use std::sync::Arc;

use super::{MatchingBound, PathSearch, Probing};
use crate::distance::frechet::resumable::finish;
use crate::distance::{Metric, Pace, Question};
use crate::kernel::Norm;
use crate::mesh::{Operand, Points, Surface, TriangleId};

/// A torus, or without its last ring of quads a tube. Then the same with its vertices moved, and the longest move.
fn deformed(is_closed: bool, norm: Norm, random: &mut fastrand::Rng) -> ([Arc<Surface>; 2], f64) {
    let point = |k: u32| {
        let [u, v] = [f64::from(k / 5) / 8.0, f64::from(k % 5) / 5.0].map(|turns| TAU * turns);
        [(2.0 + v.cos()) * u.cos(), (2.0 + v.cos()) * u.sin(), v.sin()]
    };
    let quad = |k: u32| [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[i, j]| (k / 5 + i) % 8 * 5 + (k + j) % 5);
    let quads = (0..if is_closed { 40 } else { 35 }).map(quad);
    let triangles = Vec::from_iter(quads.flat_map(|[p, q, r, s]| [[p, q, r], [p, r, s]]));
    let (from, shift) = (Vec::from_iter((0..40).map(point)), [(); 3].map(|()| 0.2 + 0.4 * random.f64()));
    let to = Vec::from_iter(from.iter().map(|p| [0, 1, 2].map(|k| p[k] + shift[k] + 0.1 * random.f64())));
    let most = from.iter().zip(&to).map(|(p, q)| norm.distance(p, q)).fold(0.0, f64::max);
    let surface = |rows: &Vec<[f64; 3]>| Surface::new(Points::from_rows(rows).unwrap(), triangles.clone()).unwrap();
    ([&from, &to].map(|rows| Arc::new(surface(rows))), most)
}

#[test]
fn each_kind_of_bound_comes_near_the_longest_move_and_stays_below_it() {
    let (mut random, pace) = (fastrand::Rng::with_seed(1), Pace::unlimited());
    for round in 0..16 {
        let (norm, is_closed) = ([Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3)][round % 4], round % 8 < 4);
        let ((surfaces, most), question) =
            (deformed(is_closed, norm, &mut random), Question::new(Metric::Frechet).with_norm(norm));
        let check = |kind: &str, bounds: Vec<f64>| {
            let best = bounds.into_iter().fold(0.0, f64::max);
            assert!(0.1 * most < best && best <= most + 1e-12, "{kind} in round {round}: {best} against {most}");
        };
        let mut probing = Probing::new(surfaces.clone(), &question, None);
        check("probe", (0..60).filter_map(|_| Some(probing.work(None, 0.1, &mut 0)?.lower.get())).collect());

        let mut search = |k: u32| {
            let operand = Operand::b_if(k % 2 == 1);
            let seed = surfaces[operand].vertices_of(TriangleId(9 * k))[..2].to_vec();
            let point = surfaces[operand].points().get(seed[0]).to_vec();
            PathSearch {
                surfaces: surfaces.clone(),
                norm,
                operand,
                point,
                seed,
                reach: 2.0 * most,
                random: random.fork(),
            }
        };
        check("path", (0..6).map(|k| finish(search(k).along_edges()).lower.get()).collect());
        check("section", (0..6).map(|k| finish(search(k).along_sections()).lower.get()).collect());

        let both = [&*surfaces[0], &*surfaces[1]];
        let mut matching =
            if is_closed { MatchingBound::of_parts(both, norm) } else { MatchingBound::of_boundaries(both, &question) };
        let mut bounds = Vec::new();
        while !matching.is_settled(1e-3) {
            bounds.extend(matching.work(0.0, 1e-3, &pace).map(|proof| proof.lower.get()));
        }
        check("matching", bounds);
    }
}
