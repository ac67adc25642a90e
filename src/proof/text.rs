//! A proof as plain text.

use super::{
    board::ProofBoard,
    explanation::{Ending, Explanation},
    grade::Level,
    step::ProofStep,
    table::RowTable,
    words::capital,
};
use crate::{methods::Verdict, puzzle::Candidate};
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
        writeln!(f, "Puzzle: {}", self.puzzle)?;
        for rule in self.puzzle.rules().iter() {
            let cells: String =
                rule.cells.iter().map(|&cell| format!(" {}", shape.cell_name(cell))).collect();
            writeln!(
                f,
                "Rule: {}{}{cells}",
                rule.title(shape),
                if cells.is_empty() { "" } else { ":" }
            )?;
        }
        writeln!(f)?;
        write_steps(f, &self.steps, "", &RowTable::of(&self.puzzle))?;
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
    table: &RowTable,
) -> fmt::Result {
    let indent = "    ".repeat(within.matches('.').count());
    for (index, step) in steps.iter().enumerate() {
        let number = format!("{within}{}.", index + 1);
        writeln!(f, "{indent}{number} {}. {}", capital(&step.name), step.sentence)?;
        // The sentence of a simple step names all its rules.
        if matches!(step.level, Level::Chains | Level::Sums) {
            for (label, items) in details(step, table).iter().filter(|(_, items)| !items.is_empty())
            {
                writeln!(f, "{indent}{} {label}: {}", " ".repeat(number.len()), items.join(" "))?;
            }
        }
        write_steps(f, &step.steps, &number, table)?;
    }
    Ok(())
}

fn details(step: &ProofStep, table: &RowTable) -> [(&'static str, Vec<String>); 3] {
    let side = |sign: i64| {
        let own = step.sum.weights().iter().filter(|(_, weight)| weight.signum() == sign);
        own.map(|&(rule, weight)| match weight.abs() {
            1 => table.row(rule).name.clone(),
            times => format!("{times}×{}", table.row(rule).name),
        })
        .collect()
    };
    let removed =
        step.removes.iter().map(|&v| Candidate::of_variable(table.shape(), v).to_string());
    [("truths", side(-1)), ("links", side(1)), ("removes", removed.collect())]
}
