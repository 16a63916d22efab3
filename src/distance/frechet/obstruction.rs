//! Why two surfaces have no homeomorphism, or none that the search can look for, in a designer's words.

use std::collections::BTreeMap;

use super::loops::boundary_loops;
use super::parts::{PartKind, box_distance, part_boxes};
use crate::digits;
use crate::distance::Orientation;
use crate::mesh::{BoundingBox, Defect, Operand, Surface, VertexId, doubled_part, weld};

/// The most parts, or boundary loops, that are paired up: the work grows with the square of their number.
const MOST_PAIRED: usize = 10_000;
/// The widest crack, as a share of the diagonal, that is put down to digits lost in a file.
const HAIRLINE: f64 = 1e-6;

pub enum Obstruction {
    /// The distance is infinite. If the reason is not `located`, the place of the largest difference is a good hint.
    Infinite { reason: String, located: bool },
    /// No map is searched for, for this reason.
    Unsearchable(String),
}

pub fn find(surfaces: [&Surface; 2], orientation: Orientation) -> Option<Obstruction> {
    let mut obstruction = by_topology(surfaces, orientation)?;
    if let Obstruction::Infinite { reason, .. } = &mut obstruction
        && let Some(tolerance) = mending_tolerance(surfaces)
    {
        *reason += &format!("; hairline gaps are the cause, and a weld tolerance of {tolerance:e} closes them");
    }
    Some(obstruction)
}

/// A power of ten at which welding gives both surfaces one topology. CAD exporters often write the two edges of a seam
/// with different last digits.
fn mending_tolerance(surfaces: [&Surface; 2]) -> Option<f64> {
    let (mut widest, mut kinds) = (0.0f64, [Vec::new(), Vec::new()]);
    for (surface, kinds) in surfaces.into_iter().zip(&mut kinds) {
        let welded = weld(surface, HAIRLINE * surface.bounding_box().diagonal()).ok()?;
        widest = welded.iter().fold(widest, |widest, (_, stitches)| widest.max(stitches.moved));
        let topology = welded.as_ref().map_or(surface, |welded| &welded.0).topology();
        kinds.extend(topology.parts.iter().map(PartKind::of));
        kinds.sort_unstable();
    }
    let exponent = (widest > 0.0 && kinds[0] == kinds[1]).then(|| widest.log10().floor() + 1.0)?;
    format!("1e{exponent}").parse().ok()
}

fn by_topology(surfaces: [&Surface; 2], orientation: Orientation) -> Option<Obstruction> {
    let parts = surfaces.map(|surface| &surface.topology().parts);
    if parts[0].len() != parts[1].len() {
        let more = Operand::b_if(parts[1].len() > parts[0].len());
        let extra = match doubled_part(surfaces[more], surfaces[more.other()]) {
            Some(bounds) => format!("the part around {} twice", digits::centre(&bounds)),
            None => format!("an extra part around {}", odd_one(surfaces.map(part_boxes), more)),
        };
        let counts = parts.map(|parts| counted(parts.len(), "part"));
        let reason = format!("{} against {}: {} has {extra}", counts[0], counts[1], more.name());
        return Some(Obstruction::Infinite { reason, located: true });
    }
    if let Some(reason) =
        Operand::BOTH.into_iter().find_map(|operand| describe_defect(surfaces[operand], operand.name()))
    {
        return Some(Obstruction::Unsearchable(reason));
    }
    let mut surplus = BTreeMap::new();
    for (operand, part) in
        Operand::BOTH.into_iter().flat_map(|operand| parts[operand].iter().map(move |part| (operand, part)))
    {
        *surplus.entry(PartKind::of(part)).or_insert(0) += [1, -1][operand];
    }
    let unmatched = |sign: i64| surplus.iter().find(|(_, count)| **count * sign > 0).map(|(kind, _)| *kind);
    let (Some(a), Some(b)) = (unmatched(1), unmatched(-1)) else {
        let has_strays = |&operand: &Operand| parts[operand].iter().any(|part| part.orientable && !part.oriented);
        if let Some(operand) =
            Operand::BOTH.into_iter().find(has_strays).filter(|_| orientation == Orientation::Preserve)
        {
            let reason =
                format!("the triangles of {} disagree on an orientation: turn them, or use \"any\"", operand.name());
            return Some(Obstruction::Unsearchable(reason));
        }
        let reason = format!("past the limit of {MOST_PAIRED} parts or boundary loops, no map is searched for");
        return (parts[0].len().max(surfaces[Operand::A].topology().boundary_loops()) > MOST_PAIRED)
            .then_some(Obstruction::Unsearchable(reason));
    };
    let mut causes = Vec::new();
    if a.orientable != b.orientable {
        causes.push(format!(
            "{} is one-sided, like a Möbius strip, and the other is not",
            Operand::b_if(a.orientable).name()
        ));
    } else if a.genus != b.genus {
        let extra =
            counted(a.genus.abs_diff(b.genus), if a.orientable { "more through-hole" } else { "more cross-cap" });
        causes.push(format!(
            "genus {} against genus {}: {} has {extra}",
            a.genus,
            b.genus,
            Operand::b_if(b.genus > a.genus).name()
        ));
    }
    let located = a.loops != b.loops;
    if located {
        let boxes = surfaces.map(|surface| {
            let around = |boundary: Vec<VertexId>| {
                BoundingBox::around(surface.dimension(), boundary.into_iter().map(|v| surface.points().get(v)))
            };
            boundary_loops(surface).into_iter().map(|boundary| around(boundary.vertices)).collect()
        });
        let more = Operand::b_if(b.loops > a.loops);
        let (counts, place) = ([a, b].map(|kind| counted(kind.loops, "boundary loop")), odd_one(boxes, more));
        causes.push(format!(
            "{} against {}: {} has an extra opening around {place}",
            counts[0],
            counts[1],
            more.name()
        ));
    }
    let scope = if parts[0].len() > 1 { "in one pair of parts, " } else { "" };
    Some(Obstruction::Infinite { reason: format!("{scope}{}", causes.join("; ")), located })
}

fn describe_defect(surface: &Surface, name: &str) -> Option<String> {
    let at = |vertex: VertexId| format!("{} at {}", vertex.0, digits::point(surface.points().get(vertex)));
    let (cause, repair) = match surface.topology().defect? {
        Defect::Collapsed { triangle, vertex } => {
            (format!("triangle {} repeats vertex {}", triangle.0, at(vertex)), "delete that triangle")
        }
        Defect::Edge { vertices: [p, q], triangles } => {
            let cause = format!("{triangles} triangles meet in the edge from vertex {} to vertex {}", at(p), at(q));
            (cause, "delete the inner faces there, or give each body or sheet vertices of its own")
        }
        Defect::Pinch { vertex } => {
            (format!("separate sheets touch at vertex {}", at(vertex)), "give each sheet a vertex of its own there")
        }
    };
    Some(format!("{name} is not a manifold, so no map is searched for: {cause}; to repair it, {repair}"))
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The centre of the box of the operand `more` that is least like any of the other.
fn odd_one(boxes: [Vec<BoundingBox>; 2], more: Operand) -> String {
    let (mut odd, mut match_at) = (None::<(f64, &BoundingBox)>, 0);
    for own in &boxes[more] {
        // Files tend to list their parts in like order, so a box's match is looked for beside the last one's.
        let (others, mut oddness) = (&boxes[more.other()], f64::MAX);
        for k in (match_at..others.len()).chain(0..match_at) {
            oddness = oddness.min(box_distance(own, &others[k]).get());
            if odd.is_some_and(|odd| oddness <= odd.0) {
                match_at = k;
                break;
            }
        }
        odd = odd.filter(|odd| odd.0 >= oddness).or(Some((oddness, own)));
    }
    let centre =
        odd.into_iter().flat_map(|(_, odd)| odd.min.iter().zip(&odd.max).map(|(low, high)| low.midpoint(*high)));
    digits::point(&centre.collect::<Vec<_>>())
}
