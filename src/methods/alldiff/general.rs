//! A board of any shape with classic rules: a mask of digits for each cell, with naked and hidden singles.

use super::Board;
use crate::puzzle::{Candidates, Shape};

/// The sets of cells that hold each digit once: the rows, then the columns, then the boxes.
pub struct Houses {
    pub cells: Vec<Vec<usize>>,
    of_cell: Vec<[usize; 3]>,
    all_digits: u32,
}

impl Houses {
    pub fn of(shape: Shape) -> Self {
        let n = shape.size();
        let mut cells = vec![Vec::new(); 3 * n];
        let of_cell = (0..shape.cells()).map(|cell| {
            let [row, column, block] = shape.houses_of(cell);
            let houses = [row, n + column, 2 * n + block];
            houses.iter().for_each(|&house| cells[house].push(cell));
            houses
        });
        Self { of_cell: of_cell.collect(), cells, all_digits: shape.all_digits() }
    }
}

#[derive(Clone)]
pub struct General<'a> {
    houses: &'a Houses,
    pub masks: Vec<u32>,
    /// A bit for each house in which a mask has changed since it was last looked at.
    changed: u128,
}

impl<'a> General<'a> {
    pub fn new(start: &Candidates, houses: &'a Houses) -> Self {
        Self { houses, masks: start.masks().to_vec(), changed: (1 << houses.cells.len()) - 1 }
    }

    /// A digit that is alone in its cell leaves the other cells of the house (a naked single), and
    /// a digit with one place in the house takes that cell (a hidden single).
    fn revise(&mut self, house: &[usize]) -> bool {
        let (mut once, mut twice, mut placed, mut singles) = (0, 0, 0u32, 0);
        for mask in house.iter().map(|&cell| self.masks[cell]) {
            let is_single = mask & mask.wrapping_sub(1) == 0;
            twice |= once & mask;
            once |= mask;
            placed |= if is_single { mask } else { 0 };
            singles += u32::from(is_single);
        }
        // An empty cell counts as a single that places nothing, as does a digit placed again.
        if once != self.houses.all_digits || singles != placed.count_ones() {
            return false;
        }
        let hidden = once & !twice & !placed;
        if hidden | placed & twice == 0 {
            return true;
        }
        for &cell in house {
            let (mask, own) = (self.masks[cell], self.masks[cell] & hidden);
            if own & own.wrapping_sub(1) != 0 {
                return false;
            } else if own != 0 {
                self.remove(cell, !own);
            } else if !mask.is_power_of_two() {
                self.remove(cell, placed);
            }
        }
        true
    }
}

impl Board for General<'_> {
    fn patience(&self) -> u32 {
        200
    }

    fn propagate(&mut self) -> bool {
        let houses = self.houses;
        // Whole sweeps let changes gather, so that a house is looked at less often.
        while self.changed != 0 {
            let mut sweep = self.changed;
            while sweep != 0 {
                let house = sweep.trailing_zeros() as usize;
                sweep &= sweep - 1;
                self.changed &= !(1 << house);
                if !self.revise(&houses.cells[house]) {
                    return false;
                }
            }
        }
        true
    }

    fn open_cell(&self) -> Option<usize> {
        let open = self.masks.iter().enumerate().filter(|(_, mask)| !mask.is_power_of_two());
        open.min_by_key(|(_, mask)| mask.count_ones()).map(|(cell, _)| cell)
    }

    fn mask(&self, cell: usize) -> u32 {
        self.masks[cell]
    }

    fn remove(&mut self, cell: usize, digits: u32) {
        if self.masks[cell] & digits != 0 {
            self.masks[cell] &= !digits;
            self.houses.of_cell[cell].iter().for_each(|&house| self.changed |= 1 << house);
        }
    }
}
