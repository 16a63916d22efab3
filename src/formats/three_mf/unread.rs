//! What decides the printed shape, and is not in the triangles that were read.

use super::model::Object;
use super::slicer::Settings;
use crate::formats::archive::Archive;
use crate::formats::draft::Draft;
use crate::formats::finish::counted;
use crate::formats::scene::Node;
use crate::formats::skipped::Digest;

#[derive(Default)]
pub(super) struct Unread {
    /// A digest of each negative volume. Its triangles are in the shape, but not that they are negative.
    negatives: Vec<u64>,
    stand_ins: usize,
    with_alternatives: usize,
    has_versions_in_root: bool,
    /// The name of the first unknown element, and a digest of all.
    unknown: Option<(String, Digest)>,
}

impl Unread {
    pub fn add_negative(&mut self, node: &Node, triangles: &[[u32; 3]], placement: &[f64]) {
        let corners = triangles.as_flattened().iter().flat_map(|&vertex| &node.coordinates[3 * vertex as usize..][..3]);
        self.negatives.push(Digest::of_numbers(corners.chain(placement).copied()).value());
    }

    pub fn add_object(&mut self, object: &Object) {
        self.stand_ins += usize::from(object.is_stand_in);
        self.with_alternatives += usize::from(object.has_alternatives);
        self.has_versions_in_root |= object.has_versions_here;
        if let Some((name, digest)) = &object.unknown {
            self.unknown.get_or_insert_with(|| (name.clone(), Digest::default())).1.add(digest.value());
        }
    }

    pub fn note(mut self, archive: &mut Archive<'_>, root: usize, settings: &Settings, draft: &mut Draft) {
        if !self.negatives.is_empty() {
            self.negatives.sort_unstable();
            draft.skipped.push(Digest::of(&self.negatives).named("negative volumes"));
        }
        if self.stand_ins + self.with_alternatives > 0 {
            let models = archive.parts(|name| name.ends_with(".model"));
            let digest =
                checksums(Vec::from_iter(models.filter(|&part| part != root || self.has_versions_in_root)), archive);
            let warning = match self.stand_ins {
                0 => format!("left out the alternatives of {}", counted(self.with_alternatives, "object")),
                count => format!(
                    "read the stand-in meshes of {}, and no alternatives or slices of full resolution: export those as a plain mesh",
                    counted(count, "object")
                ),
            };
            draft.skip("alternatives of objects", &digest, warning);
        }
        if let Some((name, digest)) = self.unknown {
            draft.skip("unknown elements", &digest, format!("left out unknown elements of objects, first {name}"));
        }
        if let Some(name) = settings.unknown_types.first() {
            let warning = format!("read the slicer's volumes of unknown types as parts of the shape, first {name}");
            draft.skip("types of volumes", &Digest::of(&settings.unknown_types), warning);
        }
        let holes = Vec::from_iter(archive.parts(|name| name.ends_with("drain_holes.txt")));
        if !holes.is_empty() {
            draft.skip(
                "drain holes",
                &checksums(holes, archive),
                "left out the drain holes that the slicer adds".into(),
            );
        }
    }
}

fn checksums(parts: Vec<usize>, archive: &mut Archive<'_>) -> Digest {
    let mut sums = Vec::from_iter(parts.into_iter().map(|part| archive.checksum(part)));
    sums.sort_unstable();
    Digest::of(sums)
}
