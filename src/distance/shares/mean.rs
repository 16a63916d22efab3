//! The mean distance and its root mean square, from samples. They are estimates, and no bounds.

use rayon::prelude::*;

use super::shapes::Shapes;
use crate::mesh::{Extent, Operand, TriangleId};

/// How many points of each shape are measured. A smaller cloud has each of its points measured once.
const SAMPLES: usize = 1 << 17;
/// The steps of Roberts' sequence, which fills a square evenly however early it is cut off.
const STEPS: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];

/// The mean and the root mean square of the distance, over all that is measured of the shapes.
pub fn mean_and_rms(shapes: &Shapes) -> [f64; 2] {
    shapes.prepare();
    let (mut sum, mut squares) = (0.0, 0.0);
    for operand in Operand::BOTH.into_iter().filter(|&operand| shapes.scales[operand] > 0.0) {
        let (order, surface) = (shapes.orders[operand], &shapes.surfaces[operand]);
        let count = if order == 0 { surface.triangles().len().min(SAMPLES) } else { SAMPLES };
        let picks = Extent::with_order(surface, order).spread(surface.bvh().order().iter().copied(), count);
        let distances = picks.par_chunks(1024).enumerate().flat_map_iter(|(chunk, triangles)| {
            let mut partner = TriangleId(0);
            (1024 * chunk..).zip(triangles).map(move |(number, &triangle)| {
                let [s, t] = STEPS.map(|step| (0.5 + step * number as f64).fract());
                let weights = match order {
                    2 if s + t > 1.0 => [1.0 - s, 1.0 - t],
                    2 => [s, t],
                    _ => [s, 0.0],
                };
                shapes.cutter.distance_at(operand, triangle, weights, &mut partner)
            })
        });
        let share: f64 = surface.triangle_ids().map(|triangle| shapes.weight(operand, triangle)).sum();
        for distance in distances.collect::<Vec<_>>() {
            let weighed = distance * share / picks.len() as f64;
            (sum, squares) = (sum + weighed, squares + weighed * distance);
        }
    }
    [sum, squares.sqrt()]
}
