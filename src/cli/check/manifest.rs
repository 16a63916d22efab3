//! The manifest, as it is written. Its doc comments become the descriptions in `schema/check.schema.json`.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Deserialize;

use crate::cli::input;
use crate::protocol::{self, Align, Metric, NonNegative, Norm, OperandName, Orientation, Region};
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
                $(self.$name = self.$name.take().or_else(|| Clone::clone(&defaults.$name));)*
            }
        }
    };
}

with_settings! {
    /// The largest distance that passes. Each check needs one, its own or the default, unless it has `within` or is
    /// `unchanged`.
    max: NonNegative,
    /// Hold to `max` the least distance that this many percent of the area are within, in place of the largest.
    percentile: NonNegative,
    /// Check the share of the area that is within this distance, in place of a distance.
    within: NonNegative,
    /// The least such share that passes, such as 0.95.
    min_share: NonNegative,
    /// Pass only if nothing has changed, as `diff` decides it, in place of a distance. A check's own `threshold`,
    /// `allow`, `only`, `parts` or `allow-parts` says so too.
    unchanged: bool,
    /// A point has changed if it is farther than this from the other shape. Unless given, that is about 3e-4 of the
    /// diagonal, and every edited dimension counts.
    threshold: NonNegative,
    /// The boxes where changes are expected.
    allow: Vec<Region>,
    /// Only this operand's points can have changed.
    only: OperandName,
    /// Every part must be the same.
    parts: bool,
    /// Every part must be the same, except those with these names. `*` stands for any text.
    allow_parts: Vec<String>,
    /// With `rigid`, `b` is first rotated and translated so that as much of it as possible coincides with `a`.
    align: Align,
    /// `weak-frechet` unless given, and `hausdorff` with `percentile` or `within`.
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
    /// Stitch open edges that are at most this far apart. The file's rounding unless given.
    weld_tolerance: NonNegative,
    /// Take curves as closed.
    closed: bool,
    /// Take tables as point clouds.
    points: bool,
    /// Join a file's separate curves by straight segments.
    join: bool,
    /// Take coordinates as longitude, latitude and height, and measure in metres on WGS84.
    geographic: bool,
    /// Compare the numbers as they stand, whatever frames the files declare.
    ignore_frames: bool,
    /// Judge the shapes alone, even if the files differ in what is left out in reading.
    ignore_skipped: bool,
    /// How far the mesh of a CAD file may stray from it. 1e-4 of its diagonal unless given.
    deflection: NonNegative,
    /// Go on without the faces of a CAD file that cannot be triangulated.
    skip_bad_faces: bool,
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
    /// More extensions whose files count in folders, such as `csv`.
    extensions: Vec<String>,
}

impl Manifest {
    /// Reads a manifest, and gives each check the defaults.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = input::read_stream(path)?;
        Self::parse(&bytes).map_err(|error| error.about(input::name_of(path)))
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
            let own = [entry.percentile, entry.within, entry.max].map(|it| it.is_some());
            let own_metric = entry.metric;
            entry.unchanged = entry.own_kind()?;
            entry.inherit(&manifest.defaults);
            if entry.unchanged == Some(true) {
                continue;
            }
            entry
                .settle_statistic(own, own_metric)
                .map_err(|cause| Error::invalid(format!("the check {:?} {cause}", entry.title())))?;
            if directed && entry.metric != Some(Metric::Hausdorff) {
                let title = entry.title();
                return Err(Error::invalid(format!(
                    "the check {title:?} is directed, which needs metric = \"hausdorff\""
                )));
            }
            if entry.max.or(entry.within).is_none() {
                return Err(Error::invalid(format!(
                    "the check {:?} has no max, and [defaults] gives none; give one, or unchanged = true",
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
    /// Whether the check is `unchanged`, as far as its own keys say.
    fn own_kind(&self) -> Result<Option<bool>> {
        let first = |keys: &[(&'static str, bool)]| keys.iter().find(|(_, is_given)| *is_given).map(|(key, _)| *key);
        let of_changes = first(&[
            ("unchanged = true", self.unchanged == Some(true)),
            ("threshold", self.threshold.is_some()),
            ("allow", self.allow.is_some()),
            ("only", self.only.is_some()),
            ("parts", self.parts == Some(true)),
            ("allow-parts", self.allow_parts.is_some()),
        ]);
        let of_distance = first(&[
            ("unchanged = false", self.unchanged == Some(false)),
            ("max", self.max.is_some()),
            ("percentile", self.percentile.is_some()),
            ("within", self.within.is_some()),
            ("min-share", self.min_share.is_some()),
            ("metric", self.metric.is_some()),
            ("norm", self.norm.is_some()),
            ("orientation", self.orientation.is_some()),
            ("directed", self.directed.is_some()),
        ]);
        match (of_changes, of_distance) {
            (Some(one), Some(other)) => Err(Error::invalid(format!(
                "the check {:?} has {one}, which is for changes, and {other}, which is for a distance",
                self.title()
            ))),
            (None, None) => Ok(None),
            _ => Ok(Some(of_changes.is_some())),
        }
    }

    /// A check holds one thing to a limit, and its own keys say which before the defaults do.
    fn settle_statistic(
        &mut self,
        own: [bool; 3],
        own_metric: Option<Metric>,
    ) -> std::result::Result<(), &'static str> {
        let [has_percentile, has_within, has_max] = own;
        if has_within && (has_percentile || has_max) {
            return Err("has within, which takes min-share in place of max and percentile");
        } else if own_metric.is_some_and(|metric| metric != Metric::Hausdorff) {
            (self.percentile, self.within) = (None, None);
            return if has_percentile || has_within {
                Err("has percentile or within, which need metric = \"hausdorff\"")
            } else {
                Ok(())
            };
        }
        self.within = self.within.filter(|_| !has_percentile && !has_max);
        if self.within.is_some() {
            (self.percentile, self.max) = (None, None);
            let share = self.min_share.ok_or("has within, and no min-share")?.get();
            (share > 0.0 && share <= 1.0)
                .then_some(())
                .ok_or("needs a min-share above 0 and at most 1: 0.95 is 95%")?;
        }
        self.metric = self.percentile.or(self.within).map_or(self.metric, |_| Some(Metric::Hausdorff));
        Ok(())
    }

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
