//! The settings that slicers keep beside a model: which volumes are not printed, and how many plates there are.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::role::Role;
use crate::formats::Result;
use crate::formats::archive::Archive;
use crate::formats::text::count;
use crate::formats::xml::{self, Item};

/// A part of an object.
pub(super) enum Volume {
    /// As PrusaSlicer has it.
    Triangles(RangeInclusive<u64>),
    /// As Bambu Studio has it: the component with this place in the list, or with this object's id.
    Component(usize, String),
}

#[derive(Default)]
pub(super) struct Settings {
    /// By the id of their object in the root model.
    pub volumes: FxHashMap<String, Vec<(Volume, Role)>>,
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
        Ok(settings)
    }

    fn add(&mut self, text: &str) -> Result<()> {
        let (mut object, mut place, mut is_plate_used) = (String::new(), 0, false);
        let (mut volume, mut role) = (None, None);
        xml::walk(text, |item| {
            match item {
                Item::Start(element) => match element.name() {
                    "object" => (object, place) = (element.get("id").unwrap_or_default(), 0),
                    "volume" | "part" => {
                        let end = |name: &str| count(element.get(name).as_deref(), "the number of a triangle");
                        volume = Some(match element.get("firstid") {
                            Some(_) => Volume::Triangles(end("firstid")?..=end("lastid")?),
                            None => Volume::Component(place, element.get("id").unwrap_or_default()),
                        });
                        (role, place) = (element.get("subtype").as_deref().and_then(Role::named), place + 1);
                    }
                    "metadata" => match (element.get("key").as_deref(), element.get("value").as_deref()) {
                        (Some("volume_type" | "part_type"), Some(name)) => role = Role::named(name),
                        (Some("modifier"), Some("1")) => role = role.or(Some(Role::Modifier)),
                        _ => {}
                    },
                    "model_instance" => is_plate_used = true,
                    _ => {}
                },
                Item::End { name: "volume" | "part", .. } => {
                    self.volumes.entry(object.clone()).or_default().extend(volume.take().zip(role))
                }
                Item::End { name: "plate", .. } => self.plates += usize::from(std::mem::take(&mut is_plate_used)),
                Item::End { .. } => {}
            }
            Ok(())
        })
    }
}
