//! What the library checks for its callers.

use frechetd::{Certificate, Curve, Goal, Metric, Norm, Pace, Points, Question, QuestionError, Shape, Solver, Surface};
use frechetd::{ReadErrorKind, ReadOptions};

fn corners(z: f64) -> Points {
    Points::from_rows(&[[0.0, 0.0, z], [8.0, 0.0, z], [8.0, 8.0, z], [0.0, 8.0, z]]).unwrap()
}

fn square(z: f64) -> Shape {
    Surface::new(corners(z), vec![[0, 1, 2], [0, 2, 3]]).unwrap().into()
}

#[test]
fn a_norm_with_a_small_exponent_is_refused() {
    for exponent in 0..3 {
        let question = Question::default().with_norm(Norm::Lp(exponent));
        assert_eq!(frechetd::compare(&square(0.0), &square(1.0), &question), Err(QuestionError::Exponent(exponent)));
    }
}

#[test]
#[should_panic(expected = "at least 0")]
fn a_goal_that_is_no_number_is_refused() {
    let mut solver = Solver::new(&square(0.0), &square(1.0), &Question::default()).unwrap();
    solver.work(Goal::Decide { epsilon: f64::NAN }, &Pace::unlimited());
}

#[test]
fn work_is_not_carried_over_to_other_triangles() {
    let others: [Shape; 3] = [
        Surface::new(corners(1.0), vec![[0, 1, 3], [1, 2, 3]]).unwrap().into(),
        Surface::new(corners(1.0), vec![[0, 1, 2]]).unwrap().into(),
        Curve::new(corners(1.0), true).unwrap().into(),
    ];
    let solver = Solver::new(&square(0.0), &square(1.0), &Question::new(Metric::Frechet)).unwrap();
    assert!(solver.moved(&square(0.0), &square(2.0)).is_some());
    assert!(others.iter().all(|other| solver.moved(&square(0.0), other).is_none()));
}

#[test]
fn a_certificate_survives_json() {
    let saved = Certificate::from_json(include_bytes!("stored/certificate-1.json")).unwrap();
    let again = Certificate::from_json(saved.to_json().as_bytes()).unwrap();
    assert_eq!((again.verify().unwrap(), &again.points, &again.faces), (saved.upper, &saved.points, &saved.faces));
    assert!(Certificate { norm: Norm::Lp(0), ..again }.verify().is_err());
    assert_eq!(Certificate::from_json(br#"{"version": 2}"#).unwrap_err().kind(), ReadErrorKind::Unsupported);
}

#[test]
fn read_errors_have_kinds() {
    let options = ReadOptions::default();
    let kind = |text: &str| frechetd::read_bytes(text.as_bytes(), "", &options).unwrap_err().kind();
    assert_eq!(frechetd::read_file("nowhere.stl", &options).unwrap_err().kind(), ReadErrorKind::Unreadable);
    assert_eq!(kind("v 0 0 0\nf 1 2 3\n"), ReadErrorKind::Malformed);
    assert_eq!(kind("ISO-10303-21;\nHEADER;\n"), ReadErrorKind::Unsupported);
    assert_eq!(kind("OFF\n99999999999 1 0\n"), ReadErrorKind::Limit);
}
