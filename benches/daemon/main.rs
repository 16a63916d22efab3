//! The daemon under load, through its socket: `cargo bench --bench daemon [-- soak|edit|changes|assembly|cancel]`
#![allow(dead_code, reason = "the harness is shared with the tests")]

#[cfg(unix)]
#[path = "../../tests/daemon/harness.rs"]
mod harness;
#[cfg(unix)]
#[path = "../../tests/daemon/shapes.rs"]
mod shapes;

#[cfg(unix)]
mod assembly;
#[cfg(unix)]
mod changes;
#[cfg(unix)]
mod parts;

fn main() {
    #[cfg(unix)]
    {
        let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
        let folder = tempfile::tempdir().unwrap();
        for (name, part) in [
            ("soak", parts::soak as fn(&_)),
            ("edit", parts::edit),
            ("changes", changes::after_edits),
            ("assembly", assembly::one_edit),
            ("cancel", parts::cancel),
        ] {
            if wanted.is_empty() || wanted.iter().any(|word| word == name) {
                part(folder.path());
            }
        }
    }
}
