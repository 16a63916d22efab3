//! What `compare` saves and follows, and the manual.

use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Duration;

use serde_json::Value;

use crate::{Scratch, assert_holds, square};

#[test]
fn the_field_has_a_distance_and_a_colour_a_vertex() {
    let scratch = Scratch::new();
    // A ramp that rises from the square by 2 along x.
    scratch.write("flat.obj", square(0.0)).write("ramp.obj", "v 0 0 0\nv 8 0 2\nv 8 8 2\nv 0 8 0\nf 1 2 3 4\n");
    let result = scratch.json("compare ramp.obj flat.obj --metric hausdorff --directed --field field.ply", 0);
    assert_holds(&result, 2.0);
    let estimate = |name: &str| result["estimates"][name].as_f64().unwrap();
    assert!((estimate("mean") - 1.0).abs() < 1e-9 && (estimate("rms") - 2f64.sqrt()).abs() < 1e-9);
    assert_eq!(scratch.json("info field.ply", 0)["id"], result["a"]);

    let bytes = std::fs::read(scratch.path().join("field.ply")).unwrap();
    let body = bytes.windows(11).position(|word| word == b"end_header\n").unwrap() + 11;
    let vertex = |k: usize| {
        let row = &bytes[body + 35 * k..];
        (row[24..27].to_vec(), f32::from_le_bytes(row[31..35].try_into().unwrap()))
    };
    assert_eq!([vertex(0), vertex(1)], [(vec![222, 226, 232], 0.0), (vec![104, 24, 108], 2.0)]);
    assert!(scratch.run("compare ramp.obj flat.obj --field-b field.ply", 0).contains("estimates"));
}

#[test]
fn the_mean_goes_by_area_and_a_field_can_have_a_sign() {
    let scratch = Scratch::new();
    // A ramp from 1 below the square to 3 above it, whose vertices alone would give a mean of 2.
    scratch.write("flat.obj", square(0.0)).write("ramp.obj", "v 0 0 -1\nv 8 0 3\nv 8 8 3\nv 0 8 -1\nf 1 2 3 4\n");
    let words = "compare ramp.obj flat.obj --metric hausdorff --directed --mean --field field.ply --signed";
    let result = scratch.json(words, 0);
    let estimate = |name: &str| result["estimates"][name].as_f64().unwrap();
    assert!((estimate("mean") - 1.25).abs() < 1e-3 && (estimate("rms") - (7f64 / 3.0).sqrt()).abs() < 1e-3);

    let bytes = std::fs::read(scratch.path().join("field.ply")).unwrap();
    let body = bytes.windows(11).position(|word| word == b"end_header\n").unwrap() + 11;
    let distance = |k: usize| f32::from_le_bytes(bytes[body + 35 * k..][31..35].try_into().unwrap());
    assert_eq!([distance(0), distance(1)], [-1.0, 3.0]);
    scratch.run("compare ramp.obj flat.obj --mean --norm l1", 2);
}

#[test]
fn a_page_is_saved_whatever_the_operands_are() {
    let scratch = Scratch::new();
    scratch.write("one.obj", square(0.0)).write("line.csv", "0,0,1\n8,8,1\n");
    scratch.write("</script>.obj", square(0.0) + "v 0 0 1\nv 1 0 1\nv 0 1 1\nf 5 6 7\n");
    for (words, statuses) in [
        ("one.obj </script>.obj", ["converged", "converged", "infinite"].map(Some)),
        ("line.csv one.obj --metric hausdorff", [Some("converged"), None, None]),
    ] {
        scratch.run(&format!("compare {words} --html page.html"), 0);
        let page = scratch.read("page.html");
        let data = page.split_once("type=\"application/json\">").unwrap().1.split_once("</script>").unwrap().0;
        let comparison = &serde_json::from_str::<Value>(data).unwrap()["comparisons"][0];
        assert_eq!(comparison["names"][1], words.split(' ').nth(1).unwrap());
        assert_eq!([0, 1, 2].map(|k| comparison["measurements"][k]["result"]["status"].as_str()), statuses);
        assert!(page.contains("three.js authors") && page.matches("</script>").count() == 2);
    }
}

#[test]
fn the_advised_scale_mends_a_wrongly_declared_unit() {
    let scratch = Scratch::new();
    for unit in ["mm", "m", "in"] {
        scratch.write(unit, format!("x ({unit}),y ({unit})\n0,0\n10,0\n"));
    }
    for operands in ["mm m", "m mm", "mm in", "in mm"] {
        let warnings = scratch.json(&format!("compare {operands}"), 0)["warnings"].to_string();
        assert!(warnings.contains("(--scale-b 1,"), "{warnings}");
        assert_holds(&scratch.json(&format!("compare {operands} --scale-b 1"), 0), 0.0);
    }
}

#[test]
fn the_terminal_follows_saves() {
    struct Watcher(std::process::Child);
    impl Drop for Watcher {
        fn drop(&mut self) {
            let _ = self.0.kill().and_then(|()| self.0.wait());
        }
    }
    let scratch = Scratch::new();
    scratch.write("a.obj", square(0.0)).write("b.obj", square(1.0));
    let mut command = scratch.command("compare a.obj b.obj --watch --json");
    let (output, input) = std::io::pipe().unwrap();
    let _watcher = Watcher(command.stderr(input.try_clone().unwrap()).stdout(Stdio::from(input)).spawn().unwrap());
    let (sender, lines) = std::sync::mpsc::channel();
    std::thread::spawn(move || BufReader::new(output).lines().try_for_each(|line| sender.send(line.unwrap())));
    let next = |start: &str| {
        std::iter::repeat_with(|| lines.recv_timeout(Duration::from_secs(60)).unwrap())
            .find(|line| line.starts_with(start))
    };
    assert_holds(&serde_json::from_str(&next("{").unwrap()).unwrap(), 1.0);
    scratch.write("b.obj", "v 0 0 0\nf 1 2");
    assert!(next("error").unwrap().contains("b.obj"));
    scratch.write("b.obj", square(3.0));
    assert_holds(&serde_json::from_str(&next("{").unwrap()).unwrap(), 3.0);
}

#[test]
fn completions_and_the_manual_know_every_flag() {
    let scratch = Scratch::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(scratch.run(&format!("completions {shell}"), 0).contains("junit"), "{shell}");
    }
    assert!(scratch.run("man", 0).contains(".TH frechetd 1"));
    scratch.run("man --out man1", 0);
    assert!(scratch.read("man1/frechetd-compare.1").contains("html"));
}

#[test]
fn numbers_without_a_unit_say_so_once_and_far_witnesses_differ() {
    let scratch = Scratch::new();
    scratch.write("a.csv", "500000,5400000\n500010,5400000\n").write("b.csv", "500000,5400000.02\n500010,5400000.02\n");
    let text = scratch.run("compare a.csv b.csv --metric all", 0);
    assert_eq!(text.matches("file units").count(), 1, "{text}");
    assert!(text.contains(", 5400000)") && text.contains(", 5400000.02)"), "{text}");
}
