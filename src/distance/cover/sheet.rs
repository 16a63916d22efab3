//! The quick way to cover a triangle: find one sheet of partners that hangs over it.
//!
//! Start from a triangle whose shadow meets the core, and cross every edge whose shadow may meet it. If each
//! neighbour's shadow lies on the far side, the shadows have no border in the core, and so cover it. The part of the
//! core under one partner is a convex polygon. Its corners are under that partner's edges, where the height bounds
//! the distance, or are corners of the core, which are measured. Each edge that was crossed is an open link.

use super::coverer::{Corner, Coverer};
use crate::kernel::{Cast, Enough, Lanes, Portable, Screen, Shadow, Vector, larger};
use crate::mesh::{next_side, previous_side};

/// The most steps from a corner's partner to the core.
const MAX_APPROACH: usize = 12;

/// A side of a partner that is still to be looked at, with its ends in counterclockwise order.
pub(super) struct Door {
    side: u32,
    /// Whether that is the order in which the partner has them.
    sense: bool,
    ends: [Cast; 2],
}

impl<const N: usize> Coverer<'_, N> {
    /// An upper bound within the band, if there is such a sheet. Its triangles are then marked.
    #[inline(never)]
    pub(super) fn cover_by_sheet(&mut self, corners: &[Corner<N>; 3]) -> Option<f64> {
        #[cfg(target_arch = "x86_64")]
        if N == 3
            && let Some(wide) = crate::kernel::Avx2::detect()
        {
            return wide.run(
                #[inline(always)]
                || self.find_sheet(wide, corners),
            );
        }
        self.find_sheet(Portable, corners)
    }

    #[inline(always)]
    fn find_sheet(&mut self, lanes: impl Lanes, corners: &[Corner<N>; 3]) -> Option<f64> {
        let screen = Screen::new(&self.pair.space, [corners[0].point, corners[1].point, corners[2].point])?;
        let (target, allowed) = (self.target, self.band.yes - 2.0 * screen.error);
        let (adjacency, vertices) = (target.surface.adjacency(), target.surface.triangles().as_flattened());
        let mut corner = 0;
        let (start, mut sense, mut casts) = loop {
            // At a sharp edge, the corners' partners may all stand upright on the triangle.
            let guess = match corners.get(corner) {
                Some(corner) => corner.partner,
                None if corner == 3 => self.partner_of_centre(corners),
                None => return None,
            };
            if let Some(found) = self.approach(lanes, &screen, corner % 3, guess) {
                break found;
            }
            corner += 1;
        };
        self.marks.clear(target.count());
        self.marks.set(start, sense);
        self.used.clear();
        self.used.push(start);
        self.doors.clear();
        // Side `k` of the shadow is `sides[k]` of the mesh. The first is the way in, except at the start.
        let (mut sides, mut worst, mut is_start) = (sides_from(3 * start, sense), 0.0, true);
        loop {
            let (triangle, shadow) = (sides[0] / 3, Shadow([&casts[0], &casts[1], &casts[2]]));
            macro_rules! cross {
                ($side:expr, $from:expr, $to:expr) => {
                    if let Some(height) = $from.height_of_edge(lanes, &$to, allowed) {
                        worst = larger(worst, height);
                        let side = adjacency.across($side);
                        let sense = sense != (vertices[side as usize] == vertices[$side as usize]);
                        match self.marks.get(side / 3) {
                            None => {
                                self.marks.set(side / 3, sense);
                                self.doors.push(Door { side, sense, ends: [$to, $from] });
                            }
                            // This also catches a boundary, where a side is its own neighbour.
                            Some(known) if known != sense => return None,
                            Some(_) => {}
                        }
                    }
                };
            }
            if std::mem::take(&mut is_start) {
                cross!(sides[0], casts[0], casts[1]);
            }
            cross!(sides[1], casts[1], casts[2]);
            cross!(sides[2], casts[2], casts[0]);
            // No point of a partner is higher than its corners.
            let highest = larger(larger(casts[0].height(), casts[1].height()), casts[2].height());
            let mut in_question = 0;
            if highest <= allowed {
                worst = larger(worst, highest);
            } else {
                in_question = shadow.corners_in_question(lanes);
            }
            while in_question != 0 {
                let k = in_question.trailing_zeros() as usize;
                in_question &= in_question - 1;
                if corners[k].partner == triangle && corners[k].distance <= allowed {
                    worst = larger(worst, corners[k].distance);
                } else if shadow.may_hold(k) {
                    worst = larger(worst, target.distance(corners[k].point, triangle, Enough::against(allowed)));
                }
            }
            if worst > allowed {
                return None;
            }
            let Some(door) = self.doors.pop() else { return Some(worst + screen.error) };
            let apex = screen.cast(lanes, target.vertex(vertices[previous_side(door.side) as usize]));
            (casts, sense, sides) = ([door.ends[0], door.ends[1], apex], door.sense, sides_from(door.side, door.sense));
            if !apex.is_in_reach() || Shadow([&casts[0], &casts[1], &casts[2]]).sense() != Some(true) {
                return None;
            }
        }
    }

    #[cold]
    fn partner_of_centre(&mut self, corners: &[Corner<N>; 3]) -> u32 {
        let centre = Vector::centre(&corners.map(|corner| corner.point));
        let near = corners.iter().fold(2.0 * self.pair.space.slack, |most, corner| larger(most, corner.distance));
        match self.target.descend(centre, corners[0].partner, 0.0) {
            (partner, distance) if distance <= 2.0 * near => partner,
            (partner, _) => self.nearest(centre, partner, 2.0 * near).map_or(partner, |(found, _)| found.partner),
        }
    }

    /// Walks from a corner's partner to one whose shadow meets the core, and casts that counterclockwise.
    #[inline(always)]
    fn approach(
        &self,
        lanes: impl Lanes,
        screen: &Screen<'_, N>,
        corner: usize,
        mut triangle: u32,
    ) -> Option<(u32, bool, [Cast; 3])> {
        for _ in 0..MAX_APPROACH {
            let [p, q, r] = self.target.corners(triangle);
            let (p, q, r) = (screen.cast(lanes, p), screen.cast(lanes, q), screen.cast(lanes, r));
            let sense = Shadow([&p, &q, &r]).sense().filter(|_| p.is_in_reach() & q.is_in_reach() & r.is_in_reach())?;
            let casts = if sense { [p, q, r] } else { [q, p, r] };
            let Some(exit) = Shadow([&casts[0], &casts[1], &casts[2]]).exit(lanes, corner) else {
                return Some((triangle, sense, casts));
            };
            let next = self.target.surface.adjacency().across(sides_from(3 * triangle, sense)[exit]) / 3;
            triangle = Some(next).filter(|&next| next != triangle)?;
        }
        None
    }
}

/// The sides of a triangle from one on, forwards or backwards.
#[inline(always)]
fn sides_from(side: u32, is_forwards: bool) -> [u32; 3] {
    let (next, previous) = (next_side(side), previous_side(side));
    if is_forwards { [side, next, previous] } else { [side, previous, next] }
}
