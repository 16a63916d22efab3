//! The library in use: `cargo run --release --example compare -- examples/bracket.stl examples/bracket-bore-moved.stl`

use std::time::Duration;

use frechetd::{Goal, Metric, Pace, Progress, Question, ReadOptions};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [a, b] = <[String; 2]>::try_from(Vec::from_iter(std::env::args().skip(1))).map_err(|_| "name two files")?;
    let a = frechetd::read_file(a, &ReadOptions::default())?.shape;
    let b = frechetd::read_file(b, &ReadOptions::default())?.shape;

    // One call.
    let question = Question { metric: Metric::Hausdorff, ..Question::default() };
    let interval = frechetd::compare(&a, &b, &question)?.interval;
    println!("Hausdorff: {} to {}", interval.lower(), interval.upper());

    // A solver can stop and go on, and its bounds hold at every moment.
    let mut solver = frechetd::solver(&a, &b, &Question { metric: Metric::Frechet, ..question })?;
    for _ in 0..20 {
        let progress =
            solver.work(Goal::Gap { absolute: 0.0, relative: 0.01 }, &Pace::lasting(Duration::from_millis(500)));
        let interval = solver.bounds().interval;
        println!("Fréchet: {} to {}", interval.lower(), interval.upper());
        if progress != Progress::Paused {
            break;
        }
    }
    Ok(())
}
