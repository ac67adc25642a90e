//! Finding a proof or hints in a worker, step by step.

use super::{Job, Module, Port};
use crate::{
    budget::Budget,
    generate::Difficulty,
    methods::Verdict,
    proof::{self, Ending, Flaw, Mistakes, Position, ProofStep},
    puzzle::{Candidates, Grid, Symbols},
};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explain {
    pub puzzle: Grid,
    pub symbols: Symbols,
    /// With a player's work, the steps are hints from there. Without, they are a proof.
    pub work: Option<Work>,
    pub time_limit: Option<Duration>,
}

/// What a player has added to the clues.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub progress: Option<Grid>,
    pub marks: Option<Candidates>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Explained {
    /// Comes before the hints: where they start from, and what was left out as wrong.
    Reviewed(Position, Mistakes),
    Step(ProofStep),
    /// Comes before the end of the proof of a puzzle with one solution.
    Graded(Difficulty),
    End(Ending),
    /// The verifier refused a step.
    Failed(String),
}

impl Job for Explain {
    const NAME: &'static str = "explain";
    const MODULE: Module = Module::Toolbox;
    type Reply = Explained;

    fn run(self, port: Port<'_, Explained>) {
        let end = self.steps(port.send);
        (port.send)(end.map_or_else(|flaw| Explained::Failed(flaw.to_string()), Explained::End));
    }
}

impl Explain {
    fn steps(&self, send: &dyn Fn(Explained)) -> Result<Ending, Flaw> {
        let (budget, tell) =
            (Budget::new(self.time_limit), &mut |step| send(Explained::Step(step)));
        let Some(Work { progress, marks }) = &self.work else {
            let ending = proof::explain(&self.puzzle, self.symbols, budget, tell)?;
            if ending.verdict == Verdict::Unique
                && let Ok(difficulty) = Difficulty::of(&self.puzzle, budget)
            {
                send(Explained::Graded(difficulty));
            }
            return Ok(ending);
        };
        let reviewed = Position::review(&self.puzzle, progress.as_ref(), marks.as_ref(), budget);
        let Ok((position, mistakes)) = reviewed else { return Ok(Ending::UNFINISHED) };
        let is_solvable = !mistakes.is_hopeless;
        send(Explained::Reviewed(position.clone(), mistakes));
        match is_solvable {
            true => proof::hints(&position, self.symbols, budget, tell),
            false => Ok(Ending::UNFINISHED),
        }
    }
}
