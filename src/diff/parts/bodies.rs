//! The bodies of a surface: each solid with its voids, and each connected open surface.

use std::f64::consts::TAU;

use crate::mesh::{BoundingBox, Point, Surface, TriangleId, corners_of, volume};

/// Past this many triangles visited, a shell counts as inside a solid whose box holds it.
const MOST_VISITS: usize = 200_000_000;

struct Shell {
    triangles: Vec<TriangleId>,
    /// 0 unless it is closed.
    volume: f64,
    bounding_box: BoundingBox,
}

/// In the order of their first triangles.
pub fn bodies(surface: &Surface) -> Vec<Vec<TriangleId>> {
    let topology = surface.topology();
    if topology.part_count() == 1 {
        return Vec::new();
    }
    let mut groups = vec![Vec::new(); topology.part_count()];
    surface.triangle_ids().for_each(|it| groups[topology.part_of_triangle()[it] as usize].push(it));
    let shell = |(triangles, part): (Vec<TriangleId>, &crate::mesh::Part)| Shell {
        volume: if part.is_open || !part.oriented { 0.0 } else { volume(surface, triangles.iter().copied()) },
        bounding_box: BoundingBox::around(3, triangles.iter().flat_map(|&it| surface.corners_of(it))),
        triangles,
    };
    let shells = Vec::from_iter(groups.into_iter().zip(&topology.parts).map(shell));
    // A whole file may be inside out.
    let outward = shells.iter().map(|shell| shell.volume).sum::<f64>().signum();
    let mut solids = Vec::from_iter((0..shells.len()).filter(|&k| shells[k].volume * outward > 0.0));
    solids.sort_by(|&i, &j| shells[i].volume.abs().total_cmp(&shells[j].volume.abs()));

    let (mut bodies, mut visits) = (vec![Vec::new(); shells.len()], 0);
    for (number, shell) in shells.iter().enumerate() {
        let mut holds = |solid: &Shell| {
            solid.bounding_box.contains(&shell.bounding_box) && solid.volume.abs() > shell.volume.abs() && {
                visits += solid.triangles.len();
                let centre = corners_of(surface, shell.triangles[0]).iter().sum::<Point>() / 3.0;
                visits > MOST_VISITS || winding_number(surface, &solid.triangles, centre).abs() > 0.75
            }
        };
        let owner = (shell.volume * outward < 0.0).then(|| solids.iter().find(|&&solid| holds(&shells[solid])));
        bodies[owner.flatten().map_or(number, |&solid| solid)].extend(&shell.triangles);
    }
    bodies.retain(|triangles| !triangles.is_empty());
    bodies
}

/// By the solid angles of the triangles, after Van Oosterom and Strackee.
fn winding_number(surface: &Surface, triangles: &[TriangleId], point: Point) -> f64 {
    let half_angle = |&triangle: &TriangleId| {
        let [p, q, r] = corners_of(surface, triangle).map(|it| (it - point).try_normalize(0.0).unwrap_or_default());
        p.dot(&q.cross(&r)).atan2(1.0 + p.dot(&q) + q.dot(&r) + r.dot(&p))
    };
    triangles.iter().map(half_angle).sum::<f64>() / TAU
}
