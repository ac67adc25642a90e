//! The few primitives that every kind of rule reduces to.
//!
//! The rows of the LP and the propagators of the exact engine are both written for these alone.

mod peers;
mod reduce;
mod sets;

pub use peers::{Peers, houses};
pub use reduce::constraints;
pub use sets::{crusts, runs, sandwiches, sets_adding_to};

/// A condition on the digits of some cells. A mask has bit `d - 1` for digit `d`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constraint {
    /// The cell holds a digit of the mask.
    Digits { cell: usize, mask: u32 },
    /// No digit repeats.
    Distinct(Vec<usize>),
    /// Two cells that share no house differ.
    Differ([usize; 2]),
    /// The first cell is the lesser.
    Less([usize; 2]),
    /// `allowed[d - 1]` is the mask that the second cell may hold when the first holds `d`.
    Pair { cells: [usize; 2], allowed: Vec<u32> },
    /// No digit repeats, and they add to the sum.
    Cage { cells: Vec<usize>, sum: u32 },
    /// No digit repeats, and they form one run.
    Run(Vec<usize>),
    /// Each cell's digit times its weight adds to the total. No cell stands twice.
    Sum { terms: Vec<(usize, i32)>, total: i32 },
    /// In a row or column, the digits between 1 and N add to the sum.
    Sandwich { cells: Vec<usize>, sum: u32 },
    /// The second of three cells lies strictly between the other two.
    Between([usize; 3]),
}

impl Constraint {
    /// The cells in which it lets no digit repeat.
    pub fn distinct_cells(&self) -> &[usize] {
        match self {
            Self::Distinct(cells) | Self::Cage { cells, .. } | Self::Run(cells) => cells,
            Self::Differ(cells) | Self::Less(cells) => cells,
            _ => &[],
        }
    }
}

/// The table of a [`Constraint::Pair`] on `size` digits.
pub fn pair_table(size: usize, holds: impl Fn(u32, u32) -> bool) -> Vec<u32> {
    let digits = || 1..=size as u32;
    digits().map(|a| digits().filter(|&b| holds(a, b)).map(|b| 1 << (b - 1)).sum()).collect()
}
