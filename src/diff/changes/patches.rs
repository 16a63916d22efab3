//! The two patches around a change: what both surfaces have in a box around it, as far as that hangs together with it.
//!
//! The box's walls pass through unchanged surface, so the patches' borders run side by side. How they are chosen
//! decides only which patches are measured, and no bound rests on it.

use rustc_hash::FxHashSet;

use super::layout::position;
use crate::diff::list::{Change, Changes};
use crate::kernel::{Norm, Space, point_to_simplex};
use crate::mesh::{BoundingBox, Clipped, Operand, Surface, TriangleId, UnionFind, clip, corners_of};

/// Borders that are nearer than this many thresholds belong together.
const BESIDE: f64 = 2.0;

pub struct Patches {
    /// `None` where a surface has nothing, as before a new void.
    pub surfaces: [Option<Surface>; 2],
    /// The other changes that lie on them, by their places in the list.
    pub others: Vec<usize>,
}

/// The patches of one change of a list. Another change that cannot be kept out is taken in whole.
pub fn patches(surfaces: [&Surface; 2], list: &Changes, change: usize) -> Patches {
    let mut members = vec![change];
    loop {
        let changes = Vec::from_iter(members.iter().map(|&member| &list.changes[member]));
        let size = changes.iter().map(|change| change.size.upper()).fold(0.0, f64::max);
        let is_alike = changes.iter().all(|change| change.holes == 0 && change.parts == 0);
        let attempt = |margin: f64| {
            let cut = Cut::new(surfaces, &changes, margin, list.threshold);
            let others =
                (0..list.changes.len()).filter(|it| !members.contains(it) && cut.meets(surfaces, &list.changes[*it]));
            (Vec::from_iter(others), cut)
        };
        // Room helps the search for a map, so the widest margin without a flaw is taken.
        let usual = 0.5 * size + 6.0 * list.threshold;
        let tries = [usual, 6.0 * list.threshold, 3.0 * list.threshold, list.threshold].map(attempt);
        let best = tries.into_iter().min_by_key(|(others, cut)| (others.len(), cut.mismatch(is_alike)));
        let (others, mut cut) = best.expect("there are margins");
        if others.is_empty() && cut.mismatch(is_alike).1 {
            // A fold that lies flat on the other surface reaches far beyond what has changed.
            let wider = (1..=6).map(|doublings| attempt(usual * f64::from(1 << doublings)));
            let mut alone = wider.take_while(|(others, _)| others.is_empty()).map(|(_, cut)| cut);
            cut = alone.find(|cut| !cut.mismatch(is_alike).1).unwrap_or(cut);
        }
        if others.is_empty() {
            members.remove(0);
            members.sort_unstable();
            return Patches { surfaces: cut.patches.map(|patch| patch.map(|it| it.surface)), others: members };
        }
        members.extend(others);
    }
}

struct Cut {
    bounds: BoundingBox,
    patches: [Option<Clipped>; 2],
}

impl Cut {
    fn new(surfaces: [&Surface; 2], changes: &[&Change], margin: f64, threshold: f64) -> Self {
        let boxes = changes.iter().map(|change| change.bounding_box.clone());
        let inner = boxes.reduce(BoundingBox::grown).expect("there is a change");
        let near = surfaces.map(|surface| triangles_near(surface, &inner.min, &inner.max, 3.0 * margin));
        // A wall that grazes a vertex could cut the two surfaces differently, so it goes into the widest gap.
        let wall = |axis: usize, start: f64, outwards: f64| {
            let corners =
                Operand::BOTH.into_iter().flat_map(|it| near[it].iter().flat_map(move |&k| surfaces[it].corners_of(k)));
            let levels =
                corners.map(|corner| (corner[axis] - start) * outwards / margin).filter(|it| (1.0..1.5).contains(it));
            let mut levels = Vec::from_iter(levels.chain([1.0, 1.5]));
            levels.sort_by(f64::total_cmp);
            let widest = levels.windows(2).max_by(|one, other| (one[1] - one[0]).total_cmp(&(other[1] - other[0])));
            start + outwards * margin * widest.map_or(1.0, |gap| gap[0].midpoint(gap[1]))
        };
        let walls =
            |starts: &[f64], outwards| starts.iter().enumerate().map(|(axis, &it)| wall(axis, it, outwards)).collect();
        let bounds = BoundingBox { min: walls(&inner.min, -1.0), max: walls(&inner.max, 1.0) };
        let clipped = Operand::BOTH.map(|it| clip(surfaces[it], &near[it], &bounds));
        Self { patches: connected_to(&clipped, changes, BESIDE * threshold), bounds }
    }

    /// Whether some of a change may lie on the patches.
    fn meets(&self, surfaces: [&Surface; 2], change: &Change) -> bool {
        let overlaps = |low: &[f64], high: &[f64]| {
            (0..self.bounds.min.len()).all(|k| low[k] <= self.bounds.max[k] && self.bounds.min[k] <= high[k])
        };
        overlaps(&change.bounding_box.min, &change.bounding_box.max)
            && Operand::BOTH.into_iter().any(|operand| {
                let sources =
                    FxHashSet::from_iter(self.patches[operand].iter().flat_map(|patch| patch.sources.iter().copied()));
                let pieces = change.regions[operand]
                    .pieces
                    .iter()
                    .filter(|(triangle, _)| sources.contains(&TriangleId(*triangle)));
                pieces.into_iter().any(|(triangle, corners)| {
                    let triangle = corners_of(surfaces[operand], TriangleId(*triangle));
                    let points = corners.iter().map(|&corner| position(&triangle, corner));
                    let ends = points.map(|it| [it, it]).reduce(|[low, high], [it, _]| [low.inf(&it), high.sup(&it)]);
                    ends.is_some_and(|[low, high]| overlaps(low.as_slice(), high.as_slice()))
                })
            })
    }

    /// Whether the borders differ, and whether the topologies do though the changes should leave them `alike`.
    fn mismatch(&self, alike: bool) -> (bool, bool) {
        let [a, b] = self.patches.each_ref().map(|patch| {
            let topology = patch.as_ref().map(|patch| patch.surface.topology());
            topology.map_or((0, 0, Some(0)), |it| (it.boundary_loops(), it.part_count(), it.genus()))
        });
        (a.0 != b.0, alike && a != b)
    }
}

fn triangles_near(surface: &Surface, low: &[f64], high: &[f64], radius: f64) -> Vec<TriangleId> {
    let (bounds, mut found) =
        (surface.bounding_box().joined(&BoundingBox { min: low.to_vec(), max: high.to_vec() }), Vec::new());
    let space = Space::<3>::around(Norm::L2, &bounds.min, &bounds.max);
    surface.bvh().search(&space, [space.local(low), space.local(high)], radius, |triangle| {
        found.push(triangle);
        radius
    });
    found.sort_unstable();
    found
}

/// The parts that have some of the changes, and those whose borders run beside theirs.
fn connected_to(clipped: &[Option<Clipped>; 2], changes: &[&Change], beside: f64) -> [Option<Clipped>; 2] {
    let counts = clipped.each_ref().map(|it| it.as_ref().map_or(0, |it| it.surface.topology().part_count() as u32));
    let part = |operand: Operand, patch: &Clipped, triangle: TriangleId| {
        patch.surface.topology().part_of_triangle[triangle] + if operand == Operand::B { counts[0] } else { 0 }
    };
    let (changed, mut sets) = (counts[0] + counts[1], UnionFind::new((counts[0] + counts[1] + 1) as usize));
    for (operand, own) in Operand::BOTH.into_iter().filter_map(|it| Some((it, clipped[it].as_ref()?))) {
        let is_changed = |source: TriangleId| {
            changes.iter().any(|it| it.regions[operand].triangles.binary_search(&source.0).is_ok())
        };
        for triangle in own.surface.triangle_ids().filter(|&it| is_changed(own.sources[it])) {
            sets.union(changed, part(operand, own, triangle));
        }
        let Some(other) = &clipped[operand.other()] else { continue };
        for half_edge in own.surface.adjacency().boundary() {
            let point = own.surface.points().get(own.surface.ends(half_edge)[0]);
            let distance =
                |it: TriangleId| (point_to_simplex(Norm::L2, point, &other.surface.corners_of(it)).upper.get(), it);
            let nearest = triangles_near(&other.surface, point, point, beside)
                .into_iter()
                .map(distance)
                .min_by(|p, q| p.0.total_cmp(&q.0));
            if let Some((_, triangle)) = nearest.filter(|nearest| nearest.0 <= beside) {
                sets.union(part(operand, own, half_edge.triangle()), part(operand.other(), other, triangle));
            }
        }
    }
    let is_kept = Vec::from_iter((0..changed).map(|part| sets.find(part) == sets.find(changed)));
    Operand::BOTH.map(|operand| {
        let patch = clipped[operand].as_ref()?;
        patch.only(|triangle| is_kept[part(operand, patch, triangle) as usize])
    })
}
