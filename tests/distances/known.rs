//! The cases with known answers.

use frechetd::{CriticalType, Metric, Norm};
use serde_json::{Value, from_value};

use crate::{EXACT, Mesh, decide, finish, overlap, start, within};

fn mesh(source: &Value) -> Mesh {
    let mut vertices: Vec<Vec<f64>> = from_value(source["vertices"].clone()).unwrap();
    if let Ok(triangles) = from_value(source["triangles"].clone()) {
        return Mesh { vertices, triangles };
    }
    let is_closed = source["closed"] == true;
    vertices.extend(is_closed.then(|| vertices[0].clone()));
    let mut curve = Mesh::ribbon(vertices);
    if let Some(last) = curve.triangles.last_mut().filter(|_| is_closed) {
        last[1..].fill(0);
    }
    curve
}

fn check(cases: &str) {
    for case in cases.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()) {
        let norm: Norm = case["norm"].as_str().unwrap_or("l2").parse().unwrap();
        let (a, b) = (mesh(&case["a"]), mesh(&case["b"]));
        let size = a.surface().bounding_box().joined(b.surface().bounding_box()).diagonal();
        for (key, metric) in [("hausdorff", Metric::Hausdorff), ("weak-frechet", Metric::WeakFrechet)] {
            let (known, name): ([f64; 2], _) = (from_value(case["expect"][key].clone()).unwrap(), (&case["name"], key));
            for (a, b) in [(&a, &b), (&b, &a)] {
                let bounds = finish(&mut start(a, b, metric, norm), within(1e-9 * size));
                let (found, witness) = ([bounds.interval.lower(), bounds.interval.upper()], bounds.witness.unwrap());
                assert!(overlap(found, known, 1e-11 * size), "{name:?}: {found:?} misses {known:?}");
                assert!(
                    overlap(found, [norm.distance(&witness.a, &witness.b); 2], 1e-9 * size),
                    "{name:?}: {witness:?}"
                );
            }
            assert!(decide(&a, &b, metric, norm, known[1] + 1e-8 * size), "{name:?}");
            assert!(known[0] < 1e-8 * size || !decide(&a, &b, metric, norm, known[0] - 1e-8 * size), "{name:?}");
            if case["tie"] == true {
                let value = known[0];
                assert!(decide(&a, &b, metric, norm, value), "{name:?}");
                assert!(value == 0.0 || !decide(&a, &b, metric, norm, value.next_down()), "{name:?}");
                let bounds = finish(&mut start(&a, &b, metric, norm), EXACT);
                assert_eq!(bounds.interval.upper(), value, "{name:?}");
                let allowed: &[_] = match case["critical"].as_str().filter(|_| metric == Metric::WeakFrechet) {
                    None => continue,
                    Some("1") => &[CriticalType::Link],
                    Some("2a") => &[CriticalType::Vertex],
                    Some("2b") => &[CriticalType::Edge],
                    Some("2c") => &[CriticalType::Interior],
                    Some(_) => &[CriticalType::Edge, CriticalType::Interior, CriticalType::Parallel],
                };
                assert!(allowed.contains(&bounds.critical.as_ref().unwrap().kind), "{name:?}: {:?}", bounds.critical);
            }
        }
    }
}

#[test]
fn surfaces_in_space() {
    check(include_str!("../cases/weak.jsonl"));
}

#[test]
fn ties_norms_dimensions_and_curves() {
    check(include_str!("../cases/exact.jsonl"));
}

/// The plane `3x + 4z = 0` and its copy 5 higher are 20 apart, divided by the normal's dual length.
#[test]
fn slanted_plates_tie_in_every_exact_norm() {
    let plate = |size: u32, reach: f64, lift: [f64; 2]| {
        Mesh::grid(size, size, |u, v| vec![4.0 * reach * u + lift[0], reach * v, -3.0 * reach * u + lift[1]])
    };
    for (norm, shift, value) in
        [(Norm::L2, [3.0, 4.0], 5.0), (Norm::L1, [0.0, 5.0], 5.0), (Norm::Linf, [3.0, 3.0], 3.0)]
    {
        let (a, b) = (plate(4, 16.0, [0.0; 2]), plate(8, 16.0, shift));
        for metric in crate::METRICS {
            assert!(decide(&a, &b, metric, norm, value), "{norm}");
            assert!(!decide(&a, &b, metric, norm, f64::next_down(value)), "{norm}");
        }
    }
}

#[test]
fn a_tie_in_a_norm_without_exact_arithmetic_ends_undecided() {
    use frechetd::{Goal, Pace, Progress};
    let [a, b] = [(2, 0.0), (3, 0.5)].map(|(size, z)| Mesh::grid(size, size, |x, y| vec![x, y, z]));
    for (metric, goal) in crate::METRICS.into_iter().flat_map(|m| [(m, EXACT), (m, Goal::Decide { epsilon: 0.5 })]) {
        let mut solver = start(&a, &b, metric, Norm::Lp(3));
        assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Exhausted);
        let bounds = solver.bounds();
        assert!(
            bounds.reason.is_some() && bounds.interval.lower() <= 0.5 && bounds.interval.width() < 1e-9,
            "{bounds:?}"
        );
    }
}
