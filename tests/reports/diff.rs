//! `diff`, and what `compare` and `check` have of it.

use crate::{Scratch, square, standings};

/// A box, as OBJ. Its faces point inwards if `min` and `max` are swapped.
pub fn block(min: [f64; 3], max: [f64; 3]) -> String {
    let corner = |k: usize| [0, 1, 2].map(|axis| if k >> axis & 1 == 0 { min[axis] } else { max[axis] });
    let vertices = (0..8).map(corner).map(|[x, y, z]| format!("v {x} {y} {z}\n"));
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    vertices.chain(faces.map(|[p, q, r, s]| format!("f {} {} {} {}\n", p - 8, q - 8, r - 8, s - 8))).collect()
}

pub fn example(name: &str) -> Vec<u8> {
    std::fs::read(format!("examples/{name}.stl")).unwrap()
}

#[test]
fn a_moved_bore_is_one_line() {
    let scratch = Scratch::new();
    scratch.write("a.stl", example("bracket")).write("b.stl", example("bracket-bore-moved"));
    let (text, shown) = (scratch.run("diff a.stl b.stl", 1), include_str!("../../docs/dimensions.md"));
    assert!(text.starts_with("1  hole  moved by (0, 10, 0)  Ø2, near") && shown.contains(&text), "{text}");
    assert_eq!(
        scratch.run("diff a.stl a.stl --threshold 0.1", 0),
        "Nothing changed: everything is proven within 0.1 file units.\n"
    );
    assert!(scratch.run("diff a.stl b.stl --timeout 0", 3).contains("unexamined"));
    assert!(scratch.run("diff a.stl b.stl --threshold 0", 2).contains("threshold"));
}

#[test]
fn the_manual_shows_what_is_printed() {
    let run = |old: &str, new: &str| {
        let mut command = Scratch::new().command(&format!("diff examples/{old} examples/{new}"));
        crate::printed(command.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap(), 1)
    };
    let part = run("tensioner-old.stl", "tensioner-new.stl");
    assert!(
        include_str!("../../README.md").contains(&part) && include_str!("../../docs/diff.md").contains(&part),
        "{part}"
    );
    let assembly = run("idler-old.obj", "idler-new.obj");
    assert!(include_str!("../../docs/assemblies.md").contains(&assembly), "{assembly}");
}

#[test]
fn each_change_has_its_own_frechet_distance() {
    // A sheet of 12 by 4 squares, whose vertex at (2, 2) is lifted by 0.75. B also has a body that A lacks.
    let sheet = |lift: f64| {
        let vertex = |k: usize| format!("v {} {} {}\n", k % 13, k / 13, if k == 28 { lift } else { 0.0 });
        let face = |k: usize| format!("f {} {} {}\nf {0} {2} {}\n", k + 1, k + 2, k + 15, k + 14);
        (0..65).map(vertex).chain((0..52).filter(|k| k % 13 < 12).map(face)).collect::<String>()
    };
    let scratch = Scratch::new();
    scratch.write("a.obj", sheet(0.0)).write("b.obj", sheet(0.75) + &block([9.0, 1.0, 1.0], [10.0, 2.0, 2.0]));
    let list = scratch.json("diff a.obj b.obj --no-align --metric frechet --timeout 100", 1);
    let [body, peak] = [0, 1].map(|k| &list["changes"][k]["frechet"]);
    assert_eq!((&body["status"], &peak["status"]), (&"infinite".into(), &"converged".into()), "{list}");
    let [lower, upper] = ["lower", "upper"].map(|key| peak[key].as_f64().unwrap());
    assert!(lower <= 0.75 && 0.75 <= upper && peak.get("others").is_none(), "{peak}");

    let text = scratch.run("diff a.obj b.obj --no-align --metric frechet --timeout 100", 1);
    assert!(text.contains("; Fréchet distance infinite\n") && text.contains("; Fréchet distance ≈ 0.75\n"), "{text}");
    scratch.write("a.csv", "0,0\n1,0\n");
    assert!(scratch.run("diff a.csv a.csv --metric frechet", 2).contains("needs two surfaces"));
}

#[test]
fn a_fold_over_the_border_is_not_cut_into_two_parts() {
    let sheet = |moved: &str| {
        let vertex = |k: usize| if k == 139 { format!("{moved}\n") } else { format!("{} {}\n", k / 13, k % 13) };
        let face = |k: usize| format!("3 {k} {} {}\n3 {k} {1} {}\n", k + 13, k + 14, k + 1);
        let lines = (0..169).map(vertex).chain((0..156).filter(|k| k % 13 < 12).map(face));
        "nOFF\n2\n169 288 0\n".to_owned() + &lines.collect::<String>()
    };
    let scratch = Scratch::new();
    scratch.write("a.off", sheet("10 9")).write("b.off", sheet("12.165 9.25"));
    // Only an upper bound proves that the distance is finite, and it may take any time to find the first.
    let run = |doublings: u32| {
        scratch.json(
            &format!("diff a.off b.off --no-align --threshold 0.03 --metric frechet --timeout {}", 1 << doublings),
            1,
        )
    };
    let found = (1..10)
        .map(|doublings| run(doublings)["changes"][0]["frechet"].take())
        .find(|it| it["upper"].is_number() || it["status"] == "infinite");
    assert!(found.as_ref().is_some_and(|it| it["upper"].is_number()), "{found:?}");
}

#[test]
fn what_doubles_cannot_show_is_not_called_unchanged() {
    let scratch = Scratch::new();
    scratch
        .write("far.obj", block([0.0, 0.0, 1e15], [1.0, 2.0, 1e15 + 3.0]))
        .write("near.obj", block([0.0; 3], [1.0, 2.0, 3.05]));
    assert!(scratch.run("diff far.obj near.obj --threshold 0.01", 2).contains("deviation"));
    scratch.write("tiny.obj", block([0.0; 3], [1e-90; 3]));
    assert!(scratch.run("compare tiny.obj tiny.obj --within 1e-91", 2).contains("scale"));
    scratch.write("turned.obj", block([1.0, 2.0, 3.05], [0.0; 3]));
    assert!(scratch.run("diff near.obj turned.obj", 0).starts_with("Note: b is inside out, and a is not."));
}

#[test]
fn a_part_that_was_only_moved_has_not_changed() {
    let scratch = Scratch::new();
    scratch
        .write("a.obj", block([0.0; 3], [40.0, 20.0, 10.0]))
        .write("b.obj", block([12.0, 0.0, 3.0], [52.0, 20.0, 13.0]));
    assert!(scratch.run("diff a.obj b.obj", 0).starts_with("B is A translated by (12, 0, 3).\nNothing else changed"));
    assert_eq!(scratch.json("diff a.obj b.obj --no-align", 1).get("alignment"), None);
    let warning = &scratch.json("compare a.obj b.obj", 0)["warnings"][0];
    assert!(warning.as_str().unwrap().starts_with("b looks like a translated by (12, 0, 3); --align"), "{warning}");
    let aligned = scratch.json("compare a.obj b.obj --align --metric all --max 0.001", 0);
    assert_eq!((&aligned[2]["alignment"]["transform"][0][3], aligned[2].get("warnings")), (&(-12.0).into(), None));
}

#[test]
fn equal_changes_share_a_line_and_compare_names_the_void() {
    let (scratch, solid) = (Scratch::new(), block([0.0; 3], [40.0, 20.0, 10.0]));
    let void = |x: f64| block([x + 0.2, 10.2, 5.1], [x, 10.0, 4.9]);
    scratch
        .write("a.obj", &solid)
        .write("b.obj", solid.clone() + &void(10.0) + &void(20.0) + &void(30.0))
        .write("c.obj", solid + &void(10.0));
    let text = scratch.run("diff a.obj b.obj", 1);
    assert!(
        text.starts_with("1  removed  by up to 5  a new void each, 3 places") && text.lines().count() == 2,
        "{text}"
    );
    let results = scratch.json("compare a.obj c.obj --metric all", 0);
    let [weak, frechet] = [1, 2].map(|k| results[k]["warnings"][0].as_str().unwrap());
    assert!(
        weak.contains("b has and a lacks: a void near (10.1, 10.1, 5)") && weak.contains("0.008 in volume"),
        "{weak}"
    );
    assert!(
        frechet.contains("b has a stray shell near (10.1, 10.1, 5)") && frechet.contains("frechetd diff"),
        "{frechet}"
    );
}

#[test]
fn shares_and_percentiles_are_limits() {
    let scratch = Scratch::new();
    // A ramp from the floor up to 1, whose points are as far from the floor as they are high.
    scratch
        .write("ramp.obj", "v 0 0 0\nv 8 0 1\nv 8 8 1\nv 0 8 0\nf 1 2 3 4\n")
        .write("floor.obj", square(0.0))
        .write("high.obj", square(5.0));
    let compare = |flags: &str, status| scratch.run(&format!("compare ramp.obj floor.obj --directed {flags}"), status);
    assert!(compare("--within 0.75 --min-share 0.7", 0).contains("share of A within 0.75"));
    assert!(compare("--within 0.75 --min-share 0.8", 1).contains("below the limit of 80%"));
    assert!(compare("--percentile 95 --max 0.96", 0).contains("≈ 0.95"));
    assert!(compare("--percentile 95 --max 0.94", 1).contains("95th percentile"));
    assert!(compare("--percentile 95 --metric frechet", 2).contains("hausdorff"));

    let check =
        |name: &str, keys: &str| format!("[[check]]\nname = '{name}'\na = 'ramp.obj'\nb = 'floor.obj'\n{keys}\n");
    let checks = [
        "[defaults]\ndirected = true\nmax = 0.96\n".to_owned(),
        check("all", ""),
        check("most", "percentile = 95"),
        check("enough", "within = 0.5\nmin-share = 0.49"),
        check("too-little", "within = 0.5\nmin-share = 0.51"),
        "[[check]]\nname = 'laid'\na = 'floor.obj'\nb = 'high.obj'\nalign = 'rigid'\n".to_owned(),
    ];
    let report = scratch.write("shapes.toml", checks.concat()).json("check shapes.toml", 1);
    assert_eq!(standings(&report), ["all beyond", "most within", "enough within", "too-little beyond", "laid within"]);
    assert!(scratch.write("bad.toml", check("bad", "within = 0.5")).run("check bad.toml", 2).contains("no min-share"));
}
