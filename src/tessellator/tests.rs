use std::sync::Arc;

use serde_json::{Value, json};

use super::{Assembly, Listing, PartMesh};
use crate::error::{Error, ErrorKind};
use crate::mesh::{Analytic, Point, StatedFace};

/// A face without triangles, a triangle that faces up from the plane z = 1, and one that stands for a cylinder.
fn mesh() -> Arc<PartMesh> {
    let plane = json!({"kind": "plane", "point": [0, 0, 1], "normal": [0, 0, 1]});
    let cylinder = json!({"kind": "cylinder", "point": [1, 0, 0], "axis": [1, 0, 0], "radius": 1});
    let faces = json!([{"triangles": 0}, {"triangles": 1, "surface": plane}, {"triangles": 1, "surface": cylinder}]);
    let header =
        json!({"vertices": 4, "triangles": 2, "faces": faces, "deviation": 0.25, "estimated": false, "warnings": []});
    let points = [0.0, 0.0, 1.0, 1.0, 0.0, 1.0, 0.0, 1.0, 1.0, 0.0, -1.0, 0.0].map(f64::to_le_bytes);
    let triangles = [0, 1, 2, 1, 0, 3].map(u32::to_le_bytes);
    let answer = [format!("{header}\n").as_bytes(), points.as_flattened(), triangles.as_flattened()].concat();
    Arc::new(PartMesh::parse(&answer).unwrap())
}

/// Definitions 0 and 1 are one shape, and 2 cannot be read.
fn assembly(instances: &[Value]) -> Assembly {
    let definitions = vec![json!({"bytes": 0, "deflection": 1}); 3];
    let header = json!({"definitions": definitions, "instances": instances, "deflection": 1, "warnings": []});
    let (listing, mesh) = (Listing::parse(format!("{header}\n").as_bytes()).unwrap(), mesh());
    let meshes = vec![Ok(mesh.clone()), Ok(mesh), Err(Error::new(ErrorKind::Malformed, "a face is lost"))];
    Assembly { listing, meshes, hashes: vec![[1; 16], [1; 16], [2; 16]] }
}

fn instance(name: &str, definition: usize, colour: &str) -> Value {
    let placement = json!([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]);
    json!({"path": ["arm", name], "definition": definition, "placement": placement, "colours": [colour], "faces": [[0, 3]]})
}

#[test]
fn faces_follow_a_placement_that_mirrors_and_scales() {
    let mut mirrored = instance("right", 0, "#ff0000");
    mirrored["placement"] = json!([[2, 0, 0, 10], [0, 2, 0, 0], [0, 0, -2, 0]]);
    mirrored["faces"] = json!([[3, 2], [9, 1]]);
    let flat = assembly(&[instance("left", 0, "#ff0000"), mirrored]).flatten().unwrap();
    let plane = Analytic::Plane { point: Point::new(10.0, 0.0, -2.0), normal: -Point::z() };
    let cylinder = Analytic::Cylinder { point: Point::new(12.0, 0.0, 0.0), axis: Point::x(), radius: 2.0 };
    let placed = [(4, plane, 2..3), (9, cylinder, 3..4)];
    let placed = placed.map(|(index, surface, triangles)| StatedFace { index, surface: Some(surface), triangles });
    assert_eq!((flat.faces[0].index, &flat.faces[2..]), (1, &placed[..]));
    let [p, q, r] = flat.triangles[2].map(|k| Point::from_row_slice(flat.points.iter().nth(k as usize).unwrap()));
    assert_eq!((q - p).cross(&(r - p)), -4.0 * Point::z());
    assert!((0.5..0.5001).contains(&flat.deviation));
}

#[test]
fn a_model_shares_equal_definitions_and_names_those_that_cannot_be_read() {
    let parts = [("one", 0, "#ff0000"), ("lid", 2, "#ff0000"), ("two", 1, "#ff0000"), ("blue", 0, "#0000ff")];
    let assembly = assembly(&parts.map(|(name, definition, colour)| instance(name, definition, colour)));
    let model = assembly.model().model;
    let instances = Vec::from_iter(model.instances.iter().map(|it| (it.name.as_deref().unwrap(), it.definition)));
    assert_eq!(instances, [("arm/one", 0), ("arm/two", 0), ("arm/blue", 1)]);
    let blue = &model.definitions[1];
    assert_eq!((blue.exact_shape, blue.deviation, blue.faces.len()), (Some([1; 16]), 0.25, 2));
    assert!(blue.materials.iter().eq(["#0000ff"]));
    let [lid] = &model.unreadable[..] else { panic!("{:?}", model.unreadable) };
    assert_eq!((lid.name.as_deref(), lid.cause.as_str()), (Some("arm/lid"), "a face is lost"));
    assert_eq!(assembly.flatten().err().unwrap().message, "the part \"arm/lid\": a face is lost");
}
