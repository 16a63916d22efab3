//! Which of the open sides on one segment belong together.

use std::f64::consts::TAU;

use nalgebra::Vector3;

use super::tidy::is_collapsed;
use crate::mesh::orient::{Patches, position, volume};
use crate::mesh::{Surface, previous_side};

/// Faces that meet at a smaller angle count as lying on each other. It covers coordinates written with six digits.
const FLUSH: f64 = 1e-3;

#[derive(Default)]
pub(super) struct Pairs {
    pub glued: Vec<[u32; 2]>,
    /// The segments on which more than one pair was glued.
    pub touching: usize,
}

/// In a soup, coinciding sides are the only sign of an edge, so a fin stays attached. Elsewhere the file has said
/// which sides are open, and only plain seams are closed.
pub(super) fn pair(surface: &Surface, places: &[u32], soup: bool) -> Pairs {
    let sides = Sides { surface, places };
    let mut open: Vec<([u32; 2], u32)> = (surface.adjacency().open_sides().into_iter())
        .filter(|&side| !is_collapsed(&surface.triangles()[side as usize / 3]))
        .filter(|&side| !(soup && sides.ends(side).contains(&sides.apex(side))))
        .map(|side| (sides.ends(side), side))
        .filter(|([from, to], _)| from != to)
        .map(|([from, to], side)| ([from.min(to), from.max(to)], side))
        .collect();
    open.sort_unstable();
    let (mut pairs, mut crowds) = (Pairs::default(), Vec::new());
    for group in open.chunk_by(|one, other| one.0 == other.0) {
        match *group {
            [_] => {}
            [(_, one), (_, other)] => {
                if sides.apex(one) != sides.apex(other) && (soup || !sides.are_folded(one, other)) {
                    pairs.glued.push([one, other]);
                }
            }
            _ => crowds.push(group.iter().map(|&(_, side)| side).collect::<Vec<_>>()),
        }
    }
    if crowds.is_empty() {
        return pairs;
    }
    let patches = sides.patches(&pairs.glued);
    let inside_out = volume(surface, 0..surface.triangles().len() as u32, &patches.turned) < 0.0;
    for mut crowd in crowds {
        let before = pairs.glued.len();
        let patch = |side: u32| patches.first[side as usize / 3];
        crowd.sort_by_key(|&side| patch(side));
        if crowd.chunk_by(|&one, &other| patch(one) == patch(other)).all(|sides| sides.len() == 2) {
            pairs.glued.extend(crowd.as_chunks::<2>().0);
            pairs.touching += 1;
            continue;
        }
        let turned = |side: u32| patches.turned[side as usize / 3] != inside_out;
        let left = sides.pair_wedges(&crowd, turned, &mut pairs.glued);
        pairs.touching += usize::from(pairs.glued.len() > before + 1);
        let anchor = pairs.glued.get(before).map_or(crowd[0], |pair| pair[0]);
        let mut apexes: Vec<u32> = crowd.iter().map(|&side| sides.apex(side)).collect();
        apexes.sort_unstable();
        let is_copy = |side: u32| {
            let first = apexes.partition_point(|&apex| apex < sides.apex(side));
            apexes.get(first + 1) == Some(&sides.apex(side))
        };
        match left[..] {
            [one, other] if sides.apex(one) != sides.apex(other) => pairs.glued.push([one, other]),
            _ if soup => pairs.glued.extend(left.iter().filter(|&&side| !is_copy(side)).map(|&side| [anchor, side])),
            _ => {}
        }
    }
    pairs
}

struct Sides<'a> {
    surface: &'a Surface,
    places: &'a [u32],
}

impl Sides<'_> {
    fn ends(&self, side: u32) -> [u32; 2] {
        self.surface.side(side).map(|vertex| self.places[vertex as usize])
    }

    /// The place of the corner opposite the side.
    fn apex(&self, side: u32) -> u32 {
        self.ends(previous_side(side))[0]
    }

    /// The segment's direction, from its lower place, and the part of the way to the apex that is square to it.
    fn frame(&self, side: u32) -> [Vector3<f64>; 2] {
        let [from, to] = self.ends(side);
        let origin = position(self.surface, from.min(to));
        let axis = (position(self.surface, from.max(to)) - origin).try_normalize(0.0).unwrap_or_default();
        let way = position(self.surface, self.apex(side)) - origin;
        [axis, way - axis * axis.dot(&way)]
    }

    /// Whether two triangles lie flat on each other, as the layers of a folded sheet do.
    fn are_folded(&self, one: u32, other: u32) -> bool {
        let (one, other) = (self.frame(one)[1], self.frame(other)[1]);
        self.surface.dimension() <= 3 && one.cross(&other).norm() < 1e-9 * one.dot(&other)
    }

    fn patches(&self, glued: &[[u32; 2]]) -> Patches {
        let adjacency = self.surface.adjacency();
        let mut twins: Vec<u32> = (0..3 * self.surface.triangles().len() as u32).map(|s| adjacency.across(s)).collect();
        for &[one, other] in glued {
            (twins[one as usize], twins[other as usize]) = (other, one);
        }
        Patches::new(self.surface, |side| {
            let other = twins[side as usize];
            (other != side && twins[other as usize] == side).then(|| (other, self.ends(other)[0] == self.ends(side)[1]))
        })
    }

    /// Walks round the segment and pairs each face that enters a solid with the one that leaves it, like brackets.
    /// Returns the sides that are left over.
    fn pair_wedges(&self, crowd: &[u32], turned: impl Fn(u32) -> bool, glued: &mut Vec<[u32; 2]>) -> Vec<u32> {
        let ways = crowd.iter().map(|&side| self.frame(side)[1]);
        let zero = ways.max_by(|one, other| one.norm().total_cmp(&other.norm())).unwrap_or_default();
        let quarter = self.frame(crowd[0])[0].cross(&zero);
        let mut faces: Vec<(f64, i64, u32, bool)> = (crowd.iter())
            .map(|&side| {
                let ([from, to], way) = (self.ends(side), self.frame(side)[1]);
                let enters = (from > to) != turned(side);
                // Of two flush faces, one solid ends before the next begins. Of two copies, the earlier is innermost.
                let angle = way.dot(&quarter).atan2(way.dot(&zero)) + if enters { FLUSH } else { 0.0 };
                (angle.rem_euclid(TAU), if enters { -i64::from(side) } else { i64::from(side) }, side, enters)
            })
            .collect();
        faces.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
        let (mut entered, mut early, mut left) = (Vec::new(), Vec::new(), Vec::new());
        for (_, _, side, enters) in faces {
            if enters {
                entered.push(side);
            } else if let Some(first) = entered.pop() {
                glued.push([first, side]);
            } else {
                early.push(side);
            }
        }
        for side in early {
            match entered.pop() {
                Some(first) => glued.push([first, side]),
                None => left.push(side),
            }
        }
        left.extend(entered);
        left
    }
}
