//! Boundary loops are paired, and each pair is aligned as closed curves.

use crate::distance::frechet::assignment::assign;
use crate::distance::frechet::loops::{BoundaryLoop, loops_of};
use crate::distance::frechet::nearest::nearest_on_segment;
use crate::distance::frechet::proxy::{Proxy, Xyz};
use crate::mesh::VertexId;

/// About how many cells all starting points of one alignment may visit.
const CELL_BUDGET: usize = 4_000_000;

/// Vertex `vertex` of the loop `owner` goes onto segment `segment` of the other loop, `t` of the way along.
#[derive(Clone, Copy)]
pub struct Event {
    pub owner: usize,
    pub vertex: usize,
    pub segment: usize,
    pub t: f64,
}

impl BoundaryLoop {
    fn reversed(&self) -> Self {
        let mut boundary = self.clone();
        boundary.vertices[1..].reverse();
        boundary.half_edges.reverse();
        boundary
    }

    fn bounds(&self, points: &[Xyz]) -> [Xyz; 2] {
        let points = self.points(points);
        points.iter().fold([points[0]; 2], |[low, high], point| [low.inf(point), high.sup(point)])
    }

    fn points(&self, points: &[Xyz]) -> Vec<Xyz> {
        self.vertices.iter().map(|&vertex| points[vertex]).collect()
    }
}

/// Each source loop with a target loop, and how far apart their boxes are.
fn paired(source: &Proxy, points: &[Xyz], target: &Proxy) -> Vec<([BoundaryLoop; 2], f64)> {
    let (own, other) = (loops_of(&source.faces, &source.adjacency), loops_of(&target.faces, &target.adjacency));

    let own_boxes: Vec<_> = own.iter().map(|boundary| boundary.bounds(points)).collect();
    let other_boxes: Vec<_> = other.iter().map(|boundary| boundary.bounds(&target.points)).collect();
    let cost = |i: usize, j: usize| {
        (own_boxes[i][0] - other_boxes[j][0]).abs().sup(&(own_boxes[i][1] - other_boxes[j][1]).abs()).norm()
    };
    let partners = assign(own.len(), cost).into_iter().enumerate();
    partners.map(|(i, j)| ([own[i].clone(), other[j].clone()], cost(i, j))).collect()
}

/// How badly the loops fit when the source's vertices are at `points`.
pub fn mismatch(source: &Proxy, points: &[Xyz], target: &Proxy) -> f64 {
    paired(source, points, target).iter().map(|pair| pair.1).sum()
}

/// The vertices of each source loop that is clear of its partner, and the shift that takes it there.
pub fn moved(source: &Proxy, target: &Proxy) -> Vec<(Vec<VertexId>, Xyz)> {
    let shifted = |([own, other], _): ([BoundaryLoop; 2], f64)| {
        let ([low, high], [to_low, to_high]) = (own.bounds(&source.points), other.bounds(&target.points));
        let shift = (to_low + to_high - low - high) / 2.0;
        (shift.norm() > 0.3 * (high - low).norm().max(1e-9)).then_some((own.vertices, shift))
    };
    paired(source, &source.points, target).into_iter().filter_map(shifted).collect()
}

/// The pairs of loops, source first, each with the order in which their vertices are passed.
pub fn matched(source: &Proxy, target: &Proxy, perturbation: f64) -> Vec<([BoundaryLoop; 2], Vec<Event>)> {
    use rayon::prelude::*;
    let align_pair = |([own, other], _): ([BoundaryLoop; 2], f64)| {
        let choices = (!source.oriented).then(|| other.reversed()).into_iter().chain([other]);
        let aligned = choices.map(|boundary| {
            (align([own.points(&source.points), boundary.points(&target.points)], perturbation), boundary)
        });
        let ((_, events), boundary) = aligned.min_by(|x, y| x.0.0.total_cmp(&y.0.0)).expect("there is a choice");
        ([own, boundary], events)
    };
    paired(source, &source.points, target).into_par_iter().map(align_pair).collect()
}

/// A monotone matching of two closed polylines and about its largest distance. Parameters rise strictly on each
/// segment.
pub fn align(loops: [Vec<Xyz>; 2], perturbation: f64) -> (f64, Vec<Event>) {
    // The grid of cells does not see a step back inside one segment, so long segments are cut up first.
    let cuts = loops.each_ref().map(|points| cut_up(points));
    let place = |owner: usize, (segment, t): (usize, f64)| {
        loops[owner][segment].lerp(&loops[owner][(segment + 1) % loops[owner].len()], t)
    };
    let grid = Grid([0, 1].map(|owner| cuts[owner].iter().map(|&cut| place(owner, cut)).collect()));
    let (distance, steps) = grid.best_lap();
    let real = steps.into_iter().filter(|&(owner, vertex, _)| cuts[owner][vertex].1 == 0.0);
    let event = |(owner, vertex, piece): (usize, usize, usize)| {
        let other = &cuts[1 - owner];
        let (segment, from) = other[piece];
        let to = other.get(piece + 1).filter(|next| next.0 == segment).map_or(1.0, |next| next.1);
        let t = from + (to - from) * grid.partner(owner, vertex, piece).0;
        Event { owner, vertex: cuts[owner][vertex].0, segment, t }
    };
    let mut events: Vec<Event> = real.map(event).collect();
    let first_change = events.iter().position(|event| event.owner != events[0].owner).unwrap_or(0);
    events.rotate_left(first_change);
    for run in events.chunk_by_mut(|one, other| one.owner == other.owner) {
        let (other, segment) = (1 - run[0].owner, run[0].segment);
        let length = (place(other, (segment, 1.0)) - place(other, (segment, 0.0))).norm();
        let parameters = strictly_rising(run.iter().map(|event| event.t).collect(), perturbation / length);
        run.iter_mut().zip(parameters).for_each(|(event, t)| event.t = t);
    }
    (distance, events)
}

/// The nearest values inside (0, 1) that rise by at least `step`, or by what room there is.
pub fn strictly_rising(mut parameters: Vec<f64>, step: f64) -> Vec<f64> {
    let step = step.min(0.05 / parameters.len() as f64).max(1e-12);
    let (mut high, mut low) = (parameters.clone(), 1.0f64);
    high.iter_mut().fold(0.0f64, |last, t| {
        *t = t.max(last + step);
        *t
    });
    for (t, high) in parameters.iter_mut().zip(high).rev() {
        low = t.min(low - step);
        *t = (low + high) / 2.0;
    }
    let count = parameters.len();
    (0..count).map(|k| parameters[k].clamp((k + 1) as f64 * step, 1.0 - (count - k) as f64 * step)).collect()
}

/// Points along a loop, as a segment and a parameter on it: its vertices, and enough more to keep the steps short.
fn cut_up(points: &[Xyz]) -> Vec<(usize, f64)> {
    let length = |k: usize| (points[(k + 1) % points.len()] - points[k]).norm();
    let step = (0..points.len()).map(length).sum::<f64>() / 300.0 + f64::MIN_POSITIVE;
    let pieces = |k: usize| 1 + (length(k) / step) as usize;
    (0..points.len()).flat_map(|k| (0..pieces(k)).map(move |piece| (k, piece as f64 / pieces(k) as f64))).collect()
}

/// The cells of two closed polylines: a pair of segments each. A step to the next cell passes a vertex.
struct Grid([Vec<Xyz>; 2]);

/// The loop whose vertex is passed, that vertex, and the other loop's segment.
type Step = (usize, usize, usize);

impl Grid {
    /// The parameter and squared distance of a vertex's nearest point on a segment of the other loop.
    fn partner(&self, owner: usize, vertex: usize, segment: usize) -> (f64, f64) {
        let (point, other) = (self.0[owner][vertex], &self.0[1 - owner]);
        let ends = [other[segment], other[if segment + 1 == other.len() { 0 } else { segment + 1 }]];
        let t = nearest_on_segment(ends, point);
        (t, (ends[0].lerp(&ends[1], t) - point).norm_squared())
    }

    /// Among the laps whose costliest step is about least, one with the least sum of squares.
    fn best_lap(&self) -> (f64, Vec<Step>) {
        let [n, m] = self.0.each_ref().map(Vec::len);
        let distance = |j: usize| self.partner(0, 0, j).1;
        let nearest = (0..m).min_by(|&x, &y| distance(x).total_cmp(&distance(y))).unwrap_or(0);
        let (mut cap, mut start) = (distance(nearest).max(1e-20), [0, nearest]);
        let mut best = loop {
            match self.lap(start, cap, f64::max) {
                Some(lap) => break lap,
                None => cap *= 8.0,
            }
        };
        let tries = (CELL_BUDGET / (n * m)).clamp(4, 32);
        for k in 0..tries + 3 {
            // The last tries start on the best lap itself, which frees the cell where that one had to start.
            let on_best = best.1.iter().skip((n + m) / 3).find(|step| step.0 == 0).map(|step| [step.1, step.2]);
            let other_start = if k < tries { [0, k * m / tries] } else { on_best.unwrap_or(start) };
            if let Some(lap) = self.lap(other_start, best.0 * if k < tries { 0.999 } else { 1.0 }, f64::max) {
                (best, start) = (lap, other_start);
            }
        }
        let cap = best.0 * 1.002;
        for _ in 0..3 {
            best.1 = self.lap(start, cap, |sum, cost| sum + cost).map_or(best.1, |lap| lap.1);
            start = best.1.iter().skip((n + m) / 3).find(|step| step.0 == 0).map_or(start, |step| [step.1, step.2]);
        }
        (best.0.sqrt(), best.1)
    }

    /// The cheapest way once round both loops from a cell back to it, by steps that cost at most `cap`.
    fn lap(&self, start: [usize; 2], cap: f64, join: impl Fn(f64, f64) -> f64) -> Option<(f64, Vec<Step>)> {
        let [n, m] = self.0.each_ref().map(Vec::len);
        let step_into = |owner: usize, i: usize, j: usize| {
            let (i, j) = ((start[0] + i) % n, (start[1] + j) % m);
            if owner == 0 { (0, i, j) } else { (1, j, i) }
        };
        let extend = |so_far: f64, (owner, vertex, segment): Step| {
            let cost = if so_far.is_finite() { self.partner(owner, vertex, segment).1 } else { so_far };
            if cost <= cap { join(so_far, cost) } else { f64::INFINITY }
        };
        // Each row keeps only its range of reachable cells, and for each whether it was entered along the row.
        let mut rows: Vec<(usize, Vec<bool>)> = Vec::new();
        let (mut first, mut above) = (0, vec![0.0]);
        for i in 0..=n {
            let (mut costs, mut along) = (Vec::<f64>::new(), Vec::new());
            for j in first..=m {
                let earlier = above.get(j - first).copied();
                let down =
                    earlier.map_or(f64::INFINITY, |cost| if i == 0 { cost } else { extend(cost, step_into(0, i, j)) });
                let right = costs.last().map_or(f64::INFINITY, |&cost| extend(cost, step_into(1, i, j)));
                if earlier.is_none() && right.is_infinite() {
                    break;
                }
                costs.push(down.min(right));
                along.push(right < down);
            }
            rows.push((first, along));
            let (from, to) = (costs.iter().position(|c| c.is_finite())?, costs.iter().rposition(|c| c.is_finite())?);
            (first, above) = (first + from, costs[from..=to].to_vec());
        }
        let cost = *above.get(m - first)?;
        let (mut steps, mut i, mut j) = (Vec::with_capacity(n + m), n, m);
        while i + j > 0 {
            let owner = usize::from(rows[i].1[j - rows[i].0]);
            steps.push(step_into(owner, i, j));
            (i, j) = (i - (1 - owner), j - owner);
        }
        steps.reverse();
        Some((cost, steps))
    }
}
