//! Each group of pieces as a change.

use rayon::prelude::*;

use super::bodies::PartTable;
use super::grouping::numbered;
use super::holes::{Gain, gains};
use super::layout::{Layout, position};
use super::material::{is_added, volume};
use super::shifts::{Sample, Summary};
use super::sizes::Size;
use crate::diff::list::{Body, Change, ChangeKind, Region};
use crate::distance::shares::{Piece, Shapes};
use crate::kernel::{Interval, Upper};
use crate::mesh::{BoundingBox, Point, UnionFind, corners_of, point_of, spread};

/// How many of a group's points are sampled by area, and how many more by piece, so that narrow walls have a say.
const SAMPLES: [usize; 2] = [20, 12];
const FEW_PIECES: usize = 128;

/// A change before moved features are looked for.
pub(super) struct Described {
    pub change: Change,
    pub summary: Summary,
    /// The largest upper bound of its pieces, which may be looser than that of its size.
    pub reach: Upper,
}

/// Grouped pieces, and all that is known about them.
pub(super) struct Description<'a> {
    pub shapes: &'a Shapes,
    pub layout: &'a Layout<'a>,
    pub table: &'a PartTable,
    pub sizes: &'a [Size],
    pub threshold: f64,
    /// The moved body that a piece lies on, with its shift.
    pub body_of: &'a (dyn Fn(&Piece) -> Option<(Body, Point)> + Sync),
    /// For each group that only tessellation may explain, how far apart that may put the two.
    pub facet_limits: &'a [Option<f64>],
}

impl Description<'_> {
    /// The changes, in no order, and each group's change. Holes are counted only if the description is `thorough`.
    pub fn changes(&self, thorough: bool) -> (Vec<Described>, Vec<u32>) {
        let mut members = vec![Vec::new(); self.sizes.len()];
        self.layout.pieces.iter().for_each(|piece| members[piece.group as usize].push(piece));
        let (debris, mut sets) = (self.table.debris(self.threshold), UnionFind::new(members.len()));
        let bodies = Vec::from_iter(members.iter().map(|pieces| (self.body_of)(pieces[0])));
        self.join_facing(&mut sets, |group| bodies[group].is_none() && self.facet_limits[group].is_none());
        let (first_of, count) = numbered(&mut sets);
        let mut joined = vec![(Vec::new(), None::<Size>, None); count];
        for ((pieces, &size), (&number, body)) in members.into_iter().zip(self.sizes).zip(first_of.iter().zip(bodies)) {
            let (all, known, own) = &mut joined[number as usize];
            all.extend(pieces);
            (*known, *own) = (Some(known.map_or(size, |known| known.joined(size))), body);
        }
        let described = joined.into_par_iter().map(|(pieces, size, body)| {
            let mut change = self.change(&pieces, size.expect("a group"));
            let are_facets =
                self.facet_limits[pieces[0].group as usize].is_some_and(|limit| change.size.lower() <= limit);
            let mut summary = self.summary(&pieces, &change, are_facets);
            if let Some((body, shift)) = body {
                (summary.kind, change.shift, change.body) =
                    (ChangeKind::Moved, Some(coordinates(self.shapes, shift)), Some(body));
            } else if pieces.iter().all(|piece| debris[piece.operand][self.table.part_of(piece) as usize]) {
                summary.kind = ChangeKind::Debris;
            }
            change.kind = summary.kind;
            if matches!(change.kind, ChangeKind::Added | ChangeKind::Removed | ChangeKind::Reshaped) {
                change.volume = volume(self.shapes, &pieces, &change.witness);
            }
            Described { change, summary, reach: pieces.iter().map(|piece| piece.upper).fold(Upper::ZERO, Upper::max) }
        });
        let mut described: Vec<Described> = described.collect();
        if thorough && self.shapes.surfaces[0].dimension() <= 3 && self.shapes.orders == [2, 2] {
            let boxes = Vec::from_iter(described.iter().map(|it| &it.change.bounding_box));
            let gains = gains(self.layout, self.table, &first_of, &boxes, self.threshold);
            let changes = described.iter_mut().map(|it| &mut it.change);
            for (change, Gain { holes, parts }) in changes.zip(gains).filter(|(it, _)| it.body.is_none()) {
                (change.holes, change.parts) =
                    (if matches!(change.kind, ChangeKind::Debris | ChangeKind::Facets) { 0 } else { holes }, parts);
            }
        }
        (described, first_of)
    }

    /// Joins two groups if each one's farthest point is nearest to the other, as on a void that has grown.
    fn join_facing(&self, sets: &mut UnionFind, may_join: impl Fn(usize) -> bool) {
        let faced = |size: &Size| {
            let (witness, other) = (self.shapes.cutter.witness(&size.farthest), size.farthest.operand.other());
            let piece =
                self.layout.piece_near(point_of(&[witness.a, witness.b][other]), self.threshold, Some(other))?;
            Some(self.layout.pieces[piece].group)
        };
        let faced = Vec::from_iter(self.sizes.iter().map(faced));
        for (group, other) in (0..).zip(&faced).filter_map(|(group, &other)| Some((group, other?))) {
            if faced[other as usize] == Some(group) && may_join(group as usize) && may_join(other as usize) {
                sets.union(group, other);
            }
        }
    }

    fn change(&self, pieces: &[&Piece], size: Size) -> Change {
        let mut regions = [Region::default(), Region::default()];
        for piece in pieces {
            let region = &mut regions[piece.operand];
            region.area += piece.share() / self.shapes.scales[piece.operand];
            region.triangles.push(piece.triangle.0);
            region.pieces.push((piece.triangle.0, piece.outline.corners().to_vec()));
        }
        regions.iter_mut().for_each(Region::tidy);
        let boxes = pieces.iter().map(|piece| self.shapes.cutter.bounding_box(piece));
        let bounding_box = boxes.reduce(BoundingBox::grown).expect("a group has a piece");
        let interval = Interval::between(size.farthest.lower, size.upper);
        Change { regions, ..Change::unexamined(interval, bounding_box, self.shapes.cutter.witness(&size.farthest)) }
    }

    fn summary(&self, pieces: &[&Piece], change: &Change, are_facets: bool) -> Summary {
        let (surfaces, mut random) = (&self.shapes.surfaces, fastrand::Rng::with_seed(1));
        let triangle = |piece: &Piece| corners_of(&surfaces[piece.operand], piece.triangle);
        let by_area = spread(pieces.iter().map(|&piece| (piece, piece.share())), SAMPLES[0]);
        let by_piece = spread(pieces.iter().map(|&piece| (piece, 1.0)), SAMPLES[1]);
        let samples = Vec::from_iter(by_area.into_iter().chain(by_piece).map(|piece| {
            let corners @ [p, q, r] = triangle(piece);
            let normal = (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or_default();
            Sample {
                operand: piece.operand,
                point: position(&corners, piece.outline.point_at(&mut || random.f64())),
                normal,
            }
        }));
        let adds =
            |sample: &&Sample| is_added(sample.operand, sample.point, sample.normal, &surfaces[sample.operand.other()]);
        let tenths = |step: usize| {
            samples[..SAMPLES[0]].iter().skip(step / 2).step_by(step).filter(adds).count() * 10 * step / SAMPLES[0]
        };
        // A ray through the whole shape costs more than all else about a small change, so a few that agree will do.
        let agreed = || (pieces.len() <= FEW_PIECES).then(|| tenths(4)).filter(|tenths| tenths % 10 == 0);
        let kind = match (!are_facets).then(|| agreed().unwrap_or_else(|| tenths(1))) {
            None => ChangeKind::Facets,
            Some(9..) => ChangeKind::Added,
            Some(0) => ChangeKind::Removed,
            Some(_) => ChangeKind::Reshaped,
        };
        let mut moments = [(0.0, Point::zeros()); 2];
        for piece in pieces {
            // Not a share, so that it stays true when an edit elsewhere changes the whole area.
            let ((area, sum), own) = (&mut moments[piece.operand], piece.share() / self.shapes.scales[piece.operand]);
            *area += own;
            *sum += position(&triangle(piece), piece.outline.centre()) * own;
        }
        let corners = [&change.bounding_box.min, &change.bounding_box.max].map(|corner| point_of(corner));
        Summary { kind, size: change.size.lower(), moments, corners, samples }
    }
}

/// A vector with as many coordinates as the shapes have.
pub(super) fn coordinates(shapes: &Shapes, vector: Point) -> Vec<f64> {
    vector.as_slice()[..shapes.surfaces[0].dimension()].to_vec()
}
