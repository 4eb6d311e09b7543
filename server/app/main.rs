//! The `plog` command.

fn main() -> std::process::ExitCode {
    plog::cli::main()
}
