//! Which models a review finds to differ, in every state of a repository and in two folders.

use serde_json::Value;

use crate::git::git;
use crate::review::{commit, repository};
use crate::{Scratch, gltf_square, printed, square};

/// Each model's path and status.
fn statuses(text: &str) -> Vec<String> {
    let review: Value = serde_json::from_str(text).unwrap();
    let line = |model: &Value| ["path", "status"].map(|key| model[key].as_str().unwrap()).join(" ");
    review["models"].as_array().unwrap().iter().map(line).collect()
}

#[track_caller]
fn review(scratch: &Scratch, words: &str, status: i32) -> Vec<String> {
    statuses(&scratch.run(&format!("review --json --no-align {words}"), status))
}

fn plate() -> Scratch {
    repository(&[("plate.obj", square(0.0).as_bytes())])
}

#[test]
fn a_new_model_is_added_however_it_is_staged() {
    for add in ["add new.obj", "add -N new.obj"] {
        let scratch = plate();
        git(scratch.write("new.obj", square(1.0)), add);
        assert_eq!(review(scratch.write("new.obj", square(2.0)), "HEAD", 1), ["new.obj added"]);
    }
}

#[cfg(unix)]
#[test]
fn a_link_changes_with_its_target_and_with_the_links_on_the_way() {
    let scratch = repository(&[("v1/out", square(0.0).as_bytes()), ("v2/out", square(1.0).as_bytes())]);
    let link = |target: &str, name: &str| std::os::unix::fs::symlink(target, scratch.path().join(name)).unwrap();
    link("v1", "current");
    link("current/out", "part.obj");
    commit(&scratch);
    assert_eq!(review(scratch.write("v1/out", square(3.0)), "HEAD", 1), ["part.obj changed"]);
    commit(&scratch);
    std::fs::remove_file(scratch.path().join("current")).unwrap();
    link("v2", "current");
    assert_eq!(review(&scratch, "HEAD", 1), ["part.obj changed"]);
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_are_not_utf8_stay_apart() {
    use std::os::unix::ffi::OsStrExt;
    let scratch = plate();
    let write =
        |name: &[u8], height| std::fs::write(scratch.path().join(std::ffi::OsStr::from_bytes(name)), square(height));
    [b"\xe8.obj", b"\xe9.obj"].iter().for_each(|name| write(*name, 0.0).unwrap());
    commit(&scratch);
    write(b"\xe8.obj", 1.0).unwrap();
    assert_eq!(review(&scratch, "HEAD", 1), ["\\350.obj changed"]);
    commit(&scratch);
    assert_eq!(review(&scratch, "HEAD~1 HEAD", 1), ["\\350.obj changed"]);
}

#[test]
fn a_bare_repository_has_revisions_and_no_working_tree() {
    let (scratch, bare) = (plate(), Scratch::new());
    commit(scratch.write("plate.obj", square(1.0)).write("other.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"));
    git(&bare, &format!("clone --bare {} .", scratch.path().display()));
    assert_eq!(review(&bare, "HEAD~1 HEAD -- plate.obj", 1), ["plate.obj changed"]);
    assert_eq!(review(&bare, "-- HEAD~1 HEAD", 1), ["other.obj added", "plate.obj changed"]);
    assert!(bare.run("review HEAD", 2).contains("no working tree"));
}

#[test]
fn a_submodule_is_read_when_it_is_shallow_or_removed_and_named_when_it_is_absent() {
    let (top, inner, clone) = (plate(), plate(), Scratch::new());
    let allowed = "-c protocol.file.allow=always";
    git(&top, &format!("{allowed} submodule add --name library file://{} vendor", inner.path().display()));
    commit(&top);
    commit(inner.write("plate.obj", square(2.0)));
    git(&top, "-C vendor pull");
    commit(&top);
    git(&clone, &format!("clone {} .", top.path().display()));
    assert_eq!(review(&clone, "HEAD~1 HEAD", 3), ["vendor undecided"]);
    assert_eq!(review(&clone, "HEAD~1 HEAD -- *.stl", 3), ["vendor undecided"]);
    assert_eq!(review(&clone, "HEAD~1 HEAD -- :!vendor", 0), [""; 0]);
    git(&clone, &format!("{allowed} submodule update --init --depth=1"));
    assert_eq!(review(&clone, "HEAD~1 HEAD", 1), ["vendor/plate.obj changed"]);
    git(&top, "rm vendor");
    commit(&top);
    assert_eq!(review(&top, "HEAD~1 HEAD", 1), ["vendor/plate.obj removed"]);
}

#[test]
fn all_of_gits_complaint_is_shown() {
    let scratch = plate();
    let mut command = scratch.command("review HEAD");
    command.env("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1").env("GIT_CONFIG_NOSYSTEM", "1");
    let said = printed(command.env("GIT_CONFIG_GLOBAL", scratch.path().join("none")).output().unwrap(), 2);
    assert!(said.contains("dubious ownership") && said.contains("safe.directory"), "{said}");
}

#[test]
fn a_model_in_lfs_is_not_fetched_for_a_change_to_a_text() {
    let pointer = format!("version https://git-lfs.github.com/spec/v1\noid sha256:{}\nsize 9\n", "a".repeat(64));
    let scratch = repository(&[("part.glb", pointer.as_bytes()), ("README.md", b"old")]);
    let (trace, mut command) = (Scratch::new(), scratch.write("README.md", "new").command("review HEAD"));
    printed(command.env("GIT_TRACE", trace.path().join("log")).output().unwrap(), 0);
    assert!(trace.read("log").contains("cat-file") && !trace.read("log").contains("smudge"));
}

#[test]
fn paths_narrow_a_review_as_in_git() {
    let ((document, low), (_, high), flat) = (gltf_square(0.0), gltf_square(2.0), square(0.0));
    let scratch = repository(&[
        ("a/one.obj", flat.as_bytes()),
        ("b/two.obj", flat.as_bytes()),
        ("b/plate.gltf", document.as_bytes()),
        ("b/data/square.bin", &low),
    ]);
    scratch.write("a/one.obj", square(1.0)).write("b/two.obj", square(3.0)).write("b/data/square.bin", high);
    assert_eq!(review(&scratch, "HEAD -- *.obj", 1), ["a/one.obj changed", "b/two.obj changed"]);
    assert_eq!(review(&scratch, "HEAD -- b :!*.obj", 1), ["b/plate.gltf changed"]);
    let mut below = scratch.command("review HEAD --json --no-align -- .");
    let text = printed(below.current_dir(scratch.path().join("a")).output().unwrap(), 1);
    assert_eq!(statuses(&text), ["a/one.obj changed"]);
    let listed = &serde_json::from_str::<Value>(&text).unwrap()["models"][0]["result"];
    assert_eq!(listed["changes"], scratch.json("diff HEAD:a/one.obj a/one.obj --no-align", 1)["changes"]);
}

#[test]
fn two_folders_are_reviewed() {
    let (scratch, (document, low), (_, high)) = (Scratch::new(), gltf_square(0.0), gltf_square(2.0));
    scratch.write("old/plate.obj", square(0.0)).write("new/parts/base.obj", square(0.0));
    assert!(scratch.run("diff old new", 0).contains("parts/base.obj (was plate.obj): only renamed"));
    scratch.write("old/x.gltf", &document).write("old/data/square.bin", low).write("old/gone.obj", square(5.0));
    scratch.write("new/x.gltf", &document).write("new/data/square.bin", high);
    let found = statuses(&scratch.run("diff old new --no-align --json", 1));
    assert_eq!(found, ["gone.obj removed", "parts/base.obj same", "x.gltf changed"]);
}

#[test]
fn the_diff_driver_finds_each_revisions_buffer() {
    let ((document, low), (_, high)) = (gltf_square(0.0), gltf_square(2.0));
    let scratch =
        repository(&[("x.gltf", document.as_bytes()), ("data/square.bin", &low), (".gitattributes", b"*.gltf diff=f")]);
    scratch.write("x.gltf", document + "\n").write("data/square.bin", high);
    let driver = format!("diff.f.command='{}' git-diff --no-align --", env!("CARGO_BIN_EXE_frechetd"));
    let diff = |words: &[&str]| {
        let mut command = std::process::Command::new("git");
        printed(command.args(["-c", &driver, "diff"]).args(words).current_dir(scratch.path()).output().unwrap(), 0)
    };
    assert!(diff(&[]).contains("x.gltf: changed"), "{}", diff(&[]));
    commit(&scratch);
    assert!(diff(&["HEAD~1", "HEAD"]).contains("x.gltf: changed"));
}

#[cfg(unix)]
#[test]
fn a_page_that_cannot_be_written_whole_leaves_the_old_one() {
    let scratch = Scratch::new();
    scratch.write("a.obj", square(0.0)).write("b.obj", square(1.0)).write("page.html", "old");
    let script = "trap '' XFSZ; ulimit -f 8; exec \"$0\" compare a.obj b.obj --html page.html";
    let mut command = std::process::Command::new("sh");
    printed(
        command.args(["-c", script, env!("CARGO_BIN_EXE_frechetd")]).current_dir(scratch.path()).output().unwrap(),
        2,
    );
    assert_eq!((scratch.read("page.html").as_str(), scratch.path().read_dir().unwrap().count()), ("old", 3));
}
