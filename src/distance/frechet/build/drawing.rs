//! Each guest vertex gets a foot on the host, and each guest edge a track from foot to foot.

use super::Plan;
use super::model::Model;
use super::nearest::{Finder, Foot};
use super::rims::{self, Event};
use super::routes::Router;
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
    let mut feet = place_feet(&drawing.guest, host, models, plan).await;
    for (loops, events) in rims::matched(own, other, plan.hair) {
        draw_rim(&mut drawing, &mut feet, models, &loops, &events);
    }
    for foot in &feet {
        let terms = (0..3).map(|k| (host[other.faces[foot.face as usize][k]].site, foot.shares[k]));
        let site = Site::mix(&terms.filter(|term| term.1 > 0.0).collect::<Vec<_>>());
        let mark = foot.vertex(other).unwrap_or_else(|| drawing.mark(site, [foot.face, NONE]));
        drawing.feet.push(mark);
    }
    breathe().await;
    // An edge that both sheets have is its own track, and no other may cross it.
    let (mut edges, mut is_claimed) = (Vec::new(), vec![false; other.sides().len()]);
    for edge in own.sides().filter(|&side| side < own.adjacency.across(side)) {
        let ends = own.ends(edge).map(|vertex| feet[vertex as usize].vertex(other));
        let faces = ends[0].zip(ends[1]).map(|(p, q)| host.faces_on([p, q])).unwrap_or_default();
        let sides = faces.iter().flat_map(|&face| 3 * face..3 * face + 3);
        for side in sides.filter(|&side| other.ends(side).iter().all(|&end| ends.contains(&Some(end)))) {
            (is_claimed[side as usize], drawing.tracks[edge as usize]) = (true, Some(Track::default()));
        }
        edges.extend(faces.is_empty().then_some(edge));
    }
    let router = Router { models, host, feet: &feet, is_claimed: &is_claimed, hair: plan.hair };
    let routes = in_chunks(edges.len(), 8192, |k| router.route(own.ends(edges[k]))).await;
    for (edge, route) in edges.into_iter().zip(routes).filter_map(|(edge, route)| Some((edge, route?))) {
        let mut track = Track { faces: vec![route.first_face], doubt: route.doubt, ..Track::default() };
        for ((side, along), share) in route.exits.into_iter().zip(route.shares) {
            let ([p, q], beyond) = (other.ends(side), other.adjacency.across(side) / 3);
            let mark = drawing.mark(Site::between(host[p].site, host[q].site, along), [side / 3, beyond]);
            track.stops.push((mark, share));
            track.faces.push(beyond);
        }
        drawing.tracks[edge as usize] = Some(track);
    }
    drawing
}

/// Nearest points. One within a hair of an inner vertex takes that vertex, if it is the first: beside it, its edges
/// would cross the vertex's whole fan. The others move a random hair into their faces, so that nothing else coincides.
async fn place_feet(guest: &Sheet, host: &Sheet, [own, other]: &[Model; 2], plan: &Plan) -> Vec<Foot> {
    let (finder, penalty) = (Finder::new(other), own.mean_edge());
    let nearest = in_chunks(own.points.len(), 8192, |k| finder.foot(own.points[k], own.normals[k], penalty).0).await;
    let (mut random, mut is_taken) = (fastrand::Rng::with_seed(plan.seed), vec![false; other.points.len()]);
    let settle = |(vertex, Foot { face, shares }): (u32, Foot)| {
        let k = (0..3).max_by(|&i, &j| shares[i].total_cmp(&shares[j])).unwrap_or(0);
        let corner = other.faces[face as usize][k];
        // A nudge must not turn the guest's own slivers over.
        let hair = guest
            .star(vertex)
            .iter()
            .fold(plan.hair, |hair, &face| hair.min(0.02 * own.area(face) / own.longest_side(face)));
        let hair = hair.max(1e-4 * plan.hair);
        let is_close = (other.point(face, shares) - other.points[corner as usize]).norm() <= 2.0 * hair;
        let may_snap = is_close && !guest.is_on_rim(vertex) && !host.is_on_rim(corner);
        if may_snap && !std::mem::replace(&mut is_taken[corner as usize], true) {
            return Foot { face, shares: [0, 1, 2].map(|i| f64::from(i == k)) };
        }
        let nudge = (hair / other.longest_side(face)).clamp(1e-11, 0.02);
        let shares = shares.map(|share| share + nudge * (0.1 + 0.4 * random.f64()));
        Foot { face, shares: shares.map(|share| share / shares.iter().sum::<f64>()) }
    };
    (0..).zip(nearest).map(settle).collect()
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
