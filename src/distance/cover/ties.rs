//! Covering a triangle exactly, where doubles cannot tell.
//!
//! Neighbourhoods are closed, so it is enough to cover the pieces that have area. Doubles still settle every
//! comparison that they can, and choose the cuts.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::coverer::{Coverer, Stop};
use super::{Evidence, Pair};
use crate::kernel::exact::{ExactScreen, Interrupted, Neighbourhood, Polygon, Triple, uncovered_point};
use crate::kernel::{Enough, Vector, box_around, foot_on_triangle};

/// The most steps from a guess to the triangle over the centre.
const MAX_APPROACH: usize = 256;

impl<const N: usize> Coverer<'_, N> {
    pub(super) fn cover_exactly(&mut self, guess: u32) -> Result<f64, Stop> {
        if N == 3 && self.cover_by_flush_sheet(guess)? {
            return Ok(self.band.yes);
        }
        let (corners, mut candidates) = (self.source.corners(self.triangle), Vec::new());
        for (partner, _) in self.target.within(&corners, self.band.yes) {
            if self.admits(partner)? {
                candidates.push((partner, OnceCell::new()));
            }
        }
        let tie = Tie {
            pair: self.pair,
            side: self.side,
            triangle: self.triangle,
            level: self.band.yes,
            corners,
            candidates,
        };
        self.used.clear();
        let Some(point) = tie.find_uncovered(&mut self.used, &|| self.pace.is_up()).map_err(|_| Stop::Paused)? else {
            return Ok(self.band.yes);
        };
        let (_, evidence) = self.nearest(tie.position(&point), guess, 0.0)?;
        self.evidence = Some(Evidence { lower: evidence.lower.max(self.band.no), ..evidence });
        Err(Stop::Uncovered)
    }

    /// The argument of `sheet`, for partners that lie wholly within the level of the triangle's plane.
    fn cover_by_flush_sheet(&mut self, guess: u32) -> Result<bool, Stop> {
        let (surface, own) = (self.target.surface, self.source.surface.corners(self.triangle));
        let Some(screen) = ExactScreen::new(self.pair.space.norm, own, self.band.yes) else { return Ok(false) };
        let mut casts = FxHashMap::default();
        let mut shadow_of = |triangle: u32| {
            let vertices = surface.triangles()[triangle as usize];
            for vertex in vertices {
                casts.entry(vertex).or_insert_with(|| screen.cast(surface.points().get(vertex)));
            }
            let [p, q, r] = vertices.map(|vertex| casts[&vertex].as_ref());
            ExactScreen::shadow([p?, q?, r?])
        };
        let mut triangle = self.target.descend(Vector::centre(&self.source.corners(self.triangle)), guess, 0.0).0;
        let mut shadow = shadow_of(triangle);
        for _ in 0..MAX_APPROACH {
            let Some(exit) = shadow.as_ref().and_then(|shadow| shadow.exit) else { break };
            let next = surface.adjacency().across(3 * triangle + exit as u32) / 3;
            (shadow, triangle) = (if next == triangle { None } else { shadow_of(next) }, next);
        }
        let Some(first) = shadow.as_ref().filter(|shadow| shadow.exit.is_none()) else { return Ok(false) };
        let mut senses = FxHashMap::from_iter([(triangle, first.is_counterclockwise)]);
        self.used.clear();
        self.used.push(triangle);
        let mut flush = [u32::MAX; 3];
        for index in 0.. {
            let Some(&triangle) = self.used.get(index) else { break };
            if index % 256 == 255 && self.pace.is_up() {
                return Err(Stop::Paused);
            }
            let shadow = shadow.take().or_else(|| shadow_of(triangle));
            let Some(shadow) = shadow.filter(|shadow| shadow.is_counterclockwise == senses[&triangle]) else {
                return Ok(false);
            };
            if !self.admits(triangle)? {
                return Ok(false);
            }
            for side in (0..3).filter(|&k| shadow.crosses[k]).map(|k| 3 * triangle + k as u32) {
                let across = surface.adjacency().across(side);
                let sense = shadow.is_counterclockwise != (surface.side(across)[0] == surface.side(side)[0]);
                match senses.insert(across / 3, sense) {
                    None => self.used.push(across / 3),
                    Some(known) if known != sense => return Ok(false),
                    Some(_) => {}
                }
            }
            (0..3).filter(|&k| shadow.holds[k]).for_each(|k| flush[k] = triangle);
        }
        self.flush = Some(flush);
        Ok(true)
    }
}

/// A triangle, a level, and every partner that may matter.
struct Tie<'a, const N: usize> {
    pair: &'a Pair<N>,
    side: usize,
    triangle: u32,
    level: f64,
    corners: [Vector<N>; 3],
    candidates: Vec<(u32, OnceCell<Neighbourhood>)>,
}

struct Piece<const N: usize> {
    polygon: Polygon,
    /// Its corners, each to within the space's slack.
    points: Vec<Vector<N>>,
    /// The candidates that may reach it, the nearest to its centre first.
    near: Vec<usize>,
}

impl<const N: usize> Tie<'_, N> {
    fn find_uncovered(&self, used: &mut Vec<u32>, is_up: &dyn Fn() -> bool) -> Result<Option<Triple>, Interrupted> {
        let mut pending = vec![self.piece(Polygon::whole(), &Vec::from_iter(0..self.candidates.len()))];
        while let Some(mut piece) = pending.pop() {
            if is_up() {
                return Err(Interrupted);
            }
            let corners = || piece.polygon.corners().zip(&piece.points);
            if let Some(&index) = piece.near.iter().find(|&&index| self.holds_all(index, corners)) {
                used.push(self.candidates[index].0);
                continue;
            }
            let is_held = |corner| piece.near.iter().any(|&index| self.holds_all(index, || [corner].into_iter()));
            if let Some((corner, _)) = corners().find(|&corner| !is_held(corner)) {
                return Ok(Some(corner.clone()));
            }
            if let Neighbourhood::Flat(polytope) = self.neighbourhood(piece.near[0]) {
                let facet =
                    piece.polygon.corners().find_map(|corner| polytope.separate(corner)).expect("it misses one");
                match piece.polygon.split(&facet) {
                    Some([inner, outer]) => {
                        pending.extend([self.piece(inner, &piece.near), self.piece(outer, &piece.near[1..])])
                    }
                    None => {
                        piece.near.remove(0);
                        pending.push(piece);
                    }
                }
                continue;
            }
            let features = || {
                piece.near.iter().filter_map(|&index| match self.neighbourhood(index) {
                    Neighbourhood::Round(features) => Some(features),
                    Neighbourhood::Flat(_) => None,
                })
            };
            let at_border = || features().flat_map(|all| all.borders()).find_map(|border| piece.polygon.split(border));
            let parts = at_border().map(|parts| parts.map(|part| self.piece(part, &piece.near)));
            if let Some(parts) = parts.or_else(|| self.halve(&piece)) {
                pending.extend(parts);
                continue;
            }
            let inside = piece.polygon.inner_point();
            let conics: Vec<_> = features().map(|features| features.conic_at(&inside)).collect();
            if let Some(point) = uncovered_point(&piece.polygon, &conics, is_up)? {
                return Ok(Some(point));
            }
            used.extend(piece.near.iter().map(|&index| self.candidates[index].0));
        }
        Ok(None)
    }

    fn position(&self, point: &Triple) -> Vector<N> {
        Vector::blend(&self.corners, &point.weights())
    }

    fn neighbourhood(&self, index: usize) -> &Neighbourhood {
        let ((partner, cell), surfaces) = (&self.candidates[index], &self.pair.surfaces);
        let (source, target) = (surfaces[self.side].corners(self.triangle), surfaces[1 - self.side].corners(*partner));
        cell.get_or_init(|| Neighbourhood::new(self.pair.space.norm, source, target, self.level))
    }

    fn partner(&self, index: usize) -> [Vector<N>; 3] {
        self.pair.side(1 - self.side).corners(self.candidates[index].0)
    }

    fn piece(&self, polygon: Polygon, near: &[usize]) -> Piece<N> {
        let points: Vec<_> = polygon.corners().map(|corner| self.position(corner)).collect();
        let (space, centre, around) = (&self.pair.space, Vector::centre(&points), box_around(&points));
        let reach = self.level + space.slack;
        let ranked = near.iter().filter_map(|&index| {
            let partner = self.partner(index);
            let away = centre - foot_on_triangle(centre, &partner).point;
            let is_near = |side: &[Vector<N>]| {
                space.gap(&[points[0], side[0], side[1]], &partner, Enough::against(reach)).lower <= reach
            };
            let is_far =
                space.between_boxes(around, box_around(&partner)).max(space.lower(away, &points, &partner)) > reach;
            (!is_far && points[1..].windows(2).any(is_near)).then(|| (space.length(away).to_bits(), index))
        });
        let mut ranked = Vec::from_iter(ranked);
        ranked.sort_unstable();
        Piece { polygon, points, near: ranked.into_iter().map(|(_, index)| index).collect() }
    }

    fn holds_all<'p, I>(&self, index: usize, corners: impl Fn() -> I) -> bool
    where
        I: Iterator<Item = (&'p Triple, &'p Vector<N>)>,
    {
        let (space, partner, mut doubtful) = (&self.pair.space, self.partner(index), Vec::new());
        let enough = Enough { below: self.level - space.slack, above: self.level + space.slack };
        for (corner, &point) in corners() {
            let gap = space.point_gap(point, &partner, enough);
            if gap.lower > enough.above {
                return false;
            }
            doubtful.extend((gap.upper > enough.below).then_some(corner));
        }
        doubtful.into_iter().all(|corner| self.neighbourhood(index).holds(corner))
    }

    /// Cuts across the middle, if that leaves both parts with fewer candidates: an arrangement costs their fourth power.
    fn halve(&self, piece: &Piece<N>) -> Option<[Piece<N>; 2]> {
        let [low, high] = box_around(&piece.points);
        let axis = (0..N).max_by(|&i, &j| (high.0[i] - low.0[i]).total_cmp(&(high.0[j] - low.0[j])))?;
        let line = Triple::new(self.corners.map(|corner| corner.0[axis] - (low.0[axis] + high.0[axis]) / 2.0));
        let parts =
            piece.polygon.split(&line).filter(|_| piece.near.len() > 3)?.map(|part| self.piece(part, &piece.near));
        parts.iter().all(|part| part.near.len() < piece.near.len()).then_some(parts)
    }
}
