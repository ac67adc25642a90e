//! What the worker has found so far.

use crate::{
    api::explain::Explained,
    app::worker::Shared,
    generate::Difficulty,
    proof::{Ending, Mistakes, Position, ProofStep},
};

#[derive(Clone, Default, PartialEq)]
pub struct Found {
    /// For hints: where they start, and what the player had wrong.
    pub review: Option<Shared<(Position, Mistakes)>>,
    pub steps: Vec<Shared<ProofStep>>,
    pub difficulty: Option<Difficulty>,
    pub ending: Option<Ending>,
    /// Why the verifier refused the next step.
    pub flaw: Option<String>,
}

impl Found {
    pub fn add(&mut self, reply: Explained) {
        match reply {
            Explained::Reviewed(position, mistakes) => {
                self.review = Some(Shared::new((position, mistakes)));
            }
            Explained::Step(step) => self.steps.push(Shared::new(step)),
            Explained::Graded(difficulty) => self.difficulty = Some(difficulty),
            Explained::End(ending) => self.ending = Some(ending),
            Explained::Failed(flaw) => self.flaw = Some(flaw),
        }
    }

    /// A hint is one step.
    pub fn add_first(&mut self, reply: Explained) {
        if self.steps.is_empty() {
            self.add(reply);
        }
    }

    pub fn mistakes(&self) -> Option<&Mistakes> {
        self.review.as_ref().map(|review| &review.1)
    }

    /// Whether the clues themselves are at fault, so that no hint can be given.
    pub fn is_hopeless(&self) -> bool {
        self.mistakes().is_some_and(|mistakes| mistakes.is_hopeless)
    }

    /// The step with this path: its index, then its index in each case around it.
    pub fn step(&self, path: &[usize]) -> Option<&ProofStep> {
        let (&first, rest) = path.split_first()?;
        rest.iter().try_fold(&**self.steps.get(first)?, |case, &index| case.steps.get(index))
    }
}
