//! Putting a puzzle together with the solution, progress and pencil marks that follow it.

use super::finders::ONE_LINE;
use crate::formats::{Entry, ReadError};
use crate::puzzle::{Candidates, Grid};
use std::collections::VecDeque;

/// What the words before a grid call it.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Puzzle,
    Solution,
    Progress,
    Marks,
    /// A table of colours or flags that only looks like a grid.
    Decoration,
}

impl Role {
    pub fn of(label: &str) -> Self {
        const NAMES: [(&str, Role); 10] = [
            ("unsolved", Role::Puzzle),
            ("solution", Role::Solution),
            ("solved", Role::Solution),
            ("answer", Role::Solution),
            ("[state]", Role::Progress),
            ("progress", Role::Progress),
            ("current", Role::Progress),
            ("pencilmarks", Role::Marks),
            ("[colours]", Role::Decoration),
            ("[colors]", Role::Decoration),
        ];
        if label.is_empty() {
            return Self::Puzzle;
        }
        let label = label.to_ascii_lowercase();
        NAMES.iter().find(|(name, _)| label.contains(name)).map_or(Self::Puzzle, |named| named.1)
    }
}

pub struct Found {
    pub result: Result<Entry, ReadError>,
    pub role: Role,
}

/// The puzzles among the grids that were found.
pub struct Joined<I> {
    finds: I,
    ahead: VecDeque<Found>,
}

impl<I: Iterator<Item = Found>> Joined<I> {
    pub fn new(finds: I) -> Self {
        Self { finds, ahead: VecDeque::new() }
    }

    fn peek(&mut self, index: usize) -> Option<(&Entry, Role)> {
        while self.ahead.len() <= index {
            let found = self.finds.find(|found| found.role != Role::Decoration)?;
            self.ahead.push_back(found);
        }
        Some((self.ahead[index].result.as_ref().ok()?, self.ahead[index].role))
    }

    /// What the next grid is to `entry`, if it is no puzzle of its own.
    fn relation(&mut self, entry: &Entry) -> Option<Role> {
        let (next, role) =
            self.peek(0).filter(|(next, _)| next.grid.shape() == entry.grid.shape())?;
        let (shares_line, is_drawn) = (next.line == entry.line, next.form != ONE_LINE);
        let solves = next.grid.is_full() && next.solution.is_none();
        if !is_drawn && !shares_line && role == Role::Puzzle {
            return None;
        }
        // Any grid keeps the clues of an empty one, so a few clues prove nothing.
        let has_clues = entry.grid.filled().count() >= entry.grid.shape().size();
        let extends = has_clues && keeps(&next.grid, &entry.grid);
        let is_repeat = shares_line && next.grid == entry.grid;
        match role {
            _ if is_repeat && next.form != entry.form => Some(Role::Decoration),
            _ if solves && entry.solution.is_some() => {
                (shares_line && keeps(&next.grid, &entry.grid)).then_some(Role::Decoration)
            }
            Role::Solution if solves => Some(role),
            Role::Marks if entry.marks.is_none() => Some(role),
            Role::Progress if extends && entry.progress.is_none() => Some(role),
            _ if next.marks.is_some() => (extends && entry.marks.is_none()).then_some(Role::Marks),
            _ if solves
                && (is_repeat
                    || !entry.grid.is_full() && (extends || shares_line && !is_drawn)) =>
            {
                Some(Role::Solution)
            }
            // Simple Sudoku copies the clues, the position and its pencil marks.
            _ if extends && is_drawn && entry.progress.is_none() => {
                let position = next.grid.clone();
                let (after, _) = self.peek(1)?;
                (after.marks.is_some() && keeps(&after.grid, &position)).then_some(Role::Progress)
            }
            _ => None,
        }
    }

    /// Whether `entry` is the solution of the puzzle that comes next.
    fn precedes_its_puzzle(&mut self, entry: &Entry, role: Role) -> bool {
        entry.grid.is_full()
            && entry.solution.is_none()
            && self.peek(0).is_some_and(|(next, _)| {
                let belongs = role == Role::Solution || next.line == entry.line;
                belongs && !next.grid.is_full() && keeps(&entry.grid, &next.grid)
            })
    }
}

fn keeps(grid: &Grid, clues: &Grid) -> bool {
    grid.shape() == clues.shape() && clues.filled().all(|(cell, digit)| grid.cells()[cell] == digit)
}

/// The marks, with the digit of each filled cell in place of whatever stands there.
fn marks_beside(entry: &Entry, next: Entry) -> Option<Candidates> {
    let mut masks = next.marks.unwrap_or_else(|| Candidates::of_clues(&next.grid)).masks().to_vec();
    for (cell, digit) in entry.progress.as_ref().unwrap_or(&entry.grid).filled() {
        masks[cell] = 1 << (digit - 1);
    }
    Candidates::from_masks(entry.grid.shape(), masks)
}

impl<I: Iterator<Item = Found>> Iterator for Joined<I> {
    type Item = Result<Entry, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.peek(0);
        let Found { result, role } = self.ahead.pop_front()?;
        let Ok(mut entry) = result else { return Some(result) };
        if self.precedes_its_puzzle(&entry, role) {
            entry = Entry { solution: Some(entry.grid), ..self.ahead.pop_front()?.result.ok()? };
        }
        while let Some(role) = self.relation(&entry) {
            let next = self.ahead.pop_front()?.result.ok()?;
            match role {
                Role::Solution => entry.solution = Some(next.grid),
                Role::Progress => entry.progress = Some(next.grid),
                Role::Marks => entry.marks = marks_beside(&entry, next),
                Role::Puzzle | Role::Decoration => {}
            }
        }
        Some(Ok(entry))
    }
}
