//! The editable grid, its keypad and its toolbar.

mod board;
mod cell;
mod keypad;
mod keys;
mod mix;
mod pen;
mod toolbar;

pub use board::{Board, Filling};
pub use keypad::Keypad;
pub use toolbar::{Examples, Toolbar, use_undo_keys};
