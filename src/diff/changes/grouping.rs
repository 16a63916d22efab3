//! Which pieces make one change.

use super::layout::Layout;
use crate::align::gap;
use crate::digits;
use crate::distance::shares::Shapes;
use crate::mesh::{Operand, UnionFind};

/// Pieces within this many thresholds of each other are one change.
const REACH: f64 = 3.0;
/// Beyond this many changes the reach doubles until they are fewer. Noise or a point cloud can make that many.
pub(super) const MAX_CHANGES: usize = 2000;

/// How near pieces must be to be one change. A cloud's changed points are as far apart as its others.
pub(super) fn reach(shapes: &Shapes, threshold: f64) -> f64 {
    let measured = Operand::BOTH.into_iter().filter(|&it| shapes.scales[it] > 0.0 && shapes.orders[it] == 0);
    measured.map(|cloud| gap(&shapes.surfaces[cloud])).fold(REACH * threshold, f64::max)
}

/// A sentence for people, if a cloud's spacing has set the reach.
pub(super) fn note(reach: f64, threshold: f64) -> Option<String> {
    let words = || {
        format!(
            "to suit the scan's spacing, changed points within {} of each other are one change",
            digits::number(reach, 2)
        )
    };
    (reach > REACH * threshold).then(words)
}

/// Each piece's group, numbered from 0, how many groups there are, and whether the reach had to grow.
///
/// `class_of` takes a piece's number, and names the moved body or the face whose facets it lies on. Each such class is
/// one group, with nothing else in it.
pub(super) fn groups(
    layout: &Layout,
    reach: f64,
    class_of: impl Fn(usize) -> Option<usize>,
) -> (Vec<u32>, usize, bool) {
    let mut sets = UnionFind::new(layout.pieces.len());
    let mut first_at_vertex = layout.surfaces.each_ref().map(|surface| vec![u32::MAX; surface.points().count()]);
    let mut first_of_class = rustc_hash::FxHashMap::default();
    for (number, piece) in (0..).zip(layout.pieces) {
        if let Some(class) = class_of(number as usize) {
            sets.union(number, *first_of_class.entry(class).or_insert(number));
            continue;
        }
        // Most pieces share a vertex of the mesh, which joins them without a search.
        let vertices = layout.surfaces[piece.operand].triangles()[piece.triangle];
        for (vertex, weights) in vertices.into_iter().zip([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]) {
            if piece.outline.corners().contains(&weights) {
                let first = &mut first_at_vertex[piece.operand][vertex as usize];
                *first = number.min(*first);
                sets.union(number, *first);
            }
        }
    }
    let mut radius = reach;
    loop {
        layout.join_near(&mut sets, radius, |one, other| class_of(one).is_none() && class_of(other).is_none());
        let (groups, count) = numbered(&mut sets);
        if count <= MAX_CHANGES + first_of_class.len() {
            return (groups, count, radius > reach);
        }
        radius *= 2.0;
    }
}

/// Each item's set, numbered from 0, and how many sets there are.
pub(super) fn numbered(sets: &mut UnionFind) -> (Vec<u32>, usize) {
    let (mut numbers, mut count) = (Vec::with_capacity(sets.count()), 0);
    for item in 0..sets.count() as u32 {
        let root = sets.find(item);
        numbers.push(if root == item { count as u32 } else { numbers[root as usize] });
        count += usize::from(root == item);
    }
    (numbers, count)
}
