//! The command line.

fn main() -> std::process::ExitCode {
    sudoku_lp::cli::main()
}
