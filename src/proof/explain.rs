//! Runs the finder to the end of a proof. Each step passes the verifier before anyone sees it.

use super::{
    board::ProofBoard,
    explanation::Ending,
    find::{Finder, Move},
    position::Position,
    step::ProofStep,
    sum::Sum,
    verify::{Flaw, Verifier},
    words::Words,
};
use crate::{
    budget::{Budget, OutOfTime},
    methods::{Verdict, solutions},
    puzzle::{Grid, Shape, Symbols},
};
use std::time::Duration;

/// How long to seek a proof when nobody says. For a classic puzzle of up to the usual size, the
/// search always ends soon.
pub fn usual_limit(puzzle: &Grid) -> Option<Duration> {
    let is_quick = puzzle.shape().size() <= Shape::CLASSIC.size() && puzzle.rules().is_classic();
    (!is_quick).then_some(Duration::from_secs(60))
}

/// Finds a proof for a puzzle, and gives `tell` each step as soon as it is found. A [`Flaw`] means
/// a fault in the finder.
pub fn explain(
    puzzle: &Grid,
    symbols: Symbols,
    budget: Budget,
    tell: &mut dyn FnMut(ProofStep),
) -> Result<Ending, Flaw> {
    let (finder, verifier) = (Finder::new(ProofBoard::new(puzzle), budget), Verifier::new(puzzle));
    let words = Words::new(&finder.board.table, symbols);
    Session { finder, verifier, words, budget, tell, unwritten: Vec::new() }.run()
}

/// [`explain`] for a player. It takes their pencil marks on trust, and has a step for every digit
/// that they must write, even one that removes nothing.
pub fn hints(
    position: &Position,
    symbols: Symbols,
    budget: Budget,
    tell: &mut dyn FnMut(ProofStep),
) -> Result<Ending, Flaw> {
    let (digits, shape) = (&position.digits, position.digits.shape());
    let mut verifier = Verifier::new(digits);
    verifier.restrict(|row, column, digit| {
        position.marks.allows(shape.variable((row - 1) * shape.size() + column - 1, digit as u8))
    });
    let finder = Finder::new(position.board(), budget);
    let words = Words::new(&finder.board.table, symbols);
    let unwritten = (0..shape.cells()).filter(|&cell| digits.cells()[cell] == 0).collect();
    Session { finder, verifier, words, budget, tell, unwritten }.run()
}

struct Session<'a, 'b> {
    finder: Finder<'a>,
    verifier: Verifier,
    words: Words,
    budget: Budget<'a>,
    tell: &'b mut dyn FnMut(ProofStep),
    /// The cells that are still owed a step that fills them.
    unwritten: Vec<usize>,
}

/// Why no more steps are sought.
enum Halt {
    Contradiction,
    OutOfTime,
    Flaw(Flaw),
}

impl From<OutOfTime> for Halt {
    fn from(_: OutOfTime) -> Self {
        Self::OutOfTime
    }
}

impl Session<'_, '_> {
    fn run(mut self) -> Result<Ending, Flaw> {
        let mut found = Vec::new();
        let (verdict, finished) = match self.prove(&mut found) {
            Err(Halt::Flaw(flaw)) => return Err(flaw),
            Err(Halt::Contradiction) => (Verdict::None, true),
            end if found.len() > 1 => (Verdict::Multiple, end.is_ok()),
            Ok(()) => (Verdict::Unique, true),
            Err(Halt::OutOfTime) => (Verdict::Timeout, false),
        };
        let solutions = if verdict == Verdict::Multiple { found } else { Vec::new() };
        let lines: Vec<String> = solutions.iter().map(Grid::to_string).collect();
        self.verifier.conclude(verdict, &lines)?;
        Ok(Ending { verdict, solutions, finished })
    }

    /// The solutions in `found` only steer the search away from cases that must fail. They are
    /// sought late, because on a large grid that takes a while.
    fn prove(&mut self, found: &mut Vec<Grid>) -> Result<(), Halt> {
        self.take_all(|finder| finder.pattern())?;
        *found = solutions(&self.finder.board.candidates(), 2, self.budget)?;
        self.take_all(|finder| finder.sum_or_short_case())?;
        let used = self.used_by_solutions(found)?;
        loop {
            let suspects: Vec<_> =
                self.finder.board.open_variables().filter(|&v| !used[v]).collect();
            let Some(case) = self.finder.case(&suspects)? else { return Ok(()) };
            self.take(case)?;
            self.take_all(|finder| finder.sum_or_short_case())?;
        }
    }

    fn take_all(
        &mut self,
        next: impl Fn(&mut Finder) -> Result<Option<Move>, OutOfTime>,
    ) -> Result<(), Halt> {
        loop {
            let step = match self.bare_single() {
                Some(single) => single,
                None => match next(&mut self.finder)? {
                    Some(step) => step,
                    None => return Ok(()),
                },
            };
            self.take(step)?;
        }
    }

    /// The step for an unwritten digit that has nothing left to remove.
    fn bare_single(&self) -> Option<Move> {
        let board = &self.finder.board;
        let mut candidates = self.unwritten.iter().flat_map(|&cell| board.live_in(cell));
        let places = board.table.places(candidates.find(|&v| board.is_placed(v))?);
        Some(Move::new(Sum::of([places[0].0], [places[1].0]), board))
    }

    fn take(&mut self, step: Move) -> Result<(), Halt> {
        let shown = ProofStep::new(&step, &self.finder.board, &self.words);
        self.verifier.take(&shown.written(&self.finder.board.table)).map_err(Halt::Flaw)?;
        let written = shown.places.map(|variable| self.finder.board.cell_of(variable));
        self.unwritten.retain(|&cell| Some(cell) != written);
        (self.tell)(shown);
        step.apply(&mut self.finder.board);
        if step.is_contradiction() { Err(Halt::Contradiction) } else { Ok(()) }
    }

    /// For each variable, whether some solution uses it.
    fn used_by_solutions(&self, found: &[Grid]) -> Result<Vec<bool>, OutOfTime> {
        let board = &self.finder.board;
        let mut used = vec![false; board.shape.variables()];
        let note = |used: &mut [bool], grids: &[Grid]| {
            let filled = grids.iter().flat_map(Grid::filled);
            filled.for_each(|(cell, digit)| used[board.shape.variable(cell, digit)] = true);
        };
        note(&mut used, found);
        for variable in board.open_variables().filter(|_| found.len() > 1) {
            if !used[variable] {
                self.budget.check()?;
                note(
                    &mut used,
                    &solutions(&board.assuming(variable).candidates(), 1, self.budget)?,
                );
            }
        }
        Ok(used)
    }
}
