//! Two files in different frames, in degrees, or of points alone.

use serde_json::Value;

use crate::{Scratch, assert_holds, square};

fn warns(result: &Value, words: &str) -> bool {
    result["warnings"].as_array().into_iter().flatten().any(|warning| warning.as_str().unwrap().contains(words))
}

#[test]
fn frames_are_converted_where_both_files_declare_one() {
    let scratch = Scratch::new();
    let turned = square(1.0).replace(" 8", " -8");
    scratch
        .write("ras.obj", format!("# SPACE=RAS\n{}", square(0.0)))
        .write("lps.obj", format!("# SPACE=LPS\n{turned}"));
    scratch.write("plain.obj", turned);
    let converted = scratch.json("compare ras.obj lps.obj", 0);
    assert_holds(&converted, 1.0);
    assert!(warns(&converted, "compared in RAS"), "{converted}");
    let (ignored, one_sided) =
        (scratch.json("compare ras.obj lps.obj --ignore-frames", 0), scratch.json("compare plain.obj ras.obj", 0));
    for result in [&ignored, &one_sided] {
        assert_holds(result, 129f64.sqrt());
    }
    assert!(!warns(&ignored, "frame") && warns(&one_sided, "plain.obj declares none"), "{ignored} {one_sided}");
    assert_holds(&scratch.json("compare ras.obj lps.obj --scale-b 1", 0), 1.0);
    assert_eq!(scratch.json("info lps.obj", 0)["frame"], "LPS");
    scratch.write("a.wkt", "SRID=4326;POINT (0 0)").write("b.wkt", "SRID=27700;POINT (3 4)");
    let unrelated = scratch.json("compare a.wkt b.wkt", 0);
    assert!(unrelated["lower"].as_f64().unwrap() > 4.9 && warns(&unrelated, "no conversion is known"), "{unrelated}");
}

#[test]
fn degrees_get_a_warning_or_become_metres() {
    let scratch = Scratch::new();
    scratch.write("plan.csv", "lat,lon\n0,0\n").write("low.csv", "lat,lon,ele\n0,0.001,0\n");
    scratch.write("high.csv", "lat,lon,alt (ft)\n0,0.001,1000\n");
    assert!(warns(&scratch.json("compare low.csv high.csv", 0), "in degrees"));
    assert!(scratch.run("compare plan.csv high.csv", 2).contains("--geographic"));
    let is_about = |result: &Value, metres: f64| {
        (result["lower"].as_f64().unwrap() - metres).abs() < 1e-3 && result["unit"] == "meter"
    };
    assert!(is_about(&scratch.json("compare low.csv high.csv --geographic", 0), 304.8));
    let check = |keys: &str| format!("[[check]]\na = \"low.csv\"\nb = \"high.csv\"\nmax = 400\n{keys}");
    scratch.write("degrees.toml", check("")).write("metres.toml", check("geographic = true"));
    scratch.run("check degrees.toml", 1);
    scratch.run("check metres.toml", 0);
    assert!(
        scratch
            .run("compare low.csv high.csv --geographic", 0)
            .contains("(lon 0.001, lat 0, height 304.8) on high.csv")
    );
    for files in ["plan.csv high.csv", "high.csv plan.csv"] {
        let result = scratch.json(&format!("compare {files} --geographic"), 0);
        assert!(
            is_about(&result, 6_378_137.0 * 0.001f64.to_radians()) && warns(&result, "only high.csv has heights"),
            "{result}"
        );
    }
}

#[test]
fn a_scan_is_measured_against_its_model() {
    let scratch = Scratch::new();
    scratch.write("model.obj", square(0.0)).write("scan.csv", "x,y,z\n1,1,1\n7,7,-3\n4,2,2\n");
    let words = "compare scan.csv model.obj --points --metric hausdorff --directed";
    let result = scratch.json(&format!("{words} --field field.ply --html page.html"), 0);
    assert_holds(&result, 3.0);
    assert!((result["estimates"]["mean"].as_f64().unwrap() - 2.0).abs() < 1e-9, "{result}");
    let saved = scratch.json("info field.ply", 0);
    assert!(saved["kind"] == "point-cloud" && saved["vertices"] == 3, "{saved}");
    let check = "[[check]]\na = \"scan.csv\"\nb = \"model.obj\"\nmax = 4\npoints = true";
    assert!(scratch.write("scan.toml", check).run("check scan.toml", 2).contains("point cloud"));
    assert!(scratch.read("page.html").contains("\"points\":true"));
}

#[test]
fn the_field_of_a_track_leaves_its_pauses_out() {
    let scratch = Scratch::new();
    scratch.write("paused.wkt", "MULTILINESTRING ((0 1, 1 1), (5 3, 8 3))").write("whole.wkt", "LINESTRING (0 0, 8 0)");
    let result = scratch.json("compare paused.wkt whole.wkt --metric hausdorff --directed --field field.ply", 0);
    assert!((result["estimates"]["mean"].as_f64().unwrap() - 2.5).abs() < 1e-9, "{result}");
    let saved = scratch.json("info field.ply", 0);
    assert!(saved["kind"] == "multi-curve" && saved["length"] == 4.0, "{saved}");
    assert_holds(&scratch.json("compare paused.wkt whole.wkt --metric frechet --join --relative-tolerance 0", 0), 3.0);
}
