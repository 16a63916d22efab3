//! Which of the files that differ are models, and which old one belongs to which new one.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::cli::references;
use crate::cli::revision::Difference;

/// A list of changes takes clouds as they come. `check` leaves them out, since its default metric does not.
const CLOUDS: [&str; 8] = ["xyz", "xyzn", "xyzrgb", "pts", "ptx", "pcd", "las", "laz"];

pub(super) fn is_model(path: &str, extensions: &[String]) -> bool {
    references::is_model_or(Path::new(path), extensions.iter().map(String::as_str).chain(CLOUDS))
}

/// The paths that were added, removed or changed.
pub(super) fn changed(differences: &[Difference]) -> BTreeSet<&str> {
    let altered = differences.iter().filter(|it| !it.is_same || it.old != it.new);
    altered.flat_map(|it| [&it.old, &it.new]).flatten().map(String::as_str).collect()
}

/// The models, and the other files. `dependents` has models, each with the files that it changes with.
pub(super) fn sort_out(
    differences: Vec<Difference>,
    mut dependents: BTreeMap<String, Vec<String>>,
    extensions: &[String],
) -> [Vec<Difference>; 2] {
    let changed = changed(&differences);
    dependents.retain(|_, files| files.iter().any(|file| changed.contains(file.as_str())));
    let counts = |it: &Difference| {
        it.fault.is_some() || [&it.old, &it.new].into_iter().flatten().any(|path| is_model(path, extensions))
    };
    let (mut models, mut others): (Vec<_>, Vec<_>) = differences.into_iter().partition(counts);
    pair_moved(&mut models);
    for (path, files) in dependents {
        others.retain(|other| !files.iter().any(|file| file == other.path()));
        match models.iter_mut().find(|model| model.old.as_ref() == Some(&path)) {
            Some(model) => model.is_same = false,
            None => models.push(Difference { old: Some(path.clone()), new: Some(path), is_same: false, fault: None }),
        }
    }
    // In another folder, the same bytes can refer to other files.
    for model in models.iter_mut().filter(|model| references::may_refer(Path::new(model.path()))) {
        model.is_same &= model.old.as_deref().map(folder_of) == model.new.as_deref().map(folder_of);
    }
    models.sort_by(|one, other| one.path().cmp(other.path()));
    [models, others]
}

/// With its last slash, and empty at the top.
fn folder_of(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |at| at + 1)]
}

/// A model that was exported anew shares few bytes with its old self, so git misses that it moved to another folder.
/// One removed and one added file of the same name are taken for that.
fn pair_moved(models: &mut Vec<Difference>) {
    let name = |it: &Difference| it.path()[folder_of(it.path()).len()..].to_owned();
    for removed in models.clone().into_iter().filter(|it| it.new.is_none()) {
        let namesakes = Vec::from_iter((0..models.len()).filter(|&k| name(&models[k]) == name(&removed)));
        if let [one, other] = namesakes[..]
            && let Some((added, gone)) = [(one, other), (other, one)]
                .into_iter()
                .find(|&(k, _)| models[k].old.is_none() && models[k].fault.is_none())
        {
            models[added].old = removed.old;
            models.remove(gone);
        }
    }
}
