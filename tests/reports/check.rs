//! `frechetd check`.

use quick_xml::events::Event;

use crate::{Scratch, assert_holds, gltf_square, printed, square, standings};

const WITHIN: &str = "[[check]]\nname = 'near'\na = 'low.obj'\nb = 'high.obj'\n";
const BEYOND: &str = "[[check]]\nname = 'far'\na = 'low.obj'\nb = 'high.obj'\nmax = 0.25\nmetric = 'frechet'\n";
/// A tie in `l3` cannot be decided.
const UNDECIDED: &str = "[[check]]\nname = 'tie'\na = 'p.csv'\nb = 'q.csv'\nmax = 6\nnorm = 'l3'\nmetric = 'frechet'\n";
const ERROR: &str = "[[check]]\nname = 'bad'\na = 'low.obj'\nb = 'broken.obj'\n";

fn project(checks: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    scratch
        .write("ci/low.obj", square(0.0))
        .write("ci/high.obj", square(0.5))
        .write("ci/broken.obj", "v 0 0 0\nf 1 2 3\n");
    scratch.write("ci/p.csv", "0,0,0\n15,20,25\n").write("ci/q.csv", "0,0,0\n12,16,20\n6,8,10\n15,20,25\n");
    scratch.write("ci/checks.toml", format!("\u{feff}[defaults]\nmax = 0.6\n{}", checks.concat()));
    scratch
}

#[test]
fn the_worst_check_gives_the_exit_status() {
    let checks = [WITHIN, UNDECIDED, BEYOND, ERROR];
    for (count, status) in [(1, 0), (2, 3), (3, 1), (4, 2)] {
        let report = project(&checks[..count]).json("check ci/checks.toml", status);
        assert_eq!(standings(&report), ["near within", "tie undecided", "far beyond", "bad error"][..count]);
        assert_holds(&report["checks"][0]["result"], 0.5);
    }
    let text = project(&[ERROR, WITHIN]).run("check ci/checks.toml", 2);
    assert!(text.contains("broken.obj: line 2") && text.ends_with("2 checks: 1 within, 1 error\n"), "{text}");
}

#[test]
fn folders_are_matched_by_file_name() {
    let scratch = Scratch::new();
    for (name, height) in
        [("old/a.obj", 0.0), ("new/a.obj", 0.1), ("old/in/b.OBJ", 0.0), ("new/in/b.OBJ", 2.0), ("new/c.obj", 0.0)]
    {
        scratch.write(name, square(height));
    }
    let manifest = "[[check]]\na = 'old'\nb = 'new'\nmax = 1\n";
    scratch.write("new/README.md", "# Parts").write("new/.d.obj", "").write("checks.toml", manifest);
    let report = scratch.json("check checks.toml", 2);
    assert_eq!(standings(&report), ["new/a.obj within", "new/c.obj error", "new/in/b.OBJ beyond"]);
    scratch.write("checks.toml", format!("{manifest}unmatched = 'skip'\n"));
    assert_eq!(standings(&scratch.json("check checks.toml", 1)).len(), 2);
    scratch.write("checks.toml", "[[check]]\na = 'old/in'\nb = 'new'\nmax = 1\nunmatched = 'skip'\n");
    assert!(scratch.run("check checks.toml", 2).contains("no mesh file in common"));
}

#[cfg(unix)]
#[test]
fn linked_folders_are_compared() {
    let scratch = Scratch::new();
    scratch.write("old/in/a.obj", square(0.0)).write("new/README.md", "").write("built/a.obj", square(2.0));
    for (target, link) in [("../built", "new/in"), ("../new", "built/circle")] {
        std::os::unix::fs::symlink(target, scratch.path().join(link)).unwrap();
    }
    scratch.write("checks.toml", "[[check]]\na = 'old'\nb = 'new'\nmax = 1\n");
    assert_eq!(standings(&scratch.json("check checks.toml", 1)), ["new/in/a.obj beyond"]);
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let scratch = project(&[WITHIN]);
    std::fs::hard_link(scratch.path().join("ci/low.obj"), scratch.path().join("link")).unwrap();
    for (words, cause) in [
        ("check ci/checks.toml --junit ci/checks.toml", "would replace the manifest"),
        ("check ci/checks.toml --html ci/../ci/low.obj", "would replace an operand"),
        ("check ci/checks.toml --junit out --html ./out", "--junit is saved there too"),
        ("check ci/checks.toml --junit none/out", "folder does not exist"),
        ("compare ci/low.obj ci/high.obj --html link", "would replace an operand"),
        ("compare - ci/high.obj --html ci/low.obj", "would replace an operand"),
        ("compare ci/low.obj ci/high.obj --field out.ply --field-b out.ply", "--field is saved there too"),
    ] {
        let input = std::fs::File::open(scratch.path().join("ci/low.obj")).unwrap();
        let message = printed(scratch.command(words).stdin(input).output().unwrap(), 2);
        assert!(message.contains(cause), "{words}: {message}");
    }
    assert_eq!(scratch.read("ci/low.obj"), square(0.0));
}

#[test]
fn junit_holds_no_character_that_xml_forbids() {
    let scratch = project(&[&WITHIN.replace("'near'", r#""\u0001\uFFFE\uFFFF""#)]);
    scratch.run("check ci/checks.toml --junit junit.xml", 0);
    assert!(!scratch.read("junit.xml").contains(['\u{1}', '\u{fffe}', '\u{ffff}']));
}

#[test]
fn a_faulty_manifest_is_located() {
    let faults = [
        ("[[check]]\na = 'a'\nb = 'b'\nmaxx = 1\n", "checks.toml: line 4: unknown field `maxx`"),
        ("[[check]]\na = 'a'\nb = 'b'\nmax = -1\n", "line 4: must be a finite number"),
        ("[[check]]\na = 'a'\nb = 'b'\n", "has no max"),
        ("version = 2\ncheck = []", "version 2"),
        ("", "there is no [[check]]"),
        ("[check]\na = 'a'\n", "double brackets"),
        ("[[check]]\na = \"C:\\users\"\n", "single quotes"),
        ("[[check]]\na = 'a'\nb = 'b'\nmax = '1 mm'\n", "expected a number"),
        ("[[check]]\na = 'a'\nb = 'b'\nmax = 1\ndirected = true\n", "needs metric"),
    ];
    for (manifest, cause) in faults {
        let message = Scratch::new().write("checks.toml", manifest).run("check checks.toml", 2);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn names_stay_text_in_junit_and_in_annotations() {
    const NAME: &str = "<a> & \"b\", 100%: </script>]]>";
    let scratch = project(&[WITHIN, &BEYOND.replace("far", NAME), ERROR]);
    let output = scratch.command("check ci/checks.toml --junit junit.xml").env("GITHUB_ACTIONS", "true").output();
    let text = printed(output.unwrap(), 2);
    let annotations: Vec<&str> = text.lines().filter(|line| line.starts_with("::")).collect();
    assert_eq!(annotations.len(), 2);
    assert!(
        annotations[0]
            .starts_with("::error file=ci/high.obj,title=<a> & \"b\"%2C 100%25%3A </script>]]> (beyond)::Fréchet")
    );

    let (xml, mut found) = (scratch.read("junit.xml"), Vec::new());
    let mut reader = quick_xml::Reader::from_str(&xml);
    loop {
        match reader.read_event().unwrap() {
            Event::Start(element) | Event::Empty(element) => match element.name().into_inner() {
                "testcase" => {
                    let name = element.try_get_attribute("name").unwrap().unwrap().value;
                    found.push(quick_xml::escape::unescape(&name).unwrap().into_owned());
                }
                kind @ ("failure" | "error") => found.push(kind.to_owned()),
                _ => {}
            },
            Event::Eof => break,
            _ => {}
        }
    }
    assert_eq!(found, ["near", NAME, "failure", "bad", "error"]);
}

#[test]
fn every_file_that_is_not_compared_is_named() {
    let scratch = Scratch::new();
    for (folder, end) in [("old", 1), ("new", 9)] {
        scratch.write(&format!("{folder}/a.obj"), square(0.0)).write(&format!("{folder}/.gitignore"), "");
        scratch.write(&format!("{folder}/path.CSV"), format!("0,0\n{end},0\n"));
    }
    scratch.write("old/gone.obj", square(0.0)).write("new/.cache/b.obj", square(0.0));
    let manifest = "[[check]]\na = 'old'\nb = 'new'\nmax = 1\nunmatched = 'skip'\n";
    let text = scratch.write("checks.toml", manifest).run("check checks.toml --junit junit.xml --html page.html", 0);
    for report in [text, scratch.read("junit.xml"), scratch.read("page.html")] {
        assert!(["old/gone.obj", "new/path.CSV", "new/.cache"].iter().all(|name| report.contains(name)));
        assert!(!report.contains(".gitignore"));
    }
    scratch.write("checks.toml", format!("[defaults]\nextensions = ['csv']\n{manifest}"));
    let report = scratch.json("check checks.toml", 1);
    assert_eq!(standings(&report), ["new/a.obj within", "new/path.CSV beyond"]);
    let rest = [("new/.cache", "hidden"), ("old/gone.obj", "unmatched")];
    assert_eq!(
        report["passedOver"],
        serde_json::json!(rest.map(|(path, reason)| serde_json::json!({"path": path, "reason": reason})))
    );
}

#[test]
fn no_output_replaces_a_file_that_an_operand_refers_to() {
    let (scratch, (document, buffer)) = (Scratch::new(), gltf_square(0.0));
    scratch.write("a.gltf", document).write("data/square.bin", &buffer).write("other.bin", "");
    scratch.write("checks.toml", "[[check]]\na = 'a.gltf'\nb = 'a.gltf'\nmax = 1\n");
    for words in ["compare a.gltf a.gltf --html data/square.bin", "check checks.toml --junit data/square.bin"] {
        assert!(scratch.run(words, 2).contains("would replace a file that an operand refers to"));
    }
    assert_eq!(std::fs::read(scratch.path().join("data/square.bin")).unwrap(), buffer);
    scratch.run("check checks.toml --junit other.bin", 0);
}
