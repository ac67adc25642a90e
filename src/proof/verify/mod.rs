//! Checks proofs in exact integer arithmetic.
//!
//! It shares no logic with the finder, and not even the model's table of rules: it works out which
//! rules hold a candidate from their names.

mod marks;
mod names;
#[cfg(test)]
mod tests;

use super::format::{Proof, Weights, WrittenStep};
use crate::{
    methods::Verdict,
    puzzle::{Grid, Shape},
};
use marks::Marks;
use names::{Mark, Rule};
use std::collections::{BTreeMap, BTreeSet};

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
    let puzzle = Grid::from_line(&proof.puzzle, proof.boxes)
        .map_err(|error| Flaw::Claim(format!("the puzzle is not a line: {error}")))?;
    let mut verifier = Verifier::new(&puzzle);
    proof.steps.iter().try_for_each(|step| verifier.take(step))?;
    verifier.conclude(proof.verdict, &proof.solutions)
}

/// A proof being checked step by step.
pub struct Verifier {
    shape: Shape,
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
        for rule in clues.iter().flat_map(|clue| clue.rules(shape)) {
            let rivals = rule.marks(shape).filter(|mark| !clues.contains(mark));
            rivals.for_each(|mark| live.remove(mark));
        }
        Self { shape, live, within: Vec::new(), taken: 0, ends_in_contradiction: false }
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
            (Some(weights), None, []) => self.sum(weights, &removes).map_err(|why| self.flaw(why)),
            (None, Some(assumed), steps) => self.case(assumed, steps, &removes),
            _ => Err(self.flaw("a step has either weights, or assume with steps")),
        }
    }

    /// Each rule says that its candidates add up to 1, so the weighted rules say Σ coefficient · x
    /// = b. With no negative coefficient, no term can exceed b, and b cannot be negative.
    ///
    /// The weights have 64 bits and there are at most 2,500 of them, so 128 bits hold every sum.
    fn sum(&mut self, named: &Weights, removes: &[Mark]) -> Result<(), String> {
        let mut weights = BTreeMap::new();
        for (name, &weight) in named {
            weights.insert(Rule::parse(name, self.shape)?, i128::from(weight));
        }
        let (b, shape): (i128, _) = (weights.values().sum(), self.shape);
        let coefficient = |mark: Mark| -> i128 {
            mark.rules(shape).iter().filter_map(|rule| weights.get(rule)).sum()
        };
        let truths = weights.iter().filter(|&(_, &weight)| weight < 0);
        let suspects = truths.flat_map(|(rule, _)| rule.marks(shape));
        let live = suspects.filter(|&mark| self.live.contains(mark));
        if let Some(mark) = live.filter(|&mark| coefficient(mark) < 0).min() {
            return Err(format!("{mark} is live and has coefficient {}", coefficient(mark)));
        }
        for &mark in removes {
            let has = coefficient(mark);
            if has <= b {
                return Err(format!("it removes {mark}, whose coefficient {has} is not above {b}"));
            }
            self.live.remove(mark);
        }
        self.ends_in_contradiction = b < 0;
        Ok(())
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
        let (shape, within) = (self.shape, self.number());
        let mut inside = Self { shape, live, within, taken: 0, ends_in_contradiction: false };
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

    /// N² candidates that between them meet all 4N² rules meet each exactly once.
    fn is_grid(&self, marks: &BTreeSet<Mark>) -> bool {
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
