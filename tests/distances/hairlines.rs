//! Differences that the quick ways of covering could step over.

use frechetd::{Metric, Norm, Question, Solver};

use crate::{METRICS, Mesh, finish, measure, within};

fn square(size: u32) -> Mesh {
    Mesh::grid(size, size, |x, y| vec![x, y, 0.0])
}

/// The proof for a height field leaves out a margin of each triangle, and must pay for it.
#[test]
fn a_notch_far_below_the_tolerance_still_counts() {
    for depth in [1e-12, 1e-11, 1e-10] {
        let notched = square(8).map(|p| if p[..2] == [0.375, 0.0] { vec![0.375, depth, 0.0] } else { p.clone() });
        for metric in METRICS {
            let [lower, upper] = measure(&square(1), &notched, metric, Norm::Linf, within(1e-6));
            assert!(lower <= depth && 0.99 * depth <= upper, "{metric:?}: {upper:e} for {depth:e}");
        }
    }
}

/// No vertex of the coarse square is near the edit, and the direction hides the moved vertex itself.
#[test]
fn an_edit_undoes_the_covers_that_rested_on_the_moved_triangles() {
    let (a, before) = (square(1).shape(), square(16));
    let after = before.map(|p| if p[..2] == [0.25, 0.625] { vec![0.25, 0.625, 1.0] } else { p.clone() }).shape();
    let question = Question::new(Metric::Hausdorff).with_directed(true);
    let mut solver = Solver::new(&a, &before.shape(), &question).unwrap();
    finish(&mut solver, within(1e-6));
    let warm = finish(&mut solver.moved(&a, &after).unwrap(), within(1e-6)).interval;
    let cold = finish(&mut Solver::new(&a, &after, &question).unwrap(), within(1e-6)).interval;
    assert!(0.04 < cold.lower() && cold.lower() <= warm.upper(), "{warm:?} against {cold:?}");
}

/// The height field rises only over one corner of the triangle, toward a vertex none of whose edges pass over it.
#[test]
fn a_height_field_counts_its_height_over_a_corner() {
    let vertices = vec![vec![0.98, 0.02, 0.0], vec![0.7, 0.71, 0.0], vec![0.3, 0.28, 0.0]];
    let a = Mesh { vertices, triangles: vec![[0, 1, 2]] }.shape();
    let b = square(8).map(|p| vec![p[0], p[1], if p[..2] == [1.0, 0.0] { 0.01 } else { 0.0 }]).shape();
    let question = Question::new(Metric::Hausdorff).with_directed(true);
    assert!(finish(&mut Solver::new(&a, &b, &question).unwrap(), within(0.05)).interval.upper() > 0.006);
}
