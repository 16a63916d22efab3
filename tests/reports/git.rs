//! Operands that name a git revision.

use std::process::Command;

use crate::{Scratch, assert_holds, gltf_square, printed, square, standings};

pub fn git(scratch: &Scratch, words: &str) {
    let mut command = Command::new("git");
    command.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]).args(words.split(' '));
    command.env("GIT_CONFIG_GLOBAL", scratch.path().join("none")).env("GIT_CONFIG_NOSYSTEM", "1");
    printed(command.current_dir(scratch.path()).output().unwrap(), 0);
}

/// `parts/plate.obj` was committed at the heights 0 and 1, and is now at 3.
fn repository() -> Scratch {
    let scratch = Scratch::new();
    git(&scratch, "init");
    for height in [0.0, 1.0] {
        scratch.write("parts/plate.obj", square(height));
        git(&scratch, "add .");
        git(&scratch, "commit -m plate");
    }
    scratch.write("parts/plate.obj", square(3.0));
    scratch
}

#[test]
fn a_revision_is_compared_with_the_work_tree() {
    let scratch = repository();
    assert_holds(&scratch.json("compare HEAD~1:parts/plate.obj parts/plate.obj", 0), 3.0);
    let mut below = scratch.command("compare HEAD~1:plate.obj HEAD:parts/plate.obj --json");
    let result = printed(below.current_dir(scratch.path().join("parts")).output().unwrap(), 0);
    assert_holds(&serde_json::from_str(&result).unwrap(), 1.0);
    scratch.write("HEAD:parts/plate.obj", square(7.0));
    assert_holds(&scratch.json("compare HEAD:parts/plate.obj parts/plate.obj", 0), 4.0);
}

#[test]
fn what_git_lacks_is_named() {
    let scratch = repository();
    assert!(scratch.run("info HEAD:parts/none.obj", 2).contains("the revision HEAD has no parts/none.obj"));
    assert!(scratch.run("info HEAD~9:parts/plate.obj", 2).contains("git knows no revision HEAD~9"));
    assert!(scratch.run("info HEAD:parts", 2).contains("a folder"));
}

#[test]
fn an_lfs_pointer_leads_to_its_object() {
    let (scratch, hash) = (repository(), "ab".repeat(32));
    scratch.write("big.obj", format!("version https://git-lfs.github.com/spec/v1\noid sha256:{hash}\nsize 50\n"));
    git(&scratch, "add big.obj");
    git(&scratch, "commit -m pointer");
    scratch.write(&format!(".git/lfs/objects/ab/ab/{hash}"), square(5.0));
    assert_holds(&scratch.json("compare HEAD:big.obj parts/plate.obj", 0), 2.0);
}

#[test]
fn a_manifest_compares_a_folder_with_its_past() {
    let scratch = repository();
    let check = |name: &str, a: &str| format!("[[check]]\nname = '{name}'\na = '{a}'\nb = '.'\nmax = 2.5\n");
    scratch.write("parts/checks.toml", check("last", "HEAD:.") + &check("first", "HEAD~1:parts"));
    let report = scratch.json("check parts/checks.toml", 1);
    assert_eq!(standings(&report), ["last/plate.obj within", "first/plate.obj beyond"]);
}

const GATE: &str = "[[check]]\na = 'HEAD:parts'\nb = 'parts'\nmax = 2.5\nunmatched = 'skip'\n";

#[test]
fn the_index_is_a_revision_too() {
    let scratch = repository();
    git(&scratch, "add .");
    for index in [":parts/plate.obj", ":0:parts/plate.obj"] {
        assert_holds(&scratch.json(&format!("compare HEAD:parts/plate.obj {index}"), 0), 2.0);
    }
}

#[test]
fn a_submodule_is_compared_at_its_recorded_commit() {
    let (top, inner) = (repository(), repository());
    git(&top, &format!("-c protocol.file.allow=always submodule add {} parts/vendor", inner.path().display()));
    git(&top, "commit -m vendor");
    top.write("gate.toml", GATE).write("parts/vendor/parts/plate.obj", square(9.0));
    assert_holds(&top.json("compare HEAD:parts/vendor/parts/plate.obj parts/vendor/parts/plate.obj", 0), 8.0);
    let expected = ["parts/plate.obj within", "parts/vendor/parts/plate.obj beyond"];
    assert_eq!(standings(&top.json("check gate.toml", 1)), expected);
    // As in a hook.
    let hooked = top.command("check gate.toml").env("GIT_DIR", top.path().join(".git")).output().unwrap();
    printed(hooked, 1);

    for gone in ["parts/vendor", ".git/modules"] {
        std::fs::remove_dir_all(top.path().join(gone)).unwrap();
    }
    let report = top.json("check gate.toml", 2);
    assert_eq!(standings(&report), ["parts/plate.obj within", "parts/vendor error"]);
    assert!(report["checks"][1]["error"]["message"].as_str().unwrap().contains("git submodule update"));
}

#[cfg(unix)]
#[test]
fn committed_links_are_followed_within_the_revision() {
    let scratch = repository();
    scratch.write("library/nut.obj", square(0.0)).write("gate.toml", GATE);
    let links = [
        ("plate.obj", "parts/latest.obj"),
        ("../library", "parts/bought"),
        ("../parts", "library/circle"),
        ("../elsewhere.obj", "out.obj"),
        ("loop.obj", "loop.obj"),
    ];
    links.iter().for_each(|(target, link)| std::os::unix::fs::symlink(target, scratch.path().join(link)).unwrap());
    git(&scratch, "add .");
    git(&scratch, "commit -m links");
    scratch.write("library/nut.obj", square(5.0));
    let expected = ["parts/bought/nut.obj beyond", "parts/latest.obj within", "parts/plate.obj within"];
    assert_eq!(standings(&scratch.json("check gate.toml", 1)), expected);
    assert!(scratch.run("info HEAD:out.obj", 2).contains("out of the repository"));
    assert!(scratch.run("info HEAD:loop.obj", 2).contains("circle"));
}

#[test]
fn a_gltf_takes_its_buffer_from_the_same_revision() {
    let (scratch, (document, buffer)) = (repository(), gltf_square(0.0));
    scratch.write("parts/a.gltf", document);
    git(&scratch, "add .");
    git(&scratch, "commit -m alone");
    scratch.write("parts/data/square.bin", buffer);
    git(&scratch, "add .");
    git(&scratch, "commit -m whole");
    scratch.write("parts/data/square.bin", gltf_square(2.0).1);
    assert_holds(&scratch.json("compare HEAD:parts/a.gltf parts/a.gltf", 0), 2.0);
    assert!(scratch.run("info HEAD~1:parts/a.gltf", 2).contains("refers to data/square.bin"));
}
