//! A hint's step, taken into the player's position.

use crate::{
    app::state::{Document, Play},
    proof::{ProofBoard, ProofStep},
};

/// Writes the step's digit. A step that only rules candidates out leaves what remains of their
/// cells as pencil marks, so that the next hint starts from there. `board` is before the step.
pub fn taken(step: &ProofStep, board: &ProofBoard) -> Play {
    let shape = board.shape;
    if let Some((cell, digit)) = step.places.map(|variable| shape.cell_and_digit(variable)) {
        return Play::Digit(cell, digit);
    }
    let marks = |&removed: &usize| {
        let (cell, _) = shape.cell_and_digit(removed);
        let left = board.live_in(cell).filter(|variable| !step.removes.contains(variable));
        (cell, left.fold(0, |mask, variable| mask | 1 << (shape.cell_and_digit(variable).1 - 1)))
    };
    Play::Marks(step.removes.iter().map(marks).collect())
}

/// Whether two positions differ at most in their pencil marks, so that a hint for one fits both.
pub fn has_same_digits(a: &Document, b: &Document) -> bool {
    (&a.grid, a.symbols, &a.progress) == (&b.grid, b.symbols, &b.progress)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::state::{Action, Settings, State},
        budget::Budget,
        proof::{Position, hints},
        testing::grid,
    };

    #[test]
    fn taking_each_hint_in_turn_solves_a_puzzle_that_needs_more_than_singles() {
        let puzzle = grid(
            ".697..43..1.....7.3....5..2.3......1....9....6......2.7..2....3.9.....4..42..351.",
        );
        let mut state = State::new(Document::of(puzzle.clone()), Settings::default());
        let (budget, mut eliminations) = (Budget::default(), 0);
        while !state.document.digits().is_full() {
            let before = state.document.clone();
            let (progress, marks) = (before.progress.as_ref(), before.marks.as_ref());
            let (position, mistakes) = Position::review(&puzzle, progress, marks, budget).unwrap();
            assert_eq!(mistakes.cells().count(), 0);
            let mut steps = Vec::new();
            hints(&position, before.symbols, budget, &mut |step| steps.push(step)).unwrap();
            eliminations += usize::from(steps[0].places.is_none());
            state.apply(Action::Play(taken(&steps[0], &position.board())));
            assert_ne!(state.document, before);
        }
        assert!(state.document.digits().solves(&puzzle) && eliminations > 0);
    }
}
