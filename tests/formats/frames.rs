//! The frames that files declare, and the way from one to another.

use frechetd::Loaded;

use crate::samples::{Mesh, gltf, model, three_mf};
use crate::{read, volume, warns};

fn part() -> Mesh {
    Mesh::ring().mapped(|[x, y, z]| [x + 1.0, 2.0 * y + 5.0, z - 3.0])
}

/// Whether `b`, brought into the frame of `a`, has its vertices.
#[track_caller]
fn assert_coincide(a: &Loaded, b: &Loaded, tolerance: f64) {
    let moved = b.frame.as_ref().unwrap().convert(&b.shape, a.frame.as_ref().unwrap()).unwrap();
    for point in moved.points().iter() {
        assert!(
            a.shape.points().iter().any(|known| frechetd::Norm::L2.distance(point, known) <= tolerance),
            "{point:?}"
        );
    }
}

#[test]
fn slicer_names_its_frame_in_every_format() {
    let files = |mesh: Mesh, space: &str| {
        let (note, mut stl) = (format!("3D Slicer output. SPACE={space}"), mesh.binary_stl());
        stl[..note.len()].copy_from_slice(note.as_bytes());
        let [x, y, z] = mesh.points[0];
        let columns = space.to_lowercase().chars().map(String::from).collect::<Vec<_>>().join(",");
        let texts = [
            mesh.text_stl().replacen("my part", &note, 1),
            format!("# {note}\n{}", mesh.obj()),
            mesh.text_ply().replacen("element", &format!("comment SPACE={space}\nelement"), 1),
            mesh.text_vtk().replace("part", &note),
            format!(
                "# Markups fiducial file version = 4.13\n# CoordinateSystem = {space}\n# columns = id,x,y,z,ow,ox,oy,oz,vis,label\n0,{x},{y},{z},0,0,0,1,1,F\n"
            ),
            format!("label,{columns},defined\nF,{x},{y},{z},1\n"),
            format!(
                r#"{{"markups": [{{"type": "Curve", "coordinateSystem": "{space}", "controlPoints": [{{"position": [{x}, {y}, {z}]}}]}}]}}"#
            ),
        ];
        texts.into_iter().map(read).chain([read(stl)]).collect::<Vec<_>>()
    };
    let (ras, lps) = (files(part(), "RAS"), files(part().mapped(|[x, y, z]| [-x, -y, z]), "LPS"));
    for (one, other) in ras.iter().zip(&lps) {
        assert_coincide(&ras[0], other, 0.0);
        assert_coincide(&lps[0], one, 0.0);
    }
    assert!(read(format!("# COLORSPACE=RAS\n{}", part().obj())).frame.is_none());
}

pub fn freesurfer(mesh: &Mesh, is_in_scanner: bool, axes: [&str; 3]) -> Vec<u8> {
    let [x, y, z] = axes;
    let footer = format!(
        "valid = 1  # volume info valid\nfilename = a.mgz\nxras   = {x}\nyras   = {y}\nzras   = {z}\ncras   = 3 -20 12\n"
    );
    [mesh.freesurfer(), vec![0, 0, 0, 2, 0, 0, 0, is_in_scanner.into(), 0, 0, 0, 20], footer.into()].concat()
}

pub fn gifti(mesh: &Mesh, spaces: [&str; 2], rows: &str, metadata: &str) -> String {
    let matrix = format!(
        "<MetaData>{metadata}</MetaData><CoordinateSystemTransformMatrix><DataSpace><![CDATA[NIFTI_XFORM_{}]]></DataSpace>\
         <TransformedSpace>NIFTI_XFORM_{}</TransformedSpace><MatrixData>{rows} 0 0 0 1</MatrixData></CoordinateSystemTransformMatrix>",
        spaces[0], spaces[1]
    );
    mesh.gifti().replacen("<MetaData/>", &matrix, 1)
}

#[test]
fn brain_surfaces_meet_in_the_scanner() {
    let (conformed, same) = (["-1 0 0", "0 0 -1", "0 1 0"], "1 0 0 0 0 1 0 0 0 0 1 0");
    let (shifted, turned) = (|[x, y, z]: [f64; 3]| [x + 3.0, y - 20.0, z + 12.0], |[x, y, z]: [f64; 3]| [x, z, -y]);
    let entry = |(axis, value)| format!("<MD><Name>VolGeomC_{axis}</Name><Value>{value}</Value></MD>");
    let centre = [("R", 3), ("A", -20), ("S", 12)].map(entry).concat();
    let files = [
        read(freesurfer(&part(), false, conformed)),
        read(freesurfer(&part().mapped(shifted), true, conformed)),
        read(freesurfer(&part().mapped(turned), false, ["-1 0 0", "0 1 0", "0 0 1"])),
        read(gifti(&part().mapped(shifted), ["SCANNER_ANAT"; 2], same, "")),
        read(gifti(&part(), ["UNKNOWN"; 2], same, &centre)),
        read(gifti(
            &part().mapped(|[x, y, z]| [-x, y, z]),
            ["UNKNOWN", "SCANNER_ANAT"],
            "-1 0 0 3 0 1 0 -20 0 0 1 12",
            "",
        )),
    ];
    for (a, b) in files.iter().flat_map(|a| files.iter().map(move |b| (a, b))) {
        assert_coincide(a, b, 1e-12);
    }
    let (mirrored, frame) = (&files[5], files[0].frame.as_ref().unwrap());
    let mut moved = mirrored.clone();
    moved.shape = mirrored.frame.as_ref().unwrap().convert(&mirrored.shape, frame).unwrap();
    assert!((volume(&moved) - volume(mirrored)).abs() < 1e-9);
    let template = read(gifti(&part(), ["MNI_152"; 2], same, ""));
    let refusal = template.frame.unwrap().convert(&template.shape, frame).unwrap_err().to_string();
    assert!(refusal.contains("MNI_152") && refusal.contains("c_ras"), "{refusal}");
    assert!(read(gifti(&part(), ["UNKNOWN"; 2], same, "")).frame.is_none());
}

#[test]
fn gifti_text_is_read_in_the_order_that_makes_a_mesh() {
    let mesh = part();
    let file = |by_columns: bool| {
        let array = |intent: &str, values: Vec<f64>| {
            let rows = values.len() / 3;
            let at = |k: usize| values[if by_columns { k % rows * 3 + k / rows } else { k }];
            let data: String =
                (0..values.len()).map(|k| format!("{}{}", at(k), if k % 3 == 2 { '\n' } else { ' ' })).collect();
            format!(
                "<DataArray Intent=\"{intent}\" DataType=\"FLOAT32\" ArrayIndexingOrder=\"ColumnMajorOrder\" Dim0=\"{rows}\" \
                 Dim1=\"3\" Encoding=\"ASCII\"><Data>{data}</Data></DataArray>"
            )
        };
        let corners = mesh.triangles.as_flattened().iter().map(|&k| k.into()).collect();
        format!("<GIFTI>{}{}</GIFTI>", array("POINTSET", mesh.points.concat()), array("TRIANGLE", corners))
    };
    for by_columns in [false, true] {
        let loaded = read(file(by_columns));
        assert_eq!(loaded.shape.points().coordinates(), mesh.points.concat());
        assert_eq!(crate::surface(&loaded).triangles(), mesh.triangles);
        assert_eq!(warns(&loaded, "ColumnMajorOrder"), !by_columns);
    }
}

#[test]
fn gltf_is_y_up_and_3mf_is_z_up() {
    let (document, buffer) = part().mapped(|[x, y, z]| [x, z, -y]).gltf_parts();
    let (y_up, z_up) = (
        read(gltf(document, &buffer)),
        read(three_mf(&model("meter", &part().object(1), "<item objectid=\"1\"/>"), &[])),
    );
    assert_coincide(&y_up, &z_up, 0.0);
    assert_coincide(&z_up, &y_up, 0.0);
}

/// The figures are PROJ's.
#[test]
fn maps_on_wgs84_are_converted() {
    let oslo = [
        r#"{"type": "Point", "coordinates": [10.75, 59.91]}"#,
        "SRID=32632;POINT (597868.3810633715 6642681.51016147)",
        r#"{"type": "Point", "coordinates": [1196684.5260276909, 8379727.581938424],
            "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3857"}}}"#,
    ];
    let sydney = ["SRID=4326;POINT (151.2 -33.87)", "SRID=32756;POINT (333510.65008074325 6250800.241183555)"];
    for place in [&oslo[..], &sydney] {
        for (k, a) in place.iter().enumerate() {
            place.iter().for_each(|b| assert_coincide(&read(a), &read(b), if k == 0 { 1e-10 } else { 1e-5 }));
        }
    }
    let (degrees, national) = (read(oslo[0]), read("SRID=27700;POINT (1 2)"));
    assert!(national.frame.unwrap().convert(&national.shape, &degrees.frame.unwrap()).is_err());
    assert!(read(r#"{"type": "Point", "coordinates": [597868, 6642681]}"#).frame.is_none());
}
