//! A set of candidates that is quick to copy, as every case does.

use super::names::Mark;
use crate::puzzle::Shape;
use std::collections::BTreeSet;

#[derive(Clone)]
pub struct Marks {
    size: usize,
    /// For each cell in reading order, bit d stands for digit d.
    cells: Vec<u32>,
}

impl Marks {
    pub fn all(shape: Shape) -> Self {
        Self { size: shape.size(), cells: vec![u32::MAX; shape.size().pow(2)] }
    }

    pub fn contains(&self, mark: Mark) -> bool {
        self.cells[self.cell(mark)] >> mark.digit & 1 == 1
    }

    /// The digits of a cell, counted from 0 in reading order. Bit d − 1 stands for digit d.
    pub fn digits(&self, cell: usize) -> u32 {
        self.cells[cell] >> 1
    }

    pub fn remove(&mut self, mark: Mark) {
        let cell = self.cell(mark);
        self.cells[cell] &= !(1 << mark.digit);
    }

    pub fn to_set(&self) -> BTreeSet<Mark> {
        let n = self.size;
        let mark = |i| Mark { row: i / n / n + 1, column: i / n % n + 1, digit: i % n + 1 };
        (0..n * n * n).map(mark).filter(|&mark| self.contains(mark)).collect()
    }

    fn cell(&self, mark: Mark) -> usize {
        (mark.row - 1) * self.size + mark.column - 1
    }
}
