//! Free spaces with many components, of which the solver explores little, against the whole graph.

use std::f64::consts::TAU;

use frechetd::{Metric, Norm, Pace};

use crate::{Mesh, finish, seeds, start, within};

/// A curve that swings to and fro round a circle, so that each of its points has many partners on another.
fn swing(random: &mut fastrand::Rng) -> Mesh {
    let (count, radius) = (random.u32(30..120), 1.0 + 0.2 * random.f64());
    let [phase, laps, reach, beats] = [1.0, 2.5, 0.6, 4.0].map(|most| most * random.f64());
    let point = |k: u32| {
        let time = f64::from(k) / f64::from(count);
        let angle = TAU * (phase + laps * time + reach * (TAU * beats * time).sin());
        vec![radius * angle.cos(), radius * angle.sin(), 0.2 * (7.0 * time + phase).sin()]
    };
    Mesh::ribbon((0..=count).map(point).collect())
}

/// A curve that doubles back on itself again and again, which breaks the free space into many small pieces.
fn zigzag(random: &mut fastrand::Rng) -> Mesh {
    Mesh::ribbon((0..random.u32(4..12)).map(|_| vec![random.f64(), 0.3 * random.f64()]).collect())
}

/// One component covers both curves at the upper bound, and none does below the lower.
fn agree_with_the_whole_graph(count: u64, curve: fn(&mut fastrand::Rng) -> Mesh) {
    for (seed, mut random) in seeds(count) {
        let (a, b) = (curve(&mut random), curve(&mut random));
        let mut solver = start(&a, &b, Metric::WeakFrechet, Norm::L2);
        let bounds = finish(&mut solver, within([1e-6, 0.05][seed as usize % 2]));
        let (interval, witness) = (bounds.interval, bounds.witness.unwrap());
        let apart = Norm::L2.distance(&witness.a, &witness.b);
        assert!(interval.lower() - 1e-9 <= apart && apart <= interval.upper() + 1e-9, "seed {seed}: {apart}");
        for (epsilon, covers) in [(interval.lower() - 1e-9, false), (interval.upper() + 1e-9, true)] {
            let view = solver.free_space(epsilon, usize::MAX, &Pace::unlimited()).unwrap();
            assert_eq!(view.uncovered.iter().all(Vec::is_empty), covers, "seed {seed}, {interval:?}");
        }
    }
}

#[test]
fn swings_agree_with_the_whole_graph() {
    agree_with_the_whole_graph(60, swing);
}

#[test]
fn zigzags_agree_with_the_whole_graph() {
    agree_with_the_whole_graph(3000, zigzag);
}
