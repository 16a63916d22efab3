//! The manifest, as it is written. Its doc comments become the descriptions in `schema/check.schema.json`.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Deserialize;

use crate::cli::operand;
use crate::protocol::{self, Metric, NonNegative, Norm, Orientation};
use crate::workspace::{Error, Result};

const VERSION: u32 = 1;
const NO_CHECK: &str = "there is no [[check]]";

/// The checks that `frechetd check` runs.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    /// The version of this format: 1, also where it is absent.
    #[schemars(range(min = 1, max = 1))]
    #[expect(dead_code, reason = "`Versioned` reads it")]
    version: Option<u32>,
    #[serde(default)]
    #[schemars(with = "Option<Defaults>", !default)]
    defaults: Defaults,
    pub check: Vec<Entry>,
}

#[derive(Deserialize)]
struct Versioned {
    version: Option<u32>,
}

/// What to do with a file that only one of two folders has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Unmatched {
    Error,
    Skip,
}

/// Declares the settings once for both tables. Serde cannot flatten and refuse unknown names too.
macro_rules! with_settings {
    ($($(#[$meta:meta])* $name:ident: $type:ty,)*) => {
        /// Settings for every check that does not give its own.
        #[derive(Debug, Default, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields, rename_all = "kebab-case")]
        struct Defaults {
            $($(#[$meta])* $name: Option<$type>,)*
        }

        /// Two files, or two folders whose files are matched by name.
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields, rename_all = "kebab-case")]
        #[schemars(rename = "Check")]
        pub struct Entry {
            /// What reports call the check. `b` unless given.
            pub name: Option<String>,
            /// A path from the manifest's folder, or `REVISION:PATH` in git.
            pub a: PathBuf,
            /// The same, for what `a` is compared with.
            pub b: PathBuf,
            $($(#[$meta])* pub $name: Option<$type>,)*
        }

        impl Entry {
            fn inherit(&mut self, defaults: &Defaults) {
                $(self.$name = self.$name.or(defaults.$name);)*
            }
        }
    };
}

with_settings! {
    /// The largest distance that passes. Each check needs one, its own or the default.
    max: NonNegative,
    /// `weak-frechet` unless given.
    metric: Metric,
    /// `l2` unless given.
    norm: Norm,
    /// Seconds until the check is undecided. 10 for `frechet`, and otherwise none.
    timeout: NonNegative,
    /// `preserve` unless given.
    orientation: Orientation,
    /// The Hausdorff distance from `a` to `b` only.
    directed: bool,
    /// Whether open edges that coincide are stitched. True unless given.
    weld: bool,
    /// Also stitch open edges that are at most this far apart.
    weld_tolerance: NonNegative,
    /// Take curves as closed.
    closed: bool,
    /// A factor on the coordinates of `a`.
    scale_a: NonNegative,
    /// A factor on the coordinates of `b`.
    scale_b: NonNegative,
    /// A bound on how far `a` is from the smooth shape that it stands for. It widens the interval.
    deviation_a: NonNegative,
    /// The same for `b`.
    deviation_b: NonNegative,
    /// `error` unless given.
    unmatched: Unmatched,
}

impl Manifest {
    /// Reads a manifest, and gives each check the defaults.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = operand::read_stream(path)?;
        Self::parse(&bytes).map_err(|error| error.about(operand::name_of(path)))
    }

    fn parse(bytes: &[u8]) -> Result<Self> {
        let text = str::from_utf8(bytes).map_err(|_| Error::invalid("a manifest must be saved as UTF-8"))?;
        let text = text.trim_start_matches('\u{feff}');
        let located = |error| locate(&error, text);
        // The version comes first, since a later format has keys that this one refuses.
        let Versioned { version } = toml::from_str(text).map_err(located)?;
        protocol::check_version("the manifest", version, VERSION)?;
        let mut manifest: Self = toml::from_str(text).map_err(located)?;
        if manifest.check.is_empty() {
            return Err(Error::invalid(NO_CHECK));
        }
        for entry in &mut manifest.check {
            let directed = entry.directed == Some(true);
            entry.inherit(&manifest.defaults);
            if directed && entry.metric != Some(Metric::Hausdorff) {
                let title = entry.title();
                return Err(Error::invalid(format!(
                    "the check {title:?} is directed, which needs metric = \"hausdorff\""
                )));
            }
            if entry.max.is_none() {
                return Err(Error::invalid(format!(
                    "the check {:?} has no max, and [defaults] gives none",
                    entry.title()
                )));
            }
        }
        Ok(manifest)
    }
}

/// The error with its line, and advice on TOML's usual traps.
fn locate(error: &toml::de::Error, text: &str) -> Error {
    let start = error.span().map_or(0, |span| span.start);
    let number = text.bytes().take(start).filter(|&byte| byte == b'\n').count();
    let (line, message) = (text.lines().nth(number).unwrap_or_default().trim(), error.message());
    let advice = match message {
        "missing field `check`" => return Error::invalid(NO_CHECK),
        _ if line == "[check]" => "; a check starts with [[check]], in double brackets",
        _ if line.contains('"') && line.contains('\\') => "; put a path with backslashes in single quotes",
        _ => "",
    };
    Error::invalid(format!("line {}: {}{advice}", number + 1, protocol::in_plain_words(message)))
}

impl Entry {
    pub fn title(&self) -> String {
        self.name.clone().unwrap_or_else(|| self.b.display().to_string())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_schema_is_current() {
        let generator = schemars::generate::SchemaSettings::draft07().into_generator();
        crate::protocol::schema::assert_saved(
            "check.schema.json",
            &generator.into_root_schema_for::<super::Manifest>().to_value(),
        );
    }
}
