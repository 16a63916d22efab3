fn main() -> std::process::ExitCode {
    frechetd::run_command()
}
