//! A guest face whose three tracks bound a disc of the host is mapped onto that disc.

use rustc_hash::FxHashMap;

use super::Canvas;
use super::model::{Model, Xyz};
use crate::distance::frechet::WEIGHT_SUM;
use crate::distance::frechet::map::{Face, Knot, NONE, Overlay, Sheet, Site, Spot};
use crate::distance::frechet::plane::{SOFTNESSES, embed};
use crate::distance::frechet::task::{breathe, in_chunks};
use crate::mesh::Adjacency;

pub struct Tile {
    pub map: Overlay,
    /// The canvas's faces that it covers.
    pub faces: Vec<u32>,
}

pub struct Tiling {
    /// By guest face.
    pub tiles: Vec<Option<Tile>>,
    /// Of the canvas's faces.
    pub adjacency: Adjacency,
}

/// Faces of the canvas that no track separates, and the guest edge of each leg around them.
struct Field {
    faces: Vec<u32>,
    fence: Vec<u32>,
}

pub async fn lay(canvas: &Canvas<'_>, models: Option<&[Model; 2]>) -> Tiling {
    let triangles: Vec<[u32; 3]> = canvas.faces.iter().map(|face| face.corners).collect();
    let adjacency = Adjacency::new(canvas.drawing.marks.len(), &triangles);
    breathe().await;
    let fields = fields(canvas, &adjacency);
    let host_vertices: FxHashMap<Site, u32> =
        canvas.drawing.marks.iter().copied().zip(0..models.map_or(0, |models| models[1].points.len() as u32)).collect();
    let guide = models.map(|models| (models, &host_vertices));
    let mut tiles: Vec<Option<Tile>> = (0..canvas.drawing.guest.face_count()).map(|_| None).collect();
    let maps = in_chunks(fields.len(), 2048, |k| tile(canvas, &fields[k], guide)).await;
    for (Field { faces, .. }, (face, map)) in fields.into_iter().zip(maps).filter_map(|(f, map)| Some((f, map?))) {
        tiles[face as usize].get_or_insert(Tile { map, faces });
    }
    Tiling { tiles, adjacency }
}

fn fields(canvas: &Canvas<'_>, adjacency: &Adjacency) -> Vec<Field> {
    let (drawing, key) = (canvas.drawing, |[p, q]: [u32; 2]| [p.min(q), p.max(q)]);
    let edges = 0..drawing.tracks.len() as u32;
    let fences: FxHashMap<_, _> = edges.flat_map(|edge| drawing.legs(edge).map(move |leg| (key(leg), edge))).collect();
    let (mut seen, mut fields) = (vec![false; canvas.faces.len()], Vec::new());
    for first in 0..canvas.faces.len() {
        if std::mem::replace(&mut seen[first], true) {
            continue;
        }
        let (mut field, mut next) = (Field { faces: vec![first as u32], fence: Vec::new() }, 0);
        while let Some(&face) = field.faces.get(next) {
            next += 1;
            for (side, ends) in (3 * face..).zip(canvas.faces[face as usize].edges()) {
                let beyond = adjacency.across(side) / 3;
                match fences.get(&key(ends)) {
                    Some(&edge) => field.fence.push(edge),
                    None if !std::mem::replace(&mut seen[beyond as usize], true) => field.faces.push(beyond),
                    None => {}
                }
            }
        }
        fields.push(field);
    }
    fields
}

type Guide<'a> = (&'a [Model; 2], &'a FxHashMap<Site, u32>);

/// The guest face that the field stands for, and the map between them.
fn tile(canvas: &Canvas<'_>, field: &Field, guide: Option<Guide<'_>>) -> Option<(u32, Overlay)> {
    let Canvas { stage, side, drawing, .. } = *canvas;
    let first = *field.fence.first()?;
    let is_fenced_by = |face: &u32| field.fence.iter().all(|&e| (0..3).any(|k| drawing.edge(3 * face + k) == e));
    let mut candidates = [first / 3, drawing.adjacency.across(first) / 3].into_iter().filter(is_fenced_by);
    let (number, sides, mut sheet, rim) = candidates.find_map(|face| {
        let sides = [drawing.along(3 * face)?, drawing.along(3 * face + 1)?, drawing.along(3 * face + 2)?];
        let (sheet, rim) = disc_within(canvas, field, &sides.iter().flatten().map(|stop| stop.0).collect::<Vec<_>>())?;
        Some((face, sides, sheet, rim))
    })?;
    let face = drawing.guest.face(number);
    let corners = stage.corners(side, face.homes[0]);
    let mut partners = vec![None; sheet.vertices.len()];
    for (&vertex, &(_, site)) in rim.iter().zip(sides.iter().flatten()) {
        (partners[vertex as usize], sheet[vertex].at) = (Some(site), site.in_triangle(corners));
    }
    for (attempt, softness) in SOFTNESSES.into_iter().enumerate() {
        if attempt == 1 {
            // An inner edge between two stops of one track would lie flat on the guest's edge.
            for (k, stops) in sides.iter().enumerate() {
                let marks: Vec<u32> = stops.iter().chain(&sides[(k + 1) % 3][..1]).map(|stop| stop.0).collect();
                let on_track: Vec<bool> = sheet.vertices.iter().map(|spot| marks.contains(&spot.name)).collect();
                sheet.split_chords(|vertex| on_track[vertex as usize]);
            }
        }
        if sheet.vertices.len() > rim.len() {
            let shape: Vec<_> = match guide {
                Some(guide) => {
                    sheet.vertices.iter().map(|spot| shadow(guide, number, &spot.site).as_slice().into()).collect()
                }
                None => sheet.positions(stage, 1 - side),
            };
            embed(&mut sheet, &rim, &shape, softness);
        }
        let knots = sheet.vertices.iter().enumerate().map(|(vertex, &Spot { site, at: [x, y], .. })| {
            let weights = [WEIGHT_SUM as f64 - x - y, x, y];
            let inside = || Site::mix(&[0, 1, 2].map(|k| (Site::vertex(corners[k]), weights[k])));
            Knot::from_side(stage, side, partners.get(vertex).copied().flatten().unwrap_or_else(inside), site)
        });
        let both = |own: &Face<1>| {
            let homes = [face.homes[0], own.homes[0]];
            Face { corners: own.corners, homes: [homes[side], homes[1 - side]] }
        };
        let map = Overlay::new(knots.collect(), sheet.faces().map(both));
        if map.is_valid(stage) {
            return Some((number, map));
        }
    }
    None
}

/// The field as a sheet with its rim, if it is a disc whose rim is the given marks in order.
fn disc_within(canvas: &Canvas<'_>, field: &Field, marks: &[u32]) -> Option<(Sheet, Vec<u32>)> {
    if field.fence.len() != marks.len() {
        return None;
    }
    let faces = field.faces.iter().map(|&face| canvas.faces[face as usize]).collect();
    let sheet = Sheet::cut_out(faces, |mark| Spot::new(canvas.drawing.marks[mark as usize], mark), |_| false)?;
    let fitted = |sheet: Sheet| {
        let next = sheet.rim_successors();
        let first = sheet.alive().find(|&vertex| sheet[vertex].name == marks[0])?;
        let walk = std::iter::successors(Some(first), |&vertex| Some(next[vertex as usize]).filter(|&to| to != NONE));
        let rim: Vec<u32> = walk.take(marks.len()).collect();
        let is_disc = sheet.euler(marks.len()) == 1;
        (is_disc && rim.iter().map(|&vertex| sheet[vertex].name).eq(marks.iter().copied())).then_some((sheet, rim))
    };
    let reversed = (!canvas.oriented).then(|| sheet.reversed());
    fitted(sheet).or_else(|| fitted(reversed?))
}

/// A site of the host, projected on the plane of a guest face.
fn shadow(([guest, host], host_vertices): Guide<'_>, face: u32, site: &Site) -> Xyz {
    let terms = site.entries().map(|(v, weight)| host.points[host_vertices[&Site::vertex(v)] as usize] * weight as f64);
    let point = terms.sum::<Xyz>() / WEIGHT_SUM as f64;
    let normal = guest.face_normal(face);
    point - normal * normal.dot(&point)
}
