//! Surveys against the whole graph.

use super::*;
use crate::kernel::Norm;
use crate::mesh::{Points, Surface, UnionFind};

/// A crumpled strip with whole coordinates, which make ties, and a few triangles that pinch it or stand on its edges.
fn strip(random: &mut fastrand::Rng) -> Surface {
    let (count, mut place) = (random.u32(1..40), [0.0; 3]);
    let step = |_| {
        place = place.map(|x| x * 0.75 + f64::from(random.i8(-2..3))).map(f64::round);
        place
    };
    let points = Points::from_rows(&Vec::from_iter((0..count + 2).map(step))).unwrap();
    let mut triangles = Vec::from_iter((0..count).map(|k| [k, k + 1, k + 2]));
    triangles.extend((0..random.u32(0..3)).map(|_| [(); 3].map(|()| random.u32(0..count + 2))));
    Surface::new(points, triangles).unwrap()
}

fn are_connected(terrain: Terrain<'_, 3>, cells: [Cell; 2], level: f64) -> bool {
    let ([rows, columns], band) = ([0, 1].map(|side| terrain.pair.side(side).count()), Band { no: level, yes: level });
    let (number, mut joined) = (|[a, b]: Cell| a * columns + b, UnionFind::new((rows * columns) as usize));
    for cell in (0..rows).flat_map(|a| (0..columns).map(move |b| [a, b])) {
        terrain.neighbours.for_each_link(terrain.pair, cell, |link| {
            let (side, edge, triangle) = link.parts(terrain.pair);
            if joined.find(number(cell)) != joined.find(number(link.target()))
                && terrain.pair.link(side, edge, triangle, band).is_ok()
            {
                joined.union(number(cell), number(link.target()));
            }
        });
    }
    joined.find(number(cells[0])) == joined.find(number(cells[1]))
}

#[test]
fn connections_and_fences_agree_with_the_whole_graph() {
    let (mut connections, mut fences) = (0, 0);
    for seed in 0..36 {
        let mut random = fastrand::Rng::with_seed(seed);
        let norm = [Norm::L2, Norm::L2, Norm::L1, Norm::Linf][seed as usize % 4];
        let pair = Pair::<3>::new([(); 2].map(|()| strip(&mut random).into()), norm);
        let neighbours = Neighbours::new(&pair);
        let clusters = [0, 1].map(|side| Clusters::new(&pair, side, &neighbours).unwrap());
        let terrain = Terrain { pair: &pair, neighbours: &neighbours, clusters: &clusters };
        let mut survey = Survey::new(terrain, terrain.roots([0, 0]), Band { no: 0.0, yes: 0.0 });
        for round in 0..8 {
            let level = if round % 4 == 3 { f64::from(random.u8(0..5)) } else { 5.0 * random.f64() };
            let band = Band { no: level, yes: level };
            let cells = [(); 2].map(|()| [0, 1].map(|side| random.u32(0..pair.side(side).count())));
            loop {
                if let Some(Barrier { level: until, .. }) = survey.barrier(terrain, cells, band) {
                    assert!(!are_connected(terrain, cells, level.max(until.next_down())), "seed {seed}, round {round}");
                    break fences += 1;
                }
                if let Some(from) = survey.connection(terrain, cells, band) {
                    assert!(from <= level && are_connected(terrain, cells, from), "seed {seed}, round {round}");
                    break connections += 1;
                }
                survey.step(terrain, cells, band);
            }
        }
    }
    assert!(connections > 50 && fences > 50, "{connections} connections and {fences} fences");
}
