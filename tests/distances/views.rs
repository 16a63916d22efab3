//! Edits, fields and the free space.

use frechetd::{Metric, Norm, Pace};

use crate::{METRICS, Mesh, finish, measure, overlap, seeds, start, within};

#[test]
fn a_warm_start_after_edits_agrees_with_a_cold_one() {
    for (seed, mut random) in seeds(8) {
        let (metric, original) = (METRICS[usize::from(seed % 4 != 0)], [Mesh::waves(16), Mesh::waves(13)]);
        let mut meshes = original.clone();
        let mut solver = start(&meshes[0], &meshes[1], metric, Norm::L2);
        finish(&mut solver, within(1e-8));
        for step in 0..6 {
            let operand = random.usize(0..2);
            if step % 3 == 2 {
                meshes.clone_from(&original);
            } else {
                let vertex = random.usize(0..meshes[operand].vertices.len());
                meshes[operand].vertices[vertex].iter_mut().for_each(|x| *x += 0.3 * (random.f64() - 0.5));
            }
            solver = solver.moved(&meshes[0].shape(), &meshes[1].shape()).expect("few vertices have moved");
            if step == 3 {
                // The next edit comes before any work on this one.
                continue;
            }
            let warm = finish(&mut solver, within(1e-8)).interval;
            let cold = measure(&meshes[0], &meshes[1], metric, Norm::L2, within(1e-8));
            assert!(overlap([warm.lower(), warm.upper()], cold, 0.0), "seed {seed}, step {step}: {warm:?}, {cold:?}");
        }
    }
}

#[test]
fn the_field_pairs_each_vertex_with_the_point_above_it() {
    let [a, b] = [(3, 0.0), (4, 0.5)].map(|(size, z)| Mesh::grid(size, size, |x, y| vec![x, y, z]));
    for metric in METRICS {
        let mut solver = start(&a, &b, metric, Norm::L2);
        finish(&mut solver, within(1e-6));
        let field = solver.field().unwrap();
        for (mesh, partners) in [(&a, field.a), (&b, field.b)] {
            for ((p, q), distance) in mesh.vertices.iter().zip(partners.points.chunks(3)).zip(partners.distances) {
                assert!(Norm::L2.distance(&[p[0], p[1], 0.5 - p[2]], q) < 1e-12 && (distance - 0.5).abs() < 1e-12);
            }
        }
    }
}

#[test]
fn slit_tubes_have_two_large_components_until_a_link_joins_them() {
    let (a, b) = (Mesh::tube(8, 2, 4.0, 0.0), Mesh::tube(8, 1, 3.5, std::f64::consts::PI));
    let mut solver = start(&a, &b, Metric::WeakFrechet, Norm::L2);
    let distance = finish(&mut solver, within(1e-6)).interval;
    let mut view = |epsilon: f64, limit: usize| solver.free_space(epsilon, limit, &Pace::unlimited()).unwrap();
    let (apart, joined) = (view(1.0, 10_000), view(distance.upper(), 10_000));
    assert!(apart.components.contains(&1) && apart.uncovered.iter().all(|triangles| !triangles.is_empty()));
    assert!(apart.links.iter().all(|&[one, other]| apart.components[one as usize] == apart.components[other as usize]));
    assert!(!joined.truncated && joined.uncovered.iter().all(Vec::is_empty));
    assert!(view(0.1, 10_000).cells.is_empty() && view(9.0, 5).truncated);
}

#[test]
fn the_free_space_of_curves_is_their_grid_of_segments() {
    let [a, b] = [0.0, 1.0].map(|y| Mesh::ribbon((0..3).map(|x| vec![f64::from(x), y]).collect()));
    let view = start(&a, &b, Metric::WeakFrechet, Norm::L2).free_space(1.0, 100, &Pace::unlimited()).unwrap();
    assert_eq!(view.cells, [[0, 0], [0, 1], [1, 0], [1, 1]]);
    assert_eq!((view.links.len(), view.components, view.uncovered), (4, vec![0; 4], [vec![], vec![]]));
}
