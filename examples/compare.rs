//! The library in use: `cargo run --release --example compare -- examples/bracket.stl examples/bracket-bore-moved.stl`

use std::time::Duration;

use frechetd::{Goal, Metric, Pace, Progress, Question, ReadOptions, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [a, b] = <[String; 2]>::try_from(Vec::from_iter(std::env::args().skip(1))).map_err(|_| "name two files")?;
    let a = frechetd::read_file(a, &ReadOptions::default())?.shape;
    let b = frechetd::read_file(b, &ReadOptions::default())?.shape;

    // One call.
    println!("Hausdorff: {}", frechetd::compare(&a, &b, &Question::new(Metric::Hausdorff))?.interval);

    // A solver can stop and go on, and its bounds hold at every moment.
    let mut solver = Solver::new(&a, &b, &Question::new(Metric::Frechet))?;
    for _ in 0..20 {
        let progress =
            solver.work(Goal::Gap { absolute: 0.0, relative: 0.01 }, &Pace::lasting(Duration::from_millis(500)));
        println!("Fréchet: {}", solver.bounds().interval);
        if progress != Progress::Paused {
            break;
        }
    }
    Ok(())
}
