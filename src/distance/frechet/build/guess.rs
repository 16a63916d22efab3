//! Ways to move the source's proxy onto the target's, so that near points make good partners.

use std::sync::Arc;

use nalgebra::Matrix3;

use super::part_pair::PartPair;
use crate::distance::frechet::map::{Frame, Submesh};
use crate::distance::frechet::nearest::Finder;
use crate::distance::frechet::proxy::{Proxy, Xyz, in_three_dimensions, unit};
use crate::distance::frechet::resumable::{in_chunks, pause};
use crate::mesh::{Operand, TriangleId};

/// How many vertices judge a guess, or steer a turn.
const SAMPLES: usize = 400;
/// If most vertices are within this share of an edge of the target, no other placement is tried.
const IN_PLACE: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Still,
    /// The centres of area meet.
    Shifted,
    /// Shifted, then turned to fit.
    Turned,
    /// The centres and second moments of area meet.
    Stretched,
    /// Shifted, and reflected along one of the source's principal axes, which turns its orientation over.
    Reflected(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Guess {
    pub placement: Placement,
    /// Rounds of smoothing for both proxies, which takes out noise and folds. The source is then bent onto the target.
    pub smoothing: usize,
}

/// The source's proxy and the target's.
pub async fn proxies(
    frame: &Frame,
    submeshes: [&Submesh; 2],
    operand: Operand,
    oriented: bool,
    guess: Guess,
) -> [Proxy; 2] {
    let [own, other] =
        in_three_dimensions([submeshes[0].positions(frame, operand), submeshes[1].positions(frame, operand.other())]);
    let (mut source, mut target) =
        rayon::join(|| Proxy::new(submeshes[0], own, oriented), || Proxy::new(submeshes[1], other, oriented));
    pause((source.faces.len() + target.faces.len()) / 2).await;
    if guess.placement != Placement::Still {
        source.move_to(moved(&source, &Finder::new(&target), &target, guess.placement).0);
    }
    if guess.smoothing > 0 {
        // Equal reach in space takes rounds in proportion to the number of faces.
        let rounds = guess.smoothing * (target.faces.len() / source.faces.len()).clamp(1, 16);
        target.move_to(target.smoothed(target.points.clone(), rounds));
        source.move_to(source.smoothed(source.points.clone(), guess.smoothing));
        bend(&mut source, &target).await;
    }
    [source, target]
}

/// How well the placements bring two parts together.
pub struct Fits {
    /// Each placement that is allowed, and whether it mirrors, the best first.
    pub ranked: Vec<(Placement, bool)>,
    /// Mirroring is not allowed, and would fit far better.
    pub faces_away: bool,
}

pub async fn fit_guesses(frame: Arc<Frame>, pair: Arc<PartPair>) -> Fits {
    let operand = pair.coarser();
    let [source, target] = pair.submeshes(&frame, operand, false);
    let still = Guess { placement: Placement::Still, smoothing: 0 };
    let [source, target] = proxies(&frame, [&source, &target], operand, pair.oriented, still).await;
    let (finder, penalty, mut fits) = (Finder::new(&target), source.mean_edge(), Vec::new());
    // A placement must fit better by its handicap, since it adds its own length to the errors.
    for (placement, handicap) in
        [(Placement::Still, 1.0), (Placement::Shifted, 2.0), (Placement::Turned, 3.0), (Placement::Stretched, 3.0)]
            .into_iter()
            .chain((0..3).map(|axis| (Placement::Reflected(axis), 4.0)))
    {
        pause(10 * SAMPLES).await;
        let (points, matrix) = moved(&source, &finder, &target, placement);
        let normal = |k: usize| unit(matrix * source.normals[k]) * matrix.determinant().signum();
        let shifts: f64 = sample(&source).map(|k| (points[k] - source.points[k]).norm()).sum();
        let boundaries = super::boundaries::mismatch(&source, &points, &target);
        for (mirrored, sign) in [(false, 1.0), (true, -1.0)] {
            let costs = Vec::from_iter(sample(&source).map(|k| finder.nearest(points[k], normal(k) * sign, penalty).1));
            let in_place = costs.iter().filter(|&&cost| cost < IN_PLACE * penalty).count();
            if placement == Placement::Still && !mirrored && 2 * in_place > costs.len() && !pair.may_mirror {
                return Fits { ranked: vec![(placement, mirrored)], faces_away: false };
            }
            fits.push(((costs.iter().sum::<f64>() + boundaries + 1e-3 * shifts) * handicap, placement, mirrored));
        }
    }
    fits.sort_by(|one, other| one.0.total_cmp(&other.0));
    let is_allowed = |fit: &(f64, Placement, bool)| !fit.2 || pair.may_mirror;
    let is_reflected = |fit: &(f64, Placement, bool)| matches!(fit.1, Placement::Reflected(_));
    let best =
        |mirrored: bool| fits.iter().find(|fit| fit.2 == mirrored && !is_reflected(fit)).map_or(0.0, |fit| fit.0);
    let faces_away = !pair.may_mirror && best(false) > 2.0 * best(true);
    // A reflection is of use only to put the orientation right.
    fits.retain(|fit| is_allowed(fit) && (!is_reflected(fit) || faces_away));
    Fits { ranked: fits.into_iter().map(|(_, placement, mirrored)| (placement, mirrored)).collect(), faces_away }
}

fn sample(proxy: &Proxy) -> impl Iterator<Item = usize> + use<> {
    (0..proxy.points.len()).step_by(1 + proxy.points.len() / SAMPLES)
}

/// The source's points after the placement, and its linear part.
fn moved(source: &Proxy, finder: &Finder<'_>, target: &Proxy, placement: Placement) -> (Vec<Xyz>, Matrix3<f64>) {
    if placement == Placement::Still {
        return (source.points.clone(), Matrix3::identity());
    }
    let ((from, own_spread), (mut to, target_spread)) = (moments(source), moments(target));
    let mut matrix = Matrix3::identity();
    if let Placement::Reflected(axis) = placement {
        let axes = own_spread.symmetric_eigen().eigenvectors;
        matrix -= 2.0 * axes.column(axis) * axes.column(axis).transpose();
    }
    if placement == Placement::Stretched {
        let floor = Matrix3::identity() * (1e-9 * (own_spread + target_spread).trace() + 1e-60);
        matrix = power(target_spread + floor, 0.5) * power(own_spread + floor, -0.5);
    }
    for _ in (0..30).filter(|_| placement == Placement::Turned) {
        // Gauss-Newton on the distances to the target's planes, in a small turn and a shift.
        let (mut normal_matrix, mut right) = (nalgebra::Matrix6::identity() * 1e-9, nalgebra::Vector6::zeros());
        for k in sample(source) {
            let arm = matrix * (source.points[k] - from);
            let image = finder.nearest(to + arm, Xyz::zeros(), 0.0).0;
            let offset = target.point(image.face, image.weights) - to - arm;
            let along = offset.try_normalize(1e-12).unwrap_or_else(|| target.face_normal(image.face));
            let row = nalgebra::Vector6::from_iterator(arm.cross(&along).iter().chain(&along).copied());
            normal_matrix += row * row.transpose();
            right += row * offset.dot(&along);
        }
        let Some(step) = normal_matrix.cholesky().map(|factor| factor.solve(&right)) else { break };
        matrix = nalgebra::Rotation3::new(Xyz::new(step[0], step[1], step[2])) * matrix;
        to += Xyz::new(step[3], step[4], step[5]);
    }
    (source.points.iter().map(|point| to + matrix * (point - from)).collect(), matrix)
}

/// The centre and covariance of the area. The midpoints of a triangle's edges integrate quadratics exactly.
fn moments(proxy: &Proxy) -> (Xyz, Matrix3<f64>) {
    let (origin, mut mass, mut first, mut second) = (proxy.points[0], 0.0, Xyz::zeros(), Matrix3::zeros());
    for [p, q, r] in TriangleId::range(proxy.faces.len()).map(|face| proxy.triangle(face)) {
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

/// Pulls the source toward the target, stiffly at first.
async fn bend(source: &mut Proxy, target: &Proxy) {
    let (finder, penalty) = (Finder::new(target), source.mean_edge());
    for stiffness in [64, 32, 16, 8, 4, 2] {
        let pulls = in_chunks(source.points.len(), 2.0, |k| {
            let image = finder.nearest(source.points[k], source.normals[k], penalty).0;
            target.point(image.face, image.weights) - source.points[k]
        });
        let pulls = source.smoothed(pulls.await, stiffness);
        source.move_to(source.points.iter().zip(pulls).map(|(point, pull)| point + pull).collect());
    }
}
