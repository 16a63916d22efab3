//! `review`, the diff driver, and the pictures of changes.

use std::process::Command;

use crate::diff::{block, example};
use crate::git::git;
use crate::{Scratch, gltf_square, printed, square};

const ADDED: [u8; 3] = [0, 114, 178];
const REMOVED: [u8; 3] = [230, 108, 0];

pub fn commit(scratch: &Scratch) {
    git(scratch, "add .");
    git(scratch, "commit -m models");
}

pub fn repository(files: &[(&str, &[u8])]) -> Scratch {
    let scratch = Scratch::new();
    git(&scratch, "init --initial-branch=main");
    for (name, content) in files {
        scratch.write(name, content);
    }
    commit(&scratch);
    scratch
}

/// For the left and the right half of a picture, the share of its pixels that have a shade of the colour.
fn shares(scratch: &Scratch, name: &str, colour: [u8; 3]) -> [f64; 2] {
    let file = std::io::Cursor::new(std::fs::read(scratch.path().join(name)).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let (width, mut samples) = (reader.info().width as usize, vec![0; reader.output_buffer_size().unwrap()]);
    reader.next_frame(&mut samples).unwrap();
    let dot = |p: &[u8], q: &[u8]| p.iter().zip(q).map(|(&x, &y)| f64::from(x) * f64::from(y)).sum::<f64>();
    let has_colour = |pixel: &[u8]| dot(pixel, &colour).powi(2) > 0.995 * dot(pixel, pixel) * dot(&colour, &colour);
    [false, true].map(|is_right| {
        let half = samples.chunks(3).enumerate().filter(|(k, _)| (k % width >= width / 2) == is_right);
        half.filter(|(_, pixel)| has_colour(pixel)).count() as f64 / (samples.len() / 6) as f64
    })
}

#[test]
fn every_model_that_differs_has_its_line() {
    let (solid, plate) = (block([0.0; 3], [40.0, 20.0, 10.0]), square(0.0));
    let scratch = repository(&[
        ("bored.stl", &example("bracket")),
        ("moved.obj", solid.as_bytes()),
        ("meshed.obj", plate.as_bytes()),
        ("gone.obj", b"v 0 0 0\nv 3 0 0\nv 0 2 0\nf 1 2 3\n"),
        ("old/name.stl", &example("bracket-coarse")),
        ("same.obj", block([0.0; 3], [1.0; 3]).as_bytes()),
    ]);
    assert_eq!(scratch.run("review HEAD", 0), "No model differs\n");
    git(&scratch, "mv old/name.stl renamed.stl");
    git(&scratch, "rm gone.obj");
    scratch.write("moved.obj", block([5.0, 0.0, 0.0], [45.0, 20.0, 10.0]));
    scratch.write("meshed.obj", plate.replace("f 1 2 3 4", "v 3 4 0\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5"));
    scratch.write("bored.stl", example("bracket-bore-moved")).write("notes.txt", "notes");
    scratch.write("new.off", "OFF\n3 1 0\n0 0 0\n7 0 0\n0 5 1\n3 0 1 2\n");
    let text = scratch.run("review HEAD", 1);
    let expected = [
        "bored.stl: changed",
        "    1  hole  moved by (0, 10, 0)  Ø2",
        "    Volume 35,931 in both. Everything else",
        "gone.obj: removed. 3 × 2 × 0 file units.",
        "meshed.obj: only retessellated. Nothing changed",
        "moved.obj: only moved. B is A translated by (5, 0, 0). Nothing else changed",
        "new.off: added. 7 × 5 × 1 file units.",
        "renamed.stl (was old/name.stl): only renamed",
        "6 models: 1 changed, 1 removed, 1 only retessellated, 1 only moved, 1 added, 1 only renamed",
        "Not read as models, and also different: notes.txt",
    ];
    assert!(text.lines().count() == 10 && text.lines().zip(expected).all(|(line, it)| line.starts_with(it)), "{text}");
    commit(&scratch);
    assert_eq!(scratch.run("review HEAD~1 HEAD", 1), text);
    assert_eq!(scratch.run("review HEAD~1..", 1), text);
    assert!(scratch.run("review HEAD~7", 2).contains("git knows no revision HEAD~7"));
}

#[test]
fn a_branch_answers_only_for_its_own_changes() {
    let scratch = repository(&[("a.obj", square(0.0).as_bytes())]);
    git(&scratch, "branch work");
    commit(scratch.write("later.obj", square(5.0)));
    git(&scratch, "switch work");
    commit(scratch.write("a.obj", square(1.0)));
    assert!(scratch.run("review main...work", 0).ends_with("1 model: 1 only moved\n"));
    assert!(scratch.run("review main...work --no-align", 1).ends_with("1 model: 1 changed\n"));
    assert!(scratch.run("review main work", 1).contains("later.obj: removed"));
}

#[test]
fn nothing_is_passed_over() {
    let (document, buffer) = gltf_square(0.0);
    let inner = repository(&[("inner.obj", square(0.0).as_bytes())]);
    let scratch = repository(&[
        ("plate.gltf", document.as_bytes()),
        ("data/square.bin", &buffer),
        ("cut.stl", &example("bracket")),
    ]);
    git(&scratch, &format!("-c protocol.file.allow=always submodule add {} vendor", inner.path().display()));
    commit(&scratch);
    scratch.write("data/square.bin", gltf_square(2.0).1).write("vendor/inner.obj", square(3.0));
    scratch.write("cut.stl", &example("bracket")[..999]);
    let text = scratch.run("review HEAD --no-align", 2);
    for line in ["cut.stl: not readable", "plate.gltf: changed", "vendor/inner.obj: changed", "3 models"] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn a_renamed_model_that_refers_to_another_buffer_has_changed() {
    let ((document, low), (_, high)) = (gltf_square(0.0), gltf_square(2.0));
    let scratch =
        repository(&[("d/m.gltf", document.as_bytes()), ("d/data/square.bin", &low), ("e/data/square.bin", &high)]);
    git(&scratch, "mv d/m.gltf e/m.gltf");
    assert!(scratch.run("review HEAD --no-align", 1).starts_with("e/m.gltf (was d/m.gltf): changed"));
}

#[test]
fn clouds_count_and_tables_on_request() {
    let scratch = repository(&[("track.csv", b"0,0\n4,0\n")]);
    scratch.write("track.csv", "0,0\n2,1\n4,0\n");
    assert!(scratch.run("review HEAD", 0).ends_with("also different: track.csv\n"));
    scratch.write("scan.xyz", "0 0 0\n1 2 3\n");
    assert!(scratch.run("review HEAD --extension csv", 1).ends_with("2 models: 1 added, 1 changed\n"));
}

#[test]
fn names_stay_text_in_markdown_and_pages() {
    let scratch = repository(&[("notes.txt", b"notes")]);
    let name = if cfg!(unix) { "`a` <img src=x> [b](c)\n# @d.obj" } else { "`a` [b](c) # @d.obj" };
    scratch.write(name, square(0.0)).run("review HEAD --markdown r.md --html r.html", 1);
    let (markdown, page) = (scratch.read("r.md"), scratch.read("r.html"));
    assert!(markdown.contains(&format!("### `` {} ``: added\n", name.replace('\n', "\\n"))), "{markdown}");
    assert!(markdown.contains("](r-1.png)") && scratch.path().join("r-1.png").exists());
    assert!(page.contains("@d.obj</th>") && !page.contains("<img src=x>"));
    scratch.write("plate.obj", square(0.0));
    assert!(scratch.run("review HEAD --html plate.obj", 2).contains("would replace a model"));
}

#[test]
fn added_material_is_blue_and_removed_material_orange() {
    let (scratch, solid) = (Scratch::new(), block([0.0; 3], [40.0, 20.0, 10.0]));
    scratch.write("a.obj", &solid).write("b.obj", solid + &block([15.0, 5.0, 12.0], [25.0, 15.0, 16.0]));
    scratch.run("diff a.obj b.obj --png more.png", 1);
    scratch.run("diff b.obj a.obj --png less.png", 1);
    let ([none, more], [less, nothing]) = (shares(&scratch, "more.png", ADDED), shares(&scratch, "less.png", REMOVED));
    assert!(more > 0.01 && less > 0.01 && none + nothing == 0.0, "{none} {more} {less} {nothing}");
    assert_eq!((shares(&scratch, "more.png", REMOVED), shares(&scratch, "less.png", ADDED)), ([0.0; 2], [0.0; 2]));
}

#[test]
fn a_hidden_change_gets_a_close_up_that_is_cut_open() {
    let solid = block([0.0; 3], [40.0, 20.0, 10.0]);
    let scratch = repository(&[("part.obj", solid.as_bytes())]);
    scratch.write("part.obj", solid + &block([21.0, 11.0, 6.0], [20.0, 10.0, 5.0]));
    scratch.run("review HEAD --markdown r.md", 1);
    assert!(scratch.read("r.md").contains("![A close-up](r-2.png)"));
    assert!(shares(&scratch, "r-1.png", REMOVED)[1] == 0.0 && shares(&scratch, "r-2.png", REMOVED)[1] > 0.01);
}

#[test]
fn git_diff_prints_the_changes() {
    let scratch = repository(&[("part.stl", &example("bracket")), (".gitattributes", b"*.stl diff=frechetd\n")]);
    scratch
        .write("part.stl", example("bracket-bore-moved"))
        .write("-new.stl", example("bracket"))
        .write("bad.stl", "solid");
    git(&scratch, "add .");
    let program = env!("CARGO_BIN_EXE_frechetd").replace('\\', "/");
    let mut command = Command::new("git");
    command.args(["-c", &format!("diff.frechetd.command='{program}' git-diff --"), "diff", "HEAD"]);
    let text = printed(command.current_dir(scratch.path()).output().unwrap(), 0);
    for line in ["-new.stl: added", "bad.stl: not readable", "part.stl: changed\n    1  hole  moved by (0, 10, 0)"] {
        assert!(text.contains(line), "{text}");
    }
}
