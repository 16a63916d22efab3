//! One shape and its changed pieces on a canvas, with added material blue and removed material orange.

use super::camera::Camera;
use super::canvas::{Canvas, Colour, Pixel, Point};
use super::scene::{Model, Piece, Tint};

pub(super) const SURFACE: Colour = [222.0, 225.0, 230.0];
const SECTION: Colour = [150.0, 156.0, 166.0];
pub(super) const INK: Colour = [45.0, 52.0, 64.0];

/// What one pane shows.
#[derive(Clone, Copy)]
pub(super) struct View {
    pub camera: Camera,
    /// A point of the plane, square to the line of sight, in front of which everything is cut away.
    pub section: Option<[f32; 3]>,
}

/// Gives how many pixels of the counted pieces can be seen, and how many could if nothing hid them.
pub(super) fn draw(canvas: &mut Canvas, model: &Model, view: View, counts: &dyn Fn(&Piece) -> bool) -> [usize; 2] {
    let (project, unit) = (view.camera.projection(canvas.size), canvas.unit);
    let (points, near) = (
        Vec::from_iter(model.vertices.iter().copied().map(project)),
        view.section.map_or(f32::MIN, |it| project(it).z),
    );
    for triangle in &model.triangles {
        let corners @ [p, q, r] = triangle.map(|vertex| points[vertex as usize]);
        // Through a section one sees the backs of faces, and those stand for the cut material.
        let is_cut = view.section.is_some() && (q - p).cross(&(r - p)).z > 0.0;
        let colour = if is_cut { SECTION } else { shaded(SURFACE, corners) };
        canvas.triangle(corners, |_, pixel, depth| {
            if near <= depth && depth < pixel.depth {
                *pixel = Pixel { colour, depth };
            }
        });
    }
    let (mut visible, mut covered) = (vec![false; canvas.pixels.len()], vec![false; canvas.pixels.len()]);
    let mut hidden: Vec<Option<Pixel>> = vec![None; canvas.pixels.len()];
    let is_solid = !model.triangles.is_empty();
    for ends in model.lines.iter().filter(|_| !is_solid).map(|ends| ends.map(project)) {
        canvas.stroke(ends, 1.5 * unit, SECTION);
    }
    for piece in &model.pieces {
        let (corners, plain, is_counted) = (piece.corners.map(project), colour_of(piece.tint), counts(piece));
        let colour = if is_solid { shaded(plain, corners) } else { plain };
        let paint = |number: usize, pixel: &mut Pixel, depth: f32| {
            let is_seen = depth >= near && depth < pixel.depth + 0.5;
            (visible[number], covered[number]) =
                (visible[number] | (is_counted & is_seen), covered[number] | is_counted);
            if is_seen {
                (pixel.colour, hidden[number]) = (colour, Some(Pixel { colour, depth: f32::MIN }));
            } else if depth >= near && hidden[number].is_none_or(|known| depth < known.depth) {
                hidden[number] = Some(Pixel { colour, depth });
            }
        };
        if is_solid {
            canvas.triangle(corners, paint)
        } else {
            canvas.line([corners[0], corners[1]], 3.5 * unit, paint)
        }
    }
    for (pixel, behind) in canvas.pixels.iter_mut().zip(hidden) {
        behind.inspect(|behind| pixel.blend(behind.colour, 0.35));
    }
    for ends in model.lines.iter().filter(|_| is_solid && unit >= 0.5).map(|ends| ends.map(project)) {
        canvas.line(ends, 0.8 * unit, |_, pixel, depth| {
            if near <= depth && depth < pixel.depth + 1.5 * unit {
                pixel.blend(INK, 0.55);
            }
        });
    }
    [visible, covered].map(|pixels| pixels.into_iter().filter(|&it| it).count())
}

/// After Okabe and Ito, so that they differ under every kind of colour vision. The page has the same.
fn colour_of(tint: Tint) -> Colour {
    match tint {
        Tint::Added => [0.0, 114.0, 178.0],
        Tint::Removed => [230.0, 108.0, 0.0],
        Tint::Moved => [0.0, 158.0, 115.0],
        Tint::Changed => [190.0, 90.0, 160.0],
        Tint::Undecided => [225.0, 200.0, 50.0],
    }
}

/// Lit from the viewer and from the upper left.
fn shaded(colour: Colour, [p, q, r]: [Point; 3]) -> Colour {
    let normal = (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or(Point::z());
    let normal = normal * -normal.z.signum();
    let light = 0.66 - 0.14 * normal.z + 0.26 * normal.dot(&Point::new(-0.35, -0.7, -0.62)).max(0.0);
    colour.map(|part| (part * light).min(255.0))
}
