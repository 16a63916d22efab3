//! Damaged certificates, which the checker must reject.

use std::sync::Arc;

use frechetd::{Certificate, Norm, Orientation, Solver};

use crate::shapes::Mesh;
use crate::{finish, frechet, within};

fn sound() -> Certificate {
    let mut solver = Solver::new(&Mesh::tube([7, 3]).shape(), &Mesh::tube([9, 2]).shape(), &frechet()).unwrap();
    finish(&mut solver, within(0.5));
    Certificate::clone(&solver.certificate().unwrap())
}

#[track_caller]
fn assert_rejected(certificate: &Certificate, cause: &str) {
    let flaw = certificate.verify().unwrap_err().to_string();
    assert!(flaw.contains(cause), "{flaw}");
}

/// The map from triangle to triangle.
fn direct(a: &Mesh, b: &Mesh, upper: f64) -> Certificate {
    let place = |vertex: u32| [(vertex, Certificate::WEIGHT_SUM), (0, 0), (0, 0)];
    Certificate {
        norm: Norm::L2,
        orientation: Orientation::Preserve,
        upper,
        a: a.shape().as_surface().unwrap().clone(),
        b: b.shape().as_surface().unwrap().clone(),
        points: (0..a.vertices.len() as u32).map(|vertex| [place(vertex); 2]).collect(),
        faces: a.triangles.iter().zip(0..).map(|(&[p, q, r], k)| [p, q, r, k, k]).collect(),
    }
}

#[test]
fn every_single_damage_is_found() {
    let (sound, mut random) = (sound(), fastrand::Rng::with_seed(7));
    for round in 0..900 {
        let mut damaged = Certificate { upper: f64::INFINITY, ..sound.clone() };
        let (face, point, operand) =
            (random.usize(..sound.faces.len()), random.usize(..sound.points.len()), random.usize(..2));
        let other_point = (point + random.usize(1..sound.points.len())) % sound.points.len();
        match round % 9 {
            0 => _ = damaged.faces.remove(face),
            1 => damaged.faces.push(sound.faces[face]),
            2 => damaged.faces[face].swap(0, 1),
            3 => damaged.faces[face][3 + operand] += random.u32(1..60),
            4 => damaged.faces[face][random.usize(..3)] += random.u32(1..400),
            5 => damaged.points[point][operand][0].1 += 1,
            6 => damaged.points[point][operand] = sound.points[other_point][operand],
            7 => damaged.points[point][operand][0].0 += 1000,
            _ => {
                damaged.points[point][operand] = sound.points[other_point][operand];
                damaged.points[other_point][operand] = sound.points[point][operand];
            }
        }
        assert!(damaged.verify().is_err(), "round {round}");
    }
}

#[test]
fn the_claim_must_hold_to_the_last_double() {
    let (a, b) = (Mesh::square([2, 2]), Mesh::square([2, 2]).shifted([3.0, 0.0, 4.0]));
    for (norm, value) in [(Norm::L2, 5.0f64), (Norm::L1, 7.0), (Norm::Linf, 4.0)] {
        assert_eq!(Certificate { norm, ..direct(&a, &b, value) }.verify().unwrap(), value);
        assert_rejected(&Certificate { norm, ..direct(&a, &b, value.next_down()) }, "more than the claimed");
    }
    assert_rejected(&direct(&a, &b, f64::NAN), "no distance");
}

#[test]
fn rounding_never_hides_a_step() {
    // The midpoint's step is just over 1.5 · 2⁻⁵², and doubles lose the excess beside the size of the triangle.
    let a = Mesh { vertices: vec![vec![0.0, 0.0], vec![1.0, 0.0], vec![0.0, 1.0]], triangles: vec![[0, 1, 2]] };
    let mut certificate = direct(&a, &a.map(|p| p.iter().map(|x| x * (1.0 + f64::EPSILON)).collect()), f64::EPSILON);
    let half = Certificate::WEIGHT_SUM / 2;
    certificate.points.push([[(0, half), (1, half), (0, 0)], [(0, half - 1), (1, half + 1), (0, 0)]]);
    certificate.faces = vec![[0, 3, 2, 0, 0], [3, 1, 2, 0, 0]];
    certificate.upper = 1.5 * f64::EPSILON;
    assert_rejected(&certificate, "point 3 moves");
}

#[test]
fn a_step_that_cancels_is_not_rounded_away() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let a = Mesh {
            vertices: vec![vec![0.0, 0.0], vec![1.0 + random.f64(), 0.0], vec![0.0, 1.0]],
            triangles: vec![[0, 1, 2]],
        };
        let mut certificate = direct(&a, &a, f64::INFINITY);
        // One unit of weight moves the point by the edge's length over 2⁵².
        let weight = random.u64(Certificate::WEIGHT_SUM / 2..Certificate::WEIGHT_SUM - 1);
        certificate.points.push([weight, weight + 1].map(|w| [(0, Certificate::WEIGHT_SUM - w), (1, w), (0, 0)]));
        certificate.faces = vec![[0, 3, 2, 0, 0], [3, 1, 2, 0, 0]];
        assert!(certificate.verify().unwrap() >= a.vertices[1][0] * f64::EPSILON);
    }
}

#[test]
fn a_mirror_image_needs_leave() {
    let mirrored = direct(&Mesh::square([2, 2]), &Mesh::square([2, 2]).reversed(), 0.0);
    assert_rejected(&mirrored, "flat or flipped");
    assert_eq!(Certificate { orientation: Orientation::Any, ..mirrored }.verify().unwrap(), 0.0);
}

#[test]
fn a_stray_triangle_gives_no_leave_to_mirror() {
    let (a, mut b) = (Mesh::square([2, 2]), Mesh::square([2, 2]).reversed());
    b.triangles[0] = a.triangles[0];
    assert_rejected(&direct(&a, &b, 0.0), "disagree on an orientation");
}

#[test]
fn a_tear_along_an_edge_is_found() {
    let mut torn = direct(&Mesh::square([1, 1]), &Mesh::square([1, 1]), f64::INFINITY);
    let middle = |share: u64| [(0, share), (2, Certificate::WEIGHT_SUM - share), (0, 0)];
    torn.points.push([middle(Certificate::WEIGHT_SUM / 2), middle(Certificate::WEIGHT_SUM / 4)]);
    torn.faces = vec![[0, 1, 4, 0, 0], [4, 1, 2, 0, 0], [0, 2, 3, 1, 1]];
    assert_rejected(&torn, "tears along the edge");
}

#[test]
fn leave_to_mirror_is_no_leave_to_fold() {
    let a = Mesh { vertices: vec![vec![0.0, 0.0], vec![1.0, 0.0], vec![0.0, 1.0]], triangles: vec![[0, 1, 2]] };
    let mut folded = Certificate { orientation: Orientation::Any, ..direct(&a, &a, f64::INFINITY) };
    let [early, late] = [3, 1].map(|quarters| {
        let share = Certificate::WEIGHT_SUM / 4 * quarters;
        [(0, share), (1, Certificate::WEIGHT_SUM - share), (0, 0)]
    });
    folded.points.extend([[early, late], [late, early]]);
    folded.faces = vec![[0, 3, 2, 0, 0], [3, 4, 2, 0, 0], [4, 1, 2, 0, 0]];
    assert_rejected(&folded, "flat or flipped");
}

#[test]
fn the_two_sides_of_a_pillow_share_no_inner_point() {
    let vertices = vec![vec![0.0, 0.0], vec![1.0, 0.0], vec![0.0, 1.0]];
    let pillow = Mesh { vertices, triangles: vec![[0, 1, 2], [0, 2, 1]] };
    let (mut pinched, quarter) = (direct(&pillow, &pillow, 0.0), Certificate::WEIGHT_SUM / 4);
    assert_eq!(pinched.verify().unwrap(), 0.0);
    pinched.points.push([[(0, quarter), (1, quarter), (2, 2 * quarter)]; 2]);
    pinched.faces = (0..3).flat_map(|k| [[k, (k + 1) % 3, 3, 0, 0], [(k + 1) % 3, k, 3, 1, 1]]).collect();
    assert_rejected(&pinched, "with its double");
}

#[test]
fn an_offered_map_is_checked_before_it_counts() {
    let (a, b) = (Mesh::square([2, 2]), Mesh::square([2, 2]).shifted([0.0, 0.0, 1.0]));
    let mut solver = Solver::new(&a.shape(), &b.shape(), &frechet()).unwrap();
    solver.adopt(Arc::new(direct(&a, &a, 0.0)));
    assert!(finish(&mut solver, within(0.01)).interval.upper() >= 1.0);
}
