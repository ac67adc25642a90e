//! Putting a puzzle together with the solution, progress and pencil marks that follow it.

use super::finders::ONE_LINE;
use super::found::{Found, Role};
use super::{clues, scan::Scanner, variants::Caveat};
use crate::formats::{Entry, ReadError};
use crate::puzzle::{Candidates, Grid, Rules};
use std::{collections::VecDeque, io::Read};

/// The puzzles among the grids that were found.
pub struct Joined<R> {
    finds: Scanner<R>,
    ahead: VecDeque<Found>,
}

impl<R: Read> Joined<R> {
    pub fn new(finds: Scanner<R>) -> Self {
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
        let (next, role) = self.peek(0)?;
        // `check` lists some clues after their grid, and `generate` the whole of it as a line.
        let is_other_form = next.form != entry.form && next.grid.rules().is_classic();
        let is_excerpt = || {
            next.form == clues::FORM
                && next.grid.clues().all(|c| entry.grid.clues().any(|own| own == c))
        };
        if is_other_form
            && (next.grid.cells() == entry.grid.cells() && role == Role::Puzzle || is_excerpt())
        {
            return Some(Role::Decoration);
        } else if next.grid.shape() != entry.grid.shape() || !next.grid.rules().is_classic() {
            return None;
        }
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
            _ if solves && entry.solution.is_some() => ((shares_line || role == Role::Solution)
                && keeps(&next.grid, &entry.grid))
            .then_some(Role::Decoration),
            Role::Solution if solves => Some(role),
            Role::Marks if entry.marks.is_none() => Some(role),
            Role::Progress if keeps(&next.grid, &entry.grid) && entry.progress.is_none() => {
                Some(role)
            }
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

    /// A puzzle and the rules beside it as one, if that is what `entry` and the next grid are.
    fn with_rules(&mut self, entry: &Entry, role: Role) -> Option<Entry> {
        let (next, next_role) = self.peek(0)?;
        let (puzzle, extra) = match (role, next_role) {
            (Role::Puzzle, Role::Rules) => (entry, next),
            (Role::Rules, Role::Puzzle) => (next, entry),
            _ => return None,
        };
        let shape = Some(extra.grid.shape()).filter(|s| s.size() == puzzle.grid.shape().size())?;
        let rules = [puzzle, extra].into_iter().flat_map(|part| part.grid.rules().iter().cloned());
        let mut grid = Grid::from_cells(shape, puzzle.grid.cells().to_vec())?;
        for (cell, digit) in extra.grid.filled() {
            [0, digit].contains(&grid.cells()[cell]).then(|| grid.set(cell, digit))?;
        }
        let grid = grid.with_rules(Rules::new(shape, rules).ok()?);
        let note = format!("Its rules are {} on line {}.", extra.form, extra.line);
        let joined = Entry { grid, line: entry.line, ..puzzle.clone() }.noting(note);
        self.ahead.pop_front();
        Some(joined)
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

impl<R: Read> Iterator for Joined<R> {
    type Item = Result<Entry, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.peek(0);
        let Found { result, role, caveat } = self.ahead.pop_front()?;
        let Ok(mut entry) = result else { return Some(result) };
        entry = self.with_rules(&entry, role).unwrap_or(entry);
        if self.precedes_its_puzzle(&entry, role) {
            entry = Entry { solution: Some(entry.grid), ..self.ahead.pop_front()?.result.ok()? };
        }
        while let Some(role) = self.relation(&entry) {
            let next = self.ahead.pop_front()?.result.ok()?;
            match role {
                Role::Solution => entry.solution = Some(next.grid),
                Role::Progress => entry.progress = Some(next.grid),
                Role::Marks => entry.marks = marks_beside(&entry, next),
                Role::Puzzle | Role::Rules | Role::Decoration => {}
            }
        }
        // What follows the last puzzle is about that one, and a stated rule about any that is near.
        let is_last = self.ahead.is_empty();
        let later =
            self.finds.caveat().filter(|later| is_last || matches!(later, Caveat::Refusal(_)));
        Some(match Caveat::graver(caveat, later.cloned()) {
            Some(caveat) => caveat.apply(entry),
            None => Ok(entry),
        })
    }
}
