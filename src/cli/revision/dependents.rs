//! The models that change with another file: a link with its target, and a glTF with its buffer.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::{Range, Revision};
use crate::cli::references;
use crate::formats;

/// Only a change to a file with such an extension is worth fetching a model from Git LFS, to see if it refers to that.
const DATA: [&str; 6] = ["bin", "glbin", "glbuf", "buf", "dat", "raw"];

/// The old revision's models that may depend on a `changed` file, each with the paths that it does depend on.
pub fn dependents(
    range: &Range,
    changed: &BTreeSet<&str>,
    is_model: &dyn Fn(&str) -> bool,
) -> BTreeMap<String, Vec<String>> {
    // A reference never leads up, so only the folders above a changed file matter. For each, whether that is data.
    let mut folders = BTreeMap::<&str, bool>::new();
    for path in changed {
        let is_data = references::extension(Path::new(path)).is_some_and(|it| DATA.contains(&it.as_str()));
        for end in [0].into_iter().chain(path.match_indices('/').map(|(at, _)| at + 1)) {
            *folders.entry(&path[..end]).or_default() |= is_data;
        }
    }
    let (mut found, mut links) = (BTreeMap::<String, Vec<String>>::new(), BTreeSet::new());
    for (folder, has_data) in folders {
        let Ok(Some(listed)) = Revision::find(range.top(), &range.in_old(folder)) else { continue };
        let trail = |path: &str| {
            let mut trail = Vec::new();
            // A path that leads nowhere still depends on the way there.
            let _ = Revision::walk(&listed.top, listed.real.clone(), path, &mut trail);
            trail
        };
        for link in listed.entry.links().filter(|link| is_model(link)) {
            if links.insert(format!("{folder}{link}")) {
                found.entry(format!("{folder}{link}")).or_default().extend(trail(link));
            }
        }
        for name in listed.names().filter(|name| references::may_refer(Path::new(name))) {
            let Ok(Some(model)) = listed.join(name) else { continue };
            let Ok(Some(bytes)) = model.entry.content(has_data) else { continue };
            let referred = formats::references(&bytes).unwrap_or_default();
            let paths = referred.iter().flat_map(|relative| trail(&format!("{name}/../{relative}")));
            found.entry(format!("{folder}{name}")).or_default().extend(paths);
        }
    }
    found
}
