//! What a 3MF holds beside the shape.

use crate::samples::{Mesh, model, three_mf};
use crate::{assert_refused, read, surface, warns};

fn cube(x: i32) -> Mesh {
    Mesh::voxels(&[[x, 0, 0]])
}

const FIRST: &str = "<item objectid=\"1\"/>";

/// One object of two cubes, of which the first is a volume of this type.
pub fn prusa(kind: &str) -> [String; 2] {
    let volume = |range: &str, kind: &str| {
        format!("<volume {range}><metadata type=\"volume\" key=\"volume_type\" value=\"{kind}\"/></volume>")
    };
    let volumes = volume("firstid=\"0\" lastid=\"11\"", kind) + &volume("firstid=\"12\" lastid=\"23\"", "ModelPart");
    [
        model("millimeter", &cube(5).and(cube(0)).object(1), FIRST),
        format!("<config><object id=\"1\">{volumes}</object></config>"),
    ]
}

fn prusa_project(kind: &str) -> Vec<u8> {
    let [root, settings] = prusa(kind);
    three_mf(&root, &[("Metadata/Slic3r_PE_model.config", &settings)])
}

fn with_components(second: &str) -> String {
    let assembly =
        "<object id=\"1\"><components><component objectid=\"2\"/><component objectid=\"3\"/></components></object>";
    model("millimeter", &(cube(0).object(2) + &cube(5).object(3).replace("id=\"3\">", second) + assembly), FIRST)
}

fn bambu_project(kind: &str, plates: &str) -> Vec<u8> {
    let parts = format!("<part id=\"2\" subtype=\"normal_part\"/><part id=\"3\" subtype=\"{kind}\"/>");
    let settings = format!("<config><object id=\"1\">{parts}</object>{plates}</config>");
    three_mf(&with_components("id=\"3\" type=\"other\">"), &[("Metadata/model_settings.config", &settings)])
}

#[test]
fn what_is_not_printed_is_left_out_and_named() {
    let plain = |second: &str| three_mf(&with_components(second), &[]);
    let cura = |key: &str| {
        plain(&format!("id=\"3\"><metadatagroup><metadata name=\"cura:{key}\">True</metadata></metadatagroup>"))
    };
    let switched_off = model(
        "millimeter",
        &(cube(0).object(1) + &cube(5).object(2)),
        &format!("{FIRST}<item objectid=\"2\" printable=\"0\"/>"),
    );
    let cases = [
        (prusa_project("ParameterModifier"), "1 modifier"),
        (prusa_project("SupportBlocker"), "1 support blocker"),
        (prusa_project("SupportEnforcer"), "enforcer"),
        (bambu_project("modifier_part", ""), "1 modifier"),
        (bambu_project("support_blocker", ""), "1 support blocker"),
        (cura("anti_overhang_mesh"), "1 support blocker"),
        (cura("infill_mesh"), "1 modifier"),
        (cura("support_mesh"), "1 support"),
        (plain("id=\"3\" type=\"solidsupport\">"), "1 support"),
        (plain("id=\"3\" type=\"other\">"), "\"other\""),
        (three_mf(&switched_off, &[]), "not printable"),
    ];
    for (bytes, words) in cases {
        let loaded = read(bytes);
        assert_eq!((surface(&loaded).area(), surface(&loaded).bounding_box().max[0]), (6.0, 1.0), "{words}");
        assert!(warns(&loaded, words) && loaded.warnings.len() == 1, "{:?}", loaded.warnings);
    }
}

#[test]
fn what_cannot_be_settled_is_read_and_named() {
    let plate = "<plate><model_instance/></plate>";
    let all_off = model("millimeter", &cube(0).and(cube(5)).object(1), "<item objectid=\"1\" printable=\"0\"/>");
    let cases = [
        (prusa_project("NegativeVolume"), "1 negative volume"),
        (bambu_project("negative_part", ""), "1 negative volume"),
        (bambu_project("negative_part", &format!("{plate}<plate/>{plate}")), "2 plates"),
        (three_mf(&all_off, &[]), "nothing else"),
    ];
    for (bytes, words) in cases {
        let loaded = read(bytes);
        assert!(surface(&loaded).area() == 12.0 && warns(&loaded, words), "{:?}", loaded.warnings);
    }
    let [root, settings] = prusa("ParameterModifier");
    let stale = three_mf(&root, &[("Metadata/Slic3r_PE_model.config", &settings.replace("\"11\"", "\"99\""))]);
    assert_refused(stale, "a.3mf", "triangles that it lacks");
}

#[test]
fn foreign_namespaces_are_ignored() {
    let items = "<item objectid=\"1\" v:transform=\"1 0 0 0 1 0 0 0 1 7 0 0\" v:path=\"/none\" v:printable=\"0\"/>\
        <v:item objectid=\"9\"/><v:spare><item objectid=\"9\"/></v:spare><item xmlns=\"urn:vendor\" objectid=\"9\"/>";
    let object = cube(0).object(1).replace("<vertices>", "<vertices><v:vertex x=\"9\" y=\"9\" z=\"9\"/>");
    let root = model("meter", &object, items).replace("<model ", "<model v:unit=\"inch\" xmlns:v=\"urn:vendor\" ");
    let loaded = read(three_mf(&root, &[]));
    assert_eq!((&surface(&loaded).bounding_box().max[..], loaded.unit.unwrap().name), (&[1.0; 3][..], "meter"));
    assert_eq!(loaded.warnings, [""; 0]);
}
