//! Cells: cutting a line into them, and making a puzzle of a square of them.

mod alphabet;
mod cell;
mod marks;
mod split;
mod square;

pub use alphabet::entry;
pub use cell::{Cell, Value, is_blank};
pub use marks::entry_of_marks;
pub use split::{Split, aliens};
pub use square::{
    a_puzzle, count_error, is_like_sudoku, is_likely_size, side, square, usual_width,
};
