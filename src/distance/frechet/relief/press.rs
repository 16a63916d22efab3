//! From a relief to a map: points that stand over one place become partners, as nearly as a homeomorphism allows.

use nalgebra::Vector2;
use rustc_hash::FxHashMap;

use super::heights::{Base, Raised};
use super::untangle::{Aim, untangle};
use crate::distance::frechet::error_goal::ErrorGoal;
use crate::distance::frechet::map::{Frame, Overlay, Submesh};
use crate::distance::frechet::plane::{Pattern, planar_overlay};
use crate::distance::frechet::proxy::Xyz;
use crate::distance::frechet::xy::lerp;
use crate::mesh::{Operand, VertexId};

/// A map whose faces cross more often than this for each face of the regions is given up.
const MOST_CROSSINGS: usize = 30;

/// The regions, of `a` and of `b`, have no dead vertices, and partners on their boundary loops share a label.
/// `None` if they have no such base, or if rounding or a boundary that overlaps itself defeats the layout.
pub fn press(
    frame: &Frame,
    mut regions: [Submesh; 2],
    base: Base,
    goal: ErrorGoal,
    random: &mut fastrand::Rng,
) -> Option<Overlay> {
    let enough = goal.enough.clamp(1e-9, 1.0);
    // How far sideways of its partner a point at the greatest height may be.
    let sideways = (enough * enough - goal.lower * goal.lower).max((0.01 * enough).powi(2)).sqrt().min(0.3 * enough);
    let relief = base.relief(frame, &mut regions, sideways)?;
    let heights = relief
        .each_ref()
        .map(|all| all.iter().fold([f64::MAX, f64::MIN], |[low, high], it| [low.min(it.at.z), high.max(it.at.z)]));
    let (mut aims, mut shared, mut numbers) = (Vec::<Aim>::new(), FxHashMap::default(), [Vec::new(), Vec::new()]);
    for operand in Operand::BOTH {
        let ([low, high], region) = (heights[operand.other()], &regions[operand]);
        let next = region.boundary_successors();
        for (vertex, &Raised { at, scale }) in VertexId::enumerate(&relief[operand]) {
            let rise = (at.z - low).max(high - at.z);
            let slack = 0.5 * scale * (enough * enough - rise * rise).max(sideways * sideways).sqrt();
            let is_on_boundary = next[vertex] != VertexId::NONE;
            // No vertex may lie exactly on another's edge, and the boundary's short edges must keep their order.
            let lengths = region
                .star(vertex)
                .iter()
                .flat_map(|&face| region.face(face).after(vertex))
                .map(|other| (relief[operand][other].at - at).norm());
            let jitter = 1e-3 * if is_on_boundary { 1e-3 * lengths.fold(slack, f64::min) } else { slack };
            let aim = Aim { at: [at.x, at.y].map(|x| x + jitter * (random.f64() - 0.5)), slack, is_on_boundary };
            let mut number = VertexId(aims.len() as u32);
            if is_on_boundary {
                number = *shared.entry([vertex, next[vertex]].map(|it| region[it].label)).or_insert(number);
            }
            let share = if let Base::Chart(charted) = base { f64::from(charted == operand) } else { 0.5 };
            match aims.get_mut(number.index()) {
                Some(other) => *other = Aim { at: lerp(other.at, aim.at, share), slack: other.slack.min(slack), ..aim },
                None => aims.push(aim),
            }
            numbers[operand].push(number);
        }
    }
    let lean = 0.5 * sideways / (heights[0][1].max(heights[1][1]) - heights[0][0].min(heights[1][0])).max(enough);
    let corner = |k: usize, vertex: VertexId| {
        let (number, Raised { at, scale }) = (numbers[k][vertex], relief[k][vertex]);
        let [x, y] = if let Base::Chart(_) = base { aims[number].at } else { [at.x, at.y] };
        (number, Xyz::new(x, y, at.z * scale))
    };
    let faces = [0, 1].map(|k| Vec::from_iter(regions[k].faces().map(|face| face.corners.map(|it| corner(k, it)))));
    lean_walls(&faces.concat(), lean, &mut aims);
    let places = untangle(&faces.map(|all| all.into_iter().map(|face| face.map(|it| it.0)).collect()), &aims)?;
    for (region, numbers) in regions.iter_mut().zip(numbers) {
        region.vertices.iter_mut().zip(numbers).for_each(|(vertex, number)| vertex.uv = places[number]);
    }
    let mut map = planar_overlay(
        frame,
        regions.each_ref(),
        MOST_CROSSINGS * (regions[0].face_count() + regions[1].face_count()),
    )?;
    map.simplify(frame, &Vec::from_iter(map.alive().filter(|&vertex| !map.is_on_boundary(vertex))));
    map.is_valid(frame).then_some(map)
}

/// Shifts the aims so that each wall leans back by `lean` for each unit of its height, and the other faces keep their
/// shapes. The weights are the cotangents of the faces once they are pressed as flat, so a wall is stiff across and
/// drags nothing along.
fn lean_walls(faces: &[[(VertexId, Xyz); 3]], lean: f64, aims: &mut [Aim]) {
    let links = faces.iter().flat_map(|[p, q, r]| [[p, q], [q, r], [r, p]].map(|ends| ends.map(|end| end.0.0)));
    let pattern = Pattern::new(aims.len(), links);
    let (mut entries, mut shifts) = (pattern.zeros::<f64>(), vec![Vector2::zeros(); aims.len()]);
    (0..aims.len() as u32).for_each(|row| entries[pattern.slot(row, row)] = 1.0);
    for face in faces {
        let normal = (face[1].1 - face[0].1).cross(&(face[2].1 - face[0].1)).try_normalize(1e-150).unwrap_or_default();
        let pressed = face.map(|(_, point)| Xyz::new(point.x, point.y, lean * point.z));
        let edges = [0, 1, 2].map(|k| pressed[(k + 2) % 3] - pressed[(k + 1) % 3]);
        let least = 1e-7 * (edges[0].norm_squared() + edges[1].norm_squared()) + 1e-100;
        let area = edges[0].cross(&edges[1]).norm() + least;
        for (i, j) in (0..9).map(|k| (k / 3, k % 3)) {
            let weight = edges[i].dot(&edges[j]) / area;
            entries[pattern.slot(face[i].0.0, face[j].0.0)] += weight;
            shifts[face[i].0] -= normal.xy() * (weight * (pressed[j].z - pressed[0].z));
        }
    }
    pattern.solve(&mut entries, &mut shifts);
    aims.iter_mut().zip(shifts).for_each(|(aim, shift)| aim.at = [aim.at[0] + shift.x, aim.at[1] + shift.y]);
}
