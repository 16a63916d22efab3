//! The host is cut along the tracks, face by face, and tracks that cross a less doubtful one are dropped.

use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::Drawing;
use crate::distance::frechet::map::{Face, NONE, Sheet, Stage};
use crate::distance::frechet::task::in_chunks;

/// A piece of a track inside one host face.
struct Leg {
    face: u32,
    edge: u32,
    marks: [u32; 2],
}

/// The host's faces, subdivided, with marks for corners.
pub async fn engrave(stage: &Stage, side: usize, host: &Sheet, drawing: &mut Drawing) -> Vec<Face<1>> {
    let held = drawing.holders.iter().zip(host.vertices.len() as u32..);
    let mut marks: Vec<(u32, u32)> =
        held.flat_map(|(faces, mark)| faces.map(|face| (face, mark))).filter(|entry| entry.0 != NONE).collect();
    marks.sort_unstable();
    let mut tracks: Vec<_> = (0..).zip(&drawing.tracks).filter_map(|(edge, t)| Some((edge, t.as_ref()?))).collect();
    tracks.sort_by(|one, other| one.1.doubt.total_cmp(&other.1.doubt));
    let mut legs = Vec::new();
    for (edge, track) in tracks {
        legs.extend(drawing.legs(edge).zip(&track.faces).map(|(marks, &face)| Leg { face, edge, marks }));
    }
    legs.sort_by_key(|leg| leg.face);
    let cut = |face: usize| {
        let face = face as u32;
        let marks = &marks[marks.partition_point(|m| m.0 < face)..marks.partition_point(|m| m.0 <= face)];
        let legs = &legs[legs.partition_point(|l| l.face < face)..legs.partition_point(|l| l.face <= face)];
        let face = *host.face(face);
        let corners = stage.corners(side, face.homes[0]);
        cut_face(face, marks.iter().map(|entry| entry.1), legs, |mark| {
            let [x, y] = drawing.marks[mark as usize].in_triangle(corners);
            if face.homes[0].mirrored { Point2::new(y, x) } else { Point2::new(x, y) }
        })
    };
    let mut faces = Vec::new();
    for (pieces, dropped) in in_chunks(host.face_count(), 8192, cut).await {
        faces.extend(pieces);
        dropped.into_iter().for_each(|edge| drawing.tracks[edge as usize] = None);
    }
    faces
}

/// The pieces of a face, and the edges whose legs could not be drawn.
///
/// Of two marks in one place the first stays, in every face that holds them, so neighbouring faces still fit.
fn cut_face(
    face: Face<1>,
    marks: impl ExactSizeIterator<Item = u32>,
    legs: &[Leg],
    place: impl Fn(u32) -> Point2<f64>,
) -> (Vec<Face<1>>, Vec<u32>) {
    if marks.len() == 0 {
        return (vec![face], Vec::new());
    }
    let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::with_capacity(marks.len() + 3, 0, 0);
    let mut inserted = Vec::new();
    for mark in face.corners.into_iter().chain(marks) {
        if mesh.insert(place(mark)).is_ok_and(|handle| handle.index() == inserted.len()) {
            inserted.push(mark);
        }
    }
    let mut draw = |leg: &Leg| {
        let index = |mark: u32| {
            let corner = face.corners.iter().position(|&corner| corner == mark);
            corner.or_else(|| Some(3 + inserted[3..].binary_search(&mark).ok()?)).map(FixedVertexHandle::from_index)
        };
        let [from, to] = [index(leg.marks[0])?, index(leg.marks[1])?];
        let is_new = from != to && !mesh.exists_constraint(from, to);
        (is_new && mesh.try_add_constraint(from, to).len() == 1).then_some(())
    };
    let dropped = legs.iter().filter(|leg| draw(leg).is_none()).map(|leg| leg.edge).collect();
    let piece = |corners: [usize; 3]| Face { corners: corners.map(|index| inserted[index]), ..face };
    (mesh.inner_faces().map(|inner| piece(inner.vertices().map(|vertex| vertex.index()))).collect(), dropped)
}
