//! Each guest vertex gets a foot on the host, and each guest edge a track from foot to foot.

use super::Plan;
use super::model::{Model, Xyz};
use super::nearest::{Finder, Foot, nearest_on_segment};
use super::rims::{self, Event, strictly_rising};
use crate::distance::frechet::loops::BoundaryLoop;
use crate::distance::frechet::map::{NONE, Sheet, Site};
use crate::distance::frechet::task::{breathe, in_chunks};
use crate::mesh::Adjacency;

/// The guest's edges, as paths on the host. A mark is a point of the host that the paths or the host itself need.
pub struct Drawing {
    pub guest: Sheet,
    /// Of the guest.
    pub adjacency: Adjacency,
    /// The host's vertices first, in their own order.
    pub marks: Vec<Site>,
    /// For each mark after those, the one or two host faces that hold it.
    pub holders: Vec<[u32; 2]>,
    /// Each guest vertex's mark.
    pub feet: Vec<u32>,
    /// By the guest's sides: each drawn edge's track is kept under the lesser of its sides, and runs along that.
    pub tracks: Vec<Option<Track>>,
}

#[derive(Clone, Debug, Default)]
pub struct Track {
    /// The marks between the feet, each with how far along the guest's edge its partner is.
    pub stops: Vec<(u32, f64)>,
    /// The host face of each leg; empty where the track follows the host's own edges.
    pub faces: Vec<u32>,
    /// Of two tracks that cross, the one with less doubt stays.
    pub doubt: f64,
}

impl Drawing {
    pub fn ends(&self, side: u32) -> [u32; 2] {
        self.guest.face(side / 3).edges()[side as usize % 3]
    }

    /// The side under which the edge's track is kept.
    pub fn edge(&self, side: u32) -> u32 {
        side.min(self.adjacency.across(side))
    }

    /// The marks along a side, without its last, each with its partner on the guest.
    pub fn along(&self, side: u32) -> Option<Vec<(u32, Site)>> {
        let (edge, from) = (self.edge(side), self.ends(side)[0]);
        let [p, q] = self.ends(edge).map(|vertex| self.guest[vertex].site);
        let stops = self.tracks[edge as usize].as_ref()?.stops.iter();
        let mut marks = vec![(self.feet[from as usize], self.guest[from].site)];
        marks.extend(stops.map(|&(mark, share)| (mark, Site::between(p, q, share))));
        if from != self.ends(edge)[0] {
            marks[1..].reverse();
        }
        Some(marks)
    }

    /// The legs of the track that is kept under `edge`.
    pub fn legs(&self, edge: u32) -> impl Iterator<Item = [u32; 2]> + '_ {
        let [from, to] = self.ends(edge).map(|vertex| self.feet[vertex as usize]);
        self.tracks[edge as usize].iter().flat_map(move |track| {
            let stops = track.stops.iter().map(|stop| stop.0);
            [from].into_iter().chain(stops.clone()).zip(stops.chain([to])).map(|(from, to)| [from, to])
        })
    }

    fn mark(&mut self, site: Site, holders: [u32; 2]) -> u32 {
        self.marks.push(site);
        self.holders.push(holders);
        self.marks.len() as u32 - 1
    }
}

pub async fn draw(guest: Sheet, host: &Sheet, models: &[Model; 2], plan: &Plan) -> Drawing {
    let [own, other] = models;
    let mut drawing = Drawing {
        guest,
        adjacency: own.adjacency.clone(),
        marks: host.vertices.iter().map(|spot| spot.site).collect(),
        holders: Vec::new(),
        feet: Vec::new(),
        tracks: vec![None; own.sides().len()],
    };
    let mut feet = place_feet(models, plan).await;
    for (loops, events) in rims::matched(own, other, plan.hair) {
        draw_rim(&mut drawing, &mut feet, models, &loops, &events);
    }
    for foot in &feet {
        let terms = (0..3).map(|k| (host[other.faces[foot.face as usize][k]].site, foot.shares[k]));
        let site = Site::mix(&terms.filter(|term| term.1 > 0.0).collect::<Vec<_>>());
        let mark = drawing.mark(site, [foot.face, NONE]);
        drawing.feet.push(mark);
    }
    breathe().await;
    let edges: Vec<u32> = own.sides().filter(|&side| side < own.adjacency.across(side)).collect();
    let routes = in_chunks(edges.len(), 8192, |k| route(models, &feet, own.ends(edges[k]), plan.hair)).await;
    for (edge, Route { exits, shares, doubt }) in edges.into_iter().zip(routes).filter_map(|(e, r)| Some((e, r?))) {
        let mut track = Track { faces: vec![feet[own.ends(edge)[0] as usize].face], doubt, ..Track::default() };
        for ((side, along), share) in exits.into_iter().zip(shares) {
            let ([p, q], beyond) = (other.ends(side), other.adjacency.across(side) / 3);
            track
                .stops
                .push((drawing.mark(Site::between(host[p].site, host[q].site, along), [side / 3, beyond]), share));
            track.faces.push(beyond);
        }
        drawing.tracks[edge as usize] = Some(track);
    }
    drawing
}

/// Nearest points, each moved a random hair into its face, so that nothing coincides.
async fn place_feet([guest, host]: &[Model; 2], plan: &Plan) -> Vec<Foot> {
    let (finder, penalty) = (Finder::new(host), guest.mean_edge());
    let place = |vertex: usize| {
        let Foot { face, shares } = finder.foot(guest.points[vertex], guest.normals[vertex], penalty).0;
        let mut random = fastrand::Rng::with_seed(plan.seed ^ (vertex as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        let longest = (3 * face..3 * face + 3).map(|side| host.length(side)).fold(0.0, f64::max);
        let nudge = (plan.hair / longest).clamp(1e-11, 0.02);
        let shares = shares.map(|share| share + nudge * (0.1 + 0.4 * random.f64()));
        Foot { face, shares: shares.map(|share| share / shares.iter().sum::<f64>()) }
    };
    in_chunks(guest.points.len(), 8192, place).await
}

fn draw_rim(
    drawing: &mut Drawing,
    feet: &mut [Foot],
    [guest, host]: &[Model; 2],
    loops: &[BoundaryLoop; 2],
    events: &[Event],
) {
    loops[0].sides.iter().for_each(|&side| drawing.tracks[side as usize] = Some(Track::default()));
    for &Event { owner, vertex, segment, share } in events {
        let (vertex, onto) = (loops[owner].vertices[vertex], &loops[1 - owner]);
        let side = onto.sides[segment];
        let is_forward = [host, guest][owner].ends(side)[0] == onto.vertices[segment];
        let share = if is_forward { share } else { 1.0 - share };
        if owner == 0 {
            let mut shares = [0.0; 3];
            (shares[side as usize % 3], shares[(side as usize + 1) % 3]) = (1.0 - share, share);
            feet[vertex as usize] = Foot { face: side / 3, shares };
        } else if let Some(track) = &mut drawing.tracks[side as usize] {
            track.stops.insert(if is_forward { track.stops.len() } else { 0 }, (vertex, share));
        }
    }
}

struct Route {
    /// The host sides that it leaves faces by, each with how far along.
    exits: Vec<(u32, f64)>,
    shares: Vec<f64>,
    doubt: f64,
}

/// Follows the curve in which the host meets the wall that stands on the two feet, along the guest's normals.
fn route([guest, host]: &[Model; 2], feet: &[Foot], ends: [u32; 2], hair: f64) -> Option<Route> {
    let ([start, end], edge) = (ends.map(|v| feet[v as usize]), ends.map(|v| guest.points[v as usize]));
    let chord = [start, end].map(|foot| host.point(foot.face, foot.shares));
    let first_normal = guest.normals[ends[0] as usize];
    let last_normal = guest.aligned(guest.normals[ends[1] as usize], &first_normal);
    let rim_side = |foot: Foot| foot.shares.iter().position(|&share| share == 0.0).map(|k| (k + 1) % 3);
    if start.face == end.face && rim_side(start).is_some() && rim_side(start) == rim_side(end) {
        return None;
    }
    let (length, span) = ((edge[1] - edge[0]).norm(), (chord[1] - chord[0]).norm());
    let follow = |backward: bool| {
        let (mut face, mut at, mut entry) = (start.face, chord[0], rim_side(start));
        let (mut exits, mut shares, mut walked) = (Vec::new(), Vec::new(), 0.0);
        while face != end.face {
            let corners = host.triangle(face);
            let leave = |near: Xyz| {
                let normal = first_normal.lerp(&last_normal, nearest_on_segment(chord, near));
                let left = normal.cross(&(chord[1] - at)) * if backward { -1.0 } else { 1.0 };
                let (k, along) = exit(corners.map(|corner| left.dot(&(corner - at))), entry)?;
                Some((k, along, corners[k].lerp(&corners[(k + 1) % 3], along)))
            };
            let (k, along, point) = leave(leave(at)?.2)?;
            let side = 3 * face + k as u32;
            let twin = host.adjacency.across(side);
            walked += (point - at).norm();
            if twin == side || walked > 2.0 * span + length + 8.0 * hair || exits.len() > host.faces.len().min(20_000) {
                return None;
            }
            exits.push((side, along));
            shares.push(nearest_on_segment(edge, point));
            (face, at, entry) = (twin / 3, point, Some(twin as usize % 3));
        }
        walked += (chord[1] - at).norm();
        let strain = ((chord[1] - chord[0]) - (edge[1] - edge[0])).norm() + (walked - span);
        Some(Route { exits, shares: strictly_rising(shares, hair / 16.0 / length), doubt: strain / (length + hair) })
    };
    follow(false).or_else(|| follow(true))
}

/// The side by which a wall leaves a triangle, and how far along it, from the corners' distances to its left.
fn exit(left: [f64; 3], entry: Option<usize>) -> Option<(usize, f64)> {
    let k = match entry {
        Some(entry) if (left[(entry + 2) % 3] > 0.0) == (left[entry] > left[(entry + 1) % 3]) => (entry + 1) % 3,
        Some(entry) => (entry + 2) % 3,
        None => (0..3).find(|&k| left[k] <= 0.0 && left[(k + 1) % 3] > 0.0)?,
    };
    let along = left[k] / (left[k] - left[(k + 1) % 3]);
    along.is_finite().then(|| (k, along.clamp(1e-12, 1.0 - 1e-12)))
}
