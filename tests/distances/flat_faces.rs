//! Flat faces with fans, which are covered by their outlines.

use std::f64::consts::TAU;

use super::*;

const CORNERS: u32 = 120;

/// An ellipse in a plane that slopes by `slope`, fanned from a corner or else from its middle.
fn fan(apex: Option<u32>, slope: f64) -> Mesh {
    let place = |x: f64, y: f64| vec![x, y, slope * (x + 0.3 * y)];
    let corner = |k: u32| (TAU * f64::from(k) / f64::from(CORNERS)).sin_cos();
    let mut vertices = Vec::from_iter((0..CORNERS).map(corner).map(|(sin, cos)| place(50.0 * cos, 30.0 * sin)));
    vertices.push(place(1.0, 2.0));
    let triangles = match apex {
        Some(apex) => (1..CORNERS - 1).map(|k| [0, k, k + 1].map(|it| (it + apex) % CORNERS)).collect(),
        None => (0..CORNERS).map(|k| [CORNERS, k, (k + 1) % CORNERS]).collect(),
    };
    Mesh { vertices, triangles }
}

#[test]
fn fans_of_one_face_are_as_far_apart_as_it_is_thick() {
    for (metric, norm) in METRICS.into_iter().flat_map(|metric| [Norm::L1, Norm::L2].map(|norm| (metric, norm))) {
        for (apex, slope) in [(Some(30), 0.0), (None, 0.0), (Some(77), 0.6), (None, -0.6)] {
            let [lower, upper] = measure(&fan(Some(0), slope), &fan(apex, slope), metric, norm, within(1e-6));
            assert!(lower < 1e-12 && upper <= if slope == 0.0 { 0.0 } else { 1e-12 }, "{lower} to {upper}");
        }
        // A middle that is raised by less than a face may be uneven, and by more.
        for height in [2e-5, 1e-2] {
            let mut cone = fan(None, 0.0);
            cone.vertices[CORNERS as usize][2] = height;
            for tolerance in [1e-4, 1e-9] {
                let [lower, upper] = measure(&fan(Some(0), 0.0), &cone, metric, norm, within(tolerance));
                assert!(lower <= height && height <= upper, "{lower} to {upper} for {height}");
            }
        }
    }
}

#[test]
fn a_face_that_lacks_a_triangle_has_another_outline() {
    for missing in [0, 17, 60] {
        let (whole, mut rest) = (fan(Some(30), 0.0), fan(None, 0.0));
        rest.triangles.remove(missing);
        for metric in METRICS {
            // The largest circle in the missing triangle is more than this wide.
            assert!(measure(&whole, &rest, metric, Norm::L2, within(1e-6))[0] > 0.5);
        }
    }
}

/// Both fans go round twice, and so do not project one to one. In four dimensions no outline is tried.
#[test]
fn a_face_that_overlaps_itself_agrees_with_the_same_face_in_four_dimensions() {
    let spiral = |middle: f64, is_lifted: bool| {
        let corner = |k: u32| (5.0 + 0.02 * f64::from(k), (2.0 * TAU * f64::from(k) / f64::from(CORNERS)).sin_cos());
        let outline = (0..=CORNERS).map(corner).map(|(radius, (sin, cos))| [radius * cos, radius * sin]);
        let place = |[x, y]: [f64; 2]| [x, y, 0.0, 0.0][..3 + usize::from(is_lifted)].to_vec();
        let mut triangles = Vec::from_iter((0..CORNERS).map(|k| [CORNERS + 1, k, k + 1]));
        triangles.rotate_left(usize::from(middle > 0.0));
        Mesh { vertices: outline.chain([[middle, 0.0]]).map(place).collect(), triangles }
    };
    for metric in METRICS {
        let [flat, lifted] =
            [false, true].map(|it| measure(&spiral(0.0, it), &spiral(1.0, it), metric, Norm::L2, within(1e-6)));
        assert!(overlap(flat, lifted, 0.0), "{flat:?} against {lifted:?}");
    }
}

#[test]
fn a_list_of_changes_needs_no_piece_of_such_a_face() {
    let list = frechetd::diff(&fan(Some(0), 0.6).shape(), &fan(None, 0.6).shape(), None).unwrap();
    assert!(list.changes.is_empty() && list.is_converged);
    let mut cone = fan(None, 0.0);
    cone.vertices[CORNERS as usize][2] = 2e-5;
    assert_eq!(frechetd::diff(&fan(Some(0), 0.0).shape(), &cone.shape(), Some(1.5e-5)).unwrap().changes.len(), 1);
}
