//! The list of changes.

use super::dimension::Dimensions;
use crate::align::Motion;
use crate::distance::checker::{Certificate, ChangeBox};
use crate::distance::prover::{self, CertifyError};
use crate::distance::{Pace, Threshold, Witness};
use crate::kernel::{Interval, Lower, Norm, Upper};
use crate::mesh::{BoundingBox, Shape, Surface};

/// What differs between two shapes. A point of either is *changed* if it is farther than the threshold from the other.
///
/// The list is complete: each changed point lies in the box of a change whose size's upper bound is at least its
/// distance. That holds however early the work stops.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Changes {
    /// In the shapes' unit, and in `l2`.
    pub threshold: f64,
    /// Contains the share of both shapes' area, or of their length, that is not changed.
    pub within: Interval,
    /// The largest first.
    pub changes: Vec<Change>,
    /// Differences that are thinner than the threshold, in words for people.
    pub notes: Vec<String>,
    /// Whether the work has ended with each size known to 1% and at least 99% of the threshold, and `within` to 0.01.
    /// Deviations widen those bounds afterwards.
    pub is_converged: bool,
    /// What `a` and `b` enclose, where both are solids.
    pub volume: Option<[f64; 2]>,
    /// The factor, where `b` is `a` scaled and nothing else.
    pub scale: Option<f64>,
    /// Whether the two are paths that pass through the same places in another order.
    pub is_reordered: bool,
    pub(crate) is_mirrored: bool,
    pub(crate) subthreshold: Option<Subthreshold>,
    /// All that differ by more than the files' rounding, whatever the threshold.
    pub(crate) dimensions: Dimensions,
}

/// A point that differs by less than the threshold, and by more than the files' noise and their facets explain.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Subthreshold {
    pub distance: f64,
    pub at: Vec<f64>,
}

/// How much of a change no dimension tells.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rest {
    All,
    Part { bounding_box: BoundingBox, area: f64 },
    Nothing,
}

/// One edit, on both shapes together. Its size, box and witness are proven; the rest describes it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// What happened.
    pub kind: ChangeKind,
    /// Contains the largest distance from a point of the change to the other shape.
    pub size: Interval,
    /// Holds all of its changed points.
    pub bounding_box: BoundingBox,
    /// A point of each shape. One of them is at least the size's lower bound from the other shape.
    pub witness: Witness,
    /// Where it lies on `a`, and on `b`.
    pub regions: [Region; 2],
    /// How many more through-holes `b` has here than `a`.
    pub holes: i32,
    /// How many more bodies or voids `b` has here than `a`.
    pub parts: i32,
    /// How many through-holes have moved clear of where they were.
    pub moved_holes: i32,
    /// For what has moved, the vector from its place on `a` to its place on `b`.
    pub shift: Option<Vec<f64>>,
    /// For a whole body that has moved.
    pub body: Option<Body>,
    /// Whether its box lies inside one in which changes are [allowed](crate::DiffOptions::allow).
    pub is_allowed: bool,
    /// About how much material `b` has here beyond `a`. On an open surface, material lies behind the normals.
    pub volume: Option<f64>,
    pub(crate) rest: Rest,
}

/// What a change did, from `a` to `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChangeKind {
    /// Material was added. For open surfaces and curves: only `b` has something here.
    Added,
    /// Material was removed, or only `a` has something here.
    Removed,
    /// A feature or a body is elsewhere.
    Moved,
    /// Some of both.
    Reshaped,
    /// Only a stray shell that is thinner than the threshold differs.
    Debris,
    /// Work stopped before it had looked at all of this box.
    Unexamined,
    /// It lies on faces that are the same surface in both revisions: only the tessellation differs.
    Facets,
}

impl ChangeKind {
    /// Its name in the text and in JSON.
    pub fn word(self) -> &'static str {
        ["added", "removed", "moved", "reshaped", "debris", "unexamined", "facets"][self as usize]
    }
}

/// The part of one shape that belongs to a change.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// About its area, or for a curve its length.
    pub area: f64,
    /// The triangles, or segments, that have some of it, ascending.
    pub triangles: Vec<u32>,
    /// Its convex pieces. Each is a triangle and the corners' weights on that triangle's second and third vertex.
    pub pieces: Vec<(u32, Vec<[f64; 2]>)>,
}

/// A body that has moved in its own way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Body {
    /// Takes the body from its place on `b` back to its place on `a`.
    pub motion: Motion,
    /// The centroid of its surface on `b`.
    pub centroid: Vec<f64>,
    /// What differs between the two after that, measured from this body to its other revision alone.
    pub changes: Vec<Change>,
}

impl Changes {
    /// The list before any work: one change that holds everything.
    pub(crate) fn unexamined([a, b]: [&Surface; 2], threshold: Threshold) -> Self {
        let bounds = a.bounding_box().joined(b.bounding_box());
        let size = Interval::between(Lower::ZERO, Norm::L2.upper(&bounds.min, &bounds.max));
        let [a, b] = [a, b].map(|surface| surface.corners(0)[0].to_vec());
        let (within, changes) = (
            Interval::between(Lower::ZERO, Upper::proven(1.0)),
            vec![Change::unexamined(size, bounds, Witness { a, b })],
        );
        Self::new(threshold.value(), within, changes).widened(threshold.value(), threshold.deviation())
    }

    pub(super) fn new(threshold: f64, within: Interval, changes: Vec<Change>) -> Self {
        Self {
            threshold,
            within,
            changes,
            notes: Vec::new(),
            is_converged: false,
            volume: None,
            scale: None,
            is_reordered: false,
            is_mirrored: false,
            subthreshold: None,
            dimensions: Dimensions::default(),
        }
    }

    /// A certificate that the list is complete for the meshes.
    pub(crate) fn certify(&self, shapes: [&Shape; 2], pace: &Pace) -> Result<Certificate, CertifyError> {
        let as_box = |Change { bounding_box, size, .. }: &Change| ChangeBox {
            min: bounding_box.min.clone(),
            max: bounding_box.max.clone(),
            upper: size.upper(),
        };
        prover::certify_changes(shapes, self.threshold, self.changes.iter().map(as_box).collect(), pace)
    }

    /// The list at `threshold` for shapes that lie within `deviation` of the meshes, both together.
    pub(crate) fn widened(mut self, threshold: f64, deviation: Upper) -> Self {
        if deviation > 0.0 {
            self.changes.iter_mut().for_each(|change| change.widen(deviation));
        }
        Self { threshold, ..self }
    }

    /// About how many bytes the list holds.
    pub(crate) fn memory(&self) -> usize {
        let regions = self.changes.iter().flat_map(|change| &change.regions);
        regions.map(|region| 256 + 112 * region.pieces.len()).sum()
    }
}

impl Change {
    pub(super) fn unexamined(size: Interval, bounding_box: BoundingBox, witness: Witness) -> Self {
        let (kind, regions) = (ChangeKind::Unexamined, Default::default());
        Self {
            kind,
            size,
            bounding_box,
            witness,
            regions,
            holes: 0,
            parts: 0,
            moved_holes: 0,
            shift: None,
            body: None,
            is_allowed: false,
            volume: None,
            rest: Rest::All,
        }
    }

    fn widen(&mut self, deviation: Upper) {
        self.size = self.size.widened(deviation);
        for (low, high) in self.bounding_box.min.iter_mut().zip(&mut self.bounding_box.max) {
            [*low, *high] = deviation.around([*low, *high]);
        }
        self.body.iter_mut().flat_map(|body| &mut body.changes).for_each(|change| change.widen(deviation));
    }

    /// Two changes as one, with the kind and the witness of the larger.
    pub(super) fn joined(self, other: Self) -> Self {
        let (mut whole, rest) = if self.size.lower() >= other.size.lower() { (self, other) } else { (other, self) };
        whole.size = Interval::between(whole.size.lower_bound(), whole.size.upper_bound().max(rest.size.upper_bound()));
        let cancelled = (whole.holes.abs() + rest.holes.abs() - (whole.holes + rest.holes).abs()) / 2;
        whole.moved_holes += rest.moved_holes + cancelled;
        whole.volume = whole.volume.zip(rest.volume).map(|(one, other)| one + other);
        whole.bounding_box = whole.bounding_box.grown(rest.bounding_box);
        (whole.holes, whole.parts) = (whole.holes + rest.holes, whole.parts + rest.parts);
        for (region, more) in whole.regions.iter_mut().zip(rest.regions) {
            region.area += more.area;
            region.triangles.extend(more.triangles);
            region.pieces.extend(more.pieces);
            region.tidy();
        }
        whole
    }
}

impl Region {
    /// For a curve: from where to where it runs, in order. Vertex `k` is at `k`.
    pub fn stretches(&self) -> Vec<[f64; 2]> {
        let ends = |(segment, corners): &(u32, Vec<[f64; 2]>)| {
            let places = || corners.iter().map(|[along, _]| f64::from(*segment) + along);
            [places().fold(f64::INFINITY, f64::min), places().fold(0.0, f64::max)]
        };
        let mut stretches = Vec::from_iter(self.pieces.iter().map(ends));
        stretches.sort_by(|one, other| one[0].total_cmp(&other[0]));
        stretches.dedup_by(|next, last| {
            let is_joined = next[0] <= last[1];
            last[1] = if is_joined { last[1].max(next[1]) } else { last[1] };
            is_joined
        });
        stretches
    }

    pub(super) fn tidy(&mut self) {
        self.triangles.sort_unstable();
        self.triangles.dedup();
    }
}
