//! A certificate that claims too much, or whose evidence is damaged, is refused.

use frechetd::{Metric, Question};
use serde_json::{Value, json};

use crate::{NORMS, assert_refused, certified, certified_changes, flat_and_dented, flaw, number, sheet};

fn list(json: &mut Value) -> &mut Vec<Value> {
    json.as_array_mut().unwrap()
}

#[test]
fn a_bound_is_refused_one_double_past_the_distance() {
    let [a, b] = flat_and_dented();
    for norm in NORMS {
        let mut json = certified(&a, &b, Question::new(Metric::Hausdorff).with_norm(norm));
        json["lower"] = json!(0.25);
        assert_eq!(flaw(&json), None, "{norm}");
        assert_refused(&json, |it| it["lower"] = json!(0.25f64.next_up()), "the far point");
        assert_refused(&json, |it| it["upper"] = json!(0.25f64.next_down()), "farther from its partner");
        assert_refused(&json, |it| it["upper"] = json!(-1), "no distance");
        let json = certified(&a, &b, Question::default().with_norm(norm));
        assert_refused(&json, |it| it["upper"] = json!(0.25f64.next_down()), "than is claimed");
    }
}

#[test]
fn a_claim_cannot_be_swapped_for_a_stronger_one() {
    let ([a, b], question) = (flat_and_dented(), Question::new(Metric::Hausdorff));
    let (both, directed) = (certified(&a, &b, question), certified(&a, &b, question.with_directed(true)));
    assert_refused(&directed, |it| it["directed"] = json!(false), "of b have 0 covers");
    assert_refused(&both, |it| it["directed"] = json!(true), "says nothing of the distance from a");
    assert_refused(&both, |it| it["metric"] = json!("weak-frechet"), "goes with hausdorff");
    let as_weak = |it: &mut Value| (it["metric"], it["lower"]) = (json!("weak-frechet"), Value::Null);
    assert_refused(&both, as_weak, "is in no component");
    assert_refused(&certified(&a, &b, Question::default()), |it| it["lower"] = json!(0.1), "goes with hausdorff");
}

#[test]
fn damaged_covers_are_refused() {
    let json = certified(&sheet(1, 1, 0.0).shape(), &sheet(3, 3, 0.01).shape(), Question::new(Metric::Hausdorff));
    type Damage = fn(&mut Value);
    let damages: [(Damage, &str); 14] = [
        (|it| drop(list(&mut it["covers"]["a"]).pop()), "have 1 covers"),
        (|it| drop(list(&mut it["covers"]["a"][0]).pop()), "has no partner"),
        (|it| list(&mut it["covers"]["a"][0]).push(json!([0])), "more pieces"),
        (|it| it["covers"]["a"][0] = json!([[0]]), "farther from its partner"),
        (|it| it["covers"]["a"][0][0] = json!([1, 0, 1]), "does not divide"),
        (|it| it["covers"]["a"][0][0] = json!([i64::MAX, i64::MIN, 1]), "does not divide"),
        (|it| it["covers"]["b"][0] = json!([[2]]), "no triangle 2"),
        (|it| it["covers"]["b"][0] = json!([[-1]]), "no index"),
        (|it| it["covers"]["b"][0] = json!([[0, 0]]), "not listed"),
        (|it| it["covers"]["b"][0] = json!([[0, 1, 0, 0]]), "one point a corner"),
        (|it| it["b"]["vertices"][5][2] = json!(0.02), "farther from its partner"),
        (|it| it["b"]["triangles"][0][0] = json!(16), "does not exist"),
        (|it| it["farPoint"] = json!(null), "no far point"),
        (|it| it["farPoint"]["weights"] = json!([0, 0, 0]), "weights"),
    ];
    damages.into_iter().for_each(|(damage, words)| assert_refused(&json, damage, words));
}

#[test]
fn every_link_is_needed() {
    let json = certified(&sheet(2, 2, 0.0).shape(), &sheet(3, 2, 0.01).shape(), Question::default());
    let count = json["components"][0]["links"].as_array().unwrap().len();
    assert!(count >= 11);
    for link in 0..count {
        assert_refused(&json, |it| drop(list(&mut it["components"][0]["links"]).remove(link)), "do not connect");
    }
    assert_refused(&json, |it| it["components"][0]["parts"][1] = json!(1), "does not exist");
}

#[test]
fn a_list_that_leaves_something_out_is_refused() {
    let [a, b] = flat_and_dented();
    let json = certified_changes(&a, &b, 0.01);
    assert_refused(&json, |it| drop(list(&mut it["changes"]).pop()), "not listed");
    assert_refused(&json, |it| drop(list(&mut it["changes"]).remove(0)), "box of its change");
    assert_refused(&json, |it| it["changes"][1]["upper"] = json!(0.1249), "farther from its partner");
    assert_refused(&json, |it| it["threshold"] = json!(0.005), "farther from its partner");
    assert_refused(&json, |it| it["upper"] = json!(0.2), "`upper` is below");
    assert_refused(&json, |it| drop(list(&mut it["changes"][0]["min"]).pop()), "dimension");
    for (change, axis) in [0, 1].into_iter().flat_map(|change| [0, 1, 2].map(|axis| (change, axis))) {
        for (corner, inward) in [("min", 0.03), ("max", -0.03)] {
            let shrunk = json!(number(&json["changes"][change][corner][axis]) + inward);
            assert_refused(&json, |it| it["changes"][change][corner][axis] = shrunk, "box of its change");
        }
    }
}
