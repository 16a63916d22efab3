//! Running named benchmarks, each in a process of its own, so that its peak memory is its own too.

use std::process::Command;

pub type Benchmark = (&'static str, fn());

/// Runs those that the command line names, or all.
pub fn run(benchmarks: &[Benchmark]) {
    let names: Vec<String> = std::env::args().skip(1).filter(|name| !name.starts_with('-')).collect();
    for (name, run) in benchmarks.iter().filter(|(name, _)| names.is_empty() || names.iter().any(|n| n == name)) {
        if names.len() != 1 {
            assert!(Command::new(std::env::current_exe().unwrap()).arg(name).status().unwrap().success());
            continue;
        }
        println!("{name}");
        run();
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        if let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
            println!("  peak memory, the shapes' making included: {}", peak.trim());
        }
    }
}
