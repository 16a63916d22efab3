//! 3MF: a zip archive of models that place each other's objects.
//!
//! - `model`: one model's XML.
//! - `slicer`: the settings that slicers keep beside it.
//! - `role`: what a mesh is for, if it is not plainly a part of the shape.
//! - `unread`: what else decides the printed shape.

mod model;
mod role;
mod slicer;
mod unread;

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::archive::Archive;
use super::draft::Draft;
use super::scene::{Child, Node, Scene};
use super::text::quoted;
use super::xml::{self, Item};
use super::{Frame, Result, Unit, malformed, unsupported};
use model::{Model, Object, Placement};
use role::Role;
use slicer::{Settings, Volume};
use unread::Unread;

pub(super) fn read(archive: &mut Archive<'_>) -> Result<Draft> {
    let (root, settings) = (root(archive)?, Settings::read(archive)?);
    let mut sieve = Sieve { is_on: true, ..Sieve::default() };
    let (mut scene, unit) = build(archive, root, &settings, &mut sieve)?;
    let mut draft = Draft { unit: Some(unit), frame: Some(Frame::z_up()), ..Draft::new(3) };
    if scene.size().triangles == 0 && !sieve.counts.is_empty() {
        sieve = Sieve::default();
        (scene, _) = build(archive, root, &settings, &mut sieve)?;
        draft
            .warnings
            .push("read the supports, modifiers and items that are not printable, since there is nothing else".into());
    } else {
        draft.warnings.extend(sieve.counts.into_iter().map(|(role, count)| role.warning(count)));
    }
    sieve.unread.note(archive, root, &settings, &mut draft);
    Ok(Draft { scene: Some(scene), plates: settings.plates, ..draft })
}

/// Leaves out what is no part of the shape, and counts it.
#[derive(Default)]
struct Sieve {
    is_on: bool,
    counts: BTreeMap<Role, usize>,
    unread: Unread,
}

impl Sieve {
    /// A negative volume stays, so that a change to it is seen.
    fn keeps(&mut self, role: Option<Role>) -> bool {
        role.inspect(|&role| *self.counts.entry(role).or_default() += 1)
            .is_none_or(|role| role == Role::Negative || !self.is_on)
    }

    fn sift(&mut self, object: &mut Object, volumes: &[(Volume, Role)]) -> Result<()> {
        let triangles = object.node.triangles.len();
        // How many more ranges begin than end at each triangle.
        let mut steps = vec![0; if volumes.is_empty() { 0 } else { triangles + 1 }];
        let places: FxHashMap<String, usize> =
            (object.components.iter().enumerate()).map(|(k, it)| (it.object.clone(), k)).collect();
        for (volume, role) in volumes {
            match volume {
                Volume::Triangles(range) if range.is_empty() || *range.end() >= triangles as u64 => {
                    return Err(malformed!("the slicer's settings name triangles that it lacks: export a plain mesh"));
                }
                Volume::Triangles(range) if !self.keeps(Some(*role)) => {
                    steps[*range.start() as usize] += 1;
                    steps[*range.end() as usize + 1] -= 1;
                }
                Volume::Triangles(range) if *role == Role::Negative => {
                    let triangles = &object.node.triangles[*range.start() as usize..=*range.end() as usize];
                    self.unread.add_negative(&object.node, triangles, &[]);
                }
                Volume::Triangles(_) => {}
                Volume::Object(id) => {
                    object.components.iter_mut().filter(|it| it.object == *id).for_each(|it| it.role = Some(*role))
                }
                // Two components may share a mesh.
                Volume::Component(place, id) => match Some(*place)
                    .filter(|&k| object.components.get(k).is_some_and(|it| it.object == *id))
                    .or(places.get(id).copied())
                {
                    Some(place) => object.components[place].role = Some(*role),
                    None => {
                        return Err(malformed!("the slicer's settings name a part that it lacks: export a plain mesh"));
                    }
                },
            }
        }
        let (mut steps, mut depth) = (steps.into_iter(), 0);
        object.node.triangles.retain(|_| {
            depth += steps.next().unwrap_or(0);
            depth == 0
        });
        Ok(())
    }
}

/// Only what the build reaches is read, so an object that is not printed cannot fail the file.
fn build(archive: &mut Archive<'_>, root: usize, settings: &Settings, sieve: &mut Sieve) -> Result<(Scene, Unit)> {
    let mut model = archive.read(root, Model::read)?;
    let (unit, build) = (model.unit, std::mem::take(&mut model.build));
    if build.is_empty() {
        return Err(malformed!("the model's build is empty: it places no triangles"));
    }
    let (mut models, mut nodes) = (FxHashMap::from_iter([(root, model)]), vec![Node::default()]);
    let (mut waiting, mut numbers) = (vec![(0, root, build)], FxHashMap::default());
    let (mut items, mut ids) = (FxHashMap::<String, usize>::default(), vec![String::new()]);
    while let Some((parent, home, placements)) = waiting.pop() {
        for Placement { part, object, mut matrix, role } in placements {
            // A slicer counts the items of each object, whether they are printed or not.
            let earlier =
                (parent == 0).then(|| *items.entry(object.clone()).and_modify(|count| *count += 1).or_default());
            let plate = earlier.and_then(|earlier| settings.plate_of.get(&(object.clone(), earlier)).copied());
            if !sieve.keeps(role) {
                continue;
            }
            let part = part.map_or(Ok(home), |name| archive.find(&name))?;
            if let Entry::Vacant(place) = models.entry(part) {
                place.insert(archive.read(part, Model::read)?);
            }
            let scale = models[&part].unit.micrometres / models[&home].unit.micrometres;
            matrix.columns_mut(0, 3).scale_mut(scale);
            let (name, key) = (quoted(&object), (part, object));
            if !numbers.contains_key(&key) {
                let found = models.get_mut(&part).and_then(|model| model.objects.remove(&key.1));
                let mut found = found.ok_or_else(|| malformed!("object {name} is placed but not defined"))?;
                // Slicers give the type "other" to every volume that their settings explain.
                if role.is_none() && !sieve.keeps(found.role) {
                    found = Object::default();
                } else if let Some(what) = found.unreadable {
                    return Err(unsupported!("object {name} is {what}: export it as a plain mesh"));
                } else if let Some(volumes) = settings.volumes.get(&key.1).filter(|_| part == root) {
                    sieve.sift(&mut found, volumes).map_err(|error| error.at(format_args!("object {name}")))?;
                }
                if let Some(own) = settings.objects.get(&key.1).filter(|_| part == root) {
                    found.node.name = own.name.clone().or(found.node.name);
                    found.node.materials.extend(own.materials.iter().cloned());
                }
                sieve.unread.add_object(&found);
                ids.push(key.1.clone());
                waiting.push((nodes.len(), part, found.components));
                numbers.insert(key.clone(), nodes.len());
                nodes.push(found.node);
            }
            if role == Some(Role::Negative) {
                let node = &nodes[numbers[&key]];
                sieve.unread.add_negative(node, &node.triangles, matrix.as_slice());
            }
            nodes[parent].children.push(Child { node: numbers[&key], placement: matrix, is_part: parent == 0, plate });
        }
    }
    for item in Vec::from_iter(nodes[0].children.iter().map(|item| item.node)) {
        // Slicers write a copy as a nameless object whose one component is the original.
        let original = if let [only] = &nodes[item].children[..] { nodes[only.node].name.clone() } else { None };
        nodes[item].name.get_or_insert_with(|| original.unwrap_or_else(|| format!("object {}", ids[item])));
    }
    Ok((Scene::new(nodes, 0, None)?, unit))
}

fn root(archive: &mut Archive<'_>) -> Result<usize> {
    let mut target = None;
    if let Ok(relationships) = archive.find("_rels/.rels") {
        let visit = |item: Item<'_>| {
            if let Item::Start(element) = item
                && element.get("Type").is_some_and(|kind| kind.ends_with("/3dmodel"))
            {
                target = target.take().or(element.get("Target"));
            }
            Ok(())
        };
        archive.read(relationships, |text| xml::walk(text, visit))?;
    }
    match target {
        Some(name) => archive.find(&name),
        None => archive.find("3D/3dmodel.model").map_err(|_| {
            unsupported!("this zip archive holds no 3MF model: unpack it, or export a mesh from its program")
        }),
    }
}
