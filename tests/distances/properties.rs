//! What must hold between answers.

use std::time::Duration;

use frechetd::{Goal, Metric, Norm, Pace, Progress, Question, Solver};

use crate::{EXACT, METRICS, Mesh, finish, measure, overlap, seeds, start, within};

const NORMS: [Norm; 5] = [Norm::L2, Norm::L1, Norm::L2, Norm::Linf, Norm::Lp(3)];

/// A surface that is crumpled enough to fold over itself.
fn crumpled(random: &mut fastrand::Rng) -> Mesh {
    let (columns, rows, noise) = (random.u32(1..7), random.u32(1..7), random.f64().powi(2));
    Mesh::grid(columns, rows, |x, y| {
        [x, y, 0.0].map(|z| ((z + noise * random.f64()) * 1024.0).round() / 1024.0).to_vec()
    })
}

#[test]
fn distances_are_ordered_symmetric_and_obey_the_triangle_inequality() {
    for (seed, mut random) in seeds(20) {
        let (norm, [a, b, c]) = (NORMS[seed as usize % 5], [(); 3].map(|()| crumpled(&mut random)));
        let [hausdorff, weak] = METRICS.map(|metric| {
            let [ab, ba, bc, ac] =
                [(&a, &b), (&b, &a), (&b, &c), (&a, &c)].map(|(p, q)| measure(p, q, metric, norm, within(1e-8)));
            assert!(overlap(ab, ba, 0.0) && ac[0] <= ab[1] + bc[1], "seed {seed}, {metric:?}");
            ab
        });
        let [there, back] = [(&a, &b), (&b, &a)].map(|(from, to)| {
            let question = Question::new(Metric::Hausdorff).with_norm(norm).with_directed(true);
            finish(&mut Solver::new(&from.shape(), &to.shape(), &question).unwrap(), within(1e-8)).interval
        });
        let larger = [there.lower().max(back.lower()), there.upper().max(back.upper())];
        assert!(hausdorff[0] <= weak[1] && overlap(hausdorff, larger, 0.0), "seed {seed}");
    }
}

#[test]
fn subdividing_renumbering_and_embedding_change_nothing() {
    for (seed, mut random) in seeds(20) {
        let (norm, [a, b]) = (NORMS[seed as usize % 5], [(); 2].map(|()| crumpled(&mut random)));
        let fine = a.surface().subdivided(1).unwrap();
        let fine = Mesh {
            vertices: fine.points().iter().map(<[f64]>::to_vec).collect(),
            triangles: fine.triangles().to_vec(),
        };
        let mut relabelled = b.clone();
        random.shuffle(&mut relabelled.triangles);
        relabelled.triangles.iter_mut().for_each(|triangle| random.shuffle(triangle));
        let padding = [1, 5, 61][seed as usize % 3];
        let [wide_a, wide_b] = [&a, &b].map(|mesh| mesh.map(|p| [&p[..1], &vec![7.0; padding], &p[1..]].concat()));
        for metric in METRICS {
            let plain = measure(&a, &b, metric, norm, within(1e-7));
            for (a, b) in [(&fine, &b), (&a, &relabelled), (&wide_a, &wide_b)] {
                assert!(overlap(plain, measure(a, b, metric, norm, within(1e-7)), 1e-14), "seed {seed}, {metric:?}");
            }
        }
    }
}

#[test]
fn exact_scalings_and_shifts_keep_the_last_bit() {
    for (seed, mut random) in seeds(12) {
        let (norm, metric) = (NORMS[seed as usize % 4], METRICS[usize::from(seed % 3 != 0)]);
        let [a, b] = [(); 2].map(|()| crumpled(&mut random));
        let plain = measure(&a, &b, metric, norm, EXACT);
        for (power, shift) in [(100, 0.0), (-100, 0.0), (0, 1e12), (-90, -3e11)] {
            let scale = 2f64.powi(power);
            let [a, b] = [&a, &b].map(|mesh| mesh.map(|p| p.iter().map(|x| (x + shift) * scale).collect()));
            assert_eq!(
                measure(&a, &b, metric, norm, EXACT),
                plain.map(|bound| bound * scale),
                "seed {seed}, 2^{power}"
            );
        }
    }
}

/// Doubles and exact numbers share no arithmetic, and the solver refuses bounds that contradict each other.
#[test]
fn slivers_and_specks_stay_sound() {
    for (seed, mut random) in seeds(60) {
        let (norm, metric) = (NORMS[seed as usize % 4], METRICS[usize::from(seed % 3 != 0)]);
        let [thin, flat] = [(); 2].map(|()| 0.1f64.powi(random.i32(0..18)));
        let point = |random: &mut fastrand::Rng| {
            let [x, y, z] =
                [f64::from(random.u8(0..3)) + flat * random.f64(), thin * random.f64(), flat * random.f64()];
            vec![0.6 * x - 0.8 * y, 0.48 * x + 0.36 * y - 0.8 * z, 0.64 * x + 0.48 * y + 0.6 * z]
        };
        let [a, b] = [(); 2].map(|()| Mesh::random(&mut random, 4, point));
        let [lower, upper] = measure(&a, &b, metric, norm, within(1e-11));
        assert!(crate::decide(&a, &b, metric, norm, upper), "seed {seed}");
        assert!(lower == 0.0 || !crate::decide(&a, &b, metric, norm, lower.next_down()), "seed {seed}");
    }
}

#[test]
fn the_shortest_slices_reach_the_same_answer_and_never_go_back() {
    let tubes = (Mesh::tube(12, 3, 4.0, 0.0), Mesh::tube(11, 4, 3.8, 3.0));
    for ((a, b), metric) in
        [(Mesh::waves(14), Mesh::waves(9)), tubes].iter().flat_map(|pair| METRICS.map(|m| (pair, m)))
    {
        let (mut solver, truth) = (start(a, b, metric, Norm::L2), measure(a, b, metric, Norm::L2, EXACT));
        let (mut last, mut slices) = (solver.bounds().interval, 0);
        for goal in [within(1e-2), within(1e-9), EXACT] {
            while solver.work(goal, &Pace::lasting(Duration::ZERO)) == Progress::Paused {
                let now = solver.bounds().interval;
                assert!(
                    last.lower() <= now.lower()
                        && now.lower() <= truth[0]
                        && truth[1] <= now.upper()
                        && now.upper() <= last.upper()
                );
                (last, slices) = (now, slices + 1);
            }
        }
        assert!(slices > 10 && solver.bounds().interval.upper() == truth[1], "{metric:?} after {slices} slices");
    }
}

#[test]
fn goals_that_take_turns_are_all_met() {
    let (a, b) = (Mesh::tube(24, 6, 4.0, 0.0), Mesh::tube(21, 7, 3.8, 3.0));
    let (mut solver, truth) =
        (start(&a, &b, Metric::WeakFrechet, Norm::L2), measure(&a, &b, Metric::WeakFrechet, Norm::L2, within(1e-6)));
    let mut goals = vec![within(1e-3), within(1e-6), Goal::Decide { epsilon: 7.0 }, Goal::Decide { epsilon: 8.5 }];
    for _ in 0..20_000 {
        goals.retain(|&goal| solver.work(goal, &Pace::lasting(Duration::ZERO)) == Progress::Paused);
    }
    let interval = solver.bounds().interval;
    assert!(goals.is_empty() && overlap([interval.lower(), interval.upper()], truth, 0.0), "{goals:?}, {interval:?}");
}

#[test]
fn one_thread_repeats_bit_for_bit() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let run = || finish(&mut start(&Mesh::waves(30), &Mesh::waves(19), Metric::WeakFrechet, Norm::L2), within(1e-7));
    assert_eq!(pool.install(run), pool.install(run));
}

#[test]
fn one_moved_vertex_is_measured_against_all_that_is_near() {
    for (seed, mut random) in seeds(12) {
        let a = Mesh::tube(12, 16, 1.0, 0.0);
        let mut b = a.clone();
        b.vertices[random.usize(0..a.vertices.len())].iter_mut().for_each(|x| *x += 1.5 * (random.f64() - 0.5));
        let mut other = b.clone();
        other.triangles.reverse();
        for metric in METRICS {
            let [alike, relabelled] =
                [&b, &other].map(|b| measure(&a, b, metric, NORMS[seed as usize % 5], within(1e-8)));
            assert!(overlap(alike, relabelled, 0.0), "seed {seed}, {metric:?}");
        }
    }
}

#[test]
fn a_mesh_with_moved_vertices_is_measured_as_if_it_were_another() {
    for (seed, mut random) in seeds(20) {
        let (a, share) = (crumpled(&mut random), random.f64().powi(2));
        let b = a
            .map(|p| if random.f64() < share { p.iter().map(|x| x + 0.4 * random.f64()).collect() } else { p.clone() });
        let mut other = b.clone();
        other.triangles.reverse();
        for metric in METRICS {
            let [alike, relabelled] = [&b, &other].map(|b| measure(&a, b, metric, Norm::L2, EXACT));
            assert_eq!(alike, relabelled, "seed {seed}, {metric:?}");
        }
    }
}
