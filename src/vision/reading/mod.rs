//! From what the cells show to a puzzle, with the help of its rules.

mod alphabet;
mod doubts;
mod entries;
mod repair;
#[cfg(test)]
mod tests;

pub use doubts::Doubt;

use super::{cells::Sight, locate::Frame};
use crate::{
    budget::Budget,
    methods::Verdict,
    puzzle::{Grid, Shape, Symbols},
};
use alphabet::is_handwritten;
use repair::{Price, likeliest, repair};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// A cell is doubtful if its reading is less probable than this.
const SURE: f32 = 0.95;
/// How long the rules may take. Only a large grid with few digits comes near it.
const PATIENCE: Duration = Duration::from_secs(5);

/// How far to trust the reading of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Trust {
    Sure,
    Doubtful,
    /// The rules chose another digit than the classifier did.
    Repaired,
    Handwritten,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    /// The classifier's probability of a blank, and of each digit.
    pub probabilities: Vec<f32>,
    pub trust: Trust,
    /// Whether its digit is the player's, and no clue.
    pub is_entry: bool,
}

impl Cell {
    /// The digit that the classifier alone would choose, or 0 for a blank.
    pub fn likeliest(&self) -> u8 {
        likeliest(&self.probabilities)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Every full-size digit: the clues and the player's.
    pub grid: Grid,
    pub symbols: Symbols,
    pub cells: Vec<Cell>,
    /// The doubts that belong to no one cell.
    pub doubts: Vec<Doubt>,
}

impl Reading {
    pub(super) fn new(shape: Shape, frame: &Frame, sights: &[Sight]) -> Self {
        let (symbols, probabilities) = alphabet::digits(sights, shape.size());
        let budget = Budget::new(Some(PATIENCE));
        let mut whole = repair(shape, &probabilities, Price::OF_CLUES, budget);

        // A guess at which digits are the player's stands if the others make a proper puzzle.
        let filled = || (0..sights.len()).filter(|&cell| likeliest(&probabilities[cell]) != 0);
        let styles: Vec<_> = filled().map(|cell| (cell, sights[cell].style)).collect();
        let by_hand: Vec<_> = filled().filter(|&cell| is_handwritten(&sights[cell])).collect();
        let mut guesses = entries::guesses(&styles, sights.len() / 6);
        if by_hand.iter().filter(|&&cell| sights[cell].handwritten > 0.95).count() > 1 {
            let with_hand = guesses.iter().map(|guess| [&guess[..], &by_hand].concat());
            guesses = with_hand.chain([by_hand.clone()]).collect();
        }
        let split = guesses.into_iter().find_map(|entries| {
            let mut clues = probabilities.clone();
            entries.iter().for_each(|&cell| clues[cell][0] = f32::INFINITY);
            let clues = repair(shape, &clues, Price::OF_CLUES, budget);
            // It must not stand only by changes that nothing else calls for.
            let is_as_seen = |(cell, &digit): (usize, &u8)| {
                [whole.grid.cells()[cell], likeliest(&probabilities[cell])].contains(&digit)
                    || entries.contains(&cell)
            };
            let stands = clues.verdict == Verdict::Unique
                && clues.grid.cells().iter().enumerate().all(is_as_seen);
            stands.then_some((entries, clues))
        });
        if split.is_some() {
            whole = repair(shape, &probabilities, Price::OF_PLAY, budget);
        }

        let (entries, clues) = split.as_ref().map_or((&[][..], &whole), |(e, c)| (&e[..], c));
        let mut grid = Grid::empty(shape);
        let cell = |(index, probabilities): (usize, Vec<f32>)| {
            let is_entry = entries.contains(&index);
            let source = if is_entry { &whole } else { clues };
            let digit = source.grid.cells()[index];
            grid.set(index, digit);
            let trust = match () {
                () if is_handwritten(&sights[index]) => Trust::Handwritten,
                () if digit != likeliest(&probabilities) => Trust::Repaired,
                () if source.beliefs[index] < SURE => Trust::Doubtful,
                () => Trust::Sure,
            };
            Cell { probabilities, trust, is_entry }
        };
        let cells = probabilities.into_iter().enumerate().map(cell).collect();
        Self { grid, symbols, cells, doubts: doubts::of_grid(frame, sights, whole.verdict) }
    }

    /// With a cell as the user says it is.
    pub fn corrected(&self, cell: usize, digit: u8, is_entry: bool) -> Self {
        let mut next = self.clone();
        next.grid.set(cell, digit);
        (next.cells[cell].trust, next.cells[cell].is_entry) = (Trust::Sure, is_entry);
        if next.grid != self.grid {
            next.doubts.retain(|doubt| matches!(doubt, Doubt::Variant | Doubt::GoesOn));
        }
        next
    }

    /// The digits of the cells that are `wanted`.
    pub fn part(&self, wanted: impl Fn(&Cell) -> bool) -> Grid {
        let mut grid = Grid::empty(self.grid.shape());
        for (cell, digit) in self.grid.filled().filter(|&(cell, _)| wanted(&self.cells[cell])) {
            grid.set(cell, digit);
        }
        grid
    }
}
