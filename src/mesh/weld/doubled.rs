//! Triangles with the same three corners, which open a closed mesh or branch it.
//!
//! Boolean operations leave walls of no thickness, and exporters repeat faces. A repeat is dropped. The two faces of a
//! wall are joined at its free edges, and the wall hangs on the solid as a flap. Neither changes the set of points.

use rustc_hash::{FxHashMap, FxHashSet};

use super::glue::glue;
use super::pairing::{self, Pairs, Seams};
use super::stitches::Stitches;
use super::{places, tidy};
use crate::mesh::{HalfEdge, MeshError, Points, Surface, TriangleId, UnionFind, VertexId};

/// Whether a triangle with an open or a branching edge has the corners of another. A clash of hashes only costs time.
pub(super) fn are_at_fault(surface: &Surface) -> bool {
    let (adjacency, triangles) = (surface.adjacency(), surface.vertex_triples());
    let is_faulty = |&half_edge: &HalfEdge| {
        let other = adjacency.across(half_edge);
        other == half_edge || adjacency.across(other) != half_edge
    };
    let faulty: Vec<HalfEdge> = adjacency.half_edges().filter(is_faulty).collect();
    if faulty.is_empty() {
        return false;
    }
    let hashes: Vec<u64> = surface.points().iter().map(super::places::hash).collect();
    let key = |triangle: &[VertexId; 3]| {
        let mut key = triangle.map(|vertex| hashes[vertex]);
        key.sort_unstable();
        key
    };
    let mut seen: FxHashMap<[u64; 3], bool> =
        faulty.iter().map(|&half_edge| (key(&triangles[half_edge.triangle()]), false)).collect();
    let corners: FxHashSet<u64> = seen.keys().flatten().copied().collect();
    let is_corner: Vec<bool> = hashes.iter().map(|hash| corners.contains(hash)).collect();
    let mut suspects = triangles.iter().filter(|triangle| triangle.iter().all(|&vertex| is_corner[vertex]));
    suspects.any(|triangle| seen.get_mut(&key(triangle)).is_some_and(|seen| std::mem::replace(seen, true)))
}

/// The triangles joined anew, by their positions alone. `None` unless that gives a manifold on which no doubled
/// triangle has an open edge.
pub(super) fn weld(surface: &Surface) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let corners = surface.vertex_triples().as_flattened().iter().flat_map(|&vertex| surface.points().get(vertex));
    let corners = Points::new(surface.dimension(), corners.copied().collect())?;
    let places = places::exact(&corners, VertexId::range(corners.count()));
    let mut soup = tidy::soup(corners, &places)?;
    let mut stitches = Stitches { dropped: surface.triangles().len() - soup.triangles().len(), ..Stitches::default() };
    let mut layout = Layout::new(&soup, &places);
    let repeats = layout.repeats();
    if repeats.contains(&true) {
        let kept = soup.vertex_triples().iter().zip(&repeats).filter(|(_, is_repeat)| !**is_repeat);
        soup = tidy::surface_of(soup.points().clone(), kept.map(|(triangle, _)| *triangle).collect())?;
        stitches.duplicates = repeats.len() - soup.triangles().len();
        layout = Layout::new(&soup, &places);
    }
    stitches.doubled = layout.walls;
    let triangles = || soup.triangle_ids();
    let is_open = triangles().any(|triangle| layout.is_doubled(triangle) && layout.is_open(triangle));
    if is_open || triangles().all(|triangle| layout.is_doubled(triangle)) {
        return Ok(None);
    }
    layout.hang_walls(&soup, &places);
    let welded = glue(&soup, &places, layout.pairs, true, &mut stitches)?;
    Ok(welded.topology().is_manifold().then_some((welded, Stitches { edges: 0, ..stitches })))
}

/// How a soup's triangles are to be glued.
struct Layout {
    pairs: Pairs,
    is_glued: Vec<bool>,
    /// For each triangle, the first with the same corners; and for each such first, how many they are.
    original: Vec<TriangleId>,
    copies: Vec<u32>,
    /// For each triangle, the first of those that it is connected to through glued edges.
    component: Vec<TriangleId>,
    /// How many triangles are glued to their own reverse.
    walls: usize,
}

impl Layout {
    fn new(soup: &Surface, places: &[VertexId]) -> Self {
        let count = soup.triangles().len();
        let (mut firsts, mut original, mut copies) = (FxHashMap::default(), Vec::new(), vec![0; count]);
        for (triangle, corners) in TriangleId::enumerate(soup.vertex_triples()) {
            let mut key = corners.map(|corner| places[corner]);
            key.sort_unstable();
            let first: TriangleId = *firsts.entry(key).or_insert(triangle);
            original.push(first);
            copies[first] += 1;
        }
        let (mut pairs, mut is_glued) = (pairing::pair(soup, places, Seams::Soup), vec![false; 3 * count]);
        pairs.glued.as_flattened().iter().for_each(|&half_edge| is_glued[half_edge] = true);
        let (mut waiting, mut in_walls) = (FxHashMap::default(), FxHashSet::default());
        for half_edge in HalfEdge::range(3 * count) {
            let (first, [from, to]) = (original[half_edge.triangle()], ends(soup, places, half_edge));
            if is_glued[half_edge] || copies[first] < 2 || from == to {
                continue;
            }
            match waiting.remove(&(first, to, from)) {
                Some(other) => {
                    pairs.glued.push([other, half_edge]);
                    (is_glued[other], is_glued[half_edge]) = (true, true);
                    in_walls.extend([other.triangle(), half_edge.triangle()]);
                }
                None => _ = waiting.insert((first, from, to), half_edge),
            }
        }
        let mut sets = UnionFind::new(count);
        pairs.glued.iter().for_each(|&[one, other]| _ = sets.union(one.triangle(), other.triangle()));
        let component = soup.triangle_ids().map(|triangle| sets.find(triangle)).collect();
        Self { pairs, is_glued, original, copies, component, walls: in_walls.len() }
    }

    fn is_doubled(&self, triangle: TriangleId) -> bool {
        self.copies[self.original[triangle]] > 1
    }

    fn is_open(&self, triangle: TriangleId) -> bool {
        triangle.half_edges().iter().any(|&half_edge| !self.is_glued[half_edge])
    }

    /// For each triangle, whether any of its component is `wanted`.
    fn in_component_with(&self, wanted: impl Fn(TriangleId) -> bool) -> Vec<bool> {
        let mut marks = vec![false; self.component.len()];
        TriangleId::enumerate(&self.component).for_each(|(triangle, &first)| marks[first] |= wanted(triangle));
        self.component.iter().map(|&first| marks[first]).collect()
    }

    /// Marks the open components that only repeat triangles of the surface proper, which is all that is connected
    /// to a triangle without a copy.
    fn repeats(&self) -> Vec<bool> {
        let is_proper = self.in_component_with(|triangle| !self.is_doubled(triangle));
        let mut is_covered = vec![false; is_proper.len()];
        self.original.iter().zip(&is_proper).for_each(|(&first, is_proper)| is_covered[first] |= is_proper);
        let adds_points = self.in_component_with(|triangle| !is_covered[self.original[triangle]]);
        let is_open = self.in_component_with(|triangle| self.is_open(triangle));
        TriangleId::range(is_proper.len())
            .map(|triangle| is_open[triangle] && !is_proper[triangle] && !adds_points[triangle])
            .collect()
    }

    /// A wall that is closed in itself would count as a part. Two pairs on one segment swap partners, which joins it
    /// to the surface proper along that edge alone, and so adds no handle.
    fn hang_walls(&mut self, soup: &Surface, places: &[VertexId]) {
        let mut is_solid = self.in_component_with(|triangle| !self.is_doubled(triangle));
        let mut own_copies = FxHashMap::<[TriangleId; 2], u32>::default();
        self.component
            .iter()
            .zip(&self.original)
            .for_each(|(&part, &first)| *own_copies.entry([part, first]).or_default() += 1);
        // A solid that is there twice has each of its triangles once.
        own_copies.iter().for_each(|(&[part, _], &count)| is_solid[part] |= count == 1);
        let part = |pair: [HalfEdge; 2]| self.component[pair[0].triangle()];
        let glued = &mut self.pairs.glued;
        let mut hooks = FxHashMap::default();
        for (k, pair) in glued.iter_mut().enumerate() {
            pair.sort_by_key(|&half_edge| ends(soup, places, half_edge));
            if is_solid[part(*pair)] {
                hooks.insert(ends(soup, places, pair[0]), k);
            }
        }
        for k in 0..glued.len() {
            let wall = part(glued[k]);
            if !is_solid[wall]
                && let Some(&hook) = hooks.get(&ends(soup, places, glued[k][0]))
            {
                (glued[k][1], glued[hook][1]) = (glued[hook][1], glued[k][1]);
                is_solid[wall] = true;
            }
        }
    }
}

fn ends(soup: &Surface, places: &[VertexId], half_edge: HalfEdge) -> [VertexId; 2] {
    soup.ends(half_edge).map(|corner| places[corner])
}
