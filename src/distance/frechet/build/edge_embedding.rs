//! Each source vertex gets an image on the target, and each source edge a path from image to image.

use super::boundaries::{self, Event};
use super::plan::Plan;
use super::tracer::Tracer;
use crate::distance::frechet::loops::BoundaryLoop;
use crate::distance::frechet::map::{Submesh, SurfacePoint};
use crate::distance::frechet::nearest::{FacePoint, Finder};
use crate::distance::frechet::proxy::Proxy;
use crate::distance::frechet::resumable::{in_chunks, pause};
use crate::mesh::{Adjacency, HalfEdge, TriangleId, VertexId};

/// The source's edges, as paths on the target.
///
/// A *node* is a vertex that the target will have once it is refined along the paths: one of its own, the image of a
/// source vertex, or a point where a path crosses one of its edges.
pub struct EdgeEmbedding {
    pub source: Submesh,
    /// Of the source.
    pub adjacency: Adjacency,
    /// The target's vertices first, in their own order.
    pub nodes: Vec<SurfacePoint>,
    /// For each node after those, the one or two target faces that hold it.
    pub holders: Vec<[TriangleId; 2]>,
    /// Each source vertex's node.
    pub images: Vec<VertexId>,
    /// By the source's half-edges. An edge's path is kept under the lesser of its two, and runs the way that does.
    pub paths: Vec<Option<TracedPath>>,
}

#[derive(Clone, Debug, Default)]
pub struct TracedPath {
    /// The nodes between the images, each with how far along the source's edge its partner is.
    pub waypoints: Vec<(VertexId, f64)>,
    /// The target face of each segment; empty where the path follows the target's own edges.
    pub faces: Vec<TriangleId>,
    /// How much the path differs from its edge, for its length. Of two that cross, the one with less stays.
    pub strain: f64,
}

impl EdgeEmbedding {
    pub fn ends(&self, half_edge: HalfEdge) -> [VertexId; 2] {
        self.source.face(half_edge.triangle()).edges()[half_edge.corner()]
    }

    /// The half-edge under which the edge's path is kept.
    pub fn edge(&self, half_edge: HalfEdge) -> HalfEdge {
        half_edge.min(self.adjacency.across(half_edge))
    }

    /// The nodes along a half-edge, without its last, each with its partner on the source.
    pub fn along(&self, half_edge: HalfEdge) -> Option<Vec<(VertexId, SurfacePoint)>> {
        let (edge, from) = (self.edge(half_edge), self.ends(half_edge)[0]);
        let [p, q] = self.ends(edge).map(|vertex| self.source[vertex].location);
        let waypoints = self.paths[edge].as_ref()?.waypoints.iter();
        let mut nodes = vec![(self.images[from], self.source[from].location)];
        nodes.extend(waypoints.map(|&(node, t)| (node, SurfacePoint::between(p, q, t))));
        if from != self.ends(edge)[0] {
            nodes[1..].reverse();
        }
        Some(nodes)
    }

    /// The segments of the path that is kept under `edge`.
    pub fn segments(&self, edge: HalfEdge) -> impl Iterator<Item = [VertexId; 2]> + '_ {
        let [from, to] = self.ends(edge).map(|vertex| self.images[vertex]);
        self.paths[edge].iter().flat_map(move |path| {
            let waypoints = path.waypoints.iter().map(|waypoint| waypoint.0);
            [from].into_iter().chain(waypoints.clone()).zip(waypoints.chain([to])).map(|(from, to)| [from, to])
        })
    }

    fn add_node(&mut self, location: SurfacePoint, holders: [TriangleId; 2]) -> VertexId {
        self.nodes.push(location);
        self.holders.push(holders);
        VertexId(self.nodes.len() as u32 - 1)
    }
}

pub async fn embed_edges(source: Submesh, target: &Submesh, proxies: &[Proxy; 2], plan: &Plan) -> EdgeEmbedding {
    let [own, other] = proxies;
    let mut embedding = EdgeEmbedding {
        source,
        adjacency: own.adjacency.clone(),
        nodes: target.vertices.iter().map(|uv_vertex| uv_vertex.location).collect(),
        holders: Vec::new(),
        images: Vec::new(),
        paths: vec![None; own.half_edges().len()],
    };
    let mut images = place_images(&embedding.source, target, proxies, plan).await;
    for (loops, events) in boundaries::matched(own, other, plan.perturbation) {
        embed_boundary(&mut embedding, &mut images, proxies, &loops, &events);
    }
    for image in &images {
        let terms = (0..3).map(|k| (target[other.faces[image.face][k]].location, image.weights[k]));
        let location = SurfacePoint::mix(&terms.filter(|term| term.1 > 0.0).collect::<Vec<_>>());
        let node = image.vertex(other).unwrap_or_else(|| embedding.add_node(location, [image.face, TriangleId::NONE]));
        embedding.images.push(node);
    }
    pause(images.len()).await;
    // An edge that both submeshes have is its own path, and no other may cross it.
    let (mut edges, mut is_claimed) = (Vec::new(), vec![false; other.half_edges().len()]);
    for edge in own.half_edges().filter(|&half_edge| half_edge < own.adjacency.across(half_edge)) {
        let ends = own.ends(edge).map(|vertex| images[vertex].vertex(other));
        let faces = ends[0].zip(ends[1]).map(|(p, q)| target.faces_on([p, q])).unwrap_or_default();
        let half_edges = faces.iter().flat_map(|&face| face.half_edges());
        for half_edge in
            half_edges.filter(|&half_edge| other.ends(half_edge).iter().all(|&end| ends.contains(&Some(end))))
        {
            (is_claimed[half_edge], embedding.paths[edge]) = (true, Some(TracedPath::default()));
        }
        edges.extend(faces.is_empty().then_some(edge));
    }
    let tracer = Tracer { proxies, target, images: &images, is_claimed: &is_claimed, perturbation: plan.perturbation };
    let traces = in_chunks(edges.len(), 4.0, |k| tracer.trace(own.ends(edges[k]))).await;
    for (edge, trace) in edges.into_iter().zip(traces).filter_map(|(edge, trace)| Some((edge, trace?))) {
        let mut path = TracedPath { faces: vec![trace.first_face], strain: trace.strain, ..TracedPath::default() };
        for ((half_edge, along), t) in trace.exits.into_iter().zip(trace.parameters) {
            let ([p, q], beyond) = (other.ends(half_edge), other.adjacency.neighbour(half_edge));
            let node = embedding.add_node(
                SurfacePoint::between(target[p].location, target[q].location, along),
                [half_edge.triangle(), beyond],
            );
            path.waypoints.push((node, t));
            path.faces.push(beyond);
        }
        embedding.paths[edge] = Some(path);
    }
    embedding
}

/// Nearest points. One that is next to an inner vertex takes that vertex, if it is the first: beside it, its edges
/// would cross the vertex's whole fan. The others are perturbed into their faces, so that nothing else coincides.
async fn place_images(source: &Submesh, target: &Submesh, [own, other]: &[Proxy; 2], plan: &Plan) -> Vec<FacePoint> {
    let (finder, penalty) = (Finder::new(other), own.mean_edge());
    let nearest = in_chunks(own.points.len(), 2.0, |k| finder.nearest(own.points[k], own.normals[k], penalty).0).await;
    let (mut random, mut is_taken) = (fastrand::Rng::with_seed(plan.seed), vec![false; other.points.len()]);
    let settle = |(vertex, FacePoint { face, weights }): (VertexId, FacePoint)| {
        let k = (0..3).max_by(|&i, &j| weights[i].total_cmp(&weights[j])).unwrap_or(0);
        let corner = other.faces[face][k];
        // A perturbation must not turn the source's own slivers over.
        let perturbation = source.star(vertex).iter().fold(plan.perturbation, |perturbation, &face| {
            perturbation.min(0.02 * own.area(face) / own.longest_edge(face))
        });
        let perturbation = perturbation.max(1e-4 * plan.perturbation);
        let is_close = (other.point(face, weights) - other.points[corner]).norm() <= 2.0 * perturbation;
        let may_snap = is_close && !source.is_on_boundary(vertex) && !target.is_on_boundary(corner);
        if may_snap && !std::mem::replace(&mut is_taken[corner], true) {
            return FacePoint { face, weights: [0, 1, 2].map(|i| f64::from(i == k)) };
        }
        let nudge = (perturbation / other.longest_edge(face)).clamp(1e-11, 0.02);
        let weights = weights.map(|t| t + nudge * (0.1 + 0.4 * random.f64()));
        FacePoint { face, weights: weights.map(|t| t / weights.iter().sum::<f64>()) }
    };
    VertexId::enumerate(nearest).map(settle).collect()
}

fn embed_boundary(
    embedding: &mut EdgeEmbedding,
    images: &mut [FacePoint],
    [source, target]: &[Proxy; 2],
    loops: &[BoundaryLoop; 2],
    events: &[Event],
) {
    loops[0].half_edges.iter().for_each(|&half_edge| embedding.paths[half_edge] = Some(TracedPath::default()));
    for &Event { owner, vertex, segment, t } in events {
        let (vertex, onto) = (loops[owner].vertices[vertex], &loops[1 - owner]);
        let half_edge = onto.half_edges[segment];
        let is_forward = [target, source][owner].ends(half_edge)[0] == onto.vertices[segment];
        let t = if is_forward { t } else { 1.0 - t };
        if owner == 0 {
            let mut weights = [0.0; 3];
            (weights[half_edge.corner()], weights[half_edge.next().corner()]) = (1.0 - t, t);
            images[vertex] = FacePoint { face: half_edge.triangle(), weights };
        } else if let Some(path) = &mut embedding.paths[half_edge] {
            path.waypoints.insert(if is_forward { path.waypoints.len() } else { 0 }, (vertex, t));
        }
    }
}
