//! 3MF: a zip archive of models that place each other's objects.
//!
//! - `model`: one model's XML.

mod model;

use std::io::{Cursor, Read};

use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::draft::Draft;
use super::scene::{self, Node};
use super::text::{self, percent_decoded, quoted};
use super::unpack::{MAX_UNPACKED, damaged, too_large};
use super::xml::{self, Item};
use super::{ReadError, Result, malformed, unsupported};
use model::{Model, Placement};

pub(super) fn read(bytes: &[u8]) -> Result<Draft> {
    let mut archive = Archive { zip: ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?, budget: MAX_UNPACKED };
    let root = archive.root()?;
    let mut models = FxHashMap::from_iter([(root, archive.model(root)?)]);
    let (unit, build) = models.get_mut(&root).map(|model| (model.unit, std::mem::take(&mut model.build))).unzip();
    if build.as_ref().is_none_or(Vec::is_empty) {
        return Err(malformed!("the model's build is empty: it places no triangles"));
    }
    // Only what the build reaches is read, so an object that is not printed cannot fail the file.
    let (mut nodes, mut numbers) = (vec![Node::default()], FxHashMap::default());
    let mut waiting: Vec<(usize, usize, Vec<Placement>)> = vec![(0, root, build.unwrap_or_default())];
    while let Some((parent, home, placements)) = waiting.pop() {
        for Placement { part, object, mut matrix } in placements {
            let part = part.map_or(Ok(home), |name| archive.find(&name))?;
            if let std::collections::hash_map::Entry::Vacant(place) = models.entry(part) {
                place.insert(archive.model(part)?);
            }
            let scale = models[&part].unit.micrometres / models[&home].unit.micrometres;
            matrix.columns_mut(0, 3).scale_mut(scale);
            let key = (part, object);
            if !numbers.contains_key(&key) {
                let found = models.get_mut(&part).and_then(|model| model.objects.remove(&key.1));
                let found = found.ok_or_else(|| malformed!("object {} is placed but not defined", quoted(&key.1)))?;
                if let Some(what) = found.unreadable {
                    return Err(unsupported!("object {} is {what}: export it as a plain mesh", quoted(&key.1)));
                }
                waiting.push((nodes.len(), part, found.components));
                numbers.insert(key.clone(), nodes.len());
                nodes.push(found.node);
            }
            nodes[parent].children.push((numbers[&key], matrix));
        }
    }
    let mut draft = scene::flatten(&nodes, 0)?;
    draft.unit = unit;
    if archive.has_modifiers() {
        let warning = "the slicer project has modifier, support or negative volumes, which count as surface here";
        draft.warnings.push(warning.into());
    }
    Ok(draft)
}

struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// How many more bytes may be unpacked.
    budget: u64,
}

impl Archive<'_> {
    fn position(&self, wanted: impl Fn(&str) -> bool) -> Option<usize> {
        (0..self.zip.len()).find(|&k| matches!(self.zip.name_for_index(k), Some(Ok(name)) if wanted(&normal(&name))))
    }

    fn find(&self, name: &str) -> Result<usize> {
        let found = self.zip.index_for_name(name.trim_start_matches('/'));
        let wanted = normal(name);
        (found.or_else(|| self.position(|name| name == wanted)))
            .ok_or_else(|| malformed!("the archive lacks its part {}", quoted(name)))
    }

    fn root(&mut self) -> Result<usize> {
        let mut target = None;
        if let Ok(relationships) = self.find("_rels/.rels") {
            xml::walk(&self.text(relationships)?, |item| {
                if let Item::Start(element) = item
                    && element.get("Type").is_some_and(|kind| kind.ends_with("/3dmodel"))
                {
                    target = target.take().or(element.get("Target"));
                }
                Ok(())
            })?;
        }
        match target {
            Some(name) => self.find(&name),
            None => self.position(|name| name == "3d/3dmodel.model").ok_or_else(|| {
                unsupported!("this zip archive holds no 3MF model: unpack it, or export a mesh from its program")
            }),
        }
    }

    fn text(&mut self, part: usize) -> Result<String> {
        let file = self.zip.by_index(part).map_err(damaged)?;
        let (size, mut bytes) = (file.size(), Vec::new());
        self.budget = self.budget.checked_sub(size).ok_or_else(|| too_large(MAX_UNPACKED))?;
        if file.take(size + 1).read_to_end(&mut bytes).map_err(damaged)? as u64 != size {
            return Err(damaged("a part is not of its declared size"));
        }
        let text = text::decode(&bytes).ok_or_else(|| {
            unsupported!("a part of the archive is not XML: if it is encrypted or binary, export a plain 3MF")
        })?;
        Ok(text.into_owned())
    }

    fn model(&mut self, part: usize) -> Result<Model> {
        let name = self.zip.name_for_index(part).and_then(|name| name.ok()).map(|name| quoted(&name));
        let locate = |error: ReadError| error.at(name.unwrap_or_default());
        self.text(part).and_then(|text| Model::read(&text)).map_err(locate)
    }

    /// Slicers keep volumes that are not printed as ordinary meshes, and mark them in settings of their own.
    fn has_modifiers(&mut self) -> bool {
        const MARKS: [&str; 8] = [
            "\"negative_part\"",
            "\"modifier_part\"",
            "\"support_blocker\"",
            "\"support_enforcer\"",
            "\"NegativeVolume\"",
            "\"ParameterModifier\"",
            "\"SupportBlocker\"",
            "\"SupportEnforcer\"",
        ];
        ["Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config"].into_iter().any(|name| {
            let settings = self.find(name).and_then(|part| self.text(part));
            settings.is_ok_and(|settings| MARKS.iter().any(|mark| settings.contains(mark)))
        })
    }
}

/// Names of parts are URIs, and letter case does not tell them apart.
fn normal(name: &str) -> String {
    percent_decoded(name).replace('\\', "/").trim_start_matches("./").trim_start_matches('/').to_lowercase()
}
