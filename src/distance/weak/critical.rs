//! Which of the paper's critical values the distance is, once no double lies between its bounds.
//!
//! The type explains the value and is no part of its proof, so tolerances may decide it.

use super::candidate::Refutation;
use super::decision::Decided;
use super::findings::Findings;
use super::search::EpsilonSearch;
use crate::distance::cover::{Covering, FarPoint, SurfacePair, Threshold};
use crate::distance::{Critical, CriticalType, Pace};
use crate::kernel::{EarlyOut, Vector};
use crate::mesh::{Operand, TriangleId};

/// The share of a triangle's size within which points count as one. What is uncovered one double below the distance
/// is far smaller than this, unless it is a segment or an area.
const SAME_POINT: f64 = 1e-7;

/// `None` if the pace was up.
pub fn classify<const N: usize>(
    covering: &mut Covering<N>,
    findings: &mut Findings<N>,
    pace: &Pace,
) -> Option<Critical> {
    let (lower, upper) = (covering.proven.interval().lower(), covering.proven.interval().upper());
    let far_point = covering.proven.far_point()?;
    if lower == upper || covering.caches.is_empty() {
        // At 0, every link that there is opens just there.
        let has_links = covering.pair.surfaces.iter().any(|surface| surface.triangles().len() > 1);
        let kind = if has_links { CriticalType::Link } else { CriticalType::Vertex };
        return Some(critical(kind, far_point.operand, vec![far_point.triangle], vec![far_point.partner]));
    }
    // Type 1 is that the links below the distance are not enough, even with the covers at it.
    let (thresholds, mut search) = ([lower, upper].map(Threshold::sharp), EpsilonSearch::new(covering, lower));
    for part in search.parts.clone() {
        if findings.upper(part) > lower
            && let Decided::No(refutation) =
                search.decide(covering, &mut findings.dual_trees, part, thresholds, None, pace)?
        {
            return Some(of_link(&covering.pair, &refutation));
        }
    }
    let last = findings.refutation.map(|refutation| refutation.point).filter(|point| point.lower >= lower);
    Some(of_point(&covering.pair, &last.unwrap_or(far_point), upper))
}

fn of_link<const N: usize>(pair: &SurfacePair<N>, Refutation { point, link }: &Refutation<N>) -> Critical {
    let Some(link) = link else {
        return critical(CriticalType::Link, point.operand, vec![point.triangle], vec![point.partner]);
    };
    let (surface, [from, to]) = (&pair.surfaces[link.operand()], link.edge(pair));
    let on_edge = surface.stars().around(from).iter().filter(|&&triangle| surface.vertices_of(triangle).contains(&to));
    critical(CriticalType::Link, link.operand(), on_edge.copied().collect(), vec![link.staying])
}

/// Type 2, by where the last uncovered point lies and by how many points of the other surface are `value` from it.
fn of_point<const N: usize>(
    pair: &SurfacePair<N>,
    &FarPoint { operand, triangle, point, partner, .. }: &FarPoint<N>,
    value: f64,
) -> Critical {
    let (space, corners, target) = (&pair.space, pair.local(operand).corners(triangle), pair.local(operand.other()));
    let size = space.length(corners[1] - corners[0]).max(space.length(corners[2] - corners[0]));
    let close = SAME_POINT * size + 4.0 * space.resolution();
    let is_on = |simplex: &[Vector<N>]| space.separation(&[point], simplex, EarlyOut::TIGHT).upper <= close;
    // One triangle for each such point.
    let (mut partners, mut contacts) = (Vec::new(), Vec::new());
    let margin = 1e-3 * close + 4.0 * space.resolution();
    let near = target.within(&[point], value + margin).into_iter().map(|(other, _)| other);
    for other in [partner].into_iter().chain(near) {
        let found = space.separation(&[point], &target.corners(other), EarlyOut::TIGHT);
        let contact = Vector::barycentric(&target.corners(other), &found.weights[1]);
        let is_new = contacts.iter().all(|&known| space.length(known - contact) > 100.0 * close);
        if other == partner && partners.is_empty() || is_new && found.upper >= value - margin {
            partners.push(other);
            contacts.push(contact);
        }
    }
    let (kind, needed) = if corners.iter().any(|&corner| is_on(&[corner])) {
        (CriticalType::Vertex, 1)
    } else if contacts.len() >= 2 && (0..3).any(|k| is_on(&[corners[k], corners[(k + 1) % 3]])) {
        (CriticalType::Edge, 2)
    } else if contacts.len() >= 3 {
        (CriticalType::Interior, contacts.len())
    } else {
        (CriticalType::Parallel, 2)
    };
    partners.truncate(needed);
    critical(kind, operand, vec![triangle], partners)
}

fn critical(kind: CriticalType, operand: Operand, mut own: Vec<TriangleId>, other: Vec<TriangleId>) -> Critical {
    own.dedup();
    let numbers = |triangles: Vec<TriangleId>| triangles.into_iter().map(|triangle| triangle.0).collect();
    let [triangles_of_a, triangles_of_b] = operand.ordered(own, other).map(numbers);
    Critical { kind, triangles_of_a, triangles_of_b }
}
