//! The tuned 9×9 board: one 128-bit vector for the places of each digit.
//!
//! Each of the first three lanes is a band of three rows, nine bits to a row, so cell `c` is bit
//! `c % 27` of lane `c / 27`. In octal, one figure is the three cells that a row shares with a box.
//! Every deduction is a few shifts and masks on all three bands at once.

use super::Board;
use crate::puzzle::{Candidates, digits_in};
use wide::u32x4;

type Cells = u32x4;

const fn in_each_band(bits: u32) -> Cells {
    Cells::new([bits, bits, bits, 0])
}

const NONE: Cells = in_each_band(0);
const ALL: Cells = in_each_band(0o777_777_777);

/// Striking a digit from a cell of two fills that cell, which is worth this many more strikes.
const PAIR_WORTH: u32 = 2;

/// For each cell, the cells of its row, column and box.
static PEERS: [Cells; 81] = {
    let (mut peers, mut cell) = ([NONE; 81], 0);
    while cell < 81 {
        let (row, column) = (cell / 9 % 3, cell % 9);
        let mut lanes = [0o001_001_001 << column; 4];
        lanes[cell / 27] |= 0o777 << (9 * row) | 0o007_007_007 << (column - column % 3);
        peers[cell] = Cells::new(lanes);
        cell += 1;
    }
    peers
};

#[derive(Clone)]
pub struct Classic {
    /// For each digit, the cells that may hold it.
    places: [Cells; 9],
    /// For each digit, the cells that are its only place in their row.
    claimed: [Cells; 9],
    /// The cells that no digit has claimed.
    open: Cells,
}

impl Classic {
    pub fn new(start: &Candidates) -> Self {
        let (mut blanks, mut places) = ([0; 4], [[0; 4]; 9]);
        for (cell, &mask) in start.masks().iter().enumerate() {
            let (band, bit) = (cell / 27, 1 << (cell % 27));
            match mask {
                0o777 => blanks[band] |= bit,
                _ => digits_in(mask).for_each(|digit| places[usize::from(digit) - 1][band] |= bit),
            }
        }
        let places = places.map(|lanes| Cells::new(lanes) | Cells::new(blanks));
        Self { places, claimed: [NONE; 9], open: ALL }
    }

    /// The cells with at least one digit, at least two, and so on.
    fn at_least<const MOST: usize>(&self) -> [Cells; MOST] {
        let mut counts = [NONE; MOST];
        for &places in &self.places {
            for count in (1..MOST).rev() {
                counts[count] |= counts[count - 1] & places;
            }
            counts[0] |= places;
        }
        counts
    }
}

impl Board for Classic {
    fn patience(&self) -> u32 {
        5_000
    }

    fn propagate(&mut self) -> bool {
        loop {
            let [once, twice] = self.at_least();
            if !is_empty(once ^ ALL) {
                return false;
            }
            let naked = once & !twice;
            let (was_open, mut removed) = (self.open, NONE);
            for (places, claimed) in self.places.iter_mut().zip(&mut self.claimed) {
                let mut left = *places & (self.open | *claimed);
                left &= naked | !rows_of(left & naked);
                left &= band_support(left);
                left &= stack_support(left);
                if is_empty(left) {
                    return false;
                }
                *claimed = alone_in_row(left);
                self.open &= !*claimed;
                removed |= *places ^ left;
                *places = left;
            }
            if is_empty(removed | (was_open ^ self.open)) {
                // A naked single that is still open shares its row with another of the same digit.
                return is_empty(naked & self.open);
            }
        }
    }

    /// Of the cells with two digits, the one in which both guesses strike out the most. That
    /// takes half as many guesses as the first such cell.
    fn open_cell(&self) -> Option<usize> {
        let [_, _, three, four] = self.at_least();
        let pairs = self.open & !three;
        if is_empty(pairs) {
            return [self.open & !four, self.open].into_iter().find_map(first_cell);
        }
        // Each cell's worth is a product over its two digits.
        let mut worths = [1; 81];
        for &places in &self.places {
            for_each_cell(places & pairs, |cell| {
                let struck = places & PEERS[cell];
                worths[cell] *= count(struck) + PAIR_WORTH * count(struck & pairs);
            });
        }
        let mut best = (0, 0);
        for_each_cell(pairs, |cell| best = best.max((worths[cell], cell)));
        Some(best.1)
    }

    fn mask(&self, cell: usize) -> u32 {
        let holds = |places: &Cells| places.as_array_ref()[cell / 27] >> (cell % 27) & 1;
        self.places.iter().enumerate().map(|(digit, places)| holds(places) << digit).sum()
    }

    fn remove(&mut self, cell: usize, digits: u32) {
        let mut lanes = [0; 4];
        lanes[cell / 27] = 1 << (cell % 27);
        digits_in(digits)
            .for_each(|digit| self.places[usize::from(digit) - 1] &= !Cells::new(lanes));
    }
}

fn first_cell(cells: Cells) -> Option<usize> {
    let lanes = cells.to_array();
    let band = lanes.iter().position(|&lane| lane != 0)?;
    Some(27 * band + lanes[band].trailing_zeros() as usize)
}

/// A build for size would make `==` a call.
#[inline(always)]
fn is_empty(cells: Cells) -> bool {
    let [first, second, third, _] = cells.to_array();
    first | second | third == 0
}

#[inline(always)]
fn for_each_cell(cells: Cells, mut visit: impl FnMut(usize)) {
    let [first, second, third, _] = cells.to_array();
    let mut left = u128::from(first) | u128::from(second) << 27 | u128::from(third) << 54;
    while left != 0 {
        visit(left.trailing_zeros() as usize);
        left &= left - 1;
    }
}

#[inline(always)]
fn count(cells: Cells) -> u32 {
    let [first, second, third, _] = cells.to_array();
    first.count_ones() + second.count_ones() + third.count_ones()
}

/// The whole of each row that holds any of `cells`.
fn rows_of(cells: Cells) -> Cells {
    const LOW: Cells = in_each_band(0o377_377_377);
    // Adding carries into a row's last bit just when one of its other bits is set.
    let last: Cells = (((cells & LOW) + LOW) | cells) & in_each_band(0o400_400_400);
    (last + last) - (last >> 8)
}

/// The cells that are the only one of `cells` in their row. Every row must hold at least one.
fn alone_in_row(cells: Cells) -> Cells {
    cells & !rows_of(cells & (cells - in_each_band(0o001_001_001)))
}

/// In a band, a digit pairs the three rows with the three boxes. So it can stand where a row meets
/// a box only if the other two rows can be paired with the other two boxes, straight or crossed.
/// This covers hidden singles in boxes, and both kinds of locked candidates.
fn band_support(places: Cells) -> Cells {
    let next_row = |bits: Cells| -> Cells { (bits >> 9 | bits << 18) & ALL };
    let next_box = |bits: Cells| -> Cells {
        bits >> 3 & in_each_band(0o011_011_011) | bits << 6 & in_each_band(0o100_100_100)
    };
    let meets = (places | places >> 1 | places >> 2) & in_each_band(0o111_111_111);
    let second = next_row(meets);
    let third = next_row(second);
    let supported = next_box(second & next_box(third) | third & next_box(second));
    (supported << 3) - supported
}

/// The same for a stack, in which a digit pairs the three columns with the three boxes.
fn stack_support(places: Cells) -> Cells {
    let next_band = |bits: Cells| {
        let [first, second, third, spare] = bits.to_array();
        Cells::new([second, third, first, spare])
    };
    let next_column = |bits: Cells| -> Cells {
        bits >> 1 & in_each_band(0o333) | bits << 2 & in_each_band(0o444)
    };
    let meets = (places | places >> 9 | places >> 18) & in_each_band(0o777);
    let beside = next_column(meets);
    let supported = next_column(next_band(meets & next_band(beside) | beside & next_band(meets)));
    supported | supported << 9 | supported << 18
}
