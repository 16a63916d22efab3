//! Which changes the dimensions tell whole.
//!
//! A changed piece is told if it lies on a face that an edit moved, or on a face that stayed and within that edit's
//! box: there only its outline has changed. So is one beside the edit that the same motion takes onto the other
//! revision, as it does a blend that is no known face. Any other piece is the *rest* of its change, and keeps a line in the text.

use super::edit::Edits;
use crate::diff::list::{Change, ChangeKind, Rest};
use crate::mesh::{BoundingBox, Operand, Point, TriangleId, corners_of};

/// Sets each change's rest, and returns the changes of each edit.
pub(super) fn account(edits: &Edits, changes: &mut [Change], threshold: f64) -> Vec<Vec<usize>> {
    let (matching, mut told) = (edits.pairing.matching, vec![Vec::new(); edits.all.len()]);
    let boxes = Vec::from_iter(edits.all.iter().map(|edit| edit.bounds(edits.pairing)));
    // For each group, the edits that have moved it or a neighbour, in either revision.
    let mut near = matching.graphs.each_ref().map(|graph| vec![Vec::new(); graph.groups.len()]);
    for (number, edit) in edits.all.iter().enumerate() {
        for (operand, &group) in
            Operand::BOTH.into_iter().flat_map(|it| edit.moved[it].iter().map(move |group| (it, group)))
        {
            for group in matching.group(operand, group).borders.iter().map(|border| border.group).chain([group]) {
                let twin = matching.twin(operand, group).group.map(|twin| (operand.other(), twin));
                for (operand, group) in twin.into_iter().chain([(operand, group)]) {
                    let list: &mut Vec<usize> = &mut near[operand][group];
                    list.extend((list.last() != Some(&number)).then_some(number));
                }
            }
        }
    }
    let is_plain = |it: &Change| it.body.is_none() && !matches!(it.kind, ChangeKind::Facets | ChangeKind::Unexamined);
    for (number, change) in changes.iter_mut().enumerate().filter(|(_, change)| is_plain(change)) {
        let (mut tellers, mut rest) = (Vec::<usize>::new(), None::<([Point; 2], f64)>);
        for operand in Operand::BOTH {
            let groups =
                change.regions[operand].triangles.iter().map(|&it| matching.graphs[operand].group_of(TriangleId(it)));
            tellers.extend(groups.filter_map(|group| edits.owner(operand, group)));
        }
        tellers.sort_unstable();
        tellers.dedup();
        for (operand, (triangle, outline)) in
            Operand::BOTH.into_iter().flat_map(|it| change.regions[it].pieces.iter().map(move |piece| (it, piece)))
        {
            let (graph, triangle) = (&matching.graphs[operand], TriangleId(*triangle));
            let (group, [p, q, r]) = (graph.group_of(triangle), corners_of(&graph.mesh, triangle));
            let corners = || outline.iter().map(|[s, t]| p + (q - p) * *s + (r - p) * *t);
            let centre = corners().sum::<Point>() / outline.len() as f64;
            let holds = |&edit: &usize| {
                (0..3).all(|k| (boxes[edit][0][k] - threshold..=boxes[edit][1][k] + threshold).contains(&centre[k]))
            };
            let has_twin = matching.twin(operand, group).group.is_some() || matching.has_stayed(operand, group);
            let by_outline = || {
                tellers
                    .iter()
                    .chain(&near[operand][group])
                    .copied()
                    .find(holds)
                    .filter(|_| has_twin && graph.groups[group].surface.is_some())
            };
            let by_motion = || {
                let other = &matching.graphs[operand.other()];
                tellers.iter().chain(&near[operand][group]).copied().take(8).find(|&edit| {
                    let [low, high] = boxes[edit];
                    let is_near = (low - centre).sup(&(centre - high)).max() <= 0.15 * (high - low).norm();
                    let carried = edits.all[edit].carried(operand, centre).filter(|_| is_near);
                    carried.is_some_and(|point| other.group_near(point, threshold, |_| true).is_some())
                })
            };
            match edits.owner(operand, group).or_else(by_outline).or_else(by_motion) {
                Some(edit) => {
                    if let Err(place) = tellers.binary_search(&edit) {
                        tellers.insert(place, edit);
                    }
                }
                None if matching.facets_of(operand, triangle, [centre].into_iter()).is_some() => {}
                None => {
                    let ([low, high], area) = rest.get_or_insert(([centre; 2], 0.0));
                    corners().for_each(|corner| (*low, *high) = (low.inf(&corner), high.sup(&corner)));
                    let fan = outline.windows(2).map(|it| {
                        (it[0][0] - outline[0][0]) * (it[1][1] - outline[0][1])
                            - (it[0][1] - outline[0][1]) * (it[1][0] - outline[0][0])
                    });
                    *area += fan.sum::<f64>().abs() * graph.mesh.triangle_area(triangle);
                }
            }
        }
        tellers.iter().for_each(|&edit| told[edit].push(number));
        // Two values do not tell a change that is far larger than their difference.
        let reach = tellers.iter().map(|&edit| edits.all[edit].reach()).sum::<f64>();
        let is_larger = change.size.lower() > 1.5 * reach + 2.0 * threshold;
        change.rest = match rest.filter(|(_, area)| *area > (4.0 * threshold).powi(2)) {
            _ if tellers.is_empty() => Rest::All,
            None if is_larger => Rest::Part {
                bounding_box: change.bounding_box.clone(),
                area: change.regions[0].area + change.regions[1].area,
            },
            None => Rest::Nothing,
            Some((corners, area)) => {
                let [min, max] = corners.map(|corner| corner.as_slice().to_vec());
                Rest::Part { bounding_box: BoundingBox { min, max }, area }
            }
        };
    }
    told
}
