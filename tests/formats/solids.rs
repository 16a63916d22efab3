//! One solid, however it is saved.

use frechetd::{Goal, Metric, Pace, Question, Solver};

use crate::samples::{Mesh, gzip};
use crate::{read, read_with, surface, topology, volume, warns};

/// Its coordinates are not floats, so that formats round them differently.
fn skewed_ring() -> Mesh {
    Mesh::ring().mapped(|[x, y, z]| [x + 0.1 * y + 0.3, y + 0.7 * z - 1.1, z + 0.123])
}

fn corners(bytes: impl AsRef<[u8]>) -> Vec<f64> {
    let loaded = read(bytes);
    let triangles = 0..surface(&loaded).triangles().len() as u32;
    triangles.flat_map(|triangle| surface(&loaded).corners(triangle).concat()).collect()
}

#[test]
fn every_format_gives_the_same_solid() {
    let mesh = skewed_ring();
    for (name, bytes) in mesh.in_every_format() {
        let loaded = read(&bytes);
        assert_eq!(topology(&loaded), (1, 0, Some(1)), "{name}");
        assert!((volume(&loaded) - 8.0).abs() < 1e-5, "{name}");
        let (found, written) = (corners(&bytes), mesh.split().points.concat());
        assert_eq!(found.len(), written.len(), "{name}");
        assert!(found.iter().zip(written).all(|(&x, y)| x == y || x == f64::from(y as f32)), "{name}");
        assert_eq!(corners(if name.ends_with("gz") { bytes } else { gzip(&bytes) }), found, "{name}");
    }
}

#[test]
fn any_two_formats_are_within_their_rounding_in_frechet_distance() {
    let files = skewed_ring().in_every_format();
    let (question, epsilon) = (Question::new(Metric::Frechet), 4.0 * f64::from(f32::EPSILON));
    for (k, (one, a)) in files.iter().enumerate() {
        for (other, b) in &files[..k] {
            let mut solver = Solver::new(&read(a).shape, &read(b).shape, &question).unwrap();
            solver.work(Goal::Decide { epsilon }, &Pace::lasting(std::time::Duration::from_secs(60)));
            assert_eq!(solver.bounds().verdict(epsilon), Some(true), "{one} against {other}");
        }
    }
}

#[test]
fn the_content_wins_over_the_extension() {
    for (_, bytes) in Mesh::ring().in_every_format() {
        for name in ["part.stl", "part.obj", "part.off", "part.csv"] {
            assert_eq!(surface(&read_with(&bytes, name, &Default::default()).unwrap()).area(), 32.0);
        }
    }
}

#[test]
fn a_clean_indexed_mesh_is_kept_exactly() {
    let mut mesh = skewed_ring();
    mesh.triangles.pop();
    mesh.points.push([9.0, 9.0, 9.0]);
    for bytes in [mesh.binary_ply(), mesh.text_ply().into(), mesh.obj().into(), mesh.off().into()] {
        let loaded = read(bytes);
        assert_eq!(surface(&loaded).points().coordinates(), mesh.points.as_flattened());
        assert_eq!(surface(&loaded).triangles(), mesh.triangles);
        assert_eq!(loaded.warnings, [""; 0]);
    }
}

#[test]
fn text_may_be_saved_in_any_usual_way() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let mesh = Mesh::ring().mapped(|point| point.map(|x| x - 1.25));
    for (name, text) in mesh.texts() {
        let marked = format!("\u{feff}{text}");
        let variants = [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \r\n\r\n").replace(' ', "\t ").into(),
            text.replace(' ', "\u{a0}").replace('-', "\u{2212}").into(),
            text.to_uppercase().into(),
            text.to_lowercase().into(),
            text.replace(".25", ",25").replace(".75", ",75").into(),
            text.replace("0.75", "+7.5D-01").replace("1.75", ".175E+001").into(),
            text.trim_end().into(),
            format!("{text}\x1a").into(),
        ];
        for (k, variant) in variants.into_iter().enumerate() {
            assert_eq!(corners(variant), corners(&text), "variant {k} of {name}");
        }
    }
}

#[test]
fn stl_is_read_to_its_end() {
    let (one, other) = (Mesh::voxels(&[[0, 0, 0]]), Mesh::voxels(&[[5, 0, 0]]));
    assert_eq!(topology(&read(one.text_stl() + &other.text_stl())), (2, 0, Some(0)));
    assert_eq!(topology(&read(one.text_stl().replace('\n', " "))), (1, 0, Some(0)));
    let signed = [one.binary_stl(), format!("{:80}", "endsolid part").into()].concat();
    assert_eq!(topology(&read(signed)), (1, 0, Some(0)));
    let mut uncounted = one.binary_stl();
    uncounted[80] = 0;
    let loaded = read(uncounted);
    assert!(surface(&loaded).area() == 6.0 && warns(&loaded, "counts 0 triangles, but 12"));
}

#[test]
fn dialects_are_understood() {
    let square = "0 0 0\n2 0 0\n0 2 0\n2 2 0\n";
    let ply = "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    let vtk =
        "# vtk DataFile Version 5.1\n\nASCII\nDATASET POLYDATA\nFIELD f 1\nnames 1 1 string\na%20b\nPOINTS 4 double\n";
    let files = [
        "v 0 0 0 1\nv 2 0 0 1\nv 2 2 0 1\nv 0 2 0 1\nf -4/1/1 -3//2 \\\n -2/1 -1 # a square\n".to_owned(),
        "f 1 2 3 4\nv 0 0\nv 2 0\nv 2 2\nv 0 2\n".to_owned(),
        format!("OFF4 1 0\n{square}4 0 1 3 2 255 0 0\n"),
        "nOFF\n4\n4 1 0\n0 0 0 0\n0 0 0 2\n0 0 2 2\n0 0 2 0\n4 0 1 2 3\n".to_owned(),
        "4OFF\n4 1 0\n0 0 0 1\n4 0 0 2\n2 2 0 1\n0 2 0 1\n4 0 1 2 3\n".to_owned(),
        format!("{ply}element tristrips 1\nproperty list int int vertex_indices\nend_header\n{square}5 0 1 2 3 -1\n"),
        format!("{vtk}{square}TRIANGLE_STRIPS 2 4\nOFFSETS vtktypeint64\n0 4\nCONNECTIVITY vtktypeint64\n0 1 2 3\n"),
    ];
    for text in files {
        let loaded = read(&text);
        assert_eq!((surface(&loaded).area(), topology(&loaded)), (4.0, (1, 1, Some(0))), "{text}");
        assert_eq!(loaded.warnings, [""; 0], "{text}");
    }
}
