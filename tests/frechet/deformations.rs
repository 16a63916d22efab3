//! Seeded random deformations. Moving a mesh's vertices is a homeomorphism, so the longest move bounds the distance.

use std::time::Duration;

use frechetd::{Goal, Norm, Orientation, Pace, Solver};

use crate::seeds::seeds;
use crate::shapes::Mesh;
use crate::{assert_holds, finish, frechet, solve, within};

/// With no time to spend, the solver takes one turn at one bound. So a slow machine does no less work.
const TURNS: usize = 30;

/// The same surface on another triangulation: some triangles get a vertex inside, and all are shuffled.
fn retriangulated(mesh: &Mesh, random: &mut fastrand::Rng) -> Mesh {
    let mut other = Mesh { vertices: mesh.vertices.clone(), triangles: Vec::new() };
    for &[p, q, r] in &mesh.triangles {
        if random.bool() {
            other.triangles.push([q, r, p]);
            continue;
        }
        let ([u, v, w], middle) =
            ([p, q, r].map(|vertex| &mesh.vertices[vertex as usize]), other.vertices.len() as u32);
        other.vertices.push((0..u.len()).map(|k| 0.5 * u[k] + 0.25 * (v[k] + w[k])).collect());
        other.triangles.extend([[p, q, middle], [q, r, middle], [r, p, middle]]);
    }
    random.shuffle(&mut other.triangles);
    other
}

/// A wave, noise and a shift, each of a random size.
fn deformed(mesh: &Mesh, random: &mut fastrand::Rng) -> Mesh {
    let [wave, noise, shift, phase] = [0.3, 0.15, 0.6, 6.0].map(|most| most * random.f64());
    mesh.map(|p| {
        (0..p.len())
            .map(|k| p[k] + wave * (2.0 * p[(k + 1) % 3] + phase).sin() + noise * random.f64() + shift)
            .collect()
    })
}

fn longest_move(from: &Mesh, to: &Mesh, norm: Norm) -> f64 {
    from.vertices.iter().zip(&to.vertices).map(|(p, q)| norm.distance(p, q)).fold(0.0, f64::max)
}

#[test]
fn the_displacement_bounds_the_distance() {
    for (seed, mut random) in seeds(20) {
        println!("seed {seed}");
        let size = [random.u32(8..12), random.u32(4..7)];
        let mut mesh = [Mesh::square, Mesh::tube, Mesh::sphere, Mesh::torus, Mesh::moebius][seed as usize % 5](size);
        if seed % 3 == 0 {
            mesh = mesh.map(|p| vec![p[0], p[1], p[2], 0.1 * p[0] * p[1], 1.0]);
        }
        let norm = [Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3)][seed as usize % 4];
        let moved = deformed(&mesh, &mut random);
        let most = longest_move(&mesh, &moved, norm);
        let (a, mut b) = (retriangulated(&mesh, &mut random), retriangulated(&moved, &mut random));
        let orientation = if random.bool() { Orientation::Any } else { Orientation::Preserve };
        if orientation == Orientation::Any && random.bool() {
            b = b.reversed();
        }
        let question = frechet().with_norm(norm).with_orientation(orientation);
        let mut solver = Solver::new(&a.shape(), &b.shape(), &question).unwrap();
        assert_eq!(finish(&mut solver, Goal::Decide { epsilon: 1.2 * most }).verdict(1.2 * most), Some(true));
        // A goal that is hard to meet gives the lower bounds their turns. `lower/tests.rs` tries each kind alone.
        for _ in 0..TURNS {
            solver.work(Goal::Gap { absolute: 1e-9, relative: 0.0 }, &Pace::lasting(Duration::ZERO));
            assert_holds(&solver.bounds(), [0.0, most]);
        }
    }
}

#[test]
fn scale_and_place_do_not_matter() {
    let (a, b) = (Mesh::torus([9, 5]), retriangulated(&Mesh::torus([9, 5]), &mut fastrand::Rng::with_seed(1)));
    for (scale, offset) in [(1e-30, 0.0), (1e30, 0.0), (1.0, 1e6)] {
        let place = |mesh: &Mesh| mesh.map(|p| p.iter().map(|x| x * scale + offset).collect()).shape();
        let goal = Goal::Gap { absolute: 0.0, relative: 0.01 };
        let interval = solve(&place(&a), &place(&b.shifted([0.3, 0.0, 0.4])), frechet(), goal).interval;
        assert!(interval.lower() / scale <= 0.5 + 1e-9 && 0.5 - 1e-9 <= interval.upper() / scale, "{interval:?}");
    }
}

#[test]
fn a_map_carries_over_an_edit_and_is_measured_again() {
    let (a, b) = (Mesh::square([5, 4]).shape(), Mesh::square([4, 4]).shifted([0.0, 0.0, 0.25]));
    let mut before = Solver::new(&a, &b.shape(), &frechet()).unwrap();
    finish(&mut before, within(0.01));
    let edited = b.map(|p| if p[..2] == [2.0, 2.0] { vec![2.0, 2.0, 1.0] } else { p.clone() }).shape();
    let mut after = before.moved(&a, &edited).unwrap();
    assert_holds(&finish(&mut after, within(0.01)), [1.0; 2]);
    assert_eq!(after.certificate().unwrap().faces.len(), before.certificate().unwrap().faces.len());
}
