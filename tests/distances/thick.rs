//! Distances that span many triangles, where the free space is surveyed from coarse to fine.

use std::f64::consts::PI;

use frechetd::{Metric, Norm};

use crate::{Mesh, decide, measure, overlap, seeds, within};

/// Tubes that are slit on opposite sides are as far apart as their cross-sections.
#[test]
fn slit_tubes_are_as_far_apart_as_their_sections() {
    for (seed, mut random) in seeds(4) {
        let norm = [Norm::L2, Norm::Linf, Norm::L2, Norm::L1][seed as usize % 4];
        let shapes = [(4.0, 0.0), (3.8, PI * (0.3 + 0.7 * random.f64()))].map(|(radius, seam)| {
            let (around, along) = (random.u32(24..36), random.u32(5..9));
            let tube = Mesh::tube(around, along, radius, seam);
            (Mesh::ribbon(tube.vertices.iter().step_by(along as usize + 1).cloned().collect()), tube)
        });
        let [(section_a, a), (section_b, b)] = &shapes;
        let expected = measure(section_a, section_b, Metric::WeakFrechet, norm, within(1e-9));
        let found = measure(a, b, Metric::WeakFrechet, norm, within(1e-5));
        assert!(expected[0] > 2.0 && overlap(found, expected, 0.0), "seed {seed}: {found:?}, {expected:?}");
        assert!(!decide(a, b, Metric::WeakFrechet, norm, expected[0] - 1e-6), "seed {seed}");
        assert!(decide(a, b, Metric::WeakFrechet, norm, expected[1] + 1e-6), "seed {seed}");
    }
}
