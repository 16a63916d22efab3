//! Two discs with matching rims are laid in one circle, which maps one onto the other.

use std::f64::consts::TAU;

use crate::distance::frechet::map::{NONE, Overlay, Sheet, Stage, euclidean};
use crate::distance::frechet::plane::{SOFTNESSES, embed, jiggle, spread_on_arc, superpose};

/// The discs come guest first, and `side` is the guest's.
pub fn fill(
    stage: &Stage,
    side: usize,
    mut discs: [Sheet; 2],
    most_knots: usize,
    random: &mut fastrand::Rng,
) -> Option<Overlay> {
    let mut rims = [discs[0].rims().pop()?, discs[1].rims().pop()?];
    let leg = |k: usize, at: usize| [at, (at + 1) % rims[k].len()].map(|at| rims[k][at]);
    let names = |k: usize, at: usize| leg(k, at).map(|vertex| discs[k][vertex].name);
    let start =
        (0..rims[1].len()).find(|&at| names(1, at) == names(0, 0)).filter(|_| rims[0].len() == rims[1].len())?;
    let shapes = [0, 1].map(|k| discs[k].positions(stage, k ^ side));
    let length = |k: usize, at: usize| {
        let [p, q] = leg(k, at % rims[k].len());
        euclidean(&shapes[k][p as usize], &shapes[k][q as usize])
    };
    let lengths: Vec<f64> = (0..rims[0].len()).map(|at| length(0, at) + length(1, at + start)).collect();
    rims[1].rotate_left(start);
    for (retries, softness) in SOFTNESSES.into_iter().skip(1).chain([0.01, 1.0]).enumerate() {
        let angles = spread_on_arc(&lengths, softness.max(0.01));
        for k in 0..2 {
            for (&vertex, angle) in rims[k].iter().zip(&angles) {
                discs[k][vertex].at = [(angle * TAU).cos(), (angle * TAU).sin()];
            }
            embed(&mut discs[k], &rims[k], &shapes[k], softness);
            let next = discs[k].rim_successors();
            jiggle(&mut discs[k], |vertex| [f64::from(next[vertex as usize] == NONE); 2], 0.1, random);
        }
        let map = discs
            .iter()
            .all(Sheet::is_embedded)
            .then(|| superpose(stage, [&discs[side], &discs[1 - side]], most_knots / (1 + retries)));
        if let Some(map) = map.flatten().filter(|map| map.is_valid(stage)) {
            return Some(map);
        }
    }
    None
}
