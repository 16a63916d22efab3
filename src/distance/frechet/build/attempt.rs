//! One attempt at a map, from the guess to the last residual region.

use std::sync::Arc;

use super::fill::{LARGE_REGION, fill};
use super::part_pair::PartPair;
use super::plan::Plan;
use super::refined_target::{self, RefinedTarget};
use super::{edge_embedding, face_maps, guess, residual, warp};
use crate::distance::frechet::map::{Face, Frame, Overlay, Submesh, euclidean};
use crate::distance::frechet::resumable::{finish, in_chunks, pause};
use crate::mesh::{Operand, VertexId};

/// One attempt. It fails where rounding leaves a flat face, or where a residual region cannot be oriented or
/// needs too many vertices.
pub async fn build(frame: Arc<Frame>, pair: Arc<PartPair>, plan: Plan) -> Option<Overlay> {
    let (frame, plan) = (&*frame, &plan);
    let [mut source, target] = pair.submeshes(frame, plan.operand, plan.mirrored);
    split_long_edges(frame, plan.operand, &mut source, plan.longest_edge);
    pause(pair.size() / 4).await;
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
    drop((embedding, faces, mapped.maps, mapped.adjacency));

    let (small, large): (Vec<usize>, Vec<usize>) =
        (0..regions.len()).partition(|&k| regions[k][1].face_count() < LARGE_REGION);
    let close = async |k: usize| {
        let mut random = fastrand::Rng::with_seed(plan.seed.wrapping_add(k as u64));
        fill(frame, plan.operand, &regions[k], plan.error_goal, plan.most_vertices, &mut random).await
    };
    let effort =
        small.iter().map(|&k| 30.0 * regions[k][1].face_count() as f64).sum::<f64>() / small.len().max(1) as f64 + 1.0;
    let fills = in_chunks(small.len(), effort, |k| finish(close(small[k])));
    for fill in fills.await {
        mapped.joined.absorb(&fill?, &mut mapped.index);
    }
    for k in large {
        mapped.joined.absorb(&close(k).await?, &mut mapped.index);
    }
    Some(mapped.joined)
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
