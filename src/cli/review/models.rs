//! Which of the files that differ are models, and which old one belongs to which new one.

use std::path::Path;

use crate::cli::references;
use crate::cli::revision::{Difference, Range, Revision};

/// A list of changes takes clouds as they come. `check` leaves them out, since its default metric does not.
const CLOUDS: [&str; 8] = ["xyz", "xyzn", "xyzrgb", "pts", "ptx", "pcd", "las", "laz"];

/// The models, and the paths of the other files.
pub(super) fn sort_out(
    range: &Range,
    differences: Vec<Difference>,
    extensions: &[String],
) -> (Vec<Difference>, Vec<String>) {
    let is_model = |path: &Path| references::is_model_or(path, extensions.iter().map(String::as_str).chain(CLOUDS));
    let counts = |it: &Difference| {
        it.fault.is_some() || [&it.old, &it.new].into_iter().flatten().any(|path| is_model(Path::new(path)))
    };
    let (mut models, others): (Vec<_>, Vec<_>) = differences.into_iter().partition(counts);
    pair_moved(&mut models);
    // A model changes with a file that it refers to, as a glTF does with its buffer.
    let mut others = Vec::from_iter(others.iter().map(|other| other.path().to_owned()));
    let mut folders = Vec::from_iter(
        others.iter().chain(models.iter().filter_map(|it| it.new.as_ref())).map(|it| folder_of(it).to_owned()),
    );
    folders.sort_unstable();
    folders.dedup();
    for (path, referred) in folders.iter().flat_map(|folder| referring(range, folder)) {
        let differs =
            |file: &String| others.contains(file) || models.iter().any(|model| model.path() == file && !model.is_same);
        if referred.iter().any(differs) {
            others.retain(|other| !referred.contains(other));
            match models.iter_mut().find(|model| model.old.as_ref() == Some(&path)) {
                Some(model) => model.is_same = false,
                None => {
                    models.push(Difference { old: Some(path.clone()), new: Some(path), is_same: false, fault: None })
                }
            }
        }
    }
    // In another folder, the same bytes can refer to other files.
    models.iter_mut().for_each(|model| model.is_same &= !references::may_refer(Path::new(model.path())));
    models.sort_by(|one, other| one.path().cmp(other.path()));
    (models, others)
}

/// With its last slash, and empty at the top.
fn folder_of(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |at| at + 1)]
}

/// The old revision's models in a folder or the one above it that refer to other files, each with those files.
fn referring(range: &Range, folder: &str) -> Vec<(String, Vec<String>)> {
    let (above, mut found) = (folder_of(folder.trim_end_matches('/')), Vec::new());
    for folder in [folder].into_iter().chain((above != folder).then_some(above)) {
        let Ok(Some(listed)) = Revision::find(range.top(), &range.in_old(folder)) else { continue };
        for name in listed.names().filter(|name| references::may_refer(Path::new(name))) {
            let Ok(Some((model, bytes))) =
                listed.join(name).and_then(|it| it.map(|it| it.read().map(|bytes| (it, bytes))).transpose())
            else {
                continue;
            };
            let referred = references::gather(Path::new(name), &bytes, |relative| model.read_beside(relative));
            let path_of = |relative: &Path| Some(listed.join(&relative.to_string_lossy()).ok()??.real_path());
            found.push((format!("{folder}{name}"), referred.keys().filter_map(|relative| path_of(relative)).collect()));
        }
    }
    found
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
