//! Partners and the witness, from the paths found.
//!
//! The lowest path hugs the edge of the free space, so its partners are as far apart as they may be. A vertex's
//! partner here is the nearest place between those that the lowest and the highest path give it.

use super::search::Path;
use super::track::{Place, Track};
use crate::distance::Witness;
use crate::kernel::Norm;
use crate::kernel::chord::distance_along;

pub(super) struct Matching {
    /// Whether `b` runs backwards.
    pub reversed: bool,
    pub epsilon: f64,
    lowest: Path,
    /// The nearest partners, once the highest path is known.
    nearest: Option<Path>,
}

impl Matching {
    pub fn new(reversed: bool, epsilon: f64, lowest: Path) -> Self {
        Self { reversed, epsilon, lowest, nearest: None }
    }

    pub fn is_settled(&self) -> bool {
        self.nearest.is_some()
    }

    pub fn partners(&self) -> &Path {
        self.nearest.as_ref().unwrap_or(&self.lowest)
    }

    pub fn memory(&self) -> usize {
        2 * (size_of_val(&self.lowest[0][..]) + size_of_val(&self.lowest[1][..]))
    }

    /// Takes the lowest path of the two tracks run backwards, which is the highest of these.
    pub fn settle(&mut self, tracks: [&Track; 2], norm: Norm, backwards: Option<Path>) {
        let Some(backwards) = backwards else { return self.nearest = Some(self.lowest.clone()) };
        self.nearest = Some([0, 1].map(|side| {
            let (own, other) = (tracks[side], tracks[1 - side]);
            let lap = other.segments as f64;
            let partner = |(vertex, (&low, high)): (usize, (&Place, &Place))| {
                let ends = [position(low), lap - position(*high)];
                // The lowest path is early on `b` and late on `a`.
                let (mut from, mut to) = (ends[side], ends[1 - side]);
                if other.closed {
                    let ahead = (to - from + ROUNDING).rem_euclid(lap);
                    from = from.rem_euclid(lap);
                    to = from + ahead - ROUNDING;
                }
                let found = nearest(other, norm, own.vertex(vertex), from, to.max(from));
                let apart = |place: Place| distance(other, norm, own.vertex(vertex), place);
                if apart(found) < apart(low) { found } else { low }
            };
            self.lowest[side].iter().zip(backwards[side].iter().rev()).enumerate().map(partner).collect()
        }));
    }

    /// Among the vertices that the lowest path takes at least `lower` from their partners, the one that can do least
    /// about it. Every path has such a vertex, up to rounding.
    pub fn witness(&self, tracks: [&Track; 2], norm: Norm, lower: f64, slack: f64) -> Witness {
        let apart = |side: usize, vertex: usize, path: &Path| {
            distance(tracks[1 - side], norm, tracks[side].vertex(vertex), path[side][vertex])
        };
        let vertices = (0..2).flat_map(|side| (0..self.lowest[side].len()).map(move |vertex| (side, vertex)));
        let ranked = vertices.map(|(side, vertex)| {
            let far = apart(side, vertex, &self.lowest);
            let rank = if far >= lower - 2.0 * slack { apart(side, vertex, self.partners()) } else { far - lower };
            (rank, side, vertex)
        });
        let (near, side, vertex) = ranked.max_by(|one, other| one.0.total_cmp(&other.0)).expect("a track has vertices");
        let path = if near >= lower { self.partners() } else { &self.lowest };
        let (own, partner) =
            (tracks[side].vertex(vertex).to_vec(), tracks[1 - side].point(path[side][vertex]).collect());
        if side == 0 { Witness { a: own, b: partner } } else { Witness { a: partner, b: own } }
    }
}

/// More than two paths that coincide can differ by, in segments.
const ROUNDING: f64 = 1e-4;

fn position(place: Place) -> f64 {
    place.segment as f64 + place.share
}

fn distance(track: &Track, norm: Norm, point: &[f64], place: Place) -> f64 {
    distance_along(norm, point, track.segment(place.segment), place.share)
}

/// A place between two positions that is near the point: samples narrow a long stretch down to a few segments.
fn nearest(track: &Track, norm: Norm, point: &[f64], from: f64, to: f64) -> Place {
    const SAMPLES: usize = 8;
    let by_distance = |one: &(f64, Place), other: &(f64, Place)| one.0.total_cmp(&other.0);
    let measured = |place: Place| (distance(track, norm, point, place), place);
    let end = track.segments * (1 + usize::from(track.closed)) - 1;
    let (mut first, mut last) = ((from as usize).min(end), (to as usize).min(end));
    while last - first > SAMPLES {
        let stride = (last - first).div_ceil(SAMPLES);
        let samples = (first..=last).step_by(stride).map(|segment| measured(Place { segment, share: 0.5 }));
        let best = samples.min_by(by_distance).map_or(first, |(_, place)| place.segment);
        (first, last) = (best.saturating_sub(stride).max(first), (best + stride).min(last));
    }
    let foot = |segment: usize| {
        let [start, end] = track.segment(segment);
        let dot = |tip: &[f64]| (0..point.len()).map(|k| (tip[k] - start[k]) * (end[k] - start[k])).sum::<f64>();
        let share = (dot(point) / dot(end)).max(from - segment as f64).min(to - segment as f64);
        measured(Place { segment, share: share.clamp(0.0, 1.0) })
    };
    (first..=last).map(foot).min_by(by_distance).expect("the stretch is not empty").1
}
