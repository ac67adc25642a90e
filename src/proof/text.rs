//! A proof as plain text.

use super::{
    board::ProofBoard,
    explanation::{Ending, Explanation},
    grade::Level,
    step::ProofStep,
    words::capital,
};
use crate::{
    methods::Verdict,
    model::Rule,
    puzzle::{Candidate, Shape},
};
use std::fmt::{self, Formatter};

impl Ending {
    /// What the steps have shown, in a sentence.
    pub fn sentence(&self) -> &'static str {
        match self.verdict {
            Verdict::Unique => "One candidate is left in every cell, so this is the only solution.",
            Verdict::None => "The steps end in a contradiction, so there is no solution.",
            Verdict::Multiple if self.finished => {
                "There are several solutions, and every candidate that is left is in one of them."
            }
            Verdict::Multiple => {
                "There are several solutions. The time ran out while seeking more to remove."
            }
            Verdict::Timeout => "The proof is unfinished, but the steps so far hold.",
        }
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let shape = self.puzzle.shape();
        writeln!(f, "Puzzle: {}\n", self.puzzle)?;
        write_steps(f, &self.steps, "", shape)?;
        writeln!(f, "{}{}", if self.steps.is_empty() { "" } else { "\n" }, self.ending.sentence())?;
        if self.ending.verdict == Verdict::Unique {
            writeln!(f, "Solution: {}", self.last_board().candidates().singles())?;
        }
        for solution in &self.ending.solutions {
            writeln!(f, "Solution: {solution}")?;
        }
        let summary = self.summary();
        if self.ending.verdict == Verdict::Unique {
            write!(f, "Grade: {}. ", summary.level.grade())?;
        }
        writeln!(f, "{summary}")
    }
}

impl Explanation {
    fn last_board(&self) -> ProofBoard {
        let mut board = ProofBoard::new(&self.puzzle);
        self.steps.iter().flat_map(|step| &step.removes).for_each(|&gone| board.remove(gone));
        board
    }
}

/// Steps are numbered as the verifier numbers them: `7.2` is the second inside step 7.
fn write_steps(
    f: &mut Formatter<'_>,
    steps: &[ProofStep],
    within: &str,
    shape: Shape,
) -> fmt::Result {
    let indent = "    ".repeat(within.matches('.').count());
    for (index, step) in steps.iter().enumerate() {
        let number = format!("{within}{}.", index + 1);
        writeln!(f, "{indent}{number} {}. {}", capital(&step.name), step.sentence)?;
        // The sentence of a simple step names all its rules.
        if matches!(step.level, Level::Chains | Level::Sums) {
            for (label, items) in details(step, shape).iter().filter(|(_, items)| !items.is_empty())
            {
                writeln!(f, "{indent}{} {label}: {}", " ".repeat(number.len()), items.join(" "))?;
            }
        }
        write_steps(f, &step.steps, &number, shape)?;
    }
    Ok(())
}

fn details(step: &ProofStep, shape: Shape) -> [(&'static str, Vec<String>); 3] {
    let side = |sign: i64| {
        let own = step.sum.weights().iter().filter(|(_, weight)| weight.signum() == sign);
        own.map(|&(rule, weight)| match weight.abs() {
            1 => Rule::at(shape, rule).to_string(),
            times => format!("{times}×{}", Rule::at(shape, rule)),
        })
        .collect()
    };
    let removed = step.removes.iter().map(|&v| Candidate::of_variable(shape, v).to_string());
    [("truths", side(-1)), ("links", side(1)), ("removes", removed.collect())]
}
