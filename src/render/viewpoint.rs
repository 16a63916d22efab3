//! The view that shows most of the marked changes.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::annotation::Style;
use super::camera::{Camera, directions};
use super::canvas::{Canvas, Point};
use super::marker::Marker;
use super::scene::{Piece, Scene};
use super::shading::{View, draw};

/// The size at which views are tried, and its [`Canvas::unit`].
const SKETCH: ([usize; 2], f32) = ([130, 105], 0.25);
/// A close-up shows all places of a line if they are no farther apart than this share of the shapes' radius.
const TOGETHER: f32 = 0.5;

/// A view that the caller has chosen, in the shapes' own coordinates.
#[derive(Clone, Copy)]
pub struct Viewpoint {
    /// Towards the viewer, and not zero.
    pub direction: [f64; 3],
    /// The centre and the radius of a ball that fills the picture.
    pub ball: Option<([f64; 3], f64)>,
}

/// A close-up of changes that stay hidden cuts the shapes open.
pub(super) fn choose(scene: &Scene, markers: &[Marker], is_close_up: bool, given: Option<Viewpoint>) -> View {
    let all = || scene.models.iter().flat_map(|it| it.vertices.iter().chain(it.lines.as_flattened())).copied();
    let pieces = || scene.models.iter().flat_map(|it| &it.pieces);
    let radius = all().map(|point| Point::from(point).norm()).fold(1e-30, f32::max);
    let marked = FxHashSet::from_iter(markers.iter().flat_map(|marker| &marker.owners));
    let mut centres = pieces().filter(|it| marked.contains(&it.owner)).map(|it| Point::from(it.centre())).peekable();
    let first = centres.peek().copied().unwrap_or_default();
    let only_first = is_close_up && centres.any(|it| (it - first).norm() > TOGETHER * radius);
    let is_marked = |piece: &Piece| match only_first {
        true => markers[0].is_at_first_place(scene, piece),
        false => marked.contains(&piece.owner),
    };
    let changed = Vec::from_iter(pieces().filter(|it| is_close_up && is_marked(it)).flat_map(|it| it.corners));
    let dimensions = markers.iter().filter_map(|marker| marker.dimension);
    let annotations = Vec::from_iter(dimensions.flat_map(|it| scene.dimensions[it].annotations.iter().flatten()));
    let ends = Vec::from_iter(annotations.iter().flat_map(|it| it.ends).map(|end| scene.local(end.as_slice())));
    let length = annotations.first().filter(|it| is_close_up && matches!(it.style, Style::Length | Style::Arrow));
    let measured: Option<Point> = length.and_then(|it| (it.ends[1] - it.ends[0]).cast().try_normalize(0.0));
    let directions = match given {
        Some(given) => vec![crate::mesh::Point::from(given.direction).normalize().cast()],
        None => directions(all().all(|point| point[2] == 0.0)),
    };
    // The whole must also be recognised, which is easiest from a corner.
    let familiarity: f32 = if is_close_up { 0.97 } else { 0.92 };
    let tried = directions.par_iter().enumerate().map(|(rank, &direction)| {
        let camera = match given.and_then(|it| it.ball) {
            Some((centre, radius)) => Camera::framing(direction, [scene.local(&centre)]).widened(1.0, radius as f32),
            None if changed.is_empty() => Camera::framing(direction, all()).widened(1.16, radius / 100.0),
            None => Camera::framing(direction, changed.iter().chain(&ends).copied()).widened(2.1, radius / 25.0),
        };
        let view = View { camera, section: None };
        let seen = scene.models.iter().map(|it| draw(&mut Canvas::new(SKETCH.0, SKETCH.1), it, view, &is_marked));
        let [visible, covered] = seen.fold([0; 2], |sum, seen| [sum[0] + seen[0], sum[1] + seen[1]]);
        // A less familiar view must show clearly more, and so must a close-up that foreshortens its dimension.
        let legible = measured.map_or(1.0, |along| along.cross(&direction.normalize()).norm());
        (
            (visible as f32 + 0.1 * covered as f32 + 1.0) * legible * familiarity.powi(rank as i32),
            4 * visible < covered,
            view,
        )
    });
    let tried: Vec<_> = tried.collect();
    let (_, is_hidden, view) =
        tried.into_iter().max_by(|one, other| one.0.total_cmp(&other.0)).expect("there is a direction");
    let (project, mut by_depth) = (view.camera.projection(SKETCH.0), if is_hidden { changed } else { Vec::new() });
    by_depth.sort_by(|&one, &other| project(one).z.total_cmp(&project(other).z));
    View { section: by_depth.get(by_depth.len() / 4).copied(), ..view }
}
