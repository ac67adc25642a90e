//! The grid at one moment of a proof, with the step that is taken there.

use super::{found::Found, reader::Reader};
use crate::{
    app::state::Document,
    proof::{Position, ProofBoard, ProofStep, Words},
    puzzle::{Rules, Shape, Symbols},
};

/// Who wrote a digit in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Writer {
    Clue,
    Player,
    Proof,
    /// It holds only inside a case.
    Case,
}

/// What is pointed out on the grid.
pub enum Focus {
    Nothing,
    /// Only where the step's truths lie.
    Nudge(ProofStep),
    Step(ProofStep),
}

pub struct Frame {
    pub shape: Shape,
    pub rules: Rules,
    pub symbols: Symbols,
    /// The candidates before the step.
    pub board: ProofBoard,
    /// For each cell, its digit if that is written in.
    pub written: Vec<Option<(u8, Writer)>>,
    /// The assumptions of the cases around the step.
    pub supposed: Vec<usize>,
    pub focus: Focus,
}

impl Frame {
    pub fn new(document: &Document, found: &Found, reader: &Reader) -> Self {
        let mut frame = Self::start(document, found);
        let reached = reader.at[0].min(found.steps.len());
        found.steps[..reached].iter().for_each(|step| frame.take(step));
        for depth in 1..reader.at.len() {
            let Some(ProofStep { assume: Some(assume), steps, .. }) =
                found.step(&reader.at[..depth])
            else {
                break;
            };
            frame.board = frame.board.assuming(*assume);
            frame.supposed.push(*assume);
            steps[..reader.at[depth]].iter().for_each(|step| frame.take(step));
        }
        match found.step(&reader.at).cloned() {
            Some(step) if reader.is_nudge => frame.focus = Focus::Nudge(step),
            Some(step) => frame.focus = Focus::Step(step),
            None if found.ending.is_some() && found.review.is_none() => frame.write_the_rest(),
            None => {}
        }
        frame
    }

    fn start(document: &Document, found: &Found) -> Self {
        let (clues, plain) = (&document.grid, Position::of_clues(&document.grid));
        let position = found.review.as_ref().map_or(&plain, |review| &(**review).0);
        let writer =
            |cell: usize| if clues.cells()[cell] == 0 { Writer::Player } else { Writer::Clue };
        let digits = position.digits.cells().iter().enumerate();
        Self {
            shape: clues.shape(),
            rules: clues.rules().clone(),
            symbols: document.symbols,
            board: position.board(),
            written: digits.map(|(cell, &d)| (d != 0).then(|| (d, writer(cell)))).collect(),
            supposed: Vec::new(),
            focus: Focus::Nothing,
        }
    }

    fn take(&mut self, step: &ProofStep) {
        step.removes.iter().for_each(|&variable| self.board.remove(variable));
        if let Some(variable) = step.places {
            self.write(variable);
        }
    }

    fn write(&mut self, variable: usize) {
        let (cell, digit) = self.shape.cell_and_digit(variable);
        let writer = if self.supposed.is_empty() { Writer::Proof } else { Writer::Case };
        self.written[cell].get_or_insert((digit, writer));
    }

    /// A last candidate with nothing to remove gets no step, so it is still a pencil mark.
    fn write_the_rest(&mut self) {
        let placed: Vec<_> =
            (0..self.shape.variables()).filter(|&v| self.board.is_placed(v)).collect();
        placed.into_iter().for_each(|variable| self.write(variable));
    }

    pub fn words(&self) -> Words {
        Words::new(&self.board.table, self.symbols)
    }

    pub fn step(&self) -> Option<&ProofStep> {
        match &self.focus {
            Focus::Step(step) => Some(step),
            _ => None,
        }
    }
}
