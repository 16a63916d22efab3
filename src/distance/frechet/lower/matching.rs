//! A homeomorphism pairs the boundary loops one to one, and the parts, and restricts to a homeomorphism of each pair.
//! So it moves some point at least as far as any of those pairs are apart. The costliest pair of the best pairing is
//! therefore a lower bound: of the loops under the Fréchet distance of closed curves, and of the parts of each kind
//! under the weak Fréchet distance. Lower bounds on the pairs' distances give a lower bound on that.

use rustc_hash::FxHashMap;

use super::Proof;
use crate::distance::frechet::assignment::assign;
use crate::distance::frechet::loops::{BoundaryLoop, boundary_loops};
use crate::distance::frechet::parts::{PartKind, box_distance, triangles_by_part};
use crate::distance::{Goal, LowerBy, Metric, Orientation, Pace, Progress, Question, Solver, curve, weak};
use crate::kernel::{Lower, Norm};
use crate::mesh::{Curve, Operand, Points, Shape, Surface, TriangleId, VertexId};

/// A loop or a part.
struct Item {
    shape: Shape,
    /// Whether a loop may run either way.
    is_free: bool,
    /// Parts go to parts of their kind.
    kind: Option<PartKind>,
}

/// The items of both surfaces.
struct Pairing {
    items: [Vec<Item>; 2],
    /// For the pairs that have been looked at: a solver, and the finest precision that it has reached.
    solvers: FxHashMap<(usize, usize), (Box<dyn Solver>, f64)>,
    /// A best pairing under the lower bounds when it was last made.
    partners: Vec<usize>,
}

pub struct MatchingBound {
    question: Question,
    /// The map follows at least one of these.
    pairings: Vec<Pairing>,
    /// The relative gap at which nothing was left to do.
    settled: f64,
    /// The pairing and the row under way, and whether it is their first look.
    paused: Option<(usize, usize, bool)>,
}

impl MatchingBound {
    pub fn of_boundaries(surfaces: [&Surface; 2], question: &Question) -> Self {
        // A single part is mirrored as a whole or not at all. With more, each loop is let go either way.
        let is_whole = question.orientation == Orientation::Any && surfaces[Operand::A].topology().parts.len() == 1;
        let curves = |surface: &Surface, reversed: bool| {
            let curve = |mut boundary: BoundaryLoop| {
                let part = surface.topology().part_of(boundary.half_edges[0].triangle());
                if reversed {
                    boundary.vertices.reverse();
                }
                let curve =
                    Curve::new(points_at(surface, &boundary.vertices), true).expect("a loop is within the limits");
                let is_free = !part.oriented || (question.orientation == Orientation::Any && !is_whole);
                Item { shape: curve.into(), is_free, kind: None }
            };
            boundary_loops(surface).into_iter().map(curve).collect()
        };
        let directions = [false, true].into_iter().filter(|&reversed| !reversed || is_whole);
        let choices =
            directions.map(|reversed| [curves(surfaces[Operand::A], false), curves(surfaces[Operand::B], reversed)]);
        Self::new(Metric::Frechet, question.norm, choices)
    }

    pub fn of_parts(surfaces: [&Surface; 2], norm: Norm) -> Self {
        let parts = surfaces.map(|surface| {
            let item = |(triangles, part): (Vec<TriangleId>, _)| {
                let triangles: Vec<[VertexId; 3]> = triangles.iter().map(|&k| surface.vertices_of(k)).collect();
                let mut vertices = triangles.as_flattened().to_vec();
                vertices.sort_unstable();
                vertices.dedup();
                let renumbered =
                    triangles.iter().map(|corners| corners.map(|v| vertices.partition_point(|&w| w < v) as u32));
                let alone =
                    Surface::new(points_at(surface, &vertices), renumbered.collect()).expect("a part is a surface");
                Item { shape: alone.into(), is_free: false, kind: Some(PartKind::of(part)) }
            };
            triangles_by_part(surface).into_iter().zip(&surface.topology().parts).map(item).collect()
        });
        Self::new(Metric::WeakFrechet, norm, [parts])
    }

    fn new(metric: Metric, norm: Norm, choices: impl IntoIterator<Item = [Vec<Item>; 2]>) -> Self {
        let pairing = |items| Pairing { items, solvers: FxHashMap::default(), partners: Vec::new() };
        let pairings = choices.into_iter().map(pairing).collect();
        Self {
            question: Question { metric, norm, ..Question::default() },
            pairings,
            settled: f64::INFINITY,
            paused: None,
        }
    }

    pub fn is_settled(&self, precision: f64) -> bool {
        self.settled <= precision
    }

    /// What is known so far of the distance between two items.
    pub fn lower(&self, row: usize, column: usize) -> f64 {
        self.pairings.iter().map(|pairing| pairing.lower(row, column).get()).fold(f64::INFINITY, f64::min)
    }

    /// Whether the pace has cut the last work short.
    pub fn is_paused(&self) -> bool {
        self.paused.is_some()
    }

    /// Works on a pair that might raise the bound past `lower`, to a relative gap of `precision`. Nothing comes of it
    /// before that is reached, since how far it has got depends on the clock.
    pub fn work(&mut self, lower: f64, precision: f64, pace: &Pace) -> Option<Proof> {
        let (least, paused) = (self.paused.map_or_else(|| self.least(), |paused| paused.0), self.paused.take());
        let Some(row) = paused.map(|paused| paused.1).or_else(|| self.pairings[least].open_row(lower, precision))
        else {
            let proof = self.proof();
            if self.pairings[self.least()].open_row(lower, precision).is_none() {
                self.settled = precision;
            }
            return proof;
        };
        let pairing = &mut self.pairings[least];
        let column = pairing.partners[row];
        let (a, b) = (&pairing.items[0][row], &pairing.items[1][column]);
        let orientation = if a.is_free || b.is_free { Orientation::Any } else { Orientation::Preserve };
        let start = || match (&a.shape, &b.shape) {
            (Shape::Curve(a), Shape::Curve(b)) => {
                curve::solver(a.clone(), b.clone(), &Question { orientation, ..self.question })
            }
            (a, b) => weak::solver(a.as_triangles().clone(), b.as_triangles().clone(), self.question.norm),
        };
        let (solver, reached) = pairing.solvers.entry((row, column)).or_insert_with(|| (start(), f64::INFINITY));
        // A pair at or below `lower` cannot change what the pairing proves, and no tie is worth an exact decision.
        let around = a.shape.bounding_box().joined(b.shape.bounding_box());
        let (absolute, before) = ((precision * lower).max(1e-10 * around.diagonal()), solver.bounds().interval);
        let is_first_look = paused.map_or(before.upper().is_infinite(), |paused| paused.2);
        match solver.work(Goal::Gap { absolute, relative: if is_first_look { 0.2 } else { precision } }, pace) {
            Progress::Met if is_first_look => {}
            Progress::Met | Progress::Exhausted => *reached = precision,
            Progress::Paused => {
                self.paused = Some((least, row, is_first_look));
                return None;
            }
        }
        (solver.bounds().interval.lower() > lower).then(|| self.proof())?
    }

    fn least(&self) -> usize {
        let bound = |&k: &usize| self.pairings[k].costliest().map_or(0.0, |costliest| costliest.1.get()).to_bits();
        (0..self.pairings.len()).min_by_key(bound).unwrap_or(0)
    }

    /// Only the costliest pair of a fresh best pairing is a bound.
    fn proof(&mut self) -> Option<Proof> {
        for pairing in &mut self.pairings {
            pairing.partners = assign(pairing.items[0].len(), |row, column| pairing.lower(row, column).get());
        }
        let pairing = &self.pairings[self.least()];
        let (row, lower) = pairing.costliest()?;
        let witness = pairing.solvers.get(&(row, pairing.partners[row])).and_then(|entry| entry.0.bounds().witness);
        let near = witness
            .as_ref()
            .map_or(pairing.items[0][row].shape.points().get(VertexId(0)), |witness| &witness.a)
            .to_vec();
        let by =
            if self.question.metric == Metric::Frechet { LowerBy::Boundary { near } } else { LowerBy::Parts { near } };
        Some(Proof { lower, by, witness })
    }

    pub fn memory(&self) -> usize {
        let solvers = self.pairings.iter().flat_map(|pairing| pairing.solvers.values()).map(|entry| entry.0.memory());
        let items = self.pairings.iter().flat_map(|pairing| pairing.items.iter().flatten());
        solvers.chain(items.map(|item| item.shape.memory())).sum()
    }
}

fn points_at(surface: &Surface, vertices: &[VertexId]) -> Points {
    let rows: Vec<&[f64]> = vertices.iter().map(|&vertex| surface.points().get(vertex)).collect();
    Points::from_rows(&rows).expect("a surface's points are valid")
}

impl Pairing {
    fn lower(&self, row: usize, column: usize) -> Lower {
        let (a, b) = (&self.items[0][row], &self.items[1][column]);
        if a.kind != b.kind {
            return Lower::INFINITY;
        }
        let by_boxes = box_distance(a.shape.bounding_box(), b.shape.bounding_box());
        self.solvers
            .get(&(row, column))
            .map_or(by_boxes, |(solver, _)| solver.bounds().interval.lower_bound().max(by_boxes))
    }

    fn costliest(&self) -> Option<(usize, Lower)> {
        let pairs = self.partners.iter().enumerate().map(|(row, &column)| (row, self.lower(row, column)));
        pairs.max_by(|one, other| one.1.get().total_cmp(&other.1.get()))
    }

    /// The pair with the highest lower bound among those that may yet exceed `lower`.
    fn open_row(&self, lower: f64, precision: f64) -> Option<usize> {
        let is_open = |&row: &usize| {
            let state = self.solvers.get(&(row, self.partners[row]));
            state.is_none_or(|(solver, reached)| *reached > precision && solver.bounds().interval.upper() > lower)
        };
        (0..self.partners.len()).filter(is_open).max_by_key(|&row| self.lower(row, self.partners[row]).get().to_bits())
    }
}
