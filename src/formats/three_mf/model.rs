//! One model's XML: its objects and its build.

use nalgebra::Matrix4;
use rustc_hash::FxHashMap;

use crate::formats::binary::index;
use crate::formats::scene::Node;
use crate::formats::text::{Numbers, integer, quoted};
use crate::formats::xml::{self, Element, Item};
use crate::formats::{Result, Unit, malformed, unsupported};

/// Words in the namespaces of extensions that leave the triangles as they are, or whose objects are refused one by one.
const HARMLESS: [&str; 8] =
    ["core", "production", "material", "slice", "trianglesets", "beamlattice", "boolean", "displacement"];

pub(super) struct Placement {
    /// The model that defines the object, if it is another.
    pub part: Option<String>,
    pub object: String,
    pub matrix: Matrix4<f64>,
}

#[derive(Default)]
pub(super) struct Object {
    pub node: Node,
    pub components: Vec<Placement>,
    /// What the object is, if triangles do not describe it.
    pub unreadable: Option<&'static str>,
}

pub(super) struct Model {
    pub unit: Unit,
    pub objects: FxHashMap<String, Object>,
    pub build: Vec<Placement>,
}

impl Model {
    pub fn read(text: &str) -> Result<Self> {
        let (mut unit, mut objects, mut build) = (Unit::MILLIMETER, Vec::<(String, Object)>::new(), Vec::new());
        let mut numbers = Numbers::default();
        xml::walk(text, |item| {
            let Item::Start(element) = item else { return Ok(()) };
            match (element.name(), objects.last_mut()) {
                ("model", _) => unit = read_root(&element)?,
                ("object", _) => objects.push((element.require("id")?, Object::default())),
                ("item", _) => build.push(placement(&element, &mut numbers)?),
                (_, Some((_, object))) => object.add(&element, &mut numbers)?,
                _ => {}
            }
            Ok(())
        })?;
        numbers.finish(false)?;
        Ok(Self { unit, objects: objects.into_iter().collect(), build })
    }
}

impl Object {
    fn add(&mut self, element: &Element<'_>, numbers: &mut Numbers) -> Result<()> {
        let node = &mut self.node;
        match element.name() {
            "vertex" if self.unreadable.is_none() && node.triangles.is_empty() && !is_slice_vertex(element) => {
                node.coordinates.extend(triple(element, ["x", "y", "z"], |word| numbers.coordinate(Some(word)))?);
            }
            "triangle" if self.unreadable.is_none() => {
                let vertices = node.coordinates.len() / 3;
                let corner = |word: &str| index(integer(Some(word), "a vertex number")? as f64, vertices);
                node.triangles.push(triple(element, ["v1", "v2", "v3"], corner)?);
            }
            "component" => self.components.push(placement(element, numbers)?),
            "beamlattice" => self.unreadable = Some("a beam lattice"),
            "booleanshape" => self.unreadable = Some("a boolean shape"),
            "displacementmesh" => self.unreadable = Some("a displacement mesh"),
            "levelset" => self.unreadable = Some("an implicit surface"),
            "mirrormesh" => self.unreadable = Some("a mirror image of another mesh"),
            _ => {}
        }
        Ok(())
    }
}

/// The slice extension's outlines have vertices too, with a prefix and in two dimensions.
fn is_slice_vertex(element: &Element<'_>) -> bool {
    element.has_prefix() && element.get("z").is_none()
}

fn triple<T>(element: &Element<'_>, names: [&str; 3], mut read: impl FnMut(&str) -> Result<T>) -> Result<[T; 3]> {
    let mut values = [None, None, None];
    for (key, value) in element.attributes() {
        if let Some(k) = names.iter().position(|&name| name == key) {
            values[k] = Some(read(value.trim())?);
        }
    }
    match values {
        [Some(x), Some(y), Some(z)] => Ok([x, y, z]),
        _ => Err(malformed!("<{}> lacks one of {}", element.name(), names.join(", "))),
    }
}

/// The unit, unless the model requires an extension that may change its shape.
fn read_root(model: &Element<'_>) -> Result<Unit> {
    for prefix in model.get("requiredextensions").unwrap_or_default().split_ascii_whitespace() {
        let namespace = model.get(prefix).unwrap_or_else(|| prefix.to_owned());
        if !HARMLESS.iter().any(|word| namespace.contains(word)) {
            let name = namespace.escape_debug();
            return Err(unsupported!("the model requires the extension {name}: export it as a plain mesh"));
        }
    }
    let name = model.get("unit").unwrap_or_else(|| Unit::MILLIMETER.name.into());
    Unit::named(&name).ok_or_else(|| malformed!("the unit {} is unknown", quoted(&name)))
}

fn placement(element: &Element<'_>, numbers: &mut Numbers) -> Result<Placement> {
    let mut matrix = Matrix4::identity();
    if let Some(transform) = element.get("transform").filter(|transform| !transform.is_empty()) {
        let entries = transform.split_ascii_whitespace().map(|word| numbers.coordinate(Some(word)));
        let entries = entries.collect::<Result<Vec<_>>>()?;
        if entries.len() != 12 {
            return Err(malformed!("a transform has {} numbers, not 12", entries.len()));
        }
        (0..12).for_each(|k| matrix[(k % 3, k / 3)] = entries[k]);
    }
    Ok(Placement { part: element.get("path"), object: element.require("objectid")?, matrix })
}
