//! Features that have moved, such as a bore or a hole in a sheet, are found and carried to their new places.
//!
//! Nearest points would pair such a feature with the plain face around it. Here the guest's model is sheared and
//! squeezed, one to one, inside a narrow box from the old place to the new, and no point moves further than the feature.

use super::gaps::groups;
use super::model::{Model, Xyz};
use super::nearest::Finder;
use super::tent::Tent;
use crate::distance::frechet::map::Sheet;
use crate::distance::frechet::task::{breathe, in_chunks};

/// Past this many groups of misfits on a side, they are noise rather than features.
const MOST_FEATURES: usize = 100;

/// Connected faces that have no good partner.
struct Misfit {
    faces: Vec<u32>,
    area: f64,
    centre: Xyz,
    /// The largest distance from a face to its partner.
    cost: f64,
}

/// Moves the guest's features onto the host's. The sheet gains the vertices that this needs.
pub async fn carry_features(sheet: &mut Sheet, guest: &mut Model, host: &Model) {
    let mut moves = moved_features(guest, host).await;
    moves.extend(super::rims::moved(guest, host));
    if moves.is_empty() || moves.len() > MOST_FEATURES {
        return;
    }
    let mut points = guest.points.clone();
    for (vertices, shift) in moves {
        let tent = Tent::over(&vertices.iter().map(|&vertex| points[vertex as usize]).collect::<Vec<_>>(), shift);
        tent.cut(sheet, &mut points);
        points.iter_mut().for_each(|point| *point += shift * tent.height(point).clamp(0.0, 1.0));
        breathe().await;
    }
    *guest = Model::new(sheet, points, guest.oriented);
}

/// The vertices of each feature of the guest that the host has elsewhere, and the shift that takes it there.
async fn moved_features(guest: &Model, host: &Model) -> Vec<(Vec<u32>, Xyz)> {
    let (models, penalty) = ([guest, host], guest.mean_edge());
    let finders = [Finder::new(guest), Finder::new(host)];
    let cost = |own: usize, face: u32, shift: Xyz| {
        finders[1 - own].foot(models[own].centre(face) + shift, models[own].face_normal(face), penalty).1
    };
    let mut costs = Vec::new();
    for (own, model) in models.iter().enumerate() {
        costs.push(in_chunks(model.faces.len(), 8192, |face| cost(own, face as u32, Xyz::zeros())).await);
    }
    let threshold = 0.1 * costs.iter().flatten().fold(1e-9, |largest: f64, cost| largest.max(*cost));
    let [own, mut other] = [0, 1].map(|k| misfits(models[k], &costs[k], threshold));
    let mut moves = Vec::new();
    for feature in &own {
        let fits = |partner: &Misfit| {
            let (shift, faces) =
                (partner.centre - feature.centre, feature.faces.iter().step_by(1 + feature.faces.len() / 32));
            (partner.area / feature.area).ln().abs() < 0.7
                && faces.map(|&face| cost(0, face, shift) - 0.25 * costs[0][face as usize]).sum::<f64>() < 0.0
        };
        other.sort_by(|x, y| (x.centre - feature.centre).norm().total_cmp(&(y.centre - feature.centre).norm()));
        let Some(partner) = other.iter().position(fits).map(|k| other.remove(k)) else { continue };
        let mut vertices: Vec<u32> = feature.faces.iter().flat_map(|&face| guest.faces[face as usize]).collect();
        let mut edges: Vec<u32> = feature.faces.iter().flat_map(|&face| 3 * face..3 * face + 3).collect();
        edges.iter_mut().for_each(|side| *side = guest.adjacency.across(*side).min(*side));
        for list in [&mut vertices, &mut edges] {
            list.sort_unstable();
            list.dedup();
        }
        // A bump can be pressed flat where it is, which is better than carrying it far. A tube cannot.
        let (shift, is_tube) = (partner.centre - feature.centre, vertices.len() + feature.faces.len() <= edges.len());
        if shift.norm() > threshold && (is_tube || shift.norm() < 1.5 * feature.cost) {
            moves.push((vertices, shift));
        }
    }
    moves
}

/// The largest groups of faces whose costs are above the threshold.
fn misfits(model: &Model, costs: &[f64], threshold: f64) -> Vec<Misfit> {
    let describe = |faces: Vec<u32>| {
        let area = faces.iter().map(|&face| model.area(face)).sum::<f64>() + 1e-100;
        let centre = faces.iter().map(|&face| model.centre(face) * model.area(face)).sum::<Xyz>() / area;
        Misfit { area, centre, cost: faces.iter().map(|&face| costs[face as usize]).fold(0.0, f64::max), faces }
    };
    let groups = groups(&model.adjacency, costs.iter().map(|&cost| cost > threshold).collect());
    let mut misfits: Vec<Misfit> = groups.into_iter().filter(|faces| faces.len() >= 6).map(describe).collect();
    misfits.sort_by(|one, other| other.cost.total_cmp(&one.cost));
    misfits.truncate(MOST_FEATURES);
    misfits
}
