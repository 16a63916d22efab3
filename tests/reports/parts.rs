//! `diff` and `review` on assemblies.

use serde_json::{Value, json};

use crate::Scratch;
use crate::diff::block;

fn part(name: &str, min: [f64; 3], sides: [f64; 3]) -> String {
    format!("o {name}\n") + &body(min, sides)
}

fn body(min: [f64; 3], sides: [f64; 3]) -> String {
    block(min, [0, 1, 2].map(|k| min[k] + sides[k]))
}

/// A row of pins, 10 apart.
fn pins(places: impl Iterator<Item = u32>, shift: f64) -> String {
    places.map(|k| part(&format!("Pin:{k}"), [10.0 * f64::from(k) + shift, 50.0, 0.0], [2.0, 3.0, 8.0])).collect()
}

fn statuses(result: &Value) -> Vec<String> {
    let told = |part: &Value| {
        let name = part.get("b").unwrap_or(&part["a"]);
        format!("{} {}", part["status"].as_str().unwrap(), name.as_str().unwrap())
    };
    result["parts"].as_array().unwrap().iter().map(told).collect()
}

fn housing(lid: f64, wall: f64, pin_count: u32) -> String {
    part("Base", [0.0; 3], [40.0, 30.0, 5.0])
        + &part("Lid", [0.0, 0.0, lid], [90.0, 30.0, 2.0])
        + &part("Wall", [0.0, -9.0, 0.0], [40.0, wall, 12.0])
        + &pins(0..pin_count, 0.0)
}

#[test]
fn each_part_is_told_by_its_name() {
    let scratch = Scratch::new();
    scratch.write("a.obj", housing(20.0, 3.0, 12)).write("b.obj", housing(24.0, 4.0, 10));
    let text = scratch.run("diff a.obj b.obj", 1);
    let lines = Vec::from_iter(text.lines());
    assert!(lines[0].starts_with("changed  Wall  wall thickness 3 → 4"), "{text}");
    assert_eq!(lines[1..3], ["moved    Lid   by (0, 0, 4)", "removed  Pin   2 of 12"], "{text}");
    assert!(lines[3].starts_with("The other 11 parts are proven the same."), "{text}");

    let result = scratch.json("diff a.obj b.obj --parts", 1);
    assert!(result.get("alignment").is_none(), "the largest part moved, and not all the others");
    let [lid, wall] = [1, 2].map(|k| &result["parts"][k]);
    assert_eq!(lid["transform"], json!([[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, -4.0]]));
    assert_eq!([&wall["dimensions"][0]["a"], &wall["dimensions"][0]["b"]], [3.0, 4.0]);
    assert!(scratch.json("diff a.obj b.obj", 1)["changes"].is_array(), "--json alone lists the changes of the whole");
    assert!(!scratch.run("diff a.obj b.obj --no-parts", 1).contains("Lid"));
    assert_eq!(scratch.run("diff a.obj a.obj", 0), "All 15 parts are proven the same.\n");
}

#[test]
fn only_what_is_allowed_passes() {
    let scratch = Scratch::new();
    scratch.write("a.obj", housing(20.0, 3.0, 12)).write("b.obj", housing(24.0, 4.0, 10));
    scratch.run("diff a.obj b.obj --allow-part Lid --allow-part Wall", 1);
    let text = scratch.run("diff a.obj b.obj --allow-part Lid --allow-part W* --allow-part Pin", 0);
    assert_eq!(text.matches("allowed").count(), 3, "{text}");
    scratch.run("diff a.obj b.obj --allow-part Pin --allow-part Wall --allow -1,-1,19,91,31,27", 0);
    scratch.run("diff a.obj b.obj --allow-part Pin --allow-part Wall --allow -1,-1,19,91,31,25", 1);
    let warnings = &scratch.json("diff a.obj b.obj --allow-part Lyd", 1)["warnings"];
    assert_eq!(*warnings, json!(["no part has the allowed name \"Lyd\""]));
}

#[test]
fn an_allowed_part_hides_no_other_of_its_shape() {
    let (scratch, base) = (Scratch::new(), part("Base", [0.0, 0.0, -5.0], [60.0, 30.0, 5.0]));
    let both = |sensor: f64, stop: f64| {
        [("Sensor", sensor), ("Stop", stop)].map(|(name, x)| part(name, [x, 5.0, 0.0], [2.0, 3.0, 8.0])).concat()
    };
    scratch.write("a.obj", base.clone() + &both(5.0, 20.0)).write("b.obj", base + &both(45.0, 12.0));
    scratch.run("diff a.obj b.obj --allow-part Sensor", 1);
    scratch.run("diff a.obj b.obj --allow-part Sensor --allow-part Stop", 0);
}

#[test]
fn a_slight_edit_fails_whatever_else_the_file_holds() {
    let (scratch, bed) = (Scratch::new(), part("Bed", [0.0, 0.0, -5.0], [900.0, 300.0, 5.0]));
    // Beside this part, the file's six digits look like whole numbers.
    let far = part("Far", [120_005.0, 0.0, 0.0], [9.0; 3]);
    let model = |pin: f64, rail: f64| {
        bed.clone()
            + &far
            + &part("Pin", [0.0; 3], [2.0, pin, 8.0])
            + &part("Rail", [9.0, rail, 0.0], [800.0, 9.0, 9.0])
    };
    scratch.write("a.obj", model(3.0, 50.0)).write("pin.obj", model(7.0, 50.0));
    assert!(scratch.run("diff a.obj pin.obj", 1).starts_with("changed  Pin"));
    let near = |rail: f64| model(3.0, rail).replace(&far, "");
    scratch.write("a.obj", near(50.0)).write("rail.obj", near(50.2));
    assert!(scratch.run("diff a.obj rail.obj", 1).starts_with("moved  Rail  by (0, 0.2, 0)"));
    scratch.run("diff a.obj rail.obj --parts --threshold 0.3", 0);
    for side in ["a", "b"] {
        scratch.run(&format!("diff a.obj a.obj --parts --threshold 0.01 --deviation-{side} 1"), 3);
    }
    scratch.write("a.obj", body([0.0; 3], [50.0, 20.0, 9.0]));
    scratch.run("diff a.obj a.obj --scale-b 1.0002 --allow 500,500,500,501,501,501", 1);
}

#[test]
fn a_threshold_gates_on_points_unless_parts_are_asked_for() {
    let scratch = Scratch::new();
    scratch.write("a.obj", pins(0..3, 0.0)).write("b.obj", pins(0..3, 0.0) + &pins(1..2, 0.0));
    assert!(scratch.run("diff a.obj b.obj", 1).starts_with("added  Pin:1  1 of 4"));
    scratch.run("diff a.obj b.obj --threshold 0.1", 0);
    scratch.run("diff a.obj b.obj --threshold 0.1 --parts", 1);
}

#[test]
fn a_doubled_body_is_named_in_the_whole_too() {
    let (scratch, pin) = (Scratch::new(), body([60.0, 0.0, 0.0], [2.0, 4.0, 6.0]));
    let both = body([0.0; 3], [40.0, 30.0, 5.0]) + &pin;
    scratch.write("a.obj", &both).write("b.obj", both + &pin);
    assert!(scratch.run("diff a.obj b.obj --no-parts", 0).contains("b has the body near (61, 2, 3) twice"));
    assert!(scratch.run("compare a.obj b.obj --metric frechet", 0).contains("b has the part around (61, 2, 3) twice"));
}

#[test]
fn a_row_that_moved_by_most_of_its_pitch_has_one_motion() {
    let (scratch, fixed) = (Scratch::new(), part("Base", [0.0; 3], [40.0, 30.0, 5.0]));
    scratch.write("a.obj", fixed.clone() + &pins(0..300, 0.0)).write("b.obj", fixed + &pins((0..300).rev(), 7.0));
    assert!(scratch.run("diff a.obj b.obj", 1).starts_with("moved  Pin  300 copies, by (7, 0, 0)\n"));
}

#[test]
fn renaming_and_moving_the_whole_change_no_part() {
    let scratch = Scratch::new();
    let moved = |line: &str| match Vec::from_iter(line.split(' '))[..] {
        ["v", x, y, z] => format!("v {} {x} {z}\n", 7.0 - y.parse::<f64>().unwrap()),
        _ => line.replace("Lid", "蓋 \u{1b}[2J") + "\n",
    };
    let old = housing(20.0, 3.0, 4);
    scratch.write("a.obj", &old).write("b.obj", String::from_iter(old.lines().map(moved)));
    let text = scratch.run("diff a.obj b.obj", 0);
    assert!(text.starts_with("B is A rotated 90° about z and translated by (7, 0, 0).\n"), "{text}");
    assert!(text.contains("Lid is now called 蓋 \\u{1b}[2J.\nAll 7 parts are proven the same."), "{text}");
    assert_eq!(scratch.json("diff a.obj b.obj --parts --no-align", 1)["parts"][0]["status"], "moved");
}

#[test]
fn bodies_are_solids_with_their_voids() {
    let (scratch, far) = (Scratch::new(), |x: f64| body([x, 0.0, 0.0], [4.0, 5.0, 6.0]));
    let hollow = body([0.0; 3], [20.0; 3]) + &block([15.0; 3], [5.0; 3]);
    scratch.write("a.obj", hollow.clone() + &far(30.0)).write("b.obj", hollow.clone() + &far(40.0));
    assert_eq!(statuses(&scratch.json("diff a.obj b.obj --parts", 1)), ["same body 1", "moved body 2"]);
    scratch.write("b.obj", hollow + &block([34.0, 5.0, 6.0], [30.0, 0.0, 0.0]));
    assert!(scratch.run("diff a.obj b.obj", 0).starts_with("Note: body 2: inside out in B.\n"));
}

#[test]
fn bodies_are_said_to_be_cut_in_two_or_fused() {
    let scratch = Scratch::new();
    let halves = part("Left", [0.0; 3], [30.0, 8.0, 5.0]) + &part("Right", [30.5, 0.0, 0.0], [19.5, 8.0, 5.0]);
    scratch.write("bar.obj", part("Bar", [0.0; 3], [50.0, 8.0, 5.0])).write("halves.obj", halves);
    assert!(scratch.run("diff bar.obj halves.obj", 1).starts_with("split  Bar  into 2 parts, Left and Right"));
    assert!(scratch.run("diff halves.obj bar.obj", 1).starts_with("fused  Left and Right  into Bar"));
    assert_eq!(scratch.json("diff halves.obj bar.obj --parts", 1)["parts"][0]["regrouped"], json!([1, 2]));
}

#[test]
fn nameless_bodies_that_were_only_fused_get_the_changes_of_the_whole() {
    let scratch = Scratch::new();
    let halves = body([0.0; 3], [30.0, 8.0, 5.0]) + &body([30.5, 0.0, 0.0], [19.5, 8.0, 5.0]);
    scratch.write("bar.obj", body([0.0; 3], [50.0, 8.0, 5.0])).write("halves.obj", halves);
    for options in ["", "--threshold 0.1"] {
        let text = scratch.run(format!("diff halves.obj bar.obj {options}").trim_end(), 1);
        assert!(text.contains("added") && text.contains("Everything else"), "{text}");
    }
    assert!(scratch.run("diff halves.obj bar.obj --parts", 1).starts_with("fused"));
}

#[test]
fn a_colour_gets_a_note() {
    let scratch = Scratch::new();
    let coloured = |colour: &str| format!("usemtl {colour}\n") + &part("Knob", [0.0; 3], [4.0, 5.0, 6.0]);
    scratch.write("a.obj", coloured("red")).write("b.obj", coloured("blue"));
    assert!(scratch.run("diff a.obj b.obj", 0).contains("Knob: the colour or material went from red to blue."));
}

#[test]
fn a_part_that_is_undecided_hides_no_other() {
    let scratch = Scratch::new();
    scratch.write("a.obj", housing(20.0, 3.0, 2)).write("b.obj", housing(20.0, 4.0, 2));
    let result = scratch.json("diff a.obj b.obj --parts --timeout 0", 3);
    assert_eq!(statuses(&result), ["same Base", "same Lid", "undecided Wall", "same Pin:0", "same Pin:1"]);
    assert_eq!([&result["status"], &result["stoppedBy"]], ["stopped", "timeout"]);
    scratch.write("a.csv", "0,0\n1,0\n");
    assert!(scratch.run("diff a.csv a.csv --parts", 2).contains("a.csv: only a surface in space has parts"));
}

#[test]
fn a_review_goes_part_by_part_and_keeps_names_as_text() {
    let scratch = Scratch::new();
    let named = |text: String| text.replace("Lid", "<b>|@all");
    scratch.write("old/case.obj", named(housing(20.0, 3.0, 2))).write("new/case.obj", named(housing(24.0, 4.0, 2)));
    assert!(scratch.run("diff old new", 1).contains("moved    <b>|@all  by (0, 0, 4)"));
    assert_eq!(scratch.json("diff old new", 1)["models"][0]["parts"]["parts"][2]["status"], "changed");
}
