//! Checks proofs in exact integer arithmetic.
//!
//! It shares no logic with the finder. For a classic puzzle it does not even use the model: it works
//! out which rules hold a candidate from their names.

mod classic;
mod marks;
mod names;
#[cfg(test)]
mod tests;
mod variant;
#[cfg(test)]
mod variant_tests;

pub use variant::MOST_FILLINGS;

use super::format::{CLASSIC_VERSION, Proof, VERSION, WrittenStep};
use crate::{
    methods::Verdict,
    puzzle::{Grid, Rules, Shape},
};
use marks::Marks;
use names::{Mark, Rule};
use std::{collections::BTreeSet, rc::Rc};
use variant::VariantRows;

/// How deep cases may nest. It bounds the verifier's recursion.
const MAX_DEPTH: usize = 60;

/// The first thing wrong with a proof.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Flaw {
    /// The step's number, where `7.2` is the second step inside step 7, and why it fails.
    #[error("step {0} fails: {1}")]
    Step(String, String),
    /// The steps hold but do not show the verdict, or the puzzle cannot be read.
    #[error("{0}")]
    Claim(String),
}

/// Checks every step of a proof, and that they show its verdict.
pub fn verify(proof: &Proof) -> Result<(), Flaw> {
    let version = proof.version;
    if !(CLASSIC_VERSION..=VERSION).contains(&version) {
        return Err(Flaw::Claim(format!(
            "it has version {version}, and only 1 to {VERSION} are known"
        )));
    } else if version == CLASSIC_VERSION && !proof.rules.is_empty() {
        return Err(Flaw::Claim(format!("a proof with rules must have version {VERSION}")));
    }
    let puzzle = Grid::from_line(&proof.puzzle, proof.boxes)
        .map_err(|error| Flaw::Claim(format!("the puzzle is not a line: {error}")))?;
    let rules = Rules::from_written(puzzle.shape(), &proof.rules)
        .map_err(|error| Flaw::Claim(error.to_string()))?;
    let mut verifier = Verifier::new(&puzzle.with_rules(rules));
    proof.steps.iter().try_for_each(|step| verifier.take(step))?;
    verifier.conclude(proof.verdict, &proof.solutions)
}

/// A proof being checked step by step.
pub struct Verifier {
    shape: Shape,
    variant: Option<Rc<VariantRows>>,
    live: Marks,
    /// The numbers of the cases around these steps.
    within: Vec<usize>,
    taken: usize,
    ends_in_contradiction: bool,
}

impl Verifier {
    /// The live candidates start as the clues and all that share no rule with a clue.
    pub fn new(puzzle: &Grid) -> Self {
        let (shape, clues) = (puzzle.shape(), marks_of(puzzle));
        let mut live = Marks::all(shape);
        let variant = (!puzzle.rules().is_classic()).then(|| Rc::new(VariantRows::new(puzzle)));
        for clue in &clues {
            let strike = |mark| {
                if !clues.contains(&mark) {
                    live.remove(mark)
                }
            };
            match &variant {
                Some(rows) => rows.rivals(*clue).for_each(strike),
                None => clue
                    .rules(shape)
                    .into_iter()
                    .flat_map(|rule| rule.marks(shape))
                    .for_each(strike),
            }
        }
        Self { shape, variant, live, within: Vec::new(), taken: 0, ends_in_contradiction: false }
    }

    /// Takes on trust that only the candidates with `kept(row, column, digit)` are left.
    pub fn restrict(&mut self, kept: impl Fn(usize, usize, usize) -> bool) {
        for mark in self.live.to_set() {
            if !kept(mark.row, mark.column, mark.digit) {
                self.live.remove(mark);
            }
        }
    }

    /// Checks the next step and applies it.
    pub fn take(&mut self, step: &WrittenStep) -> Result<(), Flaw> {
        self.taken += 1;
        let removes = step.removes.iter().flatten().map(|name| Mark::parse(name, self.shape));
        let removes = removes.collect::<Result<Vec<_>, _>>().map_err(|why| self.flaw(why))?;
        match (&step.weights, &step.assume, step.steps.as_deref().unwrap_or_default()) {
            (Some(weights), None, []) => {
                let judged = match (&self.variant, step.fill) {
                    (None, false) => classic::bound(self.shape, weights, &removes, &self.live),
                    (None, true) => {
                        Err("only a puzzle with rules of its own has steps to fill".into())
                    }
                    (Some(rows), false) => rows.bound(weights, &removes, &self.live),
                    (Some(rows), true) => rows.fill(weights, &removes, &self.live),
                };
                self.ends_in_contradiction = judged.map_err(|why| self.flaw(why))?;
                removes.iter().for_each(|&mark| self.live.remove(mark));
                Ok(())
            }
            (None, Some(assumed), steps) if !step.fill => self.case(assumed, steps, &removes),
            _ => Err(self.flaw("a step has either weights, or assume with steps")),
        }
    }

    fn case(&mut self, assumed: &str, steps: &[WrittenStep], removes: &[Mark]) -> Result<(), Flaw> {
        let assumed = Mark::parse(assumed, self.shape).map_err(|why| self.flaw(why))?;
        if let Some(other) = removes.iter().find(|&&mark| mark != assumed) {
            return Err(self.flaw(format!("a case on {assumed} cannot remove {other}")));
        }
        if self.within.len() == MAX_DEPTH {
            return Err(self.flaw(format!("cases nest more than {MAX_DEPTH} deep")));
        }
        let mut live = self.live.clone();
        let rivals = assumed.cell().marks(self.shape).filter(|&mark| mark != assumed);
        rivals.for_each(|mark| live.remove(mark));
        let (shape, variant, within) = (self.shape, self.variant.clone(), self.number());
        let mut inside =
            Self { shape, variant, live, within, taken: 0, ends_in_contradiction: false };
        steps.iter().try_for_each(|step| inside.take(step))?;
        if !inside.ends_in_contradiction {
            return Err(self.flaw(format!("the case on {assumed} ends in no contradiction")));
        }
        self.live.remove(assumed);
        self.ends_in_contradiction = false;
        Ok(())
    }

    /// Checks that the steps taken, or for `multiple` the solutions listed, show the verdict.
    pub fn conclude(&self, verdict: Verdict, solutions: &[String]) -> Result<(), Flaw> {
        let live = self.live.to_set();
        let solution = |line: &String| {
            let marks = marks_of(&Grid::from_line(line, Some(self.shape)).ok()?);
            (marks.is_subset(&live) && self.is_grid(&marks)).then_some(marks)
        };
        let different = solutions.iter().map(solution).collect::<Option<BTreeSet<_>>>();
        let fault = match (verdict, different.map(|different| different.len())) {
            (Verdict::Unique | Verdict::Multiple, _) if self.ends_in_contradiction => {
                "the steps show that there is no solution"
            }
            (_, None) => "a listed solution does not solve the puzzle",
            (Verdict::None, _) if !self.ends_in_contradiction => {
                "the verdict is none, but the steps end in no contradiction"
            }
            (Verdict::Unique, _) if !self.is_grid(&live) => {
                "the verdict is unique, but the steps leave no finished grid"
            }
            (Verdict::Multiple, Some(..2)) => {
                "the verdict is multiple, but `solutions` does not list two different ones"
            }
            _ => return Ok(()),
        };
        Err(Flaw::Claim(fault.to_owned()))
    }

    /// N² candidates that between them meet all 4N² rules meet each exactly once. A variant's
    /// grid is held to the plain meaning of its rules, and not to their rows.
    fn is_grid(&self, marks: &BTreeSet<Mark>) -> bool {
        if let Some(rows) = &self.variant {
            let (mut grid, n) = (Grid::empty(self.shape), self.shape.size());
            marks.iter().for_each(|m| grid.set((m.row - 1) * n + m.column - 1, m.digit as u8));
            return marks.len() == n * n && grid.solves(&rows.puzzle);
        }
        let met: BTreeSet<Rule> = marks.iter().flat_map(|mark| mark.rules(self.shape)).collect();
        marks.len() == self.shape.size().pow(2) && met.len() == 4 * marks.len()
    }

    fn number(&self) -> Vec<usize> {
        [self.within.as_slice(), &[self.taken]].concat()
    }

    fn flaw(&self, why: impl Into<String>) -> Flaw {
        let number: Vec<String> = self.number().iter().map(usize::to_string).collect();
        Flaw::Step(number.join("."), why.into())
    }
}

fn marks_of(grid: &Grid) -> BTreeSet<Mark> {
    let n = grid.shape().size();
    let filled = grid.cells().iter().enumerate().filter(|&(_, &digit)| digit != 0);
    filled.map(|(i, &d)| Mark { row: i / n + 1, column: i % n + 1, digit: d.into() }).collect()
}
