//! A part that an exporter has written twice. It is a description.

use std::collections::BTreeMap;

use super::{BoundingBox, Surface};

/// Boxes count as equal on a grid of this share of the diagonal.
const GRID: f64 = 1e-5;

/// The box of a part that `surface` has several times in one place, and more often than `other` has.
pub(crate) fn doubled_part(surface: &Surface, other: &Surface) -> Option<BoundingBox> {
    let step = GRID * surface.bounding_box().diagonal();
    let [own, others] = [surface, other].map(|surface| {
        let (topology, mut counts) = (surface.topology(), BTreeMap::new());
        let mut boxes = vec![BoundingBox::around(surface.dimension(), []); topology.part_count()];
        for (triangle, &part) in surface.triangle_ids().zip(topology.part_of_triangle()) {
            let BoundingBox { min, max } = &boxes[part as usize];
            let corners =
                surface.corners_of(triangle).into_iter().chain([&min[..], max].into_iter().filter(|_| min <= max));
            boxes[part as usize] = BoundingBox::around(surface.dimension(), corners);
        }
        for bounds in boxes {
            let cell = Vec::from_iter(bounds.min.iter().chain(&bounds.max).map(|x| (x / step).round() as i64));
            counts.entry(cell).or_insert((0, bounds)).0 += 1;
        }
        counts
    });
    let mut doubled = own.into_iter().filter(|(cell, (count, _))| *count > others.get(cell).map_or(1, |it| it.0));
    doubled.next().map(|(_, (_, bounds))| bounds)
}
