//! `sudoku-lp explain`.

use super::{
    input::Input,
    output::{self, Failure},
    parallel::Threads,
    settings::seconds,
};
use crate::{
    budget::Budget,
    formats::Entry,
    proof::{self, Ending, Explanation, Flaw, ProofStep},
};
use std::{
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

/// How long past its limit the finder may take to stop by itself.
const GRACE: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub struct Explain {
    #[command(flatten)]
    input: Input,
    /// Print one JSON object for each puzzle, which verify can read
    #[arg(long)]
    json: bool,
    /// Stop after this long and print the steps so far [default: never for a classic 9×9 or less, else 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    threads: Threads,
}

enum Found {
    Step(ProofStep),
    End(Result<Ending, Flaw>),
}

impl Explain {
    pub fn run(self) -> Result<(), Failure> {
        self.input.answer_each(&self.threads, self.json, |entry| {
            let limit = self.time_limit.or(proof::usual_limit(&entry.grid));
            let explanation = explain_within(entry, limit)?;
            Ok(match self.json {
                true => output::json_line(&explanation.proof()),
                false => explanation.to_string(),
            })
        })
    }
}

/// The finder cannot look at the clock inside one LP. So it has a thread of its own, which is left
/// to finish that LP if it overruns, and the steps that it has sent are kept.
fn explain_within(entry: &Entry, limit: Option<Duration>) -> Result<Explanation, String> {
    let (send, found) = mpsc::channel();
    let (puzzle, symbols, start) = (entry.grid.clone(), entry.symbols, Instant::now());
    thread::spawn(move || {
        let mut tell = |step| drop(send.send(Found::Step(step)));
        let end = proof::explain(&puzzle, symbols, Budget::new(limit), &mut tell);
        drop(send.send(Found::End(end)));
    });
    let allowed = limit.unwrap_or(Duration::MAX).saturating_add(GRACE);
    let mut steps = Vec::new();
    let ending = loop {
        match found.recv_timeout(allowed.saturating_sub(start.elapsed())) {
            Ok(Found::Step(step)) => steps.push(step),
            Ok(Found::End(end)) => {
                break end.map_err(|flaw| format!("the finder erred: {flaw}"))?;
            }
            Err(RecvTimeoutError::Timeout) => break Ending::UNFINISHED,
            Err(RecvTimeoutError::Disconnected) => return Err("the finder failed".into()),
        }
    };
    Ok(Explanation { puzzle: entry.grid.clone(), steps, ending })
}
