//! Depth-first search, over any kind of board.

use super::Board;
use crate::{
    budget::{Budget, OutOfTime},
    methods::{Branch, Event, Fate, Step, Trace},
    model::Point,
    puzzle::{Grid, Shape},
};
use std::collections::HashSet;

/// Why a search stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// It has enough solutions, or has seen the whole tree.
    Finished,
    /// It ran out of patience.
    GaveUp,
}

/// A search for up to `limit` solutions, which may take several runs.
pub struct Search<'a> {
    limit: usize,
    pub found: Vec<Grid>,
    pub guesses: u64,
    pub trace: Trace,
    pub budget: Budget<'a>,
}

/// A board that is still to be looked at, and the step of the trace and the guess that led to it.
struct Node<B> {
    board: B,
    origin: Option<(usize, Branch)>,
}

impl<'a> Search<'a> {
    const GUESSES_PER_REPORT: u64 = 256;

    pub fn new(limit: usize, trace: Trace, budget: Budget<'a>) -> Self {
        Self { limit, found: Vec::new(), guesses: 0, trace, budget }
    }

    pub fn is_satisfied(&self) -> bool {
        self.found.len() >= self.limit
    }

    /// Each guess splits a node in two: the cell holds the digit, or it does not.
    pub fn run_on<B: Board>(
        &mut self,
        board: B,
        shape: Shape,
        guide: Option<&Grid>,
    ) -> Result<End, OutOfTime> {
        let known: HashSet<Grid> = self.found.iter().cloned().collect();
        let mut stack = vec![Node { board, origin: None }];
        let mut dead_ends = 0;
        while let Some(node) = stack.last_mut() {
            if dead_ends > node.board.patience() {
                return Ok(End::GaveUp);
            }
            if !node.board.propagate() {
                self.record(node, shape, Fate::Contradiction);
                dead_ends += 1;
                stack.pop();
            } else if let Some(cell) = node.board.open_cell() {
                let guess = self.split(node, shape, cell, guide)?;
                stack.push(guess);
            } else {
                self.record(node, shape, Fate::Completed);
                let grid = node.board.grid(shape);
                if !known.contains(&grid) {
                    self.found.push(grid);
                    dead_ends = 0;
                }
                if self.is_satisfied() {
                    break;
                }
                stack.pop();
            }
        }
        Ok(End::Finished)
    }

    /// Returns the child of `node` in which a guess holds, and turns `node` into the other child.
    fn split<B: Board>(
        &mut self,
        node: &mut Node<B>,
        shape: Shape,
        cell: usize,
        guide: Option<&Grid>,
    ) -> Result<Node<B>, OutOfTime> {
        let parent = self.trace.steps.len();
        self.record(node, shape, Fate::Branched);
        self.guesses += 1;
        if self.guesses.is_multiple_of(Self::GUESSES_PER_REPORT) {
            self.budget.report(self.guesses)?;
        }
        let mask = node.board.mask(cell);
        let guided = guide.map(|grid| grid.cells()[cell]).filter(|d| mask >> (d - 1) & 1 != 0);
        let digit = guided.unwrap_or(mask.trailing_zeros() as u8 + 1);
        let origin =
            |value| Some((parent, Branch { variable: shape.variable(cell, digit), value }));
        let bit = 1 << (digit - 1);
        let mut guess = Node { board: node.board.clone(), origin: origin(true) };
        guess.board.remove(cell, mask & !bit);
        node.board.remove(cell, bit);
        node.origin = origin(false);
        Ok(guess)
    }

    fn record<B: Board>(&mut self, node: &Node<B>, shape: Shape, fate: Fate) {
        self.trace.record(|| {
            let (parent, branch) = node.origin.unzip();
            let x = Point::of_candidates(&node.board.candidates(shape));
            Step::new(Event::Node { parent, branch, fate }, x)
        });
    }
}
