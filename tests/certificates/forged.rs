//! Evidence that is written to prove something false is refused, each for its one flaw.

use serde_json::{Value, json};

use crate::{assert_refused, flaw};

const UNIT: i64 = 1 << 52;

/// The origin against the segment from (2, 0) to (0, 2), whose nearest point is (1, 1) in every norm.
fn point_and_segment(norm: &str, lower: f64, direction: [i64; 2]) -> Value {
    json!({
        "metric": "hausdorff", "norm": norm, "directed": true, "lower": lower, "upper": 2,
        "a": {"vertices": [[0, 0]], "triangles": [[0, 0, 0]]},
        "b": {"vertices": [[2, 0], [0, 2]], "triangles": [[0, 1, 1]]},
        "farPoint": {"onB": false, "triangle": 0, "weights": [1, 0, 0], "directions": [[0, direction[0], direction[1]]]},
        "covers": {"a": [[[0, 1, 1, 0, 1, 1, 0, 1, 1, 0]]], "b": []},
    })
}

#[test]
fn a_direction_proves_no_more_than_the_distance() {
    // The distance is 2^(1/p), and a direction of length 1 has the entries 2^(-1/p), or those of the dual norm.
    let cases =
        [("l1", 2.0, 1.0), ("linf", 1.0, 0.5), ("l2", 2f64.sqrt(), 0.5f64.sqrt()), ("l3", 2f64.cbrt(), 0.5f64.cbrt())];
    for (norm, distance, entry) in cases {
        let direction = |factor: f64| [-(factor * entry * UNIT as f64) as i64; 2];
        assert_eq!(flaw(&point_and_segment(norm, distance - 1e-9, direction(1.0 - 1e-12))), None, "{norm}");
        for factor in [0.0, 1.0 - 1e-12, 1.0 + 1e-8, 2.0] {
            assert_refused(&point_and_segment(norm, distance + 1e-9, direction(factor)), |_| (), "the far point");
        }
    }
}

#[test]
fn a_point_off_its_triangle_is_refused() {
    let json = point_and_segment("l1", 2.0, [-UNIT; 2]);
    assert_eq!(flaw(&json), None);
    assert_refused(&json, |it| it["covers"]["a"][0][0] = json!([0, 0, 0, 0, 0, 0, 0, 0, 0, 0]), "weights");
    // On the segment's line, (0, 0) itself is a mean with a negative weight.
    let beyond_the_end = |it: &mut Value| {
        (it["b"]["vertices"], it["lower"], it["upper"]) = (json!([[1, 0], [2, 0]]), json!(0), json!(0));
        it["covers"]["a"][0][0] = json!([0, 2, -1, 0, 2, -1, 0, 2, -1, 0]);
    };
    assert_refused(&json, beyond_the_end, "weights");
}

#[test]
fn a_link_must_be_open_and_in_both_cells() {
    // Both curves go round one triangle, from different corners, so their Hausdorff distance is 0.
    let json = json!({
        "metric": "weak-frechet", "norm": "linf", "upper": 4,
        "a": {"vertices": [[0, 0], [4, 0], [0, 4], [0, 0]], "triangles": [[0, 1, 1], [1, 2, 2], [2, 3, 3]]},
        "b": {"vertices": [[4, 0], [0, 4], [0, 0], [4, 0]], "triangles": [[2, 3, 3], [0, 1, 1], [1, 2, 2]]},
        "components": [{
            "parts": [0, 0],
            "covers": {"a": [[[0]], [[1]], [[2]]], "b": [[[0]], [[1]], [[2]]]},
            "links": [[1, 1, 2, 2, 0, 1, 0, 0, 1, 0], [0, 0, 1, 2, 0, 1, 0, 1, 0, 0], [1, 2, 1, 1, 0, 1, 0, 1, 0, 0]],
        }],
    });
    assert_eq!(flaw(&json), None);
    assert_refused(&json, |it| it["upper"] = json!(1), "the link is longer");
    let across_the_slit = |it: &mut Value| {
        it["upper"] = json!(0);
        it["components"][0]["links"][1] = json!([0, 0, 1, 1, 0, 1, 0, 0, 1, 0]);
    };
    assert_refused(&json, across_the_slit, "not in both");
    let with_a_stray_part = |it: &mut Value| {
        it["b"]["vertices"].as_array_mut().unwrap().push(json!([99, 99]));
        it["b"]["triangles"].as_array_mut().unwrap().push(json!([4, 4, 4]));
    };
    assert_refused(&json, with_a_stray_part, "part 1 of b is in no component");
}
