//! The puzzle as the user has it. Undo goes back through these.

use crate::{
    formats::Entry,
    methods::Branch,
    model::Objective,
    puzzle::{Candidates, Grid, Rules, Symbols},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    /// The clues.
    pub grid: Grid,
    pub symbols: Symbols,
    /// The clues together with the digits that a player has placed.
    pub progress: Option<Grid>,
    /// The player's pencil marks.
    pub marks: Option<Candidates>,
    /// The variables fixed by hand. They bind the method, and not the verdict.
    pub fixes: Vec<Branch>,
    /// What the method is to optimise, if any grid will not do.
    pub objective: Option<Objective>,
    /// It was last changed by hand, and may be only half entered.
    pub is_typed: bool,
}

impl Document {
    pub fn of(grid: Grid) -> Self {
        let (symbols, fixes) = (Symbols::default(), Vec::new());
        Self { grid, symbols, progress: None, marks: None, fixes, objective: None, is_typed: false }
    }

    /// What a method starts from.
    pub fn start(&self) -> Candidates {
        let mut start = Candidates::of_clues(&self.grid);
        self.fixes.iter().for_each(|fix| start.fix(fix.variable, fix.value));
        start
    }

    /// With a clue written or, for 0, cleared. A player's position belongs to the old puzzle.
    pub(super) fn with_clue(&self, cell: usize, digit: u8) -> Self {
        if self.grid.cells().get(cell).is_none_or(|&old| old == digit) {
            return self.clone();
        }
        let mut grid = self.grid.clone();
        grid.set(cell, digit);
        self.retyped(grid)
    }

    pub(super) fn with_rules(&self, rules: Rules) -> Self {
        self.retyped(self.grid.clone().with_rules(rules))
    }

    fn retyped(&self, grid: Grid) -> Self {
        Self {
            symbols: self.symbols,
            objective: self.objective.clone(),
            is_typed: true,
            ..Self::of(grid)
        }
    }

    /// With a variable fixed or, for `None`, free again.
    pub(super) fn with_fix(&self, variable: usize, value: Option<bool>) -> Self {
        let mut next = self.clone();
        next.fixes.retain(|fix| fix.variable != variable);
        next.fixes.extend(value.map(|value| Branch { variable, value }));
        next
    }
}

impl From<Entry> for Document {
    fn from(entry: Entry) -> Self {
        let Entry { grid, symbols, progress, marks, .. } = entry;
        Self { symbols, progress, marks, ..Self::of(grid) }
    }
}
