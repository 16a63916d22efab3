//! Pictures of the changes, and the words of warnings, as a plugin gets them.

use base64::prelude::*;
use serde_json::{Value, json};

use crate::harness::*;

fn brackets() -> Value {
    json!({"a": {"path": "examples/bracket.stl"}, "b": {"path": "examples/bracket-bore-moved.stl"}})
}

/// The size, and how many pixels are not white.
fn image(client: &mut Client, more: Value) -> ([u32; 2], usize) {
    let png = client.call("changes/image", with(brackets(), more))["png"].take();
    let bytes = BASE64_STANDARD.decode(png.as_str().unwrap()).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut samples).unwrap();
    ([frame.width, frame.height], samples.chunks(3).filter(|pixel| *pixel != [255; 3]).count())
}

#[test]
fn an_image_takes_a_size_a_camera_and_names() {
    let mut client = Client::stdio(&[]);
    assert_eq!(image(&mut client, json!({"width": 301, "height": 99})).0, [301, 99]);
    assert_eq!(image(&mut client, json!({"width": 520})).0, [520, 210]);
    let from_above = |radius: f64| json!({"camera": {"direction": [0, 0, 1], "target": [20, 15, 0], "radius": radius}});
    let [near, far, empty] = [60.0, 120.0, 1e6].map(|radius| image(&mut client, from_above(radius)).1 as f64);
    assert!(((near - empty) / (far - empty) - 4.0).abs() < 0.6, "twice as near, four times the area: {near} {far}");
    let named = image(&mut client, with(from_above(1e6), json!({"names": ["Träger", "кронштейн"]}))).1 as f64;
    assert!(named > empty + 300.0, "{named} {empty}");
    for (more, words) in [
        (json!({"height": 3001}), "height: must be from 64 to 3000"),
        (json!({"camera": {"direction": [0, 0, 0]}}), "camera.direction"),
        (json!({"camera": {"direction": [0, 0, 1], "radius": 1}}), "a target and a radius"),
    ] {
        client.refused("changes/image", with(brackets(), more), "invalid-params", words);
    }
}

#[test]
fn a_moved_hole_has_an_arrow_as_long_as_its_shift() {
    let picture = Client::stdio(&[]).call("changes/picture", brackets());
    let annotation = &picture["dimensions"][0]["b"];
    assert_eq!([&annotation["style"], &annotation["text"]], ["arrow", "by 10"]);
    let [from, to]: [[f64; 3]; 2] = serde_json::from_value(annotation["ends"].clone()).unwrap();
    assert!((0..3).all(|k| (to[k] - from[k] - [0.0, 10.0, 0.0][k]).abs() < 1e-4), "{annotation}");
    let face = annotation["faces"][0].as_u64().unwrap() as usize;
    assert_eq!(picture["b"]["faces"]["kinds"][face], "cylinder");
}

#[test]
fn warnings_name_parameters_and_no_flags() {
    let mut client = Client::stdio(&[]);
    let table = BASE64_STANDARD.encode("x,y,z,intensity\n1,2,3,9\n4,5,6,9\n");
    let larger = json!({"path": "examples/bracket.stl", "scale": 25.4});
    for (b, parameter) in [(json!({"data": table, "format": "csv"}), "`points`"), (larger, "`scale`")] {
        let query = json!({"a": {"path": "examples/bracket.stl"}, "b": b, "metric": "hausdorff", "timeoutMs": 0});
        let warnings = client.compute(query)["warnings"].to_string();
        assert!(warnings.contains(parameter) && !warnings.contains("--"), "{warnings}");
    }
}

#[test]
fn the_picture_of_an_assembly_places_each_part() {
    let (mut client, [a, b]) = (Client::stdio(&[]), ["old", "new"].map(|it| format!("examples/idler-{it}.obj")));
    let query = json!({"a": {"path": a}, "b": {"path": b}});
    let (diff, picture) = (client.call("model/diff", query.clone()), client.call("model/picture", query.clone()));
    assert_eq!(diff["words"], picture["words"]);
    for (entry, part) in diff["parts"].as_array().unwrap().iter().zip(picture["parts"].as_array().unwrap()) {
        assert_eq!((&entry["status"], &entry["words"]), (&part["status"], &part["list"]["words"]));
        for k in (0..3).filter(|_| entry["status"] == "moved") {
            let [from, to] = ["a", "b"].map(|side| part[side]["transform"][k][3].as_f64().unwrap());
            assert!((to - from - entry["shift"][k].as_f64().unwrap()).abs() < 1e-6, "{entry}");
        }
    }
    assert!(image(&mut client, with(query, json!({"parts": true, "line": 2}))).1 > 10_000);
}
