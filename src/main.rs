fn main() -> std::process::ExitCode {
    frechetd::cli::main()
}
