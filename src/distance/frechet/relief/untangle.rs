//! A layout without flipped faces, near one that has them.
//!
//! Edges are collapsed until no face is flipped or flat. Then the collapses are undone, last first, and each vertex
//! comes back as near its aim as the faces round it allow. There is always room for it beside the vertex that it was
//! merged into (Shen, Jiang, Zorin and Panozzo, "Progressive embedding").

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use nalgebra::{Matrix2, Vector2};
use smallvec::SmallVec;

use crate::distance::frechet::xy::{Xy, doubled_area, height};
use crate::mesh::{TriangleId, VertexId};

/// Where a vertex should go.
#[derive(Clone, Copy)]
pub struct Aim {
    pub at: Xy,
    /// How far from there it would do no harm. 0 pins it.
    pub slack: f64,
    pub is_on_boundary: bool,
}

/// Places at which every face runs counterclockwise. A *sheet* is a triangulation; two may share their boundary.
pub fn untangle(sheets: &[Vec<[VertexId; 3]>; 2], aims: &[Aim]) -> Option<Vec<Xy>> {
    let mut is_kept = vec![false; aims.len()];
    for _ in 0..TRIES {
        let (faces, places) = (sheets.concat(), aims.iter().map(|aim| aim.at).collect());
        let mut stars = vec![SmallVec::new(); aims.len()];
        for (face, corners) in TriangleId::enumerate(&faces) {
            corners.iter().for_each(|&corner| stars[corner].push(face));
        }
        let mut mesh = Mesh { faces, first_sheet: sheets[0].len(), stars, places, aims, is_kept: &is_kept };
        let (collapses, mut twisted) = (mesh.coarsen()?, Vec::new());
        for &[vertex, into] in collapses.iter().rev() {
            let twist = mesh.twist(into);
            mesh.undo(vertex, into);
            mesh.places[vertex] = mesh.beside(vertex, into)?;
            if twist == 0 && mesh.twist(vertex) != 0 {
                twisted.push([vertex, into]);
            }
            [vertex, into].into_iter().for_each(|end| _ = mesh.settle(end));
        }
        if twisted.is_empty() {
            mesh.relax(collapses.into_flattened());
            return Some(mesh.places);
        }
        twisted.into_iter().flatten().for_each(|vertex| is_kept[vertex] = true);
    }
    None
}

/// A vertex of the boundary may come back with a full turn more of one sheet round it than of the other. Then all
/// begins again without that collapse, this often at most.
const TRIES: usize = 6;
const SWEEPS: usize = 10;
/// A vertex keeps this share of its slack from the far edges of its faces, if it can.
const CLEARANCE: f64 = 0.1;
/// A face lower than this share of its corners' slack counts as flat.
const FLAT: f64 = 1e-7;

struct Mesh<'a> {
    faces: Vec<[VertexId; 3]>,
    /// How many of the faces are the first sheet's.
    first_sheet: usize,
    /// A vertex that has been merged keeps the faces that it had.
    stars: Vec<SmallVec<[TriangleId; 8]>>,
    places: Vec<Xy>,
    aims: &'a [Aim],
    /// The vertices that may not be merged into others.
    is_kept: &'a [bool],
}

impl Mesh<'_> {
    fn laid_out(&self, corners: [VertexId; 3]) -> [Xy; 3] {
        corners.map(|corner| self.places[corner])
    }

    /// The far edge of a face at the vertex.
    fn opposite(&self, face: TriangleId, vertex: VertexId) -> [VertexId; 2] {
        let corners = self.faces[face];
        let k = corners.iter().position(|&corner| corner == vertex).expect("the vertex is a corner");
        [corners[(k + 1) % 3], corners[(k + 2) % 3]]
    }

    fn ring(&self, vertex: VertexId) -> impl Iterator<Item = [VertexId; 2]> + '_ {
        self.stars[vertex].iter().map(move |&face| self.opposite(face, vertex))
    }

    fn is_tangled(&self, corners: [VertexId; 3]) -> bool {
        let slacks = corners.into_iter().map(|corner| self.aims[corner].slack).filter(|&slack| slack > 0.0);
        height(self.laid_out(corners)) <= FLAT * slacks.reduce(f64::min).unwrap_or(0.0)
    }

    /// Collapses edges, cheapest first, until no face is tangled. Gives each vertex with the one that it went into.
    fn coarsen(&mut self) -> Option<Vec<[VertexId; 2]>> {
        let mut queue: BinaryHeap<_> = TriangleId::enumerate(&self.faces)
            .filter(|(_, corners)| self.is_tangled(**corners))
            .map(|(face, _)| Reverse((0u64, face)))
            .collect();
        let (mut is_gone, mut is_queued) = (vec![false; self.faces.len()], vec![false; self.faces.len()]);
        queue.iter().for_each(|entry| is_queued[entry.0.1] = true);
        let mut collapses = Vec::new();
        while let Some(Reverse((bits, face))) = queue.pop() {
            let corners @ [p, q, r] = self.faces[face];
            if is_gone[face] || !self.is_tangled(corners) {
                is_queued[face] = false;
                continue;
            }
            let is_last_resort = bits == u64::MAX;
            let mut edges = SmallVec::<[_; 6]>::from([[p, q], [q, p], [q, r], [r, q], [r, p], [p, r]]);
            if is_last_resort {
                edges.extend(corners.into_iter().flat_map(|p| self.ring(p).flat_map(move |[q, r]| [[p, q], [r, p]])));
            }
            let Some((cost, [vertex, into])) = self.cheapest(&edges) else {
                if is_last_resort {
                    (doubled_area(self.laid_out(corners)) > 0.0).then_some(())?;
                } else {
                    queue.push(Reverse((u64::MAX, face)));
                }
                continue;
            };
            if cost.to_bits() > bits {
                queue.push(Reverse(((1.2 * cost).to_bits(), face)));
                continue;
            }
            collapses.push([vertex, into]);
            is_queued[face] = false;
            for other in self.stars[vertex].clone() {
                let ends = self.opposite(other, vertex);
                if ends.contains(&into) {
                    is_gone[other] = true;
                    ends.into_iter().for_each(|end| self.stars[end].retain(|it| *it != other));
                } else {
                    self.faces[other] = [into, ends[0], ends[1]];
                    self.stars[into].push(other);
                }
            }
            for &other in self.stars[vertex].iter().chain([&face]) {
                if !is_gone[other] && !std::mem::replace(&mut is_queued[other], true) {
                    queue.push(Reverse((0, other)));
                }
            }
        }
        Some(collapses)
    }

    /// A short edge for its start's slack, and rather one whose collapse folds nothing.
    fn cheapest(&self, edges: &[[VertexId; 2]]) -> Option<(f64, [VertexId; 2])> {
        let length = |[p, q]: [VertexId; 2]| (Vector2::from(self.places[p]) - Vector2::from(self.places[q])).norm();
        let movable = edges.iter().filter(|edge| self.aims[edge[0]].slack > 0.0 && !self.is_kept[edge[0]]);
        let mut offers: SmallVec<[_; 6]> = movable
            .map(|&edge| (length(edge) / self.aims[edge[0]].slack + 1e-9 * self.stars[edge[0]].len() as f64, edge))
            .collect();
        offers.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut best: Option<(f64, [VertexId; 2])> = None;
        for (shift, edge @ [vertex, into]) in offers {
            if best.is_some_and(|best| best.0 <= shift) {
                break;
            }
            let flipped = |apex: VertexId| {
                self.ring(vertex).map(|[p, q]| (-doubled_area(self.laid_out([apex, p, q]))).max(0.0)).sum::<f64>()
            };
            let cost = shift + 100.0 * (flipped(into) - flipped(vertex)).max(0.0).sqrt() / self.aims[vertex].slack;
            if best.is_none_or(|best| cost < best.0) && self.may_collapse(vertex, into) {
                best = Some((cost, edge));
            }
        }
        best
    }

    /// Whether each sheet keeps its topology, and no face is left that nothing could mend.
    fn may_collapse(&self, vertex: VertexId, into: VertexId) -> bool {
        let keeps_topology = |is_first: bool| {
            let ring = |centre: VertexId| {
                let faces = self.stars[centre].iter().filter(move |face| (face.index() < self.first_sheet) == is_first);
                faces.map(move |&face| self.opposite(face, centre))
            };
            let apexes: SmallVec<[VertexId; 4]> = ring(vertex).filter(|ends| ends.contains(&into)).flatten().collect();
            let mut others: SmallVec<[VertexId; 32]> =
                ring(vertex).flatten().filter(|it| !apexes.contains(it)).collect();
            others.sort_unstable();
            let follows_boundary = !self.aims[vertex].is_on_boundary || apexes.len() == 2;
            let is_lone = ring(vertex).count() == 1 && ring(into).count() == 1;
            ring(vertex).next().is_none()
                || follows_boundary && !is_lone && ring(into).flatten().all(|it| others.binary_search(&it).is_err())
        };
        let is_hopeless = |[p, q]: [VertexId; 2]| {
            p != into
                && q != into
                && [into, p, q].iter().all(|&it| self.aims[it].slack == 0.0 || self.is_kept[it])
                && self.is_tangled([into, p, q])
        };
        keeps_topology(true) && keeps_topology(false) && !self.ring(vertex).any(is_hopeless)
    }

    /// How many more full turns the first sheet makes round the vertex than the second.
    fn twist(&self, vertex: VertexId) -> i32 {
        let angle = |&face: &TriangleId| {
            let [p, q] = self
                .opposite(face, vertex)
                .map(|end| Vector2::from(self.places[end]) - Vector2::from(self.places[vertex]));
            p.perp(&q).abs().atan2(p.dot(&q)) * if face.index() < self.first_sheet { 1.0 } else { -1.0 }
        };
        let faces = self.stars[vertex].iter().filter(|_| self.aims[vertex].is_on_boundary);
        (faces.map(angle).sum::<f64>() / std::f64::consts::TAU).round() as i32
    }

    /// Settles the vertices, and then the neighbours of those that have moved.
    fn relax(&mut self, mut unsettled: Vec<VertexId>) {
        for _ in 0..SWEEPS {
            unsettled.sort_unstable();
            unsettled.dedup();
            unsettled.retain(|&vertex| self.settle(vertex));
            unsettled = unsettled.iter().flat_map(|&vertex| self.ring(vertex)).flatten().collect();
        }
    }

    fn undo(&mut self, vertex: VertexId, into: VertexId) {
        for face in self.stars[vertex].clone() {
            if self.faces[face].contains(&vertex) {
                self.opposite(face, vertex).into_iter().for_each(|end| self.stars[end].push(face));
            } else {
                self.faces[face] = self.faces[face].map(|corner| if corner == into { vertex } else { corner });
                self.stars[into].retain(|other| *other != face);
            }
        }
    }

    /// For each face at the vertex: the far edge's inward normal, and how far inside that edge `from` is.
    fn walls(&self, vertex: VertexId, from: Xy) -> SmallVec<[(Vector2<f64>, f64); 16]> {
        let wall = |ends: [VertexId; 2]| {
            let [p, q] = ends.map(|end| self.places[end]);
            let inward = Vector2::new(p[1] - q[1], q[0] - p[0]);
            let scale = inward.norm().recip();
            (inward * scale, doubled_area([p, q, from]) * scale)
        };
        self.ring(vertex).map(wall).collect()
    }

    /// A place near `into` at which no face of the vertex is flat.
    fn beside(&self, vertex: VertexId, into: VertexId) -> Option<Xy> {
        let walls = self.walls(vertex, self.places[into]);
        let away: Vector2<f64> = walls.iter().filter(|wall| wall.1 <= 0.0).map(|wall| wall.0).sum();
        let away = away.try_normalize(0.0)? * self.aims[vertex].slack;
        let place = (Vector2::from(self.places[into]) + away * (0.5 * room(&walls, away).min(1.0))).into();
        self.walls(vertex, place).iter().all(|wall| wall.1 > 0.0).then_some(place)
    }

    /// Newton steps toward the aim, with a barrier at the far edges. Says whether the vertex has moved much.
    fn settle(&mut self, vertex: VertexId) -> bool {
        let (Aim { at, slack, .. }, start) = (self.aims[vertex], self.places[vertex]);
        if slack == 0.0 {
            return false;
        }
        let (clearance, mut walls) = (CLEARANCE * slack, self.walls(vertex, start));
        let least = walls.iter().fold(clearance, |least, wall| least.min(wall.1));
        let mut place = Vector2::from(start);
        for _ in 0..12 {
            let mut downhill = (Vector2::from(at) - place) / (clearance * clearance);
            let mut hessian = Matrix2::identity() / (clearance * clearance);
            for &(inward, distance) in walls.iter().filter(|wall| wall.1 < clearance) {
                downhill += inward * (distance.recip() - clearance.recip());
                hessian += inward * inward.transpose() / (distance * distance);
            }
            let Some(step) = hessian.try_inverse().map(|inverse| inverse * downhill) else { break };
            let (gain, step) = (step.dot(&downhill), step * (0.8 * room(&walls, step)).min(1.0));
            place += step;
            walls.iter_mut().for_each(|wall| wall.1 += wall.0.dot(&step));
            if gain < 0.02 {
                break;
            }
        }
        if self.ring(vertex).all(|[p, q]| doubled_area([place.into(), self.places[p], self.places[q]]) > 0.0) {
            self.places[vertex] = place.into();
        }
        (Vector2::from(self.places[vertex]) - Vector2::from(start)).norm() > 0.3 * least
    }
}

/// How many such steps there are to the nearest wall.
fn room(walls: &[(Vector2<f64>, f64)], step: Vector2<f64>) -> f64 {
    let ahead = walls.iter().map(|(inward, distance)| (-inward.dot(&step), distance)).filter(|wall| wall.0 > 0.0);
    ahead.map(|(speed, distance)| distance / speed).fold(f64::MAX, f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two grids with opposite diagonals and one boundary. Each vertex aims at the place that `fold` gives it.
    fn grids(fold: impl Fn(f64) -> f64, random: &mut fastrand::Rng) -> ([Vec<[VertexId; 3]>; 2], Vec<Aim>) {
        let is_on_boundary = |k: u32| [k % 9, k / 9].iter().any(|it| it % 8 == 0);
        let mut aim = |k: u32| Aim {
            at: [fold(f64::from(k % 9)), f64::from(k / 9)].map(|x| x + 1e-6 * random.f64()),
            slack: 0.1,
            is_on_boundary: is_on_boundary(k),
        };
        let aims = (0..162).map(|k| aim(k % 81)).collect();
        let sheet = |second: bool| {
            let quads = (0..64).map(|k| [0, 1, 10, 9].map(|step| k / 8 * 9 + k % 8 + step));
            let faces =
                quads.flat_map(|[p, q, r, s]| if second { [[p, q, s], [q, r, s]] } else { [[p, q, r], [p, r, s]] });
            faces.map(|face| face.map(|k| VertexId(if second && !is_on_boundary(k) { k + 81 } else { k }))).collect()
        };
        ([false, true].map(sheet), aims)
    }

    #[test]
    fn walls_and_overhangs_are_untangled_and_the_rest_stays() {
        let mut random = fastrand::Rng::with_seed(1);
        for overhang in [0.0, 0.01, 0.3] {
            let (sheets, aims) = grids(|x| if x < 4.5 { x } else { x - 1.0 - overhang }, &mut random);
            let places = untangle(&sheets, &aims).unwrap();
            assert!(sheets.iter().flatten().all(|face| doubled_area(face.map(|it| places[it])) > 0.0));
            for (k, (place, aim)) in places.iter().zip(&aims).enumerate() {
                let allowed = if [4, 5].contains(&(k % 9)) { overhang + 0.1 } else { 0.1 };
                assert!((Vector2::from(*place) - Vector2::from(aim.at)).norm() <= allowed, "{k} with {overhang}");
            }
        }
    }
}
