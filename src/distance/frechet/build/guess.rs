//! Ways to move the guest's model onto the host's, so that near points make good partners.

use std::sync::Arc;

use nalgebra::Matrix3;

use super::PartPair;
use super::model::{Model, Xyz, in_three_dimensions, unit};
use super::nearest::Finder;
use crate::distance::frechet::map::{Sheet, Stage};
use crate::distance::frechet::task::{breathe, in_chunks};

/// How many vertices judge a guess, or steer a turn.
const SAMPLES: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Still,
    /// The centres of area meet.
    Shifted,
    /// Shifted, then turned to fit.
    Turned,
    /// The centres and second moments of area meet.
    Stretched,
    /// Shifted, and reflected along one of the guest's principal axes, which turns its orientation over.
    Reflected(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Guess {
    pub motion: Motion,
    /// Rounds of smoothing for both models, which takes out noise and folds. The guest is then bent onto the host.
    pub smoothing: usize,
}

/// The guest's model and the host's.
pub async fn models(stage: &Stage, sheets: [&Sheet; 2], side: usize, oriented: bool, guess: Guess) -> [Model; 2] {
    let [own, other] = in_three_dimensions([sheets[0].positions(stage, side), sheets[1].positions(stage, 1 - side)]);
    let (mut guest, mut host) =
        rayon::join(|| Model::new(sheets[0], own, oriented), || Model::new(sheets[1], other, oriented));
    breathe().await;
    if guess.motion != Motion::Still {
        guest.move_to(moved(&guest, &Finder::new(&host), &host, guess.motion).0);
    }
    if guess.smoothing > 0 {
        // Equal reach in space takes rounds in proportion to the number of faces.
        let rounds = guess.smoothing * (host.faces.len() / guest.faces.len()).clamp(1, 16);
        host.move_to(host.smoothed(host.points.clone(), rounds));
        guest.move_to(guest.smoothed(guest.points.clone(), guess.smoothing));
        bend(&mut guest, &host).await;
    }
    [guest, host]
}

/// How well the motions bring two parts together.
pub struct Fits {
    /// Each motion that is allowed, and whether it mirrors, the best first.
    pub ranked: Vec<(Motion, bool)>,
    /// Mirroring is not allowed, and would fit far better.
    pub faces_away: bool,
}

pub async fn fit_guesses(stage: Arc<Stage>, pair: Arc<PartPair>) -> Fits {
    let side = pair.coarser();
    let [guest, host] = pair.sheets(&stage, side, false);
    let still = Guess { motion: Motion::Still, smoothing: 0 };
    let [guest, host] = models(&stage, [&guest, &host], side, pair.oriented, still).await;
    let (finder, penalty, mut fits) = (Finder::new(&host), guest.mean_edge(), Vec::new());
    // A motion must earn its keep, since it adds its own length to the errors.
    for (motion, handicap) in
        [(Motion::Still, 1.0), (Motion::Shifted, 2.0), (Motion::Turned, 3.0), (Motion::Stretched, 3.0)]
            .into_iter()
            .chain((0..3).map(|axis| (Motion::Reflected(axis), 4.0)))
    {
        breathe().await;
        let (points, matrix) = moved(&guest, &finder, &host, motion);
        let normal = |k: usize| unit(matrix * guest.normals[k]) * matrix.determinant().signum();
        let shifts: f64 = sample(&guest).map(|k| (points[k] - guest.points[k]).norm()).sum();
        let rims = super::rims::mismatch(&guest, &points, &host);
        for (mirrored, sign) in [(false, 1.0), (true, -1.0)] {
            let costs: f64 = sample(&guest).map(|k| finder.foot(points[k], normal(k) * sign, penalty).1).sum();
            fits.push(((costs + rims + 1e-3 * shifts) * handicap, motion, mirrored));
        }
    }
    fits.sort_by(|one, other| one.0.total_cmp(&other.0));
    let is_allowed = |fit: &(f64, Motion, bool)| !fit.2 || pair.may_mirror;
    let is_reflected = |fit: &(f64, Motion, bool)| matches!(fit.1, Motion::Reflected(_));
    let best =
        |mirrored: bool| fits.iter().find(|fit| fit.2 == mirrored && !is_reflected(fit)).map_or(0.0, |fit| fit.0);
    let faces_away = !pair.may_mirror && best(false) > 2.0 * best(true);
    // A reflection is of use only to put the orientation right.
    fits.retain(|fit| is_allowed(fit) && (!is_reflected(fit) || faces_away));
    Fits { ranked: fits.into_iter().map(|(_, motion, mirrored)| (motion, mirrored)).collect(), faces_away }
}

fn sample(model: &Model) -> impl Iterator<Item = usize> + use<> {
    (0..model.points.len()).step_by(1 + model.points.len() / SAMPLES)
}

/// The guest's points after the motion, and its linear part.
fn moved(guest: &Model, finder: &Finder<'_>, host: &Model, motion: Motion) -> (Vec<Xyz>, Matrix3<f64>) {
    if motion == Motion::Still {
        return (guest.points.clone(), Matrix3::identity());
    }
    let ((from, own_spread), (mut to, host_spread)) = (moments(guest), moments(host));
    let mut matrix = Matrix3::identity();
    if let Motion::Reflected(axis) = motion {
        let axes = own_spread.symmetric_eigen().eigenvectors;
        matrix -= 2.0 * axes.column(axis) * axes.column(axis).transpose();
    }
    if motion == Motion::Stretched {
        let floor = Matrix3::identity() * (1e-9 * (own_spread + host_spread).trace() + 1e-60);
        matrix = power(host_spread + floor, 0.5) * power(own_spread + floor, -0.5);
    }
    for _ in (0..30).filter(|_| motion == Motion::Turned) {
        // Gauss-Newton on the distances to the host's planes, in a small turn and a shift.
        let (mut normal_matrix, mut right) = (nalgebra::Matrix6::identity() * 1e-9, nalgebra::Vector6::zeros());
        for k in sample(guest) {
            let arm = matrix * (guest.points[k] - from);
            let foot = finder.foot(to + arm, Xyz::zeros(), 0.0).0;
            let offset = host.point(foot.face, foot.shares) - to - arm;
            let along = offset.try_normalize(1e-12).unwrap_or_else(|| host.face_normal(foot.face));
            let row = nalgebra::Vector6::from_iterator(arm.cross(&along).iter().chain(&along).copied());
            normal_matrix += row * row.transpose();
            right += row * offset.dot(&along);
        }
        let Some(step) = normal_matrix.cholesky().map(|factor| factor.solve(&right)) else { break };
        matrix = nalgebra::Rotation3::new(Xyz::new(step[0], step[1], step[2])) * matrix;
        to += Xyz::new(step[3], step[4], step[5]);
    }
    (guest.points.iter().map(|point| to + matrix * (point - from)).collect(), matrix)
}

/// The centre and covariance of the area. The midpoints of a triangle's sides integrate quadratics exactly.
fn moments(model: &Model) -> (Xyz, Matrix3<f64>) {
    let (origin, mut mass, mut first, mut second) = (model.points[0], 0.0, Xyz::zeros(), Matrix3::zeros());
    for [p, q, r] in (0..model.faces.len() as u32).map(|face| model.triangle(face)) {
        let area = (q - p).cross(&(r - p)).norm() + 1e-100;
        for middle in [p + q, q + r, r + p].map(|sum| sum / 2.0 - origin) {
            (mass, first, second) = (mass + area, first + area * middle, second + area * middle * middle.transpose());
        }
    }
    let centre = first / mass;
    (origin + centre, second / mass - centre * centre.transpose())
}

fn power(matrix: Matrix3<f64>, exponent: f64) -> Matrix3<f64> {
    let mut eigen = matrix.symmetric_eigen();
    eigen.eigenvalues.apply(|value| *value = value.max(1e-60).powf(exponent));
    eigen.recompose()
}

/// Pulls the guest toward the host, stiffly at first.
async fn bend(guest: &mut Model, host: &Model) {
    let (finder, penalty) = (Finder::new(host), guest.mean_edge());
    for stiffness in [64, 32, 16, 8, 4, 2] {
        let pulls = in_chunks(guest.points.len(), 8192, |k| {
            let foot = finder.foot(guest.points[k], guest.normals[k], penalty).0;
            host.point(foot.face, foot.shares) - guest.points[k]
        });
        let pulls = guest.smoothed(pulls.await, stiffness);
        guest.move_to(guest.points.iter().zip(pulls).map(|(point, pull)| point + pull).collect());
    }
}
