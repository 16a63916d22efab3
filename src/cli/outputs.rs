//! The files that a command is asked to save.

use std::path::{Path, PathBuf};

use same_file::Handle;

use super::references;
use crate::files::{Files, resolve};
use crate::workspace::{Error, Result};

/// Refuses, before any work, an output that would replace an input or another output, or could not be written.
///
/// Each output comes with its flag, and each input with what to call it.
pub fn check(outputs: &[(&str, &Option<PathBuf>)], inputs: &[(&str, PathBuf)]) -> Result<()> {
    let (mut taken, mut referred) = (Vec::new(), None);
    for (flag, path) in outputs.iter().filter_map(|(flag, path)| Some((flag, path.as_deref()?))) {
        let refused = |cause: &str| Err(Error::invalid(format!("{flag} {}: {cause}", path.display())));
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        if path.is_dir() {
            return refused("this is a folder, not a file");
        } else if !folder.is_dir() {
            return refused("its folder does not exist");
        } else if path.exists() && !path.is_file() {
            // A device or a pipe takes any number of outputs.
            continue;
        }
        if let Ok(file) = Handle::from_path(path) {
            let mut all = inputs.iter().chain(&*referred.get_or_insert_with(|| referred_to(inputs)));
            if let Some((what, _)) = all.find(|(_, input)| opened(input).is_some_and(|input| input == file)) {
                return refused(&format!("that would replace {what}"));
            }
        }
        let in_folder = |_| folder.canonicalize().unwrap_or_default().join(path.file_name().unwrap_or_default());
        let place = path.canonicalize().unwrap_or_else(in_folder);
        if let Some((other, _)) = taken.iter().find(|(_, other)| *other == place) {
            return refused(&format!("{other} is saved there too"));
        }
        taken.push((flag, place));
    }
    Ok(())
}

/// The files that inputs refer to.
fn referred_to<'a>(inputs: &[(&str, PathBuf)]) -> Vec<(&'a str, PathBuf)> {
    let (files, mut found) = (Files::default(), Vec::new());
    for (_, input) in inputs.iter().filter(|(_, input)| references::may_refer(input)) {
        let Ok(bytes) = files.read(input) else { continue };
        let referred = references::gather(input, &bytes, |relative| files.read_beside(input, relative));
        found.extend(referred.into_keys().map(|relative| resolve(input).with_file_name(relative)));
    }
    found.into_iter().map(|path| ("a file that an operand refers to", path)).collect()
}

/// Tells a file from all others, under whatever name or link. Opening a pipe could wait for ever.
fn opened(input: &Path) -> Option<Handle> {
    match input == Path::new("-") {
        true => Handle::stdin().ok(),
        false => input.is_file().then(|| Handle::from_path(input).ok()).flatten(),
    }
}
