//! The connected sets of cells that the covering has found, and the parts that they lie in.
//!
//! The cache says of a triangle's corner whether the triangle's cover is connected to the point of the free space that
//! pairs the corner with its hint. Two triangles with that at a common vertex have their covers in one component. A
//! *subcomponent* is all the covers that are joined in this way. A component that holds one of its cells holds them
//! all, and so covers all its triangles without further work.

use crate::distance::cover::{CoverCache, Hint};
use crate::kernel::Upper;
use crate::mesh::{Surface, TriangleId, UnionFind, VertexId};

/// No subcomponent, or no part.
pub const NONE: u32 = u32::MAX;
/// What a vertex may be: a connected corner of some triangle, and a corner of one.
const CONNECTED: u8 = 1;
const USED: u8 = 2;

#[derive(Clone)]
pub struct Subcomponent {
    /// One of its cells, as a triangle and its partner. `None` in the one entry of a part that only lists the triangles
    /// without a connected corner.
    pub cell: Option<(TriangleId, TriangleId)>,
    pub triangles: Vec<TriangleId>,
    /// An ε at which the covers hold and are connected.
    pub upper: Upper,
}

impl Subcomponent {
    const EMPTY: Self = Self { cell: None, triangles: Vec::new(), upper: Upper::ZERO };
}

/// Those of one surface. Each triangle is in one.
pub struct Subcomponents {
    pub all: Vec<Subcomponent>,
    /// For each vertex, the one that holds its pair with its hint, or [`NONE`].
    pub of_vertex: Vec<u32>,
    /// Those of each part, the largest first. Parts are numbered in the order of their first vertices.
    pub of_part: Vec<Vec<u32>>,
    /// [`NONE`] for a vertex that no triangle uses.
    pub part_of_vertex: Vec<u32>,
}

impl Subcomponents {
    /// Believes only the covers that hold at `epsilon`.
    pub fn new(surface: &Surface, cache: &CoverCache, epsilon: f64) -> Self {
        let vertex_count = surface.points().count();
        let connected_corners =
            |triangle: TriangleId| if cache.upper(triangle) <= epsilon { cache.connected_corners(triangle) } else { 0 };
        let (mut joined, mut loose, mut roles) = (UnionFind::new(vertex_count), Vec::new(), vec![0u8; vertex_count]);
        for (triangle, &[p, q, r]) in TriangleId::enumerate(surface.vertex_triples()) {
            let bits = connected_corners(triangle);
            for (k, vertex) in [p, q, r].into_iter().enumerate() {
                roles[vertex] |= USED | bits >> k & CONNECTED;
            }
            if bits == 0b111 {
                joined.union(p, q);
                joined.union(p, r);
                continue;
            }
            loose.push([p, q, r]);
            match bits {
                0b011 => _ = joined.union(p, q),
                0b101 => _ = joined.union(p, r),
                0b110 => _ = joined.union(q, r),
                _ => {}
            }
        }
        // A set's least member has its number before any other asks for it.
        let number_sets = |joined: &UnionFind<VertexId>, role: u8| {
            let (mut numbers, mut count) = (vec![NONE; vertex_count], 0);
            for vertex in VertexId::range(vertex_count).filter(|&vertex| roles[vertex] & role != 0) {
                let lesser = joined.lesser(vertex);
                numbers[vertex] = if lesser == vertex { count } else { numbers[lesser] };
                count += u32::from(lesser == vertex);
            }
            (numbers, count as usize)
        };
        let (of_vertex, count) = number_sets(&joined, CONNECTED);
        // With the remaining triangles joined too, the sets are the parts.
        for [p, q, r] in loose {
            joined.union(p, q);
            joined.union(p, r);
        }
        let (part_of_vertex, part_count) = number_sets(&joined, USED);
        let (all, of_part) = (vec![Subcomponent::EMPTY; count], vec![Vec::new(); part_count]);
        let mut this = Self { all, of_vertex, of_part, part_of_vertex };
        this.all.iter_mut().take(1).for_each(|first| first.triangles.reserve(surface.triangles().len()));
        let mut unconnected_of_part = vec![NONE; part_count];
        for (triangle, vertices) in TriangleId::enumerate(surface.vertex_triples()) {
            let part = || this.part_of_vertex[vertices[0]] as usize;
            let number = match vertices.get(connected_corners(triangle).trailing_zeros() as usize) {
                Some(&vertex) => this.of_vertex[vertex],
                None if unconnected_of_part[part()] != NONE => unconnected_of_part[part()],
                None => {
                    unconnected_of_part[part()] = this.all.len() as u32;
                    this.all.push(Subcomponent::EMPTY);
                    unconnected_of_part[part()]
                }
            };
            let subcomponent = &mut this.all[number as usize];
            if subcomponent.triangles.is_empty() {
                this.of_part[part()].push(number);
            }
            subcomponent.triangles.push(triangle);
            subcomponent.upper = subcomponent.upper.max(cache.upper(triangle));
        }
        // The cell is taken where the surfaces come closest, since the other surface's subcomponent is soon met there.
        let mut nearest = vec![Upper::INFINITY; count];
        for (vertex, &number) in VertexId::enumerate(&this.of_vertex).filter(|&(_, &number)| number != NONE) {
            let Hint { partner, distance } = cache.hint(vertex).expect("a connected corner has a hint");
            if distance < nearest[number as usize] {
                nearest[number as usize] = distance;
                this.all[number as usize].cell = Some((surface.stars().around(vertex)[0], partner));
            }
        }
        let size = |number: &u32| {
            let subcomponent = &this.all[*number as usize];
            std::cmp::Reverse((subcomponent.cell.is_some(), subcomponent.triangles.len()))
        };
        this.of_part.iter_mut().for_each(|numbers| numbers.sort_by_key(size));
        this
    }

    /// The subcomponent of a part with this rank by size.
    pub fn get(&self, part: u32, rank: usize) -> Option<&Subcomponent> {
        self.of_part[part as usize].get(rank).map(|&number| &self.all[number as usize])
    }

    pub fn largest(&self, part: u32) -> &Subcomponent {
        self.get(part, 0).expect("a part has a triangle")
    }

    #[inline]
    pub fn part_of(&self, surface: &Surface, triangle: TriangleId) -> u32 {
        self.part_of_vertex[surface.vertices_of(triangle)[0]]
    }

    pub fn memory(&self) -> usize {
        let each = self.all.iter().map(|one| size_of::<Subcomponent>() + 32 + 4 * one.triangles.capacity());
        8 * self.of_vertex.len() + each.sum::<usize>()
    }
}
