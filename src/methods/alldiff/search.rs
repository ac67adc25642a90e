//! Depth-first search, over either kind of board.

use super::{classic::Classic, general::General, general::Houses};
use crate::{
    budget::{Budget, OutOfTime},
    methods::{Branch, Event, Fate, Step, Trace},
    model::Point,
    puzzle::{Candidates, Grid, Shape},
};
use std::collections::HashSet;

/// The candidates at one node of the search.
pub trait Board: Clone {
    /// The dead ends in a row that cost about as much as starting to learn clauses.
    const PATIENCE: u32;

    /// Removes what the rules rule out. False on a contradiction.
    fn propagate(&mut self) -> bool;

    /// The cell to guess in next, unless the grid is complete.
    fn open_cell(&self) -> Option<usize>;

    /// The digits that a cell may hold.
    fn mask(&self, cell: usize) -> u32;

    /// Removes these digits from a cell.
    fn remove(&mut self, cell: usize, digits: u32);
}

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

    /// Searches on the quickest board for the shape, trying the digits of `guide` first.
    pub fn run(&mut self, start: &Candidates, guide: Option<&Grid>) -> Result<End, OutOfTime> {
        let shape = start.shape();
        if self.is_satisfied() {
            Ok(End::Finished)
        } else if shape == Shape::CLASSIC {
            self.run_on(Classic::new(start), shape, guide)
        } else {
            self.run_on(General::new(start, &Houses::of(shape)), shape, guide)
        }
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
            if dead_ends > B::PATIENCE {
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
                let grid = grid_of(&node.board, shape);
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
            let masks = (0..shape.cells()).map(|cell| node.board.mask(cell)).collect();
            let left = Candidates::from_masks(shape, masks).expect("a board only loses digits");
            Step { event: Event::Node { parent, branch, fate }, x: Point::of_candidates(&left) }
        });
    }
}

fn grid_of(board: &impl Board, shape: Shape) -> Grid {
    let mut grid = Grid::empty(shape);
    (0..shape.cells()).for_each(|cell| grid.set(cell, board.mask(cell).trailing_zeros() as u8 + 1));
    grid
}
