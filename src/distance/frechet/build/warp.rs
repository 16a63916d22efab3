//! Features that have moved, such as a bore or a hole in a plate, are found and taken to their new places.
//!
//! Nearest points would pair such a feature with the plain face around it. So the source's proxy is warped, one to one,
//! inside a narrow box from the old place to the new. No point moves farther than the feature does.

use super::hat_function::HatFunction;
use super::residual::groups;
use crate::distance::frechet::map::Submesh;
use crate::distance::frechet::nearest::Finder;
use crate::distance::frechet::proxy::{Proxy, Xyz};
use crate::distance::frechet::resumable::{in_chunks, pause};
use crate::mesh::{HalfEdge, TriangleId, VertexId};

/// Past this many groups of misfits on one proxy, they are noise rather than features.
const MOST_FEATURES: usize = 100;

/// Connected faces that have no good partner.
struct Misfit {
    faces: Vec<TriangleId>,
    area: f64,
    centre: Xyz,
    /// The largest distance from a face to its partner.
    cost: f64,
}

/// Moves the source's features onto the target's. The submesh gains the vertices that this needs.
pub async fn warp_features(submesh: &mut Submesh, source: &mut Proxy, target: &Proxy) {
    let mut moves = moved_features(source, target).await;
    moves.extend(super::boundaries::moved(source, target));
    if moves.is_empty() || moves.len() > MOST_FEATURES {
        return;
    }
    let mut points = source.points.clone();
    for (vertices, shift) in moves {
        let hat = HatFunction::over(&vertices.iter().map(|&vertex| points[vertex]).collect::<Vec<_>>(), shift);
        hat.cut(submesh, &mut points);
        points.iter_mut().for_each(|point| *point += shift * hat.height(point).clamp(0.0, 1.0));
        pause(submesh.face_count()).await;
    }
    *source = Proxy::new(submesh, points, source.oriented);
}

/// The vertices of each feature of the source that the target has elsewhere, and the shift that takes it there.
async fn moved_features(source: &Proxy, target: &Proxy) -> Vec<(Vec<VertexId>, Xyz)> {
    let (proxies, penalty) = ([source, target], source.mean_edge());
    let finders = [Finder::new(source), Finder::new(target)];
    let cost = |own: usize, face: TriangleId, shift: Xyz| {
        finders[1 - own].nearest(proxies[own].centre(face) + shift, proxies[own].face_normal(face), penalty).1
    };
    let mut costs = Vec::new();
    for (own, proxy) in proxies.iter().enumerate() {
        costs.push(in_chunks(proxy.faces.len(), 2.0, |face| cost(own, TriangleId(face as u32), Xyz::zeros())).await);
    }
    let threshold = 0.1 * costs.iter().flatten().fold(1e-9, |largest: f64, cost| largest.max(*cost));
    let [own, mut other] = [0, 1].map(|k| misfits(proxies[k], &costs[k], threshold));
    let mut moves = Vec::new();
    for feature in &own {
        let fits = |partner: &Misfit| {
            let (shift, faces) =
                (partner.centre - feature.centre, feature.faces.iter().step_by(1 + feature.faces.len() / 32));
            (partner.area / feature.area).ln().abs() < 0.7
                && faces.map(|&face| cost(0, face, shift) - 0.25 * costs[0][face]).sum::<f64>() < 0.0
        };
        other.sort_by(|x, y| (x.centre - feature.centre).norm().total_cmp(&(y.centre - feature.centre).norm()));
        let Some(partner) = other.iter().position(fits).map(|k| other.remove(k)) else { continue };
        let mut vertices: Vec<VertexId> = feature.faces.iter().flat_map(|&face| source.faces[face]).collect();
        let mut edges: Vec<HalfEdge> = feature.faces.iter().flat_map(|&face| face.half_edges()).collect();
        edges.iter_mut().for_each(|half_edge| *half_edge = source.adjacency.across(*half_edge).min(*half_edge));
        vertices.sort_unstable();
        vertices.dedup();
        edges.sort_unstable();
        edges.dedup();
        // A bump can be pressed flat where it is, which is better than moving it far. A tube cannot.
        let (shift, is_tube) = (partner.centre - feature.centre, vertices.len() + feature.faces.len() <= edges.len());
        if shift.norm() > threshold && (is_tube || shift.norm() < 1.5 * feature.cost) {
            moves.push((vertices, shift));
        }
    }
    moves
}

/// The largest groups of faces whose costs are above the threshold.
fn misfits(proxy: &Proxy, costs: &[f64], threshold: f64) -> Vec<Misfit> {
    let describe = |faces: Vec<TriangleId>| {
        let area = faces.iter().map(|&face| proxy.area(face)).sum::<f64>() + 1e-100;
        let centre = faces.iter().map(|&face| proxy.centre(face) * proxy.area(face)).sum::<Xyz>() / area;
        Misfit { area, centre, cost: faces.iter().map(|&face| costs[face]).fold(0.0, f64::max), faces }
    };
    let groups = groups(&proxy.adjacency, costs.iter().map(|&cost| cost > threshold).collect());
    let mut misfits: Vec<Misfit> = groups.into_iter().filter(|faces| faces.len() >= 6).map(describe).collect();
    misfits.sort_by(|one, other| other.cost.total_cmp(&one.cost));
    misfits.truncate(MOST_FEATURES);
    misfits
}
