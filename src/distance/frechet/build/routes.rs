//! The way from foot to foot: where the host meets the wall that stands on both, along the guest's normals.

use super::model::{Model, Xyz};
use super::nearest::{Foot, nearest_on_segment};
use super::rims::strictly_rising;
use crate::distance::frechet::map::Sheet;

pub struct Route {
    pub first_face: u32,
    /// The host sides that it leaves faces by, each with how far along.
    pub exits: Vec<(u32, f64)>,
    /// For each exit, how far along the guest's edge its partner is.
    pub shares: Vec<f64>,
    pub doubt: f64,
}

pub struct Router<'a> {
    pub models: &'a [Model; 2],
    pub host: &'a Sheet,
    pub feet: &'a [Foot],
    /// The host sides that may not be crossed.
    pub is_claimed: &'a [bool],
    pub hair: f64,
}

/// How a route lies in its current face.
#[derive(Clone, Copy)]
enum Start {
    Inside,
    OnSide(usize),
    AtCorner(usize),
}

impl Router<'_> {
    /// For the guest's edge between `ends`; `None` if the wall leads astray.
    pub fn route(&self, ends: [u32; 2]) -> Option<Route> {
        let ([start, end], host) = (ends.map(|vertex| self.feet[vertex as usize]), &self.models[1]);
        if let Some(vertex) = start.vertex(host) {
            let corner = |face: u32| host.faces[face as usize].iter().position(|&v| v == vertex).unwrap_or(0);
            let from = |&face: &u32| self.follow(ends, face, Start::AtCorner(corner(face)), false);
            let routes = self.host.star(vertex).iter().filter_map(from);
            return routes.min_by(|one, other| one.doubt.total_cmp(&other.doubt));
        }
        let rim_side = |foot: Foot| foot.shares.iter().position(|&share| share == 0.0).map(|k| (k + 1) % 3);
        if start.face == end.face
            && end.vertex(host).is_none()
            && rim_side(start).is_some_and(|k| rim_side(end) == Some(k))
        {
            return None;
        }
        let how = rim_side(start).map_or(Start::Inside, Start::OnSide);
        self.follow(ends, start.face, how, false).or_else(|| self.follow(ends, start.face, how, true))
    }

    fn follow(&self, ends: [u32; 2], first_face: u32, mut how: Start, backward: bool) -> Option<Route> {
        let ([guest, host], hair) = (self.models, self.hair);
        let (feet, edge) = (ends.map(|v| self.feet[v as usize]), ends.map(|v| guest.points[v as usize]));
        let chord = feet.map(|foot| host.point(foot.face, foot.shares));
        let first_normal = guest.normals[ends[0] as usize];
        let last_normal = guest.aligned(guest.normals[ends[1] as usize], &first_normal);
        let (length, span) = ((edge[1] - edge[0]).norm(), (chord[1] - chord[0]).norm());
        let has_arrived =
            |face: u32| feet[1].vertex(host).map_or(face == feet[1].face, |v| host.faces[face as usize].contains(&v));
        let (mut face, mut at) = (first_face, chord[0]);
        let (mut exits, mut shares, mut walked) = (Vec::new(), Vec::new(), 0.0);
        while !has_arrived(face) {
            let corners = host.triangle(face);
            let leave = |near: Xyz| {
                let normal = first_normal.lerp(&last_normal, nearest_on_segment(chord, near));
                let left = normal.cross(&(chord[1] - at)) * if backward { -1.0 } else { 1.0 };
                let (k, along) = exit(corners.map(|corner| left.dot(&(corner - at))), how)?;
                Some((k, along, corners[k].lerp(&corners[(k + 1) % 3], along)))
            };
            let (k, along, point) = leave(at).map(|rough| leave(rough.2).unwrap_or(rough))?;
            let side = 3 * face + k as u32;
            let twin = host.adjacency.across(side);
            walked += (point - at).norm();
            let is_lost = walked > 2.0 * span + length + 8.0 * hair || exits.len() > host.faces.len().min(20_000);
            if twin == side || self.is_claimed[side as usize] || is_lost {
                return None;
            }
            // A wall through a vertex passes it a little to one side.
            let margin = (1e-5 * hair / host.length(side)).clamp(1e-12, 1e-4);
            exits.push((side, along.clamp(margin, 1.0 - margin)));
            shares.push(nearest_on_segment(edge, point));
            (face, at, how) = (twin / 3, point, Start::OnSide(twin as usize % 3));
        }
        walked += (chord[1] - at).norm();
        let strain = ((chord[1] - chord[0]) - (edge[1] - edge[0])).norm() + (walked - span);
        let shares = strictly_rising(shares, hair / 16.0 / length);
        Some(Route { first_face, exits, shares, doubt: strain / (length + hair) })
    }
}

/// The side by which a wall leaves a triangle, and how far along it, from the corners' distances to its left.
fn exit(left: [f64; 3], start: Start) -> Option<(usize, f64)> {
    let is_left = |k: usize| left[k % 3] > 0.0;
    let k = match start {
        Start::OnSide(k) if is_left(k + 2) == (left[k] > left[(k + 1) % 3]) => (k + 1) % 3,
        Start::OnSide(k) => (k + 2) % 3,
        Start::AtCorner(k) => (is_left(k + 1) != is_left(k + 2)).then_some((k + 1) % 3)?,
        Start::Inside => (0..3).find(|&k| !is_left(k) && is_left(k + 1))?,
    };
    let along = left[k] / (left[k] - left[(k + 1) % 3]);
    along.is_finite().then(|| (k, along.clamp(0.0, 1.0)))
}
