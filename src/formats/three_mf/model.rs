//! One model's XML: its objects and its build.

use nalgebra::Matrix4;
use rustc_hash::FxHashMap;

use super::role::Role;
use crate::formats::binary::index;
use crate::formats::scene::Node;
use crate::formats::skipped::Digest;
use crate::formats::text::{Numbers, integer, plain, quoted};
use crate::formats::xml::{self, Element, Item};
use crate::formats::{Result, Unit, malformed, unsupported};

/// Words in the namespaces of extensions that leave the triangles as they are, or whose objects are refused one by one.
const HARMLESS: [&str; 8] =
    ["core", "production", "material", "slice", "trianglesets", "beamlattice", "boolean", "displacement"];

/// Elements of an object that hold those which are read, or say nothing of its shape.
const PLAIN: [&str; 14] = [
    "mesh",
    "vertices",
    "vertex",
    "triangles",
    "components",
    "alternatives",
    "metadatagroup",
    "metadata",
    "settings",
    "setting",
    "trianglesets",
    "triangleset",
    "ref",
    "refrange",
];

pub(super) struct Placement {
    /// The model that defines the object, if it is another.
    pub part: Option<String>,
    pub object: String,
    pub matrix: Matrix4<f64>,
    pub role: Option<Role>,
}

#[derive(Default)]
pub(super) struct Object {
    pub node: Node,
    pub components: Vec<Placement>,
    pub role: Option<Role>,
    /// The group of properties that its triangles use unless they name another.
    group: Option<String>,
    /// What the object is, if triangles do not describe it.
    pub unreadable: Option<&'static str>,
    /// The file says that its mesh is a coarse or disguised version of the real one.
    pub is_stand_in: bool,
    /// It has other versions of itself, in other parts of the archive unless `has_versions_here`.
    pub has_alternatives: bool,
    pub has_versions_here: bool,
    /// The first of its elements that is of the standard and unknown, and a digest of them all.
    pub unknown: Option<(String, Digest)>,
}

pub(super) struct Model {
    pub unit: Unit,
    pub objects: FxHashMap<String, Object>,
    pub build: Vec<Placement>,
}

impl Model {
    pub fn read(text: &str) -> Result<Self> {
        let (mut unit, mut objects, mut build) = (Unit::MILLIMETER, Vec::<(String, Object)>::new(), Vec::new());
        // How deep in a foreign element the walk is, and the role that the metadata being read may give.
        let (mut numbers, mut foreign_depth, mut setting, mut in_object) = (Numbers::default(), 0, None, false);
        let mut palette = Palette::default();
        xml::walk(text, |item| {
            let object = objects.last_mut().map(|(_, object)| object).filter(|_| in_object);
            match item {
                Item::Start(element) => {
                    let key = ["metadata", "setting"]
                        .contains(&element.name())
                        .then(|| element.get("name").or(element.get("key")));
                    setting = key.flatten().and_then(|key| Role::named(key.strip_prefix("cura:").unwrap_or(&key)));
                    match (element.name(), object) {
                        _ if foreign_depth > 0 || is_foreign(&element, element.prefix()) => foreign_depth += 1,
                        ("model", _) => unit = read_root(&element)?,
                        ("object", _) => {
                            let mut object = Object { role: role(&element), ..Object::default() };
                            object.node.name = element.get("name").filter(|name| !name.is_empty());
                            let resolution = element
                                .find(|key| key.ends_with(":modelresolution") || key.ends_with(":meshresolution"));
                            object.is_stand_in = resolution.is_some_and(|it| it != "fullres");
                            object.has_versions_here =
                                object.is_stand_in && element.find(|key| key.ends_with(":slicestackid")).is_some();
                            object.group = element.get("pid");
                            palette.paint(&mut object, &element, "pindex");
                            objects.push((element.require("id")?, object));
                            in_object = true;
                        }
                        ("item", _) => build.push(placement(&element, &mut numbers)?),
                        (_, Some(object)) => {
                            object.add(&element, &mut numbers)?;
                            palette.paint(object, &element, "p1");
                        }
                        _ => palette.add(&element),
                    }
                }
                Item::End { name, text } => {
                    if let Some((role, object)) = setting.take().zip(object)
                        && text.trim().eq_ignore_ascii_case("true")
                    {
                        object.role = Some(role);
                    }
                    in_object &= foreign_depth > 0 || name != "object";
                    foreign_depth -= usize::from(foreign_depth > 0);
                }
            }
            Ok(())
        })?;
        numbers.finish(false)?;
        Ok(Self { unit, objects: objects.into_iter().collect(), build })
    }
}

/// The colours of each group of properties, by the group's id.
#[derive(Default)]
struct Palette {
    groups: FxHashMap<String, Vec<String>>,
    last: String,
}

impl Palette {
    fn add(&mut self, element: &Element<'_>) {
        match element.name() {
            "basematerials" | "colorgroup" => self.last = element.get("id").unwrap_or_default(),
            "base" | "color" => {
                let colour = element.get("displaycolor").or(element.get("color")).unwrap_or_default().to_lowercase();
                let opaque = colour.strip_suffix("ff").filter(|rest| rest.len() == "#rrggbb".len());
                self.groups.entry(self.last.clone()).or_default().push(opaque.unwrap_or(&colour).into());
            }
            _ => {}
        }
    }

    /// Notes the colour that an element's attribute `index` names.
    fn paint(&self, object: &mut Object, element: &Element<'_>, index: &str) {
        if !self.groups.is_empty()
            && let Some(index) = element.get(index).and_then(|index| index.parse::<usize>().ok())
            && let Some(group) =
                element.get("pid").as_ref().or(object.group.as_ref()).and_then(|id| self.groups.get(id))
        {
            object.node.materials.extend(group.get(index).cloned());
        }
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
            "alternative" => {
                self.has_alternatives = true;
                self.has_versions_here |= element.get("path").is_none();
            }
            name if self.unreadable.is_some() || PLAIN.contains(&name) => {}
            name => {
                let (_, digest) = self.unknown.get_or_insert_with(|| (quoted(name), Digest::default()));
                digest.add((name, Vec::from_iter(element.attributes())));
            }
        }
        Ok(())
    }
}

/// The slice extension's outlines have vertices too, with a prefix and in two dimensions.
fn is_slice_vertex(element: &Element<'_>) -> bool {
    !element.prefix().is_empty() && element.get("z").is_none()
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
        let namespace = model.namespace(prefix).unwrap_or(prefix);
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
        let transform = plain(&transform);
        let entries = transform.split_ascii_whitespace().map(|word| numbers.coordinate(Some(word)));
        let entries = entries.collect::<Result<Vec<_>>>()?;
        if entries.len() != 12 {
            return Err(malformed!("a transform has {} numbers, not 12", entries.len()));
        }
        (0..12).for_each(|k| matrix[(k % 3, k / 3)] = entries[k]);
    }
    let is_path =
        |key: &str| key == "path" || key.strip_suffix(":path").is_some_and(|prefix| !is_foreign(element, prefix));
    let role = element.get("printable").filter(|flag| flag == "0" || flag == "false").map(|_| Role::Unprintable);
    Ok(Placement { part: element.find(is_path), object: element.require("objectid")?, matrix, role })
}

fn role(object: &Element<'_>) -> Option<Role> {
    match object.get("type")?.as_str() {
        "support" | "solidsupport" => Some(Role::Support),
        "other" => Some(Role::Other),
        _ => None,
    }
}

/// Whether a prefix is bound to a namespace that is not the standard's. Readers must ignore what is in such a one.
fn is_foreign(element: &Element<'_>, prefix: &str) -> bool {
    let is_standard =
        |name: &str| name.is_empty() || name.contains("schemas.microsoft.com") || name.contains("schemas.3mf.io");
    element.namespace(prefix).is_some_and(|name| !is_standard(name))
}
