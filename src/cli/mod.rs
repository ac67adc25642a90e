//! The command line. Each subcommand has one file, with its flags and a `run` method.
//!
//! A subcommand takes its puzzles from [`input`], spreads the work with [`parallel`], holds it to
//! a time limit with [`limit`], and writes only through [`output`].

mod check;
mod convert;
mod draw;
mod explain;
mod generate;
mod help;
mod input;
mod limit;
mod output;
mod overwrite;
mod parallel;
mod parts;
mod picture;
mod progress;
mod reporter;
mod score;
mod settings;
mod solve;
mod source;
mod verify;

use clap::{CommandFactory, Parser, Subcommand};
use output::Failure;
use std::{ffi::OsString, process::ExitCode};

const EXAMPLES: &str = "\
Examples:
  sudoku-lp solve ..4.1......3.1..
  sudoku-lp solve puzzles.csv --method interior --json
  sudoku-lp check - < puzzle.txt

Exit status: 0 if every puzzle was read, whatever its verdict; 1 if something could not be read;
2 for wrong usage.";

#[derive(Parser)]
#[command(name = "sudoku-lp", version, about, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve puzzles with one method, and show their digit layers
    Solve(solve::Solve),
    /// Say whether puzzles have no solution, one or several
    Check(check::Check),
    /// Prove a puzzle's solution step by step, or that it has none
    Explain(explain::Explain),
    /// Check proofs in exact arithmetic
    Verify(verify::Verify),
    /// Write puzzles in another format, or as a model for another solver
    Convert(convert::Convert),
    /// Make puzzles with one solution, letting the LP pick the clues
    Generate(generate::Generate),
    /// Compare methods on a set of puzzles
    Score(score::Score),
    /// Print a script that completes commands and flags in a shell
    Completions(help::Completions),
    /// Print the manual page, in the format that man reads
    Manual,
    /// The child process that `--time-limit` starts
    #[command(name = limit::SUBCOMMAND, hide = true)]
    Child { task: String },
}

impl Command {
    fn run(self) -> Result<(), Failure> {
        match self {
            Self::Solve(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Generate(command) => command.run(),
            Self::Score(command) => command.run(),
            Self::Completions(command) => command.run(&Cli::command()),
            Self::Manual => help::manual(Cli::command()),
            Self::Child { task } => serve(&task),
        }
    }
}

/// The life of a child process.
fn serve(task: &str) -> Result<(), Failure> {
    use limit::Task;
    match task {
        solve::Solving::NAME => limit::serve::<solve::Solving>(),
        solve::Retracing::NAME => limit::serve::<solve::Retracing>(),
        _ => return Err(Failure::Usage(format!("there is no task {task:?}"))),
    }
    Ok(())
}

/// Runs the command line on the arguments of this process.
pub fn main() -> ExitCode {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !crate::lp::is_inside_minilp() {
            report(panic);
        }
    }));
    let cli = Cli::parse_from(with_puzzles_last(std::env::args_os()));
    output::finish(cli.command.run())
}

/// A puzzle with dashes for blanks may start like a flag, so it is moved behind a `--`.
fn with_puzzles_last(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let is_puzzle = |argument: &OsString| argument.to_str().is_some_and(source::is_dashed_puzzle);
    let (puzzles, mut rest): (Vec<_>, Vec<_>) = arguments.partition(is_puzzle);
    if !puzzles.is_empty() && !rest.contains(&"--".into()) {
        rest.push("--".into());
    }
    [rest, puzzles].concat()
}
