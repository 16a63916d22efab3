//! Covering a triangle by one or two of its corners' partners.
//!
//! The distance to a triangle is a convex function. So over a convex polygon it is largest at a corner, and a polygon
//! whose corners are all within ε of one partner is covered by it.

use super::search::{Corner, PartnerSearch};
use crate::kernel::{EarlyOut, Upper, closest_on_segment, closest_to_line};
use crate::mesh::TriangleId;

/// A triangle that is small beside ε is covered by the partner of its nearest corner. Gives that partner and a bound
/// that passes.
#[inline]
pub(super) fn by_one<const N: usize>(
    search: &PartnerSearch<'_, N>,
    corners: &[Corner<N>; 3],
) -> Option<(TriangleId, Upper)> {
    let (limit, pass_up_to) = (search.limits().piece_limit, search.threshold().pass_up_to);
    let first = usize::from(corners[1].distance < corners[0].distance);
    let nearest = &corners[if corners[2].distance < corners[first].distance { 2 } else { first }];
    let is_small = |corner: &Corner<N>| {
        corner.partner == nearest.partner || (corner.point - nearest.point).squared() < 2.0 * limit * limit
    };
    if !corners.iter().all(is_small) {
        return None;
    }
    let mut worst = nearest.distance;
    for corner in corners {
        worst = worst.max(match corner.partner == nearest.partner {
            true => corner.distance,
            false => search.direction.target.distance(corner.point, nearest.partner, EarlyOut::against(pass_up_to)),
        });
    }
    (worst <= pass_up_to).then_some((nearest.partner, worst))
}

/// For corners with just two partners that share an edge or a vertex. A cut parts the lone corner from the other two,
/// and this bounds the distance from the cut's ends to what the partners share.
///
/// Both ends are then that close to both partners. With the corners' own distances this covers each piece by one
/// partner, and it also shows that the link between the two cells is open.
#[inline(always)]
pub(super) fn by_two<const N: usize>(search: &PartnerSearch<'_, N>, [p, q, r]: &[Corner<N>; 3]) -> Option<Upper> {
    let [lone, one, other] = match () {
        _ if q.partner == r.partner => [p, q, r],
        _ if p.partner == r.partner => [q, p, r],
        _ if p.partner == q.partner => [r, p, q],
        _ => return None,
    };
    let (target, space) = (&search.direction.target, &search.direction.pair.space);
    let ([u, v, w], [x, y, z]) = (target.vertices(lone.partner), target.vertices(one.partner));
    let [has_u, has_v, has_w] = [u, v, w].map(|vertex| (vertex == x) | (vertex == y) | (vertex == z));
    let first = if has_u {
        u
    } else if has_v {
        v
    } else {
        has_w.then_some(w)?
    };
    let last = if has_w {
        w
    } else if has_v {
        v
    } else {
        u
    };
    let shared = [target.vertex(first), target.vertex(last)];
    let distance = |end: &Corner<N>| {
        let point = closest_to_line(lone.point, end.point, shared);
        space.upper(point, closest_on_segment(point, shared[0], shared[1]))
    };
    Some(space.upper_after_lerps(distance(one).max(distance(other)), 1))
}
