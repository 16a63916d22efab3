//! One triangle's entry in the chart: anchors for its corners, and then the cheapest cover that works.

use super::coverer::{Corner, Coverer, Stop};
use super::{Chart, narrowest};
use crate::kernel::{Enough, approach_to_line, foot_on_segment, larger};

/// What a pass needs to know beside its aim.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    pub links: bool,
    /// Both surfaces have the same triangles, so each is a likely partner of its twin.
    pub twins: bool,
}

impl<const N: usize> Coverer<'_, N> {
    /// Covers a triangle in the cheapest way that works, and enters it in the chart.
    /// `trail` is the partner that was found last, which is likely to be near.
    #[inline]
    pub(super) fn chart(&mut self, chart: &Chart, triangle: u32, manner: Manner, trail: &mut u32) -> Result<(), Stop> {
        self.triangle = triangle;
        if manner.twins && self.chart_twin(chart) {
            return Ok(());
        }
        let vertices = self.source.vertices(triangle);
        let mut anchors = [chart.anchor(vertices[0]), chart.anchor(vertices[1]), chart.anchor(vertices[2])];
        if anchors[0].is_none() || anchors[1].is_none() || anchors[2].is_none() {
            self.drop_anchors(chart, &mut anchors, manner, trail)?;
        }
        let [Some(first), Some(second), Some(third)] = anchors else { unreachable!("all anchors were dropped") };
        let farthest = larger(larger(first.1, second.1), third.1);
        if first.0 == second.0 && first.0 == third.0 && farthest <= self.band.yes {
            chart.record(triangle, farthest, 0b111);
            return Ok(());
        }
        self.flush = None;
        let points = self.source.corners(triangle);
        let corner = |k: usize, (partner, distance): (u32, f64)| Corner { point: points[k], partner, distance };
        let corners = [corner(0, first), corner(1, second), corner(2, third)];
        if let Some(upper) =
            self.cover_by_two(&corners).map(|upper| larger(upper, farthest)).filter(|&upper| upper <= self.band.yes)
        {
            chart.record(triangle, upper, 0b111);
            return Ok(());
        }
        let quick = self.cover_by_one(&corners).or_else(|| self.cover_by_sheet(&corners));
        let mut upper = quick.map_or_else(|| self.cover(triangle, [first.0, second.0, third.0]), Ok)?;
        let is_linked = manner.links && (quick.is_some() || self.link_used(&mut upper));
        let joints = if is_linked { self.joints(&corners, &mut upper) } else { 0 };
        chart.record(triangle, upper, joints);
        Ok(())
    }

    #[inline]
    fn drop_anchors(
        &mut self,
        chart: &Chart,
        anchors: &mut [Option<(u32, f64)>; 3],
        manner: Manner,
        trail: &mut u32,
    ) -> Result<(), Stop> {
        let mut guess = anchors.iter().flatten().next().map(|anchor| anchor.0);
        guess = guess.or(manner.twins.then_some(self.triangle));
        let mut farthest = anchors.iter().flatten().map(|anchor| anchor.1).reduce(larger).unwrap_or(f64::INFINITY);
        let [p, q, r] = self.source.corners(self.triangle);
        let size = larger((p - q).largest(), (p - r).largest());
        for (anchor, vertex) in anchors.iter_mut().zip(self.source.vertices(self.triangle)) {
            if anchor.is_some() {
                continue;
            }
            let point = self.source.vertex(vertex);
            let found = match guess {
                // A walk from afar may end on another sheet, which would do for covering but not for linking.
                None if manner.links => self.search(point, self.target.descend(point, *trail, f64::INFINITY).0, 0.0),
                _ => self.locate(point, guess.unwrap_or(*trail), self.content).and_then(|found| {
                    // A walk that ends much farther off than its neighbours has likely been caught in a hollow.
                    let expected = 32.0 * farthest + size / 200.0;
                    if found.distance > expected { self.search(point, found.partner, expected) } else { Ok(found) }
                }),
            };
            let corner = match found {
                Err(Stop::Unsure) => {
                    let (partner, distance) = self.target.descend(point, guess.unwrap_or(*trail), self.band.yes);
                    let is_tie = distance <= self.band.yes + narrowest(&self.pair.space);
                    if is_tie { Corner { point, partner, distance } } else { self.nearest(point, partner, 0.0)?.0 }
                }
                found => found?,
            };
            *anchor = Some(chart.set_anchor(vertex, corner.partner, corner.distance));
            (guess, *trail) = (Some(corner.partner), corner.partner);
            farthest = if farthest.is_finite() { larger(farthest, corner.distance) } else { corner.distance };
        }
        Ok(())
    }

    /// Where two anchors share an edge or a vertex, a cut whose ends are near that leaves one piece to each, and
    /// links them. Gives the distance of those ends.
    #[inline(always)]
    fn cover_by_two(&self, [p, q, r]: &[Corner<N>; 3]) -> Option<f64> {
        let [lone, one, other] = match () {
            _ if q.partner == r.partner => [p, q, r],
            _ if p.partner == r.partner => [q, p, r],
            _ if p.partner == q.partner => [r, p, q],
            _ => return None,
        };
        let ([u, v, w], [x, y, z]) = (self.target.vertices(lone.partner), self.target.vertices(one.partner));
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
        let (edge, space) = ([self.target.vertex(first), self.target.vertex(last)], &self.pair.space);
        let distance = |end: &Corner<N>| {
            let point = approach_to_line(lone.point, end.point, edge);
            space.upper(point, foot_on_segment(point, edge[0], edge[1]))
        };
        Some(larger(distance(one), distance(other)) + space.drift(1))
    }

    /// A triangle that is small beside the band is covered by the anchor of its nearest corner.
    #[inline]
    fn cover_by_one(&mut self, corners: &[Corner<N>; 3]) -> Option<f64> {
        let first = usize::from(corners[1].distance < corners[0].distance);
        let nearest = &corners[if corners[2].distance < corners[first].distance { 2 } else { first }];
        let mut worst = nearest.distance;
        let is_small = |corner: &Corner<N>| {
            corner.partner == nearest.partner
                || (corner.point - nearest.point).squared() < 2.0 * self.limit * self.limit
        };
        if !corners.iter().all(is_small) {
            return None;
        }
        for corner in corners {
            let distance = match corner.partner == nearest.partner {
                true => corner.distance,
                false => self.target.distance(corner.point, nearest.partner, Enough::against(self.band.yes)),
            };
            worst = larger(worst, distance);
        }
        (worst <= self.band.yes).then(|| {
            self.marks.clear(self.target.count());
            self.marks.set(nearest.partner, false);
            self.used.clear();
            self.used.push(nearest.partner);
            worst
        })
    }
}
