//! The named runs of triangles in a file without a scene.

use std::ops::Range;

use rustc_hash::FxHashMap;

/// Names that each hold from some triangle on, up to the next: objects, groups, solids or materials.
#[derive(Default)]
pub(super) struct Sections {
    starts: Vec<(usize, String)>,
    /// Sections of one name are one part.
    pub are_merged: bool,
}

impl Sections {
    pub fn begin(&mut self, triangle: usize, name: &str) {
        self.starts.pop_if(|last| last.0 == triangle);
        self.starts.push((triangle, name.to_owned()));
    }

    pub fn count(&self) -> usize {
        self.starts.len()
    }

    /// Each part's name and its ranges of the `triangles`. What precedes the first section has the empty name.
    pub fn parts(&self, triangles: usize) -> Vec<(&str, Vec<Range<usize>>)> {
        let starts = || [(0, "")].into_iter().chain(self.starts.iter().map(|(start, name)| (*start, name.as_str())));
        let ends = starts().skip(1).map(|(start, _)| start).chain([triangles]);
        let (mut parts, mut numbers) = (Vec::<(&str, Vec<_>)>::new(), FxHashMap::default());
        for ((start, name), end) in starts().zip(ends).filter(|((start, _), end)| start < end) {
            let number = if self.are_merged { *numbers.entry(name).or_insert(parts.len()) } else { parts.len() };
            if number == parts.len() {
                parts.push((name, Vec::new()));
            }
            parts[number].1.push(start..end);
        }
        parts
    }

    /// The names that hold somewhere in a range of triangles.
    pub fn within(&self, range: &Range<usize>) -> impl Iterator<Item = &String> {
        let first = self.starts.partition_point(|it| it.0 <= range.start).saturating_sub(1);
        self.starts[first..].iter().take_while(|it| it.0 < range.end).map(|it| &it.1)
    }
}
