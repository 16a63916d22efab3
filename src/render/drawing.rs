//! A scene as a PNG: A and B side by side, with added material blue and removed material orange.

use rayon::prelude::*;

use super::camera::{Camera, directions};
use super::canvas::{Canvas, Colour, Pixel, Point};
use super::lettering::tag;
use super::scene::{Model, Piece, Scene};

/// Okabe and Ito's blue and vermilion, which differ under every kind of colour vision. The page has the same.
const ADDED: Colour = [0.0, 114.0, 178.0];
const REMOVED: Colour = [230.0, 108.0, 0.0];
const SURFACE: Colour = [222.0, 225.0, 230.0];
const SECTION: Colour = [150.0, 156.0, 166.0];
const INK: Colour = [45.0, 52.0, 64.0];

/// The size of one shape's half of the picture. It is drawn at twice that and averaged, for smooth edges.
const PANE: [usize; 2] = [520, 420];
const OVERSAMPLING: usize = 2;
/// The size at which views are tried.
const SKETCH: [usize; 2] = [130, 105];

/// A numbered tag that points at some changes.
pub struct Marker {
    pub number: usize,
    /// Their places in the list, the largest first.
    pub changes: Vec<u32>,
}

/// What one pane shows.
#[derive(Clone, Copy)]
struct View {
    camera: Camera,
    /// A point of the plane, square to the line of sight, in front of which everything is cut away.
    section: Option<[f32; 3]>,
}

/// The whole scene, or with `is_close_up` the changes of its markers. Shapes that are `equal` are drawn once.
pub fn png(scene: &Scene, markers: &[Marker], is_close_up: bool, equal: bool) -> Vec<u8> {
    let view = choose_view(scene, markers, is_close_up);
    let (models, size) = (&scene.models[..if equal { 1 } else { 2 }], PANE.map(|length| OVERSAMPLING * length));
    let panes = models.par_iter().zip(["A", "B"]).map(|(model, name)| {
        let mut canvas = Canvas::new(size);
        draw(&mut canvas, model, view, &|_| false);
        point_at(&mut canvas, scene, model, markers, view.camera);
        if !equal {
            tag(&mut canvas, Point::new(44.0, 44.0, 0.0), 52.0, name, [110.0, 120.0, 134.0]);
        }
        canvas
    });
    encode(&panes.collect::<Vec<_>>())
}

/// The view that shows most of the marked changes. A close-up of changes that stay hidden cuts the shapes open.
fn choose_view(scene: &Scene, markers: &[Marker], is_close_up: bool) -> View {
    let marked = rustc_hash::FxHashSet::from_iter(markers.iter().flat_map(|marker| marker.changes.iter().copied()));
    let is_marked = |piece: &Piece| marked.contains(&piece.change);
    let all = || scene.models.iter().flat_map(|it| it.vertices.iter().chain(it.lines.as_flattened())).copied();
    let changed = || scene.models.iter().flat_map(|it| &it.pieces).filter(|it| is_marked(it)).flat_map(|it| it.corners);
    let radius = all().map(|point| Point::from(point).norm()).fold(1e-30, f32::max);
    let is_close_up = is_close_up && changed().next().is_some();
    let directions = directions(all().all(|point| point[2] == 0.0));
    let tried = directions.par_iter().enumerate().map(|(rank, &direction)| {
        let camera = match is_close_up {
            true => Camera::framing(direction, changed()).widened(1.7, radius / 25.0),
            false => Camera::framing(direction, all()).widened(1.12, radius / 100.0),
        };
        let view = View { camera, section: None };
        let seen = scene.models.iter().map(|model| draw(&mut Canvas::new(SKETCH), model, view, &is_marked));
        let [visible, covered] = seen.fold([0; 2], |sum, seen| [sum[0] + seen[0], sum[1] + seen[1]]);
        // A less familiar view must show clearly more.
        ((visible as f32 + 0.1 * covered as f32 + 1.0) * 0.97f32.powi(rank as i32), 6 * visible < covered, view)
    });
    let tried: Vec<_> = tried.collect();
    let (_, is_hidden, view) =
        tried.into_iter().max_by(|one, other| one.0.total_cmp(&other.0)).expect("there is a direction");
    let (project, count) = (view.camera.projection(SKETCH), changed().count().max(1));
    let mut by_depth = Vec::from_iter(changed().filter(|_| is_close_up && is_hidden));
    by_depth.sort_by(|&one, &other| project(one).z.total_cmp(&project(other).z));
    View { section: by_depth.get(count / 4).copied(), ..view }
}

/// Gives how many pixels of the counted pieces can be seen, and how many could if nothing hid them.
fn draw(canvas: &mut Canvas, model: &Model, view: View, counts: &dyn Fn(&Piece) -> bool) -> [usize; 2] {
    let (project, unit) = (view.camera.projection(canvas.size), canvas.size[0] as f32 / PANE[0] as f32);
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
        let (corners, plain, is_counted) =
            (piece.corners.map(project), if piece.is_added { ADDED } else { REMOVED }, counts(piece));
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
    for ends in model.lines.iter().filter(|_| is_solid && unit >= 1.0).map(|ends| ends.map(project)) {
        canvas.line(ends, 0.8 * unit, |_, pixel, depth| {
            if near <= depth && depth < pixel.depth + 1.5 * unit {
                pixel.blend(INK, 0.55);
            }
        });
    }
    [visible, covered].map(|pixels| pixels.into_iter().filter(|&it| it).count())
}

/// Lit from the viewer and from the upper left.
fn shaded(colour: Colour, [p, q, r]: [Point; 3]) -> Colour {
    let normal = (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or(Point::z());
    let normal = normal * -normal.z.signum();
    let light = 0.66 - 0.14 * normal.z + 0.26 * normal.dot(&Point::new(-0.35, -0.7, -0.62)).max(0.0);
    colour.map(|part| (part * light).min(255.0))
}

/// Puts each marker's number beside its largest change, with a line to it.
fn point_at(canvas: &mut Canvas, scene: &Scene, own: &Model, markers: &[Marker], camera: Camera) {
    let (project, height, mut taken) = (camera.projection(canvas.size), 40.0, vec![Point::new(44.0, 44.0, 0.0)]);
    let middle = Point::new(canvas.size[0] as f32, canvas.size[1] as f32, 0.0) / 2.0;
    let flat = |point: [f32; 3]| project(point).component_mul(&Point::new(1.0, 1.0, 0.0));
    for marker in markers {
        let centres_on = |model: &Model| {
            let pieces = model.pieces.iter().filter(|piece| Some(&piece.change) == marker.changes.first());
            Vec::from_iter(pieces.map(|piece| piece.corners.map(flat).iter().sum::<Point>() / 3.0))
        };
        let Some(centres) = [own].into_iter().chain(&scene.models).map(centres_on).find(|it| !it.is_empty()) else {
            continue;
        };
        let mean = centres.iter().sum::<Point>() / centres.len() as f32;
        let target = centres
            .into_iter()
            .min_by(|one, other| (one - mean).norm().total_cmp(&(other - mean).norm()))
            .unwrap_or(mean);
        // Outwards if there is room, and otherwise farther and farther round.
        let outwards = (target.y - middle.y).atan2(target.x - middle.x);
        let mut places = (0..40).map(|k| {
            let (sin, cos) = (outwards + 0.7 * ((k + 1) / 2) as f32 * if k % 2 == 0 { 1.0 } else { -1.0 }).sin_cos();
            target + Point::new(cos, sin, 0.0) * (2.0 + k as f32 / 10.0) * height
        });
        let is_free = |place: &Point| {
            (0..2).all(|k| (place[k] - middle[k]).abs() < middle[k] - height)
                && taken.iter().all(|it| (it - place).norm() > 1.3 * height)
        };
        let Some(place) = places.find(is_free) else { continue };
        canvas.stroke([target, place], 2.5, INK);
        tag(canvas, place, height, &marker.number.to_string(), INK);
        taken.push(place);
    }
}

fn encode(panes: &[Canvas]) -> Vec<u8> {
    let (mut samples, mut bytes, width) = (Vec::new(), Vec::new(), panes.len() * PANE[0]);
    for (y, x) in (0..PANE[1]).flat_map(|y| (0..width).map(move |x| (y, x))) {
        let (pane, corner) = (&panes[x / PANE[0]], OVERSAMPLING * (y * OVERSAMPLING * PANE[0] + x % PANE[0]));
        let at = |k: usize| pane.pixels[corner + k / OVERSAMPLING * pane.size[0] + k % OVERSAMPLING].colour;
        let mean =
            |part: usize| (0..OVERSAMPLING.pow(2)).map(|k| at(k)[part]).sum::<f32>() / OVERSAMPLING.pow(2) as f32;
        samples.extend(if x == PANE[0] { SURFACE } else { [0, 1, 2].map(mean) }.map(|part| part as u8));
    }
    let mut encoder = ::png::Encoder::new(&mut bytes, width as u32, PANE[1] as u32);
    encoder.set_color(::png::ColorType::Rgb);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&samples));
    written.expect("the samples fill the picture, and a vector takes any bytes");
    bytes
}
