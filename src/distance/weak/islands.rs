//! The connected sets of cells that the covering has found, and the parts that they lie in.

use crate::distance::cover::Chart;
use crate::kernel::larger;
use crate::mesh::{Surface, UnionFind};

pub const NONE: u32 = u32::MAX;
/// What a vertex may be: a joint of some triangle, and a corner of one.
const JOINT: u8 = 1;
const USED: u8 = 2;

/// Triangles whose covers are joined through their vertices' anchors.
#[derive(Clone, Default)]
pub struct Island {
    /// One of its cells, as the triangle and its partner. `None` for triangles whose covers are not connected.
    pub cell: Option<[u32; 2]>,
    pub triangles: Vec<u32>,
    /// The level at which the covers hold and are joined.
    pub upper: f64,
}

/// One surface's islands.
pub struct Islands {
    pub islands: Vec<Island>,
    /// The island that holds the free point of each vertex and its anchor, or [`NONE`].
    pub of_vertex: Vec<u32>,
    /// Each part's islands, the largest first. Parts are numbered in the order of their first vertices.
    pub of_part: Vec<Vec<u32>>,
    part_of_vertex: Vec<u32>,
}

impl Islands {
    /// Believes only the covers that hold at `level`.
    pub fn new(surface: &Surface, chart: &Chart, level: f64) -> Self {
        let vertex_count = surface.points().count();
        let joints_of = |triangle: u32| if chart.upper(triangle) <= level { chart.joints(triangle) } else { 0 };
        let (mut joined, mut loose, mut roles) = (UnionFind::new(vertex_count), Vec::new(), vec![0u8; vertex_count]);
        for (triangle, &[p, q, r]) in (0..).zip(surface.triangles()) {
            let joints = joints_of(triangle);
            for (k, vertex) in [p, q, r].into_iter().enumerate() {
                roles[vertex as usize] |= USED | joints >> k & JOINT;
            }
            if joints == 0b111 {
                joined.union(p, q);
                joined.union(p, r);
                continue;
            }
            loose.push([p, q, r]);
            match joints {
                0b011 => _ = joined.union(p, q),
                0b101 => _ = joined.union(p, r),
                0b110 => _ = joined.union(q, r),
                _ => {}
            }
        }
        // A set's least member has its number before any other asks for it.
        let number_sets = |joined: &UnionFind, role: u8| {
            let (mut numbers, mut count) = (vec![NONE; vertex_count], 0);
            for vertex in (0..vertex_count).filter(|&vertex| roles[vertex] & role != 0) {
                let lesser = joined.lesser(vertex as u32) as usize;
                numbers[vertex] = if lesser == vertex { count } else { numbers[lesser] };
                count += u32::from(lesser == vertex);
            }
            (numbers, count as usize)
        };
        let (of_vertex, island_count) = number_sets(&joined, JOINT);
        for [p, q, r] in loose {
            joined.union(p, q);
            joined.union(p, r);
        }
        let (part_of_vertex, part_count) = number_sets(&joined, USED);
        let (islands, of_part) = (vec![Island::default(); island_count], vec![Vec::new(); part_count]);
        let mut this = Self { islands, of_vertex, of_part, part_of_vertex };
        this.islands.iter_mut().take(1).for_each(|first| first.triangles.reserve(surface.triangles().len()));
        let mut torn_of_part = vec![NONE; part_count];
        for (triangle, vertices) in (0..).zip(surface.triangles()) {
            let part = || this.part_of_vertex[vertices[0] as usize] as usize;
            let number = match vertices.get(joints_of(triangle).trailing_zeros() as usize) {
                Some(&joint) => this.of_vertex[joint as usize],
                None if torn_of_part[part()] != NONE => torn_of_part[part()],
                None => {
                    torn_of_part[part()] = this.islands.len() as u32;
                    this.islands.push(Island::default());
                    torn_of_part[part()]
                }
            };
            let island = &mut this.islands[number as usize];
            if island.triangles.is_empty() {
                this.of_part[part()].push(number);
            }
            island.triangles.push(triangle);
            island.upper = larger(island.upper, chart.upper(triangle));
        }
        // Where the surfaces come closest, the islands of both lie side by side and soon meet.
        let mut nearest = vec![f64::INFINITY; island_count];
        for (vertex, &number) in (0..).zip(&this.of_vertex).filter(|&(_, &number)| number != NONE) {
            let (partner, distance) = chart.anchor(vertex).expect("a joint has an anchor");
            if distance < nearest[number as usize] {
                nearest[number as usize] = distance;
                this.islands[number as usize].cell = Some([surface.stars().around(vertex)[0], partner]);
            }
        }
        let size = |number: &u32| {
            let island = &this.islands[*number as usize];
            std::cmp::Reverse((island.cell.is_some(), island.triangles.len()))
        };
        this.of_part.iter_mut().for_each(|islands| islands.sort_by_key(size));
        this
    }

    #[inline]
    pub fn part_of(&self, surface: &Surface, triangle: u32) -> u32 {
        self.part_of_vertex[surface.triangles()[triangle as usize][0] as usize]
    }

    pub fn memory(&self) -> usize {
        let islands = self.islands.iter().map(|island| size_of::<Island>() + 32 + 4 * island.triangles.capacity());
        8 * self.of_vertex.len() + islands.sum::<usize>()
    }
}
