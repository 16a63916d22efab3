//! The search for the motion, and whether to move at all.

use nalgebra::Matrix3;
use rayon::prelude::*;

use super::benefit::{Benefit, is_within};
use super::cloud::is_scan;
use super::congruent::{Congruences, by_vertex_order};
use super::fit::{Fit, Pose, quantile};
use super::icp::polish;
use super::moments::Moments;
use super::motion::Motion;
use super::sampled::{Locator, SAMPLES, Sampled};
use super::scan::{self, Doubt, Registration};
use super::step::Freedom;
use super::symmetry::Selector;
use super::{exact, planes, starts};
use crate::distance::{self, Exact, Question, QuestionError};
use crate::faces::Faces;
use crate::mesh::{Operand, Point, Points, Shape, Surface};

/// With this share of the area in place, only a motion that makes all of it coincide is better.
const MOSTLY: f64 = 0.85;
/// Shapes whose moments differ by more than this share are not one shape in two places.
const CONGRUENT: f64 = 0.01;

/// What the search found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Alignment {
    /// Takes `b` into the frame of `a`. `None` where `b` is best left in place.
    pub motion: Option<Motion>,
    /// The sampled share of both shapes that coincides then.
    pub coinciding: f64,
    /// Whether a mirror image of `b` would coincide with `a` where `b` does not.
    pub is_mirrored: bool,
    /// Why a scan's pose may be the wrong one.
    pub doubt: Option<Doubt>,
}

impl Alignment {
    /// For shapes that coincide as they lie.
    pub const IN_PLACE: Self = Self { motion: None, coinciding: 1.0, is_mirrored: false, doubt: None };
}

/// What the aligned shapes will be asked, as far as that bears on the motion.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Purpose {
    /// Only this operand's points will be measured.
    pub only: Option<Operand>,
    /// Distances up to this will not count as changes.
    pub threshold: Option<Exact>,
}

impl Purpose {
    pub fn of(question: &Question) -> Self {
        Self { only: question.directed.then_some(Operand::A), threshold: None }
    }
}

/// Whether the shapes can be aligned at all.
pub fn check(a: &Shape, b: &Shape) -> Result<(), QuestionError> {
    distance::check_areas(a, b)?;
    match a.dimension() {
        2 | 3 => Ok(()),
        dimension => Err(QuestionError::Alignment(dimension)),
    }
}

/// Aligns shapes that pass [`check`]. The same shapes always give the same answer.
pub fn align(a: &Surface, b: &Surface, purpose: Purpose) -> Alignment {
    let (a, b) = rayon::join(|| Sampled::prepared(a), || Sampled::prepared(b));
    let fit = Fit::new([&a, &b]).judged_by(purpose.only);
    let alignment = place(&fit, purpose.threshold.map(Exact::get));
    let may_be_mirrored = alignment.coinciding < 0.98 && a.moments().difference(b.moments()) < CONGRUENT;
    let is_mirrored = may_be_mirrored && {
        let image = mirror_image(b.surface());
        let mirrored = place(&Fit::new([&a, &Sampled::new(&image)]).judged_by(purpose.only), None);
        1.0 - mirrored.coinciding < (1.0 - alignment.coinciding) / 4.0
    };
    Alignment { is_mirrored, ..alignment }
}

/// The alignment with the last digits of its motion taken from the faces that both shapes have.
pub fn by_faces(alignment: Alignment, meshes: [&Surface; 2], faces: [&Faces; 2], purpose: Purpose) -> Alignment {
    // Faces can show a motion that is too small for the samples' search, but that too must be really better.
    let is_better = |motion: &Motion| {
        let [a, b] = meshes.map(Sampled::new);
        let (fit, threshold) = (Fit::new([&a, &b]).judged_by(purpose.only), purpose.threshold.map(Exact::get));
        let benefit = Benefit::of(&fit, motion);
        match threshold {
            Some(threshold) if is_within(&fit, &Motion::identity(), threshold) => benefit.is_complete(),
            _ => benefit.is_real(threshold),
        }
    };
    let motion = exact::exact(meshes, faces, alignment.motion);
    Alignment { motion: motion.filter(|motion| alignment.motion.is_some() || is_better(motion)), ..alignment }
}

/// A quick test of whether the shapes coincide so exactly after the motion that [`by_faces`] could not better it.
pub fn is_exact(a: &Surface, b: &Surface, motion: Option<Motion>) -> bool {
    let (a, b) = rayon::join(|| Locator::new(a), || Sampled::new(b));
    // Faces take a shape from its place only for a motion that is ten times as large.
    let reach = motion.map_or(2e-5, |_| 1e-6) * a.surface.bounding_box().diagonal();
    let moved = |&(_, point): &(_, Point)| motion.map_or(point, |motion| motion.apply(point));
    b.samples()[..64].iter().map(moved).all(|point| a.closest(point, None, reach, reach).is_some())
}

/// A quick test, without a search, of whether shapes this far apart may be nearly one shape in two places. An edit
/// moves the centroid and the principal axes far less than it moves the surface.
pub fn looks_moved(a: &Surface, b: &Surface, distance: f64) -> bool {
    // Decimation moves the centroid and the axes a little too, so meshes of unlike counts must show more.
    let counts = [a, b].map(|surface| surface.triangles().len());
    let share = if 4 * counts[0].abs_diff(counts[1]) > counts[0] { 0.3 } else { 0.05 };
    let [a, b] = [a, b].map(Moments::of_surface);
    let spread = |it: &Moments| it.axes * Matrix3::from_diagonal(&it.spreads.into()) * it.axes.transpose();
    let displacement = (a.centroid - b.centroid).norm() + (spread(&a) - spread(&b)).norm();
    a.difference(&b) < 30.0 * CONGRUENT && displacement > (share * distance).max(1e-3 * a.spreads[2])
}

/// All of the alignment but the test for a mirror image.
fn place(fit: &Fit, threshold: Option<f64>) -> Alignment {
    let found = |motion: Option<Motion>, coinciding: f64| Alignment { motion, coinciding, ..Alignment::IN_PLACE };
    let shift = fit.shapes[0].moments().centroid - fit.shapes[1].moments().centroid;
    if fit.size == 0.0 {
        return found((shift != Point::zeros()).then(|| Motion::translating(shift)), 1.0);
    }
    let in_place = fit.distances(&Motion::identity(), SAMPLES / 2);
    let stay = found(None, fit.coinciding(&in_place));
    let is_mostly_in_place = stay.coinciding >= MOSTLY;
    let difference = fit.shapes[0].moments().difference(fit.shapes[1].moments());
    if stay.coinciding == 1.0 || (is_mostly_in_place && difference >= CONGRUENT / 10.0) {
        return stay;
    }
    let scan = scan_of(fit);
    if threshold.is_some_and(|threshold| is_within(fit, &Motion::identity(), threshold))
        || scan.is_some_and(|scan| scan::fits_in_place(fit, scan))
    {
        return Alignment::IN_PLACE;
    }
    let as_view = |scan: Operand, known: Option<Motion>| {
        let Registration { motion, doubt } = scan::register(fit, scan, known, threshold);
        let distances = fit.distances(&motion.unwrap_or_else(Motion::identity), SAMPLES / 2);
        Alignment { doubt, ..found(motion, fit.coinciding(&distances)) }
    };
    if let Some(scan) = scan.filter(|_| fit.shapes[0].extent.order != fit.shapes[1].extent.order) {
        return as_view(scan, None);
    }
    // Each of a thousand screws that were only translated would otherwise get a whole search.
    let translation = Motion::translating(shift);
    let is_translated = difference < CONGRUENT / 100.0 && is_within(fit, &translation, fit.fine() / 10.0);
    let motion = tidied(fit, if is_translated { translation } else { best_motion(fit) });
    let moved = fit.distances(&motion, SAMPLES / 2);
    let enough = if fit.measured.len() == 1 { MOSTLY } else { 0.25 };
    if let Some(scan) = scan.filter(|_| fit.coinciding(&moved).max(stay.coinciding) < enough) {
        return as_view(scan, Some(motion));
    }
    let is_better = if is_mostly_in_place {
        let selector = Selector::new(fit, 3.0 * fit.fine());
        20.0 * selector.misfit_cost(&motion) < selector.misfit_cost(&Motion::identity())
    } else {
        let cost = fit.cost(&in_place);
        fit.cost(&moved) < cost - (cost / 5.0).min(0.3) && Benefit::of(fit, &motion).is_real(threshold)
    };
    if is_better { found(Some(motion), fit.coinciding(&moved)) } else { stay }
}

/// The operand that may be a partial view of the other: the one that alone is measured, or else the smaller scan.
fn scan_of(fit: &Fit) -> Option<Operand> {
    let has_surface = |shape: &Sampled| match shape.extent.order {
        2 => shape.surface().dimension() == 3,
        order => order == 0 && is_scan(shape.surface()),
    };
    let extent = |operand: &Operand| fit.shapes[*operand].moments().spreads.iter().sum::<f64>();
    let is_candidate = |operand: &Operand| fit.measured.len() == 1 || is_scan(fit.shapes[*operand].surface());
    let scan = fit.measured.iter().copied().filter(is_candidate).min_by(|x, y| extent(x).total_cmp(&extent(y)));
    scan.filter(|_| fit.shapes.iter().all(|shape| has_surface(shape) && shape.moments().spreads[1] > 0.0))
}

fn best_motion(fit: &Fit) -> Motion {
    let (congruences, by_planes) = rayon::join(|| Congruences::new(fit), || planes::motions(fit, 32));
    let seeds = fit.shapes[0].samples()[..48].iter().map(|&(triangle, _)| triangle);
    let mut motions = vec![Motion::identity()];
    motions.extend(congruences.motions(seeds, 16).into_iter().chain(by_vertex_order(fit)));
    motions.extend(by_planes.into_iter().chain(starts::by_axes(fit)));
    motions.retain(|motion| !fit.is_planar() || motion.rotation[(2, 2)] > 0.999);
    let mut poses = race(fit, fit.distinct(motions, fit.fine(), |motion| motion));
    if fit.coinciding(&fit.distances(&poses[0].motion, 64)) < 0.25 {
        let samples = Vec::from_iter(fit.samples(12));
        let rough = starts::spread(fit, 64).into_par_iter().map(|it| polish(fit, it, &samples, 5, Freedom::Rigid));
        poses.extend(race(fit, rough.collect()));
        poses.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    }
    let noise = (3.0 * fit.fine()).max(8.0 * quantile(&fit.distances(&poses[0].motion, 128), 0.25));
    let ties = poses.iter().filter(|pose| pose.cost <= poses[0].cost + 0.3).map(|pose| pose.motion);
    let mut ties = fit.distinct(ties.collect(), noise, |motion| motion);
    // The least rotation comes first, and then the least translation.
    let rotation = |motion: &Motion| (motion.angle() * 50.0).round();
    let way = |motion: &Motion| fit.apart(motion, &Motion::identity());
    ties.sort_by(|one, other| rotation(one).total_cmp(&rotation(other)).then(way(one).total_cmp(&way(other))));
    let (chosen, features) = Selector::new(fit, noise).choose(&ties, &congruences);
    let count = if noise > 3.0 * fit.fine() { SAMPLES } else { SAMPLES / 4 };
    if features.is_empty() {
        return improved(fit, fit.pose(chosen, count), count, 25, Freedom::Rigid).motion;
    }
    // A round shape would slip on its facets, if what settled the pose did not hold it.
    let held = polish(fit, chosen, &Vec::from_iter(fit.samples(count).chain(features)), 25, Freedom::Rigid);
    if fit.pose(held, count).cost <= fit.pose(chosen, count).cost + 0.3 { held } else { chosen }
}

/// Drops the worse candidates on more and more samples, and polishes the rest. The best comes first.
fn race(fit: &Fit, mut motions: Vec<Motion>) -> Vec<Pose> {
    // Of the many poses of a symmetric shape, those with the least rotation must stay in the race.
    let rank = |pose: &Pose| ((50.0 * pose.cost) as u32, pose.motion.angle().to_bits());
    let ranked = |poses: &mut Vec<Pose>| poses.sort_by_key(rank);
    let mut poses = Vec::new();
    for (count, keep) in [(8, 32), (32, 12)] {
        poses = motions.into_par_iter().map(|motion| fit.pose(motion, count)).collect();
        ranked(&mut poses);
        // Beside a motion that is nearly perfect, one that is far off is not worth polishing.
        let limit = if poses[0].cost < 0.5 { poses[0].cost + 2.0 } else { f64::INFINITY };
        poses.retain(|pose| pose.cost <= limit);
        poses.truncate(keep);
        motions = poses.iter().map(|pose| pose.motion).collect();
    }
    let polished = poses.into_par_iter().map(|pose| improved(fit, pose, 32, 10, Freedom::Rigid));
    let mut poses = polished.map(|pose| fit.pose(pose.motion, 128)).collect();
    ranked(&mut poses);
    poses
}

/// The pose polished, unless that makes it worse. Its cost is on `count` samples.
fn improved(fit: &Fit, pose: Pose, count: usize, steps: usize, freedom: Freedom) -> Pose {
    let polished = fit.pose(polish(fit, pose.motion, &Vec::from_iter(fit.samples(count)), steps, freedom), count);
    if polished.cost <= pose.cost + 0.01 { polished } else { pose }
}

/// The motion in round numbers, where those fit as well: a rotation by right angles, and a translation with few digits.
fn tidied(fit: &Fit, mut motion: Motion) -> Motion {
    let (count, centre) = (SAMPLES / 4, fit.shapes[1].moments().centroid);
    if fit.is_planar() {
        let angle = motion.rotation[(1, 0)].atan2(motion.rotation[(0, 0)]);
        let to = motion.apply(centre).component_mul(&Point::new(1.0, 1.0, 0.0));
        motion = Motion::taking(Motion::about(centre, Point::z() * angle).rotation, centre, to);
    }
    let square = motion.rotation.map(f64::round);
    if (square - motion.rotation).amax() < 1e-3 {
        let snapped = fit.pose(Motion::taking(square, centre, motion.apply(centre)), count);
        let snapped = improved(fit, snapped, count, 10, Freedom::Translation);
        if snapped.cost <= fit.pose(motion, count).cost + 0.005 {
            motion = snapped.motion;
        }
    }
    let digits = 10f64.powi(6 - fit.size.log10().ceil() as i32);
    let round = |x: f64| (x * digits).round() / digits;
    motion.translation = motion.translation.map(|x| if (round(x) - x).abs() * digits < 0.1 { round(x) } else { x });
    motion
}

pub fn mirror_image(surface: &Surface) -> Surface {
    let mut coordinates = surface.points().coordinates().to_vec();
    coordinates.iter_mut().step_by(surface.dimension()).for_each(|x| *x = -*x);
    let points = Points::new(surface.dimension(), coordinates).expect("no coordinate has grown");
    let triangles = surface.triangles().iter().map(|&[p, q, r]| if q == r { [p, q, r] } else { [p, r, q] });
    Surface::new(points, triangles.collect()).expect("the same vertices")
}
