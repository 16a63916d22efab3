//! The solvers' answers are proven, and the claims agree with closed forms.

use frechetd::{CertifyError, CoverCertificate, Curve, Metric, Norm, Pace, PointCloud, Points, Question, Shape};

use crate::seeds::seeds;
use crate::shapes::Mesh;
use crate::{NORMS, certified, certified_changes, flat_and_dented, number, sheet};

const METRICS: [Metric; 2] = [Metric::Hausdorff, Metric::WeakFrechet];

#[track_caller]
fn assert_proves(a: &Shape, b: &Shape, question: Question, truth: f64) {
    let json = certified(a, b, question);
    let (lower, upper) = (json["lower"].as_f64().unwrap_or(truth), number(&json["upper"]));
    assert!(
        lower <= truth + 1e-15 && truth - 1e-15 <= upper && upper - lower < 1e-4,
        "{lower} to {upper}, {question:?}"
    );
}

#[test]
fn tilted_parallel_sheets_are_their_shift_apart() {
    // Both lie in planes x + y + z = c, and in every norm the shift along (1, 1, 1) is a shortest way between those.
    let tilted = |mesh: Mesh, shift: f64| mesh.map(|p| vec![p[0] + shift, p[1] + shift, shift - p[0] - p[1]]).shape();
    let (a, b) = (tilted(sheet(4, 2, 0.0), 0.0), tilted(sheet(2, 8, 0.0), 0.125));
    for (norm, metric) in NORMS.into_iter().flat_map(|norm| METRICS.map(|metric| (norm, metric))) {
        assert_proves(&a, &b, Question::new(metric).with_norm(norm), norm.distance(&[0.125; 3], &[0.0; 3]));
    }
}

#[test]
fn a_shape_is_exactly_0_from_itself() {
    let shape = Mesh::waves(6).shape();
    for (norm, metric) in NORMS.into_iter().flat_map(|norm| METRICS.map(|metric| (norm, metric))) {
        assert_eq!(certified(&shape, &shape, Question::new(metric).with_norm(norm))["upper"], 0.0);
    }
}

#[test]
fn a_cloud_of_a_squares_corners_misses_its_centre() {
    let (square, question) = (sheet(3, 1, 0.0).shape(), Question::new(Metric::Hausdorff));
    let corners = PointCloud::new(Points::from_rows(&sheet(1, 1, 0.0).vertices).unwrap()).unwrap().into();
    for norm in NORMS {
        assert_proves(&square, &corners, question.with_norm(norm), norm.distance(&[0.5; 2], &[0.0; 2]));
        assert_proves(&corners, &square, question.with_norm(norm).with_directed(true), 0.0);
    }
}

#[test]
fn weak_frechet_is_proven_where_it_exceeds_hausdorff() {
    // One curve goes round a square, and the other round it from the opposite corner. Some pair must be a side apart.
    let curve = |rows: [[f64; 2]; 5]| Shape::from(Curve::new(Points::from_rows(&rows).unwrap(), false).unwrap());
    let [p, q, r, s] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    let (a, b) = (curve([p, q, r, s, p]), curve([r, s, p, q, r]));
    assert_proves(&a, &b, Question::new(Metric::Hausdorff), 0.0);
    assert_proves(&a, &b, Question::new(Metric::WeakFrechet), 1.0);

    let [a, b] = [0.0, std::f64::consts::PI].map(|seam| Mesh::tube(12, 3, 1.0, seam).shape());
    let [hausdorff, weak] = METRICS.map(|metric| number(&certified(&a, &b, Question::new(metric))["upper"]));
    assert!(hausdorff < 1e-4 && weak > 1.0, "{hausdorff} and {weak}");
}

#[test]
fn a_part_may_serve_several() {
    let mut layers = sheet(1, 1, 0.25);
    layers.vertices.extend(sheet(1, 1, -0.5).vertices);
    layers.triangles.extend(sheet(1, 1, 0.0).triangles.iter().map(|triangle| triangle.map(|vertex| vertex + 4)));
    assert_proves(&sheet(2, 3, 0.0).shape(), &layers.shape(), Question::default(), 0.5);
}

#[test]
fn random_tangles_are_proven() {
    for (seed, mut random) in seeds(60) {
        let (norm, dimension) = (NORMS[seed as usize % 5], [2, 3, 3, 3, 5, 3, 64][seed as usize % 7]);
        let coordinate = |it: &mut fastrand::Rng| if seed % 2 == 0 { f64::from(it.u8(0..4)) } else { it.f64() };
        let point = |random: &mut fastrand::Rng| Vec::from_iter((0..dimension).map(|_| coordinate(random)));
        let [a, b] = [(); 2].map(|()| Mesh::random(&mut random, if dimension > 8 { 2 } else { 7 }, point).shape());
        let [hausdorff, weak] = METRICS.map(|metric| certified(&a, &b, Question::new(metric).with_norm(norm)));
        assert!(number(&hausdorff["lower"]) <= number(&weak["upper"]), "seed {seed}");
        if norm == Norm::L2 && number(&hausdorff["lower"]) > 0.01 {
            certified_changes(&a, &b, 0.6 * number(&hausdorff["lower"]));
        }
    }
}

#[test]
fn a_list_of_changes_is_proven_complete() {
    let [a, b] = flat_and_dented();
    for (threshold, sizes) in [(0.01, &[0.25, 0.125][..]), (0.2, &[0.25]), (0.25, &[])] {
        let json = certified_changes(&a, &b, threshold);
        let uppers = Vec::from_iter(json["changes"].as_array().unwrap().iter().map(|it| number(&it["upper"])));
        assert!(sizes.iter().enumerate().all(|(k, &size)| (size..1.02 * size).contains(&uppers[k])), "{uppers:?}");
    }
    let unexamined = frechetd::Diff::new(&a, &b, Some(0.01)).unwrap().changes();
    assert!(CoverCertificate::of_changes(&a, &b, &unexamined, &Pace::unlimited()).is_ok());
}

#[test]
fn what_cannot_be_proven_is_an_error() {
    let ([a, b], question, pace) = (flat_and_dented(), Question::new(Metric::Hausdorff), Pace::unlimited());
    let of_another_pair = frechetd::compare(&a, &a, &question).unwrap();
    let failure = |b, question| CoverCertificate::of_distance(&a, b, &question, &of_another_pair, &pace).unwrap_err();
    assert!(matches!(failure(&b, question), CertifyError::Unproven(_)));
    assert!(matches!(failure(&b, Question::default()), CertifyError::Unproven(_)));
    for other in [question.with_percentile(95.0), question.with_norm(Norm::Lp(257)), Question::new(Metric::Frechet)] {
        assert!(matches!(failure(&a, other), CertifyError::Unsupported(_)));
    }
    let mut short_list = (*frechetd::diff(&a, &b, Some(0.01)).unwrap()).clone();
    short_list.changes.pop();
    assert!(matches!(CoverCertificate::of_changes(&a, &b, &short_list, &pace), Err(CertifyError::Unproven(_))));
    pace.interrupt();
    assert_eq!(failure(&a, question), CertifyError::Stopped);
}
