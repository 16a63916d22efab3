//! The lines' numbers and dimensions, drawn over a pane.

use super::annotation::{Annotation, Style};
use super::camera::Camera;
use super::canvas::{Canvas, Colour, Point};
use super::lettering::Tag;
use super::marker::Marker;
use super::scene::Scene;
use super::shading::INK;
use crate::faces::across;

/// More would hide each other, so later markers have only their number.
const MOST_DIMENSIONS: usize = 4;
const PAPER: Colour = [255.0; 3];
/// In units of a pane's [`Canvas::unit`].
const TAG_HEIGHT: f32 = 21.0;
const ARROWHEAD: f32 = 8.0;
const STROKE: f32 = 1.5;

/// Puts each marker's number and value beside its first place, with a line to it. `top` is kept free for the caption.
pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, side: usize, markers: &[Marker], camera: Camera, top: f32) {
    let (height, unit, size) = (TAG_HEIGHT * canvas.unit, canvas.unit, canvas.size.map(|it| it as f32));
    let mut tags: Vec<(Point, [Tag; 2])> = Vec::new();
    let numbers = Vec::from_iter(markers.iter().map(|marker| marker.number.to_string()));
    for (rank, (marker, number)) in markers.iter().zip(&numbers).enumerate() {
        let annotation = marker
            .dimension
            .filter(|_| rank < MOST_DIMENSIONS)
            .and_then(|it| scene.dimensions[it].annotations[side].as_ref());
        let target = match annotation {
            Some(annotation) => Some(dimension(canvas, scene, annotation, camera)),
            None => middle(scene, side, marker, &camera.projection(canvas.size)),
        };
        let Some(target) = target.filter(|it| (0..2).all(|k| (0.0..size[k]).contains(&it[k]))) else { continue };
        let own = [
            Tag { text: number, height, ink: PAPER, ground: INK },
            Tag { text: annotation.map_or("", |it| &it.text), height, ink: INK, ground: PAPER },
        ];
        let half = width(&own) / 2.0;
        // Outwards if there is room, and otherwise farther and farther round.
        let outwards = (target.y - size[1] / 2.0).atan2(target.x - size[0] / 2.0);
        let mut places = (0..60).map(|k| {
            let (sin, cos) = (outwards + 0.7 * ((k + 1) / 2) as f32 * if k % 2 == 0 { 1.0 } else { -1.0 }).sin_cos();
            target + Point::new(cos, sin, 0.0) * (2.0 + k as f32 / 10.0) * height + Point::x() * cos * half
        });
        let is_free = |place: &Point| {
            let is_apart = |(other, tags): &(Point, [Tag; 2])| {
                (other.x - place.x).abs() > half + width(tags) / 2.0 || (other.y - place.y).abs() > 1.2 * height
            };
            (half..size[0] - half).contains(&place.x)
                && (top + height..size[1] - height).contains(&place.y)
                && tags.iter().all(is_apart)
        };
        let Some(place) = places.find(is_free) else { continue };
        canvas.stroke([target, place], STROKE * unit, INK);
        tags.push((place, own));
    }
    for (place, own @ [number, value]) in &tags {
        let left = place - Point::x() * width(own) / 2.0;
        if !value.text.is_empty() {
            value.draw(canvas, left + Point::x() * number.width());
        }
        number.draw(canvas, left);
    }
}

fn width(tags: &[Tag]) -> f32 {
    tags.iter().filter(|tag| !tag.text.is_empty()).map(Tag::width).sum()
}

/// A point on the marker's first place, in this revision if it has some of it.
fn middle(scene: &Scene, side: usize, marker: &Marker, project: &impl Fn([f32; 3]) -> Point) -> Option<Point> {
    let centres_on = |side: usize| {
        let pieces = scene.models[side].pieces.iter().filter(|piece| marker.is_at_first_place(scene, piece));
        Vec::from_iter(pieces.map(|piece| flat(project(piece.centre()))))
    };
    let centres = [side, 1 - side].into_iter().map(centres_on).find(|it| !it.is_empty())?;
    let mean = centres.iter().sum::<Point>() / centres.len() as f32;
    centres.into_iter().min_by(|one, other| (one - mean).norm().total_cmp(&(other - mean).norm()))
}

fn flat(point: Point) -> Point {
    Point::new(point.x, point.y, 0.0)
}

/// Draws a dimension's lines, and gives the point that its value belongs to.
fn dimension(canvas: &mut Canvas, scene: &Scene, annotation: &Annotation, camera: Camera) -> Point {
    let (projection, unit) = (camera.projection(canvas.size), canvas.unit);
    let project = |point: crate::mesh::Point| projection(scene.local(point.as_slice()));
    let ([start, end], mut strokes) = (annotation.ends, Vec::new());
    let mut ends = [start, end].map(|it| flat(project(it)));
    if let Style::Diameter { radius } = annotation.style {
        let centre = if project(start).z < project(end).z { start } else { end };
        let [u, v] = across((end - start).normalize());
        let circle = Vec::from_iter((0..=48).map(|k| {
            let (sin, cos) = (f64::from(k) * std::f64::consts::TAU / 48.0).sin_cos();
            flat(project(centre + (u * cos + v * sin) * radius))
        }));
        strokes.extend(circle.windows(2).map(|it| [it[0], it[1]]));
        let length = |k: &usize| (circle[*k] - circle[k + 24]).norm();
        let widest = (0..24).max_by(|one, other| length(one).total_cmp(&length(other))).unwrap_or(0);
        ends = [circle[widest], circle[widest + 24]];
    }
    let mut heads = Vec::new();
    if let Some(along) = (ends[1] - ends[0]).try_normalize(unit) {
        let (head, beside) = (along * ARROWHEAD * unit, Point::new(-along.y, along.x, 0.0) * ARROWHEAD * unit);
        // Where arrowheads have no room between the ends, they point at them from outside.
        let is_narrow = annotation.style != Style::Arrow && (ends[1] - ends[0]).norm() < 3.0 * head.norm();
        for (tip, back) in
            [(ends[1], -head), (ends[0], head)].into_iter().take(if annotation.style == Style::Arrow { 1 } else { 2 })
        {
            let back = if is_narrow { -back } else { back };
            heads.push([tip, tip + back + beside * 0.3, tip + back - beside * 0.3]);
            strokes.extend(is_narrow.then_some([tip, tip + back * 1.6]));
            strokes.extend((annotation.style == Style::Length).then_some([tip - beside, tip + beside]));
        }
        strokes.push(ends);
    }
    for (width, colour) in [(1.9 * STROKE, PAPER), (STROKE, INK)] {
        strokes.iter().for_each(|&ends| canvas.stroke(ends, width * unit, colour));
    }
    heads.into_iter().for_each(|corners| canvas.triangle(corners, |_, pixel, _| pixel.colour = INK));
    (ends[0] + ends[1]) / 2.0
}
