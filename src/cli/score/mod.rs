//! `sudoku-lp score`.

mod report;
mod results;

use super::{
    input::Input,
    output::{self, Failure},
    parallel::Threads,
    progress::Bar,
    settings::{MethodFlags, TimeLimit, method_parser},
    solve::Solving,
};
use crate::{
    formats::Entry,
    methods::Method,
    score::{self, Case, Tally, Trial},
};
use results::Results;
use std::path::PathBuf;

/// Wrong listed solutions past this many are only counted.
const MOST_NAMED: u64 = 20;

#[derive(clap::Args)]
pub struct Score {
    #[command(flatten)]
    input: Input,
    /// A method to score. Repeat it, or list several with commas [default: all]
    #[arg(long = "method", short, value_name = "M", value_delimiter = ',')]
    #[arg(value_parser = method_parser())]
    methods: Vec<Method>,
    /// Also write each puzzle's results to this CSV file
    #[arg(long, value_name = "FILE")]
    results: Option<PathBuf>,
    /// Print one JSON object for each method
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limit: TimeLimit,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    flags: MethodFlags,
}

impl Score {
    pub fn run(self) -> Result<(), Failure> {
        let methods = self.methods();
        let open =
            |path| Results::open(path, &self.input.input, score::csv_header(methods.clone()));
        let mut results = self.results.as_deref().map(open).transpose()?;
        let mut tallies = Vec::from_iter(methods.iter().copied().map(Tally::new));
        let mut wrongly_listed = 0;
        let bar = Bar::start(self.input.counter());
        let work = |entry: &Entry| self.trials(&methods, entry);
        self.input.each(&self.threads, work, |entry, trials| {
            bar.advance();
            let case = Case::from(entry);
            note_listed(&case, &mut wrongly_listed);
            match trials {
                Ok(trials) => {
                    tallies
                        .iter_mut()
                        .zip(&trials)
                        .for_each(|(tally, trial)| tally.add(&case, trial));
                    results.iter_mut().for_each(|file| file.write(&score::csv_row(&case, &trials)));
                }
                Err(cause) => output::error(format_args!("line {}: {cause}", case.line)),
            }
        })?;
        drop(bar);
        let written = results.map_or(Ok(()), Results::close);
        let show = if self.json { report::json } else { report::table };
        output::print(&show(&tallies, wrongly_listed));
        written
    }

    /// Each once, in the order first given.
    fn methods(&self) -> Vec<Method> {
        let given = if self.methods.is_empty() { &Method::ALL[..] } else { &self.methods };
        let firsts = given.iter().enumerate().filter(|&(at, method)| !given[..at].contains(method));
        firsts.map(|(_, &method)| method).collect()
    }

    fn trials(&self, methods: &[Method], entry: &Entry) -> Result<Vec<Trial>, String> {
        let trial = |&method: &Method| {
            let options = self.flags.options(method);
            let task = Solving { puzzle: entry.grid.clone(), objective: None, options };
            let (outcome, time) = task.within(self.limit.time_limit)?;
            Ok(Trial::new(&outcome, entry.solution.as_ref(), time))
        };
        methods.iter().map(trial).collect()
    }
}

fn note_listed(case: &Case, wrong: &mut u64) {
    let Some(fault) = case.listed_fault() else { return };
    *wrong += 1;
    if *wrong <= MOST_NAMED {
        output::tell("warning", format_args!("line {}: {fault}", case.line));
    } else if *wrong == MOST_NAMED + 1 {
        output::tell("warning", "more listed solutions are wrong; the rest are only counted");
    }
}
