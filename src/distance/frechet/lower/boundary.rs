//! A homeomorphism takes boundary loops to boundary loops, one to one, and restricts to a homeomorphism of each. So the
//! best matching of the loops, under the Fréchet distance of closed curves, is a lower bound.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Proof;
use crate::distance::frechet::assignment::assign;
use crate::distance::frechet::loops::{BoundaryLoop, boundary_loops};
use crate::distance::frechet::obstruction::box_distance;
use crate::distance::{Goal, LowerBy, Metric, Orientation, Pace, Progress, Question, Solver, curve};
use crate::mesh::{Curve, Points, Surface};

/// The loops of both surfaces, with one choice of direction for those of `b`.
struct Matching {
    /// Each loop, and whether it may run either way.
    curves: [Vec<(Arc<Curve>, bool)>; 2],
    /// For the pairs that have been looked at: a solver, and the finest precision that it has reached.
    solvers: FxHashMap<(usize, usize), (Box<dyn Solver>, f64)>,
    /// A best matching under the lower bounds so far.
    partners: Vec<usize>,
}

pub struct Boundaries {
    question: Question,
    /// The map follows at least one of these.
    matchings: Vec<Matching>,
    /// The relative gap at which nothing was left to do.
    settled: f64,
}

impl Boundaries {
    pub fn new(surfaces: [&Surface; 2], question: &Question) -> Self {
        // A single part is mirrored as a whole or not at all. With more, each loop is let go either way.
        let is_whole = question.orientation == Orientation::Any && surfaces[0].topology().parts.len() == 1;
        let curves = |surface: &Surface, reversed: bool| {
            let curve = |mut rim: BoundaryLoop| {
                let topology = surface.topology();
                let part = &topology.parts[topology.part_of_triangle[rim.sides[0] as usize / 3] as usize];
                if reversed {
                    rim.vertices.reverse();
                }
                let rows: Vec<&[f64]> = rim.vertices.iter().map(|&vertex| surface.points().get(vertex)).collect();
                let curve = Points::from_rows(&rows).and_then(|points| Curve::new(points, true));
                let is_free = !part.oriented || (question.orientation == Orientation::Any && !is_whole);
                (Arc::new(curve.expect("a surface's points make a curve")), is_free)
            };
            boundary_loops(surface).into_iter().map(curve).collect()
        };
        let matching = |reversed: bool| {
            let curves = [curves(surfaces[0], false), curves(surfaces[1], reversed)];
            let mut matching = Matching { curves, solvers: FxHashMap::default(), partners: Vec::new() };
            matching.rematch();
            matching
        };
        let matchings = [false, true].into_iter().filter(|&reversed| !reversed || is_whole).map(matching).collect();
        Self {
            question: Question { metric: Metric::Frechet, norm: question.norm, ..Question::default() },
            matchings,
            settled: f64::INFINITY,
        }
    }

    pub fn is_settled(&self, precision: f64) -> bool {
        self.settled <= precision
    }

    /// Works on a pair of loops that might raise the bound past `lower`, to a relative gap of `precision`.
    pub fn work(&mut self, lower: f64, precision: f64, pace: &Pace) -> Option<Proof> {
        let matching = self.least();
        let Some(row) = self.matchings[matching].open_row(lower, precision) else {
            let proof = self.proof();
            if self.matchings[self.least()].open_row(lower, precision).is_none() {
                self.settled = precision;
            }
            return proof;
        };
        let matching = &mut self.matchings[matching];
        let column = matching.partners[row];
        let ((a, is_a_free), (b, is_b_free)) = (&matching.curves[0][row], &matching.curves[1][column]);
        let orientation = if *is_a_free || *is_b_free { Orientation::Any } else { Orientation::Preserve };
        let start = || (curve::solver(a.clone(), b.clone(), &Question { orientation, ..self.question }), f64::INFINITY);
        let (solver, reached) = matching.solvers.entry((row, column)).or_insert_with(start);
        let is_above = solver.bounds().verdict(lower) == Some(false) || lower == 0.0;
        let goal =
            if is_above { Goal::Gap { absolute: 0.0, relative: precision } } else { Goal::Decide { epsilon: lower } };
        match solver.work(goal, pace) {
            Progress::Met if !is_above => {}
            Progress::Met | Progress::Exhausted => *reached = precision,
            Progress::Paused => {}
        }
        // Pairs at or below `lower` cannot change what the matching proves.
        (solver.bounds().interval.lower() > lower).then(|| self.proof())?
    }

    fn least(&self) -> usize {
        let bound = |&k: &usize| self.matchings[k].dearest().map_or(0.0, |dearest| dearest.1).to_bits();
        (0..self.matchings.len()).min_by_key(bound).unwrap_or(0)
    }

    fn proof(&mut self) -> Option<Proof> {
        self.matchings.iter_mut().for_each(Matching::rematch);
        let matching = &self.matchings[self.least()];
        let (row, lower) = matching.dearest()?;
        let witness =
            matching.solvers.get(&(row, matching.partners[row])).and_then(|(solver, _)| solver.bounds().witness);
        let near = witness.as_ref().map_or(matching.curves[0][row].0.points().get(0), |witness| &witness.a).to_vec();
        Some(Proof { lower, by: LowerBy::Boundary { near }, witness })
    }
}

impl Matching {
    fn lower(&self, row: usize, column: usize) -> f64 {
        let by_boxes = box_distance(self.curves[0][row].0.bounding_box(), self.curves[1][column].0.bounding_box());
        self.solvers.get(&(row, column)).map_or(by_boxes, |(solver, _)| solver.bounds().interval.lower().max(by_boxes))
    }

    fn rematch(&mut self) {
        self.partners = assign(self.curves[0].len(), |row, column| self.lower(row, column));
    }

    fn dearest(&self) -> Option<(usize, f64)> {
        let pairs = self.partners.iter().enumerate().map(|(row, &column)| (row, self.lower(row, column)));
        pairs.max_by(|one, other| one.1.total_cmp(&other.1))
    }

    /// The matched pair with the highest lower bound among those that may yet exceed `lower`.
    fn open_row(&self, lower: f64, precision: f64) -> Option<usize> {
        let is_open = |&row: &usize| {
            let state = self.solvers.get(&(row, self.partners[row]));
            state.is_none_or(|(solver, reached)| *reached > precision && solver.bounds().interval.upper() > lower)
        };
        (0..self.partners.len()).filter(is_open).max_by_key(|&row| self.lower(row, self.partners[row]).to_bits())
    }
}
