//! What readers give only to the crate: parts, rounding, and loads that are stopped.

use std::cell::Cell;
use std::io::Write;
use std::rc::Rc;

use super::{Input, ReadOptions, Structure, detect, no_siblings, parts, read, read_structure, welded};
use crate::mesh::supervision::{Need, Supervisor, supervised};
use crate::mesh::{Instance, Model, Points};

/// Lets this many checkpoints pass.
struct Countdown(Cell<usize>);

impl Supervisor for Countdown {
    fn may_go_on(&self) -> bool {
        self.0.replace(self.0.get().saturating_sub(1)) > 0
    }

    fn reserve(&self, _: Need) {}
}

/// The number of triangles, or `None` if the load fails.
fn load(bytes: &[u8], checkpoints: usize) -> Option<usize> {
    let work = || read(Input { bytes, name: "", sibling: &no_siblings }, &ReadOptions::default());
    let loaded = supervised(Rc::new(Countdown(checkpoints.into())), work).ok()?;
    Some(loaded.shape.as_triangles().triangles().len())
}

#[test]
fn a_stopped_load_gives_no_shape() {
    const COUNT: usize = 5000;
    let rows = |row: &dyn Fn(usize) -> String| String::from_iter((0..COUNT).map(row));
    let obj = rows(&|k| format!("v {k} 0 0\nv {} 0 0\nv {k} 1 0\nf -3 -2 -1\n", k + 1));
    let table = rows(&|k| format!("{k},{}\n", k % 7)) + "0,9\n";
    let gpx = format!(
        "<gpx><trk><trkseg>{}<trkpt lat='9' lon='9'/></trkseg></trk></gpx>",
        rows(&|k| format!("<trkpt lat='{}' lon='1'/>", k as f64 / 1e3))
    );
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(obj.as_bytes()).unwrap();
    for bytes in [obj.into_bytes(), table.into_bytes(), gpx.into_bytes(), packed.finish().unwrap()] {
        let (passed, triangles) = (0..).find_map(|passed| Some((passed, load(&bytes, passed)?))).unwrap();
        assert!(passed >= 3, "only {passed} checkpoints");
        assert_eq!(triangles, COUNT);
    }
}

fn input(bytes: &[u8]) -> Input<'_> {
    Input { bytes, name: "", sibling: &no_siblings }
}

/// The model, once its parts are seen to add up to the flattened shape.
fn model(bytes: &[u8]) -> Model {
    let options = ReadOptions::default();
    let model = parts::model(detect::read(input(bytes), &options).unwrap()).unwrap().model;
    let area = |it: &Instance| {
        let (surface, _) = welded(&model.definitions[it.definition], &it.placement, &options).unwrap();
        let placed = Vec::from_iter(super::affine::placed(&it.placement, surface.points().coordinates()));
        surface.with_points(Points::new(3, placed).unwrap()).area()
    };
    let whole = read(input(bytes), &options).unwrap().shape.as_triangles().area();
    assert!((model.instances.iter().map(area).sum::<f64>() - whole).abs() < 1e-9);
    model
}

fn names(model: &Model) -> Vec<&str> {
    model.instances.iter().map(|it| it.name.as_deref().unwrap_or("-")).collect()
}

#[test]
fn objects_groups_and_solids_are_parts() {
    let obj = |rest: &str| model(format!("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 5\n{rest}").as_bytes());
    let objects = obj("o Крышка #2\nusemtl red\ng a\nf 1 2 3 4\no empty\no pin\ng b\nusemtl steel\nf 1 2 5\n");
    assert_eq!(names(&objects), ["Крышка #2", "pin"]);
    let counts = objects
        .definitions
        .iter()
        .map(|it| (it.points.count(), it.triangles.len(), Vec::from_iter(it.materials.clone())));
    assert_eq!(Vec::from_iter(counts), [(4, 2, vec!["red".to_owned()]), (3, 1, vec!["steel".to_owned()])]);
    assert_eq!(names(&obj("g a\nf 1 2 3\ng b\nf 1 2 5\ng a\nf 1 3 4\n")), ["a", "b"]);
    let solid = |name: &str, z: u8| {
        format!("solid {name}\nfacet\nvertex 0 0 {z}\nvertex 1 0 {z}\nvertex 0 1 {z}\nendfacet\nendsolid {name}\n")
    };
    assert_eq!(names(&model((solid("top plate", 0) + &solid("base", 1)).as_bytes())), ["top plate", "base"]);
    let only_name = |text: String| match read_structure(input(text.as_bytes()), &ReadOptions::default()).unwrap() {
        Structure::Whole { name, .. } => name,
        Structure::Parts(_) => panic!("one part was read as several"),
    };
    assert_eq!(only_name(solid("exporter", 0)), None);
    assert_eq!(only_name("v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 3\n".to_owned()), None);
    assert_eq!(only_name("v 0 0 0\nv 1 0 0\nv 1 1 0\no lid\nf 1 2 3\n".to_owned()).as_deref(), Some("lid"));
}

#[test]
fn nodes_with_one_mesh_share_its_definition() {
    let gltf = br#"{"asset": {}, "nodes": [{"name": "arm", "children": [1, 2], "translation": [0, 0, 3]},
        {"name": "screw", "mesh": 0}, {"mesh": 0, "scale": [-2, 1, 1], "translation": [9, 0, 0]}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
        "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
        "accessors": [{"bufferView": 0, "componentType": 5121, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 9}], "buffers": [{"uri": "data:;base64,AAAAAQAAAAEA"}]}"#;
    let model = model(gltf);
    assert_eq!((names(&model), model.definitions.len()), (vec!["arm/screw", "arm/node 2"], 1));
    assert!(model.definitions[0].materials.contains("#ff0000"));
    assert_eq!(model.instances[1].placement.transform_point(&[1.0, 0.0, 0.0].into()), [7.0, 0.0, 3.0].into());
    // Whole numbers are up to half a step off on each axis, and the placement doubles that.
    assert!((read(input(gltf), &ReadOptions::default()).unwrap().rounding / 3f64.sqrt() - 1.0).abs() < 0.01);
}

#[test]
fn build_items_have_the_slicers_names_and_plates() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let geometry = r##"<model><resources><basematerials id="9"><base displaycolor="#00FF00FF"/></basematerials>
        <object id="1" name="lid" pid="9" pindex="0"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/>
        <vertex x="0" y="1" z="0"/></vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh></object>
        <object id="2"><components><component objectid="1" transform="1 0 0 0 1 0 0 0 1 0 0 1"/></components></object>
        </resources><build><item objectid="1"/><item objectid="2"/>
        <item objectid="2" transform="1 0 0 0 1 0 0 0 1 300 0 0"/></build></model>"##;
    let settings = r#"<config><object id="2"><metadata key="name" value="Nut &amp; bolt"/>
        <part id="1"><metadata key="name" value="nut"/></part></object><plate><metadata key="plater_id" value="2"/>
        <model_instance><metadata key="object_id" value="2"/><metadata key="instance_id" value="1"/></model_instance>
        </plate></config>"#;
    for (name, text) in [("3D/3dmodel.model", geometry), ("Metadata/model_settings.config", settings)] {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    let model = model(archive.finish().unwrap().get_ref());
    assert_eq!(names(&model), ["lid", "Nut & bolt", "Nut & bolt"]);
    assert_eq!(Vec::from_iter(model.instances.iter().map(|it| it.plate)), [None, None, Some(2)]);
    assert!(model.definitions.iter().all(|it| it.materials.contains("#00ff00")));
}

#[test]
fn rounding_bounds_what_writing_did_to_a_vertex() {
    let circle = (0..100).map(|k| [f64::from(k).cos(), f64::from(k).sin(), f64::from(k).sqrt()].map(|x| 5.0 * x));
    let spellings: [fn(f64) -> String; 4] =
        [|x| format!("{x:.3}"), |x| format!("{x:.6}"), |x| format!("{x:.5e}"), |x| f64::from(x as f32).to_string()];
    let tenfold = ReadOptions::default()
        .with_transform((0..3).map(|k| (0..4).map(|j| f64::from(10 * u8::from(j == k))).collect()).collect());
    for spell in spellings {
        let error =
            |point: [f64; 3]| point.map(|x| (spell(x).parse::<f64>().unwrap() - x).powi(2)).iter().sum::<f64>().sqrt();
        let worst = 10.0 * circle.clone().map(error).fold(0.0, f64::max);
        let obj = String::from_iter(circle.clone().map(|point| format!("v {}\n", point.map(spell).join(" "))));
        let rounding = read(input(obj.as_bytes()), &tenfold).unwrap().rounding;
        assert!(worst <= rounding && rounding < 10.0 * worst, "{rounding} for {worst}");
    }
}

#[test]
fn names_keep_every_character_and_numbers_may_be_typographic() {
    let name = "𠮷田 – lid\u{3000}2";
    let obj = format!("v \u{2212}1\u{a0}0 0\nv 1 0 0\nv 0 1 0\no {name}\nf 1 2 3\n");
    let utf16 = Vec::from_iter("\u{feff}".encode_utf16().chain(obj.encode_utf16()).flat_map(u16::to_le_bytes));
    for bytes in [obj.into_bytes(), utf16] {
        let model = model(&bytes);
        assert_eq!((names(&model), model.definitions[0].points.coordinates()[0]), (vec![name], -1.0));
    }
}
