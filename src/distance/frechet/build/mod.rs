//! A first map between two parts of one topological type, by drawing the edges of the coarser (the guest) on the
//! finer (the host).
//!
//! - `model`, `nearest`, `guess`, `carry`, `tent`: both parts in 3D, moved so that near points are good partners.
//! - `rims`: boundary loops are paired and aligned.
//! - `drawing`, `routes`: each guest vertex gets a foot on the host, and each guest edge a track.
//! - `engraving`: the host is cut along the tracks that cross no other.
//! - `tiles`: a guest face whose tracks bound a disc is mapped onto it.
//! - `gaps`: what is left is paired region by region, giving up tiles until the topologies agree.
//! - `surgery`, `fill`: a pair of regions is cut to a pair of discs, which are laid in one circle.
//! - `region`: the same for one region of a map that exists.
//!
//! With no tile at all this still ends in a map, so the guess affects only its quality.

mod carry;
mod drawing;
mod engraving;
mod fill;
mod gaps;
mod guess;
mod model;
mod nearest;
mod region;
mod rims;
mod routes;
mod surgery;
mod tent;
mod tiles;

use std::sync::Arc;

pub use drawing::{Drawing, Track};
pub use guess::{Fits, Guess, fit_guesses};
use model::Model;
pub use region::redo_worst_region;

use super::map::{Face, Knot, Overlay, Sheet, SiteIndex, Stage};
use super::task::{breathe, finish, in_chunks};

/// A gap with this many faces takes so long that the work on it must be able to pause.
const LARGE_GAP: usize = 5000;

/// A part of `a` and a part of `b`, as lists of triangles.
pub struct PartPair {
    pub triangles: [Vec<u32>; 2],
    /// Whether the triangles of both agree on an orientation.
    pub oriented: bool,
    pub may_mirror: bool,
}

/// The choices of one attempt.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Which side is drawn on the other.
    pub guest: usize,
    pub mirrored: bool,
    pub guess: Guess,
    pub carries_features: bool,
    /// Guest edges longer than this are split first, which keeps the gaps of long CAD triangles local.
    pub longest_edge: f64,
    /// How many groups of tiles are kept, largest first. Groups that fit one by one may be in the wrong order.
    pub islands: usize,
    /// How far points may be nudged to keep them off each other's vertices and edges.
    pub hair: f64,
    /// Past this many in one gap the attempt fails: badly twisted discs cross in the square of their edges.
    pub most_knots: usize,
    pub seed: u64,
}

impl PartPair {
    /// The guest, then the host.
    fn sheets(&self, stage: &Stage, guest: usize, mirrored: bool) -> [Sheet; 2] {
        [(guest, false), (1 - guest, mirrored)]
            .map(|(side, mirrored)| Sheet::of_triangles(stage, side, &self.triangles[side], mirrored))
    }

    /// The number of triangles in both.
    pub fn size(&self) -> usize {
        self.triangles[0].len() + self.triangles[1].len()
    }

    /// The side with fewer triangles.
    pub fn coarser(&self) -> usize {
        usize::from(self.triangles[1].len() < self.triangles[0].len())
    }

    /// The map from triangle to triangle, if both parts list the same connectivity.
    pub fn direct_map(&self, stage: &Stage) -> Option<Overlay> {
        if self.triangles[0].len() != self.triangles[1].len() {
            return None;
        }
        let [a, b] = self.sheets(stage, 0, false);
        a.faces().zip(b.faces()).all(|(one, other)| one.corners == other.corners).then(|| {
            let knots = a.vertices.iter().zip(&b.vertices).map(|(p, q)| Knot::new(stage, [p.site, q.site]));
            let faces = a.faces().zip(b.faces());
            let faces = faces.map(|(one, other)| Face { corners: one.corners, homes: [one.homes[0], other.homes[0]] });
            Overlay::new(knots.collect(), faces)
        })
    }
}

/// One attempt. It fails where rounding leaves a flat face, or where a gap cannot be oriented or needs too many knots.
pub async fn build(stage: Arc<Stage>, pair: Arc<PartPair>, plan: Plan) -> Option<Overlay> {
    let [mut guest, host] = pair.sheets(&stage, plan.guest, plan.mirrored);
    split_long_edges(&stage, plan.guest, &mut guest, plan.longest_edge);
    breathe().await;
    let mut models = guess::models(&stage, [&guest, &host], plan.guest, pair.oriented, plan.guess).await;
    if plan.carries_features {
        let [own, other] = &mut models;
        carry::carry_features(&mut guest, own, other).await;
    }
    let mut drawing = drawing::draw(guest, &host, &models, &plan).await;
    let faces = engraving::engrave(&stage, 1 - plan.guest, &host, &mut drawing).await;
    let canvas = Canvas { stage: &stage, side: plan.guest, oriented: pair.oriented, drawing: &drawing, faces: &faces };
    complete(&canvas, &models, &plan).await
}

/// The host, cut so that the tracks run along the edges of its `faces`, whose corners are the drawing's marks.
pub struct Canvas<'a> {
    pub stage: &'a Stage,
    /// The guest's side.
    pub side: usize,
    pub oriented: bool,
    pub drawing: &'a Drawing,
    pub faces: &'a [Face<1>],
}

/// The map of each guest face onto the disc that its tracks bound, if they all do bound one.
pub fn tile_all(canvas: &Canvas<'_>) -> Option<Vec<Overlay>> {
    let tiling = finish(tiles::lay(canvas, None));
    tiling.tiles.into_iter().map(|tile| Some(tile?.map)).collect()
}

/// Extends a drawing to a map.
async fn complete(canvas: &Canvas<'_>, models: &[Model; 2], plan: &Plan) -> Option<Overlay> {
    let mut tiling = tiles::lay(canvas, Some(models)).await;
    let gaps = gaps::pair_up(canvas, &mut tiling, plan.islands).await?;

    let (small, large): (Vec<usize>, Vec<usize>) = (0..gaps.len()).partition(|&k| gaps[k][1].face_count() < LARGE_GAP);
    let fills = in_chunks(small.len(), 64, |k| finish(close(canvas, &gaps[small[k]], plan, small[k])));
    let mut fills: Vec<Overlay> = fills.await.into_iter().collect::<Option<_>>()?;
    for k in large {
        fills.push(close(canvas, &gaps[k], plan, k).await?);
    }
    let (mut overlay, mut index) = (Overlay::default(), SiteIndex::default());
    for (k, piece) in tiling.tiles.into_iter().flatten().map(|tile| tile.map).chain(fills).enumerate() {
        overlay.absorb(&piece, &mut index);
        if k % 4096 == 0 {
            breathe().await;
        }
    }
    drop(index);
    for knots in overlay.alive().collect::<Vec<_>>().chunks(20_000) {
        overlay.simplify(canvas.stage, knots);
        breathe().await;
    }
    Some(overlay)
}

/// A map of the gap with this number. The marks of unused tracks make the host's side finer, which gives a smoother
/// map at a higher cost, so a large gap first does without them.
async fn close(canvas: &Canvas<'_>, [guest, host]: &[Sheet; 2], plan: &Plan, number: usize) -> Option<Overlay> {
    let (&Canvas { stage, side, .. }, is_large) = (canvas, host.face_count() >= LARGE_GAP);
    let mut random = fastrand::Rng::with_seed(plan.seed.wrapping_add(number as u64));
    for drops_marks in [is_large, !is_large] {
        let host = if drops_marks { host.clone().without_marks(stage, 1 - side).await } else { host.clone() };
        let discs = surgery::cut_to_discs(stage, side, [guest.clone(), host], &mut random).await;
        if let Some(map) = discs.and_then(|discs| fill::fill(stage, side, discs, plan.most_knots, &mut random)) {
            return Some(map);
        }
    }
    None
}

fn split_long_edges(stage: &Stage, side: usize, sheet: &mut Sheet, longest: f64) {
    let length = |sheet: &Sheet, edge: [u32; 2]| {
        let [p, q] = edge.map(|vertex| stage.position(side, &sheet[vertex].site));
        super::map::euclidean(&p, &q)
    };
    let most = 4 * sheet.face_count() + 2000;
    while longest.is_finite() && sheet.face_count() < most {
        let edges = sheet.faces().flat_map(Face::edges).map(|edge| (length(sheet, edge), edge));
        let mut long: Vec<_> = edges.filter(|(length, _)| *length > longest).collect();
        if long.is_empty() {
            break;
        }
        long.sort_by(|one, other| other.0.total_cmp(&one.0));
        let half = long[0].0 / 2.0;
        for (_, edge) in long.into_iter().take_while(|(length, _)| *length > half) {
            if !sheet.faces_on(edge).is_empty() {
                sheet.split_at(edge, 0.5);
            }
        }
    }
    *sheet = sheet.compacted();
}
