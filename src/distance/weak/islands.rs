//! The connected sets of cells that the covering has found, and the parts that they lie in.

use crate::distance::cover::Chart;
use crate::mesh::{Surface, UnionFind};

pub const NONE: u32 = u32::MAX;

/// Triangles whose covers are joined through their vertices' anchors.
#[derive(Clone)]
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
    /// Each part's islands, the largest first. Parts are numbered in the order of their first triangles.
    pub of_part: Vec<Vec<u32>>,
    part_of_vertex: Vec<u32>,
}

impl Islands {
    /// Believes only the covers that hold at `level`.
    pub fn new(surface: &Surface, chart: &Chart, level: f64) -> Self {
        let vertex_count = surface.points().count();
        let joints_of = |triangle: u32| if chart.upper(triangle) <= level { chart.joints(triangle) } else { 0 };
        let (mut joined, mut loose) = (UnionFind::new(vertex_count), Vec::new());
        for (triangle, &[p, q, r]) in (0..).zip(surface.triangles()) {
            let joints = joints_of(triangle);
            for (mask, one, other) in [(0b011, p, q), (0b101, p, r), (0b110, q, r)] {
                if joints & mask == mask && (joints != 0b111 || mask != 0b110) {
                    joined.union(one, other);
                }
            }
            if joints != 0b111 {
                loose.push([p, q, r]);
            }
        }
        let roots: Vec<u32> = (0..vertex_count as u32).map(|vertex| joined.find(vertex)).collect();
        for [p, q, r] in loose {
            joined.union(p, q);
            joined.union(p, r);
        }
        let blank = || vec![NONE; vertex_count];
        let mut this = Self { islands: Vec::new(), of_vertex: blank(), of_part: Vec::new(), part_of_vertex: blank() };
        let (mut island_of_root, mut torn_of_part, mut nearest) = (blank(), Vec::new(), Vec::new());
        for (triangle, vertices) in (0..).zip(surface.triangles()) {
            let joints = joints_of(triangle);
            let part = &mut this.part_of_vertex[joined.find(vertices[0]) as usize];
            if *part == NONE {
                *part = this.of_part.len() as u32;
                this.of_part.push(Vec::new());
                torn_of_part.push(NONE);
            }
            let (part, first) = (*part as usize, vertices[joints.trailing_zeros() as usize % 8 % 3]);
            let number =
                if joints == 0 { &mut torn_of_part[part] } else { &mut island_of_root[roots[first as usize] as usize] };
            if *number == NONE {
                *number = this.islands.len() as u32;
                this.of_part[part].push(*number);
                this.islands.push(Island { cell: None, triangles: Vec::new(), upper: 0.0 });
                nearest.push(f64::INFINITY);
            }
            let (number, island) = (*number, &mut this.islands[*number as usize]);
            island.triangles.push(triangle);
            island.upper = island.upper.max(chart.upper(triangle));
            for (k, &vertex) in vertices.iter().enumerate() {
                if joints & 1 << k != 0 && std::mem::replace(&mut this.of_vertex[vertex as usize], number) == NONE {
                    // Where the surfaces come closest, the islands of both lie side by side and soon meet.
                    let (partner, distance) = chart.anchor(vertex).expect("a joint has an anchor");
                    if distance < nearest[number as usize] {
                        (nearest[number as usize], island.cell) = (distance, Some([triangle, partner]));
                    }
                }
            }
        }
        for vertex in 0..vertex_count {
            this.part_of_vertex[vertex] = this.part_of_vertex[joined.find(vertex as u32) as usize];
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
