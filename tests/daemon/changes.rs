//! The list of changes, alignment and shares over the wire.

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

const BRACKET: &str = "examples/bracket.stl";
const TURNED: [[f64; 4]; 3] = [[1.0, 0.0, 0.0, 12.0], [0.0, 0.0, -1.0, 0.0], [0.0, 1.0, 0.0, 3.0]];

#[test]
fn every_query_aligns_and_the_transform_gives_the_same_shape() {
    let mut client = Client::stdio(&[]);
    let b = client.load(json!({"path": "examples/bracket-bore-moved.stl", "transform": TURNED}));
    let query = json!({"a": {"path": BRACKET}, "b": b, "metric": "hausdorff", "align": "rigid"});
    let result = client.compute(query.clone());
    assert_near(&result, 3.0);
    let mut arrays = client.call("surface/geometry", json!({"id": b}));
    arrays["transform"] = result["alignment"]["transform"].clone();
    assert_eq!(client.load(arrays), result["b"]);
    assert_eq!(client.call("distance/decide", with(query.clone(), json!({"epsilon": 3.1})))["verdict"], "yes");
    assert_eq!(client.call("distance/field", query.clone())["b"]["id"], result["b"]);
    let subscription = client.call("bounds/subscribe", query);
    assert_eq!(client.update(&subscription)["alignment"], result["alignment"]);
    assert!(bounds(&client.compute(json!({"a": {"path": BRACKET}, "b": b}))).0 > 10.0);
}

#[test]
fn a_list_that_is_cut_short_is_coarse_and_goes_on_later() {
    let mut client = Client::stdio(&[]);
    let [a, b] = [0.0, 0.3].map(|phase| client.load(waves(60, phase)));
    let query = json!({"a": a, "b": b, "threshold": 0.005, "align": "none"});
    let early = client.call("distance/changes", with(query.clone(), json!({"timeoutMs": 0})));
    assert_eq!([&early["stoppedBy"], &early["changes"][0]["kind"]], ["timeout", "unexamined"]);
    // In one batch, the cancellation cannot come after the work is done.
    let cancel = json!({"jsonrpc": "2.0", "method": "$/cancelRequest", "params": {"id": 900}});
    client.send(json!([request(900, "distance/changes", query.clone()), cancel]));
    assert_eq!(client.take(|it| it.is_array())[0]["result"]["stoppedBy"], "cancellation");
    let whole = client.call("distance/changes", query.clone());
    assert_eq!(whole["status"], "converged");
    assert_eq!(client.call("distance/changes", with(query, json!({"timeoutMs": 0}))), whole);
}

#[test]
fn a_subscription_to_changes_follows_saves() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let path = folder.path().join("part.obj");
    let b = save(&path, &square(0.0));
    let subscription =
        client.call("changes/subscribe", json!({"a": square(0.0), "b": b, "align": "none", "pieces": true}));
    let mut next = |count: usize| {
        let is_wanted =
            |list: &Value| list["status"] == "converged" && list["changes"].as_array().unwrap().len() == count;
        client.update_where(&subscription, is_wanted)
    };
    assert_eq!(next(0)["within"], json!([1.0, 1.0]));
    save(&path, &square(0.5));
    let change = next(1)["changes"][0].take();
    assert_eq!((&change["triangles"]["b"], change["pieces"]["a"].as_array().unwrap().len()), (&json!([0, 1]), 2));
    assert_eq!(client.call("changes/unsubscribe", json!([subscription])), true);
}

#[test]
fn deviations_widen_the_list_and_the_shares() {
    let mut client = Client::stdio(&[]);
    let query = json!({"a": with(square(0.0), json!({"deviation": 0.125})), "b": square(1.0), "align": "none"});
    // The smooth shapes may be more than 1.1 apart, and may not.
    let list = client.call("distance/changes", with(query.clone(), json!({"threshold": 1.1})));
    let change = &list["changes"][0];
    assert!(
        bounds(change).0 <= 0.875 && bounds(change).1 >= 1.125 && change["min"][2].as_f64() <= Some(-0.125),
        "{list}"
    );
    assert!(list["within"][0].as_f64() < Some(0.01) && list["within"][1] == 1.0, "{list}");
    assert_eq!(client.call("distance/changes", with(query.clone(), json!({"threshold": 1.2})))["changes"], json!([]));
    let (lower, upper) = bounds(&client.compute(with(query.clone(), json!({"within": 1.1}))));
    assert!(lower < 0.01 && upper == 1.0);
    let (lower, upper) = bounds(&client.compute(with(query.clone(), json!({"percentile": 50}))));
    assert!(lower <= 0.875 && upper >= 1.125);
    client.refused("distance/changes", with(query, json!({"threshold": 0.1})), "invalid-params", "deviation");
}

/// Both are less than the Hausdorff distance, so sharing its bounds would make one of them wrong.
#[test]
fn percentiles_and_shares_keep_apart_from_the_distance() {
    let folder = tempfile::tempdir().unwrap();
    let ramp = json!({"a": {"vertices": [[0, 0], [8, 4]]}, "b": {"vertices": [[0, 0], [8, 0]]}, "metric": "hausdorff", "directed": true});
    for _ in 0..2 {
        let mut client = Client::stdio(&["--store", text(folder.path())]);
        let (lower, upper) = bounds(&client.compute(with(ramp.clone(), json!({"percentile": 50}))));
        assert!(lower <= 2.0 && (2.0..2.03).contains(&upper));
        assert_near(&client.compute(ramp.clone()), 4.0);
        assert_near(&client.compute(with(ramp.clone(), json!({"within": 3, "tolerance": 1e-7}))), 0.75);
        client.refused(
            "distance/compute",
            with(ramp.clone(), json!({"within": 3, "percentile": 50})),
            "invalid-params",
            "not both",
        );
        client.end_input();
        assert_eq!(client.exit_status(), Some(0));
    }
}

#[test]
fn small_edits_keep_the_alignment_and_the_list_follows_them() {
    let mut client = Client::stdio(&[]);
    let (a, original) = (client.load(waves(40, 0.0)), client.load(with(waves(40, 0.0), json!({"transform": TURNED}))));
    let places = client.call("surface/geometry", json!({"id": original}))["vertices"].take();
    let first = client.call("distance/changes", json!({"a": a, "b": original}));
    assert!(first["alignment"].is_object() && first["changes"] == json!([]), "{first}");
    let mut b = original.clone();
    for (vertex, shift, count) in [(300, 0.02, 1), (900, -0.03, 2), (1300, 0.04, 3), (900, 0.0, 2), (300, 0.0, 1)] {
        let mut to = places[vertex].clone();
        to[1] = (to[1].as_f64().unwrap() + shift).into();
        b = client.call("surface/edit", json!({"id": b, "moves": [{"vertex": vertex, "to": to}]}))["id"].take();
        let list = client.call("distance/changes", json!({"a": a, "b": b}));
        assert_eq!((&list["alignment"], &list["status"]), (&first["alignment"], &json!("converged")));
        assert_eq!(list["changes"].as_array().unwrap().len(), count, "{list}");
    }

    // What is said of an edited shape, its id included, does not depend on how it came about.
    let (info, arrays) =
        (client.call("surface/info", json!({"id": b})), client.call("surface/geometry", json!({"id": b})));
    assert_eq!(Client::stdio(&[]).call("surface/load", arrays), info);

    // An edit of all of the shape is aligned afresh.
    let shifted =
        |(vertex, to): (usize, &Value)| json!({"vertex": vertex, "to": [to[0].as_f64().unwrap() + 1.0, to[1], to[2]]});
    let moves = Vec::from_iter(places.as_array().unwrap().iter().enumerate().map(shifted));
    let b = client.call("surface/edit", json!({"id": original, "moves": moves}))["id"].take();
    assert_eq!(client.call("distance/changes", json!({"a": a, "b": b}))["changes"], json!([]));
}
