//! A slow Fréchet decision that shares nothing with the solver: the whole diagram, in rationals.
//!
//! In `l2` the ends of free intervals are irrational, so they are rounded outwards to 200 binary places. With small
//! integers and a double for epsilon, ends that differ do so by far more, and equal ones still overlap.

use dashu::base::{Abs, SquareRoot};
use dashu::integer::{IBig, UBig};
use dashu::rational::RBig;
use frechetd::Norm;

pub type Polyline = Vec<Vec<i32>>;
type Span = Option<[RBig; 2]>;

fn free(norm: Norm, point: &[i32], start: &[i32], end: &[i32], epsilon: &RBig) -> Span {
    let (p, d): (Vec<i32>, Vec<i32>) = (0..point.len()).map(|k| (point[k] - start[k], end[k] - start[k])).unzip();
    let dot = |x: &[i32], y: &[i32]| RBig::from(x.iter().zip(y).map(|(x, y)| x * y).sum::<i32>());
    let (mut low, mut high) = (RBig::ZERO, RBig::ONE);
    if norm == Norm::L2 {
        let (a, b, c) = (dot(&d, &d), dot(&p, &d), dot(&p, &p) - epsilon * epsilon);
        let square = &b * &b - &a * &c;
        if square < RBig::ZERO || (a.is_zero() && c > RBig::ZERO) {
            return None;
        }
        if !a.is_zero() {
            let scaled = UBig::try_from((square * RBig::from(IBig::ONE << 400)).ceil()).unwrap();
            let root = RBig::from_parts((scaled.sqrt() + UBig::ONE).into(), UBig::ONE << 200);
            (low, high) = (low.max((&b - &root) / &a), high.min((b + root) / a));
        }
    } else {
        // The ball is the intersection of its faces' half-spaces.
        let directions =
            (0..3i32.pow(p.len() as u32)).map(|n| (0..p.len() as u32).map(move |k| n / 3i32.pow(k) % 3 - 1));
        for face in directions.map(Vec::from_iter) {
            let (rate, room) = (dot(&face, &d), epsilon + dot(&face, &p));
            match rate.cmp(&RBig::ZERO) {
                _ if norm == Norm::Linf && dot(&face, &face).abs() != RBig::ONE => {}
                std::cmp::Ordering::Greater => high = high.min(room / rate),
                std::cmp::Ordering::Less => low = low.max(room / rate),
                std::cmp::Ordering::Equal if room < RBig::ZERO => return None,
                std::cmp::Ordering::Equal => {}
            }
        }
    }
    (low <= high).then_some([low, high])
}

/// Whether the distance is at most `epsilon`.
pub fn decide(norm: Norm, a: &Polyline, b: &Polyline, closed: bool, epsilon: f64) -> bool {
    let epsilon = RBig::try_from(epsilon).unwrap();
    let [a, b] = [a, b].map(|curve| [curve, &curve[..usize::from(closed || curve.len() == 1)]].concat());
    let spans = |points: &Polyline, line: &Polyline| -> Vec<Vec<Span>> {
        let row =
            |point: &Vec<i32>| line.windows(2).map(|ends| free(norm, point, &ends[0], &ends[1], &epsilon)).collect();
        points.iter().map(row).collect()
    };
    let (vertical, horizontal, rows) = (spans(&a, &b), spans(&b, &a), b.len() - 1);
    let from = |span: &Span, least: &RBig| {
        span.clone().filter(|[_, high]| least <= high).map(|[low, _]| low.max(least.clone()))
    };
    let connects = |first: usize, start: &RBig, last: usize, end: &RBig| {
        let mut left: Vec<Option<RBig>> = vec![None; last - first + 1];
        left[0] = from(&vertical[0][first], start).filter(|found| found == start);
        for column in 0..a.len() - 1 {
            let mut below: Option<RBig> = None;
            for (row, left) in (first..=last).zip(&mut left) {
                let (right, top) = (&vertical[column + 1][row % rows], &horizontal[row % rows + 1][column]);
                let cross = |span: &Span, facing: &Option<RBig>, beside: &Option<RBig>| match beside {
                    Some(_) => from(span, &RBig::ZERO),
                    None => facing.as_ref().and_then(|least| from(span, least)),
                };
                (*left, below) = (cross(right, left, &below), cross(top, &below, left));
            }
        }
        left[last - first].as_ref().is_some_and(|least| least <= end)
            && from(&vertical[a.len() - 1][last % rows], end).is_some()
    };
    if !closed {
        return connects(0, &RBig::ZERO, rows - 1, &RBig::ONE);
    }
    // A closed path can slide down until it rests on the low end of some interval.
    (0..rows).any(|row| {
        vertical.iter().filter_map(|line| line[row].as_ref()).any(|[low, _]| connects(row, low, row + rows, low))
    })
}
