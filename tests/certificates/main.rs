//! Certificates for the Hausdorff distance, the weak Fréchet distance and lists of changes.
//!
//! - `honest`: the solvers' answers are proven, and the claims agree with closed forms.
//! - `damaged`: a certificate that claims too much, or whose evidence is damaged, is refused.
//! - `forged`: evidence that is written to prove something false is refused, each for its one flaw.

mod damaged;
mod forged;
mod honest;
#[path = "../distances/seeds.rs"]
mod seeds;
#[path = "../distances/shapes.rs"]
mod shapes;

use frechetd::{CoverCertificate, Norm, Pace, Question, Shape};
use serde_json::Value;
use shapes::Mesh;

const NORMS: [Norm; 5] = [Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3), Norm::Lp(8)];

fn as_json(certificate: &CoverCertificate) -> Value {
    serde_json::from_str(&certificate.to_json()).unwrap()
}

/// The certificate for the solver's answer. It verifies, and claims as much but for the tolerance.
#[track_caller]
fn certified(a: &Shape, b: &Shape, question: Question) -> Value {
    let bounds = frechetd::compare(a, b, &question).unwrap();
    let certificate = CoverCertificate::of_distance(a, b, &question, &bounds, &Pace::unlimited()).unwrap();
    assert!(certificate.is_about(a, b) && certificate.norm() == question.norm);
    let (json, interval) = (as_json(&certificate), bounds.interval);
    let slack = 1e-6 * a.bounding_box().joined(b.bounding_box()).diagonal();
    assert_eq!(flaw(&json), None);
    assert!(number(&json["upper"]) <= interval.upper() + slack, "{} for {interval:?}", json["upper"]);
    assert!(
        json["lower"].as_f64().is_none_or(|it| it >= interval.lower() - slack),
        "{} for {interval:?}",
        json["lower"]
    );
    json
}

#[track_caller]
fn certified_changes(a: &Shape, b: &Shape, threshold: f64) -> Value {
    let list = frechetd::diff(a, b, Some(threshold)).unwrap();
    let json = as_json(&CoverCertificate::of_changes(a, b, &list, &Pace::unlimited()).unwrap());
    assert_eq!((flaw(&json), json["changes"].as_array().unwrap().len()), (None, list.changes.len()));
    assert!((threshold..threshold + 1e-5).contains(&number(&json["threshold"])));
    json
}

/// Why a certificate is refused, if it is.
fn flaw(json: &Value) -> Option<String> {
    match CoverCertificate::from_json(json.to_string().as_bytes()) {
        Ok(certificate) => certificate.verify().err().map(|flaw| flaw.to_string()),
        Err(error) => Some(error.to_string()),
    }
}

#[track_caller]
fn assert_refused(json: &Value, damage: impl FnOnce(&mut Value), words: &str) {
    let mut damaged = json.clone();
    damage(&mut damaged);
    let flaw = flaw(&damaged).expect("it is refused");
    assert!(flaw.contains(words), "{flaw}");
}

#[track_caller]
fn number(json: &Value) -> f64 {
    json.as_f64().unwrap()
}

/// A unit square at a height.
fn sheet(columns: u32, rows: u32, height: f64) -> Mesh {
    Mesh::grid(columns, rows, |x, y| vec![x, y, height])
}

/// A flat unit square, and one with a peak of height 0.25 and a pit of depth 0.125.
fn flat_and_dented() -> [Shape; 2] {
    let height = |x, y| match (x, y) {
        (0.25, 0.25) => 0.25,
        (0.75, 0.75) => -0.125,
        _ => 0.0,
    };
    [sheet(3, 2, 0.0).shape(), Mesh::grid(8, 8, |x, y| vec![x, y, height(x, y)]).shape()]
}
