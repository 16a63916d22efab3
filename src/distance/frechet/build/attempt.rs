//! One attempt at a map, from the guess to the last residual region.

use std::sync::Arc;

use super::part_pair::PartPair;
use super::plan::Plan;
use super::refined_target::{self, RefinedTarget};
use super::{cut_graph, edge_embedding, face_maps, fill, guess, residual, warp};
use crate::distance::frechet::map::{Face, Frame, Overlay, Submesh, euclidean};
use crate::distance::frechet::resumable::{finish, in_chunks, yield_now};
use crate::mesh::{Operand, VertexId};

/// A residual region with this many faces takes so long that the work on it must be able to pause.
const LARGE_REGION: usize = 5000;

/// One attempt. It fails where rounding leaves a flat face, or where a residual region cannot be oriented or
/// needs too many vertices.
pub async fn build(frame: Arc<Frame>, pair: Arc<PartPair>, plan: Plan) -> Option<Overlay> {
    let (frame, plan) = (&*frame, &plan);
    let [mut source, target] = pair.submeshes(frame, plan.operand, plan.mirrored);
    split_long_edges(frame, plan.operand, &mut source, plan.longest_edge);
    yield_now().await;
    let mut proxies = guess::proxies(frame, [&source, &target], plan.operand, pair.oriented, plan.guess).await;
    if plan.warps_features {
        let [own, other] = &mut proxies;
        warp::warp_features(&mut source, own, other).await;
    }
    let mut embedding = edge_embedding::embed_edges(source, &target, &proxies, plan).await;
    let faces = refined_target::refine(frame, plan.operand.other(), target, &mut embedding).await;
    let refined =
        RefinedTarget { frame, source: plan.operand, oriented: pair.oriented, embedding: &embedding, faces: &faces };
    let mut mapped = face_maps::map_faces(&refined, &proxies).await;
    drop(proxies);
    let regions = residual::pair_up(&refined, &mut mapped, plan.most_groups).await?;

    let (small, large): (Vec<usize>, Vec<usize>) =
        (0..regions.len()).partition(|&k| regions[k][1].face_count() < LARGE_REGION);
    let fills = in_chunks(small.len(), 256, |k| finish(close(&refined, &regions[small[k]], plan, small[k])));
    for fill in fills.await {
        mapped.joined.absorb(&fill?, &mut mapped.index);
    }
    for k in large {
        mapped.joined.absorb(&close(&refined, &regions[k], plan, k).await?, &mut mapped.index);
    }
    Some(mapped.joined)
}

/// A map of the residual region with this number. The nodes of unused paths make its target finer, which gives a
/// smoother map at a higher cost, so a large region first does without them.
async fn close(
    refined: &RefinedTarget<'_>,
    [source, target]: &[Submesh; 2],
    plan: &Plan,
    number: usize,
) -> Option<Overlay> {
    let (&RefinedTarget { frame, source: operand, .. }, is_large) = (refined, target.face_count() >= LARGE_REGION);
    let mut random = fastrand::Rng::with_seed(plan.seed.wrapping_add(number as u64));
    for drops_nodes in [is_large, !is_large] {
        let target =
            if drops_nodes { target.clone().without_inner_nodes(frame, operand.other()).await } else { target.clone() };
        let discs = cut_graph::cut_to_discs(frame, operand, [source.clone(), target], &mut random).await;
        if let Some(mut map) =
            discs.and_then(|discs| fill::fill(frame, operand, discs, plan.most_vertices, &mut random))
        {
            for inner in Vec::from_iter(map.alive().filter(|&vertex| !map.is_on_boundary(vertex))).chunks(20_000) {
                map.simplify(frame, inner);
                yield_now().await;
            }
            return Some(map);
        }
    }
    None
}

fn split_long_edges(frame: &Frame, operand: Operand, submesh: &mut Submesh, longest: f64) {
    let length = |submesh: &Submesh, edge: [VertexId; 2]| {
        let [p, q] = edge.map(|vertex| frame.position(operand, &submesh[vertex].location));
        euclidean(&p, &q)
    };
    let most = 4 * submesh.face_count() + 2000;
    while longest.is_finite() && submesh.face_count() < most {
        let edges = submesh.faces().flat_map(Face::edges).map(|edge| (length(submesh, edge), edge));
        let mut long: Vec<_> = edges.filter(|(length, _)| *length > longest).collect();
        if long.is_empty() {
            break;
        }
        long.sort_by(|one, other| other.0.total_cmp(&one.0));
        let half = long[0].0 / 2.0;
        for (_, edge) in long.into_iter().take_while(|(length, _)| *length > half) {
            if !submesh.faces_on(edge).is_empty() {
                submesh.split_at(edge, 0.5);
            }
        }
    }
    *submesh = submesh.compacted();
}
