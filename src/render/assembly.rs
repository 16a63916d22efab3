//! An assembly as a scene, with each part that is not the same in the colour of its status.

use super::scene::{Model, Owner, Piece, Scene, Tint};
use crate::diff::{AssemblyReport, PartReport, PartStatus};
use crate::mesh::{BoundingBox, point_of};

impl Scene {
    /// An empty one around all parts.
    pub fn around_parts(report: &AssemblyReport) -> Self {
        let bounds = report.parts.iter().filter_map(PartReport::bounding_box).reduce(BoundingBox::grown);
        Self::around(&bounds.unwrap_or(BoundingBox { min: vec![0.0; 3], max: vec![0.0; 3] }))
    }

    pub fn of_parts(report: &AssemblyReport) -> Self {
        let mut scene = Self::around_parts(report);
        for (number, entry) in report.parts.iter().enumerate() {
            for (side, part) in entry.parts.iter().enumerate().filter_map(|(side, part)| Some((side, part.as_ref()?))) {
                let local = |point: &[f64]| scene.local(part.place(point_of(point)).as_slice());
                let (own, all) = (Model::new(&part.prototype.revision.shape, local), &mut scene.models[side]);
                if let Some(tint) = tint_of(entry.status) {
                    let corners = own.triangles.iter().map(|it| it.map(|vertex| own.vertices[vertex as usize]));
                    all.pieces.extend(corners.map(|corners| Piece { corners, owner: Owner::Part(number), tint }));
                }
                let first = all.vertices.len() as u32;
                all.triangles.extend(own.triangles.iter().map(|it| it.map(|vertex| first + vertex)));
                all.vertices.extend(own.vertices);
                all.lines.extend(own.lines);
            }
        }
        scene
    }
}

fn tint_of(status: PartStatus) -> Option<Tint> {
    match status {
        PartStatus::Same => None,
        PartStatus::Added => Some(Tint::Added),
        PartStatus::Removed => Some(Tint::Removed),
        PartStatus::Moved => Some(Tint::Moved),
        PartStatus::Changed => Some(Tint::Changed),
        PartStatus::Undecided | PartStatus::Unreadable => Some(Tint::Undecided),
    }
}
