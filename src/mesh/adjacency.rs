//! Which triangles share an edge.

use super::{HalfEdge, TriangleId, VertexId};

/// The half-edges that lie on one edge, whichever way they run, linked in a ring.
#[derive(Clone, Debug)]
pub(crate) struct Adjacency {
    ring: Vec<HalfEdge>,
}

impl Adjacency {
    pub fn new(vertices: usize, triangles: &[[VertexId; 3]]) -> Self {
        Self::by_lists(vertices, triangles).unwrap_or_else(|| Self::by_sorting(vertices, triangles))
    }

    /// Lists each edge at its lower vertex. `None` where a vertex has so many edges that this would be slow.
    fn by_lists(vertices: usize, triangles: &[[VertexId; 3]]) -> Option<Self> {
        struct Edge {
            high: VertexId,
            last_half_edge: HalfEdge,
            next: u32,
        }
        let (mut heads, mut edges) = (vec![u32::MAX; vertices], Vec::<Edge>::with_capacity(2 * triangles.len()));
        let (mut ring, mut steps_left) = (vec![HalfEdge(0); 3 * triangles.len()], 30 * triangles.len());
        for (triangle, &[p, q, r]) in TriangleId::enumerate(triangles) {
            let [first, second, third] = triangle.half_edges();
            for (half_edge, from, to) in [(first, p, q), (second, q, r), (third, r, p)] {
                let (head, high) = (&mut heads[from.min(to)], from.max(to));
                let mut at = *head;
                ring[half_edge] = loop {
                    let Some(edge) = edges.get_mut(at as usize) else {
                        let next = std::mem::replace(head, edges.len() as u32);
                        edges.push(Edge { high, last_half_edge: half_edge, next });
                        break half_edge;
                    };
                    if edge.high == high {
                        let last = std::mem::replace(&mut edge.last_half_edge, half_edge);
                        break std::mem::replace(&mut ring[last], half_edge);
                    }
                    (at, steps_left) = (edge.next, steps_left.checked_sub(1)?);
                };
            }
        }
        Some(Self { ring })
    }

    fn by_sorting(vertices: usize, triangles: &[[VertexId; 3]]) -> Self {
        let corners = triangles.as_flattened();
        let ends = |half_edge: usize| {
            let (from, to) = (corners[half_edge], corners[HalfEdge(half_edge as u32).next()]);
            (from.min(to).index(), from.max(to).0)
        };
        let mut cursor = vec![0u32; vertices + 1];
        (0..corners.len()).for_each(|half_edge| cursor[ends(half_edge).0 + 1] += 1);
        (0..vertices).for_each(|vertex| cursor[vertex + 1] += cursor[vertex]);
        let mut sorted = vec![0u64; corners.len()];
        for half_edge in 0..corners.len() {
            let (low, high) = ends(half_edge);
            sorted[cursor[low] as usize] = u64::from(high) << 32 | half_edge as u64;
            cursor[low] += 1;
        }
        let (mut ring, mut start) = (vec![HalfEdge(0); corners.len()], 0);
        for &end in &cursor[..vertices] {
            let bucket = &mut sorted[start..end as usize];
            bucket.sort_unstable();
            for edge in bucket.chunk_by(|one, other| one >> 32 == other >> 32) {
                let mut last = edge[edge.len() - 1] as u32;
                for &half_edge in edge {
                    ring[last as usize] = HalfEdge(half_edge as u32);
                    last = half_edge as u32;
                }
            }
            start = end as usize;
        }
        Self { ring }
    }

    /// The next half-edge on the same edge: the half-edge itself on a boundary, and its twin inside a manifold.
    #[inline]
    pub fn across(&self, half_edge: HalfEdge) -> HalfEdge {
        self.ring[half_edge]
    }

    /// The triangle of that half-edge.
    #[inline]
    pub fn neighbour(&self, half_edge: HalfEdge) -> TriangleId {
        self.across(half_edge).triangle()
    }

    /// Whether the half-edge is alone on its edge.
    #[inline]
    pub fn is_boundary(&self, half_edge: HalfEdge) -> bool {
        self.across(half_edge) == half_edge
    }

    /// All half-edges, ascending.
    pub fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdge> + Clone + use<> {
        HalfEdge::range(self.ring.len())
    }

    /// The half-edges that are alone on their edges, ascending.
    pub fn boundary(&self) -> impl Iterator<Item = HalfEdge> + Clone + '_ {
        self.half_edges().filter(|&half_edge| self.is_boundary(half_edge))
    }

    /// The other half-edges on the same edge.
    pub fn others(&self, half_edge: HalfEdge) -> impl Iterator<Item = HalfEdge> + '_ {
        std::iter::successors(Some(self.across(half_edge)), |&at| Some(self.across(at)))
            .take_while(move |&at| at != half_edge)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_make_the_same_rings() {
        let mut random = fastrand::Rng::with_seed(1);
        let triangles: Vec<_> = (0..200).map(|_| [(); 3].map(|()| VertexId(random.u32(0..12)))).collect();
        assert_eq!(Adjacency::by_lists(12, &triangles).unwrap().ring, Adjacency::by_sorting(12, &triangles).ring);
    }
}
