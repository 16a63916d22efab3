//! What a reader leaves out is named, and no gate passes where that differs.

use std::io::Write;

use serde_json::{Value, json};

use crate::{Scratch, assert_holds, gltf_square, square, standings};

/// Each file passes against itself, and the two are undecided against each other.
#[track_caller]
fn assert_undecided(scratch: &Scratch, [a, b]: [impl AsRef<[u8]>; 2], what: &str) {
    scratch.write("a", a).write("b", b);
    scratch.run("diff b b", 0);
    scratch.run("diff a b --ignore-skipped", 0);
    let list = scratch.json("diff a b", 3);
    assert!(list["warnings"].as_array().unwrap().iter().any(|it| it.as_str().unwrap().contains(what)), "{list}");
}

#[test]
fn gltf_has_more_than_its_default_scene_at_rest() {
    let (scratch, (document, buffer)) = (Scratch::new(), gltf_square(0.0));
    scratch.write("data/square.bin", buffer);
    let with = |edit: &dyn Fn(&mut Value)| {
        let mut document: Value = serde_json::from_str(&document).unwrap();
        edit(&mut document);
        document.to_string()
    };
    let node = |node: Value| with(&|it| it["nodes"] = json!([{"mesh": 0}, node]));
    assert_undecided(&scratch, [1, 2].map(|x| node(json!({"mesh": 0, "translation": [x, 0, 0]}))), "other scenes");
    assert_undecided(&scratch, [1, 2].map(|x| node(json!({"externalAsset": 0, "translation": [x, 0, 0]}))), "external");
    assert_undecided(&scratch, [1, 2].map(|x| node(json!({"extensions": {"EXT_sphere": x}}))), "unknown extensions");
    let morphed = with(&|it| it["meshes"][0]["primitives"][0]["targets"] = json!([{"POSITION": 0}]));
    assert_undecided(&scratch, [&morphed, &document], "morph targets");
    let animated = with(&|it| it["animations"] = json!([{"samplers": [{"input": 0, "output": 0}]}]));
    assert_undecided(&scratch, [&document, &animated], "animations");
}

#[test]
fn a_3mf_has_more_than_its_triangles() {
    let project = |inner: &str, name: &str, content: &str| {
        let model = format!(
            "<model><resources><object id='1'><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>\
             <vertex x='0' y='1' z='0'/></vertices><triangles><triangle v1='0' v2='1' v3='2'/></triangles></mesh>{inner}\
             </object><object id='2'><components><component objectid='1'/></components></object></resources>\
             <build><item objectid='2'/></build></model>"
        );
        let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        for (name, text) in [("3D/3dmodel.model", model.as_str()), (name, content)] {
            zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(text.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    };
    let (scratch, alternative) = (Scratch::new(), "<alternatives><alternative path='/full.model'/></alternatives>");
    assert_undecided(&scratch, ["1", "2"].map(|it| project(alternative, "full.model", it)), "alternatives");
    assert_undecided(
        &scratch,
        ["<bulge by='1'/>", "<bulge by='2'/>"].map(|it| project(it, "x", "")),
        "unknown elements",
    );
    let typed = |kind: &str| {
        let settings = json!({"objects": [{"id": 2, "volumes": [{"id": 1, "type": kind}]}]});
        project("", "Metadata/PrusaSlicer3_project.json", &settings.to_string())
    };
    assert_undecided(&scratch, ["ModelPart", "NegativeVolume"].map(typed), "negative volumes");
    assert_undecided(&scratch, ["ModelPart", "Novelty"].map(typed), "types of volumes");
}

#[test]
fn lines_routes_and_unknown_words_count() {
    let (scratch, flat) = (Scratch::new(), square(0.0));
    assert_undecided(&scratch, [flat.clone(), flat.clone() + "sphere 1 2\n"], "unknown statements");
    let route = |lat| {
        format!(
            "<gpx><rte><rtept lat='1' lon='1'><extensions><rpt lat='{lat}' lon='2'/></extensions></rtept><rtept lat='1' lon='3'/></rte></gpx>"
        )
    };
    assert_undecided(&scratch, [1, 2].map(route), "points in extensions");
    assert_undecided(&scratch, [flat.clone(), flat + "v 0 0 9\nl 1 5\n"], "lines");
    let entry = "[[check]]\na = 'a'\nb = 'b'\nmax = 1\n";
    scratch.write("gate.toml", format!("{entry}name = 'all'\n{entry}name = 'faces'\nignore-skipped = true"));
    assert_eq!(standings(&scratch.json("check gate.toml", 3)), ["all undecided", "faces within"]);
}

#[test]
fn heights_of_zero_are_unknown_and_loops_get_a_hint() {
    let track = |corners: [[u8; 2]; 4], height: u16| {
        let points = corners.map(|[x, y]| format!("<trkpt lon='0.00{x}' lat='0.00{y}'><ele>{height}</ele></trkpt>"));
        format!("<gpx><trk><trkseg>{}</trkseg></trk></gpx>", points.concat())
    };
    let (scratch, round) = (Scratch::new(), [[0, 0], [1, 0], [0, 1], [0, 0]]);
    scratch
        .write("a", track(round, 800))
        .write("b", track(round, 0))
        .write("c", track([[1, 0], [0, 1], [0, 0], [1, 0]], 800));
    assert!(scratch.json("compare a b --geographic", 0)["upper"].as_f64().unwrap() < 1e-3);
    assert!(scratch.json("compare a c --geographic", 0)["warnings"].to_string().contains("--closed"));
    assert!(!scratch.json("compare a a --geographic", 0)["warnings"].to_string().contains("--closed"));
}

#[test]
fn only_a_repeated_origin_is_a_ray_without_a_return() {
    let scratch = Scratch::new();
    let scan = "0 0 5\n1 0 5\n0 1 5\n";
    scratch
        .write("a.xyz", scan)
        .write("b.xyz", format!("0 0 0\n{scan}0 0 0\n"))
        .write("c.xyz", format!("0 0 0\n{scan}"));
    assert_holds(&scratch.json("compare a.xyz b.xyz --metric hausdorff", 0), 0.0);
    assert_holds(&scratch.json("compare a.xyz c.xyz --metric hausdorff", 0), 5.0);
}

#[test]
fn las_units_are_converted() {
    let las = |point: [i32; 3], id: u16, system: &[u8]| {
        let mut header = [0; 227 + 54];
        let mut put = |at: usize, bytes: &[u8]| header[at..][..bytes.len()].copy_from_slice(bytes);
        put(0, b"LASF");
        put(24, &[1, 2]);
        put(94, &[227, 0]);
        put(96, &(281 + system.len() as u32).to_le_bytes());
        put(100, &[1, 0, 0, 0, 0, 20, 0, 1]);
        put(131, &[1f64; 3].map(f64::to_le_bytes).concat());
        put(229, b"LASF_Projection");
        put(245, &[id, system.len() as u16].map(u16::to_le_bytes).concat());
        [&header, system, &point.map(i32::to_le_bytes).concat(), &[0; 8]].concat()
    };
    let keys =
        |plan: u16, height: u16| [1, 1, 0, 2, 3076, 0, 1, plan, 4099, 0, 1, height].map(u16::to_le_bytes).concat();
    let text = br#"COMPD_CS["",PROJCS["",GEOGCS["",UNIT["degree",0.017]],UNIT["metre",1]],VERT_CS["",UNIT["ftUS",0.304800609601219]]]"#;
    // 3937 US survey feet are 1200 metres.
    let scratch = Scratch::new();
    scratch.write("metres", las([1_200_000; 3], 34735, &keys(9001, 9001)));
    for other in [
        las([3_937_000; 3], 34735, &keys(9003, 9003)),
        las([3_937_000, 3_937_000, 1_200_000], 34735, &keys(9003, 9001)),
        las([1_200_000, 1_200_000, 3_937_000], 2112, text),
    ] {
        let result = scratch.write("other", other).json("compare metres other --metric hausdorff", 0);
        assert!(result["upper"].as_f64().unwrap() < 1e-6, "{result}");
    }
}
