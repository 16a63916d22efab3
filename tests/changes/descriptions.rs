//! Edits that are known, each told as one change.

use frechetd::{Change, ChangeKind, Curve, Points, Shape, Surface, align, diff};
use nalgebra::{Isometry3, Vector3};

use crate::parts::{Part, bracket, mapped, moved, together};

fn changes(a: &Shape, b: &Shape) -> Vec<Change> {
    let list = diff(a, b, Some(0.05)).unwrap();
    assert!(list.is_converged);
    list.changes.clone()
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert!(frechetd::Norm::Linf.distance(found, expected) <= tolerance, "{found:?} is not {expected:?}");
}

#[test]
fn each_edit_has_its_kind_size_holes_and_parts() {
    use ChangeKind::{Added, Removed};
    let part = bracket();
    let edits = [
        (part.without([32.0, 30.0, 0.0], [36.0, 34.0, 6.0]), Removed, 3.0, 1, 0),
        (part.with([44.0, 26.0, 0.0], [47.0, 29.0, 6.0]), Added, 3.0, -1, 0),
        (part.without([43.8, 26.0, 0.0], [47.0, 29.0, 6.0]), Removed, 0.2, 0, 0),
        (part.with([20.0, 8.0, 12.0], [26.0, 14.0, 12.5]), Added, 0.5, 0, 0),
        (part.without([32.0, 30.0, 5.875], [32.5, 30.5, 6.0]), Removed, 0.125, 0, 0),
        (part.without([32.0, 30.0, 4.0], [32.5, 30.5, 4.5]), Removed, 2.0, 0, 1),
        (part.with([32.0, 30.0, 8.0], [34.0, 32.0, 10.0]), Added, 4.0, 0, 1),
        // A cut right through makes two bodies, and no hole.
        (part.without([35.0, 0.0, 0.0], [36.0, 40.0, 6.0]), Removed, 3.0, 0, 1),
    ];
    for (number, (edited, kind, size, holes, parts)) in edits.into_iter().enumerate() {
        let [change] = &changes(&part.shape(), &edited.shape())[..] else { panic!("edit {number} is not one change") };
        assert_eq!((change.kind, change.holes, change.parts), (kind, holes, parts), "edit {number}");
        assert!(
            change.size.lower() - 1e-9 <= size && size <= change.size.upper() + 1e-9,
            "edit {number}: {}",
            change.size
        );
        let [undone] = &changes(&edited.shape(), &part.shape())[..] else { panic!("edit {number} is not one change") };
        assert_eq!((undone.kind == kind, undone.holes, undone.parts), (false, -holes, -parts), "edit {number}");
    }
}

#[test]
fn a_change_has_its_box_area_and_triangles() {
    let (a, b) = (bracket().shape(), bracket().without([30.0, 30.0, 5.0], [38.0, 36.0, 6.0]).shape());
    let change = changes(&a, &b).remove(0);
    assert_near(
        &[change.bounding_box.min, change.bounding_box.max].concat(),
        &[30.0, 30.0, 5.0, 38.0, 36.0, 6.0],
        0.02,
    );
    assert_near(&change.regions.each_ref().map(|region| region.area), &[7.9 * 5.9, 48.0 + 28.0 * 0.95], 0.5);
    let surface = b.as_surface().unwrap();
    let is_in_pocket = |&triangle: &u32| {
        surface
            .corners(triangle)
            .iter()
            .all(|p| (30.0..=38.0).contains(&p[0]) && (30.0..=36.0).contains(&p[1]) && p[2] >= 5.0)
    };
    assert_eq!(change.regions[1].triangles, Vec::from_iter((0..surface.triangles().len() as u32).filter(is_in_pocket)));
}

#[test]
fn a_moved_feature_is_one_change_with_its_shift() {
    let (part, hole, boss) =
        (bracket(), ([44.0, 26.0, 0.0], [47.0, 29.0, 6.0]), ([20.0, 8.0, 6.0], [26.0, 14.0, 12.0]));
    let edits = [
        (part.with(hole.0, hole.1).without([44.0, 16.0, 0.0], [47.0, 19.0, 6.0]), [0.0, -10.0, 0.0], 1),
        (part.without(boss.0, boss.1).with([20.4, 8.0, 6.0], [26.4, 14.0, 12.0]), [0.4, 0.0, 0.0], 0),
        (part.without(boss.0, boss.1).with([19.5, 8.25, 6.0], [25.5, 14.25, 12.0]), [-0.5, 0.25, 0.0], 0),
        (part.without(boss.0, boss.1).with([30.0, 28.0, 6.0], [36.0, 34.0, 12.0]), [10.0, 20.0, 0.0], 0),
    ];
    for (edited, shift, holes) in edits {
        let [change] = &changes(&part.shape(), &edited.shape())[..] else { panic!("{shift:?} is not one change") };
        assert_eq!((change.kind, change.holes, change.moved_holes), (ChangeKind::Moved, 0, holes), "{shift:?}");
        assert_near(change.shift.as_ref().unwrap(), &shift, 0.01);
    }
}

#[test]
fn bodies_on_a_plate_move_each_in_its_own_way() {
    let clip = Part::block([70.0, 0.0, 0.0], [82.0, 7.0, 3.0]).with([70.0, 0.0, 3.0], [72.0, 4.0, 9.0]);
    let peg = Part::block([0.0, 50.0, 0.0], [5.0, 58.0, 11.0]).with([5.0, 50.0, 0.0], [9.0, 52.0, 3.0]);
    let a = together(&[bracket().shape(), clip.shape(), peg.shape()]);
    let turned = moved(&clip.shape(), &Isometry3::new(Vector3::new(30.0, 10.0, 0.0), Vector3::z()));
    let dented =
        moved(&peg.without([1.0, 54.0, 10.0], [3.0, 56.0, 11.0]).shape(), &Isometry3::translation(0.0, 20.0, 0.0));
    let b = moved(&together(&[dented, bracket().shape(), turned]), &Isometry3::translation(5.0, 5.0, 0.0));
    let mut found = changes(&a, &align(&a, &b).unwrap().b);
    found.sort_by_key(|change| change.body.as_ref().unwrap().changes.len());
    assert_eq!(
        Vec::from_iter(found.iter().map(|it| (it.kind, it.body.as_ref().unwrap().changes.len()))),
        [(ChangeKind::Moved, 0), (ChangeKind::Moved, 1)]
    );
    assert_near(&found[0].body.as_ref().unwrap().motion.rows()[0][..2], &[1f64.cos(), 1f64.sin()], 1e-4);
    assert_near(found[1].shift.as_ref().unwrap(), &[0.0, 20.0, 0.0], 1e-4);
    assert_eq!(found[1].body.as_ref().unwrap().changes[0].kind, ChangeKind::Removed);
}

#[test]
fn debris_is_a_note_unless_it_lies_beyond_the_threshold() {
    let part = bracket();
    let beside = diff(&part.shape(), &part.with([30.0, 30.0, 6.01], [30.02, 30.02, 6.02]).shape(), Some(0.05)).unwrap();
    assert!(
        beside.changes.is_empty()
            && beside.notes[0].contains("1 more shell")
            && beside.notes[0].contains("(30, 30, 6)"),
        "{beside:?}"
    );
    let inside = changes(&part.shape(), &part.without([30.0, 30.0, 3.0], [32.0, 32.0, 3.01]).shape());
    assert_eq!(Vec::from_iter(inside.iter().map(|change| change.kind)), [ChangeKind::Debris]);
}

#[test]
fn a_hole_in_a_sheet_is_removed() {
    let grid = |skipped: u32| -> Shape {
        let rows = Vec::from_iter((0..16).map(|k| [f64::from(k % 4), f64::from(k / 4), 0.0]));
        let cells = (0..12).filter(|&k| k % 4 != 3 && k != skipped);
        let triangles = cells.flat_map(|k| [[k, k + 1, k + 5], [k, k + 5, k + 4]]);
        Surface::new(Points::from_rows(&rows).unwrap(), triangles.collect()).unwrap().into()
    };
    let [change] = &changes(&grid(99), &grid(5))[..] else { panic!() };
    assert_eq!((change.kind, change.holes, change.size.contains(0.5)), (ChangeKind::Removed, 1, true));
}

#[test]
fn the_changes_of_curves_are_stretches() {
    let track = |detour: f64| -> Shape {
        let point = |k: i32| [f64::from(k), if k == 4 || k == 5 { detour } else { 0.0 }];
        Curve::new(Points::from_rows(&Vec::from_iter((0..10).map(point))).unwrap(), false).unwrap().into()
    };
    let [change] = &changes(&track(0.0), &track(1.0))[..] else { panic!() };
    assert_near(change.regions[1].stretches().as_flattened(), &[3.05, 5.95], 0.02);
    assert_eq!((change.regions[0].stretches().len(), change.size.contains(1.0)), (1, true));
}

#[test]
fn one_corner_beyond_the_threshold_shows_where_all_others_have_moved_less() {
    let part: Shape = bracket().shape().as_surface().unwrap().subdivided(1).unwrap().into();
    for (lift, count) in [(0.049, 0), (0.051, 1)] {
        let up = |point: nalgebra::Point3<f64>| if point == [0.0; 3].into() { -lift } else { 0.01 };
        let found = changes(&part, &mapped(&part, |point| point + Vector3::z() * up(point)));
        assert_eq!(found.len(), count);
        assert!(found.iter().all(|it| it.size.lower() <= lift && lift <= it.size.upper()), "{found:?}");
    }
}

/// A square sheet, 4 wide, with this many cells a side, and the height at each vertex.
fn sheet(cells: u32, height: impl Fn(f64, f64) -> f64) -> Shape {
    let (side, step) = (cells + 1, 4.0 / f64::from(cells));
    let places = (0..side * side).map(|k| [k % side, k / side].map(|it| step * f64::from(it)));
    let rows = Vec::from_iter(places.map(|[x, y]| [x, y, height(x, y)]));
    let corners = (0..side * cells).filter(|k| k % side != cells);
    let triangles = corners.flat_map(|k| [[k, k + 1, k + side + 1], [k, k + side + 1, k + side]]);
    Surface::new(Points::from_rows(&rows).unwrap(), triangles.collect()).unwrap().into()
}

#[test]
fn a_plateau_at_just_the_threshold_is_no_change() {
    for (coarse, fine) in [(7, 16), (7, 64), (53, 16), (53, 64)] {
        let plateau = sheet(fine, |x, y| if (x - 2.0).abs().max((y - 2.0).abs()) <= 1.0 { 0.125 } else { 0.0 });
        let list = diff(&sheet(coarse, |_, _| 0.0), &plateau, Some(0.125)).unwrap();
        assert!(list.changes.is_empty(), "{coarse} and {fine} cells: {:?}", list.changes[0].size);
    }
}

#[test]
fn a_face_just_within_the_threshold_is_no_part_of_the_change_on_it() {
    let bumped = sheet(64, |x, y| if (x, y) == (2.0, 2.0) { 0.5 } else { 0.98 * 0.125 });
    let list = diff(&sheet(53, |_, _| 0.0), &bumped, Some(0.125)).unwrap();
    let [change] = &list.changes[..] else { panic!("{} changes", list.changes.len()) };
    assert_near(&change.bounding_box.min[..2], &[2.0; 2], 0.4);
    assert_near(&change.bounding_box.max[..2], &[2.0; 2], 0.4);
}
