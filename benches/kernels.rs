//! The building blocks of the solvers, one at a time: `cargo bench --features internals --bench kernels`.

#[path = "../tests/distances/shapes.rs"]
mod shapes;

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use frechetd::internals::{build_adjacency, build_bvh, build_stars, point_to_simplex};
use frechetd::{Goal, Metric, Norm, Pace, Question, Solver, Surface};
use shapes::Mesh;

fn point_to_triangle(criterion: &mut Criterion) {
    let mut random = fastrand::Rng::with_seed(1);
    for (norm, dimension) in
        [(Norm::L2, 3), (Norm::L2, 8), (Norm::L2, 64), (Norm::L1, 3), (Norm::Linf, 3), (Norm::Lp(3), 3)]
    {
        let cases =
            Vec::from_iter((0..256).map(|_| [(); 4].map(|()| Vec::from_iter((0..dimension).map(|_| random.f64())))));
        let mut cases = cases.iter().cycle();
        criterion.bench_function(&format!("point to triangle, {norm}, {dimension} dimensions"), |bencher| {
            bencher.iter(|| cases.next().map(|[p, a, b, c]| point_to_simplex(norm, p, &[a, b, c])));
        });
    }
}

fn structures(criterion: &mut Criterion) {
    let mesh = Mesh::waves(224);
    let mut time = |name: &str, build: fn(&Surface)| {
        criterion.bench_function(&format!("{name} of 100,000 triangles"), |bencher| {
            bencher.iter_batched_ref(|| mesh.surface(), |surface| build(surface), BatchSize::LargeInput);
        });
    };
    time("tree", build_bvh);
    time("adjacency", build_adjacency);
    time("stars", build_stars);
}

/// Three points at 5 from the middle of a triangle: only an arrangement of their circles shows that they cover it.
fn exact_cover(criterion: &mut Criterion) {
    let triangle =
        Mesh { vertices: vec![vec![-2.0, -1.0], vec![2.0, -1.0], vec![0.0, 2.0]], triangles: vec![[0, 1, 2]] };
    let points = Mesh {
        vertices: vec![vec![0.0, 5.0], vec![-4.0, -3.0], vec![3.0, -4.0]],
        triangles: vec![[0; 3], [1; 3], [2; 3]],
    };
    let question = Question::new(Metric::Hausdorff).with_directed(true);
    let (a, b) = (triangle.shape(), points.shape());
    criterion.bench_function("a tie of three circles", |bencher| {
        bencher
            .iter(|| Solver::new(&a, &b, &question).unwrap().work(Goal::Decide { epsilon: 5.0 }, &Pace::unlimited()));
    });
}

criterion_group!(kernels, point_to_triangle, structures, exact_cover);
criterion_main!(kernels);
