//! Where a player has got to, and what they have got wrong.

use super::{
    board::ProofBoard,
    words::{Words, listed},
};
use crate::{
    budget::{Budget, OutOfTime},
    methods::{Conflict, minimal_conflict, solutions},
    puzzle::{Candidates, Grid},
};
use serde::{Deserialize, Serialize};

/// The digits on a player's grid, and the candidates that their pencil marks leave.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub digits: Grid,
    pub marks: Candidates,
}

/// The cells where a position parts from the solution.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mistakes {
    /// The player's digit is wrong.
    pub digits: Vec<usize>,
    /// The pencil marks lack the right digit.
    pub marks: Vec<usize>,
    /// The puzzle has no solution, so there is no position to go on from.
    pub is_hopeless: bool,
    /// These clues cannot stand together under these of the puzzle's own rules.
    pub conflict: Vec<usize>,
    pub rules: Vec<usize>,
    /// Those of the conflict that would leave a solution if they alone were rubbed out.
    pub culprits: Vec<usize>,
}

impl Position {
    pub fn of_clues(clues: &Grid) -> Self {
        Self { digits: clues.clone(), marks: Candidates::of_clues(clues) }
    }

    pub fn board(&self) -> ProofBoard {
        ProofBoard::new(&self.digits).within(&self.marks)
    }

    /// The position that keeps all of the player's work that some solution agrees with, and the
    /// rest as mistakes. A cell without pencil marks is one that they have not marked up yet.
    pub fn review(
        clues: &Grid,
        progress: Option<&Grid>,
        marks: Option<&Candidates>,
        budget: Budget,
    ) -> Result<(Self, Mistakes), OutOfTime> {
        let (shape, mut position) = (clues.shape(), Self::of_clues(clues));
        let Some(mut solution) = solutions(&position.marks, 1, budget)?.pop() else {
            return Ok((position, Mistakes::among_clues(clues, budget)?));
        };
        let mut mistakes = Mistakes::default();
        let written = progress.filter(|grid| grid.shape() == shape).into_iter();
        for (cell, digit) in written.flat_map(Grid::filled) {
            match position.narrow(cell, 1 << (digit - 1), &mut solution, budget)? {
                true => position.digits.set(cell, digit),
                false => mistakes.digits.push(cell),
            }
        }
        let masks = marks.filter(|marks| marks.shape() == shape).map_or(&[][..], Candidates::masks);
        for (cell, &mask) in masks.iter().enumerate() {
            let open = position.digits.cells()[cell] == 0 && !mistakes.digits.contains(&cell);
            if open && mask != 0 && !position.narrow(cell, mask, &mut solution, budget)? {
                mistakes.marks.push(cell);
            }
        }
        Ok((position, mistakes))
    }

    /// Leaves a cell only the digits of `mask`, if a solution remains. `solution` is kept as one.
    fn narrow(
        &mut self,
        cell: usize,
        mask: u32,
        solution: &mut Grid,
        budget: Budget,
    ) -> Result<bool, OutOfTime> {
        let (shape, mut narrowed) = (self.digits.shape(), self.marks.clone());
        for digit in shape.digits().filter(|digit| mask >> (digit - 1) & 1 == 0) {
            narrowed.fix(shape.variable(cell, digit), false);
        }
        if !narrowed.solved_by(solution) {
            let Some(other) = solutions(&narrowed, 1, budget)?.pop() else { return Ok(false) };
            *solution = other;
        }
        self.marks = narrowed;
        Ok(true)
    }
}

impl Mistakes {
    /// A line does not say which digits are the player's, so theirs may be among the clues.
    fn among_clues(clues: &Grid, budget: Budget) -> Result<Self, OutOfTime> {
        let Conflict { clues: named, rules } = minimal_conflict(clues, budget)?;
        let conflict: Vec<usize> = named.iter().map(|clue| clue.cell(clues.shape())).collect();
        let mut culprits = Vec::new();
        for &cell in &conflict {
            let mut without = clues.clone();
            without.set(cell, 0);
            culprits
                .extend(solutions(&Candidates::of_clues(&without), 1, budget)?.pop().map(|_| cell));
        }
        Ok(Self { is_hopeless: true, conflict, rules, culprits, ..Self::default() })
    }

    /// The cells to point at.
    pub fn cells(&self) -> impl Iterator<Item = usize> + '_ {
        let clues = if self.culprits.is_empty() { &self.conflict } else { &self.culprits };
        self.digits.iter().chain(&self.marks).chain(clues).copied()
    }

    /// What is wrong and where, without giving the right digits away.
    pub fn sentences(&self, words: &Words) -> Vec<String> {
        let say = |cells: &[usize], one: &str, many: &str| {
            let names = listed(cells.iter().map(|&cell| words.cell(cell)), "and");
            (!cells.is_empty())
                .then(|| if cells.len() == 1 { one } else { many }.replace('_', &names))
        };
        let (digit, digits) = ("Your digit in _ is wrong.", "Your digits in _ are wrong.");
        let mark = "Your pencil marks in _ leave out the right digit.";
        let clues = say(&self.conflict, "the digit in _", "the digits in _");
        let parts = Vec::from_iter(
            clues.into_iter().chain(self.rules.iter().map(|&rule| words.title(rule))),
        );
        let conflict = match parts.len() {
            0 => "no digits fit these regions".to_owned(),
            1 if self.conflict.len() < 2 => format!("{} cannot hold", parts[0]),
            _ => format!("{} cannot stand together", listed(parts, "and")),
        };
        let culprit = "If just one digit is wrong, it is the one in _.";
        let culprits = "If just one digit is wrong, it is among _.";
        let all = [
            say(&self.digits, digit, digits),
            say(&self.marks, mark, mark),
            self.is_hopeless.then(|| format!("There is no solution: {conflict}.")),
            say(&self.culprits, culprit, culprits),
        ];
        all.into_iter().flatten().collect()
    }
}
