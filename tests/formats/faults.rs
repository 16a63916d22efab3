//! A bad file is an error that names the place and the cause, never a smaller mesh.

use crate::samples::Mesh;
use crate::{assert_refused, read, surface, warns};

#[test]
fn a_truncated_file_says_so() {
    // OBJ has neither counts nor an end mark.
    for (name, bytes) in Mesh::ring().in_every_format().into_iter().filter(|(name, _)| *name != "obj") {
        for tenths in 2..10 {
            assert_refused(&bytes[..bytes.len() * tenths / 10], name, "truncated");
        }
    }
    assert_refused("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2", "a.obj", "truncated in line 4");
}

#[test]
fn faults_are_located() {
    let triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    let cases = [
        (format!("{triangle}f 1 2 4\n"), "line 4: vertex 4"),
        (format!("{triangle}f 0 1 2\n"), "line 4: there is no vertex 0"),
        (format!("{triangle}v 1 inf 0\nf 1 2 3\n"), "line 4: a coordinate is inf"),
        (format!("{triangle}v 1,250 0.5 0\nf 1 2 3\n"), "may mark decimals or thousands"),
        (format!("{triangle}cstype bspline\nsurf 0 1 0 1 1 2 3\nf 1 2 3\n"), "line 5: free-form"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 3\n".to_owned(), "line 6: vertex 3"),
        ("OFF\n99999999999 1 0\n".to_owned(), "limit"),
        (Mesh::ring().off().replace(" 64 0", " 60 0"), "more faces"),
        (Mesh::ring().text_ply().replace("face 64", "face 60"), "more rows"),
        (Mesh::ring().text_vtk().replace("POLYDATA", "STRUCTURED_POINTS"), "extract its surface"),
        ("version https://git-lfs.github.com/spec/v1\nsize 1\n".to_owned(), "git lfs pull"),
        ("ISO-10303-21;\nHEADER;\n".to_owned(), "tessellate"),
        ("<!DOCTYPE html>\n<html lang=\"en\"></html>".to_owned(), "web page"),
        (
            "#!ascii version of a\n3 1\n0 0 0 0\n1 0 0 0\n0 1 0 0\n0 1 2 0\n2 1 0 0\n".to_owned(),
            "line 7: there are more",
        ),
        (" \n".to_owned(), "empty"),
    ];
    for (text, cause) in cases {
        assert_refused(text, "part", cause);
    }
}

#[test]
fn doubtful_faces_give_a_warning() {
    assert!(warns(&read("v 0 0 0\nv 1 1 0\nv 1 0 0\nv 0 1 0\nf 1 2 3 4\n"), "self-crossing"));
    let overfull = format!("{} 7\n", Mesh::ring().text_ply().trim_end());
    assert!(warns(&read(overfull), "does not declare, in 1 row"));
}

#[test]
fn an_obj_may_begin_with_any_number_of_normals() {
    let text = "vn 0 0 1\n".repeat(300) + "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    assert_eq!(surface(&read(text)).area(), 0.5);
}
