//! The dimensions that were edited, on plates whose edits are known.

use frechetd::{ChangeKind, DiffOptions, DiffReport, DiffVerdict, Feature, Loaded, Pace, Quantity, ReadOptions, Shape};

use crate::parts::{Part, any_motion, bracket, mapped, together};
use crate::plates::{Export, Plate, Swept};
use crate::seeds;

/// A feature, a quantity, and the values in both revisions.
type Told = (Feature, Quantity, Option<f64>, Option<f64>);

fn report(a: &Loaded, b: &Loaded, options: &DiffOptions) -> DiffReport {
    frechetd::diff_revisions(a, b, options, &Pace::unlimited()).unwrap()
}

fn loaded(shape: &Shape) -> Loaded {
    let surface = shape.as_surface().unwrap();
    frechetd::read_arrays(surface.points().clone(), surface.triangles().to_vec(), &ReadOptions::default()).unwrap()
}

fn text(report: &DiffReport) -> String {
    let lines = report.words.lines.iter().map(|line| format!("{} {} {}", line.label, line.amount, line.details));
    Vec::from_iter(lines.chain(report.words.remarks.clone()).chain([report.words.conclusion.clone()])).join("\n")
}

fn told(report: &DiffReport) -> Vec<Told> {
    report.dimensions.iter().map(|it| (it.feature, it.quantity, it.a, it.b)).collect()
}

/// One kind of feature before and after an edit by `step`, and what must be told of it.
fn edit(kind: usize, step: f64) -> (Swept, Swept, Told) {
    use Feature::{Boss, Countersink, Fillet, Hole, Pocket};
    use Quantity::{Depth, Diameter, Height, Position, Radius, Width};
    let grown = |feature, quantity, a: f64, make: &dyn Fn(f64) -> Swept| {
        let b = ((a + step) * 100.0).round() / 100.0;
        (make(a), make(b), (feature, quantity, Some(a), Some(b)))
    };
    match kind {
        0 => grown(Hole, Diameter, 4.2, &Swept::through),
        1 => grown(Hole, Depth, 2.5, &|depth| Swept::round(5.0, -depth)),
        2 => grown(Hole, Diameter, 7.0, &|diameter| Swept::counterbored(diameter, 2.0, 3.4)),
        3 => grown(Boss, Height, 4.0, &|height| Swept::round(8.0, height)),
        4 => grown(Boss, Diameter, 6.5, &|diameter| Swept::round(diameter, 3.0)),
        5 => grown(Pocket, Width, 5.5, &|across| Swept::hexagon(across, 2.4)),
        6 => grown(Pocket, Depth, 1.8, &|depth| Swept::hexagon(7.0, depth)),
        7 => grown(Countersink, Diameter, 6.0, &|diameter| Swept::countersunk(diameter, 3.0)),
        8 => grown(Fillet, Radius, 1.0, &|radius| Swept::filleted(9.0, 5.0, radius)),
        9 => (Swept::new(&[]), Swept::through(3.1), (Hole, Diameter, None, Some(3.1))),
        10 => (Swept::hexagon(6.2, 1.3), Swept::new(&[]), (Pocket, Depth, Some(1.3), None)),
        _ => (Swept::through(2.6), Swept { offset: [step, 0.0], ..Swept::through(2.6) }, (Hole, Position, None, None)),
    }
}

/// A plate with each kind of feature once, and the same with some of them edited.
fn revisions(edited: &[usize], step: f64) -> ([Plate; 2], Vec<(usize, Told)>) {
    let edits = Vec::from_iter((0..12).map(|kind| edit(kind, step)));
    let features = |is_new: bool| {
        (0..12).map(|k| if is_new && edited.contains(&k) { edits[k].1.clone() } else { edits[k].0.clone() }).collect()
    };
    (
        [false, true].map(|is_new| Plate { thickness: 6.0, features: features(is_new) }),
        edited.iter().map(|&k| (k, edits[k].2)).collect(),
    )
}

fn any_export(random: &mut fastrand::Rng) -> Export {
    Export { facets: random.u32(24..64), phase: random.f64(), motion: any_motion(random), is_text: random.u8(..4) == 0 }
}

#[test]
fn each_edit_is_told_as_designed_and_nothing_else_is() {
    for seed in seeds(12) {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut edited = vec![seed as usize % 12, random.usize(..12), random.usize(..12)];
        edited.sort_unstable();
        edited.dedup();
        let step = f64::from(random.u32(15..130)) / 100.0;
        let ([a, b], truths) = revisions(&edited, step);
        let found = report(&a.export(&Export::plain()), &b.export(&any_export(&mut random)), &DiffOptions::default());
        let (words, all) = (text(&found), told(&found));
        assert_eq!(all.len(), truths.len(), "seed {seed}: {truths:?}\n{words}");
        for (feature, truth) in truths {
            let place =
                all.iter().position(|it| *it == truth).unwrap_or_else(|| panic!("seed {seed}: {truth:?}\n{words}"));
            let (dimension, [x, y]) = (&found.dimensions[place], a.centre(feature));
            assert!((dimension.at[0] - x).hypot(dimension.at[1] - y) < 5.0, "seed {seed}: {dimension:?}");
            assert_eq!(dimension.shift, (truth.1 == Quantity::Position).then_some([step, 0.0, 0.0]), "seed {seed}");
        }
        let is_told = |line: &frechetd::Line| !line.dimensions.is_empty() || line.kind == ChangeKind::Facets;
        assert!(found.words.lines.iter().all(is_told), "seed {seed}:\n{words}");
    }
}

#[test]
fn another_export_has_no_dimension_and_differs_only_in_facets() {
    let ([plate, _], _) = revisions(&[], 0.0);
    for seed in seeds(6) {
        let mut random = fastrand::Rng::with_seed(seed);
        let coarse = Export { facets: random.u32(12..20), ..any_export(&mut random) };
        let found = report(&plate.export(&any_export(&mut random)), &plate.export(&coarse), &DiffOptions::default());
        assert!(found.dimensions.is_empty() && found.words.lines.len() == 1, "seed {seed}:\n{}", text(&found));
        assert!(found.list.changes.iter().all(|change| change.kind == ChangeKind::Facets), "seed {seed}");
    }
}

#[test]
fn a_thicker_plate_is_one_line_though_every_hole_is_longer() {
    let ([a, _], _) = revisions(&[], 0.0);
    let [a, b] = [6.0, 6.8].map(|thickness| Plate { thickness, ..a.clone() }.export(&Export::plain()));
    let found = report(&a, &b, &DiffOptions::default());
    assert_eq!(told(&found), [(Feature::Wall, Quantity::Thickness, Some(6.0), Some(6.8))]);
    assert_eq!(found.words.lines.len(), 1, "{}", text(&found));
}

#[test]
fn an_edit_below_the_default_threshold_counts_unless_a_threshold_is_given() {
    let [a, b] = revisions(&[0], 0.02).0.map(|plate| plate.export(&Export::plain()));
    let found = report(&a, &b, &DiffOptions::default());
    assert_eq!((found.verdict, found.list.changes.len()), (DiffVerdict::Changed, 0));
    assert_eq!(told(&found), [(Feature::Hole, Quantity::Diameter, Some(4.2), Some(4.22))]);
    assert_eq!(report(&a, &b, &DiffOptions::default().with_threshold(0.02)).verdict, DiffVerdict::Unchanged);
}

#[test]
fn an_allowed_box_excuses_only_what_lies_inside_it() {
    let [a, b] = revisions(&[0, 3], 0.5).0.map(|plate| plate.export(&Export::plain()));
    let round_the_hole = DiffOptions::default().allowing(&[5.0, 5.0, -7.0], &[17.0, 17.0, 1.0]);
    assert_eq!(report(&a, &b, &round_the_hole).verdict, DiffVerdict::Changed);
    let found = report(&a, &b, &round_the_hole.allowing(&[5.0, 27.0, 0.0], &[17.0, 39.0, 5.0]));
    assert_eq!((found.verdict, found.words.lines.len()), (DiffVerdict::Unchanged, 2), "{}", text(&found));
}

#[test]
fn what_no_dimension_tells_keeps_its_line() {
    let ([a, mut b], _) = revisions(&[], 0.0);
    (b.thickness, b.features[9]) = (6.5, Swept::dome(3.0));
    let found = report(&a.export(&Export::plain()), &b.export(&Export::plain()), &DiffOptions::default());
    assert_eq!(
        Vec::from_iter(found.words.lines.iter().map(|line| &*line.label)),
        ["added", "wall"],
        "{}",
        text(&found)
    );
    let half_ball = 2.0 / 3.0 * std::f64::consts::PI * 27.0;
    assert!(
        (found.list.changes[0].volume.unwrap() / half_ball - 1.0).abs() < 0.03,
        "{:?}",
        found.list.changes[0].volume
    );
}

#[test]
fn a_scaled_or_mirrored_part_is_said_to_be() {
    let part = bracket().shape();
    let found = report(&loaded(&part), &loaded(&mapped(&part, |point| point * 25.4)), &DiffOptions::default());
    assert_eq!((found.list.scale, found.dimensions.len()), (Some(25.4), 0));
    assert!(text(&found).starts_with("scaled by 25.4 the whole shape, as if A were in inches"), "{}", text(&found));
    let [before, after] = found.list.volume.unwrap();
    assert!((before - 17_222.0).abs() < 1e-6 && (after / before - 25.4f64.powi(3)).abs() < 1e-6);

    let mirror =
        ReadOptions::default().with_transform(vec![vec![-1.0, 0.0, 0.0], vec![0.0, 1.0, 0.0], vec![0.0, 0.0, 1.0]]);
    let image = frechetd::read_arrays(part.points().clone(), part.as_surface().unwrap().triangles().to_vec(), &mirror);
    assert!(text(&report(&loaded(&part), &image.unwrap(), &DiffOptions::default())).contains("mirror image"));
}

#[test]
fn neither_a_speck_nor_a_large_panel_hides_an_edit() {
    let speck = Part::block([900.0; 3], [900.1; 3]).shape();
    let [a, b] = [bracket(), bracket().with([44.0, 26.0, 0.0], [47.0, 29.0, 6.0])]
        .map(|it| together(&[it.shape(), speck.clone()]));
    assert_eq!(
        frechetd::diff(&a, &b, None).unwrap().threshold,
        frechetd::diff(&bracket().shape(), &b, None).unwrap().threshold
    );

    let panel = Part::block([0.0; 3], [400.0, 300.0, 3.0]);
    let engraved = panel.without([100.0, 100.0, 2.9], [104.0, 120.0, 3.0]);
    let found = report(&loaded(&panel.shape()), &loaded(&engraved.shape()), &DiffOptions::default());
    assert_eq!(
        (found.verdict, told(&found)),
        (DiffVerdict::Changed, vec![(Feature::Pocket, Quantity::Depth, None, Some(0.1))])
    );
}

#[test]
fn a_shallow_dent_is_named_with_its_depth_and_its_place() {
    let part = bracket().with([30.0, 30.0, 0.0], [32.0, 32.0, 6.0]).shape();
    let dented =
        mapped(&part, |point| if point == [30.0, 30.0, 6.0].into() { [30.0, 30.0, 5.99].into() } else { point });
    let found = report(&loaded(&part), &loaded(&dented), &DiffOptions::default());
    assert!(
        text(&found).contains("below the threshold, the two differ by about 0.01 near (30, 30, 6)"),
        "{}",
        text(&found)
    );
}

/// The report on a plate whose first feature is edited.
fn edited(a: Swept, b: Swept) -> DiffReport {
    let plate = |first| Plate { thickness: 8.0, features: vec![first, Swept::through(3.0), Swept::round(6.0, 2.0)] };
    report(&plate(a).export(&Export::plain()), &plate(b).export(&Export::plain()), &DiffOptions::default())
}

#[test]
fn only_six_walls_are_called_a_hexagon() {
    for sides in [4, 6, 8] {
        let prism = |across: f64| Swept {
            sides: Some(sides),
            ..Swept::round(across / (std::f64::consts::PI / f64::from(sides)).cos(), -3.0)
        };
        let words = text(&edited(prism(7.0), prism(7.6)));
        assert_eq!(words.contains("hexagon"), sides == 6, "{words}");
    }
}

#[test]
fn a_new_hole_is_as_deep_as_it_is_with_its_chamfer() {
    let chamfered = Swept::new(&[[3.0, 0.0], [2.0, -1.0], [2.0, -5.0], [0.0, -5.0]]);
    let words = text(&edited(Swept::new(&[]), chamfered));
    assert!(words.contains("Ø4") && words.contains("5 deep"), "{words}");
}

#[test]
fn a_small_edit_does_not_stand_for_a_large_one_beside_it() {
    let boss = |height: f64, chamfer: f64| {
        Swept::new(&[[6.0, 0.0], [6.0, height - chamfer], [6.0 - chamfer, height], [0.0, height]])
    };
    let found = edited(boss(6.0, 0.5), boss(6.1, 3.0));
    let tells_chamfer = told(&found).iter().any(|it| it.2 == Some(0.5) && it.3 == Some(3.0));
    assert!(tells_chamfer || found.words.lines.iter().any(|line| line.dimensions.is_empty()), "{}", text(&found));
}

#[test]
fn a_tiny_pocket_among_many_facets_settles_the_pose() {
    let pocket = Swept { offset: [3.0, 2.0], sides: Some(4), ..Swept::round(0.5, -0.3) };
    let plate = Plate { thickness: 6.0, features: vec![Swept::through(8.0), pocket, Swept::through(8.0)] };
    let fine = Export { facets: 400, ..Export::plain() };
    for seed in seeds(6) {
        let moved = Export { motion: any_motion(&mut fastrand::Rng::with_seed(seed)), ..fine };
        let found = report(&plate.export(&fine), &plate.export(&moved), &DiffOptions::default());
        assert_eq!(found.verdict, DiffVerdict::Unchanged, "seed {seed}:\n{}", text(&found));
    }
}

#[test]
fn a_ring_groove_is_no_hole() {
    let groove = |outer: f64, depth: f64| {
        Swept::new(&[[outer / 2.0, 0.0], [outer / 2.0, -depth], [5.0, -depth], [5.0, 0.0], [0.0, 0.0]])
    };
    for other in [Swept::new(&[]), groove(15.0, 2.0), groove(14.0, 3.0)] {
        let found = edited(other, groove(14.0, 2.0));
        assert_eq!(Vec::from_iter(told(&found).iter().map(|it| it.0)), [Feature::Pocket], "{}", text(&found));
    }
}
