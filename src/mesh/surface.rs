//! A triangle mesh.

use std::sync::{Arc, OnceLock};

use super::buffers::Buffers;
use super::bvh::WideTree;

use super::points::first_fault;
use super::totals::{self, BlockTotals, Totals};
use super::{
    Adjacency, BoundingBox, Bvh, HalfEdge, MAX_TRIANGLES, MeshError, Points, Stars, Topology, TriangleId, VertexId,
};
use crate::kernel::{Norm, Space, Vector, in_dimension};

/// Larger meshes are scans as a rule. They have no slivers to search among, and each edit would have to make the tree
/// anew.
const MOST_IN_WIDE_TREE: usize = 150_000;

/// A triangle mesh in 2 to 64 dimensions. Its triangles are the parameter space.
///
/// A triangle may have no area and may repeat a vertex. A vertex that no triangle uses keeps its number and is no
/// part of the surface. What is derived from the mesh is built on first use and kept with it.
#[derive(Debug)]
pub struct Surface {
    points: Points,
    /// Shared with the edited versions.
    triangles: Arc<Vec<[u32; 3]>>,
    bounding_box: OnceLock<BoundingBox>,
    totals: OnceLock<BlockTotals>,
    adjacency: OnceLock<Arc<Adjacency>>,
    topology: OnceLock<Arc<Topology>>,
    stars: OnceLock<Arc<Stars>>,
    bvh: OnceLock<Bvh>,
    wide_tree: OnceLock<Option<WideTree>>,
}

impl Surface {
    /// Takes each triangle as the indices of its vertices, counted from 0. Nothing is welded or turned.
    pub fn new(points: Points, triangles: Vec<[u32; 3]>) -> Result<Self, MeshError> {
        if triangles.is_empty() {
            return Err(MeshError::NoTriangles);
        }
        if triangles.len() > MAX_TRIANGLES {
            return Err(MeshError::TooLarge);
        }
        let (vertices, corners) = (points.count(), triangles.as_flattened());
        if let Some(at) = first_fault(corners, |vertex| vertex < vertices as u32) {
            return Err(MeshError::Index { triangle: at / 3, vertex: corners[at], vertices });
        }
        Ok(Self {
            points,
            triangles: triangles.into(),
            bounding_box: OnceLock::new(),
            totals: OnceLock::new(),
            adjacency: OnceLock::new(),
            topology: OnceLock::new(),
            stars: OnceLock::new(),
            bvh: OnceLock::new(),
            wide_tree: OnceLock::new(),
        })
    }

    /// The number of coordinates a point.
    pub fn dimension(&self) -> usize {
        self.points.dimension()
    }

    /// The vertices.
    #[inline]
    pub fn points(&self) -> &Points {
        &self.points
    }

    /// Each triangle's vertices.
    #[inline]
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The coordinates of a triangle's vertices.
    ///
    /// # Panics
    /// If there is no such triangle.
    #[inline]
    pub fn corners(&self, triangle: u32) -> [&[f64]; 3] {
        self.corners_of(TriangleId(triangle))
    }

    /// [`Self::triangles`] with typed indices. A [`TriangleId`] indexes it, and a [`HalfEdge`] its flattened form.
    #[inline]
    pub(crate) fn vertex_triples(&self) -> &[[VertexId; 3]] {
        bytemuck::cast_slice(self.triangles())
    }

    #[inline]
    pub(crate) fn triangle_ids(&self) -> impl ExactSizeIterator<Item = TriangleId> + Clone + use<> {
        TriangleId::range(self.triangles.len())
    }

    #[inline]
    pub(crate) fn vertices_of(&self, triangle: TriangleId) -> [VertexId; 3] {
        self.vertex_triples()[triangle]
    }

    /// [`Self::corners`] with a typed index.
    #[inline]
    pub(crate) fn corners_of(&self, triangle: TriangleId) -> [&[f64]; 3] {
        self.buffers().corners(triangle)
    }

    #[inline]
    fn buffers(&self) -> Buffers<'_> {
        Buffers { points: &self.points, triples: self.vertex_triples() }
    }

    /// The vertices that a half-edge runs from and to.
    #[inline]
    pub(crate) fn ends(&self, half_edge: HalfEdge) -> [VertexId; 2] {
        self.buffers().ends(half_edge)
    }

    /// Whether every triangle is one point, as in a cloud. There is then nothing to walk along.
    pub(crate) fn has_only_points(&self) -> bool {
        self.triangles.iter().all(|&[p, q, r]| p == q && q == r)
    }

    /// The box around the vertices that triangles use.
    pub fn bounding_box(&self) -> &BoundingBox {
        fn around<const N: usize>(points: &Points, used: &[bool]) -> BoundingBox {
            let (padded, mut bounds) = (points.padded::<N>(), Vector::EMPTY_BOX);
            VertexId::enumerate(used)
                .filter(|&(_, &is_used)| is_used)
                .for_each(|(vertex, _)| padded.get(vertex).widen(&mut bounds));
            let [min, max] = bounds.map(|corner| corner.0[..points.dimension()].to_vec());
            BoundingBox { min, max }
        }
        self.bounding_box.get_or_init(|| {
            let mut used = vec![false; self.points.count()];
            self.triangles.as_flattened().iter().for_each(|&vertex| used[vertex as usize] = true);
            in_dimension!(self.dimension(), around(&self.points, &used))
        })
    }

    #[inline]
    pub(crate) fn adjacency(&self) -> &Adjacency {
        self.adjacency.get_or_init(|| Adjacency::new(self.points.count(), self.vertex_triples()).into())
    }

    #[inline]
    pub(crate) fn stars(&self) -> &Stars {
        self.stars.get_or_init(|| Stars::new(self.points.count(), self.vertex_triples()).into())
    }

    pub(crate) fn bvh(&self) -> &Bvh {
        self.bvh.get_or_init(|| Bvh::over(self.buffers(), self.bounding_box(), self.triangle_ids(), false))
    }

    /// Builds the BVH on all cores. That happens outside the lock: a thread that waits for its helpers takes up other
    /// work, which may want this very BVH.
    pub(crate) fn prepare_bvh(&self) {
        if self.bvh.get().is_none() {
            _ = self.bvh.set(Bvh::over(self.buffers(), self.bounding_box(), self.triangle_ids(), true));
        }
    }

    /// As [`Bvh::search`], for callers that search often. It takes a third of the time, after a tree has been made.
    #[inline]
    pub(crate) fn search<const N: usize>(
        &self,
        space: &Space<N>,
        query: [Vector<N>; 2],
        radius: f64,
        visit: impl FnMut(TriangleId) -> f64,
    ) {
        match (space.norm == Norm::L2).then(|| self.wide_tree()).flatten() {
            Some(tree) => tree.search(space, query, radius, visit),
            None => self.bvh().search(space, query, radius, visit),
        }
    }

    /// Builds what [`Self::search`] needs, so that no thread waits for another to do that.
    pub(crate) fn prepare_search(&self) {
        self.prepare_bvh();
        self.wide_tree();
    }

    #[inline]
    fn wide_tree(&self) -> Option<&WideTree> {
        let suits = self.dimension() == 3 && self.triangles.len() <= MOST_IN_WIDE_TREE;
        suits.then(|| self.wide_tree.get_or_init(|| WideTree::new(self.bvh(), self.buffers())))?.as_ref()
    }

    pub(crate) fn has_bvh(&self) -> bool {
        self.bvh.get().is_some()
    }

    /// A BVH of some of the triangles, at least one. It is not kept.
    pub(crate) fn bvh_over(&self, triangles: &[TriangleId]) -> Bvh {
        Bvh::over(self.buffers(), self.bounding_box(), triangles.iter().copied(), true)
    }

    /// The same triangles on other points, with all that has been derived from the triangles alone.
    pub(crate) fn with_points(&self, points: Points) -> Self {
        assert_eq!(points.count(), self.points.count());
        Self {
            points,
            triangles: self.triangles.clone(),
            bounding_box: OnceLock::new(),
            totals: OnceLock::new(),
            adjacency: self.adjacency.clone(),
            topology: self.topology.clone(),
            stars: self.stars.clone(),
            bvh: OnceLock::new(),
            wide_tree: OnceLock::new(),
        }
    }

    /// The same triangles, each facing the other way.
    pub(crate) fn reversed(&self) -> Self {
        let triangles = self.triangles.iter().map(|&[p, q, r]| [p, r, q]).collect();
        Self::new(self.points.clone(), triangles).expect("the same vertices")
    }

    /// Some triangles, at least one, as a surface of their own and in their order.
    pub(crate) fn cut_out(&self, triangles: &[TriangleId]) -> Self {
        let (mut numbers, mut coordinates) = (rustc_hash::FxHashMap::default(), Vec::new());
        let mut renumber = |vertex: VertexId| {
            *numbers.entry(vertex).or_insert_with(|| {
                coordinates.extend_from_slice(self.points.get(vertex));
                (coordinates.len() / self.dimension() - 1) as u32
            })
        };
        let triangles = triangles.iter().map(|&triangle| self.vertices_of(triangle).map(&mut renumber)).collect();
        let part = Points::new(self.dimension(), coordinates).and_then(|points| Self::new(points, triangles));
        part.expect("a part of a surface is one")
    }

    /// Takes over what can be kept from a surface with the same triangles and as many vertices.
    /// `moved` lists every triangle that differs.
    pub(crate) fn inherit(&self, old: &Self, moved: &[TriangleId]) {
        debug_assert!(self.triangles == old.triangles && self.points.count() == old.points.count());
        old.adjacency.get().map(|adjacency| self.adjacency.get_or_init(|| adjacency.clone()));
        old.stars.get().map(|stars| self.stars.get_or_init(|| stars.clone()));
        old.topology.get().map(|topology| self.topology.get_or_init(|| topology.clone()));
        old.bvh.get().map(|bvh| self.bvh.get_or_init(|| bvh.refitted(self.buffers(), moved)));
    }

    /// The same for the [totals](Self::totals) and the box alone, which takes no time. `moved` is ascending.
    pub(crate) fn inherit_totals(&self, old: &Self, moved: &[TriangleId]) {
        old.totals.get().map(|totals| self.totals.get_or_init(|| totals.moved(self.buffers(), moved)));
        let Some(BoundingBox { min, max }) = old.bounding_box.get() else { return };
        // The box can shrink only if a moved corner was on it.
        let is_inside = |corner: &[f64]| (0..corner.len()).all(|k| min[k] < corner[k] && corner[k] < max[k]);
        if moved.iter().flat_map(|&triangle| old.corners_of(triangle)).all(is_inside) {
            let corners = moved.iter().flat_map(|&triangle| self.corners_of(triangle));
            _ = self.bounding_box.set(BoundingBox::around(self.dimension(), corners.chain([&min[..], &max[..]])));
        }
    }

    pub(crate) fn totals(&self) -> Totals {
        self.totals.get_or_init(|| BlockTotals::new(self.buffers())).all
    }

    /// Parts, boundary loops and genus.
    pub fn topology(&self) -> &Topology {
        self.topology.get_or_init(|| Topology::new(self.buffers(), self.adjacency()).into())
    }

    /// The Euclidean area, to nearest.
    pub fn area(&self) -> f64 {
        self.totals().area
    }

    /// To nearest.
    #[inline]
    pub(crate) fn triangle_area(&self, triangle: TriangleId) -> f64 {
        totals::area(self.corners_of(triangle))
    }

    /// About how many bytes the surface holds, with what has been derived from it so far.
    pub(crate) fn memory(&self) -> usize {
        let stars = usize::from(self.stars.get().is_some()) * 14;
        let derived = usize::from(self.adjacency.get().is_some()) * 12 + usize::from(self.topology.get().is_some()) * 5;
        size_of_val(self.points.coordinates())
            + self.triangles.len() * (12 + derived + stars)
            + self.bvh.get().map_or(0, Bvh::memory)
            + self.wide_tree.get().and_then(Option::as_ref).map_or(0, WideTree::memory)
    }
}
