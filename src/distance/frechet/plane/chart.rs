//! A disc laid out in the plane by the geometry of its own surface.

use std::f64::consts::{PI, TAU};

use nalgebra::{Complex, Matrix2, Vector2};

use super::{NO_UNKNOWN, Pattern, SOFTNESSES, Unknown, embed, spread_on_arc};
use crate::distance::certificate::WEIGHT_SUM;
use crate::distance::frechet::map::{Face, Frame, Submesh, SurfacePoint, euclidean};
use crate::mesh::{HalfEdge, Operand, TriangleId, UnionFind, VertexId};

/// Embeds the submesh at about unit size, and says whether that worked. The first `straight` edges of the `boundary`
/// lie exactly on the x axis.
pub fn lay_out(frame: &Frame, operand: Operand, submesh: &mut Submesh, boundary: &[VertexId], straight: usize) -> bool {
    let run = if straight == 0 { &[] } else { &boundary[..=straight] };
    conformally(frame, operand, submesh, run);
    submesh.is_embedded() || in_convex_outline(frame, operand, submesh, boundary, straight)
}

fn in_convex_outline(
    frame: &Frame,
    operand: Operand,
    submesh: &mut Submesh,
    boundary: &[VertexId],
    straight: usize,
) -> bool {
    let shape = submesh.positions(frame, operand);
    let length = |k: usize| euclidean(&shape[boundary[k]], &shape[boundary[(k + 1) % boundary.len()]]);
    let lengths: Vec<f64> = (0..boundary.len()).map(length).collect();
    let arc = if straight == 0 { TAU } else { PI };
    let on_axis = spread_on_arc(&lengths[..straight], 0.01).into_iter().map(|share| [2.0 * share - 1.0, 0.0]);
    let on_arc =
        spread_on_arc(&lengths[straight..], 0.01).into_iter().map(|share| [(share * arc).cos(), (share * arc).sin()]);
    boundary.iter().zip(on_axis.chain(on_arc)).for_each(|(&vertex, at)| submesh[vertex].uv = at);
    SOFTNESSES.into_iter().step_by(2).any(|softness| {
        embed(submesh, boundary, &shape, softness);
        submesh.is_embedded()
    })
}

/// A least-squares conformal layout (Lévy et al.) that is affine on each triangle of the surface, so that dropping a
/// vertex inside one changes nothing. Its unknowns are the corners of those triangles.
fn conformally(frame: &Frame, operand: Operand, submesh: &mut Submesh, run: &[VertexId]) {
    let corners = |face: TriangleId| frame.corners(operand, submesh.face(face).parents[0]);
    let slot = |face: TriangleId, vertex: VertexId| {
        face.half_edge(corners(face).iter().position(|&c| c == vertex).unwrap_or(0))
    };
    let faces = TriangleId::range(submesh.face_count());
    let mut joined = UnionFind::new(3 * faces.len());
    for edge in submesh.inner_edges() {
        let pair = submesh.faces_on(edge);
        for (vertex, _) in edge.iter().flat_map(|&end| submesh[end].location.entries()) {
            joined.union(slot(pair[0], vertex), slot(pair[1], vertex));
        }
    }
    let (mut unknowns, mut points) = (vec![NO_UNKNOWN; 3 * faces.len()], Vec::new());
    for at in HalfEdge::range(unknowns.len()) {
        let root = joined.find(at);
        if root == at {
            unknowns[at] = points.len() as u32;
            points.push(frame.position(operand, &SurfacePoint::vertex(corners(at.triangle())[at.corner()])));
        }
        unknowns[at] = unknowns[root];
    }
    let unknowns_of = |face: TriangleId| [0, 1, 2].map(|k| unknowns[face.half_edge(k)]);
    let terms = |vertex: VertexId| {
        let (face, unknowns) = (submesh.star(vertex)[0], &unknowns);
        submesh[vertex]
            .location
            .entries()
            .map(move |(v, weight)| (unknowns[slot(face, v)], weight as f64 / WEIGHT_SUM as f64))
    };
    let pattern =
        Pattern::new(points.len(), faces.clone().map(unknowns_of).flat_map(|[p, q, r]| [[p, q], [q, r], [r, p]]));
    let (mut entries, mut places) = (pattern.zeros::<Matrix2<f64>>(), vec![Vector2::zeros(); points.len()]);
    let mut stiffness = 0.0;
    for face in faces {
        let own = unknowns_of(face);
        let lengths = [0, 1, 2].map(|k| euclidean(&points[own[k] as usize], &points[own[(k + 1) % 3] as usize]));
        let edges = opposite_edges(lengths, submesh.face(face).parents[0].mirrored);
        let weight = (share_of_triangle(frame, operand, submesh, submesh.face(face)) + 1e-4)
            / (edges[0].conj() * edges[1]).im.abs();
        for (i, j) in (0..9).map(|k| (k / 3, k % 3)) {
            let entry = edges[i].conj() * edges[j] * weight;
            entries[pattern.slot(own[i], own[j])] += Matrix2::new(entry.re, -entry.im, entry.im, entry.re);
            stiffness += 1e6 * entry.re.abs();
        }
    }
    let on_axis: Vec<_> = run.iter().flat_map(|&vertex| terms(vertex)).map(|term| term.0).collect();
    let furthest = |from: Unknown| {
        let distance = |unknown: &Unknown| euclidean(&points[*unknown as usize], &points[from as usize]);
        let candidates = if run.is_empty() { (0..points.len() as u32).collect() } else { on_axis.clone() };
        candidates.into_iter().max_by(|p, q| distance(p).total_cmp(&distance(q))).unwrap_or(from)
    };
    let one_end = furthest(on_axis.first().copied().unwrap_or(0));
    for (unknown, x) in [(one_end, 0.0), (furthest(one_end), 1.0)] {
        entries[pattern.slot(unknown, unknown)] += Matrix2::identity() * stiffness;
        places[unknown as usize].x = stiffness * x;
    }
    on_axis.iter().for_each(|&unknown| entries[pattern.slot(unknown, unknown)].m22 += stiffness);
    pattern.solve(&mut entries, &mut places);
    on_axis.iter().for_each(|&unknown| places[unknown as usize].y = 0.0);
    let place =
        |vertex: VertexId| terms(vertex).map(|(unknown, share)| places[unknown as usize] * share).sum::<Vector2<f64>>();
    let at: Vec<_> = VertexId::range(submesh.vertices.len()).map(place).collect();
    let origin = at[run.first().map_or(0, |&vertex| vertex.index())];
    let size = at.iter().map(|place| (place - origin).norm()).fold(0.0, f64::max);
    for (uv_vertex, place) in submesh.vertices.iter_mut().zip(at) {
        uv_vertex.uv = ((place - origin) / size).into();
    }
}

fn share_of_triangle(frame: &Frame, operand: Operand, submesh: &Submesh, face: &Face<1>) -> f64 {
    let corners = frame.corners(operand, face.parents[0]);
    let area =
        crate::distance::frechet::xy::doubled_area(face.corners.map(|k| submesh[k].location.in_triangle(corners)));
    area.abs() / (WEIGHT_SUM as f64).powi(2)
}

/// The edge opposite each corner of a triangle with the given lengths of edges, in a plane of its own. Slivers are
/// widened.
fn opposite_edges(lengths: [f64; 3], mirrored: bool) -> [Complex<f64>; 3] {
    let lift = 1e-8 * lengths.iter().map(|length| length * length).sum::<f64>() + 1e-60;
    let [first, second, third] = lengths.map(|length| length * length + lift);
    let x = (first + third - second) / (2.0 * first.sqrt());
    let y = (third - x * x).max(lift / 4.0).sqrt();
    let [p, q, r] =
        [Complex::new(0.0, 0.0), Complex::new(first.sqrt(), 0.0), Complex::new(x, if mirrored { -y } else { y })];
    [r - q, p - r, q - p]
}
