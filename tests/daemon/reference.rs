//! The examples in `protocol.md` and those of earlier releases, run in order on one daemon.

use serde_json::Value;

use crate::harness::*;

const REFERENCE: &str = include_str!("../../protocol.md");

/// An example may leave out members, write "…" for any value or the rest of a string, and round its numbers.
fn matches(example: &Value, found: &Value) -> bool {
    match (example, found) {
        (Value::String(any), _) if any == "…" => true,
        (Value::String(start), Value::String(found)) if start.ends_with('…') => {
            found.starts_with(start.trim_end_matches('…'))
        }
        (Value::Number(one), Value::Number(other)) => (one.as_f64().unwrap() - other.as_f64().unwrap()).abs() < 0.006,
        (Value::Array(some), Value::Array(all)) => {
            some.len() == all.len() && some.iter().zip(all).all(|(x, y)| matches(x, y))
        }
        (Value::Object(some), Value::Object(all)) => {
            some.iter().all(|(name, x)| all.get(name).is_some_and(|y| matches(x, y)))
        }
        _ => example == found,
    }
}

/// Runs the examples in a text, and gives their methods.
fn run_examples(text: &str) -> Vec<Value> {
    let (mut client, mut shown) = (Client::stdio(&[]), Vec::new());
    for (at, _) in text.match_indices('\n') {
        let Some((arrow @ ("--> " | "<-- "), rest)) = text[at + 1..].split_at_checked(4) else { continue };
        let example: Value = serde_json::Deserializer::from_str(rest).into_iter().next().unwrap().unwrap();
        shown.push(example["method"].clone());
        if arrow == "--> " {
            client.send(example);
        } else if example.get("id").is_some() {
            let found = client.take(|message| message["id"] == example["id"]);
            assert!(matches(&example, &found), "the example shows\n{example}\nbut the daemon says\n{found}");
        } else {
            client.take(|message| matches(&example, message));
        }
    }
    assert_eq!(client.exit_status(), Some(0));
    shown
}

#[test]
fn the_calls_of_the_first_release_get_their_answers() {
    assert!(run_examples(include_str!("../stored/calls-1.txt")).contains(&"distance/compute".into()));
}

#[test]
fn the_calls_of_the_second_release_get_their_answers() {
    assert!(run_examples(include_str!("../stored/calls-2.txt")).contains(&"distance/changes".into()));
}

#[test]
fn every_example_runs_and_every_method_has_one() {
    let shown = run_examples(REFERENCE);
    let document: Value = serde_json::from_str(include_str!("../../schema/openrpc.json")).unwrap();
    for method in document["methods"].as_array().unwrap() {
        assert!(shown.contains(&method["name"]), "protocol.md has no example of {}", method["name"]);
    }
}
