//! Which triangles share an edge.
//!
//! Side `3t + k` runs from corner `k` of triangle `t` to the next corner.

/// The side that follows in the same triangle.
#[inline]
pub fn next_side(side: u32) -> u32 {
    if side % 3 == 2 { side - 2 } else { side + 1 }
}

/// The side that comes before in the same triangle.
#[inline]
pub fn previous_side(side: u32) -> u32 {
    if side.is_multiple_of(3) { side + 2 } else { side - 1 }
}

/// The sides that lie on one edge, whichever way they run, linked in a ring.
#[derive(Clone, Debug)]
pub struct Adjacency {
    ring: Vec<u32>,
}

impl Adjacency {
    pub fn new(vertices: usize, triangles: &[[u32; 3]]) -> Self {
        Self::by_lists(vertices, triangles).unwrap_or_else(|| Self::by_sorting(vertices, triangles))
    }

    /// Lists each edge at its lower vertex. `None` where a vertex has so many edges that this would be slow.
    fn by_lists(vertices: usize, triangles: &[[u32; 3]]) -> Option<Self> {
        struct Edge {
            high: u32,
            last_side: u32,
            next: u32,
        }
        let (mut heads, mut edges) = (vec![u32::MAX; vertices], Vec::<Edge>::with_capacity(2 * triangles.len()));
        let (mut ring, mut patience) = (vec![0; 3 * triangles.len()], 30 * triangles.len());
        for (triangle, &[p, q, r]) in (0u32..).zip(triangles) {
            for (side, from, to) in [(3 * triangle, p, q), (3 * triangle + 1, q, r), (3 * triangle + 2, r, p)] {
                let (head, high) = (&mut heads[from.min(to) as usize], from.max(to));
                let mut at = *head;
                ring[side as usize] = loop {
                    let Some(edge) = edges.get_mut(at as usize) else {
                        let next = std::mem::replace(head, edges.len() as u32);
                        edges.push(Edge { high, last_side: side, next });
                        break side;
                    };
                    if edge.high == high {
                        let last = std::mem::replace(&mut edge.last_side, side);
                        break std::mem::replace(&mut ring[last as usize], side);
                    }
                    (at, patience) = (edge.next, patience.checked_sub(1)?);
                };
            }
        }
        Some(Self { ring })
    }

    fn by_sorting(vertices: usize, triangles: &[[u32; 3]]) -> Self {
        let corners = triangles.as_flattened();
        let ends = |side: usize| {
            let (from, to) = (corners[side], corners[next_side(side as u32) as usize]);
            (from.min(to) as usize, from.max(to))
        };
        let mut cursor = vec![0u32; vertices + 1];
        (0..corners.len()).for_each(|side| cursor[ends(side).0 + 1] += 1);
        (0..vertices).for_each(|vertex| cursor[vertex + 1] += cursor[vertex]);
        let mut sorted = vec![0u64; corners.len()];
        for side in 0..corners.len() {
            let (low, high) = ends(side);
            sorted[cursor[low] as usize] = u64::from(high) << 32 | side as u64;
            cursor[low] += 1;
        }
        let (mut ring, mut start) = (vec![0; corners.len()], 0);
        for &end in &cursor[..vertices] {
            let bucket = &mut sorted[start..end as usize];
            bucket.sort_unstable();
            for edge in bucket.chunk_by(|one, other| one >> 32 == other >> 32) {
                let mut last = edge[edge.len() - 1] as u32;
                for &side in edge {
                    ring[last as usize] = side as u32;
                    last = side as u32;
                }
            }
            start = end as usize;
        }
        Self { ring }
    }

    /// The next side on the same edge: the side itself on a boundary, and its twin inside a manifold.
    #[inline]
    pub fn across(&self, side: u32) -> u32 {
        self.ring[side as usize]
    }

    /// The sides that are alone on their edges.
    pub fn open_sides(&self) -> Vec<u32> {
        (0..).zip(&self.ring).filter_map(|(side, &next)| (side == next).then_some(side)).collect()
    }

    /// The other sides on the same edge.
    pub fn others(&self, side: u32) -> impl Iterator<Item = u32> + '_ {
        std::iter::successors(Some(self.across(side)), |&at| Some(self.across(at))).take_while(move |&at| at != side)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_make_the_same_rings() {
        let mut random = fastrand::Rng::with_seed(1);
        let triangles: Vec<[u32; 3]> = (0..200).map(|_| [(); 3].map(|()| random.u32(0..12))).collect();
        assert_eq!(Adjacency::by_lists(12, &triangles).unwrap().ring, Adjacency::by_sorting(12, &triangles).ring);
    }
}
