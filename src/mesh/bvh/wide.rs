//! The same tree with eight children a node, each triangle's own box among them, in single precision. One step then
//! tests eight boxes at once.

use smallvec::SmallVec;

use super::{Bvh, LEAF_SIZE};
use crate::kernel::{Space, Vector, box_around};
use crate::mesh::TriangleId;
use crate::mesh::buffers::Buffers;

const WIDTH: usize = 8;
const _: () = assert!(LEAF_SIZE <= WIDTH, "a leaf becomes one node");
/// Marks a child that is a triangle.
const TRIANGLE: u32 = 1 << 31;

#[derive(Clone, Debug)]
struct Node {
    /// For the least corner and the greatest, for each axis, for each child.
    corners: [[[f32; WIDTH]; 3]; 2],
    children: [u32; WIDTH],
    count: u32,
}

/// Its coordinates are from 0 to 1.
#[derive(Clone, Debug)]
pub struct WideTree {
    origin: Vector<3>,
    scale: f64,
    nodes: Vec<Node>,
}

impl WideTree {
    /// For a mesh in three dimensions. `None` if it has no extent that can be scaled.
    pub(in crate::mesh) fn new(bvh: &Bvh, mesh: Buffers<'_>) -> Option<Self> {
        let bounds = |node: usize| bvh.bounds(node, 3).map(Vector::<3>::padded);
        let longest = |[low, high]: [Vector<3>; 2]| (high - low).0.into_iter().fold(0.0, f64::max);
        let (origin, scale) = (bounds(0)[0], Some(longest(bounds(0)).recip()).filter(|scale| scale.is_normal())?);
        let (mut nodes, mut roots) = (Vec::with_capacity(bvh.node_count() * 5 / 8 + 1), vec![0]);
        while let Some(&root) = roots.get(nodes.len()) {
            let mut node = Node { corners: [[[0.0; WIDTH]; 3]; 2], children: [0; WIDTH], count: 0 };
            let mut add = |child: u32, corners: [Vector<3>; 2]| {
                for (all, corner) in node.corners.iter_mut().zip(corners) {
                    (0..3).for_each(|k| all[k][node.count as usize] = ((corner.0[k] - origin.0[k]) * scale) as f32);
                }
                node.children[node.count as usize] = child;
                node.count += 1;
            };
            if bvh.children(root).is_none() {
                for &triangle in bvh.leaf(root) {
                    add(TRIANGLE | triangle.0, box_around(&mesh.corners(triangle).map(Vector::padded)));
                }
            } else {
                // The largest of the inner nodes is opened, until there is no room for more.
                let mut members = SmallVec::<[(f64, usize); WIDTH]>::from_slice(&[(0.0, root)]);
                while let Some((k, children)) = (0..members.len())
                    .filter_map(|k| Some((k, bvh.children(members[k].1)?)))
                    .max_by(|one, other| members[one.0].0.total_cmp(&members[other.0].0))
                    .filter(|_| members.len() < WIDTH)
                {
                    members.swap_remove(k);
                    members.extend(children.map(|child| (longest(bounds(child)), child)));
                }
                for (_, member) in members {
                    add(roots.len() as u32, bounds(member));
                    roots.push(member);
                }
            }
            nodes.push(node);
        }
        Some(Self { origin, scale, nodes })
    }

    /// As [`Bvh::search`], in the Euclidean norm.
    #[inline]
    pub fn search<const N: usize>(
        &self,
        space: &Space<N>,
        query: [Vector<N>; 2],
        radius: f64,
        mut visit: impl FnMut(TriangleId) -> f64,
    ) {
        let origin = space.local(&self.origin.0);
        let [low, high] = query.map(|corner| [0, 1, 2].map(|k| (corner.0[k] - origin.0[k]) * self.scale));
        let largest = low.into_iter().chain(high).fold(1.0, |largest: f64, x| largest.max(x.abs()));
        let limit_for = |radius: f64| space.squared_radius_in_singles(radius, self.scale, largest);
        let ([low, high], mut limit) = ([low, high].map(|corner| corner.map(|x| x as f32)), limit_for(radius));
        // An entry is a square's bits above a child, so that the nearest is the least.
        let (mut pending, mut next) = (SmallVec::<[u64; 64]>::new(), Some(0));
        while let Some(entry) = next.take().or_else(|| pending.pop()) {
            let child = entry as u32;
            if f32::from_bits((entry >> 32) as u32) > limit {
                continue;
            } else if child & TRIANGLE != 0 {
                match visit(TriangleId(child ^ TRIANGLE)) {
                    f64::NEG_INFINITY => return,
                    radius => limit = limit_for(radius),
                }
                continue;
            }
            let (Node { corners: [least, greatest], children, count }, mut squares) =
                (&self.nodes[child as usize], [0.0f32; WIDTH]);
            let larger = |x: f32, y: f32| if x > y { x } else { y };
            for k in 0..3 {
                for (slot, square) in squares.iter_mut().enumerate() {
                    let apart = larger(larger(least[k][slot] - high[k], low[k] - greatest[k][slot]), 0.0);
                    *square += apart * apart;
                }
            }
            let mut near = (0..WIDTH).fold(0u32, |near, slot| near | u32::from(squares[slot] <= limit) << slot);
            near &= (1 << count) - 1;
            let mut entries = std::iter::from_fn(|| {
                let slot = (near != 0).then(|| near.trailing_zeros() as usize % WIDTH)?;
                near &= near - 1;
                Some(u64::from(squares[slot].to_bits()) << 32 | u64::from(children[slot]))
            });
            next = entries.next().map(|first| {
                entries.fold(first, |nearest, entry| {
                    pending.push(nearest.max(entry));
                    nearest.min(entry)
                })
            });
        }
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.nodes[..])
    }
}
