//! The cases with known answers, and closed forms for each kind of lower bound.

use frechetd::{Goal, LowerBy, Orientation, Pace, Progress, ReadOptions, Solver, Strategy, read_file};
use serde_json::{Value, from_value};

use crate::shapes::Mesh;
use crate::{assert_holds, finish, frechet, solve, within};

#[test]
fn the_cases_are_bracketed_and_decided() {
    for case in include_str!("../cases/frechet.jsonl").lines().map(|line| serde_json::from_str::<Value>(line).unwrap())
    {
        println!("{}", case["name"]);
        let [a, b] = ["a", "b"].map(|operand| {
            let (vertices, triangles) = (case[operand]["vertices"].clone(), case[operand]["triangles"].clone());
            Mesh { vertices: from_value(vertices).unwrap(), triangles: from_value(triangles).unwrap() }.shape()
        });
        let orientation = if case["orientation"] == "any" { Orientation::Any } else { Orientation::Preserve };
        let question =
            frechet().with_norm(case["norm"].as_str().unwrap_or("l2").parse().unwrap()).with_orientation(orientation);
        let decide = |epsilon: f64| solve(&b, &a, question, Goal::Decide { epsilon }).verdict(epsilon);
        match from_value::<[f64; 2]>(case["expect"]["frechet"].clone()) {
            Ok(known) => {
                assert_holds(&solve(&a, &b, question, within(case["gap"].as_f64().unwrap())), known);
                assert_eq!(decide(1.3 * known[1] + 1e-4), Some(true));
                assert!(known[0] == 0.0 || decide(0.8 * known[0]) == Some(false));
            }
            Err(_) => assert!(solve(&a, &b, question, within(0.0)).infinite && decide(1e9) == Some(false)),
        }
    }
}

#[test]
fn the_bracket_s_bore_has_moved_by_ten() {
    let [a, b] = ["bracket", "bracket-bore-moved"].map(|name| {
        read_file(format!("{}/examples/{name}.stl", env!("CARGO_MANIFEST_DIR")), &ReadOptions::default()).unwrap().shape
    });
    let bounds = solve(&a, &b, frechet(), within(0.02));
    assert!(bounds.interval.lower() > 9.7 && bounds.interval.upper() < 10.3, "{bounds:?}");
    assert!(matches!(bounds.lower_by, Some(LowerBy::Probe { .. })));
}

#[test]
fn a_valley_cannot_pass_under_a_ridge() {
    // The valley's floor and the ridge's crest cross, so some point of one goes to the other, 2 away.
    let groove = |t: f64| (1.0 - (t - 0.5).abs() * 20.0).max(0.0);
    let a = Mesh::parametric([20, 3], |u, v| vec![12.0 * u, 12.0 * v, -groove(u)]);
    let b = Mesh::parametric([3, 20], |u, v| vec![12.0 * u, 12.0 * v, groove(v)]);
    let bounds = solve(&a.shape(), &b.shape(), frechet(), within(0.01));
    assert_holds(&bounds, [2.0; 2]);
    assert!(matches!(bounds.lower_by, Some(LowerBy::Path { .. })), "{bounds:?}");
}

#[test]
fn a_sphere_that_is_inside_out_is_its_diameter_away() {
    let (a, b) = (Mesh::sphere([16, 8]).shape(), Mesh::sphere([14, 9]).reversed().shape());
    let bounds = solve(&a, &b, frechet(), within(0.15));
    assert_holds(&bounds, [1.9, 2.0]);
    assert!(matches!(bounds.lower_by, Some(LowerBy::Winding { .. })));
    assert!(bounds.reason.unwrap().contains("orientation"));
    assert!(solve(&a, &b, frechet().with_orientation(Orientation::Any), within(0.5)).interval.upper() < 0.2);
}

#[test]
fn parts_are_matched_one_to_one() {
    let row =
        |places: [f64; 3]| Mesh::joined(&places.map(|x| Mesh::sphere([5, 3]).shifted([3.0 * x, 4.0 * x, 0.0]))).shape();
    let bounds = solve(&row([0.0, 0.0, 2.0]), &row([2.0, 0.0, 2.0]), frechet(), within(0.01));
    assert_holds(&bounds, [10.0; 2]);
    assert!(matches!(bounds.lower_by, Some(LowerBy::Parts { .. })));
}

#[test]
fn parts_with_equal_boxes_find_their_partners() {
    let ramps = |size, order: [usize; 3]| {
        let heights = [|u: f64| u, |u: f64| 1.0 - u, |u: f64| (2.0 * u - 1.0).abs()];
        Mesh::joined(&order.map(|k| Mesh::parametric(size, |u, v| vec![4.0 * u, 4.0 * v, 4.0 * heights[k](u)])))
    };
    let (a, b) = (ramps([4, 3], [0, 1, 2]), ramps([6, 2], [1, 2, 0]).shifted([0.0, 0.25, 0.0]));
    assert_holds(&solve(&a.shape(), &b.shape(), frechet(), within(0.01)), [0.25; 2]);
}

#[test]
fn a_hairline_gap_is_told_from_a_real_one() {
    let reason = |gap: f64| {
        let halves = Mesh::joined(&[Mesh::square([2, 2]), Mesh::square([2, 2]).shifted([4.0 + gap, 0.0, 0.0])]);
        solve(&halves.shape(), &Mesh::square([3, 3]).shape(), frechet(), within(0.01)).reason.unwrap()
    };
    assert!(reason(3e-12).ends_with("a weld tolerance of 1e-11 closes them"));
    assert!(!reason(0.01).contains("weld"));
}

#[test]
fn other_topology_is_named() {
    let reason = |a: Mesh, b: Mesh| {
        let bounds = solve(&a.shape(), &b.shape(), frechet(), within(0.01));
        assert!(bounds.infinite);
        bounds.reason.unwrap()
    };
    assert!(reason(Mesh::torus([6, 4]), Mesh::sphere([6, 4])).starts_with("genus 1 against genus 0"));
    assert!(reason(Mesh::square([2, 2]), Mesh::moebius([8, 2])).starts_with("b is one-sided"));
    let mut pierced = Mesh::square([4, 4]);
    pierced.triangles.remove(10);
    assert!(reason(Mesh::square([3, 3]), pierced).ends_with("b has an extra opening around (1.5, 1.5, 0)"));
}

#[test]
fn a_fin_keeps_its_lower_bound_and_is_named() {
    let mut finned = Mesh::square([1, 1]);
    finned.vertices.push(vec![2.0, 2.0, 3.0]);
    finned.triangles.push([0, 2, 4]);
    let mut solver = Solver::new(&Mesh::square([2, 2]).shape(), &finned.shape(), &frechet()).unwrap();
    assert_eq!(solver.work(within(0.01), &Pace::unlimited()), Progress::Exhausted);
    let bounds = solver.bounds();
    assert!((2.99..=3.0).contains(&bounds.interval.lower()) && bounds.interval.upper().is_infinite());
    assert!(bounds.reason.unwrap().contains("3 triangles meet in the edge from vertex"));
    assert_holds(&solve(&finned.shape(), &finned.shifted([0.0, 0.0, 1.0]).shape(), frechet(), within(0.01)), [1.0; 2]);
}

#[test]
fn fins_that_are_joined_up_alike_have_a_bound_in_any_order() {
    let mut finned = Mesh::square([2, 2]);
    finned.vertices.push(vec![1.0, 1.0, 3.0]);
    finned.triangles.push([0, 2, 9]);
    let mut other = finned.shifted([0.0, 0.6, 0.8]);
    other.vertices.reverse();
    other.triangles = finned.triangles.iter().rev().map(|&[p, q, r]| [q, r, p].map(|vertex| 9 - vertex)).collect();
    let mut solver = Solver::new(&finned.shape(), &other.shape(), &frechet()).unwrap();
    let upper = finish(&mut solver, Goal::Decide { epsilon: 1.001 }).interval.upper();
    assert!((upper - 1.0).abs() < 1e-12, "{upper}");
}

#[test]
fn the_enumeration_alone_converges() {
    let question = frechet().with_strategy(Strategy::Enumerate);
    // The diagonals differ, so no map of the given triangulations will do, and a subdivision is needed.
    let a = Mesh::square([1, 1]);
    let b = Mesh { triangles: vec![[0, 1, 3], [1, 2, 3]], ..a.shifted([0.0, 0.0, 4.0]) };
    assert_holds(&solve(&a.shape(), &b.shape(), question, within(0.1)), [4.0; 2]);
}

#[test]
fn a_tie_is_decided_where_the_map_is_exact() {
    let (a, b) = (Mesh::square([3, 3]), Mesh::square([3, 3]).shifted([0.0, 0.0, 0.5]));
    assert_eq!(solve(&a.shape(), &b.shape(), frechet(), Goal::Decide { epsilon: 0.5 }).verdict(0.5), Some(true));
}

#[test]
fn the_field_gives_each_vertex_its_partner() {
    let (a, b) = (Mesh::square([3, 4]), Mesh::square([5, 2]).shifted([3.0, 0.0, 4.0]));
    let mut solver = Solver::new(&a.shape(), &b.shape(), &frechet()).unwrap();
    finish(&mut solver, within(0.001));
    let field = solver.field().unwrap();
    for (mesh, partners, step) in [(a, field.a, [3.0, 0.0, 4.0]), (b, field.b, [-3.0, 0.0, -4.0])] {
        let expected = mesh.shifted(step).vertices.concat();
        assert!(partners.points.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 0.02));
        assert!(partners.distances.iter().all(|distance| (distance - 5.0).abs() < 0.02));
    }
}
