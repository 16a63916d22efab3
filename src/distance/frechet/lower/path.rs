//! The search for a path that is hard to follow: along edges, or where a plane cuts the surface.

use std::sync::Arc;

use super::Proof;
use super::follower::Follower;
use crate::distance::LowerBy;
use crate::distance::frechet::map::{Position, euclidean};
use crate::kernel::{Lower, Norm, Upper};
use crate::mesh::{HalfEdge, Operand, Surface, TriangleId, VertexId};

/// The most edges that a path grows to, and the most neighbours that are tried for each step.
const LONGEST: usize = 8;
const CHOICES: usize = 7;
/// How many planes are tried before the best is climbed from, and how many in all.
const FIRST_PLANES: usize = 10;
const PLANES: usize = 30;
/// The most triangles that a section crosses each way, and how often its segments are halved.
const MOST_CROSSINGS: usize = 60;
const HALVINGS: u32 = 7;

/// Where to look.
pub struct PathSearch {
    pub surfaces: [Arc<Surface>; 2],
    pub norm: Norm,
    /// The paths lie on this operand, near the point, which is on the simplex of the `seed` vertices.
    pub operand: Operand,
    pub point: Vec<f64>,
    pub seed: Vec<VertexId>,
    /// No bound above this is looked for.
    pub reach: f64,
    pub random: fastrand::Rng,
}

/// The points whose product with `normal` is `level`.
#[derive(Clone)]
struct Plane {
    normal: Vec<f64>,
    level: f64,
}

impl PathSearch {
    /// Grows a path along edges, at each step as is hardest to follow.
    pub async fn along_edges(mut self) -> Proof {
        let own = &self.surfaces[self.operand];
        let follower = Follower { surface: &self.surfaces[self.operand.other()], norm: self.norm, reach: self.reach };
        let corners = |path: &[VertexId]| Vec::from_iter(path.iter().map(|&it| Position::from(own.points().get(it))));
        // The seed comes from the search, which is not trusted.
        assert!(holders(own, &self.seed).next().is_some(), "a path starts on one triangle");
        self.random.shuffle(&mut self.seed);
        self.seed.truncate(2);
        let mut best = (follower.follow(&corners(&self.seed), 0.0).await.0, self.seed);
        let mut path = best.1.clone();
        for _ in 0..LONGEST {
            path.reverse();
            let faces = own.stars().around(path[path.len() - 1]);
            let mut choices: Vec<VertexId> = faces.iter().flat_map(|&face| own.vertices_of(face)).collect();
            choices.sort_unstable();
            choices.dedup();
            choices.retain(|vertex| !path.contains(vertex));
            self.random.shuffle(&mut choices);
            let mut step = (-1.0f64, path.clone());
            for &vertex in choices.iter().take(CHOICES) {
                let longer = [&path[..], &[vertex]].concat();
                let bound = follower.follow(&corners(&longer), step.0).await.0;
                if bound > best.0.get() * (1.0 + 1e-9) {
                    best = (bound, longer.clone());
                }
                if bound > step.0 * (1.0 + 1e-9) {
                    step = (bound.get(), longer);
                }
            }
            path = step.1;
        }
        let (on_b, vertices) = (self.operand == Operand::B, best.1.into_iter().map(|vertex| vertex.0).collect());
        Proof { lower: best.0, by: LowerBy::Path { on_b, vertices }, witness: None }
    }

    /// Tries planes through the point, and goes uphill from the best by random steps.
    pub async fn along_sections(mut self) -> Proof {
        let own = &self.surfaces[self.operand];
        let follower = Follower { surface: &self.surfaces[self.operand.other()], norm: self.norm, reach: self.reach };
        let (mut near, random) = (Vec::from_iter(holders(own, &self.seed)), &mut self.random);
        let (mut best, mut climber, mut step) = ((Lower::ZERO, Vec::new()), None::<Plane>, 0.2);
        for round in 0..PLANES {
            if round == FIRST_PLANES && best.0 < 0.3 * self.reach {
                break;
            }
            let (mut normal, mut offset, scatter) = match climber.as_ref().filter(|_| round >= FIRST_PLANES) {
                Some(plane) => (plane.normal.clone(), plane.level - dot(&plane.normal, &self.point), step),
                None => (square_to_an_edge(own, near[random.usize(..near.len())], random), 0.0, [1e-3, 1.0][round % 2]),
            };
            let length = dot(&normal, &normal).sqrt();
            normal.iter_mut().for_each(|x| *x = *x / length + scatter * (2.0 * random.f64() - 1.0));
            offset += if round < FIRST_PLANES { 1e-3 } else { scatter } * self.reach * (random.f64() - 0.5);
            let plane = Plane { level: dot(&normal, &self.point) + offset, normal };
            let Some((triangles, path)) = section(own, &plane, &near, &self.point, 2.0 * self.reach) else { continue };
            let (bound, path) =
                halved_bound(&follower, own, path, best.0.get(), if best.0 > 0.9 * self.reach { HALVINGS } else { 3 })
                    .await;
            if bound > best.0 {
                (best, climber) = ((bound, path), Some(plane));
                near.extend(triangles.into_iter().filter(|_| round >= FIRST_PLANES));
            } else if round >= FIRST_PLANES {
                step *= 0.8;
            }
        }
        let (on_b, points) = (self.operand == Operand::B, best.1.into_iter().map(Position::into_vec).collect());
        Proof { lower: best.0, by: LowerBy::Section { on_b, points }, witness: None }
    }
}

fn holders<'a>(surface: &'a Surface, seed: &'a [VertexId]) -> impl Iterator<Item = TriangleId> {
    let holds = |face: &TriangleId| seed.iter().all(|vertex| surface.vertices_of(*face).contains(vertex));
    surface.stars().around(seed[0]).iter().copied().filter(holds)
}

/// A direction along an edge of the triangle, or across it, as designed features run.
fn square_to_an_edge(surface: &Surface, triangle: TriangleId, random: &mut fastrand::Rng) -> Vec<f64> {
    let mut corners = surface.corners_of(triangle);
    corners.rotate_left(random.usize(..3));
    let [edge, other] = [1, 2].map(|k| Vec::from_iter(corners[k].iter().zip(corners[0]).map(|(x, y)| x - y)));
    let share = dot(&edge, &other) / dot(&edge, &edge);
    if random.bool() { edge } else { other.iter().zip(&edge).map(|(x, y)| x - share * y).collect() }
}

fn dot(p: &[f64], q: &[f64]) -> f64 {
    p.iter().zip(q).map(|(x, y)| x * y).sum()
}

fn between(p: &[f64], q: &[f64], share: f64) -> Position {
    p.iter().zip(q).map(|(x, y)| x + share * (y - x)).collect()
}

/// The triangles that the plane crosses, from one of those `near` until it is `radius` from the centre, and the points
/// where it enters and leaves them. Each point is on an edge but for rounding, whatever the plane is.
fn section(
    surface: &Surface,
    plane: &Plane,
    near: &[TriangleId],
    centre: &[f64],
    radius: f64,
) -> Option<(Vec<TriangleId>, Vec<Position>)> {
    let crossing = |half_edge: HalfEdge| {
        let [p, q] = surface.ends(half_edge).map(|vertex| surface.points().get(vertex));
        let [from, to] = [p, q].map(|end| dot(&plane.normal, end) - plane.level);
        let share = from / (from - to);
        ((from > 0.0) != (to > 0.0) && (0.0..=1.0).contains(&share)).then(|| (half_edge, between(p, q, share)))
    };
    let exits = |triangle: TriangleId| triangle.half_edges().into_iter().filter_map(crossing);
    let first = *near.iter().find(|&&triangle| exits(triangle).count() == 2)?;
    let (mut triangles, mut path) = (vec![first], Vec::new());
    for start in exits(first) {
        path.reverse();
        let mut next = Some(start);
        for _ in 0..MOST_CROSSINGS {
            let Some((exit, point)) = next else { break };
            let entry = surface.adjacency().across(exit);
            let goes_on = entry != exit && entry.triangle() != first && euclidean(&point, centre) < radius;
            next = exits(entry.triangle()).find(|other| goes_on && other.0 != entry);
            triangles.push(entry.triangle());
            path.push(point);
        }
    }
    Some((triangles, path))
}

/// A chain may go back and forth along a segment, so those where that may pay are halved, while the bound may come to
/// beat the `bar`. Gives the bound with its path.
async fn halved_bound(
    follower: &Follower<'_>,
    own: &Surface,
    mut path: Vec<Position>,
    bar: f64,
    halvings: u32,
) -> (Lower, Vec<Position>) {
    let (around, mut rounds) = (own.bounding_box(), 0);
    let largest = around.min.iter().chain(&around.max).fold(0.0, |largest: f64, x| largest.max(x.abs()));
    let straightened = straighten(&mut path, follower.norm, 5e-4 * follower.reach);
    loop {
        let (bound, longest) = follower.follow(&path, 0.9 * bar).await;
        let worst = |k: usize| longest[k] + follower.norm.distance(&path[k], &path[k + 1]);
        let may_pay = |&k: &usize| longest[k] > 0.0 && worst(k) > bar.max(1.003 * bound.get());
        let halved = Vec::from_iter((0..path.len() - 1).filter(may_pay));
        rounds += 1;
        if halved.is_empty() || rounds > halvings || (rounds > 2 && bound < 0.9 * bar) {
            let rounding =
                Upper::ZERO.after_rounding_vertices((rounds + 1) * own.dimension() as u32, own.dimension(), largest);
            return (Lower::of_inexact_difference(bound.get(), [rounding, straightened]), path);
        }
        halved.into_iter().rev().for_each(|k| path.insert(k + 1, between(&path[k], &path[k + 1], 0.5)));
    }
}

/// Drops the corners that are within `tolerance` of a longer segment, in their order. Gives how far that moves the
/// path.
fn straighten(path: &mut Vec<Position>, norm: Norm, tolerance: f64) -> Upper {
    let shift = |run: &[Position]| {
        let (from, to) = (&run[0], &run[run.len() - 1]);
        let (length, mut share) = (euclidean(from, to), 0.0f64);
        let mut shift = |corner: &Position| {
            share = share.max((euclidean(from, corner) / length).min(1.0));
            crate::kernel::point_to_simplex(norm, corner, &[&between(from, to, share)]).upper
        };
        run.iter().map(&mut shift).fold(Upper::ZERO, Upper::max)
    };
    let (mut kept, mut first, mut most) = (vec![path[0].clone()], 0, Upper::ZERO);
    while first + 1 < path.len() {
        let longer = (first + 2..path.len()).map(|last| (last, shift(&path[first..=last])));
        let (last, shift) = longer.take_while(|run| run.1 <= tolerance).last().unwrap_or((first + 1, Upper::ZERO));
        (first, most) = (last, most.max(shift));
        kept.push(path[last].clone());
    }
    *path = kept;
    most
}
