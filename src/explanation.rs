//! Why a distance is larger than a designer would expect. These are hints for people, and nothing here is a bound.

use std::sync::Arc;

use crate::align::{Locator, Purpose, align, looks_moved};
use crate::diff::{ChangeKind, DiffOptions, Query, Search};
use crate::digits;
use crate::distance::{Bounds, Metric, Pace, Progress};
use crate::mesh::{BoundingBox, Operand, Shape, Surface, doubled_part, point_of, volume};
use crate::pair::{Pair, Revision};

/// What makes a distance large.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// `b` is mostly `a` in another place.
    Moved,
    /// One shape has a body or a void that the other lacks.
    ExtraPart,
    /// The topologies differ only by what an exporter left behind.
    Debris,
}

/// Each cause that is found, with a sentence. `pace` ends the search for debris.
pub fn explain(shapes: [&Shape; 2], metric: Metric, bounds: &Bounds, pace: &Pace) -> Vec<(Cause, String)> {
    let surfaces = shapes.map(Shape::as_triangles);
    if surfaces[0].dimension() > 3 {
        return Vec::new();
    }
    let are_surfaces = shapes.iter().all(|shape| shape.as_surface().is_some());
    let moved = merely_moved(surfaces, bounds);
    let other = match metric {
        Metric::WeakFrechet if are_surfaces => extra_part(surfaces, bounds).map(|words| (Cause::ExtraPart, words)),
        Metric::Frechet if bounds.infinite && are_surfaces && !has_doubled_part(surfaces) => {
            debris(shapes, pace).map(|words| (Cause::Debris, words))
        }
        _ => None,
    };
    moved.map(|words| (Cause::Moved, words)).into_iter().chain(other).collect()
}

fn merely_moved([a, b]: [&Arc<Surface>; 2], bounds: &Bounds) -> Option<String> {
    let distance = if bounds.infinite { 0.0 } else { bounds.interval.lower() };
    let is_large = bounds.infinite || distance > 1e-3 * a.bounding_box().diagonal();
    let alignment = (is_large && looks_moved(a, b, distance)).then(|| align(a, b, Purpose::default()))?;
    let motion = alignment.motion.filter(|_| alignment.coinciding >= 0.4)?;
    let (words, share) =
        (motion.inverse().in_words(a.dimension(), 1e-4 * a.bounding_box().diagonal()), 100.0 * alignment.coinciding);
    let rest = if share < 99.5 { format!(", with about {share:.0}% of it unchanged") } else { String::new() };
    Some(format!("b looks like a {words}{rest}"))
}

/// One part of a surface, in words.
struct Part {
    bounds: BoundingBox,
    area: f64,
    /// Negative for a void, and 0 unless the part is closed.
    volume: f64,
}

impl Part {
    fn of(surface: &Surface, part: u32) -> Self {
        let topology = surface.topology();
        let triangles = Vec::from_iter(surface.triangle_ids().filter(|&it| topology.part_of_triangle()[it] == part));
        let is_closed = topology.part_of(triangles[0]).boundary_loops == 0;
        Self {
            bounds: BoundingBox::around(surface.dimension(), triangles.iter().flat_map(|&it| surface.corners_of(it))),
            area: triangles.iter().map(|&it| surface.triangle_area(it)).sum(),
            volume: if is_closed { volume(surface, triangles.iter().copied()) / 6.0 } else { 0.0 },
        }
    }

    fn words(&self) -> String {
        let (size, place) = (self.bounds.diagonal(), digits::centre(&self.bounds));
        let (noun, measure) = match self.volume {
            volume if volume.abs() <= 1e-4 * self.area * size => {
                ("a shell", format!("{} in area", digits::number(self.area, 2)))
            }
            volume => (
                if volume < 0.0 { "a void" } else { "a body" },
                format!("{} in volume", digits::number(volume.abs(), 2)),
            ),
        };
        format!("{noun} near {place}, {} across and {measure}", digits::number(size, 2))
    }
}

/// With several parts, each must lie near one whole part of the other shape. So a speck is as far from its nearest
/// part as that part is large.
fn extra_part(surfaces: [&Arc<Surface>; 2], bounds: &Bounds) -> Option<String> {
    let witness = bounds.witness.as_ref().filter(|_| surfaces.iter().any(|it| it.topology().part_count() > 1))?;
    let part_at = |surface: &Surface, point: &[f64]| {
        let closest = Locator::new(surface).closest(point_of(point), None, 0.0, f64::INFINITY)?;
        Some(Part::of(surface, surface.topology().part_of_triangle()[closest.triangle]))
    };
    let parts = [part_at(surfaces[0], &witness.a)?, part_at(surfaces[1], &witness.b)?];
    let is_extra = |&operand: &Operand| {
        let [own, other] = [operand, operand.other()].map(|it| (parts[it].area, surfaces[it].topology().part_count()));
        own.1 > 1 && (own.0 < other.0 / 4.0 || (own.1 > other.1 && own.0 <= other.0))
    };
    let operand = Operand::BOTH.into_iter().find(is_extra)?;
    let [own, other] = operand.ordered("a", "b");
    Some(format!("the distance is decided by a part that {own} has and {other} lacks: {}", parts[operand].words()))
}

/// The reason for the infinite distance names that already.
fn has_doubled_part([a, b]: [&Arc<Surface>; 2]) -> bool {
    doubled_part(a, b).or_else(|| doubled_part(b, a)).is_some()
}

/// The topologies differ, but no change of the design says so.
fn debris([a, b]: [&Shape; 2], pace: &Pace) -> Option<String> {
    let pair = Pair::bare(a, b);
    let alignment = pair.alignment(Purpose::default());
    let pair = pair.aligned(alignment, Revision::moved).ok()?;
    let mut search = Search::new(pair.revisions(), Query::new(&pair, &DiffOptions::default()).ok()?);
    let list = (search.work(pace) != Progress::Paused).then(|| search.list())?;
    let threshold = list.threshold;
    let is_speck = |bounds: &BoundingBox| bounds.diagonal() < 50.0 * threshold;
    let topological = Vec::from_iter(list.changes.iter().filter(|change| change.holes != 0 || change.parts != 0));
    if !topological.iter().all(|it| it.kind == ChangeKind::Debris || (it.holes == 0 && is_speck(&it.bounding_box))) {
        return None;
    }
    let specks = topological.iter().take(3).map(|change| {
        let (size, place) = (digits::number(change.bounding_box.diagonal(), 2), digits::centre(&change.bounding_box));
        format!("{} has a stray shell near {place}, {size} across", if change.parts > 0 { "b" } else { "a" })
    });
    let causes = Vec::from_iter(specks.chain(list.notes.iter().cloned()));
    let threshold = digits::number(threshold, 2);
    (!causes.is_empty())
        .then(|| format!("no edit beyond a threshold of {threshold} makes this infinite: {}", causes.join("; ")))
}
