//! Which of the paper's critical values the distance is, once no double lies between its bounds.

use super::search::{Findings, Search};
use super::trial::{Refutation, Verdict};
use crate::distance::cover::{Band, Covering, Evidence, Pair};
use crate::distance::{Critical, CriticalType, Pace};
use crate::kernel::{Enough, Vector};

/// The share of a triangle's size within which places count as one. What is uncovered one double below the distance
/// is far smaller than this, unless it is a segment or an area.
const RESOLUTION: f64 = 1e-7;

/// `None` if the pace was up.
pub fn classify<const N: usize>(
    covering: &mut Covering<N>,
    findings: &mut Findings<N>,
    pace: &Pace,
) -> Option<Critical> {
    let (lower, upper) = (covering.ledger.interval.lower(), covering.ledger.interval.upper());
    let evidence = covering.ledger.evidence?;
    if lower == upper || covering.charts.is_empty() {
        // At 0, every link that there is opens just there.
        let has_links = covering.pair.surfaces.iter().any(|surface| surface.triangles().len() > 1);
        let kind = if has_links { CriticalType::Link } else { CriticalType::Vertex };
        return Some(critical(kind, evidence.side, vec![evidence.triangle], vec![evidence.partner]));
    }
    // Type 1 is that the links below the distance are not enough, even with the covers at it.
    let bands = [lower, upper].map(|level| Band { no: level, yes: level });
    let mut search = Search::new(covering, lower);
    for part in search.parts() {
        if findings.upper(part) > lower
            && let Verdict::Refuted(refutation) =
                search.try_part(covering, &mut findings.surveys, part, bands, None, pace)?
        {
            return Some(of_link(&covering.pair, &refutation));
        }
    }
    let last = findings.refutation.map(|refutation| refutation.point).filter(|point| point.lower >= lower);
    Some(of_point(&covering.pair, &last.unwrap_or(evidence), upper))
}

fn of_link<const N: usize>(pair: &Pair<N>, Refutation { point, link }: &Refutation<N>) -> Critical {
    let Some((side, edge, partner)) = link.map(|link| link.parts(pair)) else {
        return critical(CriticalType::Link, point.side, vec![point.triangle], vec![point.partner]);
    };
    let around = pair.surfaces[side].stars().around(edge[0]).iter().copied();
    let on_edge = around.filter(|&triangle| pair.side(side).vertices(triangle).contains(&edge[1]));
    critical(CriticalType::Link, side, on_edge.collect(), vec![partner])
}

fn of_point<const N: usize>(
    pair: &Pair<N>,
    &Evidence { side, triangle, point, partner, .. }: &Evidence<N>,
    value: f64,
) -> Critical {
    let (space, corners, target) = (&pair.space, pair.side(side).corners(triangle), pair.side(1 - side));
    let size = space.length(corners[1] - corners[0]).max(space.length(corners[2] - corners[0]));
    let close = RESOLUTION * size + 4.0 * space.slack;
    let is_on = |simplex: &[Vector<N>]| space.gap(&[point], simplex, Enough::TIGHT).upper <= close;
    // One triangle for each place at which the other surface is just at the distance.
    let (mut partners, mut places) = (Vec::new(), Vec::new());
    let margin = 1e-3 * close + 4.0 * space.slack;
    for other in
        [partner].into_iter().chain(target.within(&[point], value + margin).into_iter().map(|(other, _)| other))
    {
        let gap = space.gap(&[point], &target.corners(other), Enough::TIGHT);
        let place = Vector::blend(&target.corners(other), &gap.weights[1]);
        let is_new = places.iter().all(|&known| space.length(known - place) > 100.0 * close);
        if other == partner && partners.is_empty() || is_new && gap.upper >= value - margin {
            partners.push(other);
            places.push(place);
        }
    }
    let (kind, needed) = if corners.iter().any(|&corner| is_on(&[corner])) {
        (CriticalType::Vertex, 1)
    } else if places.len() >= 2 && (0..3).any(|k| is_on(&[corners[k], corners[(k + 1) % 3]])) {
        (CriticalType::Edge, 2)
    } else if places.len() >= 3 {
        (CriticalType::Interior, places.len())
    } else {
        (CriticalType::Parallel, 2)
    };
    partners.truncate(needed);
    critical(kind, side, vec![triangle], partners)
}

fn critical(kind: CriticalType, side: usize, mut own: Vec<u32>, other: Vec<u32>) -> Critical {
    own.dedup();
    let (triangles_of_a, triangles_of_b) = if side == 0 { (own, other) } else { (other, own) };
    Critical { kind, triangles_of_a, triangles_of_b }
}
