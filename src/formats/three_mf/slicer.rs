//! The settings that slicers keep beside a model: names, plates, and which volumes are not printed.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::role::Role;
use crate::formats::Result;
use crate::formats::archive::Archive;
use crate::formats::text::{self, count, quoted};
use crate::formats::xml::{self, Item};

/// A part of an object.
pub(super) enum Volume {
    /// As PrusaSlicer has it.
    Triangles(RangeInclusive<u64>),
    /// As Bambu Studio has it: the component with this place in the list, or with this object's id.
    Component(usize, String),
    /// As a project in JSON has it: the components with this object's id.
    Object(String),
}

/// What the slicer shows of an object.
#[derive(Default)]
pub(super) struct Label {
    pub name: Option<String>,
    pub materials: BTreeSet<String>,
}

#[derive(Default)]
pub(super) struct Settings {
    /// By the id of their object in the root model.
    pub volumes: FxHashMap<String, Vec<(Volume, Role)>>,
    pub objects: FxHashMap<String, Label>,
    /// By an object's id, and the number of one of its items.
    pub plate_of: FxHashMap<(String, usize), u32>,
    /// The types of volume that are neither plain parts nor have a role.
    pub unknown_types: Vec<String>,
    /// Those that hold something.
    pub plates: usize,
}

impl Settings {
    pub fn read(archive: &mut Archive<'_>) -> Result<Self> {
        let is_settings = |name: &str| {
            name.starts_with("metadata/") && (name.ends_with("model.config") || name.ends_with("model_settings.config"))
        };
        let mut settings = Self::default();
        // A project may hold the same settings for two slicers.
        let first = archive.parts(is_settings).next();
        first.map(|part| archive.read(part, |text| settings.add(text))).transpose()?;
        let project = archive.parts(|name| name.starts_with("metadata/") && name.ends_with("_project.json")).next();
        if let Some(part) = project.filter(|_| first.is_none()) {
            settings.add_project(&archive.read(part, text::json)?);
        }
        Ok(settings)
    }

    fn add_project(&mut self, project: &Value) {
        let id = |item: &Value| item["id"].as_str().map_or_else(|| item["id"].to_string(), String::from);
        for object in project["objects"].as_array().into_iter().flatten() {
            self.objects.entry(id(object)).or_default().name = object["name"].as_str().map(String::from);
            for volume in object["volumes"].as_array().into_iter().flatten() {
                if let Some(role) = volume["type"].as_str().and_then(|name| self.role(name)) {
                    self.volumes.entry(id(object)).or_default().push((Volume::Object(id(volume)), role));
                }
            }
        }
    }

    fn role(&mut self, name: &str) -> Option<Role> {
        let role = Role::named(name);
        if role.is_none() && !["ModelPart", "normal_part", ""].contains(&name) {
            self.unknown_types.push(quoted(name));
        }
        role
    }

    fn add(&mut self, text: &str) -> Result<()> {
        let (mut object, mut place, mut is_plate_used) = (String::new(), 0, false);
        let (mut volume, mut role) = (None, None);
        let (mut plate, mut placed, mut in_object) = (None, (String::new(), 0), false);
        xml::walk(text, |item| {
            match item {
                Item::Start(element) => match element.name() {
                    "object" => (object, place, in_object) = (element.get("id").unwrap_or_default(), 0, true),
                    "volume" | "part" => {
                        let end = |name: &str| count(element.get(name).as_deref(), "the number of a triangle");
                        volume = Some(match element.get("firstid") {
                            Some(_) => Volume::Triangles(end("firstid")?..=end("lastid")?),
                            None => Volume::Component(place, element.get("id").unwrap_or_default()),
                        });
                        (role, place) = (element.get("subtype").and_then(|name| self.role(&name)), place + 1);
                    }
                    "metadata" => match (element.get("key").as_deref(), element.get("value").as_deref()) {
                        (Some("volume_type" | "part_type"), Some(name)) => role = self.role(name),
                        (Some("modifier"), Some("1")) => role = role.or(Some(Role::Modifier)),
                        (Some("name"), Some(name)) if in_object && volume.is_none() && !name.is_empty() => {
                            self.objects.entry(object.clone()).or_default().name = Some(name.into())
                        }
                        // The number 0 leaves the choice to the object, or to the project.
                        (Some("extruder"), Some(number)) if in_object && number != "0" => {
                            self.objects
                                .entry(object.clone())
                                .or_default()
                                .materials
                                .insert(format!("extruder {number}"));
                        }
                        (Some("plater_id"), Some(number)) => plate = number.parse().ok(),
                        (Some("object_id"), Some(id)) => placed.0 = id.into(),
                        (Some("instance_id"), Some(number)) => placed.1 = number.parse().unwrap_or(0),
                        _ => {}
                    },
                    "model_instance" => is_plate_used = true,
                    _ => {}
                },
                Item::End { name: "volume" | "part", .. } => {
                    self.volumes.entry(object.clone()).or_default().extend(volume.take().zip(role))
                }
                Item::End { name: "object", .. } => in_object = false,
                Item::End { name: "model_instance", .. } => {
                    self.plate_of.extend(plate.map(|plate| (std::mem::take(&mut placed), plate)))
                }
                Item::End { name: "plate", .. } => self.plates += usize::from(std::mem::take(&mut is_plate_used)),
                Item::End { .. } => {}
            }
            Ok(())
        })
    }
}
