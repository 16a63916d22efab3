//! Checks that hold a pair to "no change but these".

use crate::diff::{block, example};
use crate::{Scratch, square, standings};

const BRACKETS: &str = "a = 'old.stl'\nb = 'new.stl'";
const ASSEMBLIES: &str = "a = 'old.obj'\nb = 'new.obj'";

fn project(defaults: &str, checks: &[(&str, &str, &str)]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("old.stl", example("bracket")).write("new.stl", example("bracket-bore-moved"));
    for (name, height) in [("old.obj", 12.0), ("new.obj", 13.0)] {
        let (base, lid) = (block([0.0; 3], [40.0, 20.0, 8.0]), block([0.0, 0.0, 10.0], [40.0, 20.0, height]));
        scratch.write(name, format!("o base\n{base}o lid\n{lid}"));
    }
    let checks = checks.iter().map(|(name, pair, keys)| format!("[[check]]\nname = '{name}'\n{pair}\n{keys}\n"));
    scratch.write("checks.toml", format!("[defaults]\n{defaults}\n{}", String::from_iter(checks)));
    scratch
}

#[test]
fn only_what_is_allowed_may_change() {
    let scratch = project(
        "max = 100",
        &[
            ("same", "a = 'old.stl'\nb = 'old.stl'", "unchanged = true"),
            ("whole", BRACKETS, "allow = [{min = [25, -10, -1], max = [35, 10, 7]}]"),
            ("half", BRACKETS, "allow = [{min = [25, 0, -1], max = [35, 10, 7]}]"),
            ("lid", ASSEMBLIES, "allow-parts = ['l*']"),
            ("base", ASSEMBLIES, "allow-parts = ['base']"),
            ("hasty", BRACKETS, "threshold = 0.5\ntimeout = 0"),
            ("distance", BRACKETS, ""),
        ],
    );
    let report = scratch.json("check checks.toml --html checks.html --junit checks.xml", 1);
    assert_eq!(
        standings(&report).join(", "),
        "same within, whole within, half beyond, lid within, base beyond, hasty undecided, distance within"
    );
    assert_eq!(report["checks"][1]["diff"]["dimensions"][0]["allowed"], true);
    assert_eq!(report["checks"][4]["diff"]["parts"].as_array().unwrap().len(), 2);
    assert!(scratch.read("checks.xml").contains("(0, 10, 0)"));
    assert!(scratch.read("checks.html").contains("<button data-revisions=\"0\">"));
    assert!(scratch.run("check checks.toml", 1).contains("whole: changed only as allowed"));
}

#[test]
fn a_checks_own_keys_say_what_it_is() {
    let (moved, padded) = ("a = 'low.obj'\nb = 'high.obj'", "a = 'low.obj'\nb = 'padded.obj'");
    let checks =
        [("moved", moved, ""), ("aligned", moved, "align = 'rigid'"), ("near", moved, "max = 1"), ("more", padded, "")];
    let scratch = project("unchanged = true", &checks);
    scratch.write("low.obj", square(0.0)).write("high.obj", square(0.5)).write("padded.obj", square(0.0) + "bulge 1\n");
    let report = scratch.json("check checks.toml", 1);
    assert_eq!(standings(&report), ["moved beyond", "aligned within", "near within", "more undecided"]);
    let error = project("", &[("both", BRACKETS, "allow = []\nmax = 1")]).run("check checks.toml", 2);
    assert!(error.contains("\"both\" has allow") && error.contains("and max"), "{error}");
}
