//! A disc laid out in the plane by the geometry of its own side.

use std::f64::consts::{PI, TAU};

use nalgebra::{Complex, Matrix2, Vector2};

use crate::distance::frechet::WEIGHT_SUM;
use crate::distance::frechet::map::{Face, NONE, Sheet, Site, Stage, euclidean};
use crate::distance::frechet::plane::{Pattern, SOFTNESSES, embed, spread_on_arc};
use crate::mesh::UnionFind;

/// Embeds the sheet at about unit size, and says whether that worked. The first `straight` edges of the `rim` lie
/// exactly on the x axis.
pub fn lay_out(stage: &Stage, side: usize, sheet: &mut Sheet, rim: &[u32], straight: usize) -> bool {
    let run = if straight == 0 { &[] } else { &rim[..=straight] };
    conformally(stage, side, sheet, run);
    sheet.is_embedded() || in_convex_outline(stage, side, sheet, rim, straight)
}

fn in_convex_outline(stage: &Stage, side: usize, sheet: &mut Sheet, rim: &[u32], straight: usize) -> bool {
    let shape = sheet.positions(stage, side);
    let length = |k: usize| euclidean(&shape[rim[k] as usize], &shape[rim[(k + 1) % rim.len()] as usize]);
    let lengths: Vec<f64> = (0..rim.len()).map(length).collect();
    let arc = if straight == 0 { TAU } else { PI };
    let on_axis = spread_on_arc(&lengths[..straight], 0.01).into_iter().map(|share| [2.0 * share - 1.0, 0.0]);
    let on_arc =
        spread_on_arc(&lengths[straight..], 0.01).into_iter().map(|share| [(share * arc).cos(), (share * arc).sin()]);
    rim.iter().zip(on_axis.chain(on_arc)).for_each(|(&vertex, at)| sheet[vertex].at = at);
    SOFTNESSES.into_iter().step_by(2).any(|softness| {
        embed(sheet, rim, &shape, softness);
        sheet.is_embedded()
    })
}

/// A least-squares conformal layout (Lévy et al.) that is affine on each triangle of the surface, so that dropping a
/// vertex inside one changes nothing. Its unknowns, the nodes, are the corners of those triangles.
fn conformally(stage: &Stage, side: usize, sheet: &mut Sheet, run: &[u32]) {
    let corners = |face: u32| stage.corners(side, sheet.face(face).homes[0]);
    let slot = |face: u32, vertex: u32| 3 * face + corners(face).iter().position(|&c| c == vertex).unwrap_or(0) as u32;
    let faces = 0..sheet.face_count() as u32;
    let mut joined = UnionFind::new(3 * faces.len());
    for edge in sheet.inner_edges() {
        let pair = sheet.faces_on(edge);
        for (vertex, _) in edge.iter().flat_map(|&end| sheet[end].site.entries()) {
            joined.union(slot(pair[0], vertex), slot(pair[1], vertex));
        }
    }
    let (mut nodes, mut points) = (vec![NONE; 3 * faces.len()], Vec::new());
    for at in 0..nodes.len() {
        let root = joined.find(at as u32) as usize;
        if root == at {
            nodes[at] = points.len() as u32;
            points.push(stage.position(side, &Site::vertex(corners(at as u32 / 3)[at % 3])));
        }
        nodes[at] = nodes[root];
    }
    let nodes_of = |face: u32| [0, 1, 2].map(|k| nodes[3 * face as usize + k]);
    let terms = |vertex: u32| {
        let (face, nodes) = (sheet.star(vertex)[0], &nodes);
        sheet[vertex]
            .site
            .entries()
            .map(move |(v, weight)| (nodes[slot(face, v) as usize], weight as f64 / WEIGHT_SUM as f64))
    };
    let pattern =
        Pattern::new(points.len(), faces.clone().map(nodes_of).flat_map(|[p, q, r]| [[p, q], [q, r], [r, p]]));
    let (mut entries, mut places) = (pattern.zeros::<Matrix2<f64>>(), vec![Vector2::zeros(); points.len()]);
    let mut stiffness = 0.0;
    for face in faces {
        let own = nodes_of(face);
        let lengths = [0, 1, 2].map(|k| euclidean(&points[own[k] as usize], &points[own[(k + 1) % 3] as usize]));
        let edges = opposite_edges(lengths, sheet.face(face).homes[0].mirrored);
        let weight =
            (share_of_triangle(stage, side, sheet, sheet.face(face)) + 1e-4) / (edges[0].conj() * edges[1]).im.abs();
        for (i, j) in (0..9).map(|k| (k / 3, k % 3)) {
            let entry = edges[i].conj() * edges[j] * weight;
            entries[pattern.slot(own[i], own[j])] += Matrix2::new(entry.re, -entry.im, entry.im, entry.re);
            stiffness += 1e6 * entry.re.abs();
        }
    }
    let on_axis: Vec<u32> = run.iter().flat_map(|&vertex| terms(vertex)).map(|term| term.0).collect();
    let furthest = |from: u32| {
        let distance = |node: &u32| euclidean(&points[*node as usize], &points[from as usize]);
        let candidates = if run.is_empty() { (0..points.len() as u32).collect() } else { on_axis.clone() };
        candidates.into_iter().max_by(|p, q| distance(p).total_cmp(&distance(q))).unwrap_or(from)
    };
    let one_end = furthest(on_axis.first().copied().unwrap_or(0));
    for (node, x) in [(one_end, 0.0), (furthest(one_end), 1.0)] {
        entries[pattern.slot(node, node)] += Matrix2::identity() * stiffness;
        places[node as usize].x = stiffness * x;
    }
    on_axis.iter().for_each(|&node| entries[pattern.slot(node, node)].m22 += stiffness);
    pattern.solve(&mut entries, &mut places);
    on_axis.iter().for_each(|&node| places[node as usize].y = 0.0);
    let place = |vertex: u32| terms(vertex).map(|(node, share)| places[node as usize] * share).sum::<Vector2<f64>>();
    let at: Vec<_> = (0..sheet.vertices.len() as u32).map(place).collect();
    let origin = at[run.first().map_or(0, |&vertex| vertex as usize)];
    let size = at.iter().map(|place| (place - origin).norm()).fold(0.0, f64::max);
    for (spot, place) in sheet.vertices.iter_mut().zip(at) {
        spot.at = ((place - origin) / size).into();
    }
}

fn share_of_triangle(stage: &Stage, side: usize, sheet: &Sheet, face: &Face<1>) -> f64 {
    let corners = stage.corners(side, face.homes[0]);
    let area = crate::distance::frechet::plane::turn(face.corners.map(|k| sheet[k].site.in_triangle(corners)));
    area.abs() / (WEIGHT_SUM as f64).powi(2)
}

/// The edge opposite each corner of a triangle with the given sides, in a plane of its own. Slivers are widened.
fn opposite_edges(lengths: [f64; 3], mirrored: bool) -> [Complex<f64>; 3] {
    let lift = 1e-8 * lengths.iter().map(|length| length * length).sum::<f64>() + 1e-60;
    let [first, second, third] = lengths.map(|length| length * length + lift);
    let x = (first + third - second) / (2.0 * first.sqrt());
    let y = (third - x * x).max(lift / 4.0).sqrt();
    let [p, q, r] =
        [Complex::new(0.0, 0.0), Complex::new(first.sqrt(), 0.0), Complex::new(x, if mirrored { -y } else { y })];
    [r - q, p - r, q - p]
}
